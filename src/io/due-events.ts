// The events that are due, in the order of delivery. They share a ring with the records of delivered events, which are
// used again: allocating a record would cost more than all else that an event needs.

import { EventSlot, type EventTest, newEvent, type PendingEvent } from "./event";

/** The ring uses its records in turn, so it is cut back to as many as stay in the processor's cache. */
export const KEPT_RECORDS = 64;

const MOST_IN_RESERVE = 8192;

/** The time of an event with a negative delay. */
const OVERDUE = -math.huge;

/** A record in the ring, which therefore always has a next one. */
interface Linked extends PendingEvent {
  [EventSlot.next]: Linked;
}

const start = newEvent() as Linked;
start[EventSlot.next] = start;

/**
 * The events behind `taken`, up to `last`, are due, and the records behind `last` are spare. `taken` stays whole until
 * the next is taken. Queueing and delivery move these two on themselves, since a call would cost as much as the step.
 */
const ring = { taken: start, last: start, size: 1 };
// Exported apart, it stays a local of the compiled module.
export { ring };

/** Stale unless the first event is overdue. */
let lastOverdue = start;

/** Records that the ring had no room for. The newest is used first. */
const reserve = new LuaTable<number, PendingEvent>();
let reserveCount = 0;

function insertBehind(previous: Linked, record: PendingEvent): Linked {
  record[EventSlot.next] = previous[EventSlot.next];
  previous[EventSlot.next] = record as Linked;
  ring.size++;
  return record as Linked;
}

/** Gives a record that is in no list. */
export function takeRecord(): PendingEvent {
  const { last } = ring;
  const spare = last[EventSlot.next];
  if (spare !== ring.taken) {
    last[EventSlot.next] = spare[EventSlot.next];
    ring.size--;
    return spare;
  }
  if (reserveCount === 0) return newEvent();
  reserveCount--;
  return reserve.get(reserveCount + 1);
}

/** Adds an event behind those that are due. */
export function addDueEvent(event: PendingEvent, now: number): void {
  event[EventSlot.due] = now;
  ring.last = insertBehind(ring.last, event);
}

/** Someone may still refer to a record that is given up, and through its link would keep all the others alive. */
function dropBehind(previous: Linked): PendingEvent {
  const record: PendingEvent = previous[EventSlot.next];
  previous[EventSlot.next] = previous[EventSlot.next][EventSlot.next];
  record[EventSlot.next] = undefined;
  ring.size--;
  return record;
}

/** Call only while nothing is due. */
export function trimRing(): void {
  while (ring.size > KEPT_RECORDS) {
    const record = dropBehind(ring.last);
    if (reserveCount < MOST_IN_RESERVE) reserve.set(++reserveCount, record);
  }
}

/**
 * Sorts events in behind those that are due. They are linked from the newest to the oldest, so going in front of its
 * equals keeps a tie in order. It takes quadratic time, unless they are few or due together.
 */
export function addDueEvents(newest: PendingEvent): void {
  const before = ring.last;
  const behind = before[EventSlot.next];
  let event = newest as Linked | undefined;
  while (event !== undefined) {
    const older = event[EventSlot.next] as Linked | undefined;
    let previous = before;
    let following = before[EventSlot.next];
    while (following !== behind && following[EventSlot.due] < event[EventSlot.due]) {
      previous = following;
      following = following[EventSlot.next];
    }
    previous[EventSlot.next] = event;
    event[EventSlot.next] = following;
    if (following === behind) ring.last = event;
    ring.size++;
    event = older;
  }
}

/** Adds an event with a negative delay, which overtakes all but its like. */
export function addOverdueEvent(event: PendingEvent): void {
  const { taken } = ring;
  const previous = taken !== ring.last && taken[EventSlot.next][EventSlot.due] === OVERDUE ? lastOverdue : taken;
  event[EventSlot.due] = OVERDUE;
  lastOverdue = insertBehind(previous, event);
  if (previous === ring.last) ring.last = lastOverdue;
}

export function removeDueEvents(isUnwanted: EventTest): void {
  let kept = ring.taken;
  while (kept !== ring.last) {
    const event = kept[EventSlot.next];
    if (isUnwanted(event)) {
      dropBehind(kept);
      if (event === ring.last) ring.last = kept;
    } else {
      kept = event;
      if (event[EventSlot.due] === OVERDUE) lastOverdue = event;
    }
  }
}

export function dueEvents(): PendingEvent[] {
  const events: PendingEvent[] = [];
  for (let event = ring.taken; event !== ring.last; event = event[EventSlot.next]) events.push(event[EventSlot.next]);
  return events;
}
