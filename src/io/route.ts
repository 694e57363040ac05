// Where an event goes. A route is an array, which LuaJIT keeps in one piece of memory and reads without hashing. With
// names for keys it would be twice the size, and waiting for memory is the greater part of an event's time.

export const enum RouteSlot {
  id = 1,
  sender,
  target,
  input,
  delay,
  isRestricted,
  isPlain,
  // Only a wire has these.
  parameter,
  times,
  older,
}

export interface Route {
  /** With 0 an entity sends to itself, and with -1 someone else sends to the `sender`. */
  readonly [RouteSlot.id]: number;
  readonly [RouteSlot.sender]: Entity;
  readonly [RouteSlot.target]: string;
  readonly [RouteSlot.input]: string;
  /** In seconds. */
  readonly [RouteSlot.delay]: number;
  /** It comes from a layer, whose inputs are screened as they are delivered. */
  readonly [RouteSlot.isRestricted]: boolean;
  /** From an output without a value to a bare name, unrestricted and unlimited. Most are, and they take short cuts. */
  [RouteSlot.isPlain]: boolean;
}

/** The `id` of a route that ends in a GoldSrc use or kill, and not in an input. */
export const DELAYED_USE = -2;

export function newRoute(
  id: number,
  sender: Entity,
  target: string,
  input: string,
  delay: number,
  isRestricted = false,
): Route {
  return [id, sender, target, input, delay, isRestricted, false] as unknown as Route;
}

export function routeToSelf(sender: Entity, input: string, delay: number): Route {
  return newRoute(0, sender, "", input, delay);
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
