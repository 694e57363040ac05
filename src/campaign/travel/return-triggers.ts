// Players often arrive inside the trigger that leads back. It is kept off until they have stepped out of it.

import { isPresent } from "../../engine/entities";
import { connectionsOf } from "../../io/connections-of";
import { instances } from "../../io/instances";
import { findNamed } from "../../io/targets";
import { boxOf, overlap } from "../../map/boxes";
import { isDisabled } from "../adapters/save-values";

const LEVEL_INPUTS = ["transitionlevel", "changelevel"];
const MOST_ENTITIES_FOLLOWED = 64;

/** By trigger: the players who arrived in it, and are still there. */
const held = new LuaMap<Entity, Player[]>();

/** The same by `ml_volume`. It is left enabled and overlooks just these players, so a save has nothing to undo. */
const overlooked = new LuaMap<Entity, Player[]>();

function leadsToLevelChange(trigger: Entity): boolean {
  const reached = [trigger];
  for (let position = 0; position < math.min(reached.length, MOST_ENTITIES_FOLLOWED); position++) {
    for (const { target, input } of connectionsOf(reached[position] as Entity)) {
      if (LEVEL_INPUTS.includes(input.toLowerCase())) return true;
      for (const entity of target.startsWith("!") ? [] : findNamed(target)) {
        if (!reached.includes(entity)) reached.push(entity);
      }
    }
  }
  return false;
}

export function isHeld(trigger: Entity): boolean {
  return held.has(trigger);
}

export function isOverlooked(volume: Entity, toucher: Entity): boolean {
  return (overlooked.get(volume) ?? []).includes(toucher as Player);
}

function holdReturnVolumes(player: Player): void {
  const box = boxOf(player);
  for (const volume of ents.FindByClass("ml_volume")) {
    const isEnabled = instances.get(volume)?.keys.StartDisabled === false;
    if (isEnabled && overlap(boxOf(volume), box) && leadsToLevelChange(volume)) {
      overlooked.set(volume, [...(overlooked.get(volume) ?? []), player]);
    }
  }
}

export function holdReturnTriggers(player: Player): void {
  holdReturnVolumes(player);
  const box = boxOf(player);
  for (const trigger of ents.FindByClass("trigger_*")) {
    const holders = held.get(trigger);
    if (
      overlap(boxOf(trigger), box) &&
      (holders !== undefined || (!isDisabled(trigger) && leadsToLevelChange(trigger)))
    ) {
      if (holders === undefined) trigger.Input("Disable");
      held.set(trigger, [...(holders ?? []), player]);
    }
  }
}

function playersIn(trigger: Entity): Player[] {
  const box = boxOf(trigger);
  return player.GetAll().filter((each) => each.Alive() && overlap(box, boxOf(each)));
}

/** Anyone who walks in means to go back, so one who is idle there keeps nobody from it. */
export function releaseReturnTriggers(): void {
  for (const [volume, holders] of overlooked) {
    const remaining = isPresent(volume) ? playersIn(volume).filter((each) => holders.includes(each)) : [];
    if (remaining.length > 0) overlooked.set(volume, remaining);
    else overlooked.delete(volume);
  }
  for (const [trigger, holders] of held) {
    const inside = isPresent(trigger) ? playersIn(trigger) : [];
    if (inside.length > 0 && inside.every((each) => holders.includes(each))) held.set(trigger, inside);
    else {
      held.delete(trigger);
      if (isPresent(trigger)) trigger.Input("Enable");
    }
  }
}

/** Once the map switches a trigger itself, it is no longer ours to switch back. */
export function yieldToMap(trigger: Entity, input: string): void {
  if (!held.has(trigger) && !overlooked.has(trigger)) return;
  if (!["enable", "disable", "toggle"].includes(input.toLowerCase())) return;
  held.delete(trigger);
  overlooked.delete(trigger);
}
