import { instances } from "../io/instances";

export interface Box {
  mins: Vector;
  maxs: Vector;
}

const AXES = ["x", "y", "z"] as const;

/** The box of an entity in the world. That of an `ml_volume` comes from its keys, whose corners may be in any order. */
export function boxOf(entity: Entity): Box {
  const instance = instances.get(entity);
  if (instance === undefined) {
    const [mins, maxs] = entity.WorldSpaceAABB();
    return { mins, maxs };
  }
  const [mins, maxs] = [entity.GetPos(), entity.GetPos()];
  const { mins: first, maxs: second } = instance.keys;
  for (const axis of isvector(first) && isvector(second) ? AXES : []) {
    const [a, b] = [(first as Vector)[axis], (second as Vector)[axis]];
    mins[axis] += math.min(a, b);
    maxs[axis] += math.max(a, b);
  }
  return { mins, maxs };
}

export function overlap(a: Box, b: Box): boolean {
  return AXES.every((axis) => a.mins[axis] <= b.maxs[axis] && b.mins[axis] <= a.maxs[axis]);
}
