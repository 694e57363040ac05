import { compare } from "../../src/goldsrc/comparison";
import { choiceKey, destroyKey, switchInputs, targetKey, wantsOn } from "../../src/goldsrc/members";
import { readNamed } from "../../src/goldsrc/reading";
import { textValue, type Value } from "../../src/goldsrc/value";
import { defineEntity, type LogicOf } from "../../src/io/definition";
import { fireTargets, type Origin } from "../../src/io/uses";

const REPEATS_TRUE = 1;
const REPEATS_FALSE = 2;
const ZERO: Value = { kind: "integer", value: 0 };

const keys = {
  ...destroyKey,
  target: targetKey("Monitored entity", "The first of this name, or `!activator` or `!caller`."),
  m_iszValueName: { type: "string", label: "Monitored key", help: "Its type decides how the two are compared." },
  m_iszSourceName: targetKey("Compared entity", "With `m_iszSourceKey`, it takes the place of `m_iszCheckValue`."),
  m_iszSourceKey: { type: "string", label: "Compared key", help: "A key of the compared entity." },
  m_iszCheckValue: { type: "string", label: "Compared value", help: "If empty, 0." },
  m_iCheckType: choiceKey("Comparison", "The monitored value is on the left.", [
    "==",
    "!=",
    "<",
    ">",
    "<=",
    ">=",
    "Shares a bit",
  ]),
  netname: targetKey("When true", "Gets Toggle."),
  message: targetKey("When false", "Gets Toggle."),
  m_iCheckBehaviour: choiceKey("Repeats", "Unless it is cyclic.", [
    "Only on a change",
    "True repeats",
    "False repeats",
    "Both repeat",
  ]),
  m_fCheckInterval: {
    type: "float",
    label: "Interval",
    default: 0.1,
    help: "Seconds between checks. 0 is every tick.",
  },
} as const;

const flags = {
  start_off: { bit: 1, help: "Start off" },
  skip_x: { bit: 2, help: "Leave out X or red" },
  skip_y: { bit: 4, help: "Leave out Y or green" },
  skip_z: { bit: 8, help: "Leave out Z or blue" },
  skip_w: { bit: 16, help: "Leave out the alpha of a colour key" },
  cyclic: { bit: 32, help: "Check once for each use" },
  keep_activator: { bit: 64, help: "Pass the activator on" },
  drop_first: { bit: 128, help: "Do not fire for the first result after it is turned on" },
};

/** The activator and the caller are those of the use that turned it on. */
const state: Origin & { isRunning: boolean; last?: boolean } = { isRunning: false };

type Condition = LogicOf<typeof keys, typeof state, keyof typeof flags, "OnTrue" | "OnFalse">;

function resultOf(condition: Condition, origin: Origin): boolean | undefined {
  const { keys: own, flags: set } = condition;
  const left = readNamed(condition, own.target, own.m_iszValueName, origin);
  if (left === undefined) return undefined;
  const literal = own.m_iszCheckValue === "" ? ZERO : textValue(own.m_iszCheckValue);
  const hasSource = own.m_iszSourceName !== "" && own.m_iszSourceKey !== "";
  const right = hasSource ? readNamed(condition, own.m_iszSourceName, own.m_iszSourceKey, origin) : literal;
  if (right === undefined) return undefined;
  const result = compare(own.m_iCheckType, left, right, [set.skip_x, set.skip_y, set.skip_z, set.skip_w]);
  if (result === undefined) condition.warn(`is false, because its comparison has no meaning for a ${left.kind}`);
  return result ?? false;
}

function announce(condition: Condition, result: boolean, origin: Origin): void {
  const activator = condition.flags.keep_activator ? origin.activator : condition.entity;
  fireTargets(condition.entity, result ? condition.keys.netname : condition.keys.message, {
    activator,
    caller: origin.caller,
  });
  condition.fire(result ? "OnTrue" : "OnFalse", activator);
}

function checkOnce(condition: Condition, origin: Origin): void {
  const result = resultOf(condition, origin);
  if (result !== undefined) announce(condition, result, origin);
}

function monitor(condition: Condition): void {
  const {
    state: own,
    keys: { m_iCheckBehaviour: behaviour, m_fCheckInterval: interval },
  } = condition;
  condition.wake_in(interval);
  const [result, last] = [resultOf(condition, own), own.last];
  if (result === undefined) return;
  own.last = result;
  const repeats = (behaviour & (result ? REPEATS_TRUE : REPEATS_FALSE)) !== 0;
  if (last === undefined ? !condition.flags.drop_first : repeats || last !== result) announce(condition, result, own);
}

export const triggerCondition = defineEntity({
  class: "trigger_condition",
  help: "Compares a key of an entity with a value or another key, and fires by the result.",
  icon: "editor/logic_compare.vmt",
  notes: [
    "The first result after it is turned on fires, unless flag 128 is set. It is its own activator without flag 64.",
    "While an entity or a key is missing, it fires neither target.",
    "To test for an empty string, compare with a `$s_` key that is never set.",
  ],
  keys,
  flags,
  state,
  outputs: {
    OnTrue: { help: "Fired with `netname`." },
    OnFalse: { help: "Fired with `message`." },
  },
  inputs: {
    ...switchInputs(["OnTrue", "OnFalse"]),
    Test: { help: "Checks once and fires, as if it were cyclic.", fires: ["OnTrue", "OnFalse"], run: checkOnce },
  },
  activate: (condition) => {
    condition.state.isRunning = !condition.flags.start_off && !condition.flags.cyclic;
    if (condition.state.isRunning) condition.wake_in(0);
  },
  use: (condition, use) => {
    const { state: own } = condition;
    if (condition.flags.cyclic) checkOnce(condition, use);
    else if (wantsOn(use, own.isRunning) !== own.isRunning) {
      [own.isRunning, own.activator, own.caller] = [!own.isRunning, use.activator, use.caller];
      own.last = undefined;
      if (own.isRunning) monitor(condition);
      else condition.sleep();
    }
  },
  wake: monitor,
});
