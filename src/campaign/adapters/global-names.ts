// Lua cannot list the engine's global states, so their names come from the map's keys.

import { canonicalKey, sortedNames } from "../../core/names";
import { onMapKey } from "../../map/keys";

const names: Record<string, boolean> = {};

/** The names of the global states that this map's env_global and logic_auto entities use, sorted. */
export function engineGlobalNames(): string[] {
  return sortedNames(names);
}

export function watchGlobalNames(): void {
  onMapKey((entity, key, text) => {
    if (text === "" || canonicalKey(key) !== "globalstate") return;
    const className = entity.GetClass();
    if (className === "env_global" || className === "logic_auto") names[text] = true;
  });
}
