// The events of later ticks. They wait unsorted in a list per tick and are sorted by distribution when it comes, so an
// event costs the same however many others are pending.

import { noteChore } from "./chores";
import { addDueEvents } from "./due-events";
import { EventSlot, type EventTest, type PendingEvent, SLACK } from "./event";

/** This many events are sorted faster as they are than in parts. */
const FEW = 8;

/** About four seconds. A table by tick would be rebuilt every few ticks, so the nearest use fixed slots in turn. */
const NEAR_TICKS = 256;

/** Events linked through `next`. */
type List = PendingEvent | undefined;

/** Events that are not in the list of their tick yet, oldest first. */
let firstHeld: List;
let lastHeld: List;
/** The lists of the ticks, each with its newest event first. */
const nearBySlot = new LuaMap<number, List>();
const farByTick = new LuaMap<number, List>();
const later = { listCount: 0 };
/** No event of this tick or before is still among the later ones. */
let admittedTick = 0;
/** The parts of the tick that is being sorted, newest first. Empty between sorts. */
const parts = new LuaTable<number, List>();
const oldestInParts = new LuaTable<number, PendingEvent>();

export { later };

// A table keeps the slots that it has once filled.
for (const slot of $range(0, NEAR_TICKS - 1)) nearBySlot.set(slot, {} as PendingEvent);
for (const slot of $range(0, NEAR_TICKS - 1)) nearBySlot.delete(slot);

/** Call only while none is held, which it could overtake, and once the tick `now` has been admitted. */
export function fileLaterEvent(event: PendingEvent, now: number): void {
  // Nothing is admitted while there is no list, so the count may be far behind.
  if (later.listCount === 0) admittedTick = now;
  let tick = math.ceil(event[EventSlot.due] - SLACK);
  if (tick <= now) tick = now + 1;
  if (event[EventSlot.due] > tick) event[EventSlot.due] = tick;
  let lists = farByTick;
  let key = tick;
  if (tick - now <= NEAR_TICKS) {
    lists = nearBySlot;
    key = tick % NEAR_TICKS;
  }
  const older = lists.get(key);
  if (older === undefined) later.listCount++;
  event[EventSlot.next] = older;
  lists.set(key, event);
}

/** Keeps an event for `fileHeldEvents`. Within a delivery, the branches of filing would keep LuaJIT from compiling it. */
export function holdLaterEvent(event: PendingEvent): void {
  event[EventSlot.next] = undefined;
  if (lastHeld === undefined) {
    firstHeld = event;
    noteChore();
  } else lastHeld[EventSlot.next] = event;
  lastHeld = event;
}

export function fileHeldEvents(now: number): void {
  while (firstHeld !== undefined) {
    const event = firstHeld;
    firstHeld = event[EventSlot.next];
    fileLaterEvent(event, now);
  }
  lastHeld = undefined;
}

/** Cuts a tick into as many parts as it has events, which leaves few to sort in each. */
function admitInParts(newest: PendingEvent, count: number, start: number): void {
  let event: List = newest;
  while (event !== undefined) {
    const older: List = event[EventSlot.next];
    const part = event[EventSlot.due] > start ? math.ceil((event[EventSlot.due] - start) * count) : 1;
    event[EventSlot.next] = undefined;
    if (parts.get(part) === undefined) parts.set(part, event);
    else oldestInParts.get(part)[EventSlot.next] = event;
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
  while (admittedTick < now) {
    admittedTick++;
    const slot = admittedTick % NEAR_TICKS;
    const newest = nearBySlot.get(slot);
    const nearing = farByTick.get(admittedTick + NEAR_TICKS);
    nearBySlot.set(slot, nearing);
    if (nearing !== undefined) farByTick.delete(admittedTick + NEAR_TICKS);
    if (newest !== undefined) {
      later.listCount--;
      let count = 1;
      for (let each = newest[EventSlot.next]; each !== undefined; each = each[EventSlot.next]) count++;
      if (count <= FEW) addDueEvents(newest);
      else admitInParts(newest, count, admittedTick - 1);
    }
  }
}

/** Returns the first and the last of the events that are left. */
function without(list: List, isUnwanted: EventTest): LuaMultiReturn<[List, List]> {
  let first: List;
  let last: List;
  for (let event = list; event !== undefined; event = event[EventSlot.next]) {
    if (!isUnwanted(event)) {
      if (last === undefined) first = event;
      else last[EventSlot.next] = event;
      last = event;
    }
  }
  if (last !== undefined) last[EventSlot.next] = undefined;
  return $multi(first, last);
}

export function removeLaterEvents(isUnwanted: EventTest): void {
  [firstHeld, lastHeld] = without(firstHeld, isUnwanted);
  for (const lists of [nearBySlot, farByTick]) {
    for (const [key, list] of lists) {
      const [first] = without(list, isUnwanted);
      lists.set(key, first);
      if (first === undefined) later.listCount--;
    }
  }
}

/** In the order of their queueing. */
export function laterEvents(): PendingEvent[] {
  const events: PendingEvent[] = [];
  const collect = (list: List) => {
    for (let event = list; event !== undefined; event = event[EventSlot.next]) events.push(event);
  };
  collect(firstHeld);
  for (const [, list] of nearBySlot) collect(list);
  for (const [, list] of farByTick) collect(list);
  table.sort(events, (a, b) => a[EventSlot.order] < b[EventSlot.order]);
  return events;
}
