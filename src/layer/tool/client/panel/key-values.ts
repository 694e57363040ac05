import type { ItemId } from "../../protocol";
import { isSettled } from "../link";
import { itemOf, type Keys, view } from "../view";
import type { Feedback } from "./feedback";

export const NAME_KEY = "targetname";

/**
 * One entity's keys, by lower-case name. A value that has been sent stands in for the server's until the server has
 * answered, so that a second edit builds on the first, and a refused one falls back by itself.
 */
export class KeyValues {
  private told: Keys | undefined;
  private rows = new LuaMap<string, Keys["rows"][number]>();
  private readonly sent = new LuaMap<string, string>();

  constructor(readonly id: ItemId) {}

  refresh(): void {
    if (isSettled()) for (const [key] of this.sent) this.sent.delete(key);
    const { keys } = view;
    if (keys === this.told || keys?.id !== this.id) return;
    [this.told, this.rows] = [keys, new LuaMap()];
    for (const row of keys.rows) this.rows.set(row[0], row);
  }

  /** Nothing if the entity lacks the key. */
  get(key: string): string | undefined {
    return this.sent.get(key) ?? (key === NAME_KEY ? itemOf(this.id)?.name : this.rows.get(key)?.[1]);
  }

  isChanged(key: string): boolean {
    return this.rows.get(key)?.[2] === true;
  }

  /** `spelling` is the key in any letter case. */
  set(spelling: string, value: string, was: string | undefined, feedback: Feedback): void {
    const [{ id }, key] = [this, spelling.toLowerCase()];
    this.sent.set(key, value);
    feedback.send(
      key === NAME_KEY
        ? { do: "rename", id, name: value, was: was ?? "" }
        : { do: "set", id, key: spelling, value, was },
    );
  }

  reset(key: string, feedback: Feedback): void {
    feedback.send({ do: "set", id: this.id, key, was: this.get(key) });
  }
}
