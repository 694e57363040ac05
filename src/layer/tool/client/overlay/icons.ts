/** The first that is part of a class's name counts. The game's own menus use each of these images. */
const ICONS_BY_WORD: [word: string, icon: string][] = [
  ["filter", "shield"],
  ["transition", "arrow_turn_right"],
  ["changelevel", "arrow_turn_right"],
  ["save", "disk"],
  ["volume", "vector"],
  ["trigger_", "vector"],
  ["timer", "arrow_rotate_clockwise"],
  ["relay", "transmit"],
  ["branch", "arrow_branch"],
  ["case", "arrow_branch"],
  ["compare", "arrow_branch"],
  ["math_", "coins"],
  ["ambient", "sound"],
  ["logic_", "cog"],
];
const OTHER_ICON = "brick";

const materials = new LuaMap<string, IMaterial>();

export function iconOf(className: string): IMaterial {
  const known = materials.get(className);
  if (known !== undefined) return known;
  const icon = ICONS_BY_WORD.find(([word]) => className.includes(word))?.[1] ?? OTHER_ICON;
  const material = Material(`icon16/${icon}.png`);
  materials.set(className, material);
  return material;
}
