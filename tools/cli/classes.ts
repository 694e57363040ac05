import type { ClassSchema } from "../../src/io/schema.js";
import type { JobResults } from "../protocol.js";
import { query } from "./engine-process.js";
import { GameFiles } from "./game-files.js";

/** Asks the built addon, and any others, which classes they define. */
export function loadClasses(addons: string[] = [], withWeapons = false): Promise<ClassSchema[]> {
  const files = new GameFiles(addons);
  return query<"describe">({ kind: "describe", mounts: files.mounts, withWeapons }, files);
}

export function loadWeaponSchema(): Promise<JobResults["weaponSchema"]> {
  const files = new GameFiles([]);
  return query<"weaponSchema">({ kind: "weaponSchema", mounts: files.mounts }, files);
}
