import { quote } from "../core/messages";
import { describeEntity } from "../io/console";
import type { Logic } from "../io/definition";
import type { Origin } from "../io/uses";
import { findFirst } from "./lookup";
import type { Value } from "./value";
import { readKey } from "./variables/index";

/** A key of the first entity of a name. Gives nothing, with one warning, when either is missing. */
export function readNamed(
  reader: Pick<Logic, "entity" | "warn">,
  name: string,
  key: string,
  origin: Origin,
): Value | undefined {
  const entity = findFirst(name, reader.entity, origin);
  const value = entity && readKey(entity, key.toLowerCase());
  if (entity === undefined) reader.warn(`reads nothing, because there is no ${quote(name)}`);
  else if (value === undefined)
    reader.warn(
      `reads nothing, because ${describeEntity(entity)} has no key ${quote(key)} that can be read`,
      `key ${key}`,
    );
  return value;
}
