// A save holds entities as the layer had them then. What has been edited since is done again, on top of their state.

import { isPresent } from "../../engine/entities";
import { instances } from "../../io/instances";
import { registerSection } from "../../io/sections";
import { tapsOf } from "../../io/taps";
import { type Entry, isIdle, signatureOf } from "../entry";
import { readLayer } from "../file/reader";
import { entryText } from "../file/writer";
import { allEntries } from "../state";
import { entityOf, subjectOfEntity } from "../subjects";
import { rekey } from "./apply";
import { rewire } from "./wiring";

interface Remembered {
  entity: Entity;
  /** Its entry, as a layer's file has it. */
  text: string;
  /** What is left of the `times` of its taps. */
  times?: [signature: string, left: number][];
}

function remember(entry: Entry): Remembered[] {
  const entity = entityOf(entry);
  if (!isPresent(entity) || isIdle(entry)) return [];
  const counted = tapsOf(entity).filter((tap) => tap.times >= 0);
  const times =
    counted.length === 0 ? undefined : counted.map((tap): [string, number] => [signatureOf(tap), tap.times]);
  return [{ entity, text: entryText(entry), times }];
}

function catchUp(entity: Entity, before: Entry | undefined): void {
  const subject = subjectOfEntity(entity);
  if (subject === undefined) return;
  // The engine's entities do not get their connections from a save.
  if (instances.has(entity)) rewire(subject, entity, before, true);
  rekey(subject, entity, before?.keys ?? [], true);
}

function restoreTimes({ entity, times = [] }: Remembered): void {
  const taps = tapsOf(entity).filter((tap) => tap.times >= 0);
  for (const [signature, left] of times) {
    const position = taps.findIndex((tap) => signatureOf(tap) === signature);
    for (const tap of position < 0 ? [] : taps.splice(position, 1)) tap.times = math.min(tap.times, left);
  }
}

function restore(all: Remembered[]): void {
  const seen = new LuaSet<Entity>();
  for (const remembered of all.filter(({ entity }) => isPresent(entity))) {
    const { entity, text } = remembered;
    const entry = subjectOfEntity(entity)?.entry;
    seen.add(entity);
    if (entry === undefined || entryText(entry) !== text)
      catchUp(entity, readLayer(`{"entities":[${text}]}`).entries[0]);
    restoreTimes(remembered);
  }
  for (const entry of allEntries()) {
    const entity = entityOf(entry);
    if (entry.map !== undefined && isPresent(entity) && !seen.has(entity)) catchUp(entity, undefined);
  }
}

export function rememberLayer(): void {
  registerSection<Remembered[]>("layer", {
    save: () => allEntries().flatMap((entry) => remember(entry)),
    restore,
    restoreAbsent: () => restore([]),
  });
}
