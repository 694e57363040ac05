// A save file is a first line, then blocks: `kind length checksum label`, a line break, and that many bytes of JSON.

import type { Outcome } from "../../core/json-reader";
import { decodeStored } from "../../core/text";
import { say } from "../../io/console";
import { CompactWriter } from "../../storage/compact-writer";
import { decode } from "../../storage/encoding";

const FORMAT = "maplogic.save";
const VERSION = 1;
const TOKENS_PER_BLOCK = 4096;

export const FIRST_LINE = `${FORMAT} ${VERSION}\n`;

/** A file that lacks this was cut short. */
export const LAST_LINE = "end of save\n";

export interface Block {
  kind: string;
  label: string;
  json: string;
}

/** Lets the game go on, if the caller has used up its share of the tick. */
export type Breathe = (this: void) => void;

/** The line that goes before a block's JSON. */
export function headingOf({ kind, label, json }: Block): string {
  return `${kind} ${json.length} ${util.CRC(`${kind} ${label} ${json}`)} ${label}\n`;
}

export interface Parsed {
  blocks: Block[];
  /** Why the blocks end early. */
  problem?: string;
  isNewer?: boolean;
}

/** Reads as many blocks as are whole. A transfer in text mode does no harm, since JSON has no raw carriage return. */
export function parseBlocks(bytes: string): Parsed {
  const [text] = string.gsub(decodeStored(bytes), "\r\n", "\n");
  const blocks: Block[] = [];
  const [version, afterVersion] = string.match(text, "^maplogic%.save (%d+)\n()");
  if (version === undefined) return { blocks, problem: "it is cut short, or is no save" };
  if ((tonumber(version) ?? 0) > VERSION)
    return { blocks, problem: `it is of version ${version}, from a newer MapLogic`, isNewer: true };

  let position = afterVersion as unknown as number;
  while (string.sub(text, position, position + LAST_LINE.length) !== LAST_LINE) {
    const [kind, length, checksum, label = "", start] = string.match(text, "^(%a+) (%d+) (%d+) ([^\n]*)\n()", position);
    const end = (tonumber(start) ?? 0) + (tonumber(length) ?? 0);
    if (kind === undefined || end > text.length) return { blocks, problem: "it is cut short" };
    const json = string.sub(text, start as unknown as number, end - 1);
    if (util.CRC(`${kind} ${label} ${json}`) !== checksum)
      return { blocks, problem: `it is damaged near byte ${position}` };
    blocks.push({ kind, label, json });
    position = end + 1;
  }
  return { blocks };
}

/** Encodes an object of lists into pieces. An item that cannot be stored is reported, and costs only itself. */
export function encodeLists(lists: object, breathe: Breathe): string[] {
  const pieces: string[] = [];
  const writer = new CompactWriter(breathe);
  const write = (item: unknown) => writer.write(item);
  const finishPiece = () => {
    if (writer.size === 0) return;
    writer.raw("\n]}");
    pieces.push(writer.take());
  };
  for (const [name, items] of pairs(lists as Record<string, unknown[]>)) {
    for (const item of items) {
      const sizeBefore = writer.size;
      writer.raw(sizeBefore === 0 ? `{"${name}":[\n` : ",\n");
      const [ok, problem] = pcall(write, item);
      if (!ok) {
        writer.size = sizeBefore;
        const { name: itemName = "", class: className = "" } = item as { name?: string; class?: string };
        say(`Warning: a save leaves out one of its ${name} (${className} ${itemName}): ${problem}`);
      }
      if (writer.size >= TOKENS_PER_BLOCK) finishPiece();
    }
    finishPiece();
  }
  return pieces;
}

/** Adds the items of the pieces to the lists of `lists`. */
export function decodeLists<Lists extends object>(pieces: string[], lists: Lists): Outcome<Lists> {
  for (const piece of pieces) {
    const { value, problem } = decode(piece);
    if (problem !== undefined) return { problem };
    for (const [name, items] of pairs(value as Record<string, unknown[]>)) {
      const list = (lists as Record<string, unknown[] | undefined>)[name];
      for (const item of items) list?.push(item);
    }
  }
  return { value: lists };
}
