// The trigger, bursts, and all that goes with a shot.

import { inaccuracyOf, isRecovering, nextInaccuracy } from "../formulas";
import type { Fire } from "../templates/template";
import { ammoFor, putOffRecharge, spendAmmo, usesClip } from "./ammo";
import { animate } from "./animation";
import { attack, realm } from "./attacks";
import { fireOf, type Gun, hasCome, isDue, oneOf, since, within } from "./gun";
import { hideLaser, zoomOut } from "./modes";
import { actOnMovement, stanceOf } from "./movement";
import { addRecoil, aimOf } from "./recoil";
import { beginReload, STAGE } from "./reloading";
import { playSound } from "./sounds";

const HEAD_UNDER_WATER = 3;
const MOST_SHOTS_A_COMMAND = 8;
const STANDARD_CLICK = { waves: ["Weapon_Pistol.Empty"] };

/** Shots are in one row unless the weapon has rested this long after its cycle. */
const SECONDS_TO_SETTLE = 0.4;

function countShot({ state, now }: Gun, fire: Fire): void {
  const rule = inaccuracyOf(fire.spread);
  const isFirst = state.ShotsInRow === 0;
  state.ShotsInRow++;
  state.Shots++;
  if (rule === undefined) return;
  if (isFirst) state.Inaccuracy = rule.inaccuracy;
  else state.Inaccuracy = nextInaccuracy(rule, state.Inaccuracy, state.ShotsInRow - 1, now - state.LastShotAt);
}

function settle(gun: Gun, fire: Fire): void {
  const { state } = gun;
  const rule = inaccuracyOf(fire.spread);
  const recovery = rule !== undefined && isRecovering(rule) ? state.LastShotAt + (rule.recovery_time ?? 0) : 0;
  if (hasCome(gun, math.max(state.NextShotAt, recovery) + SECONDS_TO_SETTLE)) state.ShotsInRow = 0;
}

function fireOnce(gun: Gun, fire: Fire): void {
  const { state, owner, design, now } = gun;
  const [aim, stance] = [aimOf(gun).Forward(), stanceOf(gun)];
  spendAmmo(gun, fire);
  const isLast = ammoFor(gun, fire) <= 0;
  countShot(gun, fire);
  addRecoil(gun, fire, stance);
  actOnMovement(gun, fire, aim);
  state.LastShotAt = now;
  state.IdleAt = now + within(gun, "idle", (isLast ? fire.idle_delay_empty : undefined) ?? fire.idle_delay);
  if (fire.pump_sound !== undefined) state.PumpAt = now + fire.pump_delay;
  hideLaser(gun, fire.laser_suspend_time);
  putOffRecharge(gun);
  if (design.zoom.reset_on_fire) zoomOut(gun, design.zoom.resume_after_reset);
  if (fire.muzzleflash) owner.MuzzleFlash();
  owner.SetAnimation(PLAYER_ATTACK1);
  playSound(gun, fire.sound_additional, CHAN_ITEM);
  realm.authority?.fired(gun, fire);

  const hasHit = attack(gun, fire, aim, stance);
  if (!isStillHeld(gun)) return;
  if (!hasHit) playSound(gun, fire.sound, CHAN_WEAPON);
  const special = hasHit ? fire.anims_hit : isLast ? fire.anims_last_shot : [];
  const usual = fire.type === "melee" ? "ACT_VM_MISSCENTER" : "ACT_VM_PRIMARYATTACK";
  animate(gun, oneOf(gun, "anim", special.length > 0 ? special : fire.anims), usual);
}

export function isStillHeld({ weapon, owner }: Gun): boolean {
  return weapon.IsValid() && owner.IsValid() && owner.GetActiveWeapon() === weapon;
}

const isDrowned = ({ owner }: Gun, fire: Fire) => !fire.allow_underwater && owner.WaterLevel() >= HEAD_UNDER_WATER;
const canFire = (gun: Gun, fire: Fire) => ammoFor(gun, fire) >= fire.ammo_per_fire && !isDrowned(gun, fire);

function fail(gun: Gun, fire: Fire): void {
  const isWet = isDrowned(gun, fire);
  if (!isWet && usesClip(gun, fire) && gun.design.reload_autostart && beginReload(gun)) return;
  playSound(gun, fire.empty_sound ?? (fire.use_standard_empty_sound ? STANDARD_CLICK : undefined), CHAN_WEAPON);
  gun.state.NextShotAt = gun.now + (isWet ? fire.delay_underwater : fire.delay_after_empty);
}

/** What is left of a burst, and the pump. */
export function followThrough(gun: Gun): void {
  const { state } = gun;
  const fire = fireOf(gun, state.IsShotAlt);
  if (isDue(gun, state.PumpAt)) {
    state.PumpAt = 0;
    playSound(gun, fire.pump_sound, CHAN_ITEM);
  }
  while (isStillHeld(gun) && state.BurstLeft > 0 && hasCome(gun, state.NextBurstAt)) {
    state.BurstLeft = canFire(gun, fire) ? state.BurstLeft - 1 : 0;
    state.NextBurstAt = since(gun, state.NextBurstAt) + fire.burst_interval;
    if (canFire(gun, fire)) fireOnce(gun, fire);
  }
}

function pullOnce(gun: Gun, isAlt: boolean): boolean {
  const { state, design } = gun;
  const fire = fireOf(gun, isAlt);
  const due = math.max(state.NextShotAt, state.ReadyAt);
  if (!hasCome(gun, due) || state.BurstLeft > 0 || (fire.semiauto && state.IsTriggerHeld)) return false;
  if (state.ReloadStage !== STAGE.none && (design.manual_reload === false || !canFire(gun, fire))) return false;
  state.IsTriggerHeld = true;
  if (!canFire(gun, fire)) {
    fail(gun, fire);
    return false;
  }
  settle(gun, fire);
  const start = since(gun, due);
  [state.ReloadStage, state.IsShotAlt, state.BurstLeft] = [STAGE.none, isAlt, fire.burst - 1];
  [state.NextShotAt, state.NextBurstAt] = [start + fire.cycle_time, start + fire.burst_interval];
  fireOnce(gun, fire);
  return isStillHeld(gun);
}

/** A cycle that is shorter than a tick gives several shots. */
export function pullTrigger(gun: Gun, isAlt: boolean): void {
  for (let shots = 0; shots < MOST_SHOTS_A_COMMAND && pullOnce(gun, isAlt); shots++) followThrough(gun);
}
