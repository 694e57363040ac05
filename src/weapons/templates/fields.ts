// The notation of the schema.

import type { ChoiceField, Field, ListField, NumberField, ObjectField } from "./field-types";

const LONGEST_TIME = 3600;

export const flag = (help: string): Field => ({ kind: "boolean", help });
export const text = (help: string): Field => ({ kind: "text", help });
export const either = (help: string, ...forms: Field[]): Field => ({ kind: "either", forms, help });
export const described = (field: Field, help: string): Field => ({ ...field, help });

export function number(least: number, most: number, help = ""): NumberField {
  return { kind: "number", least, most, help };
}

export function whole(least: number, most: number, help = ""): NumberField {
  return { kind: "number", least, most, isWhole: true, help };
}

export function range(least: number, most: number, help = ""): NumberField {
  return { kind: "range", least, most, help };
}

export const seconds = (help: string) => number(0, LONGEST_TIME, help);
export const secondsRange = (help: string) => range(0, LONGEST_TIME, help);

export function choice(help: string, choices: ChoiceField["choices"]): ChoiceField {
  return { kind: "choice", choices, help };
}

export function names(help: string, list: string[]): ChoiceField {
  return choice(help, Object.fromEntries(list.map((name) => [name, name])));
}

export function list(item: Field, least: number, most: number, help = ""): ListField {
  return { kind: "list", item, least, most, help };
}

export function object(help: string, members: ObjectField["members"], required?: string[]): ObjectField {
  return { kind: "object", members, required, help };
}
