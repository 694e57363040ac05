// The markers of the sets that somebody is looking at, and which of them each watcher has yet to hear of.

import { shortened } from "../../core/text";
import { FACTS } from "./facts";
import { positionOf, type Subject } from "./matching";
import type { Marker } from "./protocol";
import type { LiveSet } from "./scan";
import { type FactField, factFieldsIn } from "./template";

const LONGEST_FACT = 96;

interface Board {
  markers: LuaMap<number, Marker>;
  /** By filter. */
  fields: FactField[][];
  /** For each watcher, the indexes that have changed. */
  news: LuaMap<Player, LuaSet<number>>;
  /** For each watcher, the indexes of the markers that they have been sent. */
  sent: LuaMap<Player, LuaSet<number>>;
}

const boards = new LuaMap<LiveSet, Board>();

export function boardOf(set: LiveSet): Board | undefined {
  return boards.get(set);
}

function post({ markers, news }: Board, index: number, marker: Marker | undefined): void {
  if (marker === undefined) markers.delete(index);
  else markers.set(index, marker);
  for (const [, indexes] of news) indexes.add(index);
}

const isSame = <Item>(a: Item[], b: Item[]) => a.every((each, position) => each === b[position]);

export function noteMatch(set: LiveSet, index: number, filter: number, subject: Subject): void {
  const board = boards.get(set);
  if (board === undefined || !set.container.container.has(index)) return;
  const { x, y, z } = positionOf(subject);
  const place = [math.floor(x + 0.5), math.floor(y + 0.5), math.floor(z + 0.5)];
  const facts = (board.fields[filter] ?? []).map((field) => shortened(FACTS[field](subject.entity), LONGEST_FACT));
  const known = board.markers.get(index);
  if (known?.filter !== filter || !isSame(known.place, place) || !isSame(known.facts, facts))
    post(board, index, { filter, place, facts });
}

export function noteLeft(container: object, index: number): void {
  for (const [set, board] of boards)
    if (set.container === container && board.markers.has(index)) post(board, index, undefined);
}

/** The entity has been hidden from the watcher, or shown again. */
export function noteSight(watcher: Player, entity: Entity): void {
  for (const [, { news }] of boards) news.get(watcher)?.add(entity.EntIndex());
}

/** The markers of a set that nobody was watching fill in as the round comes to each. */
export function watch(set: LiveSet, watcher: Player): void {
  const fields = set.description.filters.map(({ look }) => factFieldsIn(look.template));
  const board = boards.get(set) ?? { markers: new LuaMap(), fields, news: new LuaMap(), sent: new LuaMap() };
  const indexes = new LuaSet<number>();
  for (const [index] of board.markers) indexes.add(index);
  const sent = board.sent.get(watcher) ?? new LuaSet();
  for (const index of sent) indexes.add(index);
  board.sent.set(watcher, sent);
  board.news.set(watcher, indexes);
  boards.set(set, board);
}

export function unwatch(set: LiveSet, watcher: Player): void {
  const news = boards.get(set)?.news;
  news?.delete(watcher);
  boards.get(set)?.sent.delete(watcher);
  if (news !== undefined && next(news)[0] === undefined) boards.delete(set);
}
