// The local player's inventory, as the server last told it.

import { BitReader } from "../../core/bits";
import { type Phrase, PHRASES } from "../../core/phrases";
import { askWhenInvited, onMessage, sendRequest } from "../../net/client";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { iconMaterial } from "../../ui/icons";
import { asPlainText, translate } from "../../ui/texts";
import { type Action, type HeldItem, packAction, unpackInventory } from "../protocol";

const STOCK_ICON = "icon16/box.png";
const NOTICE_SECONDS = 3;

let items: HeldItem[] = [];
let receivedAt = 0;
let notice: { phrase: Phrase; at: number } | undefined;

/** The list is replaced, never changed. */
export function heldItems(): HeldItem[] {
  return items;
}

export function currentNotice(): Phrase | undefined {
  return notice !== undefined && RealTime() - notice.at < NOTICE_SECONDS ? notice.phrase : undefined;
}

const less = (seconds: number) => math.max(seconds - math.max(CurTime() - receivedAt, 0), 0);

export function nameOf({ name }: HeldItem): string {
  return name === "" ? translate("maplogic.inventory.item") : asPlainText(name);
}

/** Empty for an item that does not wear out. */
export function timeLeftOf({ secondsLeft, isRunning }: HeldItem): string {
  if (secondsLeft === undefined) return "";
  const seconds = math.ceil(isRunning ? less(secondsLeft) : secondsLeft);
  return string.format("%d:%02d", math.floor(seconds / 60), seconds % 60);
}

export function isReady(item: HeldItem): boolean {
  return item.canActivate && item.activationsLeft !== 0 && less(item.secondsToActivate) === 0;
}

export function iconOf({ icon }: HeldItem): IMaterial {
  return iconMaterial(icon, STOCK_ICON);
}

export function request(action: Action, { handle }: HeldItem): void {
  sendRequest(TO_SERVER.inventory, packAction(action, handle));
}

export function startView(): void {
  onMessage(TO_CLIENT.inventory, (data) => {
    [items, receivedAt] = [unpackInventory(new BitReader(data)), CurTime()];
  });
  onMessage(TO_CLIENT.inventoryNotice, (phrase) => {
    if (phrase in PHRASES) notice = { phrase: phrase as Phrase, at: RealTime() };
  });
  askWhenInvited(TO_SERVER.inventory, packAction("subscribe"));
}
