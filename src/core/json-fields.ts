// Takes apart JSON that a person has written. Each mistake is raised with its place.

import { didYouMean, nearestName, quote } from "./messages";
import type { Outline } from "./outline";

export interface Mistake {
  offset: number;
  message: string;
}

type Kind = "string" | "number" | "boolean" | "list" | "object";

const KIND_NAMES = {
  string: "text in quotes",
  number: "a number",
  boolean: "true or false",
  list: "a list",
  object: "an object",
};

/** A value, and where it stands. */
export class JsonNode {
  constructor(
    private readonly outline: Outline,
    readonly value: unknown,
    readonly name: string,
    readonly offset: number,
  ) {}

  /** `problem` continues a sentence whose subject is the value. */
  fail(problem: string): never {
    const mistake: Mistake = { offset: this.offset, message: `${this.name} ${problem}` };
    error(mistake as unknown as string, 0);
  }

  is(kind: Kind): boolean {
    return (this.outline.kindOf(this.value) ?? type(this.value)) === kind;
  }

  private require(kind: Kind): unknown {
    return this.is(kind) ? this.value : this.fail(`must be ${KIND_NAMES[kind]}`);
  }

  text(): string {
    return this.require("string") as string;
  }

  boolean(): boolean {
    return this.require("boolean") as boolean;
  }

  number(lowest: number, highest: number): number {
    const value = this.require("number") as number;
    return value >= lowest && value <= highest ? value : this.fail(`must be from ${lowest} to ${highest}`);
  }

  integer(lowest: number, highest: number): number {
    const value = this.number(lowest, highest);
    return value % 1 === 0 ? value : this.fail("must be a whole number");
  }

  private children(kind: Kind, most: number, nameOf: (this: void, member: string | number) => string): JsonNode[] {
    const container = this.require(kind) as LuaTable<string | number, unknown>;
    const members = this.outline.membersOf(container);
    if (members.length > most) this.fail(`has more than ${most} members`);
    return members.map(
      (member) =>
        new JsonNode(this.outline, container.get(member), nameOf(member), this.outline.offsetOf(container, member)),
    );
  }

  items(most: number, itemName: string): JsonNode[] {
    return this.children("list", most, () => itemName);
  }

  /** The members of an object, under their own names. */
  members(most: number): JsonNode[] {
    return this.children("object", most, (name) => tostring(name));
  }

  /** The members of an object that may have only these, in any letter case. One that is null counts as left out. */
  fields<Name extends string>(names: readonly Name[]): Partial<Record<Name, JsonNode>> {
    const fields: Partial<Record<Name, JsonNode>> = {};
    for (const member of this.members(math.huge)) {
      const name = member.name.toLowerCase() as Name;
      const at = new JsonNode(this.outline, undefined, quote(member.name), member.offset);
      if (!names.includes(name)) at.fail(`is no field of ${this.name}${didYouMean(nearestName(name, names))}`);
      if (fields[name] !== undefined) at.fail("is given twice");
      if (member.value !== undefined) fields[name] = member;
    }
    return fields;
  }
}

/** Runs work on nodes, and gives the mistake that stopped it. */
export function mistakeIn(work: (this: void) => unknown): Mistake | undefined {
  const [ok, failure] = pcall(work);
  if (ok) return undefined;
  return type(failure) === "table" ? (failure as unknown as Mistake) : error(failure, 0);
}
