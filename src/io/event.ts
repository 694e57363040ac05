import type { Route } from "./route";
import type { ValueType } from "./schema";

/** An input on its way. It is data, never a closure, so that it can be saved. */
export interface PendingEvent {
  /** In ticks, with a fraction. */
  due: number;
  /** Counts up with each event that is queued. */
  order: number;
  route: Route;
  value: unknown;
  type: ValueType;
  activator: Entity | undefined;
  caller: Entity | undefined;
  /** Belongs to the queue. */
  next: PendingEvent | undefined;
}

export type EventTest = (this: void, event: PendingEvent) => boolean;

/** Inputs that start like this are the addon's own messages through the engine's queue, and no part of a map. */
const INTERNAL_PREFIX = "MapLogic";
export const FLUSH_INPUT = `${INTERNAL_PREFIX}Flush`;
export const RELAY_INPUT = `${INTERNAL_PREFIX}Relay`;
export const TAKEN_PROBE_INPUT = `${INTERNAL_PREFIX}Taken`;
export const DECLINED_PROBE_INPUT = `${INTERNAL_PREFIX}Declined`;
export const TAP_INPUT = `${INTERNAL_PREFIX}Tap`;
