// Finds the engine's entities that have keys which only we honour, on a map that uses MapLogic.

import { canonicalKey } from "../../core/names";
import { isPresent } from "../../engine/entities";
import { everyTick } from "../../engine/hooks";
import { isMapLoaded, onMapSpawned } from "../../io/activation";
import { instances } from "../../io/instances";
import { onMapKey } from "../../map/keys";
import { onKeyStored } from "../variables/index";

let isInUse = false;
let hasOtherUse: (this: void) => boolean = () => false;

/** `test` tells of a use that needs no entity of ours. */
export function setOtherUse(test: typeof hasOtherUse): void {
  hasOtherUse = test;
}

/** For a script that sets a key, which makes the map one that uses MapLogic. */
export function noteScriptedUse(): void {
  isInUse = true;
}

/** @noSelf */
export interface Watch {
  name: string;
  /** In lower case. */
  keys: LuaSet<string>;
  isWatched(className: string): boolean;
  /** Runs once the map has loaded, and again when one of the keys changes. */
  honour(entity: Entity): void;
}

export function watchEngineKeys(watch: Watch): void {
  let waiting: Entity[] = [];
  const note = (entity: Entity, key: string) => {
    const isNew = !rawequal(waiting[waiting.length - 1], entity);
    if (isNew && watch.keys.has(key) && watch.isWatched(entity.GetClass())) waiting.push(entity);
  };
  const catchUp = () => {
    if (waiting.length === 0 || !isMapLoaded()) return;
    isInUse ||= next(instances)[0] !== undefined || hasOtherUse();
    if (!isInUse) return;
    for (const entity of waiting.splice(0)) if (isPresent(entity)) watch.honour(entity);
  };
  onMapKey((entity, key) => note(entity, canonicalKey(key)));
  onKeyStored((entity, key) => {
    note(entity, key);
    catchUp();
  });
  onMapSpawned(() => {
    waiting = waiting.filter((entity) => isPresent(entity));
    catchUp();
  });
  everyTick(watch.name, catchUp);
}
