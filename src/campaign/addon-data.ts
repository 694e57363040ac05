// What other addons keep in a save, through hooks.

import { sortedNames } from "../core/names";
import type { Translate } from "../io/instance-state";
import { eachListener } from "../io/listeners";

export interface AddonData {
  /** The id of its listeners. */
  name: string;
  data: unknown;
}

/** What was loaded stays in later saves, unless its addon gives something new. That addon may be off for a while. */
const kept: Record<string, unknown> = {};

export function saveAddonData(pack: Translate): AddonData[] {
  const packed: Record<string, unknown> = {};
  for (const [name, data] of pairs(kept)) packed[name] = pack(data);
  eachListener("MapLogicSave", (listener, id) => {
    if (id !== undefined) packed[id] = pack(listener()[0]);
  });
  return sortedNames(packed).map((name) => ({ name, data: packed[name] }));
}

export function restoreAddonData(stored: AddonData[], unpack: Translate, loadType: string): void {
  for (const { name, data } of unpack(stored)) kept[name] = data;
  const own = unpack(stored);
  eachListener("MapLogicRestore", (listener, id) => {
    const section = own.find(({ name }) => name === id);
    if (section !== undefined) listener(section.data, loadType);
  });
}
