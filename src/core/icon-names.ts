import { hasMatch } from "./patterns";

/** The materials that the name of an icon may mean, best first. Sven's are sprites, whose ports keep their names. */
export function iconCandidates(icon: string): string[] {
  const [path] = string.gsub(icon.toLowerCase().replaceAll("\\", "/"), "^materials/", "");
  if (!hasMatch(path, "^[%w_][%w_/. +-]*$") || path.includes("..")) return [];
  if (path.endsWith(".png") || path.endsWith(".jpg")) return [path, `maplogic/icons/${path}`];
  const [stem] = string.gsub(path, "%.%a%a%a$", "");
  return [stem, `sprites/${stem}`, `${stem}.png`];
}
