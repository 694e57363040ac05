import { type Box, boxOf, overlap } from "../../map/boxes";

export function rootOf(entity: Entity): Entity {
  let root = entity;
  while (root.GetParent().IsValid()) root = root.GetParent();
  return root;
}

/** As in Source, an entity goes where its topmost parent goes. */
export function isInAny(boxes: Box[], entity: Entity): boolean {
  const box = boxOf(rootOf(entity));
  return boxes.some((each) => overlap(each, box));
}
