// What a class looks like from outside, as plain data. The FGD, the reference and the map checker are made from it.

export const CLASS_PREFIX = "ml_";

export const VALUE_TYPES = [
  "void",
  "string",
  "integer",
  "float",
  "boolean",
  "vector",
  "color",
  "entity",
  "any",
] as const;
export const KEY_TYPES = [
  "string",
  "integer",
  "float",
  "boolean",
  "vector",
  "color",
  "target",
  "filter",
  "scene",
] as const;

export type ValueType = (typeof VALUE_TYPES)[number];
export type KeyType = (typeof KEY_TYPES)[number];

export interface Choice {
  value: string | number;
  label: string;
}

export interface KeySchema {
  name: string;
  type: KeyType;
  label: string;
  help: string;
  /** What an editor fills in, as it would stand in a map. */
  default: string;
  /** What the key is when the map leaves it out. */
  absent: string;
  /** Every class has it. */
  common: boolean;
  choices?: readonly Choice[];
  /** Why it does nothing. */
  no_effect?: string;
}

export interface FlagSchema {
  name: string;
  bit: number;
  help: string;
  default: boolean;
}

export interface InputSchema {
  name: string;
  type: ValueType;
  help: string;
  /** Every class has it. */
  common: boolean;
  /** The outputs that it can fire in the same tick. */
  fires: readonly string[];
  /** Those of them that it fires every time, unless the entity is disabled. */
  always: readonly string[];
  /** The flag settings without which it cannot fire them again and again in one tick. */
  repeats_if: Readonly<Record<string, boolean>>;
}

export interface OutputSchema {
  name: string;
  type: ValueType;
  help: string;
  common: boolean;
}

export interface ClassSchema {
  class: string;
  help: string;
  /** The editor's sprite, such as `editor/logic_relay.vmt`. */
  icon?: string;
  /** Triggers and `damagefilter` accept it. */
  is_filter: boolean;
  /** It is drawn by its key `model`. */
  has_model?: boolean;
  /** It takes keys beyond those that it lists. */
  takes_other_keys?: boolean;
  notes: readonly string[];
  keys: KeySchema[];
  flags: FlagSchema[];
  inputs: InputSchema[];
  outputs: OutputSchema[];
}
