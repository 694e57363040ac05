// The map's items, and who holds which. An item's own state says where it is, so it cannot be in two places.

import { isPresent } from "../engine/entities";
import { instances } from "../io/instances";
import type { Item } from "./item";
import { ITEM_CLASS } from "./protocol";

let items: Item[] = [];

export function enrol(item: Item): void {
  if (!items.includes(item)) items = [...items, item];
}

export function strike(item: Item): void {
  items = items.filter((other) => other !== item);
}

/** Some may be waiting to be deleted. The list never changes, so play may go on while it is walked. */
export function enrolledItems(): readonly Item[] {
  return items;
}

export function allItems(): Item[] {
  return items.filter(({ entity }) => isPresent(entity));
}

export function itemOf(entity: unknown): Item | undefined {
  const isItem = isentity(entity) && isPresent(entity) && entity.GetClass() === ITEM_CLASS;
  return isItem ? (instances.get(entity) as Item | undefined) : undefined;
}

/** Nothing while its holder has yet to arrive from another map. */
export function holderOf({ entity, state: { place, holder } }: Item): Entity | undefined {
  return place === "held" && isPresent(holder) && isPresent(entity) ? holder : undefined;
}

const byOrder = (a: Item, b: Item) => a.state.order < b.state.order;

/** In the order of their collection. */
export function itemsHeldBy(holder: Entity): Item[] {
  const held = items.filter((item) => item.state.holder === holder && holderOf(item) !== undefined);
  table.sort(held, byOrder);
  return held;
}

export function itemsByHolder(): LuaMap<Entity, Item[]> {
  const byHolder = new LuaMap<Entity, Item[]>();
  for (const item of items) {
    const holder = holderOf(item);
    if (holder !== undefined && !byHolder.has(holder)) byHolder.set(holder, itemsHeldBy(holder));
  }
  return byHolder;
}

export function isLying({ state: { place } }: Item): boolean {
  return place === "home" || place === "dropped";
}
