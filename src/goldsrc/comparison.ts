// How trigger_condition compares. The type of the monitored value rules. It makes no engine calls.

import { toFloat32, toInt32 } from "../core/numbers";
import { asNumber, asNumeric, asText, measure, PLAIN, type Value } from "./value";

const EQUAL = 0;
const UNEQUAL = 1;
const SHARES_BITS = 6;

/** The engine keeps positions to this precision. */
const AXIS_TOLERANCE = 1 / 32;

function compareNumbers(code: number, left: number, right: number): boolean {
  if (code === EQUAL || code === UNEQUAL) return (left === right) === (code === EQUAL);
  if (code === SHARES_BITS) return (toInt32(left) & toInt32(right)) !== 0;
  return code === 2
    ? left < right
    : code === 3
      ? left > right
      : code === 4
        ? left <= right
        : code === 5 && left >= right;
}

function areEqual(left: number[], right: number[], skips: readonly boolean[]): boolean {
  return left.every((each, axis) => skips[axis] === true || math.abs(each - (right[axis] ?? each)) <= AXIS_TOLERANCE);
}

/** Gives nothing when the comparison has no meaning for the type. */
export function compare(code: number, left: Value, right: Value, skips: readonly boolean[]): boolean | undefined {
  const asksEquality = code === EQUAL || code === UNEQUAL;
  if (left.kind === "string")
    return asksEquality ? (left.value === asText(right, PLAIN)) === (code === EQUAL) : undefined;
  if (left.kind !== "vector") {
    const number = asNumber(right, { skips, rounding: 0 });
    return compareNumbers(code, left.value, left.kind === "integer" ? toInt32(number) : toFloat32(number));
  }
  if (code === SHARES_BITS) return undefined;
  const other = asNumeric(right);
  if (other.kind === "vector" && asksEquality) return areEqual(left.value, other.value, skips) === (code === EQUAL);
  return compareNumbers(code, measure(left.value, skips), asNumber(other, { skips, rounding: 0 }));
}
