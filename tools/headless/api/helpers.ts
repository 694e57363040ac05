// What the game adds to Lua's library, as far as scripts commonly use it.

import { clamp } from "../../../src/core/numbers";
import { isSequence } from "../base/json";
import { asList, asNumber, asTable, asText } from "../lua/arguments";
import { callMethod, isTruthy, type Library, metaField, type Table, typeName } from "../lua/objects";
import { ENUMS } from "../enums";
import type { World } from "../world";

export function isValid(value: unknown): boolean {
  return isTruthy(value) && (value as Library).IsValid !== undefined && isTruthy(callMethod(value, "IsValid")[0]);
}

export function isEntity(value: unknown): boolean {
  return metaField(value, "MetaID") === ENUMS.TYPE_ENTITY;
}

/** Copies tables deeply, with their metatables. Vectors and entities are shared. */
export function deepCopy<Value>(value: Value, copies = new LuaMap<AnyNotNil, Table>()): Value {
  if (type(value) !== "table") return value;
  const known = copies.get(value as Table);
  if (known !== undefined) return known as Value;
  const copy: Table = new LuaTable();
  copies.set(value as Table, copy);
  for (const [key, member] of value as Table) copy.set(key, deepCopy(member, copies));
  debug.setmetatable(copy, debug.getmetatable(value) as never);
  return copy as Value;
}

export function merge(target: Table, source: Table): Table {
  for (const [key, value] of source) {
    const existing = target.get(key);
    target.set(
      key,
      type(value) === "table" && type(existing) === "table" ? merge(existing as Table, value as Table) : value,
    );
  }
  return target;
}

export function keysOf(value: unknown): AnyNotNil[] {
  const keys: AnyNotNil[] = [];
  for (const [key] of asTable(value)) keys.push(key);
  return keys;
}

function sortedKeysOf(value: unknown): AnyNotNil[] {
  const keys = keysOf(value);
  table.sort(keys, (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : tostring(a) < tostring(b)));
  return keys;
}

function keyOf(list: unknown, value: unknown): AnyNotNil | undefined {
  return keysOf(list).find((key) => asTable(list).get(key) === value);
}

function explode(separator: unknown, text: unknown, isPattern?: unknown): string[] {
  if (isPattern !== true) return asText(text).split(asText(separator));
  return string.gsub(asText(text), asText(separator), "\0")[0].split("\0");
}

const escapePattern = (text: string) => string.gsub(text, "%p", "%%%0")[0];

const TABLE_HELPERS: Library = {
  Copy: (value: unknown) => (value === undefined ? undefined : deepCopy(asTable(value))),
  Count: (value: unknown) => keysOf(value).length,
  GetKeys: keysOf,
  KeyFromValue: keyOf,
  HasValue: (list: unknown, value: unknown) => keyOf(list, value) !== undefined,
  IsEmpty: (value: unknown) => next(asTable(value))[0] === undefined,
  IsSequential: (value: unknown) => isSequence(asTable(value)),
  // The game's own Lua merges into entities.
  Merge: (target: unknown, source: unknown) =>
    merge(isEntity(target) ? (target as Table) : asTable(target), asTable(source)),
  Reverse: (list: unknown) => [...asList(list)].reverse(),
  Empty: (value: unknown) => keysOf(value).forEach((key) => asTable(value).delete(key)),
  Add: (target: unknown, source: unknown) => {
    for (const [, value] of asTable(source)) asList(target).push(value);
    return target;
  },
  RemoveByValue: (list: unknown, value: unknown) => {
    const key = keyOf(list, value);
    if (typeof key === "number") table.remove(asList(list), key);
    else if (key !== undefined) asTable(list).delete(key);
    return key ?? false;
  },
  move: (table as unknown as Library).move,
};

const STRING_HELPERS: Library = {
  Explode: explode,
  Split: (text: unknown, separator: unknown) => explode(separator, text),
  StartsWith: (text: unknown, start: unknown) => asText(text).startsWith(asText(start)),
  StartWith: (text: unknown, start: unknown) => asText(text).startsWith(asText(start)),
  EndsWith: (text: unknown, end: unknown) => end === "" || asText(text).endsWith(asText(end)),
  Left: (text: unknown, count: unknown) => string.sub(asText(text), 1, asNumber(count)),
  Right: (text: unknown, count: unknown) => string.sub(asText(text), -asNumber(count)),
  Replace: (text: unknown, from: unknown, to: unknown) => explode(from, text).join(asText(to)),
  PatternSafe: (text: unknown) => escapePattern(asText(text)),
  Trim: (text: unknown, character?: unknown) => {
    const trimmed = character === undefined ? "%s" : escapePattern(asText(character));
    return string.match(asText(text), `^${trimmed}*(.-)${trimmed}*$`)[0];
  },
};

const MATH_HELPERS: Library = {
  Clamp: (value: unknown, lowest: unknown, highest: unknown) =>
    clamp(asNumber(value), asNumber(lowest), asNumber(highest)),
  Round: (value: unknown, decimals: unknown = 0) =>
    math.floor(asNumber(value) * 10 ** asNumber(decimals) + 0.5) / 10 ** asNumber(decimals),
  NormalizeAngle: (degrees: unknown) => ((asNumber(degrees) + 180) % 360) - 180,
  AngleDifference: (a: unknown, b: unknown) => ((asNumber(a) - asNumber(b) + 180) % 360) - 180,
};

function sortedPairs(value: unknown, isDescending?: unknown) {
  const keys = isTruthy(isDescending) ? sortedKeysOf(value).reverse() : sortedKeysOf(value);
  let position = 0;
  return (): LuaMultiReturn<unknown[]> => {
    const key = keys[position++];
    return $multi(key, key === undefined ? undefined : asTable(value).get(key));
  };
}

export function installHelpers({ realm, game }: World): void {
  const isOfType = (name: string) => (value: unknown) => typeName(value) === name;
  const printTable = (value: unknown, indent: unknown = 0, seen = new LuaSet()) => {
    seen.add(asTable(value));
    for (const key of sortedKeysOf(value)) {
      const member = asTable(value).get(key);
      const isNested = type(member) === "table" && !seen.has(member as Table);
      const shown = isNested ? ":" : `\t=\t${tostring(member)}`;
      game.console.write(`${string.rep("\t", asNumber(indent))}${tostring(key)}${shown}\n`);
      if (isNested) printTable(member, asNumber(indent) + 2, seen);
    }
  };
  const random = realm.library("math").random as (this: void) => number;

  realm.define(TABLE_HELPERS, "table");
  realm.define(STRING_HELPERS, "string");
  realm.define(MATH_HELPERS, "math");
  realm.define(
    { Rand: (low: unknown, high: unknown) => asNumber(low) + (asNumber(high) - asNumber(low)) * random() },
    "math",
  );
  realm.define({
    ...{ isstring: isOfType("string"), isnumber: isOfType("number"), isbool: isOfType("boolean") },
    ...{ istable: isOfType("table"), isfunction: isOfType("function") },
    ...{ isvector: isOfType("Vector"), isangle: isOfType("Angle"), isentity: isEntity },
    IsValid: isValid,
    tobool: (value: unknown) => isTruthy(value) && value !== 0 && value !== "0" && value !== "false",
    Format: string.format,
    SortedPairs: sortedPairs,
    PrintTable: printTable,
    FindMetaTable: (name: unknown) => realm.findMetatable(asText(name)),
  });
}
