// How markers travel. A set is described once, and from then on goes by its slot.

import { type BitReader, BitWriter } from "../../core/bits";
import type { Look } from "./reader";

export interface SetInfo {
  id: string;
  label: string;
  isToggleable: boolean;
  isShown: boolean;
  looks: Look[];
}

export interface Marker {
  /** The position of the filter that matched. */
  filter: number;
  /** In whole units. */
  place: number[];
  /** The values of `factFieldsIn` its template. */
  facts: string[];
}

/** A change without a marker takes one away. */
export type Change = [index: number, marker?: Marker];

export type Message = { slot: number } & (
  { kind: "set"; info: SetInfo } | { kind: "gone" } | { kind: "changes"; changes: Change[] }
);

const KINDS = ["set", "gone", "changes"];
const FARTHEST = 2 ** 27;

function writeSigned(writer: BitWriter, value: number): void {
  const size = math.min(math.floor(math.abs(value) + 0.5), FARTHEST);
  writer.count(size * 2 + (value < 0 ? 1 : 0));
}

function readSigned(reader: BitReader): number {
  const folded = reader.count();
  return folded % 2 === 0 ? folded / 2 : 0 - (folded - 1) / 2;
}

function writeInfo(writer: BitWriter, { id, label, isToggleable, isShown, looks }: SetInfo): void {
  writer
    .text(id)
    .text(label)
    .count(isToggleable ? 1 : 0)
    .count(isShown ? 1 : 0)
    .count(looks.length);
  for (const { icon, template, anchor, maxDistance = -1 } of looks) {
    writer
      .text(icon)
      .text(template)
      .count(anchor === undefined ? 0 : 1);
    for (const value of [maxDistance, ...(anchor ?? [])]) writeSigned(writer, value);
  }
}

function readInfo(reader: BitReader): SetInfo {
  const [id, label, isToggleable, isShown] = [reader.text(), reader.text(), reader.count() === 1, reader.count() === 1];
  const looks: Look[] = [];
  for (let left = reader.itemCount(16); left > 0; left--) {
    const [icon, template, hasAnchor, distance] = [
      reader.text(),
      reader.text(),
      reader.count() === 1,
      readSigned(reader),
    ];
    const anchor: Look["anchor"] = hasAnchor ? [readSigned(reader), readSigned(reader)] : undefined;
    looks.push({ icon, template, anchor, maxDistance: distance < 0 ? undefined : distance });
  }
  return { id, label, isToggleable, isShown, looks };
}

function writeChange(writer: BitWriter, [index, marker]: Change): void {
  writer.count(index).count(marker === undefined ? 0 : marker.filter + 1);
  if (marker === undefined) return;
  for (const value of marker.place) writeSigned(writer, value);
  writer.count(marker.facts.length);
  for (const fact of marker.facts) writer.text(fact);
}

function readChange(reader: BitReader): Change {
  const [index, filter] = [reader.count(), reader.count() - 1];
  if (filter < 0) return [index];
  const [place, facts] = [[readSigned(reader), readSigned(reader), readSigned(reader)], [] as string[]];
  for (let left = reader.itemCount(4); left > 0; left--) facts.push(reader.text());
  return [index, { filter, place, facts }];
}

export function packMessage(message: Message): string {
  const writer = new BitWriter().count(KINDS.indexOf(message.kind)).count(message.slot);
  if (message.kind === "set") writeInfo(writer, message.info);
  else if (message.kind === "changes") {
    writer.count(message.changes.length);
    for (const change of message.changes) writeChange(writer, change);
  }
  return writer.finish();
}

export function unpackMessage(reader: BitReader): Message {
  const [kind, slot] = [KINDS[reader.count()], reader.count()];
  if (kind === "set") return { kind, slot, info: readInfo(reader) };
  if (kind !== "changes") return { kind: "gone", slot };
  const changes: Change[] = [];
  for (let left = reader.itemCount(8); left > 0; left--) changes.push(readChange(reader));
  return { kind, slot, changes };
}

/** Slot 0 only says that the client is ready. */
export function packToggle(slot: number, isShown: boolean): string {
  return new BitWriter()
    .count(slot)
    .count(isShown ? 1 : 0)
    .finish();
}
