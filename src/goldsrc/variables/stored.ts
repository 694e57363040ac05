// Keys that the engine does not keep or does not show: what the map gave an entity, and what has been written since.

import { canonicalKey } from "../../core/names";
import { mapKeysOf, onMapKey } from "../../map/keys";

type Texts = Record<string, string | undefined>;

const loaded = setmetatable(new LuaMap<Entity, Texts>(), { __mode: "k" });
const written = setmetatable(new LuaMap<Entity, Texts>(), { __mode: "k" });

function loadedKeysOf(entity: Entity): Texts {
  const known = loaded.get(entity);
  if (known !== undefined) return known;
  const texts: Texts = {};
  for (const [key, text] of mapKeysOf(entity) ?? []) texts[canonicalKey(key)] = text;
  loaded.set(entity, texts);
  return texts;
}

/** `name` is in lower case. Empty if the entity has no such key. */
export function storedText(entity: Entity, name: string): string {
  return written.get(entity)?.[name] ?? loadedKeysOf(entity)[name] ?? "";
}

export function store(entity: Entity, name: string, text: string): void {
  const texts = written.get(entity) ?? {};
  written.set(entity, texts);
  texts[name] = text;
}

export function writtenKeysOf(entity: Entity): Readonly<Texts> | undefined {
  return written.get(entity);
}

/** A layer changes the keys of an entity that is there already. */
export function followMapKeys(): void {
  onMapKey((entity, key, text) => {
    const [before, since] = [loaded.get(entity), written.get(entity)];
    if (before !== undefined) before[canonicalKey(key)] = text;
    if (since !== undefined) since[canonicalKey(key)] = undefined;
  });
}
