// Checks parsed JSON against the schema, and spells out its shorthands. It makes no engine calls.

import { didYouMean, quote } from "../../core/messages";
import { sortedNames } from "../../core/names";
import { numberFields } from "../../core/numbers";
import type { Outline } from "../../core/outline";
import { hasMatch } from "../../core/patterns";
import type { ChoiceField, DegreesField, Field, ListField, NumberField, ObjectField, TextField } from "./field-types";
import { REMOVED } from "./layering";
import { SKILL_DAMAGE } from "./skill";

const LONGEST_TEXT = 200;

type Members = Record<string | number, unknown>;

/** What only the game knows. @noSelf */
export interface Lookups {
  isModel(path: string): boolean;
  convar(name: string): number | undefined;
}

export interface Place {
  path: string;
  offset: number;
}

/** @noSelf */
export interface Context extends Lookups {
  outline: Outline;
  report(severity: "error" | "warning", place: Place, message: string): void;
  /** Looking for the nearest name is slow, so it stops once errors are no longer listed. */
  nearest(name: string, names: string[]): string | undefined;
}

export function placeOf({ outline }: Context, { path }: Place, container: object, member: string | number): Place {
  const step = typeof member === "number" ? `[${member - 1}]` : `${path === "" ? "" : "."}${member}`;
  return { path: path + step, offset: outline.offsetOf(container, member) };
}

export function shapeOf({ outline }: Context, value: unknown): string {
  return outline.kindOf(value) ?? (value === undefined ? "null" : typeof value === "string" ? "text" : type(value));
}

function shapesTaken(field: Field): string[] {
  if (field.kind === "either") return field.forms.flatMap((form) => shapesTaken(form));
  if (field.kind === "range") return ["number", "list", "object", "text"];
  return [["number", "boolean", "list", "object"].includes(field.kind) ? field.kind : "text"];
}

function expectation(field: Field): string {
  if (field.kind === "either") return field.forms.map((form) => expectation(form)).join(" or ");
  if (field.kind === "degrees") return `"1degrees" to "${field.most}degrees"`;
  if (field.kind !== "number" && field.kind !== "range")
    return { boolean: "true or false", list: "a list", object: "an object" }[field.kind as string] ?? "text";
  const bounds = `${field.isWhole === true ? "whole " : ""}number from ${field.least} to ${field.most}`;
  return field.kind === "range" ? `a ${bounds}, or a list of two` : `a ${bounds}`;
}

function refuse(context: Context, place: Place, message: string): unknown {
  context.report("error", place, message);
  return undefined;
}

function isWithin({ least, most, isWhole }: NumberField, value: unknown): value is number {
  return typeof value === "number" && value >= least && value <= most && (isWhole !== true || value % 1 === 0);
}

function readRange(context: Context, field: NumberField, value: unknown, place: Place): unknown {
  const shape = shapeOf(context, value);
  let ends = value as Members;
  let count = shape === "list" ? context.outline.membersOf(ends).length : 2;
  if (shape === "number") ends = [value, value] as unknown as Members;
  else if (shape === "object") ends = { 1: ends.min, 2: ends.max };
  else if (shape === "text") {
    const parts = numberFields(string.gsub(value as string, ",", " ")[0]);
    [ends, count] = [{ 1: tonumber(parts[0]), 2: tonumber(parts[parts.length - 1]) }, math.max(parts.length, 2)];
  }
  const [first, second] = [ends[1], ends[2]];
  if (count === 2 && isWithin(field, first) && isWithin(field, second))
    return [math.min(first, second), math.max(first, second)];
  return refuse(context, place, `must be ${expectation(field)}`);
}

function readDegrees(context: Context, field: DegreesField, value: string, place: Place): unknown {
  const [digits, unit = ""] = string.match(value.toLowerCase(), "^(%d+) ?(degre%a*)$");
  const degrees = tonumber(digits) ?? 0;
  if (degrees < 1 || degrees > field.most) return refuse(context, place, `must be a number or ${expectation(field)}`);
  if (unit !== "degree" && unit !== "degrees")
    context.report("warning", place, `${quote(value)} is read as "${degrees}degrees"`);
  return math.sin(math.rad(degrees * field.share));
}

function spelledLike(name: string, names: string[]): string | undefined {
  return names.find((each) => each === name) ?? names.find((each) => each.toLowerCase() === name.toLowerCase());
}

function readChoice(context: Context, { choices }: ChoiceField, value: string, place: Place): unknown {
  const names = sortedNames(choices);
  const name = spelledLike(value, names);
  if (name !== undefined) return choices[name];
  return refuse(context, place, `cannot be ${quote(value)}${didYouMean(context.nearest(value, names))}`);
}

function readSkill(context: Context, value: string, place: Place): unknown {
  const [name] = string.gsub(value.toLowerCase(), "^sk_", "");
  const names = sortedNames(SKILL_DAMAGE);
  const damage = context.convar(`sk_${name}`) ?? SKILL_DAMAGE[spelledLike(name, names) ?? ""];
  if (damage !== undefined) return damage;
  const suggestion = didYouMean(`sk_${context.nearest(name, names) ?? ""}`);
  return refuse(context, place, `there is no skill convar ${quote(value)}${suggestion}`);
}

function readModel(context: Context, { stock }: TextField, value: string, place: Place): unknown {
  const [path] = string.gsub(value.toLowerCase(), "\\", "/");
  if (context.isModel(path)) return path;
  context.report("warning", place, `the game has no model ${quote(value)}, so a stock one is used`);
  return stock;
}

function readText(context: Context, field: Field, value: string, place: Place): unknown {
  if (value.length > LONGEST_TEXT || hasMatch(value, "%c"))
    return refuse(context, place, `must be one line of at most ${LONGEST_TEXT} bytes`);
  if (field.kind === "degrees") return readDegrees(context, field, value, place);
  if (field.kind === "choice") return readChoice(context, field, value, place);
  if (field.kind === "skill") return readSkill(context, value, place);
  return field.kind === "model" ? readModel(context, field, value, place) : value;
}

function readList(context: Context, { item, least, most }: ListField, items: Members, place: Place): unknown {
  const positions = context.outline.membersOf(items);
  if (positions.length < least || positions.length > most)
    return refuse(context, place, `must have ${least === most ? most : `${least} to ${most}`} items`);
  return positions.map((at) => read(context, item, items[at], placeOf(context, place, items, at), true) ?? false);
}

function fieldAt(field: ObjectField, path: string[]): Field {
  let found: Field = field;
  for (const name of path) found = (found as ObjectField).members[name] as Field;
  return found;
}

/** What stands in its right place wins. */
function putInside(result: Members, path: string[], value: unknown): void {
  let container = result;
  for (const name of path.slice(0, -1)) {
    if (container[name] === undefined || container[name] === REMOVED) container[name] = {};
    container = container[name] as Members;
  }
  container[path[path.length - 1] as string] ??= value;
}

/** Inside a value that replaces another whole, `null` has nothing to remove. */
function readMember(context: Context, field: Field, value: unknown, place: Place, isWhole: boolean): unknown {
  if (value !== undefined) return read(context, field, value, place, isWhole);
  return field.whenNull ?? (isWhole ? undefined : REMOVED);
}

function readObject(context: Context, field: ObjectField, given: Members, place: Place, isWhole: boolean): unknown {
  const result: Members = {};
  const known = sortedNames(field.members);
  const strays: { path: string[]; value: unknown }[] = [];
  for (const written of context.outline.membersOf(given) as string[]) {
    const [name, at] = [written.toLowerCase(), placeOf(context, place, given, written)];
    const [member, moved] = [field.members[name], field.moved?.[name]];
    if (member !== undefined) result[name] = readMember(context, member, given[written], at, isWhole);
    else if (moved !== undefined) {
      if (moved.isExpected !== true)
        context.report("warning", at, `belongs at ${moved.path.join(".")}, and is read so`);
      const value = readMember(context, fieldAt(field, moved.path), given[written], at, isWhole);
      strays.push({ path: moved.path, value });
    } else if (name !== "$schema") refuse(context, at, `is no property${didYouMean(context.nearest(name, known))}`);
  }
  for (const { path, value } of strays) putInside(result, path, value);
  const isGiven = (name: string) => spelledLike(name, Object.keys(given)) !== undefined;
  for (const name of field.required ?? []) if (!isGiven(name)) refuse(context, place, `needs ${quote(name)}`);
  return result;
}

/** Of several objects, the one that knows the most of the names. */
function bestForm(context: Context, forms: Field[], value: unknown): Field | undefined {
  const shape = shapeOf(context, value);
  const fitting = forms.filter((form) => shapesTaken(form).includes(shape));
  if (shape !== "object") return fitting[0];
  const names = context.outline.membersOf(value as object) as string[];
  const score = (form: Field) =>
    form.kind === "object" ? names.filter((name) => form.members[name.toLowerCase()] !== undefined).length : 0;
  return fitting.reduce<Field | undefined>(
    (best, form) => (best === undefined || score(form) > score(best) ? form : best),
    undefined,
  );
}

function readForm(context: Context, field: Field, value: unknown, place: Place, isWhole: boolean): unknown {
  const form = bestForm(context, field.kind === "either" ? field.forms : [field], value);
  if (form === undefined || (form.kind === "number" && !isWithin(form, value)))
    return refuse(context, place, `must be ${expectation(form ?? field)}`);
  if (form !== field) return read(context, form, value, place, isWhole);
  if (form.kind === "range") return readRange(context, form, value, place);
  if (form.kind === "list") return readList(context, form, value as Members, place);
  if (form.kind === "object") return readObject(context, form, value as Members, place, isWhole);
  return typeof value === "string" ? readText(context, form, value, place) : value;
}

/** After an error the result is of no use, but the reading goes on, to find the others. */
export function read(context: Context, field: Field, value: unknown, place: Place, isWhole = false): unknown {
  const result = readForm(context, field, value, place, isWhole || field.replaces === true);
  if (field.shortFor === undefined || result === undefined) return result;
  return field.shortFor === "[]" ? [result] : { [field.shortFor]: result };
}
