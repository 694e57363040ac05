// Keeps one copy of each item in a campaign. A cleanup, or a map that was forgotten, spawns an item that is elsewhere.

import { onMapSpawned } from "../io/activation";
import { registerCampaignData } from "../io/sections";
import { spawnedEntities } from "../map/identity";
import { putAt } from "./body";
import { destroy } from "./carrying";
import type { Item } from "./item";
import { allItems, holderOf } from "./items";
import { setting } from "./setting";

/** By the origin of each item that has crossed: the issue of its valid passport. */
let issues: Record<string, number | undefined> = {};

export const thisMap = () => game.GetMap().toLowerCase();

function originOf({ entity }: Item): string | undefined {
  const reference = spawnedEntities().get(entity);
  if (reference === undefined) return undefined;
  const { layer_id: layerId, hammer_id: hammerId, map_id: mapId } = reference;
  return `${thisMap()} ${layerId === undefined ? (hammerId === undefined ? `entity ${mapId}` : `hammer ${hammerId}`) : `layer ${layerId}`}`;
}

/** Whether it goes along in a level change. Every player does, in or outside the volume. */
export function crosses(item: Item, isInVolume: (this: void, entity: Entity) => boolean): boolean {
  const [{ state }, holder] = [item, holderOf(item)];
  const isCarried = state.place === "held" && (holder === undefined || holder.IsPlayer() || isInVolume(holder));
  if (state.home === undefined || !(isCarried || (state.place === "dropped" && isInVolume(item.entity)))) return false;
  const origin = originOf(item);
  const issue = origin === undefined ? 0 : (issues[origin] ??= 1);
  state.passport ??= { map: thisMap(), origin, issue, home: state.home };
  return true;
}

/** In another map than its own, it returns to where players arrive, since they may have no way back. */
function admit(item: Item): void {
  const { entity, state } = item;
  const { passport } = state;
  if (passport === undefined) return;
  const isAbroad = passport.map !== thisMap();
  if (isAbroad) entity.AddEFlags(EFL_KEEP_ON_RECREATE_ENTITIES);
  if (state.map === thisMap()) return;
  const entry = setting.entry() ?? entity.GetPos();
  state.map = thisMap();
  state.home = isAbroad ? { position: Vector(entry.x, entry.y, entry.z), angles: passport.home.angles } : passport.home;
  if (state.place === "held") putAt(item, entry);
}

function reconcile(): void {
  const valid = new LuaSet<string>();
  for (const item of allItems()) {
    const { origin, issue } = item.state.passport ?? {};
    if (origin !== undefined && issues[origin] !== issue) destroy(item, true);
    else {
      admit(item);
      if (origin !== undefined) valid.add(origin);
    }
  }
  for (const item of allItems().filter(({ state }) => state.passport === undefined)) {
    const origin = originOf(item) ?? "";
    const issue = issues[origin];
    if (valid.has(origin)) destroy(item, true);
    else if (issue !== undefined) issues[origin] = issue + 1;
  }
}

/** Call after whatever restores a map as it starts. */
export function startPassports(): void {
  registerCampaignData<typeof issues>("passports", {
    save: () => ({ ...issues }),
    restore: (saved) => (issues = saved),
  });
  onMapSpawned(reconcile);
}
