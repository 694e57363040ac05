// Gives a layer's connections to entities, and takes the map's away.

import { type KeyPair, sortedNames } from "../../core/names";
import { say } from "../../io/console";
import type { Instance } from "../../io/instance";
import { instances } from "../../io/instances";
import { addWire } from "../../io/keys";
import { unknownKey } from "../../io/problems";
import { RouteSlot } from "../../io/route";
import { removeTap, tapOutput, tapsOf, tapText } from "../../io/taps";
import { attachWire, connectionOf, detachWire, type Wire, wiresOf } from "../../io/wires";
import { setMapKeys } from "../../map/keys";
import { type Entry, exactSignature, type Link, linksInPlace, signatureOf, withoutLinks } from "../entry";
import { outputRefusal } from "../rules";
import { schemaOf } from "../state";
import { type CompiledLink, compiledOf, describeSubject, type Subject } from "../subjects";
import { settingsOf } from "./keys";

/** The map's connections that an entry leaves in place. */
export function keptLinks(subject: Subject, entry: Entry | undefined): CompiledLink[] {
  return withoutLinks(compiledOf(subject).links, entry?.disconnected ?? []) as CompiledLink[];
}

/** A wire that a layer gave to one of our entities. */
interface LiveLink extends Link {
  instance: Instance;
  wire: Wire;
}

function liveLinksOf(entity: Entity, spelling: string): LiveLink[] {
  const instance = instances.get(entity);
  const output = instance?.class.outputNames.get(spelling.toLowerCase());
  if (instance === undefined || output === undefined) return [];
  return wiresOf(instance, output)
    .filter((wire) => wire[RouteSlot.isRestricted])
    .map((wire) => ({ ...connectionOf(wire), output, instance, wire }));
}

/** Play counts `times` down, so all that tells of it is whether there is an end. */
const kindOf = (link: Link) => `${signatureOf(link)}\n${link.times < 0}`;

const countLike = (links: readonly Link[], link: Link) => links.filter((each) => kindOf(each) === kindOf(link)).length;

function wiresLike(entity: Entity, link: Link): LiveLink[] {
  return liveLinksOf(entity, link.output).filter((each) => kindOf(each) === kindOf(link));
}

function connect(subject: Subject, entity: Entity, link: Link): void {
  const { output, ...connection } = link;
  const instance = instances.get(entity);
  const declared = instance?.class.outputNames.get(output.toLowerCase());
  const refusal = outputRefusal(schemaOf(subject.class), output);
  if (instance !== undefined && declared !== undefined) addWire(instance, declared, connection, true);
  else if (instance !== undefined) instance.warn(unknownKey(instance.class.schema, output));
  else if (refusal === undefined) tapOutput(entity, output, connection);
  else say(`Warning: ${describeSubject(subject)} does not get a connection: ${refusal}`);
}

/** Takes away the link at a position of those that the entity has. Returns what was left of its `times`. */
function disconnect(entity: Entity, links: readonly Link[], position: number): number {
  const link = links[position] as Link;
  // A spent wire is gone, and then its rank says nothing.
  const choose = <Live extends Link>(alike: Live[]) =>
    alike.length >= countLike(links, link)
      ? alike[countLike(links.slice(0, position), link)]
      : alike.find(({ times }) => times <= link.times);

  const live = choose(wiresLike(entity, link));
  if (live !== undefined) detachWire(live.instance, live.output, live.wire);
  const tap = choose(tapsOf(entity).filter((each) => kindOf(each) === kindOf(link)));
  if (tap !== undefined) removeTap(tap);
  return (live ?? tap)?.times ?? math.min(link.times, 0);
}

/** Another addon's entity keeps its connections where the game's `StoreOutput` puts them, under the map's spelling. */
function clearStoredOutput(entity: Entity, output: string): void {
  const stored = entity.GetTable().m_tOutputs as Record<string, unknown> | undefined;
  for (const [name] of pairs(stored ?? {})) {
    if (stored !== undefined && name.toLowerCase() === output.toLowerCase()) stored[name] = undefined;
  }
}

/** The engine can only clear a whole output, so the connections that stay are made again. */
function rebuildOutput(entity: Entity, output: string, kept: CompiledLink[]): void {
  const isOfOutput = (link: Link) => link.output.toLowerCase() === output.toLowerCase();
  const own = liveLinksOf(entity, output);
  const instance = instances.get(entity);
  instance?.wires.delete(instance.class.outputNames.get(output.toLowerCase()) ?? "");
  entity.ClearAllOutputs(output);
  clearStoredOutput(entity, output);
  for (const link of kept.filter((each) => isOfOutput(each))) entity.SetKeyValue(link.output, link.text);
  for (const live of own) attachWire(live.instance, live.output, live.wire);
  for (const tap of tapsOf(entity).filter((each) => isOfOutput(each))) entity.SetKeyValue(tap.output, tapText(tap));
}

/** Takes an entity from the connections of `before` to those of its entry. `isRestored`: it may have those already. */
export function rewire(subject: Subject, entity: Entity, before: Entry | undefined, isRestored = false): void {
  const [had, has] = [before?.connections ?? [], subject.entry?.connections ?? []];
  const inPlace = linksInPlace(had, has);
  const staying = new LuaSet<number>();
  for (const [, position] of inPlace) staying.add(position);
  const timesLeft = new LuaMap<string, number[]>();
  const live = had.slice();
  for (const position of $range(had.length - 1, 0, -1)) {
    if (!staying.has(position)) {
      const signature = exactSignature(had[position] as Link);
      timesLeft.set(signature, [disconnect(entity, live, position), ...(timesLeft.get(signature) ?? [])]);
      live.splice(position, 1);
    }
  }

  const [wasKept, kept] = [keptLinks(subject, before), keptLinks(subject, subject.entry)];
  // As they are spelled, since the engine may not ignore letter case.
  const outputs = new LuaMap<string, string>();
  for (const { output } of withoutLinks(wasKept, kept).concat(withoutLinks(kept, wasKept)))
    outputs.set(output.toLowerCase(), output);
  for (const name of sortedNames(outputs)) rebuildOutput(entity, outputs.get(name) as string, kept);

  has.forEach((link, position) => {
    if (inPlace.has(position)) return;
    const left = timesLeft.get(exactSignature(link))?.shift();
    if (isRestored && wiresLike(entity, link).length > countLike(has.slice(0, position), link)) return;
    // A spent tap stays, since a save tells by it that it is spent.
    if (left !== 0 || !instances.has(entity)) connect(subject, entity, { ...link, times: left ?? link.times });
  });
}

/** The rest of the addon takes the entity for one that was compiled this way. */
export function publishKeys(subject: Subject, entity: Entity): void {
  const links = keptLinks(subject, subject.entry).map(({ output, text }): KeyPair => [output, text]);
  const taps = tapsOf(entity).map((tap): KeyPair => [tap.output, tapText(tap)]);
  setMapKeys(entity, settingsOf(subject).concat(links, taps));
}
