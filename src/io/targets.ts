// Turns the target of a connection or a key into entities.

import { isPresent } from "../engine/entities";
import { findByName, scanForName } from "./name-search";

const BANG = string.byte("!");
const AT = string.byte("@");
const STAR = string.byte("*");

/** How closely `!picker` must face an entity that it does not hit: the cosine that Source uses. */
const PICKER_FACING = 0.95;

/** Gives the members of the group of an id, or nothing if there is no such group. */
type GroupFinder = (this: void, id: string) => Entity[] | undefined;

let findGroup: GroupFinder | undefined;

export function setGroupFinder(finder: GroupFinder): void {
  findGroup = finder;
}

function firstPlayer(): Player | undefined {
  const entity = Entity(1);
  return entity.IsValid() && entity.IsPlayer() ? entity : undefined;
}

function playerInSightOf(viewer: Entity | undefined): Entity | undefined {
  if (!isPresent(viewer)) return firstPlayer();
  const place = viewer.GetPos();
  return player.GetAll().find((candidate) => candidate.Alive() && candidate.TestPVS(place));
}

function pickedEntity(): Entity | undefined {
  const picker = firstPlayer();
  if (picker === undefined) return undefined;
  const hit = picker.GetEyeTrace().Entity;
  if (hit.IsValid()) return hit;

  const origin = picker.WorldSpaceCenter();
  const facing = picker.EyeAngles().Forward();
  let best: Entity | undefined;
  let bestFacing = PICKER_FACING;
  for (const candidate of ents.GetAll()) {
    if (candidate.EntIndex() > 0) {
      const direction = candidate.WorldSpaceCenter();
      direction.Sub(origin);
      direction.Normalize();
      const cosine = direction.Dot(facing);
      if (cosine > bestFacing) {
        best = candidate;
        bestFacing = cosine;
      }
    }
  }
  return best;
}

function findSpecial(name: string, activator?: Entity, caller?: Entity, searcher?: Entity): Entity[] {
  if (name === "!players") return player.GetAll();
  let found: Entity | undefined;
  if (name === "!self") found = searcher;
  else if (name === "!activator") found = activator;
  else if (name === "!caller") found = caller;
  else if (name === "!player") found = firstPlayer();
  else if (name === "!pvsplayer") found = playerInSightOf(searcher ?? activator);
  else if (name === "!picker") found = pickedEntity();
  return found === undefined ? [] : [found];
}

/** Whether `findNamed` leaves a target to `findByName` alone. */
export function isBareName(target: string): boolean {
  const first = string.byte(target) as number | undefined;
  return first !== undefined && first !== BANG && first !== AT && first !== STAR;
}

/** The entities of a name, present or not. `searcher` is what `!self` means. */
export function findNamed(name: string, activator?: Entity, caller?: Entity, searcher?: Entity): Entity[] {
  const first = string.byte(name) as number | undefined;
  if (first === undefined) return [];
  if (first === BANG) return findSpecial(name.toLowerCase(), activator, caller, searcher);
  // Maps with instances have names that start so too.
  if (first === AT) return findGroup?.(string.sub(name, 2)) ?? findByName(name);
  // The engine's matcher lets a lone star through to unnamed entities, which an output never reaches.
  return first === STAR ? scanForName(name) : findByName(name);
}

/** What an event's target means when no entity has it for a name. */
export function findByClassFallback(target: string): Entity[] {
  return target === "" || string.byte(target) === BANG ? [] : ents.FindByClass(target.toLowerCase());
}
