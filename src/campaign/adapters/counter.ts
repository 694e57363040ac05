// math_counter holds its value inside an output, where Lua cannot read it. So we do its arithmetic alongside it.

import { parseAddOutput } from "../../core/connection";
import { canonicalKey } from "../../core/names";
import { clamp, leadingFloat, leadingInteger, toFloat32 } from "../../core/numbers";
import { listen } from "../../engine/hooks";
import { onMapKey } from "../../map/keys";
import { adapter } from "./adapter";
import { isDisabled, numberOf, readValues, send, writeValues } from "./save-values";

interface Followed {
  value: number;
  /** The engine clamps the start value at spawn, when we do not yet know that all the keys are in. */
  isClamped: boolean;
}

const MEMBERS = ["min", "max", "StartDisabled", "m_bHitMin", "m_bHitMax"];

const OPERATIONS: Record<string, ((this: void, value: number, operand: number) => number) | undefined> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b === 0 ? a : a / b),
  setvalue: (_, b) => b,
  setvaluenofire: (_, b) => b,
};

const counters = new LuaMap<Entity, Followed>();

function limited(value: number, min: number, max: number): number {
  return min === 0 && max === 0 ? value : clamp(value, min, max);
}

function valueOf(counter: Entity, { value, isClamped }: Followed): number {
  return isClamped ? value : limited(value, numberOf(counter, "min") ?? 0, numberOf(counter, "max") ?? 0);
}

const startValue = (text: string) => toFloat32(leadingInteger(text));

/** Runs before the engine acts, so the limits are still the old ones. */
function valueAfter(counter: Entity, value: number, input: string, parameter: InputParameter | undefined): number {
  // The engine converts neither a boolean nor a missing value to a float, and skips the input.
  if (parameter === undefined || typeof parameter === "boolean") return value;
  if (input === "addoutput") {
    const added = parseAddOutput(tostring(parameter));
    return added !== undefined && canonicalKey(added.key) === "startvalue" ? startValue(added.value) : value;
  }
  const operand = toFloat32(typeof parameter === "number" ? parameter : leadingFloat(parameter));
  const [min, max] = [numberOf(counter, "min") ?? 0, numberOf(counter, "max") ?? 0];
  if (input === "sethitmax") return limited(value, math.min(min, operand), operand);
  if (input === "sethitmin") return limited(value, operand, math.max(max, operand));
  const operation = OPERATIONS[input];
  if (operation === undefined || isDisabled(counter)) return value;
  return limited(toFloat32(operation(value, operand)), min, max);
}

export const mathCounter = adapter(
  (counter) => {
    const followed = counters.get(counter);
    return { values: readValues(counter, MEMBERS), value: followed && valueOf(counter, followed) };
  },
  (counter, { values, value }) => {
    if (value !== undefined) {
      writeValues(counter, { min: 0, max: 0, StartDisabled: false });
      // Nine digits hold any 32-bit float.
      send(counter, "SetValueNoFire", string.format("%.9g", value));
      counters.set(counter, { value, isClamped: true });
    }
    writeValues(counter, values);
  },
);

export function followCounters(): void {
  onMapKey((entity, key, text) => {
    if (entity.GetClass() !== "math_counter") return;
    const followed = counters.get(entity) ?? { value: 0, isClamped: false };
    if (canonicalKey(key) === "startvalue") followed.value = startValue(text);
    counters.set(entity, followed);
  });
  listen("AcceptInput", "counters", (entity, input, _activator, _caller, parameter) => {
    const followed = counters.get(entity);
    if (followed === undefined) return;
    followed.value = valueAfter(entity, valueOf(entity, followed), input.toLowerCase(), parameter);
    followed.isClamped = true;
  });
  listen("EntityRemoved", "counters", (entity) => counters.delete(entity));
}
