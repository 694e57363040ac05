// User commands, move data, and what a player stands on or in.

import { add, overlaps, type Vec, vec } from "../base/geometry";
import type { BaseEntity } from "../entity";
import { ENUMS, hasBits } from "../enums";
import { asNumber, asObject, asVector } from "../lua/arguments";
import { addMethods, type Methods } from "../lua/objects";
import type { Command, MoveData } from "../user-command";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity, optionalEntity } from "./handles";

const HEAD_UNDER = 3;

/** It runs for each player in each tick, so it makes no box. */
function isIn({ isDeleted, fields: { position, bounds } }: BaseEntity, { x, y, z }: Vec): boolean {
  if (isDeleted || bounds === undefined) return false;
  const [dx, dy, dz] = [x - position.x, y - position.y, z - position.z];
  const { mins, maxs } = bounds;
  return dx >= mins.x && dx <= maxs.x && dy >= mins.y && dy <= maxs.y && dz >= mins.z && dz <= maxs.z;
}

/** Any water brush will do for the world's. */
export function waterLevelOf(entity: BaseEntity): number {
  const eyes = entity.eyes().position;
  let level = 0;
  for (const water of entity.world.waters) {
    if (isIn(water, eyes)) return HEAD_UNDER;
    if (isIn(water, entity.fields.position)) level = 1;
  }
  return level;
}

/** Without a brush under its feet, an entity stands on the world, until Lua says that it is in the air. */
export function groundOf(entity: BaseEntity): BaseEntity | undefined {
  const { world, fields } = entity;
  const feet = { mins: add(fields.position, vec(-1, -1, -1)), maxs: add(fields.position, vec(1, 1, 0)) };
  if (fields.kept?.isAirborne === 1) return undefined;
  return (
    world.entities.find((each) => each.fields.solid === ENUMS.SOLID_BSP && overlaps(each.box(), feet)) ??
    world.byIndex[0]
  );
}

function installType<Data>(world: World, name: string, methods: Methods<Data>): void {
  const metatable = world.realm.metatable(name);
  metatable.__index = metatable;
  addMethods(metatable, (value) => asObject(value, name) as Data, methods);
}

export function installMovement(world: World): void {
  const { realm } = world;
  installType<Command>(world, "CUserCmd", {
    GetButtons: ({ buttons }) => buttons,
    IsForced: ({ isForced = false }) => isForced,
    KeyDown: ({ buttons }, button) => hasBits(buttons, asInteger(button)),
    RemoveKey: (command, button) => void (command.buttons &= ~asInteger(button)),
    SetButtons: (command, buttons) => void (command.buttons = asInteger(buttons)),
  });
  installType<MoveData>(world, "CMoveData", {
    GetVelocity: ({ velocity }) => realm.vector(velocity),
    SetVelocity: (move, velocity) => void (move.velocity = asVector(velocity)),
    GetForwardSpeed: (move) => move.ForwardSpeed,
    SetForwardSpeed: (move, speed) => void (move.ForwardSpeed = asNumber(speed)),
    GetSideSpeed: (move) => move.SideSpeed,
    SetSideSpeed: (move, speed) => void (move.SideSpeed = asNumber(speed)),
    GetMaxSpeed: (move) => move.MaxSpeed,
    SetMaxSpeed: (move, speed) => void (move.MaxSpeed = asNumber(speed)),
    GetMaxClientSpeed: (move) => move.MaxClientSpeed,
    SetMaxClientSpeed: (move, speed) => void (move.MaxClientSpeed = asNumber(speed)),
  });
  addMethods(realm.metatable("Entity"), asEntity, {
    WaterLevel: waterLevelOf,
    IsOnGround: ({ fields }) => fields.kept?.isAirborne !== 1,
    GetGroundEntity: (entity) => world.handleOf(groundOf(entity)),
    SetGroundEntity: (entity, ground) =>
      entity.set("kept", { ...entity.fields.kept, isAirborne: optionalEntity(ground) === undefined ? 1 : 0 }),
  });
}
