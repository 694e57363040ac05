// The hooks around the movement of one user command. Nothing moves: what they make of its velocity is all that stays.

import type { Vec } from "./base/geometry";
import type { BaseEntity } from "./entity";
import { newObject } from "./lua/objects";

/** Sandbox's walking speed. */
const WALK_SPEED = 200;

export interface Command {
  buttons: number;
}

export interface MoveData {
  velocity: Vec;
  MaxSpeed: number;
  MaxClientSpeed: number;
}

/** Gives the buttons that Lua has left in the command. */
export function startCommand({ world, handle }: BaseEntity, buttons: number): number {
  const command: Command = { buttons };
  world.hook("StartCommand", handle, newObject(world.realm.metatable("CUserCmd"), command));
  return command.buttons;
}

export function runMove(player: BaseEntity): void {
  const { world, handle, fields } = player;
  const data: MoveData = { velocity: fields.velocity, MaxSpeed: WALK_SPEED, MaxClientSpeed: WALK_SPEED };
  const move = newObject(world.realm.metatable("CMoveData"), data);
  const command: Command = { buttons: fields.player?.buttons ?? 0 };
  world.hook("SetupMove", handle, move, newObject(world.realm.metatable("CUserCmd"), command));
  world.hook("Move", handle, move);
  world.hook("FinishMove", handle, move);
  if (data.velocity !== fields.velocity) player.set("velocity", data.velocity);
}
