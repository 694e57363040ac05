// `maplogic.inventory`.

import { activate, collect, drop, type Refusal, sendHome } from "../inventory/carrying";
import type { Item } from "../inventory/item";
import { holderOf, itemOf, itemsHeldBy } from "../inventory/items";

type Answer = LuaMultiReturn<[boolean, string?]>;

/** An item that is held may be given by its `item_name`. */
function action(call: string, act: (this: void, item: Item, holder: Entity) => Refusal) {
  return (holder: unknown, given: unknown): Answer => {
    if (!isentity(holder) || !(isentity(given) || typeof given === "string"))
      error(`maplogic.inventory.${call} needs a player and an item`, 2);
    const isNamed = ({ keys }: Item) =>
      typeof given === "string" && keys.item_name.toLowerCase() === given.toLowerCase();
    const item = itemOf(given) ?? itemsHeldBy(holder).find((each) => isNamed(each));
    const refusal = item === undefined ? "there is no such item" : act(item, holder);
    if (refusal === undefined) return $multi(true);
    return $multi(false, refusal);
  };
}

/** @noSelf */
interface InventoryApi {
  of(holder: unknown): Entity[];
  holder_of(item: unknown): Entity | undefined;
  send_home(item: unknown): boolean;
  collect(holder: unknown, item: unknown): Answer;
  activate(holder: unknown, item: unknown): Answer;
  drop(holder: unknown, item: unknown): Answer;
}

export const inventoryApi: InventoryApi = {
  of: (holder) =>
    isentity(holder)
      ? itemsHeldBy(holder).map(({ entity }) => entity)
      : error("maplogic.inventory.of needs a player", 2),
  holder_of: (given) => {
    const item = itemOf(given);
    return item && holderOf(item);
  },
  send_home: (given) => {
    const item = itemOf(given);
    if (item !== undefined) sendHome(item);
    return item !== undefined;
  },
  collect: action("collect", (item, holder) => collect(item, holder)),
  activate: action("activate", activate),
  drop: action("drop", drop),
};
