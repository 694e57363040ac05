// What the server and a client say about that client's inventory.

import { type BitReader, BitWriter } from "../core/bits";
import { hasMatch } from "../core/patterns";

export const ITEM_CLASS = "ml_item_inventory";
export const MOST_WEIGHT = 100;
/** With the longest texts, these still fit in one message. */
export const MOST_HELD = 50;

/** Set on a player who has had something to be told, whose client then asks once. */
export const HAS_NEWS_VAR = "maplogic_has_items";

export const ACTIONS = ["subscribe", "activate", "drop"] as const;
export type Action = (typeof ACTIONS)[number];

export interface HeldItem {
  handle: number;
  name: string;
  description: string;
  icon: string;
  weight: number;
  canDrop: boolean;
  canActivate: boolean;
  /** Nothing, if there is no limit. */
  activationsLeft?: number;
  secondsToActivate: number;
  secondsLeft?: number;
  /** Whether `secondsLeft` is counting down. */
  isRunning: boolean;
}

const LAST_LETTER = string.format("[%c-%c][%c-%c]*$", 192, 255, 128, 191);

/** Never cuts a UTF-8 letter in two. */
function cut(text: string, mostBytes: number): string {
  return text.length <= mostBytes ? text : string.gsub(string.sub(text, 1, mostBytes), LAST_LETTER, "")[0];
}

const LARGEST = 1e7;
const hundredths = (value: number) => math.floor(math.min(math.max(value, 0), LARGEST) * 100 + 0.5);

export function packInventory(items: HeldItem[]): string {
  const writer = new BitWriter().count(items.length);
  for (const item of items) {
    writer.count(item.handle).text(cut(item.name, 64)).text(cut(item.description, 255)).text(cut(item.icon, 128));
    for (const flag of [item.canDrop, item.canActivate, item.isRunning]) writer.bits(flag ? 1 : 0, 1);
    writer.count(hundredths(item.weight)).count(hundredths(item.secondsToActivate));
    writer.count(item.secondsLeft === undefined ? 0 : hundredths(item.secondsLeft) + 1);
    writer.count(item.activationsLeft === undefined ? 0 : math.min(item.activationsLeft, LARGEST) + 1);
  }
  return writer.finish();
}

export function unpackInventory(reader: BitReader): HeldItem[] {
  const items: HeldItem[] = [];
  for (let left = reader.itemCount(32); left > 0; left--) {
    const [handle, name, description, icon] = [reader.count(), reader.text(), reader.text(), reader.text()];
    const [canDrop, canActivate, isRunning] = [reader.bits(1) === 1, reader.bits(1) === 1, reader.bits(1) === 1];
    const [weight, secondsToActivate, time, uses] = [
      reader.count() / 100,
      reader.count() / 100,
      reader.count(),
      reader.count(),
    ];
    items.push({
      ...{ handle, name, description, icon, canDrop, canActivate, isRunning, weight, secondsToActivate },
      secondsLeft: time === 0 ? undefined : (time - 1) / 100,
      activationsLeft: uses === 0 ? undefined : uses - 1,
    });
  }
  return items;
}

export function packAction(action: Action, handle = 0): string {
  return new BitWriter().count(ACTIONS.indexOf(action)).count(handle).finish();
}

/** The materials that an `item_icon` may mean, best first. Sven's are sprites, whose ports keep their names. */
export function iconCandidates(icon: string): string[] {
  const [path] = string.gsub(icon.toLowerCase().replaceAll("\\", "/"), "^materials/", "");
  if (!hasMatch(path, "^[%w_][%w_/. +-]*$") || path.includes("..")) return [];
  if (path.endsWith(".png") || path.endsWith(".jpg")) return [path];
  const [stem] = string.gsub(path, "%.%a%a%a$", "");
  return [stem, `sprites/${stem}`, `${stem}.png`];
}
