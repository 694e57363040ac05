// What happens to an item by itself: its timers, and following the fate of its holder.

import { isPresent } from "../engine/entities";
import { toSeconds } from "../io/clock";
import { runIsolated } from "../io/failures";
import { awaitedPlayers, SECONDS_TO_REJOIN } from "../io/sections";
import { advanceAnimation, comeToRest, isShown } from "./body";
import { canHold, destroy, materialise, release, sendHome } from "./carrying";
import { endLastingEffects } from "./effects/index";
import type { Item } from "./item";
import { holderOf, isLying, itemsHeldBy } from "./items";
import { signalEveryone } from "./signals";
import { feelTouches, standingPlayers } from "./touching";

const FLOATING_GAP = 8;

function afterTick(seconds: number): number {
  return seconds < toSeconds(1.5) ? 0 : seconds - toSeconds(1);
}

/** Returns whether its time has run out. */
function countDown({ state }: Item): boolean {
  if (state.secondsLeft === undefined) return false;
  state.secondsLeft = afterTick(state.secondsLeft);
  if (state.secondsLeft > 0) return false;
  state.secondsLeft = undefined;
  return true;
}

function onDeath(item: Item): void {
  item.state.hasHolderDied = true;
  if (!item.keys.holder_keep_on_death || holderOf(item)?.IsPlayer() !== true) release(item, "death");
}

function onRespawn(item: Item): void {
  item.state.hasHolderDied = false;
  if (!item.keys.holder_keep_on_respawn) release(item, "respawn");
}

/** Whoever hears of one item may hand the next to someone else. */
function forEachHeld(holder: Entity, work: (this: void, item: Item) => void): void {
  for (const item of itemsHeldBy(holder)) if (holderOf(item) === holder) runIsolated(() => work(item));
}

export function followDeath(holder: Entity): void {
  forEachHeld(holder, onDeath);
}

export function followRespawn(holder: Entity): void {
  forEachHeld(holder, onRespawn);
  // Last, since an item that is still to be dropped would renew its own.
  endLastingEffects(holder);
}

export function followLeaving(holder: Entity): void {
  forEachHeld(holder, (item) => release(item, "leave"));
}

/** It is not parented, since the engine would delete it with a holder who leaves. */
function follow(item: Item, holder: Entity): void {
  const position = holder.GetPos();
  if (isShown(item)) {
    position.z = holder.WorldSpaceAABB()[1].z + FLOATING_GAP;
    item.entity.SetAngles(Angle(0, holder.EyeAngles().y, 0));
  }
  item.entity.SetPos(position);
}

function wear(item: Item, holder: Entity): void {
  const { keys, state } = item;
  if (countDown(item)) {
    if (item.flags.no_respawn) destroy(item);
    else sendHome(item);
  } else if (
    !state.isWearingOut &&
    keys.holder_time_wearout > 0 &&
    (state.secondsLeft ?? math.huge) < keys.holder_time_wearout + toSeconds(0.5)
  ) {
    state.isWearingOut = true;
    signalEveryone(item, "wearingOut", holder);
  }
}

/** After a load, its timers stand still until its holder is back. If they never are, others may need it. */
function awaitHolder(item: Item): void {
  const { state } = item;
  if (standingPlayers().length > 0) state.secondsAwaited += toSeconds(1);
  if (state.secondsAwaited < SECONDS_TO_REJOIN) return;
  state.secondsAwaited = 0;
  sendHome(item);
}

/** It looks as well as listens, since another addon can hide a death or a disconnection. */
function tickHeld(item: Item): void {
  const [state, holder] = [item.state, holderOf(item)];
  if (holder === undefined) {
    if (awaitedPlayers.get(state)?.has("holder") === true) awaitHolder(item);
    else release(item, "leave");
    return;
  }
  if (canHold(holder) === state.hasHolderDied) (state.hasHolderDied ? followRespawn : followDeath)(holder);
  if (holderOf(item) !== holder) return;
  state.secondsAwaited = 0;
  follow(item, holder);
  wear(item, holder);
}

export function tick(item: Item): void {
  const { entity, state } = item;
  // First, so that an error in someone's filter does not stop it for good.
  item.wake_in(0);
  if (state.place !== "held" || holderOf(item) !== undefined)
    state.secondsToActivate = afterTick(state.secondsToActivate);
  if (state.place === "held") tickHeld(item);
  else if (countDown(item)) (state.place === "dropped" ? sendHome : materialise)(item);
  if (!isPresent(entity)) return;
  if (isShown(item)) advanceAnimation(item);
  if (!isLying(item)) return;
  comeToRest(item);
  feelTouches(item);
}
