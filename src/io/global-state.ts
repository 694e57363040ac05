// The engine's global states, with Source's rule that an unknown one is Off. Lua reads an unknown one as Dead.

import { sortedNames } from "../core/names";

/** Lives exactly as long as the engine's table, and records that we made a global Dead. */
const DEAD_MARK = "maplogic_dead:";
/** The engine cannot drop a global, so this marks one that counts as new again. */
const FORGOTTEN_MARK = "maplogic_forgotten:";
const PROBE = "maplogic_probe";

/** The engine does not list its globals. These are the ones that this campaign has met. */
const known: Record<string, true> = {};

const isMarked = (mark: string, name: string) => game.GetGlobalState(mark + name) === GLOBAL_ON;

/** Unless an engine entity has set it since. */
export function isForgotten(name: string): boolean {
  return (
    isMarked(FORGOTTEN_MARK, name) && game.GetGlobalState(name) === GLOBAL_OFF && game.GetGlobalCounter(name) === 0
  );
}

/** Writing a counter creates a global that is missing, and leaves the state of any other alone. */
function staysDeadWhenTouched(name: string): boolean {
  game.SetGlobalCounter(name, game.GetGlobalCounter(name));
  return game.GetGlobalState(name) === GLOBAL_DEAD;
}

function isReallyDead(name: string): boolean {
  if (isMarked(DEAD_MARK, name)) return true;
  // Nothing documents the state that a counter creates a global in. If that is Dead too, the touch tells nothing.
  return staysDeadWhenTouched(name) && !staysDeadWhenTouched(PROBE);
}

export function setGlobalState(name: string, state: number): void {
  known[name] = true;
  game.SetGlobalState(name, state);
  if (isMarked(FORGOTTEN_MARK, name)) game.SetGlobalState(FORGOTTEN_MARK + name, GLOBAL_OFF);
  if (state === GLOBAL_DEAD) game.SetGlobalState(DEAD_MARK + name, GLOBAL_ON);
}

/** Creates the global in the given state if it does not exist, and returns the state that it has. */
export function ensureGlobal(name: string, initialState: number, initialCounter = 0): number {
  const state = game.GetGlobalState(name);
  known[name] = true;
  if (!isForgotten(name) && (state !== GLOBAL_DEAD || isReallyDead(name))) return state;
  setGlobalState(name, initialState);
  if (initialCounter !== 0) game.SetGlobalCounter(name, initialCounter);
  return initialState;
}

export interface SavedGlobal {
  name: string;
  state: number;
  counter: number;
}

function existingGlobals(otherNames: string[]): string[] {
  for (const name of otherNames) known[name] = true;
  const exists = (name: string) => game.GetGlobalState(name) !== GLOBAL_DEAD || isMarked(DEAD_MARK, name);
  return sortedNames(known).filter((name) => exists(name) && !isForgotten(name));
}

/** `otherNames` are those that the engine's entities use. */
export function saveGlobals(otherNames: string[]): SavedGlobal[] {
  return existingGlobals(otherNames).map((name) => ({
    name,
    state: game.GetGlobalState(name),
    counter: game.GetGlobalCounter(name),
  }));
}

export function restoreGlobals(globals: SavedGlobal[]): void {
  for (const { name, state, counter } of globals) {
    setGlobalState(name, state);
    game.SetGlobalCounter(name, counter);
  }
}

/** Call before going back to an earlier time, since the engine may keep its globals over a level change. */
export function forgetGlobals(otherNames: string[]): void {
  for (const name of existingGlobals(otherNames)) {
    game.SetGlobalState(name, GLOBAL_OFF);
    game.SetGlobalCounter(name, 0);
    game.SetGlobalState(FORGOTTEN_MARK + name, GLOBAL_ON);
  }
}
