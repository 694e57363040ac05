// Finds the one entity of a name again and again. The engine's search goes through all entities each time.

import { matchesName } from "../core/names";
import { isPresent } from "../engine/entities";
import { targetnameOf } from "../io/console";
import { findTargets, type Origin } from "../io/uses";

/** By the name that was asked for: who had it, and how that was spelled. */
const found = new LuaMap<string, { entity: Entity; name: string }>();
let foundCount = 0;

/** A map can compute names without end. */
const MOST_REMEMBERED = 20000;

/** The first entity of a name. It stays the answer for as long as it has that name. */
export function findFirst(name: string, self: Entity, origin?: Origin): Entity | undefined {
  const known = found.get(name);
  if (known !== undefined && isPresent(known.entity) && targetnameOf(known.entity) === known.name) return known.entity;
  const entity = findTargets(name, self, origin).find((each) => isPresent(each));
  const ownName = entity === undefined ? "" : targetnameOf(entity);
  const isByName =
    entity !== undefined &&
    !name.includes("*") &&
    !name.startsWith("@") &&
    !name.startsWith("!") &&
    matchesName(name, ownName);
  if (isByName && (known !== undefined || ++foundCount <= MOST_REMEMBERED)) found.set(name, { entity, name: ownName });
  return entity;
}
