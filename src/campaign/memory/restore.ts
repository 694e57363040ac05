// Puts a snapshot into the map that has just started.

import { listSome, quote } from "../../core/messages";
import { wordSet } from "../../core/names";
import { isPresent, MOST_EDICTS } from "../../engine/entities";
import { placeInWorld } from "../../engine/placing";
import { activateWaiting } from "../../io/activation";
import { say } from "../../io/console";
import { restoreSender } from "../../io/engine-connections";
import { guarded } from "../../io/failures";
import { reserveSerial } from "../../io/instance";
import {
  restoreEvent,
  restoreLogic,
  restoreSettings,
  restoreState,
  type SavedEvent,
  type Translate,
} from "../../io/instance-state";
import { instances } from "../../io/instances";
import { removeEvents } from "../../io/scheduler";
import { announceCrossed, restoreParts, sections } from "../../io/sections";
import { setWorldSeed } from "../../io/seed";
import { tapOutput } from "../../io/taps";
import { resolveReferences } from "../../map/identity";
import { describeReference } from "../../map/reference";
import { mapKey, setMapKeys } from "../../map/keys";
import { adapters } from "../adapters/index";
import { shiftPlaces } from "../adapters/pose";
import { applyBody, createBody } from "../bodies/body";
import { restoreConstraint } from "../bodies/constraints";
import { applyLooks } from "../bodies/looks";
import { isStuckInWorld } from "../bodies/placement";
import { shifted } from "../bodies/values";
import { expectGone, noteRecreated } from "./early-entities";
import { awaitPlayersOf, unpacker } from "./references";
import type { EntityRecord, Snapshot } from "./snapshot";

const PROBLEMS_SHOWN = 10;

/** Keys that tie an entity to its old place. */
const LOCAL_KEYS = wordSet("classname hammerid id origin angles angle parentname targetname globalname");

export interface Restored {
  unpack: Translate;
  /** Call when a player has arrived, and the references to them are mended. */
  playerArrived: (this: void, player: Player) => void;
}

function labelOf({ origin, class: className = "?", name = "" }: EntityRecord): string {
  if (origin !== undefined) return describeReference(origin);
  return name === "" ? className : `${className} ${quote(name)}`;
}

/** Gives the entity, or why there is none. */
function create(record: EntityRecord, offset: Vector): Entity | string {
  const { class: className = "", body, logic, position } = record;
  if (ents.GetEdictCount() >= MOST_EDICTS) return "the server is running out of edicts";
  if (body !== undefined) {
    const keys = (record.keys ?? []).filter(([key]) => !LOCAL_KEYS.has(key.toLowerCase()));
    const created = createBody(className, body, keys, offset);
    if (typeof created === "string") return created;
    if (keys.length > 0) setMapKeys(created, keys);
    for (const { output, ...connection } of record.taps ?? []) tapOutput(created, output, connection);
    return created;
  }
  if (logic === undefined || scripted_ents.GetType(className) === undefined) return "there is no such class";
  const entity = ents.Create(className);
  if (!entity.IsValid()) return "the engine did not create it";
  if (position !== undefined) entity.SetPos(shifted(position, offset));
  // Its keys must be there when it spawns.
  entity.SetKeyValue("spawnflags", "0");
  const instance = instances.get(entity);
  if (instance !== undefined) restoreSettings(instance, logic, unpacker(new LuaMap()));
  entity.Spawn();
  return entity;
}

function applyEngineState(
  entity: Entity,
  record: EntityRecord,
  offset: Vector,
  unpack: Translate,
  isNew: boolean,
): void {
  const { body, adapted, position, sender } = record;
  // One that still hangs on its parent goes where that goes.
  const isCarried = record.parent !== undefined && entity.GetParent().IsValid();
  if (body !== undefined && !isNew && isCarried) applyLooks(entity, body);
  else if (body !== undefined && !isNew) applyBody(entity, body, offset);
  if (position !== undefined && !isCarried && record.twin === undefined)
    placeInWorld(entity, shifted(position, offset));
  if (record.angles !== undefined && !isCarried) placeInWorld(entity, undefined, record.angles);
  const adapter = adapters[entity.GetClass()];
  if (adapted !== undefined) adapter?.restore(entity, shiftPlaces(entity, unpack(adapted), offset) as never);
  restoreParts(entity, record.parts);
  if (record.twin !== undefined) return;
  if (sender !== undefined) restoreSender(entity, sender);
  if (record.held === true) entity.Input("Enable");
  if (record.name !== undefined) entity.SetName(record.name);
}

function restoreParent(entity: Entity, record: EntityRecord, unpack: Translate): void {
  const parent = unpack(record.parent);
  const wanted = isPresent(parent) ? parent : undefined;
  const current = entity.GetParent();
  const isLost = record.parent !== undefined && wanted === undefined;
  if (record.twin === undefined && !isLost && wanted !== (current.IsValid() ? current : undefined))
    entity.SetParent(wanted);
}

function restoreEvents(events: SavedEvent[], unpack: Translate): void {
  // What our entities queued as they spawned has happened once already.
  removeEvents(() => true);
  for (const saved of events) {
    const event = restoreEvent(unpack(saved));
    awaitPlayersOf(saved, event);
  }
}

function twinsByName(): LuaMap<string, Entity> {
  const twins = new LuaMap<string, Entity>();
  for (const entity of ents.GetAll()) {
    const name = mapKey(entity, "globalname");
    if (name !== "" && isPresent(entity)) twins.set(`${entity.GetClass()} ${name.toLowerCase()}`, entity);
  }
  return twins;
}

/** `offset` moves what crosses from another map. Without it, the snapshot is this map's own. */
export function restoreSnapshot(snapshot: Snapshot, offset?: Vector): Restored {
  const shift = offset ?? Vector();
  const entities = new LuaMap<number, Entity>();
  const unpack = unpacker(entities);
  const problems: string[] = [];
  const isNew = new LuaSet<Entity>();
  const forEachEntity = (work: (this: void, entity: Entity, record: EntityRecord) => void) => {
    for (const record of snapshot.entities) {
      const entity = entities.get(record.number);
      if (isPresent(entity)) guarded(`Restoring ${labelOf(record)}`, () => work(entity, record));
    }
  };
  const applyLogic = (entity: Entity, { logic, twin }: EntityRecord) => {
    const instance = instances.get(entity);
    if (instance === undefined || logic === undefined) return;
    (twin === undefined ? restoreLogic : restoreState)(instance, logic, unpack);
  };

  const found = resolveReferences(snapshot.entities.flatMap(({ origin }) => origin ?? []).concat(snapshot.removed));
  const twins = offset === undefined ? undefined : twinsByName();
  for (const record of snapshot.entities) {
    guarded(`Restoring ${labelOf(record)}`, () => {
      const { origin, twin } = record;
      let entity: Entity | string | undefined;
      if (twin !== undefined) entity = twins?.get(`${record.class ?? ""} ${twin.toLowerCase()}`);
      else entity = origin === undefined ? create(record, shift) : (found.get(origin) ?? "the map no longer has it");
      // What an owner has deleted from the layer since is not missed.
      if (typeof entity === "string" && origin?.layer_id !== undefined) return;
      if (typeof entity === "string") problems.push(`${labelOf(record)} (${entity})`);
      else if (entity !== undefined) {
        entities.set(record.number, entity);
        if (origin === undefined && twin === undefined) isNew.add(entity);
      }
    });
  }

  forEachEntity((entity, record) => {
    const instance = instances.get(entity);
    if (instance !== undefined && record.logic !== undefined) restoreSettings(instance, record.logic, unpack);
    applyEngineState(entity, record, shift, unpack, isNew.has(entity));
    if (!isNew.has(entity)) return;
    if (offset !== undefined) announceCrossed(entity);
    noteRecreated(entity, record.early, (heir) => {
      applyEngineState(heir, record, shift, unpack, false);
      applyLogic(heir, record);
    });
    if (offset !== undefined && instance === undefined && isStuckInWorld(entity)) {
      problems.push(`${labelOf(record)} (it would be inside a wall)`);
      entity.Remove();
    }
  });
  forEachEntity((entity, record) => restoreParent(entity, record, unpack));
  // Only now, since a child that has outlived its parent would go with it.
  for (const origin of snapshot.removed) {
    const entity = found.get(origin);
    if (isPresent(entity)) entity.Remove();
  }
  expectGone(snapshot.removedEarly);
  for (const constraint of snapshot.constraints) {
    guarded("Restoring a constraint", () => {
      const problem =
        ents.GetEdictCount() < MOST_EDICTS ? restoreConstraint(unpack(constraint), shift) : "no edict is left";
      if (problem !== undefined) problems.push(`a constraint (${problem})`);
    });
  }

  activateWaiting();
  for (const { seed, serial } of snapshot.seeds) {
    setWorldSeed(seed);
    reserveSerial(serial);
  }
  forEachEntity(applyLogic);
  if (offset === undefined) restoreEvents(snapshot.events, unpack);
  forEachEntity((entity) => {
    const instance = offset === undefined || isNew.has(entity) ? instances.get(entity) : undefined;
    instance?.run(instance.class.definition.restored, undefined);
  });
  const restored = unpack(snapshot.sections);
  for (const { name, data } of restored) guarded(`Restoring the ${name}`, () => sections[name]?.restore(data));
  for (const [name, section] of pairs(offset === undefined ? sections : {})) {
    if (!restored.some((each) => each.name === name)) guarded(`Restoring the ${name}`, () => section.restoreAbsent?.());
  }
  if (problems.length > 0) say(`Warning: skipped ${listSome(problems, PROBLEMS_SHOWN)}`);

  const playerArrived = (player: Player) => {
    for (const { name, data } of restored)
      guarded(`Restoring the ${name}`, () => sections[name]?.playerArrived?.(data, player));
  };
  return { unpack, playerArrived };
}
