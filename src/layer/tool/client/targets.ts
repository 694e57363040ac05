// Which items a connection reaches, as far as a client can tell: it is never told the names of live entities.

import { matchesName } from "../../../core/names";
import type { Item } from "../protocol";
import { fromItems, view } from "./view";

/** Items by a text in lower case. */
class Index {
  private readonly groups = new LuaMap<string, Item[]>();
  private readonly wildcards = new LuaMap<string, Item[]>();

  add(text: string, item: Item): void {
    const group = this.groups.get(text);
    if (group === undefined) this.groups.set(text, [item]);
    else group.push(item);
  }

  find(pattern: string): Item[] {
    if (!pattern.includes("*")) return this.groups.get(pattern) ?? [];
    const known = this.wildcards.get(pattern);
    if (known !== undefined) return known;
    const found: Item[] = [];
    for (const [text, group] of this.groups) {
      if (matchesName(pattern, text)) for (const item of group) found.push(item);
    }
    this.wildcards.set(pattern, found);
    return found;
  }
}

export function isInMap({ presence }: Item): boolean {
  return presence === "here" || presence === "gone";
}

export class Targets {
  private readonly names = new Index();
  private readonly classes = new Index();

  constructor() {
    for (const [, item] of view.items) {
      if (isInMap(item)) {
        if (item.name !== "") this.names.add(item.name.toLowerCase(), item);
        this.classes.add(item.class.toLowerCase(), item);
      }
    }
  }

  /** A class counts only when no entity has the name, as in the game. */
  find(target: string, caller: Item): Item[] {
    const pattern = target.toLowerCase();
    if (pattern === "!self" || pattern === "!caller") return [caller];
    if (pattern.startsWith("!")) return [];
    const named = this.names.find(pattern);
    return named.length > 0 ? named : this.classes.find(pattern);
  }
}

export const currentTargets = fromItems(() => new Targets());
