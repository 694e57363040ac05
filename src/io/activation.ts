// Source activates entities once all that were spawned with them exist. Lua has no hook for that, so they wait here.

import { noteChore } from "./chores";
import { runIsolated } from "./failures";

export interface Activatable {
  activate(): void;
}

let waiting: Activatable[] = [];
let mapLoaded = false;
let roundRestarted = false;

type SpawnListener = (this: void, isCleanup: boolean) => void;

const spawnListeners: SpawnListener[] = [];

/** Runs when the map's entities have been spawned, at its start and after each cleanup, before ours are activated. */
export function onMapSpawned(listener: SpawnListener): void {
  spawnListeners.push(listener);
}

export function announceMapSpawn(isCleanup: boolean): void {
  for (const listener of spawnListeners) runIsolated(() => listener(isCleanup));
}

export function awaitActivation(entity: Activatable): void {
  waiting.push(entity);
  noteChore();
}

export function hasWaiting(): boolean {
  return waiting.length > 0;
}

/** Whether the map's entities have all been spawned. Before that, `ents.Create` crashes the server. */
export function isMapLoaded(): boolean {
  return mapLoaded;
}

/** Call only once the map has loaded. */
export function activateWaiting(): void {
  if (!mapLoaded) {
    mapLoaded = true;
    announceMapSpawn(false);
  }
  if (waiting.length === 0) return;
  const batch = waiting;
  waiting = [];
  for (const entity of batch) entity.activate();
}

export function noteRoundRestart(): void {
  roundRestarted = true;
}

/** Whether the map has been cleaned up since it loaded, which is how gamemodes start a new round. */
export function hasRoundRestarted(): boolean {
  return roundRestarted;
}

let loadType: "loadgame" | "transition" | undefined;

/** To the engine, every `changelevel` is a new game. */
export function setLoadType(type: typeof loadType): void {
  loadType = type;
}

export function mapLoadType(): ReturnType<typeof game.MapLoadType> {
  return (roundRestarted ? undefined : loadType) ?? game.MapLoadType();
}
