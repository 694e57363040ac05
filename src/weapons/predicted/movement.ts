// A client runs a command's weapon before its movement, and the server after. So a shot goes by the stance from
// before the movement, and acts on the movement only from the next command on.

import { listen } from "../../engine/hooks";
import { along } from "../../engine/vectors";
import type { Stance } from "../formulas";
import type { Fire } from "../templates/template";
import { type Gun, hasCome, heldBy, isThisTick } from "./gun";
import { showRecoil } from "./recoil";

/** A replay writes these again, so they need no rolling back. */
const beforeMove = setmetatable(new LuaMap<Player, { time: number; stance: Stance }>(), { __mode: "k" });

function stanceNow(mover: Player): Stance {
  const { x, y } = mover.GetVelocity();
  return { isInAir: !mover.IsOnGround(), isDucking: mover.Crouching(), speed: math.sqrt(x ** 2 + y ** 2) };
}

export function stanceOf({ owner, now }: Gun): Stance {
  const noted = beforeMove.get(owner);
  return noted?.time === now ? noted.stance : stanceNow(owner);
}

export function actOnMovement(gun: Gun, fire: Fire, aim: Vector): void {
  const { state, now } = gun;
  if (fire.prevent_movement) {
    if (hasCome(gun, state.FreedAt)) state.RootedAt = now;
    state.FreedAt = state.NextShotAt;
  }
  if (fire.pushback_force === 0) return;
  const direction = fire.pushback_vertical ? aim : Vector(aim.x, aim.y, 0);
  // On a client, that of the command before may still be waiting.
  if (!isThisTick(gun, state.PushedAt))
    [state.EarlierPush, state.Push] = [along(state.EarlierPush, state.Push, 1), Vector()];
  state.Push = along(state.Push, direction, -fire.pushback_force);
  state.PushedAt = now;
}

function onSetupMove(mover: Player, move: CMoveData): void {
  const gun = heldBy(mover);
  if (gun === undefined) return;
  const { state, now } = gun;
  beforeMove.set(mover, { time: now, stance: stanceNow(mover) });
  if (!isThisTick(gun, state.RootedAt) && !hasCome(gun, state.FreedAt)) {
    move.SetForwardSpeed(0);
    move.SetSideSpeed(0);
  }
  if (state.PushedAt === 0) return;
  const isFresh = isThisTick(gun, state.PushedAt);
  const push = isFresh ? state.EarlierPush : along(state.EarlierPush, state.Push, 1);
  move.SetVelocity(along(move.GetVelocity(), push, 1));
  state.EarlierPush = Vector();
  if (!isFresh) [state.Push, state.PushedAt] = [Vector(), 0];
}

export function startMovement(): void {
  listen("SetupMove", "weapons", onSetupMove);
  listen("FinishMove", "weapons", (mover) => {
    const gun = heldBy(mover);
    if (gun !== undefined) showRecoil(gun);
  });
}
