// Tests someone against the rules of one of the engine's entities, and does what follows from it.

import { wordSet } from "../../core/names";
import { leadingInteger } from "../../core/numbers";
import type { Phrase } from "../../core/phrases";
import { isPresent } from "../../engine/entities";
import { storedText } from "../../goldsrc/variables/stored";
import { toTicks } from "../../io/clock";
import { fireTargets } from "../../io/uses";
import { canHold, destroy, release, sendHome } from "../carrying";
import { inGroups, named, unmetNeed } from "../conditions";
import type { Item } from "../item";
import { holderOf, itemsHeldBy } from "../items";
import { tellPlayer } from "../publisher";
import type { Needs } from "../rule-keys";
import { signalEveryone } from "../signals";
import { LIST_KEYS } from "./kinds";

/** Tests that are less far apart belong to one attempt. A trigger_hurt tests twice a second. */
const ATTEMPT_GAP = 0.6;

export const listKeys = wordSet(LIST_KEYS);

export function hasRules(entity: Entity): boolean {
  for (const key of listKeys) if (storedText(entity, key) !== "") return true;
  return false;
}

function needsOf(entity: Entity): Needs {
  const text = (key: keyof Needs) => storedText(entity, key);
  return {
    item_name_required: text("item_name_required"),
    item_group_required: text("item_group_required"),
    item_group_required_num: leadingInteger(text("item_group_required_num")),
    item_name_canthave: text("item_name_canthave"),
    item_group_canthave: text("item_group_canthave"),
    item_group_canthave_num: leadingInteger(text("item_group_canthave_num")),
  };
}

/** The map's own logic has no inventory. A dead player has one, and the engine still takes their +use. */
export function isTested(activator: Entity | undefined): activator is Entity {
  return isPresent(activator) && (activator.IsPlayer() || canHold(activator));
}

/** It has no effects. */
export function refusalOf(entity: Entity, subject: Entity): Phrase | undefined {
  return unmetNeed(needsOf(entity), itemsHeldBy(subject), "any");
}

interface Attempt {
  tick: number;
  isPassed: boolean;
}

const attempts = setmetatable(new LuaMap<Entity, LuaMap<Entity, Attempt>>(), { __mode: "k" });

export function lastAttempt(entity: Entity, subject: Entity): Attempt | undefined {
  return attempts.get(entity)?.get(subject);
}

/** Returns whether this is news. A touch or a held key is tested in every tick, and a pass may take the key. */
export function noteAttempt(entity: Entity, subject: Entity, isPassed: boolean): boolean {
  const bySubject = attempts.get(entity) ?? setmetatable(new LuaMap<Entity, Attempt>(), { __mode: "k" });
  const [last, tick] = [bySubject.get(subject), engine.TickCount()];
  attempts.set(entity, bySubject);
  bySubject.set(subject, { tick, isPassed });
  return last === undefined || tick - last.tick > toTicks(ATTEMPT_GAP) || (isPassed && !last.isPassed);
}

/** It is told once for each attempt. */
export function refuse(entity: Entity, subject: Entity, refusal: Phrase): void {
  if (!noteAttempt(entity, subject, false) || !canHold(subject)) return;
  // Nobody minds being spared a hurt.
  if (entity.GetClass() !== "trigger_hurt") tellPlayer(subject, refusal);
  fireTargets(entity, storedText(entity, "target_on_fail"), { activator: subject, caller: subject });
}

/** Call when the entity has worked for someone who passed. */
export function settlePass(entity: Entity, subject: Entity): void {
  const held = itemsHeldBy(subject);
  const each = (
    names: string,
    groups: string,
    ignore: string,
    work: (this: void, item: Item, isQuiet: boolean) => void,
  ) => {
    const chosen = [...named(held, storedText(entity, names)), ...inGroups(held, storedText(entity, groups))];
    const isQuiet = leadingInteger(storedText(entity, `pass_ignore_${ignore}_triggers`)) !== 0;
    // An earlier item's target may have taken this one.
    for (const item of held) if (chosen.includes(item) && holderOf(item) === subject) work(item, isQuiet);
  };
  each("item_name_required", "item_group_required", "use", (item, isQuiet) => {
    if (!isQuiet) signalEveryone(item, "use", subject);
  });
  each("pass_destroy_item_name", "pass_destroy_item_group", "destroy", destroy);
  each("pass_return_item_name", "pass_return_item_group", "return", sendHome);
  each("pass_drop_item_name", "pass_drop_item_group", "drop", (item, isQuiet) => release(item, "map", isQuiet));
}
