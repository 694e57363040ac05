// The effects that act within a player's command, in both realms. They change the command, and never the player.

import { listen } from "../../engine/hooks";

/** These travel with the player's own state, so prediction replays a command with the values of its tick. */
export const EFFECT_VARS = {
  speed: "maplogic_speed",
  gravity: "maplogic_gravity",
  blocksWeapons: "maplogic_no_weapons",
  /** Red, green and blue as one number. */
  glow: "maplogic_glow",
};

/** The engine takes a speed of 0 for none set. */
const LEAST_SPEED = 0.01;
const WAIST_DEEP = 2;

/** `Entity:SetGravity` is not networked, so the difference to the engine's pull is added here. */
function pull(mover: Player, move: CMoveData, factor: number): void {
  if (mover.IsOnGround() || mover.GetMoveType() !== MOVETYPE_WALK || mover.WaterLevel() >= WAIST_DEEP) return;
  const own = mover.GetGravity() === 0 ? 1 : mover.GetGravity();
  const velocity = move.GetVelocity();
  velocity.z -= (factor - 1) * own * GetConVar("sv_gravity").GetFloat() * FrameTime();
  move.SetVelocity(velocity);
}

function onMove(mover: Player, move: CMoveData): void {
  const [speed, gravity] = [mover.GetNW2Float(EFFECT_VARS.speed, 1), mover.GetNW2Float(EFFECT_VARS.gravity, 1)];
  if (gravity !== 1) pull(mover, move, gravity);
  if (speed === 1) return;
  const [most, mostOfClient] = [move.GetMaxSpeed(), move.GetMaxClientSpeed()];
  move.SetMaxClientSpeed(math.max(mostOfClient * speed, LEAST_SPEED));
  move.SetMaxSpeed(math.max(most * speed, LEAST_SPEED));
}

export function startPredictedEffects(): void {
  listen("Move", "inventory", onMove);
  listen("StartCommand", "inventory", (mover, command) => {
    // The dead respawn by these buttons.
    if (!mover.GetNW2Bool(EFFECT_VARS.blocksWeapons, false) || !mover.Alive()) return;
    for (const button of [IN_ATTACK, IN_ATTACK2, IN_RELOAD]) command.RemoveKey(button);
  });
}
