// On a map that uses MapLogic, the engine's buttons, doors and triggers honour GoldSrc's keys.

import { wordSet } from "../../core/names";
import { everyTick } from "../../engine/hooks";
import { setEngineGate } from "../../io/uses";
import { findFirst } from "../lookup";
import { storedText } from "../variables/stored";
import { hearTargets, noteUse } from "./firing";
import { ENGINE_KINDS } from "./kinds";
import { isShutByMaster, lockByMaster, refreshLock, refreshLocks, startLocks } from "./locks";
import { addGuard, guardTrigger } from "./trigger-gate";
import { watchEngineKeys } from "./watching";

function honour(entity: Entity): void {
  const kind = ENGINE_KINDS[entity.GetClass()];
  if (kind === undefined) return;
  if (storedText(entity, "target") !== "" || storedText(entity, "killtarget") !== "") hearTargets(entity, kind);
  const master = storedText(entity, "master");
  if (master === "") return;
  // The engine knows its own multisource, and complains of any other master at every touch.
  if (findFirst(master, entity)?.GetClass() !== "multisource") entity.SetKeyValue("master", "");
  if (kind === "trigger") guardTrigger(entity);
  else lockByMaster(entity);
}

export function startEngineEntities(): void {
  const keys = wordSet("target killtarget master filtername");
  watchEngineKeys({ name: "engine-keys", keys, isWatched: (className) => className in ENGINE_KINDS, honour });
  everyTick("masters", refreshLocks);
  startLocks();
  addGuard((trigger, toucher) => !isShutByMaster(trigger, toucher));
  setEngineGate((target, { activator }) => {
    const kind = ENGINE_KINDS[target.GetClass()];
    if (kind === undefined || kind === "trigger") return true;
    refreshLock(target, activator);
    // A lock does not keep a door from closing.
    if (isShutByMaster(target, activator)) return false;
    noteUse(target, activator);
    return true;
  });
}
