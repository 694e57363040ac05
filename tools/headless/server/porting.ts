// Gives a GoldSrc map's buttons, doors and triggers the flags that one who ports it would, so that players can work them.

import type { MapEntity } from "../../../src/check/map-data";
import { formatInteger, leadingInteger } from "../../../src/core/numbers";
import { hasBits } from "../enums";

type Porter = (this: void, flags: number, valueOf: (this: void, key: string) => string) => number;

/** 256 is touch in both. Without it, a button is used, or shot if it has health. */
const button: Porter = (flags) => (hasBits(flags, 256) ? flags : flags | 1024);

/** One without a name that is not for use alone opens at a touch. */
const door: Porter = (flags, valueOf) => (hasBits(flags, 256) || valueOf("targetname") !== "" ? flags : flags | 1024);

/** Monsters, no players, pushables and everything else become NPCs, players, pushables and physics objects. */
const trigger: Porter = (flags) => (hasBits(flags, 1) ? 2 : 0) | (hasBits(flags, 2) ? 0 : 1) | (flags & (4 | 8));

const PORTERS: Record<string, Porter | undefined> = {
  func_button: button,
  func_door: door,
  func_door_rotating: door,
  trigger_multiple: trigger,
  trigger_once: trigger,
};

export function withSourceFlags(entity: MapEntity, className: string): MapEntity {
  const port = PORTERS[className.toLowerCase()];
  if (port === undefined) return entity;
  const valueOf = (name: string) => entity.keys.filter(({ key }) => key.toLowerCase() === name).pop()?.value ?? "";
  const value = formatInteger(port(leadingInteger(valueOf("spawnflags")), valueOf));
  const others = entity.keys.filter(({ key }) => key.toLowerCase() !== "spawnflags");
  return { ...entity, keys: [...others, { key: "spawnflags", value, line: entity.line }] };
}
