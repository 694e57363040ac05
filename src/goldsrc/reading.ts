import { quote } from "../core/messages";
import { describeEntity } from "../io/console";
import type { Logic, UseEvent } from "../io/definition";
import { findFirst } from "./lookup";
import type { Value } from "./value";
import { readKey } from "./variables/index";

/** A key of the first entity of a name. Gives nothing, with one warning, when either is missing. */
export function readNamed(
  reader: Pick<Logic, "entity" | "warn">,
  name: string,
  key: string,
  origin: Partial<Pick<UseEvent, "activator" | "caller">>,
): Value | undefined {
  const entity = findFirst(name, reader.entity, origin as UseEvent);
  const value = entity && readKey(entity, key.toLowerCase());
  if (entity === undefined) reader.warn(`reads nothing, because there is no ${quote(name)}`);
  else if (value === undefined)
    reader.warn(
      `reads nothing, because ${describeEntity(entity)} has no key ${quote(key)} that can be read`,
      `key ${key}`,
    );
  return value;
}
