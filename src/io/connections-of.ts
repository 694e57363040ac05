import { type Connection, hasSeveralFields, parseConnection } from "../core/connection";
import { mapKeysOf } from "../map/keys";
import { instances } from "./instances";
import { tapsOf } from "./taps";

/** The connections of any entity, as far as Lua can know them. */
export function connectionsOf(entity: Entity): Connection[] {
  const instance = instances.get(entity);
  if (instance !== undefined) return Object.values(instance.wires as unknown as Record<string, Connection[]>).flat();
  const own = (mapKeysOf(entity) ?? []).flatMap(([, text]) => (hasSeveralFields(text) ? [parseConnection(text)] : []));
  return own.concat(tapsOf(entity));
}
