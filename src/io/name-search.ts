// Finds entities by targetname, with Source's matching.

import { matchesName } from "../core/names";
import { targetnameOf } from "./console";

/** Whether `ents.FindByName` matches as Source does. Nothing documents that, so it is tried. */
export const engineSearch: { isLikeSource?: boolean } = {};

/** Borrows an entity's name for a moment, the first time that it is called. */
export function calibrateNameSearch(entity: Entity): void {
  if (engineSearch.isLikeSource !== undefined) return;
  const name = targetnameOf(entity);
  entity.SetName("MapLogic_Probe");
  engineSearch.isLikeSource = ["mAPlOGIC_pROBE", "mAPlOGIC_p*ignored"].every((pattern) =>
    ents.FindByName(pattern).includes(entity),
  );
  entity.SetName(name);
}

export function scanForName(pattern: string): Entity[] {
  return ents.GetAll().filter((entity) => {
    const name = targetnameOf(entity);
    return name !== "" && matchesName(pattern, name);
  });
}

/** The named entities that match, in the engine's order. Some may be waiting to be deleted. */
export function findByName(pattern: string): Entity[] {
  return engineSearch.isLikeSource === true ? ents.FindByName(pattern) : scanForName(pattern);
}
