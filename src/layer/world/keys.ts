// Gives a layer's keys to entities.

import type { KeyPair } from "../../core/names";
import { hasMatch } from "../../core/patterns";
import { isPresent } from "../../engine/entities";
import { say } from "../../io/console";
import { instances } from "../../io/instances";
import { findNamed } from "../../io/targets";
import { fromText } from "../../io/values";
import { announceKey, mapKey } from "../../map/keys";
import { valueIn } from "../entry";
import { keyRefusal } from "../rules";
import { allowsCommands, schemaOf } from "../state";
import { compiledOf, describeSubject, type Subject } from "../subjects";

/** These take effect on a live entity of any class. */
export const POSE_KEYS = ["targetname", "origin", "angles", "parentname"];

export function isAllowedKey(className: string, [key, text]: KeyPair): boolean {
  return keyRefusal(schemaOf(className), key, text, allowsCommands()) === undefined;
}

/** The layer's keys, without those that it may not set. A file can have any. */
export function allowedKeys({ entry, class: className }: Subject): KeyPair[] {
  return (entry?.keys ?? []).filter((pair) => isAllowedKey(className, pair));
}

export function warnOfRefusedKeys(subject: Subject): void {
  for (const [key, text] of subject.entry?.keys ?? []) {
    const refusal = keyRefusal(schemaOf(subject.class), key, text, allowsCommands());
    if (refusal !== undefined) say(`Warning: ${describeSubject(subject)} does not get ${key}: ${refusal}`);
  }
}

/** Every key but the connections, as the map and the layer give them. */
export function settingsOf(subject: Subject): KeyPair[] {
  const own = allowedKeys(subject);
  return compiledOf(subject)
    .settings.filter(([key]) => valueIn(own, key) === undefined)
    .concat(own);
}

function parentNamed(entity: Entity, text: string): Entity | undefined {
  return findNamed(text.split(",")[0] ?? "").find((each) => isPresent(each) && each !== entity);
}

/** Only the map's loader looks a parent up. */
export function attachToParent(entity: Entity, text: string): void {
  const [parent, [, attachment]] = [parentNamed(entity, text), text.split(",")];
  entity.SetParent(parent);
  if (parent !== undefined && attachment !== undefined) entity.Fire("SetParentAttachment", attachment);
}

/** One that sits on an attachment goes wherever that does. */
const hasOwnPlace = (child: Entity) => hasMatch(mapKey(child, "parentname"), "^[^,]+$");

/** Under a parent, a position and angles would be relative to it. Children stay, as they will when the map next starts. */
function inWorld(entity: Entity, move: (this: void) => void): void {
  const parent = entity.GetParent();
  if (parent.IsValid()) entity.SetParent(undefined);
  const children = entity.GetChildren().filter((child) => hasOwnPlace(child));
  for (const child of children) child.SetParent(undefined);
  move();
  for (const child of children) child.SetParent(entity);
  if (parent.IsValid()) entity.SetParent(parent);
}

/** Sets a key as the map's loader would. */
export function loadKey(entity: Entity, key: string, text: string): void {
  announceKey(entity, key, text);
  entity.SetKeyValue(key, text);
}

/** Sets a key of an entity that has been spawned. */
export function changeKey(entity: Entity, key: string, text: string): void {
  const name = key.toLowerCase();
  const vector = () => fromText(text, "vector") as Vector;
  if (name === "targetname") entity.SetName(text);
  else if (name === "origin") inWorld(entity, () => entity.SetPos(vector()));
  else if (name === "angles") inWorld(entity, () => entity.SetAngles(Angle(vector().x, vector().y, vector().z)));
  else if (name === "parentname") attachToParent(entity, text);
  else loadKey(entity, key, text);
  if (!instances.has(entity)) bindFilter(entity, name, text);
}

/** The engine looks a filter up once, and a placed one was not there yet. */
export function bindFilter(entity: Entity, name: string, text: string): void {
  if (name === "damagefilter") entity.Input("SetDamageFilter", undefined, undefined, text);
  else if (name === "filtername" && entity.GetClass().startsWith("trigger_")) entity.Activate();
}
