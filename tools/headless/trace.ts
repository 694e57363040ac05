// Rays against the boxes of solid entities. There is no world to hit.

import { add, axesOf, type Box, centre, normalized, rayEntry, scale, subtract, type Vec } from "./base/geometry";
import type { BaseEntity } from "./entity";
import { ENUMS } from "./enums";
import type { Library } from "./lua/objects";
import type { World } from "./world";

export interface Trace {
  start: Vec;
  end: Vec;
  fraction: number;
  hit: BaseEntity | undefined;
}

const EYE_RANGE = 32768;

function isSolid({ fields, isDormant }: BaseEntity): boolean {
  return fields.solid !== ENUMS.SOLID_NONE && fields.isNotSolid !== true && fields.bounds !== undefined && !isDormant;
}

/** A hull touches a box where its origin is in this one. */
function widened(box: Box, hull: Box | undefined): Box {
  return hull === undefined ? box : { mins: subtract(box.mins, hull.maxs), maxs: subtract(box.maxs, hull.mins) };
}

export function traceLine(
  world: World,
  start: Vec,
  end: Vec,
  canHit: (this: void, entity: BaseEntity) => boolean,
  hull?: Box,
): Trace {
  const delta = subtract(end, start);
  let trace: Trace = { start, end, fraction: 1, hit: undefined };
  for (const entity of world.entities) {
    const fraction = isSolid(entity) ? rayEntry(start, delta, widened(entity.box(), hull)) : undefined;
    if (fraction !== undefined && fraction < trace.fraction && canHit(entity)) {
      trace = { start, end: add(start, scale(delta, fraction)), fraction, hit: entity };
    }
  }
  return trace;
}

export function traceEyes(player: BaseEntity, range = EYE_RANGE): Trace {
  const { world } = player;
  const { position, angles } = player.eyes();
  const aimedAt = player.fields.player?.aimedAt;
  if (aimedAt === undefined) {
    return traceLine(world, position, add(position, scale(axesOf(angles)[0], range)), (entity) => entity !== player);
  }
  // The ray passes through what is not solid, or not known to this realm, and ends on the wall behind it.
  const target = world.find(aimedAt);
  const hit = target !== undefined && isSolid(target) ? target : world.byIndex[0];
  return { start: position, end: target === undefined ? position : centre(target.box()), fraction: 0.5, hit };
}

/** A trace as Lua gets it. */
export function traceResult(world: World, { start, end, fraction, hit }: Trace): Library {
  const { realm } = world;
  const direction = normalized(subtract(end, start));
  return {
    Entity: world.handleOf(hit),
    Fraction: fraction,
    Hit: hit !== undefined,
    HitWorld: hit?.isWorld() === true,
    HitNonWorld: hit?.isWorld() === false,
    HitPos: realm.vector(end),
    HitNormal: realm.vector(scale(direction, hit === undefined ? 0 : -1)),
    Normal: realm.vector(direction),
    StartPos: realm.vector(start),
    StartSolid: fraction === 0,
    PhysicsBone: 0,
  };
}
