// The keys that ask for items. It makes no engine calls.

const list = (label: string, help: string) => ({ type: "string", label, help }) as const;

/** An item, a filter and the engine's entities share these. */
export const needKeys = {
  item_name_required: list("Need items", "Each of these `item_name`s must be held."),
  item_group_required: list("Need from groups", "Items of these groups must be held."),
  item_group_required_num: { type: "integer", label: "How many needed", help: "0 is all that the map has." },
  item_name_canthave: list("Can't have items", "None of these may be held."),
  item_group_canthave: list("Can't have from groups", "Items of these groups may not be held."),
  item_group_canthave_num: { type: "integer", label: "How many are too many", help: "0 is the same as 1." },
} as const;

export interface Needs {
  item_name_required: string;
  item_group_required: string;
  item_group_required_num: number;
  item_name_canthave: string;
  item_group_canthave: string;
  item_group_canthave_num: number;
}

/** The names in a key, in lower case. */
export function namesIn(text: string): string[] {
  const names: string[] = [];
  for (const [name] of string.gmatch(text.toLowerCase(), "[^;%s]+")) names.push(name as string);
  return names;
}
