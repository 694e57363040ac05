// Makes the engine's buttons, doors and triggers use their `target`, at the moments at which GoldSrc's do.

import { leadingFloat, leadingInteger } from "../../core/numbers";
import { exists, isPresent } from "../../engine/entities";
import { hearOutput } from "../../io/taps";
import { USE_TYPES } from "../../io/use-inputs";
import { findTargets, useEntity, useTargets } from "../../io/uses";
import { storedText } from "../variables/stored";
import type { EngineKind } from "./kinds";

const BUTTON_TOGGLES = 32;

const heard = setmetatable(new LuaSet<Entity>(), { __mode: "k" });

/** The engine's own `m_hActivator` is not set by an input. */
const activators = setmetatable(new LuaMap<Entity, Entity>(), { __mode: "k" });

const isSentByUse = setmetatable(new LuaSet<Entity>(), { __mode: "k" });

function noteActivator(entity: Entity, activator: Entity | undefined): void {
  if (heard.has(entity)) activators.set(entity, activator ?? NULL);
}

function fire(entity: Entity, activator: Entity | undefined): void {
  const useType = storedText(entity, "use_type");
  const aim = {
    target: storedText(entity, "target"),
    killtarget: storedText(entity, "killtarget"),
    delay: leadingFloat(storedText(entity, "delay")),
  };
  const by = exists(activator) ? activator : undefined;
  useTargets(entity, aim, {
    type: useType === "" ? "toggle" : USE_TYPES[leadingInteger(useType)],
    activator: by,
    caller: by,
  });
}

/** A button counts for a multisource only while it is in. */
function onButtonOut(button: Entity): void {
  const activator = activators.get(button);
  if (button.HasSpawnFlags(BUTTON_TOGGLES)) {
    fire(button, activator);
    return;
  }
  for (const target of findTargets(storedText(button, "target"), button)) {
    if (isPresent(target) && target.GetClass() === "ml_multisource")
      useEntity(button, target, {
        type: "toggle",
        value: 0,
        activator: exists(activator) ? activator : undefined,
        caller: button,
      });
  }
}

/** A player's use or touch sets the door's own activator. Our use becomes an input, which does not. */
function onDoorStarts(door: Entity): void {
  const own = door.GetInternalVariable("m_hActivator");
  if (!isSentByUse.has(door) && isentity(own) && exists(own)) activators.set(door, own);
  isSentByUse.delete(door);
}

export function noteUse(entity: Entity, activator: Entity | undefined): void {
  noteActivator(entity, activator);
  isSentByUse.add(entity);
}

export function hearTargets(entity: Entity, kind: EngineKind): void {
  if (heard.has(entity)) return;
  heard.add(entity);
  if (kind === "trigger") hearOutput(entity, "OnTrigger", (activator) => fire(entity, activator));
  else if (kind === "door") {
    hearOutput(entity, "OnOpen", () => onDoorStarts(entity));
    for (const output of ["OnFullyOpen", "OnFullyClosed"])
      hearOutput(entity, output, () => fire(entity, activators.get(entity)));
  } else {
    hearOutput(entity, "OnPressed", (activator) => noteActivator(entity, activator));
    hearOutput(entity, "OnIn", () => fire(entity, activators.get(entity)));
    hearOutput(entity, "OnOut", () => onButtonOut(entity));
  }
}
