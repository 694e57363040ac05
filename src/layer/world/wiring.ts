// Gives a layer's connections to entities, and takes the map's away.

import type { KeyPair } from "../../core/names";
import { say } from "../../io/console";
import type { Wire } from "../../io/event";
import type { Instance } from "../../io/instance";
import { instances } from "../../io/instances";
import { addWire } from "../../io/keys";
import { unknownKey } from "../../io/problems";
import { removeTap, tapOutput, tapsOf, tapText } from "../../io/taps";
import { setMapKeys } from "../../map/keys";
import { type Entry, type Link, signatureOf, withoutLinks } from "../entry";
import { outputRefusal } from "../rules";
import { schemaOf } from "../state";
import { type CompiledLink, compiledOf, describeSubject, type Subject } from "../subjects";
import { settingsOf } from "./keys";

/** The map's connections that an entry leaves in place. */
export function keptLinks(subject: Subject, entry: Entry | undefined): CompiledLink[] {
  return withoutLinks(compiledOf(subject).links, entry?.disconnected ?? []) as CompiledLink[];
}

function wiresOf(instance: Instance | undefined, output: string): Wire[] {
  return instance?.wires.get(instance.class.outputNames.get(output.toLowerCase()) ?? "") ?? [];
}

function positionOfWire(entity: Entity, link: Link): number {
  const signature = signatureOf(link);
  return wiresOf(instances.get(entity), link.output).findIndex(
    (wire) => wire.isRestricted === true && signatureOf({ ...wire, output: link.output }) === signature,
  );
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

function disconnect(entity: Entity, link: Link): void {
  const position = positionOfWire(entity, link);
  if (position >= 0) wiresOf(instances.get(entity), link.output).splice(position, 1);
  const tap = tapsOf(entity).find((each) => signatureOf(each) === signatureOf(link));
  if (tap !== undefined) removeTap(tap);
}

/** The engine can only clear a whole output, so the connections that stay are made again. */
function rebuildOutput(entity: Entity, output: string, kept: CompiledLink[]): void {
  const isOfOutput = (link: Link) => link.output.toLowerCase() === output;
  const wires = wiresOf(instances.get(entity), output);
  const own = wires.splice(0).filter((wire) => wire.isRestricted === true);
  entity.ClearAllOutputs(output);
  for (const link of kept.filter((each) => isOfOutput(each))) entity.SetKeyValue(link.output, link.text);
  for (const wire of own) wires.push(wire);
  for (const tap of tapsOf(entity).filter((each) => isOfOutput(each))) entity.SetKeyValue(tap.output, tapText(tap));
}

/** Takes an entity from the connections of `before` to those of its entry. `isRestored`: it may have those already. */
export function rewire(subject: Subject, entity: Entity, before: Entry | undefined, isRestored = false): void {
  const [had, has] = [before?.connections ?? [], subject.entry?.connections ?? []];
  for (const link of withoutLinks(had, has)) disconnect(entity, link);

  const [wasKept, kept] = [keptLinks(subject, before), keptLinks(subject, subject.entry)];
  const outputs = new LuaSet<string>();
  for (const { output } of withoutLinks(wasKept, kept).concat(withoutLinks(kept, wasKept)))
    outputs.add(output.toLowerCase());
  for (const output of outputs) rebuildOutput(entity, output, kept);

  for (const link of withoutLinks(has, had)) {
    if (!isRestored || positionOfWire(entity, link) < 0) connect(subject, entity, link);
  }
}

/** The rest of the addon takes the entity for one that was compiled this way. */
export function publishKeys(subject: Subject, entity: Entity): void {
  const links = keptLinks(subject, subject.entry).map(({ output, text }): KeyPair => [output, text]);
  const taps = tapsOf(entity).map((tap): KeyPair => [tap.output, tapText(tap)]);
  setMapKeys(entity, settingsOf(subject).concat(links, taps));
}
