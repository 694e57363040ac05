// All that one of our entities remembers, and the pending events, as plain data.

import type { Connection } from "../core/connection";
import { sortedNames } from "../core/names";
import { clearAlarm, setAlarm } from "./alarms";
import { currentTick, toSeconds, toTicks } from "./clock";
import { EventSlot, payloadOf, type PendingEvent } from "./event";
import type { Instance } from "./instance";
import { newRoute, reserveRouteId, type Route, RouteSlot } from "./route";
import { enqueueSaved, pendingEvents } from "./scheduler";
import type { ValueType } from "./schema";
import { attachWire, type Wire, wireFrom, wiresOf } from "./wires";

/** Copies plain data, and swaps the entities in it for something that can be stored, or back. */
export type Translate = <Value>(this: void, value: Value) => Value;

type SavedWire = [
  output: string,
  id: number,
  target: string,
  input: string,
  parameter: string,
  delay: number,
  times: number,
  isRestricted?: boolean,
];

export interface SavedLogic {
  keys: Record<string, unknown>;
  flags: Record<string, boolean>;
  state: Record<string, unknown>;
  wires: SavedWire[];
  serial: number;
  random?: number;
  /** In seconds. */
  wake?: number;
}

export interface SavedEvent extends Pick<Connection, "target" | "input"> {
  /** The seconds that are left. */
  delay: number;
  route: number;
  isRestricted?: boolean;
  sender?: Entity;
  value: unknown;
  type: ValueType;
  activator?: Entity;
  caller?: Entity;
}

/** Only `true` is stored. */
const savedRestriction = (route: Route) => route[RouteSlot.isRestricted] || undefined;

function saveWire(output: string, wire: Wire): SavedWire {
  return [
    output,
    wire[RouteSlot.id],
    wire[RouteSlot.target],
    wire[RouteSlot.input],
    wire[RouteSlot.parameter],
    wire[RouteSlot.delay],
    wire[RouteSlot.times],
    savedRestriction(wire),
  ];
}

export function saveLogic(instance: Instance, translate: Translate): SavedLogic {
  const wires: SavedWire[] = [];
  for (const [output] of instance.wires) {
    for (const wire of wiresOf(instance, output)) wires.push(saveWire(output, wire));
  }
  return {
    keys: translate(instance.keys),
    flags: translate(instance.flags),
    state: translate(instance.state),
    wires,
    serial: instance.serial,
    random: instance.randomState?.counter,
    wake: instance.time_to_wake(),
  };
}

/** Keys and flags come back before the entity is activated, which makes what it owns from them. */
export function restoreSettings(instance: Instance, { keys, flags }: SavedLogic, translate: Translate): void {
  Object.assign(instance.keys, translate(keys));
  Object.assign(instance.flags, flags);
}

/** What a twin in another map takes over. Its connections are its own map's. */
export function restoreState(instance: Instance, saved: SavedLogic, translate: Translate): void {
  restoreSettings(instance, saved, translate);
  instance.state = translate(saved.state);
  // The class may have gained state since.
  instance.adopt(instance.class);
  instance.randomState = saved.random === undefined ? undefined : { counter: saved.random };
  if (saved.wake === undefined) clearAlarm(instance);
  else setAlarm(instance, currentTick(), math.floor(toTicks(saved.wake) + 0.5));
}

export function restoreLogic(instance: Instance, saved: SavedLogic, translate: Translate): void {
  instance.serial = saved.serial;
  restoreState(instance, saved, translate);
  for (const output of sortedNames(instance.wires)) instance.wires.delete(output);
  for (const [output, id, target, input, parameter, delay, times, isRestricted] of saved.wires) {
    const connection = { target, input, parameter, delay, times };
    attachWire(instance, output, wireFrom(instance.entity, connection, isRestricted === true, reserveRouteId(id)));
  }
}

export function saveEvents(
  translate: Translate,
  amend: (this: void, saved: SavedEvent, event: PendingEvent) => void,
): SavedEvent[] {
  const now = currentTick();
  return pendingEvents().map((event) => {
    const route = event[EventSlot.route];
    const { value, type, activator, caller } = payloadOf(event);
    const saved = translate({
      delay: toSeconds(math.max(event[EventSlot.due] - now, 0)),
      route: route[RouteSlot.id],
      isRestricted: savedRestriction(route),
      target: route[RouteSlot.target],
      input: route[RouteSlot.input],
      sender: route[RouteSlot.sender],
      value,
      type,
      activator,
      caller,
    });
    amend(saved, event);
    return saved;
  });
}

export function restoreEvent(saved: SavedEvent): PendingEvent {
  const { delay, route: id, isRestricted, target, input, sender = NULL, value, type, activator, caller } = saved;
  return enqueueSaved(newRoute(id, sender, target, input, delay, isRestricted), { value, type, activator, caller });
}
