// The one scheduler. Each tick it activates new entities, wakes sleeping ones, then delivers every event that is due.

import { exists, isPresent } from "../engine/entities";
import { everyTick, listen } from "../engine/hooks";
import { activateWaiting, announceMapSpawn, hasWaiting, isMapLoaded, noteRoundRestart } from "./activation";
import { hasAlarms, ringAlarms } from "./alarms";
import { currentTick, SLACK } from "./clock";
import { deliverDue, deliverToNamed } from "./delivery";
import { addOverdueEvent, detachSpare, dueEvents, removeDueEvents, ring, spareRecord } from "./due-events";
import { type EventTest, FLUSH_INPUT, type PendingEvent, type Route } from "./event";
import { reportFailure, withTraceback } from "./failures";
import { instances } from "./instances";
import {
  admitEvents,
  fileHeldEvents,
  fileLaterEvent,
  hasLaterEvents,
  holdLaterEvent,
  laterEvents,
  removeLaterEvents,
} from "./later-events";
import { countEvents, enterTick, isOfStoppedLoop, isSilenced, setLoopDropper } from "./loop-guard";
import type { ValueType } from "./schema";
import { findNamed } from "./targets";
import { isTracing } from "./trace";

type Payload = Pick<PendingEvent, "value" | "type" | "activator" | "caller">;

let lastOrder = 0;
let begunTick = -1;
/** The tick that is being serviced, while one is. */
let servicedTick: number | undefined;
/** The tick in which a flush was asked for, until it comes. */
let flushTick: number | undefined;
/** The last tick in which a loop was stopped. */
let loopTick: number | undefined;
let isCleanupUnfinished = false;

function begin(tick: number): void {
  begunTick = tick;
  enterTick(tick, lastOrder);
  admitEvents(tick);
}

/** The current tick, whose events are due from here on. */
function workingTick(): number {
  const now = servicedTick ?? currentTick();
  if (now !== begunTick) begin(now);
  return now;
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
  loopTick = begunTick;
  removeEvents(isOfStoppedLoop);
}

setLoopDropper(dropLoop);

/**
 * An input from the engine's queue may come after this tick's service. Asking that queue to call back lets a zero-delay
 * chain finish in its tick, behind the engine's events that were already waiting.
 */
function requestFlush(sender: Entity, now: number): void {
  if (!exists(sender) || !instances.has(sender)) return;
  flushTick = now;
  sender.Fire(FLUSH_INPUT);
}

/** Queues an event. Returns false when the loop guard refuses it. */
export function enqueue(
  route: Route,
  value: unknown,
  type: ValueType,
  activator: Entity | undefined,
  caller: Entity | undefined,
): boolean {
  // This spells out `workingTick`, and below `spareRecord`: where LuaJIT does not compile, each call shows in the time.
  const now = servicedTick ?? currentTick();
  if (now !== begunTick) begin(now);
  const ticks = route.ticks;
  if (ticks <= SLACK) {
    if (!countEvents(route.sender, 1)) return false;
  } else if (loopTick === now && route.id !== 0 && isSilenced(route.sender)) return false;

  let event = ring.last.next;
  if (event === ring.taken) event = spareRecord();
  event.order = ++lastOrder;
  event.route = route;
  event.value = value;
  event.type = type;
  event.activator = activator;
  event.caller = caller;
  if (ticks <= SLACK) {
    event.due = now;
    if (ticks < 0) addOverdueEvent(detachSpare(event));
    else ring.last = event;
    if (servicedTick === undefined && flushTick !== now) requestFlush(route.sender, now);
  } else {
    event.due = now + ticks;
    if (servicedTick === undefined) fileLaterEvent(detachSpare(event));
    else holdLaterEvent(detachSpare(event));
  }
  return true;
}

/** Counts something that is done without the queue. Returns false when the loop guard refuses it. */
export function admitAtOnce(sender: Entity): boolean {
  workingTick();
  return countEvents(sender, 1);
}

/** Delivers an event that has had its turn in the engine's queue, and so must not wait in ours as well. */
export function deliverAtOnce(route: Route, { value, type, activator, caller }: Payload): void {
  if (!admitAtOnce(route.sender)) return;
  const event = { due: currentTick(), order: ++lastOrder, route, value, type, activator, caller, next: undefined };
  deliverToNamed(findNamed(route.target, activator, caller, caller), event, isTracing());
}

/** Queues an event from a save. Even one that was due waits for the next tick, when the whole map is back. */
export function enqueueSaved(route: Route, { value, type, activator, caller }: Payload): PendingEvent {
  const now = workingTick();
  const event = Object.assign(detachSpare(spareRecord()), { order: ++lastOrder, route, type, due: now + route.ticks });
  [event.value, event.activator, event.caller] = [value, activator, caller];
  (servicedTick === undefined ? fileLaterEvent : holdLaterEvent)(event);
  return event;
}

export function cancelEventsOf(caller: Entity): void {
  removeEvents((event) => event.caller === caller);
}

/** What the old map had pending must not reach the new map's entities of the same names. */
function finishCleanup(): void {
  isCleanupUnfinished = false;
  removeEvents((event) => !isPresent(event.route.sender));
  if (isMapLoaded()) announceMapSpawn(true);
  activateWaiting();
}

function runTick(now: number): void {
  if (isCleanupUnfinished) finishCleanup();
  activateWaiting();
  ringAlarms(now);
  if (ring.taken !== ring.last) deliverDue();
}

export function service(): void {
  if (servicedTick !== undefined) return;
  flushTick = undefined;
  if (ring.taken === ring.last && !hasLaterEvents() && !hasAlarms()) {
    if (!hasWaiting() && isMapLoaded() && !isCleanupUnfinished) return;
  }
  servicedTick = workingTick();
  const [ok, failure] = xpcall(runTick, withTraceback, servicedTick);
  servicedTick = undefined;
  fileHeldEvents();
  if (!ok) reportFailure(game.GetWorld(), failure);
}

export function startScheduler(): void {
  everyTick("scheduler", service);
  listen("InitPostEntity", "scheduler", activateWaiting);
  // Any addon's listener can cut a hook short, and either of these is enough.
  listen("PreCleanupMap", "scheduler", () => {
    noteRoundRestart();
    isCleanupUnfinished = true;
  });
  listen("PostCleanupMap", "scheduler", () => {
    noteRoundRestart();
    finishCleanup();
  });
}
