// A definition, with its defaults filled in and its members indexed as maps name them.

import { sortedNames } from "../core/names";
import { commonInputs, commonOutputs } from "./common-members";
import type { EntityDefinition, InputDefinition, InputEvent, KeyDefinition, Logic } from "./definition";
import { GATE_KEY, gateKey, isFilterClass, withImpliedMembers } from "./filter-members";
import { CLASS_PREFIX, type ClassSchema, type InputSchema, type KeySchema, type ValueType } from "./schema";

export interface InputHandler {
  name: string;
  type: ValueType;
  common: boolean;
  /** It goes on to the engine entity that the class owns. */
  isPassedOn: boolean;
  isUngated: boolean;
  run: ((this: void, logic: Logic, input: InputEvent) => void) | undefined;
}

export interface EntityClass {
  definition: EntityDefinition;
  schema: ClassSchema;
  /** Its `filtername` filters its inputs. */
  isGated: boolean;
  /** By lower-case name. */
  keys: LuaMap<string, KeySchema>;
  /** By lower-case name, and by declared name, which spares most events a conversion. */
  inputs: LuaMap<string, InputHandler>;
  /** From lower-case name to declared name. */
  outputNames: LuaMap<string, string>;
  /** By declared name. */
  outputTypes: LuaMap<string, ValueType>;
}

export function prefixedClassName(name: string): string {
  const lowered = name.toLowerCase();
  return lowered.startsWith(CLASS_PREFIX) ? lowered : CLASS_PREFIX + lowered;
}

/** A key's or a flag's value as it would stand in a map. */
function asMapText(value: string | number | boolean): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  return tostring(value);
}

function describeKey(name: string, key: KeyDefinition): KeySchema {
  const isNumber = key.type === "integer" || key.type === "float" || key.type === "boolean";
  const preset = key.default ?? (isNumber ? 0 : "");
  return {
    name,
    type: key.type,
    label: key.label ?? name,
    help: key.help ?? "",
    default: asMapText(preset),
    absent: asMapText(key.absent ?? preset),
    common: key === gateKey,
    choices: key.choices,
    no_effect: key.no_effect,
  };
}

function describeInput(name: string, input: InputDefinition): InputSchema {
  return {
    name,
    type: input.type ?? "void",
    help: input.help ?? "",
    common: input === commonInputs[name],
    fires: input.fires ?? [],
    always: input.always ?? [],
    repeats_if: input.repeats_if ?? {},
  };
}

function describeEach<Member, Described>(
  members: Record<string, Member>,
  describe: (this: void, name: string, member: Member) => Described,
): Described[] {
  return sortedNames(members).map((name) => describe(name, members[name] as Member));
}

export function compileClass(declared: EntityDefinition): EntityClass {
  const definition = withImpliedMembers(declared);
  const inputs = { ...commonInputs, ...definition.inputs };
  const keys = describeEach(definition.keys ?? {}, describeKey);
  const schema: ClassSchema = {
    class: prefixedClassName(definition.class),
    help: definition.help ?? "",
    icon: definition.icon,
    is_filter: isFilterClass(definition),
    has_model: definition.body === undefined ? undefined : true,
    takes_other_keys: definition.other_key === undefined ? undefined : true,
    notes: definition.notes ?? [],
    keys: [...keys.filter((key) => !key.common), ...keys.filter((key) => key.common)],
    flags: describeEach(definition.flags ?? {}, (name, flag) => ({
      name,
      bit: flag.bit,
      help: flag.help ?? name,
      default: flag.default ?? false,
    })),
    inputs: describeEach(inputs, describeInput),
    outputs: describeEach({ ...commonOutputs, ...definition.outputs }, (name, output) => ({
      name,
      type: output.type ?? "void",
      help: output.help ?? "",
      common: name in commonOutputs,
    })),
  };
  table.sort(schema.flags, (a, b) => a.bit < b.bit);

  const compiled: EntityClass = {
    definition,
    schema,
    isGated: definition.keys?.[GATE_KEY]?.gates_inputs === true,
    keys: new LuaMap(),
    inputs: new LuaMap(),
    outputNames: new LuaMap(),
    outputTypes: new LuaMap(),
  };
  for (const key of schema.keys) compiled.keys.set(key.name.toLowerCase(), key);
  for (const { name, type, common } of schema.inputs) {
    const isPassedOn = definition.owns !== undefined && !common;
    const isUngated = inputs[name]?.ungated === true;
    const handler = { name, type, common, isPassedOn, isUngated, run: inputs[name]?.run as InputHandler["run"] };
    compiled.inputs.set(name, handler);
    compiled.inputs.set(name.toLowerCase(), handler);
  }
  for (const { name, type } of schema.outputs) {
    compiled.outputNames.set(name.toLowerCase(), name);
    compiled.outputTypes.set(name, type);
  }
  return compiled;
}
