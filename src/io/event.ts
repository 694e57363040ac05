// An input on its way. It is data, never a closure, so that it can be saved, and an array for the same reason as a route.

import type { Route, RouteSlot } from "./route";
import type { ValueType } from "./schema";

/** In ticks. The tick interval is a rounded float, so a delay of a whole number of ticks comes out a hair longer. */
export const SLACK = 0.01;

export const enum EventSlot {
  value = 1,
  type,
  activator,
  caller,
  route,
  order,
  due,
  next,
}

/** What a receiver needs of an event. An input that someone else sent is described so too. */
export interface Arrival {
  [EventSlot.value]: unknown;
  [EventSlot.type]: ValueType;
  [EventSlot.activator]: Entity | undefined;
  [EventSlot.caller]: Entity | undefined;
  [EventSlot.route]: Pick<Route, RouteSlot.id>;
}

export interface PendingEvent extends Arrival {
  [EventSlot.route]: Route;
  /** Counts up with each event that is queued. */
  [EventSlot.order]: number;
  /** In ticks, with a fraction. */
  [EventSlot.due]: number;
  /** Belongs to the queue. */
  [EventSlot.next]: PendingEvent | undefined;
}

export function newEvent(): PendingEvent {
  return [0, 0, 0, 0, 0, 0, 0, 0] as unknown as PendingEvent;
}

export function newArrival(
  value: unknown,
  type: ValueType,
  activator: Entity | undefined,
  caller: Entity | undefined,
  routeId: number,
): Arrival {
  return [value, type, activator, caller, [routeId]] as unknown as Arrival;
}

/** What an event carries, by name, for code that few events go through. */
export interface Payload {
  value: unknown;
  type: ValueType;
  activator: Entity | undefined;
  caller: Entity | undefined;
}

export function payloadOf(event: Arrival): Payload {
  return {
    value: event[EventSlot.value],
    type: event[EventSlot.type],
    activator: event[EventSlot.activator],
    caller: event[EventSlot.caller],
  };
}

export type EventTest = (this: void, event: PendingEvent) => boolean;

/** Inputs that start like this are the addon's own messages through the engine's queue, and no part of a map. */
const INTERNAL_PREFIX = "MapLogic";
export const FLUSH_INPUT = `${INTERNAL_PREFIX}Flush`;
export const RELAY_INPUT = `${INTERNAL_PREFIX}Relay`;
export const TAKEN_PROBE_INPUT = `${INTERNAL_PREFIX}Taken`;
export const DECLINED_PROBE_INPUT = `${INTERNAL_PREFIX}Declined`;
export const TAP_INPUT = `${INTERNAL_PREFIX}Tap`;
