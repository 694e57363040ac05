// The local player's inventory, as the server last told it.

import { BitReader } from "../../core/bits";
import { type Phrase, PHRASES } from "../../core/phrases";
import { everyTick } from "../../engine/hooks";
import { maySend, onMessage, sendRequest } from "../../net/client";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { asPlainText, translate } from "../../ui/texts";
import { type Action, HAS_NEWS_VAR, type HeldItem, iconCandidates, packAction, unpackInventory } from "../protocol";

const STOCK_ICON = "icon16/box.png";
const NOTICE_SECONDS = 3;

let items: HeldItem[] = [];
let receivedAt = 0;
let hasSubscribed = false;
let notice: { phrase: Phrase; at: number } | undefined;
const icons = new LuaMap<string, IMaterial>();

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

function findIcon(icon: string): IMaterial {
  for (const name of iconCandidates(icon)) {
    const material = Material(name);
    if (!material.IsError()) return material;
  }
  if (icon !== "") print(`[MapLogic] Warning: an item has a stock icon, because you have no "${icon}"`);
  return Material(STOCK_ICON);
}

export function iconOf({ icon }: HeldItem): IMaterial {
  if (!icons.has(icon)) icons.set(icon, findIcon(icon));
  return icons.get(icon) as IMaterial;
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
  everyTick("inventory", () => {
    if (hasSubscribed || !maySend(TO_SERVER.inventory) || !LocalPlayer().GetNW2Bool(HAS_NEWS_VAR, false)) return;
    hasSubscribed = true;
    sendRequest(TO_SERVER.inventory, packAction("subscribe"));
  });
}
