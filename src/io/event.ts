import type { ValueType } from "./schema";

/** Where an event goes. With an `id` of 0 an entity sends it to itself, and with -1 someone else sends it to `sender`. */
export interface Route {
  id: number;
  sender: Entity;
  target: string;
  input: string;
  /** In seconds. */
  delay: number;
  /** It comes from a layer, whose inputs are screened as they are delivered. */
  isRestricted?: boolean;
  /** From an output without a value to a bare name, unrestricted and unlimited. Most are, and they take short cuts. */
  isPlain?: boolean;
}

/** The `id` of a route that ends in a GoldSrc use or kill, and not in an input. */
export const DELAYED_USE = -2;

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

export function routeToSelf(sender: Entity, input: string, delay: number): Route {
  return { id: 0, sender, target: "", input, delay };
}

let lastRouteId = 0;

export function nextRouteId(): number {
  return ++lastRouteId;
}

/** For a route that comes from a save, so that no later one gets its id. */
export function reserveRouteId(id: number): number {
  lastRouteId = math.max(lastRouteId, id);
  return id;
}
