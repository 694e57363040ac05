// Finds entities by targetname, with Source's matching.

import { matchesName } from "../core/names";
import { targetnameOf } from "./console";

export function scanForName(pattern: string): Entity[] {
  return ents.GetAll().filter((entity) => {
    const name = targetnameOf(entity);
    return name !== "" && matchesName(pattern, name);
  });
}

/** `find` gives the named entities that match, in the engine's order. Some may be waiting to be deleted. */
export const nameSearch = { find: scanForName };

let isCalibrated = false;

/**
 * Takes `ents.FindByName` if it matches as Source does. Nothing documents that, so the first call borrows an entity's
 * name for a moment and tries.
 */
export function calibrateNameSearch(entity: Entity): void {
  if (isCalibrated) return;
  isCalibrated = true;
  const name = targetnameOf(entity);
  entity.SetName("MapLogic_Probe");
  if (["mAPlOGIC_pROBE", "mAPlOGIC_p*ignored"].every((pattern) => ents.FindByName(pattern).includes(entity)))
    nameSearch.find = ents.FindByName;
  entity.SetName(name);
}
