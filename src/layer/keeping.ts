// Keeps the layer and its file the same. A file that a person has changed or broken is never written over.

import { say } from "../io/console";
import { keepCopy, replaceText } from "../storage/store";
import { replaceAll } from "./changes";
import { findSource, layerFileName, readSource, type Source } from "./file/location";
import { emptyLayer, type LayerFile } from "./file/reader";
import { layerText } from "./file/writer";
import { allEntries, layer, putEntry } from "./state";

/** A script may make a thousand edits at once, and each write is of the whole file. */
const SECONDS_BETWEEN_WRITES = 1;
const SECONDS_AFTER_FAILURE = 10;
const MISTAKES_SHOWN = 10;

let source: Source | undefined;
let read: LayerFile = emptyLayer();
let isUnsaved = false;
let nextWrite = -math.huge;
let failure: string | undefined;

const storedName = () => `layers/${layerFileName(game.GetMap())}`;

export function layerPath(): string {
  return source?.path ?? `data/maplogic/${storedName()}`;
}

/** What is wrong with the file, or with writing it. */
export function fileProblems(): string[] {
  return read.mistakes
    .map(({ message }) => `${layerPath()}: ${message}`)
    .concat(failure === undefined ? [] : [failure]);
}

/** Why nothing can be edited, if nothing can. */
export function lockReason(): string | undefined {
  return read.mistakes.length === 0 ? undefined : `the layer's file must be mended first: ${fileProblems()[0] ?? ""}`;
}

function takeSource(found: Source | undefined, consequence: string): void {
  [source, read, failure] = [found, readSource(found), undefined];
  layer.lastId = math.max(layer.lastId, read.lastId);
  for (const problem of fileProblems().slice(0, MISTAKES_SHOWN)) say(`Warning: ${problem}`);
  if (read.mistakes.length > 0)
    say(`Warning: ${consequence}. The file is left as it is, and nothing can be edited until it is mended`);
}

/** Call before the map's entities are created. */
export function loadLayer(): void {
  takeSource(findSource(file, game.GetMap()), "what cannot be read is not applied");
  for (const entry of read.entries) putEntry(entry.id, entry);
}

const isSameSource = (found: Source | undefined) =>
  found?.path === source?.path && found?.bytes === source?.bytes && found?.problem === source?.problem;

function follow(found: Source | undefined): void {
  takeSource(found, "the layer stays as it was");
  isUnsaved = false;
  if (read.mistakes.length === 0) replaceAll(read.entries);
  // The tool's problems are the file's too.
  layer.revision++;
}

function write(text: string): string | undefined {
  const found = findSource(file, game.GetMap());
  if (!isSameSource(found)) {
    if (!keepCopy(storedName(), "unsaved", text)) return `${layerPath()} has been changed, and no copy can be written`;
    const conflict = `${layerPath()} was changed by someone else. The last edits are beside it, in a file named unsaved`;
    follow(found);
    return conflict;
  }
  const old = source?.isOwn === true ? source.bytes : undefined;
  if (old !== undefined && read.hasComments && !keepCopy(storedName(), "commented", old))
    return `${layerPath()} has comments, and no copy of it can be written`;
  const problem = replaceText(storedName(), text, old);
  if (problem === undefined) {
    source = { path: `data/maplogic/${storedName()}`, isOwn: true, bytes: text };
    read = { ...emptyLayer(), comment: read.comment };
    isUnsaved = false;
  }
  return problem;
}

/** Writes what has not been written yet. Returns why it failed, if it did. */
export function saveLayer(): string | undefined {
  if (!isUnsaved) return lockReason();
  const problem = write(layerText(allEntries(), layer.lastId, read.comment));
  if (problem !== undefined && problem !== failure) say(`Warning: ${problem}`);
  if (problem !== failure) layer.revision++;
  failure = problem;
  nextWrite = RealTime() + (problem === undefined ? SECONDS_BETWEEN_WRITES : SECONDS_AFTER_FAILURE);
  return problem;
}

export function saveIfDue(): void {
  if (isUnsaved && RealTime() >= nextWrite) saveLayer();
}

export function noteEdited(): void {
  isUnsaved = true;
  saveIfDue();
}

/** Takes on what a person has changed in the file. While edits wait to be written, the write looks for that. */
export function followFile(): void {
  const found = isUnsaved ? source : findSource(file, game.GetMap());
  if (!isSameSource(found)) follow(found);
}
