import { NO_ANIMATION } from "../templates/template";
import { loadRounds, reserveOf, roomInClip } from "./ammo";
import { animate } from "./animation";
import { type Gun, hasCome, since, stagesOf } from "./gun";
import { hideLaser, zoomOut } from "./modes";
import { playSound } from "./sounds";

/** What happens at `ReloadAt`: the start, the loading, or the rounds' arrival in the clip. */
export const STAGE = { none: 0, beforeStart: 1, beforeLoading: 2, loading: 3 };

const canLoad = (gun: Gun) => roomInClip(gun) > 0 && reserveOf(gun) > 0;

/** A reload keeps to the forms that it began with. */
const stagesOfReload = (gun: Gun) => stagesOf(gun, gun.state.WasEmpty);

function load(gun: Gun, start: number): void {
  const { state, design, owner } = gun;
  const isManual = design.manual_reload !== false;
  const { reload } = isManual ? stagesOf(gun) : stagesOfReload(gun);
  animate(gun, reload.anim, "ACT_VM_RELOAD");
  playSound(gun, reload.sound, CHAN_ITEM);
  hideLaser(gun, reload.laser_suspend_time);
  owner.SetAnimation(PLAYER_RELOAD);
  [state.ReloadStage, state.ReadyAt] = [STAGE.loading, start + reload.duration];
  state.IdleAt = start + math.max(reload.idle_delay, reload.duration);
  state.ReloadAt = isManual ? state.IdleAt : state.ReadyAt;
}

function start(gun: Gun, time: number): void {
  const { state } = gun;
  const { anim, duration } = stagesOfReload(gun).start_reload;
  if (anim === NO_ANIMATION) {
    load(gun, time);
    return;
  }
  animate(gun, anim, "ACT_SHOTGUN_RELOAD_START");
  [state.ReloadStage, state.ReloadAt, state.ReadyAt] = [STAGE.beforeLoading, time + duration, time + duration];
}

function finish(gun: Gun, time: number): void {
  const { state } = gun;
  const { anim, attack_delay: delay, idle_delay: idleDelay, sound } = stagesOfReload(gun).end_reload;
  state.ReloadStage = STAGE.none;
  if (anim === NO_ANIMATION) return;
  animate(gun, anim, "ACT_SHOTGUN_RELOAD_FINISH");
  playSound(gun, sound, CHAN_ITEM);
  [state.ReadyAt, state.IdleAt] = [time + delay, time + math.max(idleDelay, delay)];
}

export function beginReload(gun: Gun): boolean {
  const { state, weapon } = gun;
  const isBusy = state.ReloadStage !== STAGE.none || state.BurstLeft > 0 || !hasCome(gun, state.ReadyAt);
  if (isBusy || !canLoad(gun) || (stagesOf(gun).reload.wait_for_recoil && !hasCome(gun, state.NextShotAt)))
    return false;
  [state.WasEmpty, state.ShotsInRow] = [weapon.Clip1() <= 0, 0];
  zoomOut(gun, false);
  start(gun, gun.now);
  return true;
}

export function advanceReload(gun: Gun): void {
  const { state, design } = gun;
  if (state.ReloadStage === STAGE.none || !hasCome(gun, state.ReloadAt)) return;
  const [stage, time] = [state.ReloadStage, since(gun, state.ReloadAt)];
  if (stage === STAGE.loading) loadRounds(gun, design.manual_reload === false ? math.huge : 1);
  if (!canLoad(gun)) finish(gun, time);
  else if (stage === STAGE.beforeStart) start(gun, time);
  else load(gun, time);
}

/** The stage that a reload is at when its weapon is taken out again. */
export function stageAfterDeploy({ state, design: { manual_reload: manual } }: Gun): number {
  if (state.ReloadStage === STAGE.none || manual === false || manual.continue_on_deploy === false) return STAGE.none;
  return manual.restart_on_deploy === true ? STAGE.beforeStart : STAGE.beforeLoading;
}
