// The engine's classes that take inventory rules, and the keys of those. It makes no engine calls.

import { wordSet } from "../../core/names";

/** A `wheel` is worked by +use and inputs, and a `mover` by inputs alone. Neither has an output that tells of it. */
export type RuledKind = "button" | "door" | "tank" | "wheel" | "mover" | "trigger" | "field" | "exit" | "controls";

const KINDS: Record<string, RuledKind | undefined> = {
  ...{ func_button: "button", func_rot_button: "button" },
  ...{ func_door: "door", func_door_rotating: "door", prop_door_rotating: "door", func_water: "door" },
  ...{ func_movelinear: "mover", momentary_door: "mover", func_water_analog: "mover" },
  momentary_rot_button: "wheel",
  ...{ trigger_multiple: "trigger", trigger_once: "trigger", trigger_hurt: "field", trigger_teleport: "field" },
  ...{ trigger_changelevel: "exit", func_traincontrols: "controls" },
};

export function ruledKindOf(className: string): RuledKind | undefined {
  return KINDS[className] ?? (className.startsWith("func_tank") && className !== "func_tanktrain" ? "tank" : undefined);
}

/** An entity has rules once one of these is set. */
export const LIST_KEYS = `item_name_required item_group_required item_name_canthave item_group_canthave
  pass_drop_item_name pass_drop_item_group pass_return_item_name pass_return_item_group pass_destroy_item_name
  pass_destroy_item_group`;

/** The inputs that work an entity for their activator. */
export const WORKING_INPUTS = wordSet(
  "use press pressin open openawayfrom toggle setposition setpositionimmediately changelevel",
);
