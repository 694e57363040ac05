// The schema is plain data, from which the validator, the reference and the JSON Schema are made.

interface Described {
  help?: string;
  /** Why it does nothing. */
  noEffect?: string;
  /** What the reference calls a type that many properties share. */
  title?: string;
  /** It is like this other property, which the reference describes in its place. */
  sameAs?: string;
  /** What `null` stands for, where it means more than that the default is removed. */
  whenNull?: unknown;
  /** A value of this form is short for an object with this one member, or with `[]`, for a list of one. */
  shortFor?: string;
  /** It replaces what it is laid over, where an object would be merged into it. */
  replaces?: boolean;
}

export interface NumberField extends Described {
  kind: "number" | "range";
  least: number;
  most: number;
  isWhole?: boolean;
}

/** Such as `"5degrees"`. It stands for the sine of the angle, or of `share` of it. */
export interface DegreesField extends Described {
  kind: "degrees";
  most: number;
  share: number;
}

export interface TextField extends Described {
  kind: "text" | "skill" | "model";
  /** What takes the place of a missing model. Without it, the default does. */
  stock?: string;
}

/** Each name stands for a value. */
export interface ChoiceField extends Described {
  kind: "choice";
  choices: Record<string, string | number>;
}

export interface ListField extends Described {
  kind: "list";
  item: Field;
  least: number;
  most: number;
}

export interface ObjectField extends Described {
  kind: "object";
  members: Record<string, Field | undefined>;
  required?: string[];
  /** Names that belong further in, each with its path from here. */
  moved?: Record<string, { path: string[]; isExpected?: boolean } | undefined>;
}

export interface EitherField extends Described {
  kind: "either";
  forms: Field[];
}

export type Field =
  | NumberField
  | DegreesField
  | TextField
  | ChoiceField
  | ListField
  | ObjectField
  | EitherField
  | (Described & { kind: "boolean" });
