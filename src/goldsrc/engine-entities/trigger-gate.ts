// A trigger asks its filter at every touch. A guarded one is given ours, which asks the guards and then the map's own.

import { exists } from "../../engine/entities";
import { isFilter } from "../../io/filtering";
import { Servant } from "../../io/servant";
import { findFirst } from "../lookup";
import { storedText } from "../variables/stored";

type Guard = (this: void, trigger: Entity, toucher: Entity) => boolean;

const { PassesFilter } = FindMetaTable("Entity");

const guards: Guard[] = [];

function admits(trigger: Entity | undefined, toucher: Entity | undefined): boolean {
  if (!exists(trigger) || !exists(toucher)) return true;
  const name = storedText(trigger, "filtername");
  const own = name === "" ? undefined : findFirst(name, trigger);
  if (own !== undefined && own.GetClass() !== gate.name && isFilter(own) && !PassesFilter(own, trigger, toucher))
    return false;
  return guards.every((guard) => guard(trigger, toucher));
}

const gate = new Servant("maplogic_gate", {
  Type: "filter",
  Base: "base_filter",
  PassesFilter: (trigger, toucher) => admits(trigger, toucher),
});

export function addGuard(guard: Guard): void {
  guards.push(guard);
}

/** Call only once the map has loaded. */
export function guardTrigger(trigger: Entity): void {
  gate.summon();
  trigger.SetKeyValue("filtername", gate.name);
  // That is when a trigger looks its filter up.
  trigger.Activate();
}
