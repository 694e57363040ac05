import type { Template } from "../templates/template";
import { FIREARMS } from "./firearms";
import { OTHERS } from "./others";

export const BUILT_IN: Record<string, Template | undefined> = { ...FIREARMS, ...OTHERS };

/** The original's weapons whose attack is like nothing that the engine has. */
export const UNSUPPORTED = "displacer egon grapple medkit penguin satchel snark tripmine"
  .split(" ")
  .map((name) => `weapon_${name}`);
