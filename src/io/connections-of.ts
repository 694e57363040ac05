import { type Connection, hasSeveralFields, parseConnection } from "../core/connection";
import { sortedNames } from "../core/names";
import { mapKeysOf } from "../map/keys";
import { instances } from "./instances";
import { tapsOf } from "./taps";
import { connectionOf, wiresOf } from "./wires";

/** The connections of any entity, as far as Lua can know them. */
export function connectionsOf(entity: Entity): Connection[] {
  const instance = instances.get(entity);
  if (instance !== undefined)
    return sortedNames(instance.wires).flatMap((output) => wiresOf(instance, output).map((wire) => connectionOf(wire)));
  const own = (mapKeysOf(entity) ?? []).flatMap(([, text]) => (hasSeveralFields(text) ? [parseConnection(text)] : []));
  return own.concat(tapsOf(entity));
}
