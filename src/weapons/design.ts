// A weapon's template with every default and fallback worked out. It makes no engine calls.

import { CLASS_PREFIX } from "../io/schema";
import { DEFAULTS } from "./templates/defaults";
import { layOver } from "./templates/layering";
import { TEMPLATE } from "./templates/schema";
import type { Fire, Recharge, Settings, SwitchMode, Template } from "./templates/template";

/** What depends on the mode, and on whether the clip is empty. */
export type Stages = Pick<Settings, "deploy" | "idle" | "reload" | "start_reload" | "end_reload">;

export interface Mode {
  fire: Fire;
  recharge: Recharge;
  /** The switch that leaves this mode. */
  leaving: SwitchMode;
  loaded: Stages;
  empty: Stages;
}

export interface Design extends Settings {
  className: string;
  /** Its numbered animations are those of another model. */
  hasStockModel: boolean;
  hasClip: boolean;
  hasScope: boolean;
  primary: Mode;
  alternative: Mode;
}

const STAGED = ["deploy", "idle", "reload", "start_reload", "end_reload"] as const;

export function designOf(key: string, template: Template): Design {
  const settings = layOver(TEMPLATE, DEFAULTS, template) as Settings;
  const variantOf = <Name extends keyof Settings>(name: Name, ...variants: string[]) =>
    variants.reduce<unknown>(
      (under, variant) => layOver(TEMPLATE.members[name], under, template[variant as keyof Template]),
      settings[name],
    ) as Settings[Name];
  const stages = (...patterns: string[]) =>
    Object.fromEntries(
      STAGED.map((name) => [name, variantOf(name, ...patterns.map((pattern) => pattern.replace("*", name)))]),
    ) as unknown as Stages;
  const { fire, recharge, switch_mode: leaving } = settings;
  return {
    ...settings,
    className: CLASS_PREFIX + key,
    hasStockModel: template.has_stock_model === true,
    hasClip: settings.max_clip > 0 && settings.ammo_name !== undefined,
    hasScope: settings.secondary_attack === "switch_mode" && settings.zoom.fov > 0,
    primary: { fire, recharge, leaving, loaded: stages(), empty: stages("*_empty") },
    alternative: {
      fire: variantOf("fire", "alt_fire"),
      recharge: variantOf("recharge", "recharge_alt"),
      leaving: variantOf("switch_mode", "switch_mode_back"),
      loaded: stages("alt_*"),
      empty: stages("*_empty", "alt_*", "alt_*_empty"),
    },
  };
}

/** By class, in lower case. A class stays once it is here, since the game cannot forget one. */
export const designs: Record<string, Design | undefined> = {};

export function designFor(className: string): Design | undefined {
  return designs[className] ?? designs[className.toLowerCase()];
}
