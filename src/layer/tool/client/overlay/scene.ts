// Chooses what is near enough to draw. That takes a pass over all items, so it is done a few times a second.

import { type Item, type ItemId, SIGHT_RANGE, type Triple } from "../../protocol";
import { isInMap, Targets } from "../targets";
import { fromItems, view } from "../view";
import { COLOURS } from "./colours";

const SCENE_SECONDS = 0.2;

/** More than are drawn, since most are behind the player or off the screen. */
const MOST_MARKS = 256;
const MOST_BOXES = 32;
const MOST_LINES = 128;

/** A wildcard or a class can stand for most of a map. */
const MOST_TARGETS_OF_A_WIRE = 32;

export interface Scene {
  /** The nearest first. */
  marks: { item: Item; at: Vector }[];
  boxes: { id: ItemId; low: Vector; high: Vector; colour: Color }[];
  lines: { from: Vector; to: Vector; colour: Color }[];
}

interface Link {
  from: Item;
  to: Item;
  colour: Color;
}

const allLinks = fromItems(() => {
  const [targets, links] = [new Targets(), [] as Link[]];
  for (const [, from] of view.items) {
    const byTarget = new LuaMap<Item, Link>();
    for (const [source, , target] of isInMap(from) ? from.wires : []) {
      if (source === "unwired") continue;
      for (const to of targets.find(target, from).slice(0, MOST_TARGETS_OF_A_WIRE)) {
        if (to !== from && (source === "layer" || !byTarget.has(to)))
          byTarget.set(to, { from, to, colour: COLOURS[source] });
      }
    }
    for (const [, link] of byTarget) links.push(link);
  }
  return links;
});

/** Follows the entity, if the client has it. */
export function placeOf({ index, presence, at }: Item): Vector {
  const entity = index !== undefined && presence === "here" ? Entity(index) : undefined;
  return IsValid(entity) && !entity.IsDormant() ? entity.WorldSpaceCenter() : Vector(...at);
}

/** The square of the distance to an item, or to the nearest point of its box. */
export function remoteness({ at, box }: Item, [x, y, z]: Triple): number {
  const low = box?.[0] ?? at;
  const high = box?.[1] ?? at;
  const alongX = math.max(low[0] - x, x - high[0], 0);
  const alongY = math.max(low[1] - y, y - high[1], 0);
  const alongZ = math.max(low[2] - z, z - high[2], 0);
  return alongX * alongX + alongY * alongY + alongZ * alongZ;
}

export function eyePlace(): Triple {
  const { x, y, z } = LocalPlayer().EyePos();
  return [x, y, z];
}

/** The candidates that are ranked within sight, the lowest rank first. */
function nearest<Candidate>(candidates: Candidate[], most: number, rankOf: (this: void, one: Candidate) => number) {
  const ranked: { candidate: Candidate; rank: number }[] = [];
  for (const candidate of candidates) {
    const rank = rankOf(candidate);
    if (rank <= SIGHT_RANGE ** 2) ranked.push({ candidate, rank });
  }
  table.sort(ranked, (a, b) => a.rank < b.rank);
  return ranked.slice(0, most).map(({ candidate }) => candidate);
}

function compose(): Scene {
  const eye = eyePlace();
  const { selected, target } = view.state;
  const isChosen = ({ id }: Item) => id === selected || id === target;
  const rankOf = (item: Item) => (isChosen(item) ? -1 : remoteness(item, eye));
  const shown: Item[] = [];
  for (const [, item] of view.items) {
    if (isChosen(item) || item.icon === true || item.box !== undefined) shown.push(item);
  }
  const near = nearest(shown, MOST_MARKS, rankOf);
  const boxes: Scene["boxes"] = [];
  for (const { id, box, owner } of near) {
    if (box !== undefined && boxes.length < MOST_BOXES)
      boxes.push({ id, low: Vector(...box[0]), high: Vector(...box[1]), colour: COLOURS[owner] });
  }
  const links = nearest(allLinks(), MOST_LINES, ({ from, to }) => math.min(rankOf(from), rankOf(to)));
  return {
    marks: near.map((item) => ({ item, at: placeOf(item) })),
    boxes,
    lines: links.map(({ from, to, colour }) => ({
      from: placeOf(from),
      to: placeOf(to),
      colour: from.id === selected ? COLOURS.selected : colour,
    })),
  };
}

let composed: { scene: Scene; state: object; at: number } | undefined;

export function currentScene(): Scene {
  if (composed?.state !== view.state || RealTime() - composed.at >= SCENE_SECONDS)
    composed = { scene: compose(), state: view.state, at: RealTime() };
  return composed.scene;
}
