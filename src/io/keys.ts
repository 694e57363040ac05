import { type Connection, connectionProblem, hasSeveralFields, parseConnection } from "../core/connection";
import { quote } from "../core/messages";
import { canonicalKey } from "../core/names";
import { leadingInteger } from "../core/numbers";
import { isDeliveryRestricted } from "./delivery";
import type { Instance } from "./instance";
import { passKey } from "./owned-entity";
import { expectedForm, isEngineKey, keyValueProblem, unknownKey } from "./problems";
import type { KeySchema } from "./schema";
import { isTapText, tapOutput } from "./taps";
import { fromText } from "./values";
import { attachWire, wireFrom } from "./wires";

export function addWire(instance: Instance, output: string, connection: Connection, isRestricted: boolean): void {
  attachWire(instance, output, wireFrom(instance.entity, connection, isRestricted));
  // Should the engine keep a filter's TestActivator to itself, it needs the outputs too.
  if (isRestricted && instance.class.schema.is_filter) tapOutput(instance.entity, output, connection);
  if (instance.stage !== "created") instance.run(instance.class.definition.connected, output);
}

/** Returns true when the engine must not see it. */
function connect(instance: Instance, output: string, text: string): boolean {
  if (isTapText(text)) return false;
  const problem = connectionProblem(text);
  if (problem !== undefined) instance.warn(`has a connection ${quote(text)} on ${output} that ${problem}`);
  const isRestricted = isDeliveryRestricted();
  addWire(instance, output, parseConnection(text), isRestricted);
  return isRestricted || !instance.class.schema.is_filter;
}

function setKey(instance: Instance, key: KeySchema, text: string): void {
  const problem = keyValueProblem(key, text);
  if (problem !== undefined) instance.warn(problem, `key ${key.name}`);
  instance.keys[key.name] = fromText(text, key.type);
  if (instance.stage === "created") return;
  passKey(instance, key);
  instance.run(instance.class.definition.key_changed, key.name);
}

function setFlags(instance: Instance, text: string): void {
  if (text !== "" && expectedForm("integer", text) !== undefined) {
    instance.warn(`has ${quote(text)} for spawnflags, which takes a number`, "key spawnflags");
  }
  const bits = leadingInteger(text);
  for (const flag of instance.class.schema.flags) instance.flags[flag.name] = (bits & flag.bit) !== 0;
}

/** Applies one key of a map, of AddOutput or of `SetKeyValue`. Returns true when the engine must not see it. */
export function applyKey(instance: Instance, key: string, text: string): boolean {
  const name = canonicalKey(key);
  const output = instance.class.outputNames.get(name);
  const declared = instance.class.keys.get(name);
  if (output !== undefined && (declared === undefined || hasSeveralFields(text)))
    return connect(instance, output, text);
  if (declared !== undefined) {
    setKey(instance, declared, text);
    // The engine would negate a filter a second time, and read a body's `solid` and `movetype` by its own numbers.
    const { is_filter: isFilter, has_model: hasModel = false } = instance.class.schema;
    return hasModel || (name === "negated" && isFilter);
  }
  if (name === "spawnflags") setFlags(instance, text);
  else if (name.startsWith("$")) instance.keys[name] = text;
  else if (isEngineKey(key)) return false;
  else if (instance.class.definition.other_key !== undefined) {
    instance.run(instance.class.definition.other_key, { key, value: text });
    return true;
  } else if (!instance.hasWarned(`key ${name}`)) {
    instance.warn(unknownKey(instance.class.schema, key), `key ${name}`);
  }
  return false;
}
