// Reads a layer's file, which a person may have edited. It makes no engine calls.

import { JsonNode, type Mistake, mistakeIn } from "../../core/json-fields";
import { readJson } from "../../core/json-reader";
import { quote } from "../../core/messages";
import type { KeyPair } from "../../core/names";
import { toFloat32 } from "../../core/numbers";
import { Outline } from "../../core/outline";
import { hasMatch } from "../../core/patterns";
import { decodeFile } from "../../core/text";
import type { MapReference } from "../../map/reference";
import { type Entry, LIMITS, type Link } from "../entry";
import { keyFormProblem, linkFormProblem } from "../rules";
import { FORMAT } from "./writer";

const HIGHEST_ID = 1e9;

export interface LayerFile {
  /** Those that could be read, in the order of their ids. */
  entries: Entry[];
  lastId: number;
  comment?: string;
  hasComments: boolean;
  /** Each message starts with the line and the column. */
  mistakes: { line: number; message: string }[];
  /** The line of each entry, key and link. */
  lines: LuaMap<object, number>;
}

type Note = <Part extends object>(this: void, part: Part, node: JsonNode) => Part;

const needed = (owner: JsonNode, field: JsonNode | undefined, name: string) =>
  field ?? owner.fail(`needs ${quote(name)}`);

/** People write numbers and booleans without quotes. */
function mapText(node: JsonNode): string {
  if (node.is("boolean")) return node.boolean() ? "1" : "0";
  return node.is("number") ? tostring(node.value) : node.text();
}

function readLink(node: JsonNode, isOwn: boolean): Link {
  const { output, target, input, parameter, delay, times } = node.fields([
    "output",
    "target",
    "input",
    "parameter",
    "delay",
    "times",
  ]);
  const count = times?.integer(-HIGHEST_ID, 2 ** 31) ?? -1;
  const link = {
    output: needed(node, output, "output").text(),
    target: needed(node, target, "target").text(),
    input: needed(node, input, "input").text(),
    parameter: parameter === undefined ? "" : mapText(parameter),
    delay: toFloat32(delay?.number(-1e38, 1e38) ?? 0),
    times: count > 0 ? count : -1,
  };
  const problem = isOwn ? linkFormProblem(link) : undefined;
  return problem === undefined ? link : node.fail(`is refused: ${problem}`);
}

function readKeys(node: JsonNode | undefined, note: Note): KeyPair[] {
  const seen = new LuaSet<string>();
  return (node?.members(LIMITS.keys) ?? []).map((member) => {
    const pair: KeyPair = [member.name, mapText(member)];
    const problem = seen.has(member.name.toLowerCase()) ? "it is given twice" : keyFormProblem(pair[0], pair[1]);
    seen.add(member.name.toLowerCase());
    return problem === undefined ? note(pair, member) : member.fail(`is refused: ${problem}`);
  });
}

function readReference(node: JsonNode): MapReference {
  const fields = node.fields(["class", "name", "unique_name", "hammer_id", "map_id", "place"]);
  const { name, place, hammer_id: hammerId } = fields;
  if ((name ?? place ?? hammerId) === undefined) node.fail('needs "name", "place" or "hammer_id"');
  return {
    class: needed(node, fields.class, "class").text(),
    name: name?.text() ?? "",
    // One who gives nothing but a name means the one entity that has it.
    unique_name: fields.unique_name?.boolean() ?? (name !== undefined && place === undefined),
    hammer_id: hammerId?.integer(1, 2 ** 31),
    map_id: fields.map_id?.integer(-1, HIGHEST_ID) ?? -1,
    place: place?.text(),
  };
}

/** An entry without an id gets 0. */
function readEntry(node: JsonNode, note: Note): Entry {
  const fields = node.fields(["id", "class", "map", "comment", "removed", "keys", "connections", "disconnected"]);
  if ((fields.class === undefined) === (fields.map === undefined)) node.fail('needs either "class" or "map"');
  if (fields.class !== undefined) {
    if (!hasMatch(fields.class.text(), "^[%w_]+$"))
      fields.class.fail("must be made of letters, digits and underscores");
    (fields.removed ?? fields.disconnected)?.fail("is only for the map's own entities");
  }
  const links = (list: JsonNode | undefined, isOwn: boolean) =>
    (list?.items(LIMITS.connections, "a connection") ?? []).map((item) => note(readLink(item, isOwn), item));
  return {
    id: fields.id?.integer(1, HIGHEST_ID) ?? 0,
    class: fields.class && fields.class.text().toLowerCase(),
    map: fields.map && readReference(fields.map),
    comment: fields.comment?.text(),
    removed: fields.removed?.boolean(),
    keys: readKeys(fields.keys, note),
    connections: links(fields.connections, true),
    disconnected: links(fields.disconnected, false),
  };
}

function readEntries(
  root: JsonNode,
  layer: LayerFile,
  note: Note,
  report: (this: void, mistake?: Mistake) => void,
): void {
  const declared = root.members(math.huge).find(({ name }) => name.toLowerCase() === "version");
  if (declared !== undefined && declared.integer(1, HIGHEST_ID) > FORMAT.version)
    declared.fail("is that of a newer MapLogic");
  const {
    format,
    comment,
    last_id: lastId,
    entities,
  } = root.fields(["format", "version", "comment", "last_id", "entities"]);
  if (format !== undefined && format.text() !== FORMAT.name) format.fail(`must be ${quote(FORMAT.name)}`);
  layer.comment = comment?.text();
  layer.lastId = lastId?.integer(0, HIGHEST_ID) ?? 0;

  const taken = new LuaSet<number>();
  for (const node of entities?.items(LIMITS.entries, "an entity") ?? []) {
    const readOne = () => {
      const entry = note(readEntry(node, note), node);
      if (entry.id > 0 && taken.has(entry.id))
        node.fail(`has the id ${entry.id} of another; leave it out to get a new one`);
      taken.add(entry.id);
      layer.lastId = math.max(layer.lastId, entry.id);
      layer.entries.push(entry);
    };
    report(mistakeIn(readOne));
  }
  for (const entry of layer.entries) {
    if (entry.id === 0) Object.assign(entry, { id: ++layer.lastId });
  }
  table.sort(layer.entries, (a, b) => a.id < b.id);
}

export function emptyLayer(): LayerFile {
  return { entries: [], lastId: 0, hasComments: false, mistakes: [], lines: new LuaMap() };
}

/** An entry with a mistake in it is left out, and costs no other. */
export function readLayer(bytes: string): LayerFile {
  const layer = emptyLayer();
  const source = decodeFile(bytes);
  const outline = new Outline(source);
  const report = (mistake?: Mistake) => {
    if (mistake === undefined) return;
    const { offset, message } = mistake;
    layer.mistakes.push({ line: outline.lineAt(offset), message: `${outline.describe(offset)}: ${message}` });
  };
  const note: Note = (part, { offset }) => {
    layer.lines.set(part, outline.lineAt(offset));
    return part;
  };
  const { value, problem } = readJson(source, outline);
  if (problem !== undefined) {
    layer.mistakes.push({ line: tonumber(string.match(problem, "%d+")[0]) ?? 1, message: problem });
    return layer;
  }
  for (const { name, offset } of outline.repeats) report({ offset, message: `${quote(name)} is given twice` });
  report(mistakeIn(() => readEntries(new JsonNode(outline, value, "the file", 1), layer, note, report)));
  layer.hasComments = outline.hasComments;
  return layer;
}
