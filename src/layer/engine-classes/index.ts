// What the logic tool knows of the engine's own classes. Names, types and numbers are those of the game's FGDs, or of
// the Source SDK where it is more exact.

import { sortedNames, wordSet } from "../../core/names";
import { ruledKindOf } from "../../inventory/rules/kinds";
import type { ClassSchema } from "../../io/schema";
import { EFFECTS } from "./effects";
import { EVERY_ENTITY, FAMILIES } from "./families";
import { MOVER_FAMILIES, MOVERS } from "./movers";
import { type EngineClass, type Members, readFlags, readInputs, readKeys, readOutputs, words } from "./notation";
import { NOT_NPCS, NPC_FAMILIES, NPCS } from "./npcs";
import { POINTS } from "./points";
import { SOLID_FAMILIES, SOLIDS } from "./solids";
import { TRIGGER_FAMILIES, TRIGGERS } from "./triggers";

const CLASSES: Record<string, EngineClass> = { ...MOVERS, ...SOLIDS, ...TRIGGERS, ...EFFECTS, ...POINTS, ...NPCS };
const SHARED: Record<string, Members> = {
  ...FAMILIES,
  ...MOVER_FAMILIES,
  ...SOLID_FAMILIES,
  ...TRIGGER_FAMILIES,
  ...NPC_FAMILIES,
  ...CLASSES,
};
const ANY_NPC: EngineClass = { help: "An NPC.", like: "npc" };
const notNpcs = wordSet(NOT_NPCS);

/** Listed, because a class of ours may share a name with the engine's and nothing else. */
const TWINS = wordSet(`
  env_global filter_activator_class filter_activator_name filter_damage_type filter_multi logic_auto logic_autosave
  logic_branch logic_case logic_choreographed_scene logic_collision_pair logic_compare logic_lineto
  logic_measure_movement logic_multicompare logic_navigation logic_relay logic_timer math_counter`);
const KEYS_OF_OUR_OWN = wordSet("filter_damage_type.match");

/** The classes that have a table of their own, sorted. */
export const DESCRIBED_ENGINE_CLASSES: readonly string[] = sortedNames(CLASSES);

/** The engine's point classes that the tool offers, sorted. Each outlives `Spawn` and `Activate` with its defaults. */
export const PLACEABLE_ENGINE_CLASSES: readonly string[] = sortedNames(
  wordSet(`
    ambient_generic env_explosion env_fade env_fire env_hudhint env_physexplosion env_shake env_spark env_sprite
    game_text info_landmark info_player_start info_target info_teleport_destination light_dynamic point_hurt
    point_spotlight point_teleport prop_dynamic prop_physics`),
);

/** A member of `later` takes the place of its namesake. */
function merged<Member>(earlier: Member[], later: Member[], identify: (this: void, member: Member) => unknown) {
  return [...earlier.filter((old) => !later.some((member) => identify(member) === identify(old))), ...later];
}

const byName = ({ name }: { name: string }) => name.toLowerCase();

function addMembers(schema: ClassSchema, members: Members, common: boolean): void {
  for (const family of words(members.like ?? "")) addMembers(schema, SHARED[family] as Members, common);
  schema.inputs = merged(schema.inputs, readInputs(members.inputs ?? "", common), byName);
  schema.outputs = merged(schema.outputs, readOutputs(members.outputs ?? "", common), byName);
  schema.flags = merged(schema.flags, readFlags(members.flags ?? ""), ({ bit: value }) => value);
  // A class's own keys matter most, so a form shows them first.
  const own = readKeys(members.keys ?? "");
  schema.keys = [...own, ...schema.keys.filter((key) => !own.some((each) => byName(each) === byName(key)))];
}

function sorted<Schema extends Pick<ClassSchema, "inputs" | "outputs" | "flags">>(schema: Schema): Schema {
  table.sort(schema.inputs, (a, b) => byName(a) < byName(b));
  table.sort(schema.outputs, (a, b) => byName(a) < byName(b));
  table.sort(schema.flags, (a, b) => a.bit < b.bit);
  return schema;
}

let everyEntity: Pick<ClassSchema, "inputs" | "outputs"> | undefined;

/** The members that every entity has, for a class of which nothing else is known. */
export function bareSchema(className: string): ClassSchema {
  everyEntity ??= sorted({
    inputs: readInputs(EVERY_ENTITY.inputs ?? "", true),
    outputs: readOutputs(EVERY_ENTITY.outputs ?? "", true),
    flags: [],
  });
  const blank = {
    class: className,
    help: "",
    is_filter: className.startsWith("filter_"),
    notes: [],
    keys: [],
    flags: [],
  };
  return { ...blank, inputs: everyEntity.inputs.slice(), outputs: everyEntity.outputs.slice() };
}

function fromTwin(className: string, twin: ClassSchema): ClassSchema {
  const { inputs, outputs } = bareSchema(className);
  return sorted({
    ...twin,
    class: className,
    notes: [],
    keys: twin.keys.filter(({ name, common }) => !common && !KEYS_OF_OUR_OWN.has(`${className}.${name}`)),
    flags: [...twin.flags],
    inputs: merged(
      inputs,
      twin.inputs.filter(({ common }) => !common),
      byName,
    ),
    outputs: [...outputs, ...twin.outputs.filter(({ common }) => !common)],
  });
}

/** A weapon from a template is the engine's scripted weapon to a map. */
export function weaponSchema(className: string): ClassSchema {
  const schema = { ...bareSchema(className), help: "A weapon from a template." };
  addMembers(schema, FAMILIES.weapon as Members, false);
  return sorted(schema);
}

function fromTable(className: string): ClassSchema | undefined {
  const isNpc = className.startsWith("npc_") && !notNpcs.has(className);
  const isRuled = ruledKindOf(className) !== undefined;
  const ruledLike =
    className === "momentary_door" ? "func_movelinear" : ruledKindOf(className) === "tank" ? "tank" : "";
  const described = CLASSES[className] ?? (isNpc ? ANY_NPC : isRuled ? { help: "", like: ruledLike } : undefined);
  if (described === undefined) return undefined;
  const schema = { ...bareSchema(className), help: described.help };
  if (isRuled) addMembers(schema, FAMILIES.ruled as Members, false);
  addMembers(schema, described, false);
  return sorted(schema);
}

const alreadyRead: Record<string, ClassSchema | undefined> = {};

/**
 * What is known of one of the engine's classes, with the members that every entity has. `ours` gives our own.
 * The result is shared, so do not change it.
 */
export function engineSchema(
  className: string,
  ours: (this: void, className: string) => ClassSchema | undefined,
): ClassSchema | undefined {
  const name = className.toLowerCase();
  if (TWINS.has(name)) {
    const twin = ours(`ml_${name}`);
    alreadyRead[name] ??= twin && fromTwin(name, twin);
    return alreadyRead[name];
  }
  // Only the table's own are kept, since anyone can make up names that start with `npc_`.
  if (CLASSES[name] === undefined) return fromTable(name);
  alreadyRead[name] ??= fromTable(name);
  return alreadyRead[name];
}
