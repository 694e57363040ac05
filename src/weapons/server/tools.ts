// Weapons as the tools of `ml_trigger_usetool`.

import { CLASS_PREFIX } from "../../io/schema";
import { boxOf, overlap } from "../../map/boxes";
import { type Gun, hasCome } from "../predicted/gun";

/** @noSelf */
export interface ToolZone {
  /** The key or the class of the weapon. Empty for any tool. */
  tool(): string;
  isOpen(user: Player): boolean;
  use(user: Player): void;
}

export const toolZones = new LuaMap<Entity, ToolZone>();

const waiting = setmetatable(new LuaMap<Weapon, { zones: Entity[]; time: number; deployedAt: number }>(), {
  __mode: "k",
});

function zonesAround({ owner, design }: Gun): Entity[] {
  const [found, className] = [[] as Entity[], design.className.toLowerCase()];
  for (const [entity, zone] of toolZones) {
    const wanted = zone.tool().toLowerCase();
    const fits = wanted === "" || wanted === className || CLASS_PREFIX + wanted === className;
    if (fits && entity.IsValid() && overlap(boxOf(entity), boxOf(owner)) && zone.isOpen(owner)) found.push(entity);
  }
  table.sort(found, (a, b) => a.GetCreationID() < b.GetCreationID());
  return found;
}

export function useAsTool(gun: Gun): void {
  const { weapon, design, state, now } = gun;
  const zones = design.tool === undefined || waiting.has(weapon) ? [] : zonesAround(gun);
  const time = now + (design.tool?.trigger_delay ?? 0);
  if (zones.length > 0) waiting.set(weapon, { zones, time, deployedAt: state.DeployedAt });
}

/** For each tick in which the tool is out. */
export function holdTool(gun: Gun): void {
  const { weapon, owner, state } = gun;
  state.IsInToolZone = zonesAround(gun).length > 0;
  const use = waiting.get(weapon);
  if (use === undefined || (use.deployedAt === state.DeployedAt && !hasCome(gun, use.time))) return;
  waiting.delete(weapon);
  if (use.deployedAt === state.DeployedAt) for (const zone of use.zones) toolZones.get(zone)?.use(owner);
}
