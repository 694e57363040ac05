// The pending events: by time, and first in, first out on a tie. Those of later ticks wait unsorted in a list per tick
// and are sorted by distribution when it comes, so an event costs the same however many others are pending.

import type { PendingEvent } from "./event";

/** In ticks. The tick interval is a rounded float, so a delay of a whole number of ticks comes out a hair longer. */
export const SLACK = 0.01;

const MOST_SPARES = 8192;

/** Events linked through `next`. */
type List = PendingEvent | undefined;

/** The events that are due, in the order of delivery. */
let firstDue: List;
let lastDue: List;
let lastOverdue: List;
/** Later events that are not in the list of their tick yet, oldest first. */
let firstUnfiled: List;
let lastUnfiled: List;
/** Newest first. */
const laterByTick = new LuaMap<number, List>();
let laterTicks = 0;
/** No event of this tick or before is still among the later ones. */
let admittedTick = 0;
/** The parts of the tick that is being sorted, each a sorted list. Empty between sorts. */
const slots = new LuaTable<number, List>();
const lastInSlots = new LuaTable<number, PendingEvent>();
/**
 * Delivered events, kept for reuse: allocating them would cost more than all else that an event needs. As a linked list
 * its last link would be a branch deep in a delivery, which LuaJIT often fails to compile.
 */
const spares = new LuaTable<number, PendingEvent>();
let spareCount = 0;
let taken: PendingEvent | undefined;

export function hasEvents(): boolean {
  return firstDue !== undefined || firstUnfiled !== undefined || laterTicks > 0;
}

/** A record to fill in and add. All have one layout, which compiled code relies on. */
export function blankEvent(): PendingEvent {
  if (spareCount === 0) {
    return {
      due: 0,
      order: 0,
      route: 0,
      value: 0,
      type: 0,
      activator: 0,
      caller: 0,
      next: 0,
    } as unknown as PendingEvent;
  }
  spareCount--;
  return spares.get(spareCount + 1);
}

function addDueList(first: PendingEvent, last: PendingEvent): void {
  if (lastDue === undefined) firstDue = first;
  else lastDue.next = first;
  lastDue = last;
}

/** Adds an event behind those that are due. Admit the current tick's first. */
export function addDueEvent(event: PendingEvent): void {
  event.next = undefined;
  // This is `addDueList`, to spare each event without a delay one call.
  if (lastDue === undefined) firstDue = event;
  else lastDue.next = event;
  lastDue = event;
}

/** Adds an event with a negative delay, which overtakes all but its like. */
export function addOverdueEvent(event: PendingEvent): void {
  event.next = lastOverdue === undefined ? firstDue : lastOverdue.next;
  if (lastOverdue === undefined) firstDue = event;
  else lastOverdue.next = event;
  if (event.next === undefined) lastDue = event;
  lastOverdue = event;
}

export function addLaterEvent(event: PendingEvent): void {
  event.next = undefined;
  if (lastUnfiled === undefined) firstUnfiled = event;
  else lastUnfiled.next = event;
  lastUnfiled = event;
}

/** The event is whole until the next call, which takes its record back. */
export function takeDueEvent(): PendingEvent | undefined {
  if (taken !== undefined && spareCount < MOST_SPARES) spares.set(++spareCount, taken);
  const event = firstDue;
  taken = event;
  if (event === undefined) return undefined;
  firstDue = event.next;
  if (firstDue === undefined) lastDue = undefined;
  if (event === lastOverdue) lastOverdue = undefined;
  return event;
}

function fileEvent(event: PendingEvent): void {
  let tick = math.ceil(event.due - SLACK);
  if (event.due > tick) event.due = tick;
  if (tick <= admittedTick) tick = admittedTick + 1;
  event.next = laterByTick.get(tick);
  if (event.next === undefined) laterTicks++;
  laterByTick.set(tick, event);
}

/** Filing and sorting stay out of the path of delivery, where their branches would keep LuaJIT from compiling it. */
function fileNewEvents(): void {
  while (firstUnfiled !== undefined) {
    const event = firstUnfiled;
    firstUnfiled = event.next;
    fileEvent(event);
  }
  lastUnfiled = undefined;
}

/** As `addLaterEvent`, for outside of a delivery: the event is filed while it is still in the processor's cache. */
export function fileLaterEvent(event: PendingEvent): void {
  // It must not overtake an older one that is due at the same time.
  if (firstUnfiled === undefined) fileEvent(event);
  else addLaterEvent(event);
}

/** Older events come here later, so going in front of its equals keeps a tie in order. */
function addToSlot(slot: number, event: PendingEvent): void {
  let previous: List;
  let following = slots.get(slot);
  while (following !== undefined && following.due < event.due) {
    previous = following;
    following = following.next;
  }
  event.next = following;
  if (following === undefined) lastInSlots.set(slot, event);
  if (previous === undefined) slots.set(slot, event);
  else previous.next = event;
}

function admitTick(tick: number): void {
  let event = laterByTick.get(tick);
  if (event === undefined) return;
  laterByTick.delete(tick);
  laterTicks--;

  const start = tick - 1;
  let count = 0;
  for (let each: List = event; each !== undefined; each = each.next) count++;
  while (event !== undefined) {
    const following: List = event.next;
    addToSlot(event.due > start ? math.ceil((event.due - start) * count) : 1, event);
    event = following;
  }
  for (const slot of $range(1, count)) {
    const first = slots.get(slot);
    if (first !== undefined) {
      slots.set(slot, undefined);
      addDueList(first, lastInSlots.get(slot));
    }
  }
}

/** Makes the events up to the tick `now` due. */
export function admitEvents(now: number): void {
  // Nothing is admitted while the queue is empty, so the count may be far behind.
  if (laterTicks === 0) admittedTick = now - 1;
  fileNewEvents();
  while (admittedTick < now) admitTick(++admittedTick);
}

/** Returns the first and the last of the events that are left. */
function without(list: List, isUnwanted: (this: void, event: PendingEvent) => boolean): LuaMultiReturn<[List, List]> {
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

export function removeEvents(isUnwanted: (this: void, event: PendingEvent) => boolean): void {
  [firstDue, lastDue] = without(firstDue, isUnwanted);
  lastOverdue = undefined;
  for (let event = firstDue; event !== undefined && event.route.ticks < 0; event = event.next) lastOverdue = event;
  [firstUnfiled, lastUnfiled] = without(firstUnfiled, isUnwanted);
  for (const [tick, list] of laterByTick) {
    const [first] = without(list, isUnwanted);
    laterByTick.set(tick, first);
    if (first === undefined) laterTicks--;
  }
}

/** In the order of their queueing, behind those that are due. */
export function pendingEvents(): PendingEvent[] {
  const [due, later]: [PendingEvent[], PendingEvent[]] = [[], []];
  const collect = (list: List, into: PendingEvent[]) => {
    for (let event = list; event !== undefined; event = event.next) into.push(event);
  };
  collect(firstDue, due);
  collect(firstUnfiled, later);
  for (const [, list] of laterByTick) collect(list, later);
  table.sort(later, (a, b) => a.order < b.order);
  return due.concat(later);
}
