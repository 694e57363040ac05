// What a class gets without declaring it: the key that filters its inputs and, for a filter, Source's members.

import { sortedNames } from "../core/names";
import type { EntityDefinition, InputDefinition, KeyDefinition } from "./definition";
import { verdictOf } from "./filtering";
import type { Instance } from "./instance";

export const GATE_KEY = "filtername";

export const gateKey: KeyDefinition = {
  type: "filter",
  label: "Input filter",
  help: "A filter entity. An input whose activator fails it is ignored.",
  gates_inputs: true,
};

const negated: KeyDefinition = {
  type: "boolean",
  label: "Negated",
  help: "Passes what would fail, and fails the rest.",
};

const testActivator: InputDefinition = {
  help: "Tests the activator, and fires OnPass or OnFail.",
  fires: ["OnPass", "OnFail"],
  run: (filter, { activator, caller }) => {
    const passes = verdictOf(filter as Instance, { activator, caller, self: filter.entity });
    filter.fire(passes ? "OnPass" : "OnFail", activator);
  },
};

const results = {
  OnPass: { help: "Fired when the activator of TestActivator passes." },
  OnFail: { help: "Fired when it fails." },
};

export function isFilterClass({ passes, passes_damage: passesDamage }: EntityDefinition): boolean {
  return passes !== undefined || passesDamage !== undefined;
}

/** A class that has a `filtername` of its own, as Source's name filter does, keeps its meaning. */
export function withImpliedMembers(definition: EntityDefinition): EntityDefinition {
  const { keys = {}, inputs, outputs } = definition;
  const hasOwnKey = sortedNames(keys).some((name) => name.toLowerCase() === GATE_KEY);
  const gated = { ...definition, keys: hasOwnKey ? keys : { ...keys, [GATE_KEY]: gateKey } };
  if (!isFilterClass(definition)) return gated;
  return {
    ...gated,
    keys: { ...gated.keys, Negated: negated },
    inputs: { TestActivator: testActivator, ...inputs },
    outputs: { ...results, ...outputs },
  };
}
