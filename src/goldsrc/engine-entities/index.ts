// On a map that uses MapLogic, the engine's buttons, doors and triggers honour GoldSrc's keys.

import { canonicalKey, wordSet } from "../../core/names";
import { isPresent } from "../../engine/entities";
import { listen } from "../../engine/hooks";
import { isMapLoaded, onMapSpawned } from "../../io/activation";
import { instances } from "../../io/instances";
import { setEngineGate } from "../../io/uses";
import { onMapKey } from "../../map/keys";
import { findFirst } from "../lookup";
import { onKeyStored } from "../variables/index";
import { storedText } from "../variables/stored";
import { hearTargets, noteUse } from "./firing";
import { ENGINE_KINDS } from "./kinds";
import { isShutByMaster, lockByMaster, refreshLock, refreshLocks, startLocks } from "./locks";
import { addGuard, guardTrigger } from "./trigger-gate";

const WATCHED_KEYS = wordSet("target killtarget master filtername");

/** Entities that have got such a key, and wait to be looked at. */
let waiting: Entity[] = [];
let isInUse = false;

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

function catchUp(): void {
  const entities = waiting;
  waiting = [];
  for (const entity of entities) if (isPresent(entity)) honour(entity);
}

function note(entity: Entity, name: string): void {
  const isNew = !rawequal(waiting[waiting.length - 1], entity);
  if (isNew && WATCHED_KEYS.has(name) && entity.GetClass() in ENGINE_KINDS) waiting.push(entity);
}

export function startEngineEntities(hasLayer: (this: void) => boolean): void {
  const update = () => {
    if (waiting.length === 0 || !isMapLoaded()) return;
    isInUse ||= next(instances)[0] !== undefined || hasLayer();
    if (isInUse) catchUp();
  };
  onMapKey((entity, key) => note(entity, canonicalKey(key)));
  onKeyStored((entity, name) => {
    note(entity, name);
    update();
  });
  onMapSpawned(() => {
    waiting = waiting.filter((entity) => isPresent(entity));
    update();
  });
  // Any addon's listener can cut a hook short, so two carry the work.
  for (const event of ["Tick", "Think"] as const) {
    listen(event, "engine-entities", () => {
      update();
      refreshLocks();
    });
  }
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

/** For a script that sets a key, which makes the map one that uses MapLogic. */
export function noteScriptedUse(): void {
  isInUse = true;
}
