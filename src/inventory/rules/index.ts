// Inventory rules on the engine's own entities.

import { isPresent } from "../../engine/entities";
import { everyTick, refuseIf } from "../../engine/hooks";
import { lockWhileIdle } from "../../goldsrc/engine-entities/locks";
import { addGuard, guardTrigger } from "../../goldsrc/engine-entities/trigger-gate";
import { watchEngineKeys } from "../../goldsrc/engine-entities/watching";
import { type RuledKind, ruledKindOf, WORKING_INPUTS } from "./kinds";
import { followNearness, isDeafButton, watchNearness } from "./nearness";
import { admit, hearWorking } from "./passes";
import { hasRules, isTested, listKeys, settlePass } from "./verdict";

const DAMAGE_PRESSES = 512;

const ruled = setmetatable(new LuaMap<Entity, RuledKind>(), { __mode: "k" });

function honour(entity: Entity): void {
  const kind = ruledKindOf(entity.GetClass());
  if (kind === undefined || !hasRules(entity)) {
    ruled.delete(entity);
    return;
  }
  ruled.set(entity, kind);
  hearWorking(entity, kind);
  watchNearness(entity, kind);
  if (kind === "trigger" || kind === "field") guardTrigger(entity);
  else if (kind === "button") lockWhileIdle(entity, isDeafButton);
}

/** Whether an entity's rules let someone work it. */
export function mayWork(entity: Entity, activator: Entity | undefined): boolean {
  return !ruled.has(entity) || !isTested(activator) || admit(entity, activator);
}

export function noteWorked(entity: Entity, activator: Entity | undefined): void {
  if (ruled.has(entity) && isTested(activator)) settlePass(entity, activator);
}

const isWorkedByHand = (kind: RuledKind | undefined) =>
  kind === "button" || kind === "door" || kind === "tank" || kind === "wheel";

export function startRules(): void {
  const keys = new LuaSet<string>();
  for (const key of listKeys) keys.add(key);
  // A new filter takes the place of our gate.
  keys.add("filtername");
  watchEngineKeys({ name: "rule-keys", keys, isWatched: (name) => ruledKindOf(name) !== undefined, honour });
  addGuard((trigger, toucher) => !ruled.has(trigger) || admit(trigger, toucher));
  everyTick("rules", followNearness);
  refuseIf("PlayerUse", "rules", false, (user, entity) => isWorkedByHand(ruled.get(entity)) && !mayWork(entity, user));
  refuseIf("AcceptInput", "rules", true, (entity, input, activator) => {
    const kind = ruled.get(entity);
    return (
      (isWorkedByHand(kind) || kind === "mover" || kind === "exit") &&
      WORKING_INPUTS.has(input.toLowerCase()) &&
      !mayWork(entity, activator)
    );
  });
  refuseIf("EntityTakeDamage", "rules", true, (entity, damage) => {
    const isPressed = ruled.get(entity) === "button" && (entity.HasSpawnFlags(DAMAGE_PRESSES) || entity.Health() !== 0);
    return isPressed && isPresent(damage.GetAttacker()) && !admit(entity, damage.GetAttacker());
  });
}
