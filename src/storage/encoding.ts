// Plain data as JSON, without loss. What JSON cannot say becomes an object with one member whose name starts with `$`.

import { DEEPEST_JSON, type Outcome, readJson } from "../core/json-reader";
import { textLiteral } from "../core/json-text";
import { hasMatch } from "../core/patterns";
import { decodeStored } from "../core/text";

type Table = LuaTable<AnyNotNil, unknown>;

/** A `$pairs` takes three levels of JSON for one of data. */
export const DEEPEST_DATA = math.floor(DEEPEST_JSON / 3) - 1;
const LONGEST_INLINE = 110;

function numberLiteral(value: number): string {
  if (value !== value) return '{"$number": "nan"}';
  if (math.abs(value) === math.huge) return `{"$number": "${value > 0 ? "inf" : "-inf"}"}`;
  const short = string.format("%.15g", value);
  return tonumber(short) === value ? short : string.format("%.17g", value);
}

/** One line if that is short, and otherwise a line for each item, which reads well in a diff. */
function bracket(opener: string, items: string[], closer: string): string {
  const inline = table.concat(items, ", ");
  if (inline.length <= LONGEST_INLINE && !hasMatch(inline, "\n")) return opener + inline + closer;
  return `${opener}\n  ${string.gsub(table.concat(items, ",\n"), "\n", "\n  ")[0]}\n${closer}`;
}

const tagged = (tag: string, items: string[]) => `{"$${tag}": ${bracket("[", items, "]")}}`;
const taggedNumbers = (tag: string, numbers: number[]) =>
  tagged(
    tag,
    numbers.map((each) => numberLiteral(each)),
  );

function tableLiteral(members: Table, depth: number): string {
  if (depth > DEEPEST_DATA) error(`it has a cycle, or is nested more than ${DEEPEST_DATA} deep`, 0);
  const keys: AnyNotNil[] = [];
  for (const [key] of members) keys.push(key);
  const member = (key: AnyNotNil) => literal(members.get(key), depth + 1);
  if (keys.every((_, index) => members.get(index + 1) !== undefined)) {
    return bracket(
      "[",
      keys.map((_, index) => member(index + 1)),
      "]",
    );
  }
  const hasPlainNames = keys.every((key) => typeof key === "string" && !key.startsWith("$"));
  const items = keys.map((key) =>
    hasPlainNames ? `${textLiteral(key as string)}: ${member(key)}` : `[${literal(key, depth + 1)}, ${member(key)}]`,
  );
  table.sort(items);
  return hasPlainNames ? bracket("{", items, "}") : tagged("pairs", items);
}

export function leafLiteral(value: unknown): string {
  if (typeof value === "string") return textLiteral(value);
  if (typeof value === "number") return numberLiteral(value);
  if (typeof value === "boolean") return tostring(value);
  if (isvector(value)) return taggedNumbers("vector", [value.x, value.y, value.z]);
  if (isangle(value)) return taggedNumbers("angle", [value.p, value.y, value.r]);
  if (IsColor(value)) return taggedNumbers("color", [value.r, value.g, value.b, value.a]);
  return error(`it holds a ${type(value)}`, 0);
}

function literal(value: unknown, depth: number): string {
  return type(value) === "table" && !IsColor(value) ? tableLiteral(value as Table, depth) : leafLiteral(value);
}

/** The same data always gives the same text. */
export function encode(value: unknown): Outcome<string> {
  const [ok, result] = pcall(literal, value, 1);
  return ok ? { value: result } : { problem: result };
}

const SPECIAL_NUMBERS: Record<string, number> = { nan: NaN, inf: math.huge, "-inf": -math.huge };

function numbersIn(list: unknown, count: number): [number, number, number, number] {
  const isRight =
    type(list) === "table" && (list as unknown[]).filter((each) => typeof each === "number").length === count;
  return isRight ? (list as [number, number, number, number]) : error(`expected ${count} numbers`, 0);
}

const REVIVERS: Record<string, (this: void, content: unknown) => unknown> = {
  $number: (name) => SPECIAL_NUMBERS[name as string] ?? error("expected nan, inf or -inf", 0),
  $vector: (list) => {
    const [x, y, z] = numbersIn(list, 3);
    return Vector(x, y, z);
  },
  $angle: (list) => {
    const [pitch, yaw, roll] = numbersIn(list, 3);
    return Angle(pitch, yaw, roll);
  },
  $color: (list) => Color(...numbersIn(list, 4)),
  $pairs: (list) => {
    const members: Table = new LuaTable();
    for (const [key, member] of list as [AnyNotNil, unknown][]) members.set(key, member);
    return members;
  },
};

function revive(value: unknown): unknown {
  if (type(value) !== "table") return value;
  const members = value as Table;
  for (const [key, member] of members) members.set(key, revive(member));
  const [tag] = next(members);
  const reviver = typeof tag === "string" ? REVIVERS[tag] : undefined;
  return reviver === undefined ? members : reviver(members.get(tag as string));
}

export function decode(bytes: string): Outcome<unknown> {
  const { value, problem } = readJson(decodeStored(bytes));
  if (problem !== undefined) return { problem };
  const [ok, result] = pcall(revive, value);
  return ok ? { value: result } : { problem: result };
}
