// What the server and a client say about that client's inventory.

import { type BitReader, BitWriter } from "../core/bits";
import { shortened } from "../core/text";

export const ITEM_CLASS = "ml_item_inventory";
export const MOST_WEIGHT = 100;
/** With the longest texts, these still fit in one message. */
export const MOST_HELD = 50;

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

const LARGEST = 1e7;
const hundredths = (value: number) => math.floor(math.min(math.max(value, 0), LARGEST) * 100 + 0.5);

export function packInventory(items: HeldItem[]): string {
  const writer = new BitWriter().count(items.length);
  for (const item of items) {
    writer
      .count(item.handle)
      .text(shortened(item.name, 64))
      .text(shortened(item.description, 255))
      .text(shortened(item.icon, 128));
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
