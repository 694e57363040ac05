// The layer of the running map. It is the source of truth: the world is made from it, and never read back into it.

import { sortedIndexes } from "../core/index-set";
import { classSchema } from "../io/registry";
import type { ClassSchema } from "../io/schema";
import { type Entry, isIdle } from "./entry";
import { entryText } from "./file/writer";
import { ALLOW_CONVAR } from "./rules";
import { weaponSchema } from "./engine-classes/index";
import { schemaAmong } from "./schemas";
import { isWeaponClass } from "./weapon-classes";

const allowSetting = CreateConVar(
  ALLOW_CONVAR,
  "0",
  FCVAR_ARCHIVE,
  "Lets a layer create and send inputs to lua_run, point_servercommand and point_clientcommand.",
);

const entries = new LuaMap<number, Entry>();
const revisions = new LuaMap<number, number>();
let sorted: Entry[] | undefined;

export const layer = {
  lastId: 0,
  /** Of the entries that do something. */
  size: 0,
  /** What they take in the file. */
  bytes: 0,
  /** Counts up with every change. */
  revision: 0,
};

export function allowsCommands(): boolean {
  return allowSetting.GetBool();
}

export function schemaOf(className: string): ClassSchema {
  return isWeaponClass(className) ? weaponSchema(className) : schemaAmong(classSchema, className);
}

export function findEntry(id: number | undefined): Entry | undefined {
  return id === undefined ? undefined : entries.get(id);
}

/** In the order of their ids. The list is shared. */
export function allEntries(): Entry[] {
  sorted ??= sortedIndexes(entries).map((id) => entries.get(id) as Entry);
  return sorted;
}

export function revisionOf(entry: Entry | undefined): number {
  return revisions.get(entry?.id ?? 0) ?? 0;
}

export const weightOf = (entry: Entry | undefined) => (entry === undefined || isIdle(entry) ? 0 : 1);

export const bytesOf = (entry: Entry | undefined) =>
  entry === undefined ? 0 : entryText(entry).length + ",\n    ".length;

export function putEntry(id: number, entry: Entry | undefined): void {
  layer.bytes += bytesOf(entry) - bytesOf(entries.get(id));
  layer.size += weightOf(entry) - weightOf(entries.get(id));
  layer.lastId = math.max(layer.lastId, id);
  if (entry === undefined) entries.delete(id);
  else entries.set(id, entry);
  revisions.set(id, ++layer.revision);
  sorted = undefined;
}
