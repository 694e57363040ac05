// What every edit has in common. An edit gives the changes that it has made, or why it made none.

import { isMapLoaded } from "../../io/activation";
import { type Change, replaceEntry } from "../changes";
import { blankEntry, type Entry, LIMITS } from "../entry";
import { entryText } from "../file/writer";
import { followFile, lockReason, noteEdited, saveLayer } from "../keeping";
import { bytesOf, findEntry, layer, putEntry, weightOf } from "../state";
import { bind, type Subject } from "../subjects";

const ROOM_FOR_HEADER = 4096;

export type Result = Change[] | string;

/** The refusal of an edit that would undo someone else's. */
export const OVERTAKEN = "someone else has changed it since";

/** Call before looking up what is to be edited. Returns why nothing can be, if nothing can. */
export function prepareToEdit(): string | undefined {
  if (!isMapLoaded()) return "the map has not loaded yet";
  followFile();
  return lockReason();
}

/** Takes on the file now. Returns why it cannot, if it cannot. */
export function reloadLayer(): string | undefined {
  const failure = isMapLoaded() && lockReason() === undefined ? saveLayer() : undefined;
  return prepareToEdit() ?? failure;
}

/** The subject's entry. One of the map's entities that has none gets an idle one. */
export function entryFor(subject: Subject): Entry {
  if (subject.entry !== undefined) return subject.entry;
  subject.entry = blankEntry(layer.lastId + 1, { map: subject.reference });
  putEntry(subject.entry.id, subject.entry);
  bind(subject.entry.id, subject.entity);
  return subject.entry;
}

export function changeTo(after: Entry): Change {
  return { id: after.id, before: findEntry(after.id), after };
}

function limitProblem(changes: Change[]): string | undefined {
  let { size, bytes } = layer;
  for (const { before, after } of changes) {
    if (after !== undefined && after.keys.length > LIMITS.keys)
      return `an entity has at most ${LIMITS.keys} keys in a layer`;
    if (after !== undefined && math.max(after.connections.length, after.disconnected.length) > LIMITS.connections)
      return `an entity has at most ${LIMITS.connections} connections in a layer`;
    size += weightOf(after) - weightOf(before);
    bytes += bytesOf(after) - bytesOf(before);
  }
  if (size > LIMITS.entries) return `a layer has at most ${LIMITS.entries} entities`;
  if (bytes > layer.bytes && bytes > LIMITS.fileBytes - ROOM_FOR_HEADER)
    return `a layer has at most ${LIMITS.fileBytes / 2 ** 20} MB`;
  return undefined;
}

/** Makes all of the changes or none. */
export function commit(wanted: Change[]): Result {
  const changes = wanted.filter(({ before, after }) => (before && entryText(before)) !== (after && entryText(after)));
  const problem = lockReason() ?? limitProblem(changes);
  if (problem !== undefined) return problem;
  for (const { id, after } of changes) replaceEntry(id, after);
  if (changes.length > 0) noteEdited();
  return changes;
}
