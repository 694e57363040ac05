// The events of later ticks. They wait unsorted in a list per tick and are sorted by distribution when it comes, so an
// event costs the same however many others are pending.

import { SLACK } from "./clock";
import { addDueEvents } from "./due-events";
import type { EventTest, PendingEvent } from "./event";

/** This many events are sorted faster as they are than in parts. */
const FEW = 8;

/** Events linked through `next`. */
type List = PendingEvent | undefined;

/** Events that are not in the list of their tick yet, oldest first. */
let firstHeld: List;
let lastHeld: List;
/** Newest first. */
const laterByTick = new LuaMap<number, List>();
let laterTicks = 0;
/** No event of this tick or before is still among the later ones. */
let admittedTick = 0;
/** The parts of the tick that is being sorted, newest first. Empty between sorts. */
const parts = new LuaTable<number, List>();
const oldestInParts = new LuaTable<number, PendingEvent>();

/** Call only while none is held. */
export function hasLaterEvents(): boolean {
  return laterTicks > 0;
}

/** Call only while none is held, which it could overtake, and once the current tick has been admitted. */
export function fileLaterEvent(event: PendingEvent): void {
  let tick = math.ceil(event.due - SLACK);
  if (event.due > tick) event.due = tick;
  if (tick <= admittedTick) tick = admittedTick + 1;
  event.next = laterByTick.get(tick);
  if (event.next === undefined) laterTicks++;
  laterByTick.set(tick, event);
}

/** Keeps an event for `fileHeldEvents`. Within a delivery, the branches of filing would keep LuaJIT from compiling it. */
export function holdLaterEvent(event: PendingEvent): void {
  event.next = undefined;
  if (lastHeld === undefined) firstHeld = event;
  else lastHeld.next = event;
  lastHeld = event;
}

export function fileHeldEvents(): void {
  while (firstHeld !== undefined) {
    const event = firstHeld;
    firstHeld = event.next;
    fileLaterEvent(event);
  }
  lastHeld = undefined;
}

/** Cuts a tick into as many parts as it has events, which leaves few to sort in each. */
function admitInParts(newest: PendingEvent, count: number, start: number): void {
  let event: List = newest;
  while (event !== undefined) {
    const older: List = event.next;
    const part = event.due > start ? math.ceil((event.due - start) * count) : 1;
    event.next = undefined;
    if (parts.get(part) === undefined) parts.set(part, event);
    else oldestInParts.get(part).next = event;
    oldestInParts.set(part, event);
    event = older;
  }
  for (const part of $range(1, count)) {
    const events = parts.get(part);
    if (events !== undefined) {
      parts.delete(part);
      oldestInParts.delete(part);
      addDueEvents(events);
    }
  }
}

/** Makes the events up to the tick `now` due. */
export function admitEvents(now: number): void {
  // Nothing is admitted while the queue is empty, so the count may be far behind.
  if (laterTicks === 0) admittedTick = now;
  while (admittedTick < now) {
    const newest = laterByTick.get(++admittedTick);
    if (newest !== undefined) {
      laterByTick.delete(admittedTick);
      laterTicks--;
      let count = 1;
      for (let each = newest.next; each !== undefined; each = each.next) count++;
      if (count <= FEW) addDueEvents(newest);
      else admitInParts(newest, count, admittedTick - 1);
    }
  }
}

/** Returns the first and the last of the events that are left. */
function without(list: List, isUnwanted: EventTest): LuaMultiReturn<[List, List]> {
  let first: List;
  let last: List;
  for (let event = list; event !== undefined; event = event.next) {
    if (!isUnwanted(event)) {
      if (last === undefined) first = event;
      else last.next = event;
      last = event;
    }
  }
  if (last !== undefined) last.next = undefined;
  return $multi(first, last);
}

export function removeLaterEvents(isUnwanted: EventTest): void {
  [firstHeld, lastHeld] = without(firstHeld, isUnwanted);
  for (const [tick, list] of laterByTick) {
    const [first] = without(list, isUnwanted);
    laterByTick.set(tick, first);
    if (first === undefined) laterTicks--;
  }
}

/** In the order of their queueing. */
export function laterEvents(): PendingEvent[] {
  const events: PendingEvent[] = [];
  const collect = (list: List) => {
    for (let event = list; event !== undefined; event = event.next) events.push(event);
  };
  collect(firstHeld);
  for (const [, list] of laterByTick) collect(list);
  table.sort(events, (a, b) => a.order < b.order);
  return events;
}
