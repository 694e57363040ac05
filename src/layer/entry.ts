// What a layer is made of. An entry is never changed in place, so that one can be kept for undo.

import type { Connection } from "../core/connection";
import type { KeyPair } from "../core/names";
import type { MapReference } from "../map/reference";

export const LIMITS = {
  entries: 4000,
  keys: 128,
  connections: 256,
  keyBytes: 64,
  textBytes: 255,
  fileBytes: 8 * 2 ** 20,
};

export interface Link extends Connection {
  output: string;
}

/** An entity that the layer places, which has a `class`, or what it does to one of the map's, which has a `map`. */
export interface Entry {
  /** Never given to another entry, since saves know placed entities by it. */
  readonly id: number;
  readonly class?: string;
  readonly map?: MapReference;
  readonly comment?: string;
  readonly removed?: boolean;
  readonly keys: readonly KeyPair[];
  readonly connections: readonly Link[];
  /** The map's own connections that are taken away. */
  readonly disconnected: readonly Link[];
}

export function blankEntry(id: number, identity: Pick<Entry, "class" | "map">): Entry {
  return { id, ...identity, keys: [], connections: [], disconnected: [] };
}

export function classOf(entry: Entry): string {
  return entry.class ?? entry.map?.class ?? "";
}

/** An entry for one of the map's entities that does nothing to it. It is left out of the file. */
export function isIdle({ map, comment, removed, keys, connections, disconnected }: Entry): boolean {
  const changes = keys.length + connections.length + disconnected.length;
  return map !== undefined && comment === undefined && removed !== true && changes === 0;
}

/** The last value of a key, in any letter case. */
export function valueIn(keys: readonly KeyPair[], key: string): string | undefined {
  const name = key.toLowerCase();
  let found: string | undefined;
  for (const [each, value] of keys) {
    if (each.toLowerCase() === name) found = value;
  }
  return found;
}

/** Without a value, the key is taken out. */
export function withKey(entry: Entry, key: string, value: string | undefined): Entry {
  const keys = entry.keys.filter(([each]) => each.toLowerCase() !== key.toLowerCase());
  if (value !== undefined) keys.push([key, value]);
  return { ...entry, keys };
}

/** The keys that one list has with another value than the other, or not at all. */
export function changedKeys(before: readonly KeyPair[], after: readonly KeyPair[]): string[] {
  const changed = after.filter(([key, value]) => valueIn(before, key) !== value);
  return changed.concat(before.filter(([key]) => valueIn(after, key) === undefined)).map(([key]) => key);
}

/** The same for two links that do the same, whatever is left of their `times`. */
export function signatureOf({ output, target, input, parameter, delay }: Link): string {
  return string.format("%s\n%s\n%g", `${output}\n${target}\n${input}`.toLowerCase(), parameter, delay);
}

export const exactSignature = (link: Link) => `${signatureOf(link)}\n${link.times}`;

/** Gives a test that passes a link as often as `links` has its like. */
export function takerOf(links: readonly Link[]): (this: void, link: Link) => boolean {
  const counts = new LuaMap<string, number>();
  for (const link of links) counts.set(exactSignature(link), (counts.get(exactSignature(link)) ?? 0) + 1);
  return (link) => {
    const left = counts.get(exactSignature(link)) ?? 0;
    if (left > 0) counts.set(exactSignature(link), left - 1);
    return left > 0;
  };
}

export function withoutLinks(links: readonly Link[], unwanted: readonly Link[]): Link[] {
  const isUnwanted = takerOf(unwanted);
  return links.filter((link) => !isUnwanted(link));
}

/**
 * The links that can stay connected, from their position in `has` to that in `had`. An output fires in the order of its
 * links, and one that is connected now comes last.
 */
export function linksInPlace(had: readonly Link[], has: readonly Link[]): LuaMap<number, number> {
  const signatures = had.map((link) => exactSignature(link));
  const cursors = new LuaMap<string, number>();
  const oldPositions = new LuaMap<number, number>();
  for (let index = 0; index < has.length; index++) {
    const link = has[index] as Link;
    const output = link.output.toLowerCase();
    const position = signatures.indexOf(exactSignature(link), cursors.get(output) ?? 0);
    if (position >= 0) oldPositions.set(index, position);
    cursors.set(output, position >= 0 ? position + 1 : had.length);
  }
  return oldPositions;
}

export function describeLink({ output, target, input }: Link): string {
  return `${output} > ${target}.${input}`;
}
