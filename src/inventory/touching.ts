// Finds who touches a lying item. It looks for itself, in the order of entity indexes, so one of two gets it.

import { isPresent } from "../engine/entities";
import { awaitedPlayers } from "../io/sections";
import { type Box, boxOf } from "../map/boxes";
import { HOLLOW, reachOf } from "./body";
import { canHold, collect } from "./carrying";
import { invitesNpcs, isMeantFor } from "./conditions";
import type { Item } from "./item";
import { allItems, isLying } from "./items";
import { setting } from "./setting";

/** As far as the engine's own +use reaches. */
const USE_RANGE = 80;
const USE_CONE = 0.8;

let standing: { tick: number; players: [Player, Box][] } = { tick: -1, players: [] };

/** A spectator may count as alive. One who is still to be put in place after a level change is not there yet. */
function isStanding(each: Player): boolean {
  return canHold(each) && setting.isSettled(each) && each.GetObserverMode() === 0;
}

export function standingPlayers(): [Player, Box][] {
  if (standing.tick !== engine.TickCount()) {
    const present = player.GetAll().filter((each) => isStanding(each));
    standing = { tick: engine.TickCount(), players: present.map((each) => [each, boxOf(each)]) };
  }
  return standing.players;
}

function touchersOf(item: Item): Entity[] {
  const at = item.entity.GetPos();
  const { mins, maxs } = reachOf(item);
  const { x, y, z } = at;
  const isInReach = ({ mins: low, maxs: high }: Box) =>
    low.x <= x + maxs.x &&
    high.x >= x + mins.x &&
    low.y <= y + maxs.y &&
    high.y >= y + mins.y &&
    low.z <= z + maxs.z &&
    high.z >= z + mins.z;
  const touchers: Entity[] = [];
  for (const [each, box] of standingPlayers()) if (isInReach(box)) touchers.push(each);
  if (!invitesNpcs(item)) return touchers;
  const npcs = ents
    .FindInBox(Vector(x + mins.x, y + mins.y, z + mins.z), Vector(x + maxs.x, y + maxs.y, z + maxs.z))
    .filter((each) => !each.IsPlayer() && canHold(each) && isInReach(boxOf(each)) && isMeantFor(item, each));
  table.sort(npcs, (a, b) => a.EntIndex() < b.EntIndex());
  return touchers.concat(npcs);
}

/** A refusal is told once for each touch. */
export function feelTouches(item: Item): void {
  if (item.flags.use_only || item.keys.solid === HOLLOW) return;
  const [state, touchers] = [item.state, touchersOf(item)];
  if (touchers.length === 0 && state.touchers.length === 0) return;
  state.touchers = state.touchers.filter(
    (each) => touchers.includes(each.entity) || awaitedPlayers.get(each)?.has("entity") === true,
  );
  for (const entity of touchers) {
    const known = state.touchers.find((each) => each.entity === entity);
    if (known === undefined) state.touchers.push({ entity });
    if (known?.isBarred !== true) collect(item, entity, known !== undefined);
    if (!isLying(item) || !isPresent(item.entity)) return;
  }
}

const lastPressed = setmetatable(new LuaMap<Item, string>(), { __mode: "k" });

const isTakenByHand = ({ flags, keys }: Item) => !flags.touch_only && keys.solid !== HOLLOW;

/** The engine and `reachThroughWalls` may both report one press. */
export function takeByHand(item: Item, user: Player): void {
  const press = `${user.EntIndex()} ${engine.TickCount()}`;
  if (!isTakenByHand(item) || !isStanding(user)) return;
  if (item.flags.through_walls && lastPressed.get(item) === press) return;
  lastPressed.set(item, press);
  collect(item, user);
}

export function reachThroughWalls(user: Player): void {
  const isAimedAt = ({ entity }: Item) => {
    const way = entity.WorldSpaceCenter();
    way.Sub(user.EyePos());
    const distance = math.sqrt(way.Dot(way));
    return distance <= USE_RANGE && way.Dot(user.EyeAngles().Forward()) >= distance * USE_CONE;
  };
  const item = allItems().find(
    (each) => each.flags.through_walls && isTakenByHand(each) && isLying(each) && isAimedAt(each),
  );
  if (item !== undefined) takeByHand(item, user);
}
