// One command's worth of a weapon. The engine's attack hooks are not used, since they know neither bursts nor modes.

import { recharge } from "./ammo";
import { animate, idle } from "./animation";
import { followThrough, isStillHeld, pullTrigger } from "./firing";
import { type Gun, hasCome, modeOf, stagesOf } from "./gun";
import { advanceMode, pressSwitch } from "./modes";
import { clearRecoil, showRecoil } from "./recoil";
import { advanceReload, beginReload, STAGE, stageAfterDeploy } from "./reloading";

/** All that a holster would do is done here, because the engine calls that hook in fewer cases. */
export function deploy(gun: Gun): void {
  const { state, design, now } = gun;
  if (design.hasScope) state.IsAlt = false;
  const { duration, idle_delay: idleDelay } = stagesOf(gun).deploy;
  [state.Zoom, state.ZoomToResume, state.BurstLeft, state.ShotsInRow] = [0, 0, 0, 0];
  [state.SwitchAt, state.BodyAt, state.PumpAt, state.FreedAt, state.PushedAt] = [0, 0, 0, 0, 0];
  [state.Push, state.EarlierPush] = [Vector(), Vector()];
  [state.DeployedAt, state.ReadyAt, state.ReloadAt] = [now, now + duration, now + duration];
  state.IdleAt = now + math.max(idleDelay, duration);
  state.ReloadStage = stageAfterDeploy(gun);
  if (modeOf(gun).recharge.only_when_deployed) state.RechargeAt = 0;
  // The engine plays an animation of its own after this hook, and often calls the hook only on the server.
  state.MustDraw = true;
  clearRecoil(gun);
}

function obeyButtons(gun: Gun): void {
  const { weapon, owner, design, state } = gun;
  // Other addons hold a weapon back by these two times.
  const first = owner.KeyDown(IN_ATTACK) && hasCome(gun, weapon.GetNextPrimaryFire());
  const second = owner.KeyDown(IN_ATTACK2) && hasCome(gun, weapon.GetNextSecondaryFire());
  const firesSecond = second && design.secondary_attack === "alt_fire";
  if (!first && !firesSecond) state.IsTriggerHeld = false;
  if (second && design.secondary_attack === "switch_mode" && state.ReloadStage === STAGE.none) pressSwitch(gun);
  if (firesSecond) pullTrigger(gun, true);
  else if (first) pullTrigger(gun, state.IsAlt);
  else if (owner.KeyDown(IN_RELOAD) || (weapon.Clip1() <= 0 && hasCome(gun, state.NextShotAt))) beginReload(gun);
}

export function think(gun: Gun): void {
  const { state } = gun;
  if (state.MustDraw) {
    state.MustDraw = false;
    animate(gun, stagesOf(gun).deploy.anim, "ACT_VM_DRAW");
  }
  recharge(gun);
  advanceMode(gun);
  advanceReload(gun);
  followThrough(gun);
  if (isStillHeld(gun)) obeyButtons(gun);
  if (!isStillHeld(gun)) return;
  if (state.ReloadStage === STAGE.none) idle(gun);
  showRecoil(gun);
}
