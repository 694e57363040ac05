// Makes and removes the entities of a layer.

import { ENGINE_CLASSES } from "../../check/known-classes";
import { didYouMean, likelyTypo, quote } from "../../core/messages";
import { hasMatch } from "../../core/patterns";
import { isPresent, MOST_EDICTS } from "../../engine/entities";
import { say } from "../../io/console";
import { classNames } from "../../io/registry";
import { CLASS_PREFIX } from "../../io/schema";
import { adoptPlaced, succeed } from "../../map/identity";
import { type Entry, valueIn } from "../entry";
import { commandRefusal, isCommandClass, unplaceable } from "../rules";
import { allowsCommands } from "../state";
import { bind, compiledOf, describeSubject, forgetMapIds, inheritCompiled, settingOf, type Subject } from "../subjects";
import { isWeaponClass } from "../weapon-classes";
import { attachToParent, loadKey, settingsOf } from "./keys";
import { publishKeys, rewire } from "./wiring";

/** By entry: the children of an entity that it has removed, which get their parent back if it returns. */
const orphans = new LuaMap<number, Entity[]>();

/** Why no entity of a class can be placed now, if none can. */
export function placingRefusal(className: string): string | undefined {
  if (isCommandClass(className) && !allowsCommands()) return commandRefusal(className);
  if (ents.GetEdictCount() >= MOST_EDICTS) return "the server is running out of edicts";
  if (!hasMatch(className, "^[%w_]+$")) return "the name of a class must be made of letters, digits and underscores";
  const isKnown =
    ENGINE_CLASSES.has(className) || isCommandClass(className) || scripted_ents.GetType(className) !== undefined;
  if (isKnown || isWeaponClass(className)) return unplaceable(className);
  const suggestion = likelyTypo(className, classNames()) ?? likelyTypo(CLASS_PREFIX + className, classNames());
  return `there is no class ${quote(className)}${didYouMean(suggestion)}`;
}

/** Makes a placed entity, or one of the map's that was removed. Follow it with `settle`, once its parent can be there. */
export function create(subject: Subject, entry: Entry): Entity | undefined {
  const refusal = entry.map === undefined ? placingRefusal(subject.class) : undefined;
  const entity = refusal === undefined ? ents.Create(subject.class) : NULL;
  if (!entity.IsValid()) {
    say(`Warning: the layer's ${describeSubject(subject)} is not made: ${refusal ?? "the engine did not create it"}`);
    return undefined;
  }
  // The layer makes it again, so Sandbox's saves and dupes must not.
  entity.GetTable().DoNotDuplicate = true;
  const settings = settingsOf(subject);
  if (valueIn(settings, "spawnflags") === undefined) entity.SetKeyValue("spawnflags", "0");
  for (const [key, text] of settings) {
    if (key.toLowerCase() !== "classname") loadKey(entity, key, text);
  }
  for (const { output, text } of compiledOf(subject).links) loadKey(entity, output, text);
  rewire(subject, entity, undefined);
  publishKeys(subject, entity);

  bind(entry.id, entity);
  if (entry.map === undefined) {
    adoptPlaced(entity, entry.id);
    entity.GetTable().MapLogicLayer = `${entry.id} ${game.GetMap()}`;
  } else {
    inheritCompiled(subject, entity);
    succeed(subject.entity as Entity, entity);
    forgetMapIds();
  }
  entity.Spawn();
  return entity;
}

export function settle(subject: Subject, entity: Entity | undefined): void {
  if (!isPresent(entity)) return;
  const id = subject.entry?.id ?? 0;
  const parentName = settingOf(subject, "parentname") ?? "";
  if (parentName !== "") attachToParent(entity, parentName);
  for (const child of orphans.get(id) ?? []) {
    if (isPresent(child) && !child.GetParent().IsValid()) child.SetParent(entity);
  }
  orphans.delete(id);
  entity.Activate();
}

/** As when an entity is deleted in Hammer, its children stay. */
export function takeOut({ id }: Pick<Entry, "id">, entity: Entity | undefined): void {
  if (!isPresent(entity)) return;
  const children = entity.GetChildren().filter((child) => !child.IsPlayer());
  for (const child of children) child.SetParent(undefined);
  orphans.set(id, children);
  entity.Remove();
}

/** In singleplayer, the engine's own saves and transitions bring back what the layer is about to place again. */
export function takeOutRestored(): void {
  for (const entity of ents.GetAll().filter((each) => isPresent(each))) {
    const [id, map] = string.match(tostring(entity.GetTable().MapLogicLayer), "^(%d+) (.*)$");
    if (map === game.GetMap()) takeOut({ id: tonumber(id) ?? 0 }, entity);
  }
}
