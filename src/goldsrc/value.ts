// The values that Sven Co-op's entities compute with, and how one type becomes another. It makes no engine calls.

import { leadingFloat, leadingInteger, numberFields, strictNumber, toFloat32, toInt32 } from "../core/numbers";

export type Kind = "integer" | "float" | "vector" | "string";

/** A vector is a list of three numbers, or four for a colour with its alpha. */
export type Value =
  | { kind: "integer" | "float"; value: number }
  | { kind: "vector"; value: number[] }
  | { kind: "string"; value: string };

export interface Conversion {
  /** By axis: whether it is left out. */
  skips: readonly boolean[];
  /** `m_iFloatConversion`. */
  rounding: number;
}

export const PLAIN: Conversion = { skips: [], rounding: 0 };

const DECIMALS: Record<number, number | undefined> = { 0: 6, 1: 5, 4: 4, 7: 3, 10: 2, 13: 1 };

const ROUNDERS: Record<number, ((this: void, value: number) => number) | undefined> = {
  16: (value) => (value < 0 ? math.ceil(value - 0.5) : math.floor(value + 0.5)),
  17: (value) => math.ceil(value),
  18: (value) => math.floor(value),
};

export const textValue = (value: string): Value => ({ kind: "string", value });

type Numeric = Exclude<Value, { kind: "string" }>;

function parseNumeric(text: string): Numeric {
  const fields = numberFields(text);
  if (fields.length >= 3) return { kind: "vector", value: fields.slice(0, 4).map((field) => leadingFloat(field)) };
  const whole = leadingInteger(text);
  // A float would lose the low bits of a large set of flags.
  return strictNumber(text) === whole
    ? { kind: "integer", value: whole }
    : { kind: "float", value: leadingFloat(text) };
}

/** A condition reads the same text at every check. The collector empties this. */
const parsed = setmetatable(new LuaMap<string, Numeric>(), { __mode: "v" });

/** Text that has several numbers is a vector. Text that has none counts as 0. Do not change the result. */
export function asNumeric(given: Value): Numeric {
  if (given.kind !== "string") return given;
  const numeric = parsed.get(given.value) ?? parseNumeric(given.value);
  parsed.set(given.value, numeric);
  return numeric;
}

export function isNumeric(given: Value): boolean {
  return given.kind !== "string" || numberFields(given.value).every((field) => strictNumber(field) !== undefined);
}

/** Its length, or the one axis that is not left out, with its sign. */
export function measure(vector: readonly number[], skips: readonly boolean[]): number {
  const axes = vector.filter((_, axis) => axis < 3 && skips[axis] !== true);
  return axes.length === 1
    ? (axes[0] as number)
    : toFloat32(math.sqrt(axes.reduce((sum, each) => sum + each * each, 0)));
}

export function asNumber(given: Value, { skips }: Conversion): number {
  const numeric = asNumeric(given);
  return numeric.kind === "vector" ? measure(numeric.value, skips) : numeric.value;
}

export function roundToInteger(value: number, { rounding }: Conversion): number {
  return toInt32(ROUNDERS[rounding]?.(value) ?? value);
}

/** A single number stands for each axis. */
export function asVector(given: Value): number[] {
  const { kind, value } = asNumeric(given);
  return kind === "vector" ? value : [value, value, value];
}

function floatText(value: number, conversion: Conversion): string {
  if (ROUNDERS[conversion.rounding] !== undefined) return string.format("%d", roundToInteger(value, conversion));
  return string.format(`%.${DECIMALS[conversion.rounding] ?? 6}f`, value + 0);
}

export function asText(given: Value, conversion: Conversion): string {
  if (given.kind === "string") return given.value;
  if (given.kind !== "vector")
    return given.kind === "integer" ? string.format("%d", given.value) : floatText(given.value, conversion);
  return given.value
    .flatMap((each, axis) => (conversion.skips[axis] === true ? [] : [floatText(each, conversion)]))
    .join(" ");
}

export function convertTo(kind: Kind, given: Value, conversion: Conversion): Value {
  if (kind === "string") return textValue(asText(given, conversion));
  if (kind === "vector") return { kind, value: asVector(given) };
  const number = asNumber(given, conversion);
  return { kind, value: kind === "integer" ? roundToInteger(number, conversion) : toFloat32(number) };
}

function exactText(value: number): string {
  const short = string.format("%.7g", value);
  return leadingFloat(short) === toFloat32(value) ? short : string.format("%.9g", value);
}

/** As a map would have it. It reads back as the same value. */
export function keyText(given: Value): string {
  if (given.kind === "vector") return given.value.map((each) => exactText(each)).join(" ");
  return given.kind === "float" ? exactText(given.value) : asText(given, PLAIN);
}

/** Reads a key as the engine does, so that an axis which is left out is 0. */
export function fromKeyText(kind: Kind, text: string): Value {
  if (kind === "string") return textValue(text);
  if (kind !== "vector") return { kind, value: kind === "integer" ? leadingInteger(text) : leadingFloat(text) };
  const fields = numberFields(text);
  return { kind, value: [0, 1, 2].map((axis) => leadingFloat(fields[axis] ?? "")) };
}
