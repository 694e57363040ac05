// Keys and inputs that many of the GoldSrc classes have.

import type { InputDefinition, UseEvent } from "../io/definition";
import type { Instance } from "../io/instance";
import type { Choice } from "../io/schema";
import type { UseType } from "../io/use-inputs";
import { runUse } from "../io/uses";

export function targetKey(label: string, help: string) {
  return { type: "target", label, help } as const;
}

/** `labels` are by number. */
export function numberedKey(label: string, help: string, labels: Record<number, string>) {
  const choices: Choice[] = [];
  for (const [value, each] of pairs(labels)) choices.push({ value, label: each });
  table.sort(choices, (a, b) => a.value < b.value);
  return { type: "integer", label, help, choices } as const;
}

/** `labels` are those of the numbers from 0 up. */
export function choiceKey(label: string, help: string, labels: readonly string[]) {
  const choices: Choice[] = labels.map((each, value) => ({ value, label: each }));
  return { type: "integer", label, help, choices } as const;
}

export const destroyKey = {
  ondestroyfn: {
    type: "string",
    label: "On destroy",
    help: "A function from `maplogic.register_function`, called when it is removed.",
  },
} as const;

export const aimKeys = {
  ...destroyKey,
  target: targetKey("Target", "What it uses when it fires."),
  killtarget: targetKey("Kill target", "What it removes just before."),
  delay: { type: "float", label: "Delay", help: "Seconds before both." },
} as const;

export const masterKey = {
  master: {
    type: "string",
    label: "Master",
    help: "It works only while this master is On, or with a leading `~`, Off.",
  },
} as const;

/** A `triggerstate` is numbered otherwise than a use-type. What is not listed is On. */
export function typeOfTriggerState(state: number): UseType {
  return state === 0 ? "off" : state === 2 ? "toggle" : "on";
}

/** What a use asks of something with two states. */
export function wantsOn({ type }: UseEvent, isOn: boolean): boolean {
  return type === "on" || (type !== "off" && !isOn);
}

export function reversed(type: UseType): UseType {
  return type === "on" ? "off" : type === "off" ? "on" : type;
}

/** A Source input that is a use of a type. */
export function useInput(type: UseType, help: string, fires: string[] = []): InputDefinition<object> {
  if (type !== "set")
    return {
      help,
      fires,
      run: (logic, { activator, caller }) => runUse(logic as Instance, { type, value: 0, activator, caller }),
    };
  return {
    type: "float",
    help,
    fires,
    run: (logic, { value, activator, caller }) => runUse(logic as Instance, { type, value, activator, caller }),
  };
}

export function switchInputs(fires: string[] = []): Record<string, InputDefinition<object>> {
  return {
    TurnOn: useInput("on", "The use On.", fires),
    TurnOff: useInput("off", "The use Off.", fires),
    Toggle: useInput("toggle", "The use Toggle.", fires),
  };
}

export function triggerInput(fires: string[]): Record<string, InputDefinition<object>> {
  return { Trigger: useInput("toggle", "The use Toggle.", fires) };
}
