import { findSpan } from "./patterns";

interface Container {
  start: number;
  isList: boolean;
  members: LuaMap<string | number, number>;
}

/** Where the parts of a JSON text stand, for messages about a file that a person has written. */
export class Outline {
  hasComments = false;
  /** Names that an object has twice. The last value counts. */
  readonly repeats: { name: string; offset: number }[] = [];
  private readonly containers = new LuaMap<object, Container>();
  private lineStarts: number[] | undefined;

  constructor(private readonly source: string) {}

  /** Returns where to note the offsets of its members. */
  add(container: object, start: number, isList: boolean): LuaMap<string | number, number> {
    const members = new LuaMap<string | number, number>();
    this.containers.set(container, { start, isList, members });
    return members;
  }

  /** Lua cannot tell an empty list from an empty object. */
  kindOf(value: unknown): "list" | "object" | undefined {
    const container = type(value) === "table" ? this.containers.get(value as object) : undefined;
    if (container === undefined) return undefined;
    return container.isList ? "list" : "object";
  }

  /** The names or positions of a container's members, in the order of the text, those that are null too. */
  membersOf(container: object): (string | number)[] {
    const members = this.containers.get(container)?.members ?? new LuaMap<string | number, number>();
    const names: (string | number)[] = [];
    for (const [name] of members) names.push(name);
    table.sort(names, (a, b) => (members.get(a) as number) < (members.get(b) as number));
    return names;
  }

  /** Where a member starts, or else its container. A list counts from 1. */
  offsetOf(container: object, member: string | number = 0): number {
    const found = this.containers.get(container);
    return found?.members.get(member) ?? found?.start ?? 1;
  }

  private starts(): number[] {
    if (this.lineStarts !== undefined) return this.lineStarts;
    const lineEnd = findSpan(this.source, "\n", 1, true)[0] === undefined ? "\r()" : "\n()";
    this.lineStarts = [1];
    for (const [start] of string.gmatch(this.source, lineEnd)) this.lineStarts.push(start as unknown as number);
    return this.lineStarts;
  }

  lineAt(offset: number): number {
    const starts = this.starts();
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = math.ceil((low + high) / 2);
      if ((starts[middle - 1] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Columns count letters, as an editor does. */
  describe(offset: number): string {
    const line = this.lineAt(offset);
    const before = string.sub(this.source, this.starts()[line - 1] as number, offset - 1);
    const [, continuations] = string.gsub(before, `[${string.char(0x80)}-${string.char(0xbf)}]`, "");
    return `line ${line}, column ${before.length - continuations + 1}`;
  }
}
