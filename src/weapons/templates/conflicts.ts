import { REMOVED } from "./layering";
import type { Template } from "./template";

const NEEDS_SWITCH = ["zoom", "switch_mode", "switch_mode_back", "switch_mode_common"] as const;

/** What a template sets that its other properties leave without effect. */
export function conflictsIn(merged: Template, custom: Template): string[] {
  const conflicts: string[] = [];
  const sets = (value: unknown) => value !== undefined && value !== REMOVED;
  const secondary = merged.secondary_attack ?? "disabled";
  for (const name of secondary === "switch_mode" ? [] : NEEDS_SWITCH) {
    if (sets(custom[name])) conflicts.push(`${name} does nothing unless secondary_attack is "switch_mode"`);
  }
  if (sets(custom.alt_fire) && secondary === "disabled" && merged.start_in_alt_mode !== true)
    conflicts.push('alt_fire does nothing while secondary_attack is "disabled"');
  for (const name of merged.ammo_name === undefined ? (["max_clip", "ammo_amount", "recharge"] as const) : []) {
    if (sets(custom[name]) && custom[name] !== 0) conflicts.push(`${name} does nothing without an ammo_name`);
  }
  const takesSecondary = merged.fire?.use_secondary_ammo === true || merged.alt_fire?.use_secondary_ammo === true;
  if (takesSecondary && merged.secondary_ammo_name === undefined)
    conflicts.push("use_secondary_ammo takes no ammo without a secondary_ammo_name");
  return conflicts;
}
