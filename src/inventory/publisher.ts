// Tells each player of their own inventory, whenever it changes.

import type { Phrase } from "../core/phrases";
import { isPresent } from "../engine/entities";
import { invite } from "../net/invitations";
import { TO_CLIENT, TO_SERVER } from "../net/messages";
import { trySend } from "../net/server";
import type { Item } from "./item";
import { type HeldItem, packInventory } from "./protocol";

const handles = setmetatable(new LuaMap<Item, number>(), { __mode: "k" });
const revisions = setmetatable(new LuaMap<Item, number>(), { __mode: "k" });
let lastNumber = 0;

/** For each player whose client has asked: the revisions of the items that it has. */
const subscribers = setmetatable(new LuaMap<Player, string>(), { __mode: "k" });
const notices = setmetatable(new LuaMap<Player, Phrase>(), { __mode: "k" });

export function noteChanged(item: Item): void {
  revisions.set(item, ++lastNumber);
}

/** An entity index would not do, since it is soon another entity's. */
export function handleOf(item: Item): number {
  if (!handles.has(item)) handles.set(item, ++lastNumber);
  return handles.get(item) as number;
}

function describe(item: Item): HeldItem {
  const { keys, state } = item;
  const waitingTime = keys.holder_timelimit > 0 ? keys.holder_timelimit : undefined;
  return {
    ...{ handle: handleOf(item), description: keys.description, icon: keys.item_icon, weight: keys.weight },
    name: keys.display_name === "" ? keys.item_name : keys.display_name,
    ...{ canDrop: keys.holder_can_drop, canActivate: keys.holder_can_activate },
    activationsLeft: keys.activate_limit > 0 ? math.max(keys.activate_limit - state.activations, 0) : undefined,
    secondsToActivate: state.secondsToActivate,
    secondsLeft: state.secondsLeft ?? waitingTime,
    isRunning: state.secondsLeft !== undefined,
  };
}

export function subscribe(subscriber: Player): void {
  subscribers.set(subscriber, "unknown");
}

export function tellPlayer(subject: Entity, notice: Phrase): void {
  if (!subject.IsPlayer()) return;
  invite(subject, TO_SERVER.inventory);
  notices.set(subject, notice);
}

export function hasAudience(): boolean {
  return next(subscribers)[0] !== undefined;
}

export function publish(byHolder: LuaMap<Entity, Item[]>): void {
  for (const [holder] of byHolder) if (holder.IsPlayer()) invite(holder, TO_SERVER.inventory);
  for (const [subscriber, known] of subscribers) {
    if (!isPresent(subscriber)) {
      subscribers.delete(subscriber);
      continue;
    }
    const [items, notice] = [byHolder.get(subscriber) ?? [], notices.get(subscriber)];
    const current = items.map((item) => revisions.get(item) ?? 0).join();
    if (
      current !== known &&
      trySend(subscriber, TO_CLIENT.inventory, packInventory(items.map((item) => describe(item))))
    )
      subscribers.set(subscriber, current);
    if (notice !== undefined && trySend(subscriber, TO_CLIENT.inventoryNotice, notice)) notices.delete(subscriber);
  }
}
