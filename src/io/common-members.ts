// The inputs and outputs that every class has.

import { parseAddOutput } from "../core/connection";
import { quote } from "../core/messages";
import { numbered } from "../core/names";
import { declareEach, type InputDefinition, type OutputDefinition } from "./definition";

const USER_SLOTS = 4;

export const commonOutputs: Record<string, OutputDefinition> = declareEach(numbered("OnUser", USER_SLOTS), (slot) => ({
  help: `Fired by FireUser${slot}.`,
}));

/** Those without `run` are left to the engine. */
export const commonInputs: Record<string, InputDefinition> = {
  Kill: { help: "Removes the entity and its children. Events that it has queued still arrive." },
  KillHierarchy: { help: "The same as Kill." },
  Use: {
    help: "A GoldSrc use, of the type off, on, set or toggle. Without a type, Source's classes pass it to their parent.",
  },
  AddOutput: {
    type: "string",
    help: "Sets a key or adds a connection: the key, a space, then the value, with colons for commas.",
    run: (logic, { value }) => {
      const added = parseAddOutput(value);
      if (added === undefined)
        logic.warn(`got AddOutput ${quote(value)}, which needs a space after the key`, "AddOutput");
      else logic.entity.SetKeyValue(added.key, added.value);
    },
  },
  ClearAllOutputs: {
    type: "string",
    help: "Removes the connections of every output, or of those whose names match the parameter.",
    run: (logic, { value }) => {
      logic.disconnect(value === "" ? "*" : value);
    },
  },
  ...declareEach(numbered("FireUser", USER_SLOTS), (slot): InputDefinition => {
    const output = `OnUser${slot}`;
    return {
      help: `Fires ${output}.`,
      fires: [output],
      always: [output],
      run: (logic, { activator }) => {
        logic.fire(output, activator);
      },
    };
  }),
};
