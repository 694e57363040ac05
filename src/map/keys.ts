// The keys that the map gave each entity. The engine shows most of them only once, while it reads the map.

import type { KeyPair } from "../core/names";
import { listen } from "../engine/hooks";

const keysByEntity = setmetatable(new LuaMap<Entity, KeyPair[]>(), { __mode: "k" });

export function mapKeysOf(entity: Entity): KeyPair[] | undefined {
  return keysByEntity.get(entity);
}

/** For an entity that has been made again from another's keys. */
export function setMapKeys(entity: Entity, keys: KeyPair[]): void {
  keysByEntity.set(entity, keys);
}

/** `name` is in lower case. Empty if the map left it out. */
export function mapKey(entity: Entity, name: string): string {
  let found = "";
  for (const [key, value] of keysByEntity.get(entity) ?? []) {
    if (key.toLowerCase() === name) found = value;
  }
  return found;
}

type KeyListener = (this: void, entity: Entity, key: string, value: string) => void;

const listeners: KeyListener[] = [];
const engineListeners: KeyListener[] = [];

/** Hears of each key that an entity is loaded with, from the map or from a layer. */
export function onMapKey(listener: KeyListener): void {
  listeners.push(listener);
}

/** Hears of the map's own keys alone, after all others. */
export function onEngineKey(listener: KeyListener): void {
  engineListeners.push(listener);
}

export function announceKey(entity: Entity, key: string, value: string): void {
  for (const listener of listeners) listener(entity, key, value);
}

export function addMapKey(entity: Entity, key: string, value: string): void {
  const keys = keysByEntity.get(entity) ?? [];
  keysByEntity.set(entity, keys);
  keys.push([key, value]);
}

export function watchMapKeys(): void {
  listen("EntityKeyValue", "keys", (entity, key, value) => {
    addMapKey(entity, key, value);
    announceKey(entity, key, value);
    for (const listener of engineListeners) listener(entity, key, value);
  });
}
