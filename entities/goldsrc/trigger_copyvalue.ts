import { numberedKey, switchInputs, targetKey, wantsOn } from "../../src/goldsrc/members";
import { readNamed } from "../../src/goldsrc/reading";
import { write, writingFlags, writingKeys, writingOutputs } from "../../src/goldsrc/writing";
import { defineEntity, type LogicOf } from "../../src/io/definition";
import { fireTargets } from "../../src/io/uses";

const keys = {
  ...writingKeys,
  netname: targetKey("Source entity", "The first of this name."),
  m_iszSrcValueName: { type: "string", label: "Source key", help: "The key that is read." },
  m_iszDstValueName: { type: "string", label: "Destination key", help: "Its type decides how the operation works." },
  m_iFloatConversion: numberedKey("Conversion", "How a float becomes a string or an integer.", {
    ...{ 0: "6 decimals", 1: "5 decimals", 4: "4 decimals", 7: "3 decimals", 10: "2 decimals", 13: "1 decimal" },
    ...{ 16: "Nearest integer", 17: "Rounded up", 18: "Rounded down" },
  }),
  dmg: { type: "float", label: "Interval", help: "With flag 8, the seconds between copies. 0 is every tick." },
} as const;

const flags = {
  ...writingFlags,
  constant: { bit: 8, help: "Keep copying while it is on" },
  start_on: { bit: 16, help: "Start on, with flag 8" },
  all_destinations: { bit: 128, help: "Write to every entity of the name, not only the first" },
};

/** The activator and the caller are those of the use that turned it on. */
const state: { isRunning: boolean; activator?: Entity; caller?: Entity } = { isRunning: false };

type Copier = LogicOf<typeof keys, typeof state, keyof typeof flags, "OnWritten">;

function copy(copier: Copier, { activator, caller }: Pick<typeof state, "activator" | "caller">): void {
  const { keys: own } = copier;
  const origin = { activator, caller };
  const source = readNamed(copier, own.netname, own.m_iszSrcValueName, origin);
  const how = { key: own.m_iszDstValueName, rounding: own.m_iFloatConversion, toAll: copier.flags.all_destinations };
  if (source !== undefined && !write(copier, origin, { ...how, source })) return;
  fireTargets(copier.entity, own.message, origin);
  copier.fire("OnWritten", activator);
}

function keepCopying(copier: Copier): void {
  copier.wake_in(copier.keys.dmg);
  copy(copier, copier.state);
}

export const triggerCopyvalue = defineEntity({
  class: "trigger_copyvalue",
  help: "Combines a key of one entity with a key of another, once or all the time.",
  notes: ["[Values](goldsrc.md#values) has the rules. Without flag 8, every use-type copies once."],
  keys,
  flags,
  state,
  outputs: writingOutputs,
  inputs: {
    ...switchInputs(["OnWritten"]),
    Trigger: { help: "Copies once.", fires: ["OnWritten"], run: copy },
  },
  activate: (copier) => {
    copier.state.isRunning = copier.flags.constant && copier.flags.start_on;
    if (copier.state.isRunning) copier.wake_in(0);
  },
  use: (copier, use) => {
    const { state: own } = copier;
    if (!copier.flags.constant) copy(copier, use);
    else if (wantsOn(use, own.isRunning) !== own.isRunning) {
      [own.isRunning, own.activator, own.caller] = [!own.isRunning, use.activator, use.caller];
      if (own.isRunning) keepCopying(copier);
      else copier.sleep();
    }
  },
  wake: keepCopying,
});
