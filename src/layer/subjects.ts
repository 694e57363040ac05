// What can be edited: each of the map's entities, and each entry that has none of those.

import { parseConnection } from "../core/connection";
import { type KeyPair, canonicalKey } from "../core/names";
import { isTapText } from "../io/taps";
import { spawnedEntities } from "../map/identity";
import { mapKeysOf } from "../map/keys";
import { describeReference, type MapReference } from "../map/reference";
import { classOf, type Entry, isIdle, type Link, valueIn } from "./entry";
import { keyKind } from "./rules";
import { allEntries, findEntry, schemaOf } from "./state";

export interface CompiledLink extends Link {
  text: string;
}

/** What the map gave an entity. */
export interface Compiled {
  keys: KeyPair[];
  settings: KeyPair[];
  links: CompiledLink[];
}

export interface Subject {
  /** Even for one of the map's entities, odd for an entry. */
  id: number;
  class: string;
  entry?: Entry;
  /** It may have been removed since. */
  entity?: Entity;
  /** For one of the map's entities. */
  reference?: MapReference;
}

const NOTHING_COMPILED: Compiled = { keys: [], settings: [], links: [] };

const entities = new LuaMap<number, Entity>();
const entryIds = setmetatable(new LuaMap<Entity, number>(), { __mode: "k" });
const compiled = setmetatable(new LuaMap<Entity, Compiled>(), { __mode: "k" });
let byMapId: LuaMap<number, Entity> | undefined;

/** Without an entity, the entry has none. A handle that is replaced still leads to the entry. */
export function bind(id: number, entity: Entity | undefined): void {
  if (entity === undefined) entities.delete(id);
  else {
    entities.set(id, entity);
    entryIds.set(entity, id);
  }
}

export function entityOf({ id }: Entry): Entity | undefined {
  return entities.get(id);
}

/** Call when the map's entities are others than they were. */
export function forgetMapIds(): void {
  byMapId = undefined;
}

function mapReferenceOf(entity: Entity | undefined): MapReference | undefined {
  const reference = entity && spawnedEntities().get(entity);
  return reference?.layer_id === undefined && reference?.class !== "worldspawn" ? reference : undefined;
}

function mapEntities(): LuaMap<number, Entity> {
  if (byMapId !== undefined) return byMapId;
  byMapId = new LuaMap();
  for (const [entity, { map_id: mapId }] of spawnedEntities()) {
    if (mapReferenceOf(entity) !== undefined) byMapId.set(mapId, entity);
  }
  return byMapId;
}

export function subjectOfEntry(entry: Entry): Subject {
  const entity = entityOf(entry);
  const reference = entry.map && mapReferenceOf(entity);
  return {
    id: reference === undefined ? entry.id * 2 + 1 : reference.map_id * 2,
    class: reference?.class ?? classOf(entry),
    entry,
    entity,
    reference,
  };
}

export function subjectOfEntity(entity: Entity): Subject | undefined {
  const [entry, reference] = [findEntry(entryIds.get(entity)), mapReferenceOf(entity)];
  if (entry !== undefined && (reference === undefined || rawequal(entityOf(entry), entity)))
    return subjectOfEntry(entry);
  return reference && { id: reference.map_id * 2, class: reference.class ?? "", entity, reference };
}

export function findSubject(id: number): Subject | undefined {
  if (id % 2 === 0) {
    const entity = mapEntities().get(id / 2);
    return entity && subjectOfEntity(entity);
  }
  const entry = findEntry((id - 1) / 2);
  const subject = entry === undefined || isIdle(entry) ? undefined : subjectOfEntry(entry);
  return subject?.id === id ? subject : undefined;
}

/** The layer's own first, then the map's in its order. */
export function allSubjectIds(): number[] {
  const mapIds: number[] = [];
  for (const [mapId] of mapEntities()) mapIds.push(mapId * 2);
  table.sort(mapIds);
  const own = allEntries().flatMap((entry) => (isIdle(entry) ? [] : [subjectOfEntry(entry).id]));
  return own.filter((id) => id % 2 === 1).concat(mapIds);
}

/** The first call must come before the layer changes the entity's keys. */
export function compiledOf({ entity, reference, class: className }: Subject): Compiled {
  if (entity === undefined || reference === undefined) return NOTHING_COMPILED;
  const known = compiled.get(entity);
  if (known !== undefined) return known;
  const schema = schemaOf(className);
  const parts: Compiled = {
    keys: (mapKeysOf(entity) ?? []).filter(([, text]) => !isTapText(text)),
    settings: [],
    links: [],
  };
  for (const [key, text] of parts.keys) {
    if (keyKind(schema, key, text) !== "output") parts.settings.push([key, text]);
    else parts.links.push({ ...parseConnection(text), output: string.sub(key, 1, canonicalKey(key).length), text });
  }
  compiled.set(entity, parts);
  return parts;
}

export function inheritCompiled(former: Subject, heir: Entity): void {
  compiled.set(heir, compiledOf(former));
}

/** A key as the map and the layer give it. */
export function settingOf(subject: Subject, key: string): string | undefined {
  return valueIn(subject.entry?.keys ?? [], key) ?? valueIn(compiledOf(subject).settings, key);
}

export function nameOf({ entry, reference = entry?.map }: Subject): string {
  return valueIn(entry?.keys ?? [], "targetname") ?? reference?.name ?? "";
}

export function describeSubject(subject: Subject): string {
  const place = subject.reference?.place ?? subject.entry?.map?.place ?? settingOf(subject, "origin");
  return describeReference({ map_id: -1, class: subject.class, name: nameOf(subject), place });
}
