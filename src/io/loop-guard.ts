// Source hangs on an endless zero-delay loop. Nothing tells such a loop from a long burst but its length, so this
// counts the zero-delay events of each tick, and past the limit silences whichever entities are still sending.

import { listSome } from "../core/messages";
import { exists } from "../engine/entities";
import { currentTick, toTicks } from "./clock";
import { describeEntity, say } from "./console";
import { EventSlot, type PendingEvent } from "./event";
import { RouteSlot } from "./route";

const EVENTS_PER_TICK = 200000;

/** How many of the last events before the limit are watched to learn who takes part. */
const WATCHED_EVENTS = 20000;
const UNWATCHED_EVENTS = EVENTS_PER_TICK - WATCHED_EVENTS;
const NAMES_SHOWN = 12;

/** A timer can start a loop anew in every tick, so the entities of a stopped one get less until they have kept quiet. */
const EVENTS_ON_PROBATION = 1000;
const PROBATION_SECONDS = 10;

/** The events of this tick, and how many may pass without a look at their sender. */
const tally = { count: 0, unwatched: UNWATCHED_EVENTS };
export { tally };

/** There are suspects, or entities on probation. */
let isAlert = false;
let lastOrderBeforeTick = 0;
let suspects: Entity[] = [];
let suspected = new LuaSet<Entity>();
let silenced: LuaSet<Entity> | undefined;
let onProbation: LuaSet<Entity> | undefined;
let probationCount = 0;
let probationEnd = 0;
const reported = new LuaSet<string>();

let dropLoop: (this: void) => void;

/** Sets what drops the pending events of the entities that a limit has just silenced. */
export function setLoopDropper(dropper: typeof dropLoop): void {
  dropLoop = dropper;
}

function forgetSuspects(): void {
  suspects = [];
  suspected = new LuaSet();
}

function calmDown(tick: number): void {
  if (suspects.length > 0) forgetSuspects();
  probationCount = 0;
  silenced = undefined;
  if (onProbation !== undefined && tick <= probationEnd) return;
  isAlert = false;
  onProbation = undefined;
  tally.unwatched = UNWATCHED_EVENTS;
}

/** Call once for a tick, before anything else that concerns it. */
export function enterTick(tick: number, lastOrder: number): void {
  lastOrderBeforeTick = lastOrder;
  tally.count = 0;
  if (isAlert) calmDown(tick);
}

/** Notes an entity that is sending inputs, ours or the engine's. */
export function noteSender(sender: Entity): void {
  if (tally.count <= UNWATCHED_EVENTS || suspected.has(sender)) return;
  isAlert = true;
  suspected.add(sender);
  suspects.push(sender);
}

export function isSilenced(sender: Entity): boolean {
  return silenced?.has(sender) === true;
}

/** Whether a stopped loop queued the event in this tick. Those of an entity to itself do not count: they undo locks. */
export function isOfStoppedLoop(event: PendingEvent): boolean {
  const route = event[EventSlot.route];
  return (
    event[EventSlot.order] > lastOrderBeforeTick && route[RouteSlot.id] !== 0 && isSilenced(route[RouteSlot.sender])
  );
}

function report(culprits: Entity[], extent: string): void {
  const names = culprits.filter((entity) => exists(entity)).map((entity) => describeEntity(entity));
  table.sort(names);
  const listed = listSome(names, NAMES_SHOWN);
  if (reported.has(listed)) return;
  reported.add(listed);
  say(`Stopped a zero-delay loop after ${extent}. It ran through ${listed}.`);
}

function silence(culprits: LuaSet<Entity>): void {
  isAlert = true;
  silenced ??= new LuaSet();
  onProbation ??= new LuaSet();
  tally.unwatched = 0;
  for (const culprit of culprits) {
    silenced.add(culprit);
    onProbation.add(culprit);
  }
  probationCount = 0;
  probationEnd = currentTick() + toTicks(PROBATION_SECONDS);
}

/** Silences the entities of a chain of uses that has grown too deep. */
export function stopChain(chain: readonly Entity[], depth: number): void {
  const culprits = new LuaSet<Entity>();
  const distinct: Entity[] = [];
  for (const entity of chain) {
    if (!culprits.has(entity)) distinct.push(entity);
    culprits.add(entity);
  }
  report(distinct, `${depth} uses inside one another`);
  silence(culprits);
}

/** Returns true when the events reach a limit, and their senders have been silenced. */
function enforceLimits(sender: Entity, events: number): boolean {
  noteSender(sender);
  if (onProbation?.has(sender) === true) {
    probationCount += events;
    if (probationCount > EVENTS_ON_PROBATION) {
      silence(onProbation);
      return true;
    }
  }
  if (tally.count <= EVENTS_PER_TICK) return false;

  report(suspects, `${EVENTS_PER_TICK} events in one tick`);
  silence(suspected);
  forgetSuspects();
  tally.count = 0;
  return true;
}

/** Counts zero-delay events. Returns whether their sender may go on. */
export function countEvents(sender: Entity, events: number): boolean {
  tally.count += events;
  if (tally.count <= tally.unwatched) return true;
  if (enforceLimits(sender, events)) dropLoop();
  return !isSilenced(sender);
}

/** A loop through a wildcard does far more work than it has events. */
export function countFanOut(event: PendingEvent, reached: number): void {
  if (reached > 1 && event[EventSlot.order] > lastOrderBeforeTick)
    countEvents(event[EventSlot.route][RouteSlot.sender], reached - 1);
}
