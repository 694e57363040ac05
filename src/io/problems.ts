// What can be wrong with a key or an input. The running game and the map checker both ask here, so they agree.

import { didYouMean, listSome, nearestName, quote } from "../core/messages";
import { canonicalKey, wordSet } from "../core/names";
import { leadingInteger, numberFields, strictNumber } from "../core/numbers";
import type { ClassSchema, KeySchema, KeyType, ValueType } from "./schema";

/** Keys that the engine handles on every entity, or that editors and compilers write. */
const ENGINE_KEYS = wordSet(`
  classname targetname parentname globalname spawnflags origin angles angle hammerid id comment comments
  model mins maxs target speed health max_health damagefilter responsecontext teamnum teamnumber effects nextthink
  rendermode renderfx renderamt rendercolor rendercolor32 disableshadows disablereceiveshadows shadowcastdist
  nodamageforces movetype collisiongroup velocity basevelocity avelocity gravity friction view_ofs
  gmod_allowphysgun gmod_allowtools`);

/** On a multi_manager, GoldSrc takes these for variables too, and not for the names of targets. */
export const MANAGER_VARIABLES = wordSet(
  "wait netname message noise noise1 noise2 noise3 frags dmg scale skin body style",
);

/** Inputs that the engine handles on every entity, and that mean little to a logic entity. */
const ENGINE_INPUTS = wordSet(`
  SetParent SetParentAttachment SetParentAttachmentMaintainOffset ClearParent SetLocalOrigin SetLocalAngles
  SetTeam TeamNum Alpha AlternativeSorting Color SetDamageFilter EnableDamageForces DisableDamageForces
  DispatchEffect DispatchResponse AddContext RemoveContext ClearContext DisableShadow EnableShadow`);

/** Source's FGD has this label for the default of `Negated`, and Hammer writes it into maps. It reads as 0. */
const NOT_NEGATED = "allow entities that match criteria";

export function isEngineKey(key: string): boolean {
  // `$` marks a mapper's own variable, and `_` a note from an editor to a compiler.
  return key === "" || key.startsWith("$") || key.startsWith("_") || ENGINE_KEYS.has(canonicalKey(key));
}

export function isEngineInput(input: string): boolean {
  return ENGINE_INPUTS.has(input.toLowerCase());
}

/** Every name that may stand as a key of the class: an output is written as a key too. */
export function keyNames(schema: ClassSchema): string[] {
  const declared = [...schema.keys, ...schema.outputs].map((member) => member.name);
  return [...declared, "targetname", "spawnflags", "parentname", "origin", "angles"];
}

export function unknownKey(schema: ClassSchema, key: string): string {
  return `has no key or output ${quote(key)}${didYouMean(nearestName(key, keyNames(schema)))}`;
}

export function unknownInput(schema: ClassSchema, input: string): string {
  const names = schema.inputs.map((member) => member.name);
  return `has no input ${quote(input)}${didYouMean(nearestName(input, names))}`;
}

function isNumberList(text: string, fewest: number, most: number): boolean {
  const fields = numberFields(text);
  return fields.length >= fewest && fields.length <= most && fields.every((field) => strictNumber(field) !== undefined);
}

/** What a value of the type should look like, when `text` does not look like one. */
export function expectedForm(type: KeyType | ValueType, text: string): string | undefined {
  if (type === "integer" || type === "float") return strictNumber(text) === undefined ? "a number" : undefined;
  if (type === "boolean") return strictNumber(text) === undefined ? "0 or 1" : undefined;
  if (type === "vector") return isNumberList(text, 3, 3) ? undefined : "three numbers";
  if (type === "color") return isNumberList(text, 3, 4) ? undefined : "three or four numbers";
  return undefined;
}

export function keyValueProblem(key: KeySchema, text: string): string | undefined {
  if (text === "" || (key.name === "Negated" && text.toLowerCase() === NOT_NEGATED)) return undefined;
  const stated = `has ${quote(text)} for ${key.name}`;
  if (key.no_effect !== undefined) return `${stated}, which has no effect: ${key.no_effect}`;
  const expected = expectedForm(key.type, text);
  if (expected !== undefined) return `${stated}, which takes ${expected}`;
  if (key.choices === undefined) return undefined;

  const given = key.type === "integer" ? tostring(leadingInteger(text)) : text.toLowerCase();
  const values = key.choices.map((choice) => tostring(choice.value));
  if (values.some((value) => value.toLowerCase() === given)) return undefined;
  const suggestion = key.type === "integer" ? "" : didYouMean(nearestName(text, values));
  return `${stated}, which takes one of ${listSome(values, 8)}${suggestion}`;
}
