// What sets a GoldSrc map apart.

import { wordSet } from "../core/names";
import { GOLDSRC_LOGIC_CLASSES } from "./known-classes";
import type { MapEntity, MapKey } from "./map-data";

/** GoldSrc's compilers use these up. */
export const COMPILER_CLASSES = wordSet(
  "func_group info_texlights info_compile_parameters info_hullshape light_surface light_shadow light_bounce",
);

const has = (keys: MapKey[], name: string) => keys.some(({ key }) => key.toLowerCase() === name);

/** Only GoldSrc's worldspawn lists texture files. */
export function isGoldSrcMap([world]: MapEntity[]): boolean {
  return world !== undefined && (has(world.keys, "wad") || has(world.keys, "_wad"));
}

/** Whether an entity works in Garry's Mod only under its `ml_` name. Source has another env_global. */
export function runsAsTwin(className: string, keys: MapKey[], isGoldSrc: boolean): boolean {
  return (
    GOLDSRC_LOGIC_CLASSES.has(className) || (className === "env_global" && (isGoldSrc || has(keys, "triggermode")))
  );
}
