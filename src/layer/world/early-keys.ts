// The engine reads many keys only as it spawns an entity, so a layer's must be in before that. It is not yet known which
// entity is which, and only one that is beyond doubt gets them. The others get theirs once the map has spawned.

import type { KeyPair } from "../../core/names";
import { isPresent } from "../../engine/entities";
import { mapKey } from "../../map/keys";
import type { Entry } from "../entry";
import { allEntries, layer } from "../state";
import { isAllowedKey, loadKey } from "./keys";

let entries = new LuaMap<string, Entry>();
let indexedRevision = 0;
let served = new LuaMap<Entity, { entry: Entry; keys: KeyPair[] }>();
/** The engine sets a key after it has told of it, so ours has to follow. */
let overdue: { entity: Entity; pair: KeyPair } | undefined;

function index(): void {
  [entries, indexedRevision] = [new LuaMap(), layer.revision];
  for (const entry of allEntries()) {
    const { class: className, name = "", hammer_id: hammerId, map_id: mapId, unique_name: isUnique } = entry.map ?? {};
    if (className === undefined || entry.keys.length === 0) continue;
    // What a person has written has no `map_id`, and they vouch for the little that they give.
    const isWritten = mapId === -1;
    if (hammerId !== undefined)
      entries.set(`${className} hammer ${hammerId}${isWritten && name === "" ? "" : ` ${name}`}`, entry);
    else if (isUnique === true)
      entries.set(isWritten ? `${className} named ${name}` : `${className} map ${mapId ?? -1} ${name}`, entry);
  }
}

function serve(entity: Entity): void {
  if (indexedRevision !== layer.revision) index();
  const [className, name] = [entity.GetClass(), mapKey(entity, "targetname")];
  const entry =
    entries.get(`${className} hammer ${mapKey(entity, "hammerid")} ${name}`) ??
    entries.get(`${className} hammer ${mapKey(entity, "hammerid")}`) ??
    entries.get(`${className} map ${entity.MapCreationID()} ${name}`) ??
    entries.get(`${className} named ${name}`);
  if (entry === undefined) return;
  // The name is part of what the entity is known by.
  const keys = entry.keys.filter((pair) => pair[0].toLowerCase() !== "targetname" && isAllowedKey(className, pair));
  served.set(entity, { entry, keys });
  for (const [key, text] of keys) loadKey(entity, key, text);
}

function catchUp(): void {
  const late = overdue;
  overdue = undefined;
  if (late !== undefined && isPresent(late.entity)) loadKey(late.entity, late.pair[0], late.pair[1]);
}

/** Call for each key that the engine reads from the map. */
export function serveEarly(entity: Entity, key: string): void {
  if (layer.size === 0) return;
  catchUp();
  const name = key.toLowerCase();
  if ((name === "hammerid" || name === "targetname") && !served.has(entity)) serve(entity);
  const pair = (served.get(entity)?.keys ?? []).find(([each]) => each.toLowerCase() === name);
  if (pair !== undefined) overdue = { entity, pair };
}

/** Gives what each entity has been given since the last call. */
export function takeServed(): typeof served {
  catchUp();
  const taken = served;
  served = new LuaMap();
  return taken;
}
