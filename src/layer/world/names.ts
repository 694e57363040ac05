// The engine looks up a parent or a filter once. A layer may place or name it only after the entity that needs it.

import { isPresent } from "../../engine/entities";
import { instances } from "../../io/instances";
import { type Entry, valueIn } from "../entry";
import { findEntry } from "../state";
import { type Subject, subjectOfEntry } from "../subjects";
import { allowedKeys, bindFilter, changeKey } from "./keys";

const NAMING_KEYS = ["parentname", "filtername", "damagefilter"];

/** The ids of the entries that have had such a key, so that an edit need not look through the whole layer. */
const dependants = new LuaSet<number>();

export function noteDependant({ id, keys }: Entry): void {
  if (NAMING_KEYS.some((key) => valueIn(keys, key) !== undefined)) dependants.add(id);
}

/** With `only`, which is in lower case, keys that give another name are left alone. */
export function bindNames(subject: Subject, only?: string): void {
  const { entity } = subject;
  if (!isPresent(entity)) return;
  for (const [key, text] of allowedKeys(subject)) {
    if (only !== undefined && text.toLowerCase().split(",")[0] !== only) continue;
    if (key.toLowerCase() === "parentname") changeKey(entity, key, text);
    else if (!instances.has(entity)) bindFilter(entity, key.toLowerCase(), text);
  }
}

/** Call when an entity has come to have a name. */
export function bindDependants(name: string): void {
  for (const id of dependants) {
    const entry = findEntry(id);
    if (entry !== undefined) bindNames(subjectOfEntry(entry), name.toLowerCase());
  }
}
