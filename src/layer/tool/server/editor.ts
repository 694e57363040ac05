// One player who uses the tool: what they have chosen, and what they have yet to be told.

import type { Phrase } from "../../../core/phrases";
import { TO_CLIENT } from "../../../net/messages";
import { trySend } from "../../../net/server";
import { CompactWriter } from "../../../storage/compact-writer";
import { History } from "../../edits/history";
import { findSubject, type Subject } from "../../subjects";
import { type EditorState, type ItemId, TOOL_MODE, type Update, UPDATE_END, WATCH_SECONDS } from "../protocol";
import { glanceAt, itemOf } from "./items";

const BYTES_PER_MESSAGE = 2048;
const ITEMS_PER_TICK = 50;
const LONGEST_DETAIL = 400;

/** Past this, what is only of the moment is dropped. */
const MOST_WAITING_BYTES = 4 * BYTES_PER_MESSAGE;

const writer = new CompactWriter(() => undefined);

function lineOf(update: Update): string {
  writer.write(update);
  return writer.take() + UPDATE_END;
}

export class Editor {
  state: EditorState = { step: "place" };
  readonly history = new History();
  /** It has been sent what comes first. */
  isGreeted = false;
  private watchesUntil = -math.huge;
  private waiting = "";
  /** Items that may have changed. They are described only when there is room to send them. */
  private stale: ItemId[] = [];
  private nextStale = 0;
  private readonly isStale = new LuaSet<ItemId>();
  /** By topic: the update that was sent last. */
  private readonly told = new LuaMap<string | ItemId, string>();
  private readonly glances = new LuaMap<ItemId, string>();

  constructor(readonly player: Player) {}

  /** Call when the server has just seen that the player may edit. */
  renew(): void {
    this.watchesUntil = RealTime() + WATCH_SECONDS;
  }

  isWatching(): boolean {
    if (RealTime() > this.watchesUntil) return false;
    const weapon = this.player.GetActiveWeapon();
    return weapon.IsValid() && weapon.GetClass() === "gmod_tool" && this.player.GetInfo("gmod_toolmode") === TOOL_MODE;
  }

  selected(): Subject | undefined {
    return this.state.selected === undefined ? undefined : findSubject(this.state.selected);
  }

  isBehind(): boolean {
    return this.waiting.length > MOST_WAITING_BYTES;
  }

  tell(update: Update): void {
    this.waiting += lineOf(update);
  }

  /** Sends an update unless the last on its topic was the same. */
  tellIfNew(topic: string | ItemId, update: Update): void {
    const line = lineOf(update);
    if (this.told.get(topic) !== line) this.waiting += line;
    this.told.set(topic, line);
  }

  hasBeenTold(topic: string): boolean {
    return this.told.has(topic);
  }

  forget(topic: string): void {
    this.told.delete(topic);
  }

  notify(phrase: Phrase, detail = ""): void {
    if (!this.isBehind()) this.tell(["notice", phrase, string.sub(detail, 1, LONGEST_DETAIL)]);
  }

  tellItem(id: ItemId): void {
    const subject = findSubject(id);
    this.isStale.delete(id);
    if (subject !== undefined) {
      this.tellIfNew(id, ["item", itemOf(subject)]);
      this.glances.set(id, glanceAt(subject));
    } else if (this.told.has(id)) {
      this.tell(["drop", id]);
      this.told.delete(id);
      this.glances.delete(id);
    }
  }

  markStale(id: ItemId): void {
    if (!this.isStale.has(id)) this.stale.push(id);
    this.isStale.add(id);
  }

  markAllStale(): void {
    for (const [id] of this.glances) this.markStale(id);
  }

  /** Marks an item that play has moved or removed. */
  compare(id: ItemId, glance: string): void {
    if (this.glances.get(id) !== glance) this.markStale(id);
  }

  /** Sends at most one message. */
  flush(): void {
    for (
      let looks = 0;
      looks < ITEMS_PER_TICK && this.waiting.length < BYTES_PER_MESSAGE && this.nextStale < this.stale.length;
      looks++
    ) {
      const id = this.stale[this.nextStale++] as ItemId;
      if (this.isStale.has(id)) this.tellItem(id);
    }
    if (this.nextStale > 0 && this.nextStale === this.stale.length) [this.stale, this.nextStale] = [[], 0];
    if (
      this.waiting !== "" &&
      trySend(this.player, TO_CLIENT.logicUpdates, string.sub(this.waiting, 1, BYTES_PER_MESSAGE))
    )
      this.waiting = string.sub(this.waiting, BYTES_PER_MESSAGE + 1);
  }
}
