// The one scheduler. Each tick it activates new entities, wakes sleeping ones, then delivers every event that is due.

import { isPresent } from "../engine/entities";
import { everyTick, listen } from "../engine/hooks";
import { activateWaiting, announceMapSpawn, hasWaiting, isMapLoaded, noteRoundRestart } from "./activation";
import { hasAlarms, ringAlarms } from "./alarms";
import { chores, NO_CHORES, noteChore } from "./chores";
import { currentTick, tickCount, toTicks } from "./clock";
import { deliver, deliverDue } from "./delivery";
import { addDueEvent, addOverdueEvent, dueEvents, removeDueEvents, ring, takeRecord } from "./due-events";
import { EventSlot, type EventTest, FLUSH_INPUT, newEvent, type Payload, type PendingEvent, SLACK } from "./event";
import { reportFailure, withTraceback } from "./failures";
import { instances } from "./instances";
import {
  admitEvents,
  fileHeldEvents,
  fileLaterEvent,
  holdLaterEvent,
  later,
  laterEvents,
  removeLaterEvents,
} from "./later-events";
import { countEvents, enterTick, isOfStoppedLoop, isSilenced, setLoopDropper, tally } from "./loop-guard";
import { type Route, RouteSlot } from "./route";
import type { ValueType } from "./schema";
import { isTracing } from "./trace";

// A local is faster than a global, and far faster than a method, which goes through the game's `__index`.
const entityMethods = FindMetaTable("Entity");
const { IsValid: isValid } = entityMethods;

let lastOrder = 0;
/** The server's tick when the clock was last read, and what it said. */
let serverTick = -1;
let now = -1;
let isServicing = false;
/** A service is under way, or has been asked for in this tick. */
let isServiceAhead = false;
/** The last tick in which a loop was stopped. */
let loopTick: number | undefined;
let isCleanupUnfinished = false;

/** Call when the server is in a new tick. Its events are due from here on. */
function catchUp(newTick: number): void {
  serverTick = newTick;
  const tick = currentTick(newTick);
  if (tick === now) return;
  now = tick;
  isServiceAhead = false;
  enterTick(tick, lastOrder);
  if (later.listCount > 0) admitEvents(tick);
}

/** `enqueue` and `service` spell this out: where LuaJIT does not compile, each call shows in an event's time. */
function readClock(): void {
  if (!isServicing && tickCount() !== serverTick) catchUp(tickCount());
}

export function removeEvents(isUnwanted: EventTest): void {
  removeDueEvents(isUnwanted);
  removeLaterEvents(isUnwanted);
}

/** Those that are due, in the order of delivery, and then the later ones, in the order of their queueing. */
export function pendingEvents(): PendingEvent[] {
  return dueEvents().concat(laterEvents());
}

function dropLoop(): void {
  loopTick = now;
  removeEvents(isOfStoppedLoop);
}

setLoopDropper(dropLoop);

/**
 * An input from the engine's queue may come after this tick's service. Asking that queue to call back lets a zero-delay
 * chain finish in its tick, behind the engine's events that were already waiting.
 */
function requestFlush(route: Route): void {
  const sender = route[RouteSlot.sender];
  // Only our entities answer it, and only a route with a negative id can have another for its sender.
  if ((route[RouteSlot.id] < 0 && !instances.has(sender)) || !isValid(sender)) return;
  isServiceAhead = true;
  const { Fire } = entityMethods;
  Fire(sender, FLUSH_INPUT);
}

function postpone(event: PendingEvent, ticks: number): void {
  event[EventSlot.due] = now + ticks;
  if (isServicing) holdLaterEvent(event);
  else fileLaterEvent(event, now);
}

/** Gives an event of the route its record and its place in the queue, unless the loop guard refuses it. */
function place(route: Route): PendingEvent | undefined {
  const ticks = toTicks(route[RouteSlot.delay]);
  if (ticks <= SLACK) {
    if (!countEvents(route[RouteSlot.sender], 1)) return undefined;
  } else if (loopTick === now && route[RouteSlot.id] !== 0 && isSilenced(route[RouteSlot.sender])) return undefined;

  const event = takeRecord();
  if (ticks < 0) addOverdueEvent(event);
  else if (ticks <= SLACK) addDueEvent(event, now);
  else postpone(event, ticks);
  return event;
}

/** Queues an event. Returns false when the loop guard refuses it. */
export function enqueue(
  route: Route,
  value: unknown,
  type: ValueType,
  activator: Entity | undefined,
  caller: Entity | undefined,
): boolean {
  if (!isServicing && tickCount() !== serverTick) catchUp(tickCount());
  const due = ring;
  const guard = tally;
  const count = guard.count;
  let event: PendingEvent | undefined = due.last[EventSlot.next];
  if (route[RouteSlot.delay] === 0 && event !== due.taken && count < guard.unwatched) {
    // What `place` comes to for most events.
    guard.count = count + 1;
    due.last = event as typeof due.last;
    event[EventSlot.due] = now;
  } else {
    event = place(route);
    if (event === undefined) return false;
  }
  const order = lastOrder + 1;
  lastOrder = order;
  event[EventSlot.order] = order;
  event[EventSlot.route] = route;
  event[EventSlot.value] = value;
  event[EventSlot.type] = type;
  event[EventSlot.activator] = activator;
  event[EventSlot.caller] = caller;
  if (!isServiceAhead && event[EventSlot.due] <= now) requestFlush(route);
  return true;
}

/** Counts something that is done without the queue. Returns false when the loop guard refuses it. */
export function admitAtOnce(sender: Entity): boolean {
  readClock();
  return countEvents(sender, 1);
}

function fill(event: PendingEvent, route: Route, { value, type, activator, caller }: Payload): PendingEvent {
  event[EventSlot.order] = ++lastOrder;
  event[EventSlot.route] = route;
  event[EventSlot.value] = value;
  event[EventSlot.type] = type;
  event[EventSlot.activator] = activator;
  event[EventSlot.caller] = caller;
  return event;
}

/** Delivers an event that has had its turn in the engine's queue, and so must not wait in ours as well. */
export function deliverAtOnce(route: Route, payload: Payload): void {
  if (admitAtOnce(route[RouteSlot.sender])) deliver(fill(newEvent(), route, payload), isTracing());
}

/** Queues an event from a save. Even one that was due waits for the next tick, when the whole map is back. */
export function enqueueSaved(route: Route, payload: Payload): PendingEvent {
  readClock();
  const event = fill(takeRecord(), route, payload);
  // Rounded, so that events which were due together still are.
  postpone(event, math.floor(toTicks(route[RouteSlot.delay]) * 1e6 + 0.5) / 1e6);
  return event;
}

export function cancelEventsOf(caller: Entity): void {
  removeEvents((event) => event[EventSlot.caller] === caller);
}

/** What the old map had pending must not reach the new map's entities of the same names. */
function finishCleanup(): void {
  isCleanupUnfinished = false;
  removeEvents((event) => !isPresent(event[EventSlot.route][RouteSlot.sender]));
  if (isMapLoaded()) announceMapSpawn(true);
  activateWaiting();
}

function doChoresAndDeliver(): void {
  if (isCleanupUnfinished) finishCleanup();
  activateWaiting();
  ringAlarms(now);
  if (ring.taken !== ring.last) deliverDue();
}

function nextTickOfChores(): number {
  if (hasWaiting() || !isMapLoaded() || isCleanupUnfinished) return now;
  return hasAlarms() ? now + 1 : NO_CHORES;
}

export function service(): void {
  if (isServicing) return;
  isServiceAhead = false;
  if (ring.taken === ring.last && later.listCount === 0 && chores.tick === NO_CHORES) return;
  const tick = tickCount();
  if (tick !== serverTick) catchUp(tick);
  let work = deliverDue;
  if (chores.tick <= now) work = doChoresAndDeliver;
  else if (ring.taken === ring.last) return;

  isServicing = true;
  isServiceAhead = true;
  const [ok, failure] = xpcall(work, withTraceback);
  isServicing = false;
  isServiceAhead = false;
  if (chores.tick <= now) {
    fileHeldEvents(now);
    chores.tick = ok ? nextTickOfChores() : now;
  }
  if (!ok) reportFailure(game.GetWorld(), failure);
}

export function startScheduler(): void {
  everyTick("scheduler", service);
  listen("InitPostEntity", "scheduler", activateWaiting);
  // Any addon's listener can cut a hook short, and either of these is enough.
  listen("PreCleanupMap", "scheduler", () => {
    noteRoundRestart();
    isCleanupUnfinished = true;
    noteChore();
  });
  listen("PostCleanupMap", "scheduler", () => {
    noteRoundRestart();
    finishCleanup();
  });
}
