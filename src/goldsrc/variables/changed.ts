// A save has little of most entities, so the entity variables that have been written go into it as a part of their own.

import { registerPart } from "../../io/sections";
import { fromKeyText, keyText, type Value } from "../value";
import { ENTITY_VARIABLES, hasStudioModel } from "./entity-variables";

/** In the order of restoring: a new model resets what comes after it. */
const LASTING = [
  ...["model", "scale", "skin", "body", "sequence", "framerate", "rendermode", "renderfx", "rendercolor", "renderamt"],
  ...["max_health", "health", "gravity", "friction", "speed", "spawnflags", "flags", "effects", "movetype", "solid"],
  ...["avelocity", "origin", "angles"],
];

interface Saved {
  map: string;
  texts: Record<string, string | undefined>;
}

const changed = setmetatable(new LuaMap<Entity, LuaSet<string>>(), { __mode: "k" });

export function noteChanged(entity: Entity, name: string): void {
  // The gamemode sets a player up at each spawn.
  if (entity.IsPlayer() || !LASTING.includes(name)) return;
  const names = changed.get(entity) ?? new LuaSet<string>();
  changed.set(entity, names);
  names.add(name);
}

function currentText(entity: Entity, name: string): string | undefined {
  const variable = ENTITY_VARIABLES[name];
  if (variable?.get === undefined || variable.appliesTo?.(entity) === false) return undefined;
  return keyText({ kind: variable.kind, value: variable.get(entity) } as Value);
}

/** It takes what they are now, since play may have changed them again. */
function save(entity: Entity): Saved | undefined {
  const names = changed.get(entity);
  if (names === undefined) return undefined;
  const texts: Saved["texts"] = {};
  for (const name of names) texts[name] = currentText(entity, name);
  return { map: game.GetMap(), texts };
}

function restore(entity: Entity, { map, texts }: Saved): void {
  // The campaign places whatever has a body, hangs on a parent or comes from another map.
  const isPlaced = map !== game.GetMap() || hasStudioModel(entity) || entity.GetParent().IsValid();
  for (const name of LASTING) {
    const [text, variable] = [texts[name], ENTITY_VARIABLES[name]];
    if (text === undefined || variable === undefined) continue;
    noteChanged(entity, name);
    const differs = (currentText(entity, name) ?? text) !== text;
    if (differs && !(isPlaced && (name === "origin" || name === "angles")))
      variable.set?.(entity, fromKeyText(variable.kind, text).value as never);
  }
}

export function startChangedVariables(): void {
  registerPart<Saved>("variables", { save, restore });
}
