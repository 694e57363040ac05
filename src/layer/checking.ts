// Checks a map with its layer laid over it, for `maplogic check` and for the tool alike. It makes no engine calls.

import { checkModel } from "../check/index";
import { ENGINE_CLASSES } from "../check/known-classes";
import type { CheckResult, MapData, MapEntity, MapKey, Problem, Severity } from "../check/map-data";
import { MapModel } from "../check/map-model";
import { parseConnection } from "../core/connection";
import { canonicalKey } from "../core/names";
import { leadingFloat, leadingInteger, numberFields } from "../core/numbers";
import type { ClassSchema } from "../io/schema";
import { Matcher } from "../map/matcher";
import { describeReference, type MapReference, placeText } from "../map/reference";
import { describeLink, type Entry, isIdle, type Link, takerOf, valueIn, withoutLinks } from "./entry";
import type { LayerFile } from "./file/reader";
import {
  commandRefusal,
  isCommandClass,
  keyKind,
  keyRefusal,
  mentionRefusal,
  outputRefusal,
  unplaceable,
} from "./rules";
import { schemaAmong } from "./schemas";

/** Lines of the layer's file are counted from here on, so that they sort behind the map's and can be told from them. */
const LAYER_LINES = 2 ** 40;
const ESCAPE = string.char(27);

export interface Overlay extends Pick<LayerFile, "entries" | "mistakes" | "lines"> {
  /** The position in the map of the entity that each entry with a `map` is about. */
  positions: LuaMap<Entry, number>;
  allowsCommands: boolean;
}

export interface LayeredResult extends CheckResult {
  /** The entry of each problem that has one. `entity` of a placed one counts on from the map's last. */
  entryOf: LuaMap<Problem, Entry>;
  model: MapModel;
}

export function isLayerLine(line: number): boolean {
  return line >= LAYER_LINES;
}

function valueOf({ keys }: MapEntity, name: string): string {
  return keys.filter(({ key }) => canonicalKey(key) === name).pop()?.value ?? "";
}

function referenceOf(entity: MapEntity): MapReference {
  const [x = 0, y = 0, z = 0] = numberFields(valueOf(entity, "origin")).map((field) => leadingFloat(field));
  const { bounds } = entity;
  const middle = (axis: "x" | "y" | "z") => (bounds === undefined ? 0 : (bounds.mins[axis] + bounds.maxs[axis]) / 2);
  const hammerId = leadingInteger(valueOf(entity, "hammerid"));
  return {
    ...{ map_id: -1, class: valueOf(entity, "classname"), name: valueOf(entity, "targetname") },
    hammer_id: hammerId > 0 ? hammerId : undefined,
    place: placeText({ x: x + middle("x"), y: y + middle("y"), z: z + middle("z") }),
  };
}

/** Finds the entries' entities in a map's file, as the game does among those that it has spawned. */
export function locateEntries(map: MapData, entries: Entry[]): LuaMap<Entry, number> {
  const references = new LuaMap<number, MapReference>();
  map.entities.forEach((entity, position) => references.set(position, referenceOf(entity)));
  const matcher = new Matcher(
    map.entities.map((_, position) => position),
    references,
  );
  const found = matcher.match(entries.flatMap((entry) => entry.map ?? []));
  const positions = new LuaMap<Entry, number>();
  for (const entry of entries) {
    const position = entry.map && found.get(entry.map);
    if (position !== undefined) positions.set(entry, position);
  }
  return positions;
}

class Merger {
  readonly entities: MapEntity[];
  readonly problems: Problem[] = [];
  readonly entryOf = new LuaMap<Problem, Entry>();
  readonly entryAt = new LuaMap<number, Entry>();

  constructor(
    map: MapData,
    private readonly overlay: Overlay,
    private readonly schemaOf: (this: void, className: string) => ClassSchema,
  ) {
    this.entities = map.entities.slice();
    for (const { line, message } of overlay.mistakes) {
      const where = { line: LAYER_LINES + line, entity: -1, class: "", name: "" };
      this.problems.push({ severity: "error", code: "layer-syntax", message, ...where });
    }
    for (const entry of overlay.entries) {
      if (entry.class !== undefined) this.place(entry, entry.class);
      else if (entry.map !== undefined && !isIdle(entry)) this.change(entry, entry.map);
    }
  }

  private lineOf(part: object, entry: Entry): number {
    return LAYER_LINES + (this.overlay.lines.get(part) ?? this.overlay.lines.get(entry) ?? 0);
  }

  private report(severity: Severity, code: string, entry: Entry, part: object, message: string): void {
    const { class: className = "", name = "" } = entry.map ?? {
      class: entry.class,
      name: valueIn(entry.keys, "targetname"),
    };
    const subject = describeReference(
      entry.map ?? { map_id: -1, class: className, name, place: valueIn(entry.keys, "origin") },
    );
    const where = { line: this.lineOf(part, entry), entity: this.overlay.positions.get(entry) ?? -1 };
    const problem = { severity, code, message: `${subject} ${message}`, class: className, name, ...where };
    this.problems.push(problem);
    this.entryOf.set(problem, entry);
  }

  private addedKeys(entry: Entry, schema: ClassSchema): MapKey[] {
    const keys: MapKey[] = [];
    const add = (part: object, key: string, value: string, refusal: string | undefined) => {
      if (refusal === undefined) keys.push({ key, value, line: this.lineOf(part, entry) });
      else this.report("error", "layer-refused", entry, part, `does not get ${key}: ${refusal}`);
    };
    for (const pair of entry.keys)
      add(pair, pair[0], pair[1], keyRefusal(schema, pair[0], pair[1], this.overlay.allowsCommands));
    for (const link of entry.connections) {
      const { output, target, input, parameter, delay, times } = link;
      const text = table.concat([target, input, parameter, tostring(delay), tostring(times)], ESCAPE);
      add(link, output, text, outputRefusal(schema, output));
    }
    return keys;
  }

  private place(entry: Entry, className: string): void {
    const isRefused = isCommandClass(className) && !this.overlay.allowsCommands;
    const refusal = isRefused ? commandRefusal(className) : unplaceable(className);
    if (refusal !== undefined) {
      this.report("error", "layer-refused", entry, entry, `is not placed: ${refusal}`);
      return;
    }
    const schema = this.schemaOf(className);
    if (!ENGINE_CLASSES.has(className) && !className.startsWith("ml_"))
      this.report("note", "unknown-class", entry, entry, "is placed only where an addon defines its class");
    const line = this.lineOf(entry, entry);
    this.entryAt.set(this.entities.length, entry);
    this.entities.push({
      line,
      keys: [{ key: "classname", value: className, line }, ...this.addedKeys(entry, schema)],
    });
  }

  private change(entry: Entry, reference: MapReference): void {
    const position = this.overlay.positions.get(entry);
    const original = this.entities[position ?? -1];
    if (position === undefined || original === undefined) {
      this.report("warning", "layer-lost", entry, entry, "is not in the map, so what the layer does to it waits");
      return;
    }
    const schema = this.schemaOf(reference.class ?? "");
    const added = this.addedKeys(entry, schema);
    const compiled: Link[] = [];
    const isUnwired = takerOf(entry.disconnected);
    const kept = original.keys.filter(({ key, value }) => {
      if (keyKind(schema, key, value) !== "output")
        return (
          valueIn(entry.keys, key) === undefined || !added.some((each) => each.key.toLowerCase() === key.toLowerCase())
        );
      const link = { ...parseConnection(value), output: canonicalKey(key) };
      compiled.push(link);
      return !isUnwired(link);
    });
    for (const link of withoutLinks(entry.disconnected, compiled))
      this.report("note", "layer-lost", entry, link, `no longer has ${describeLink(link)}, which the layer takes away`);
    this.entryAt.set(position, entry);
    this.entities[position] = { ...original, keys: kept.concat(added), isRemoved: entry.removed };
  }
}

function checkCommands(model: MapModel): void {
  for (const link of model.links.filter(({ key }) => isLayerLine(key.line))) {
    const reached = model.kindsOf(link).find((node) => isCommandClass(node.class));
    const refusal = reached === undefined ? mentionRefusal(link.parameter) : commandRefusal(reached.class);
    if (refusal !== undefined)
      model.reportKey("warning", "layer-refused", link.from, link.key, `sends ${link.key.key} in vain: ${refusal}`);
  }
}

export function checkLayeredMap(map: MapData, classes: ClassSchema[], overlay: Overlay): LayeredResult {
  const ours = new LuaMap<string, ClassSchema>();
  for (const schema of classes) ours.set(schema.class, schema);
  const merger = new Merger(map, overlay, (className) => schemaAmong((name) => ours.get(name), className));
  const model = new MapModel(merger.entities, classes);
  for (const problem of merger.problems) model.problems.push(problem);
  if (!overlay.allowsCommands) checkCommands(model);

  const result = checkModel(model, map.repairs);
  const { entryOf, entryAt } = merger;
  for (const problem of result.problems) {
    const entry = entryOf.get(problem) ?? entryAt.get(problem.entity);
    if (entry !== undefined) entryOf.set(problem, entry);
    if (isLayerLine(problem.line)) Object.assign(problem, { line: problem.line - LAYER_LINES, isInLayer: true });
  }
  return { ...result, entryOf, model };
}
