// HOCON, as far as configuration files use it: merging, concatenation and substitutions, without includes.

import { quote } from "../messages";
import { DEEPEST_HOCON, failAt, type Field, type Piece, readFields } from "./syntax";

/** Substitutions can double a value at each step. */
const MOST_WORK = 200000;
const LONGEST_TEXT = 65536;

/** Numbers and truth values are text too, until something asks for one. An object's members are worked out on demand. */
export type Value = { offset: number } & (
  { kind: "text"; text: string } | { kind: "list"; items: Value[] } | { kind: "object"; fields: Field[] }
);

type HoconObject = Value & { kind: "object" };

export interface Member {
  name: string;
  offset: number;
}

/** Its methods raise a `Mistake`. */
export class Hocon {
  readonly root: HoconObject;
  private readonly groups = new LuaMap<Field[], LuaMap<string, Field[]>>();
  private readonly members = new LuaMap<Field[], Member[]>();
  private readonly resolved = new LuaMap<Field[], { value?: Value }>();
  private work = 0;

  constructor(source: string) {
    this.root = { kind: "object", offset: 1, fields: readFields(source) };
  }

  private spend(amount: number, offset: number): void {
    this.work += amount;
    if (this.work > MOST_WORK) failAt(offset, `the file comes to more than ${MOST_WORK} values`);
  }

  private byName({ fields, offset }: HoconObject): LuaMap<string, Field[]> {
    const known = this.groups.get(fields);
    if (known !== undefined) return known;
    this.spend(fields.length, offset);
    const groups = new LuaMap<string, Field[]>();
    for (const field of fields) {
      const group = groups.get(field.path[0] as string) ?? [];
      groups.set(field.path[0] as string, group);
      group.push(field);
    }
    this.groups.set(fields, groups);
    return groups;
  }

  /** In the order in which each first stands. */
  membersOf(object: HoconObject): Member[] {
    const known = this.members.get(object.fields);
    if (known !== undefined) return known;
    const groups = this.byName(object);
    const members: Member[] = [];
    const seen = new LuaSet<string>();
    for (const { path } of object.fields) {
      const name = path[0] as string;
      if (!seen.has(name)) members.push({ name, offset: groups.get(name)?.[0]?.offset ?? object.offset });
      seen.add(name);
    }
    this.members.set(object.fields, members);
    return members;
  }

  /** A later value replaces an earlier one, except that objects merge. `trail` holds the members that wait for this one. */
  get(object: HoconObject, name: string, trail: Field[][] = []): Value | undefined {
    const group = this.byName(object).get(name);
    if (group === undefined || this.resolved.has(group)) return group && this.resolved.get(group)?.value;
    const { offset: start } = group[0] as Field;
    if (trail.includes(group)) failAt(start, `${quote(name)} depends on itself`);
    if (trail.length >= DEEPEST_HOCON) failAt(start, `substitutions are nested more than ${DEEPEST_HOCON} deep`);
    let run: Value[] = [];
    for (const { path, offset, value } of group) {
      const next: Value | undefined =
        path.length > 1
          ? { kind: "object", offset, fields: [{ path: path.slice(1), offset, value }] }
          : this.evaluate(value, [...trail, group]);
      if (next?.kind === "object" && run[0]?.kind === "object") run.push(next);
      else if (next !== undefined) run = [next];
    }
    this.resolved.set(group, { value: this.joined(run) });
    return this.resolved.get(group)?.value;
  }

  private substitute(
    { path, isOptional, offset }: Piece & { kind: "substitution" },
    trail: Field[][],
  ): Value | undefined {
    let found: Value | undefined = this.root;
    for (const name of path) found = found?.kind === "object" ? this.get(found, name, trail) : undefined;
    return found ?? (isOptional ? undefined : failAt(offset, `nothing in the file is called ${quote(path.join("."))}`));
  }

  private evaluate(pieces: Piece[], trail: Field[][]): Value | undefined {
    const values = pieces.flatMap((piece): Value[] => {
      const { offset } = piece;
      this.spend(1, offset);
      if (piece.kind === "space") return [{ kind: "text", offset: -offset, text: piece.text }];
      if (piece.kind === "list")
        return [{ kind: "list", offset, items: piece.items.flatMap((item) => this.evaluate(item, trail) ?? []) }];
      const value = piece.kind === "substitution" ? this.substitute(piece, trail) : piece;
      return value === undefined ? [] : [value];
    });
    // Spaces, marked by a negative offset, count only within text.
    const isText = values.some(({ kind, offset }) => kind === "text" && offset > 0);
    return this.joined(isText ? values : values.filter(({ offset }) => offset > 0));
  }

  private joined(values: Value[]): Value | undefined {
    const [first] = values;
    if (first === undefined || values.length === 1) return first;
    const offset = math.abs(first.offset);
    if (values.some(({ kind }) => kind !== first.kind))
      failAt(offset, "text, lists and objects cannot be joined; is a comma missing?");
    const parts = values.map((each): string | unknown[] =>
      each.kind === "text" ? each.text : each.kind === "list" ? each.items : each.fields,
    );
    const size = parts.reduce((sum, part) => sum + (typeof part === "string" ? part.length : part.length), 0);
    if (first.kind === "text") {
      if (size > LONGEST_TEXT) failAt(offset, `this text comes to more than ${LONGEST_TEXT} bytes`);
      this.spend(size / 64, offset);
      return { kind: "text", offset, text: parts.join("") };
    }
    this.spend(size, offset);
    const all = (parts as unknown[][]).flatMap((part) => part);
    return first.kind === "list"
      ? { kind: "list", offset, items: all as Value[] }
      : { kind: "object", offset, fields: all as Field[] };
  }
}
