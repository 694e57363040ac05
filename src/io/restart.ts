import { hasSeveralFields } from "../core/connection";
import { canonicalKey, sortedNames } from "../core/names";
import { isPresent } from "../engine/entities";
import { awaitActivation } from "./activation";
import type { Instance } from "./instance";
import { applyKey } from "./keys";

/** Whether a key of a map is one of the entity's connections. */
export function isConnectionKey({ class: { keys, outputNames } }: Instance, key: string, text: string): boolean {
  const name = canonicalKey(key);
  return outputNames.has(name) && (!keys.has(name) || hasSeveralFields(text));
}

/** Starts an entity over with these keys, as if it had just been spawned. Its handle and its connections stay. */
export function restart(instance: Instance, keys: readonly [key: string, text: string][]): void {
  instance.run(instance.class.definition.removed, undefined);
  instance.sleep();
  if (isPresent(instance.owned)) instance.owned.Remove();
  for (const record of [instance.keys, instance.flags] as Record<string, unknown>[]) {
    for (const name of sortedNames(record)) record[name] = undefined;
  }
  instance.state = {};
  instance.boundFilters = undefined;
  instance.stage = "created";
  instance.adopt(instance.class);
  for (const [key, text] of keys) {
    if (!isConnectionKey(instance, key, text)) applyKey(instance, key, text);
  }
  awaitActivation(instance);
  instance.spawn();
}
