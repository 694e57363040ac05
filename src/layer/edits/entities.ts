// Edits that add, move and take away whole entities.

import { type KeyPair, wordSet } from "../../core/names";
import { formatInteger } from "../../core/numbers";
import type { FlagSchema } from "../../io/schema";
import { blankEntry, type Entry, type Link, valueIn, withKey } from "../entry";
import { keyFormProblem, keyRefusal } from "../rules";
import { allowsCommands, layer, schemaOf } from "../state";
import { describeSubject, nameOf, type Subject } from "../subjects";
import { placingRefusal } from "../world/creation";
import { settingsOf } from "../world/keys";
import { keptLinks } from "../world/wiring";
import { changeTo, commit, entryFor, type Result } from "./commit";
import { checkedLink, freshName } from "./connections";
import { keyProblem, setKeys, spelled } from "./keys";

/** Keys that make an entity the one that it is. */
const NOT_COPIED = wordSet("classname hammerid id globalname targetname origin");

export function tripleText(x: number, y: number, z: number): string {
  // Adding 0 turns -0 into 0.
  return string.format("%.7g %.7g %.7g", x + 0, y + 0, z + 0);
}

const placeText = ({ x, y, z }: Vector) => tripleText(x, y, z);

/** What Hammer would fill in, where leaving it out means something else. */
function presetsOf(className: string): KeyPair[] {
  const { keys, flags } = schemaOf(className);
  const presets = keys.filter((key) => key.default !== key.absent).map((key): KeyPair => [key.name, key.default]);
  // A placed logic_auto fires at once, and would be gone before anyone could wire it.
  const isTicked = (flag: FlagSchema) => flag.default && flag.name !== "remove_on_fire";
  const ticked = flags.reduce((sum, flag) => (isTicked(flag) ? sum + flag.bit : sum), 0);
  return ticked === 0 ? presets : [...presets, ["spawnflags", formatInteger(ticked)]];
}

function add(className: string, keys: readonly KeyPair[], links: readonly Link[]): Result {
  let entry: Entry = blankEntry(layer.lastId + 1, { class: className });
  for (const [key, text] of keys) entry = withKey(entry, spelled(className, key), text);
  const connections: Link[] = [];
  for (const wanted of links) {
    const link = checkedLink(className, wanted);
    if (typeof link === "string") return link;
    connections.push(link);
  }
  return commit([changeTo({ ...entry, connections })]);
}

/** The name that the next entity of a class would be given. */
export function nextName(className: string): string {
  return freshName(className, layer.lastId + 1);
}

export function place(
  className: string,
  position: Vector,
  keys: readonly KeyPair[],
  links: readonly Link[] = [],
): Result {
  const given: KeyPair[] = [...keys, ["origin", placeText(position)]];
  const refusal =
    placingRefusal(className) ?? given.flatMap(([key, text]) => keyProblem(className, key, text) ?? [])[0];
  return refusal ?? add(className, presetsOf(className).concat(given), links);
}

/** Its origin is the middle of its floor, which is what a move puts on the ground. */
export function placeVolume(
  first: Vector,
  second: Vector,
  keys: readonly KeyPair[],
  links: readonly Link[] = [],
): Result {
  const [width, depth, height] = [
    math.abs(first.x - second.x),
    math.abs(first.y - second.y),
    math.abs(first.z - second.z),
  ];
  const floor = Vector((first.x + second.x) / 2, (first.y + second.y) / 2, math.min(first.z, second.z));
  const corners: KeyPair[] = [
    ["mins", tripleText(-width / 2, -depth / 2, 0)],
    ["maxs", tripleText(width / 2, depth / 2, height)],
  ];
  return place("ml_volume", floor, [...keys, ...corners], links);
}

export function move(subject: Subject, position: Vector, angles?: Angle): Result {
  const turned: KeyPair[] = angles === undefined ? [] : [["angles", tripleText(angles.p, angles.y, angles.r)]];
  return setKeys(subject, [["origin", placeText(position)], ...turned]);
}

/** The copy has the keys and the connections, and a name of its own. */
export function copy(subject: Subject, position: Vector): Result {
  const { class: className, entry } = subject;
  const keys = settingsOf(subject).filter(([key]) => !NOT_COPIED.has(key.toLowerCase()));
  if ((valueIn(keys, "model") ?? "").startsWith("*"))
    return `${describeSubject(subject)} is a brush, which cannot be copied`;
  keys.push(["origin", placeText(position)]);
  if (nameOf(subject) !== "") keys.push(["targetname", nextName(className)]);
  const refusalOf = ([key, text]: KeyPair) =>
    keyFormProblem(key, text) ?? keyRefusal(schemaOf(className), key, text, allowsCommands());
  const refusal = placingRefusal(className) ?? keys.flatMap((pair) => refusalOf(pair) ?? [])[0];
  return refusal ?? add(className, keys, [...keptLinks(subject, entry), ...(entry?.connections ?? [])]);
}

export function remove(subject: Subject): Result {
  const entry = entryFor(subject);
  return subject.reference === undefined ? revert(subject) : commit([changeTo({ ...entry, removed: true })]);
}

/** Takes back all that the layer does for an entity. */
export function revert({ entry, reference }: Subject): Result {
  if (entry === undefined) return [];
  const idle = reference && blankEntry(entry.id, { map: entry.map });
  return commit([{ id: entry.id, before: entry, after: idle }]);
}
