import { CLASS_PREFIX } from "../io/schema";

export const BASE_CLASS = `${CLASS_PREFIX}weapon_base`;

/** `classes` is what `weapons.GetList` gives. Those that have two spellings come once. */
export function templateWeaponsAmong(classes: Record<string, unknown>[]): string[] {
  const names = classes.flatMap((members) => (members.Base === BASE_CLASS ? [members.ClassName as string] : []));
  const lowered = names.filter((name) => name === name.toLowerCase());
  table.sort(lowered);
  return lowered;
}
