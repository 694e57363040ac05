// The hooks around the movement of one user command. Nothing moves: what they make of its velocity is all that stays.

import type { Vec } from "./base/geometry";
import type { BaseEntity } from "./entity";
import { ENUMS, hasBits } from "./enums";
import { newObject } from "./lua/objects";

/** Sandbox's walking speed. */
const WALK_SPEED = 200;

export interface Command {
  buttons: number;
  /** The server has made it up, for a client that sends none. */
  isForced?: boolean;
}

export interface NumberedCommand extends Command {
  number: number;
  /** The tick in which the server runs it. */
  tick: number;
}

export interface MoveData {
  ForwardSpeed: number;
  SideSpeed: number;
  velocity: Vec;
  MaxSpeed: number;
  MaxClientSpeed: number;
}

/** Gives the buttons that Lua has left in the command. */
export function startCommand({ world, handle }: BaseEntity, buttons: number, isForced = false): number {
  const command: Command = { buttons, isForced };
  world.hook("StartCommand", handle, newObject(world.realm.metatable("CUserCmd"), command));
  return command.buttons;
}

export function runMove(player: BaseEntity): void {
  const { world, handle, fields } = player;
  const wish = (button: number) => (hasBits(fields.player?.buttons ?? 0, button) ? WALK_SPEED : 0);
  const data: MoveData = {
    velocity: fields.velocity,
    MaxSpeed: WALK_SPEED,
    MaxClientSpeed: WALK_SPEED,
    ForwardSpeed: wish(ENUMS.IN_FORWARD) - wish(ENUMS.IN_BACK),
    SideSpeed: wish(ENUMS.IN_MOVERIGHT) - wish(ENUMS.IN_MOVELEFT),
  };
  const move = newObject(world.realm.metatable("CMoveData"), data);
  const command: Command = { buttons: fields.player?.buttons ?? 0 };
  world.hook("SetupMove", handle, move, newObject(world.realm.metatable("CUserCmd"), command));
  world.hook("Move", handle, move);
  world.hook("FinishMove", handle, move);
  if (data.velocity !== fields.velocity) player.set("velocity", data.velocity);
}
