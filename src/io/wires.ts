// The connections of our entities, as they are kept and fired.

import type { Connection } from "../core/connection";
import type { EntityClass } from "./entity-class";
import { nextRouteId, type Route, RouteSlot } from "./route";
import { enqueue } from "./scheduler";
import type { ValueType } from "./schema";
import { isBareName } from "./targets";

export interface Wire extends Route {
  readonly [RouteSlot.parameter]: string;
  [RouteSlot.times]: number;
  /** The wire that its output had got before it. */
  [RouteSlot.older]: Wire | undefined;
}

interface Wired {
  class: EntityClass;
  /** The newest of each output, which Source fires first. */
  wires: LuaMap<string, Wire | undefined>;
}

export function wireFrom(sender: Entity, connection: Connection, isRestricted: boolean, id = nextRouteId()): Wire {
  const { target, input, parameter, delay, times } = connection;
  const isPlain = !isRestricted && times < 0 && isBareName(target);
  return [id, sender, target, input, delay, isRestricted, isPlain, parameter, times, undefined] as unknown as Wire;
}

export function connectionOf(wire: Wire): Connection {
  return {
    target: wire[RouteSlot.target],
    input: wire[RouteSlot.input],
    parameter: wire[RouteSlot.parameter],
    delay: wire[RouteSlot.delay],
    times: wire[RouteSlot.times],
  };
}

/** In the order of their definition. It allocates, so what runs for each input follows the links itself. */
export function wiresOf(owner: Wired, output: string): Wire[] {
  const wires: Wire[] = [];
  for (let wire = owner.wires.get(output); wire !== undefined; wire = wire[RouteSlot.older]) wires.push(wire);
  return wires.reverse();
}

export function countWires(owner: Wired, output: string): number {
  let count = 0;
  for (let wire = owner.wires.get(output); wire !== undefined; wire = wire[RouteSlot.older]) count++;
  return count;
}

export function longestDelay(owner: Wired, output: string): number {
  let longest = 0;
  for (let wire = owner.wires.get(output); wire !== undefined; wire = wire[RouteSlot.older])
    longest = math.max(longest, wire[RouteSlot.delay]);
  return longest;
}

function demoteUnlessVoid(owner: Wired, output: string, wire: Wire): void {
  wire[RouteSlot.isPlain] &&= owner.class.outputTypes.get(output) === "void";
}

/** Only here is it settled whether a wire is plain, since that depends on its output too. */
export function attachWire(owner: Wired, output: string, wire: Wire): void {
  demoteUnlessVoid(owner, output, wire);
  wire[RouteSlot.older] = owner.wires.get(output);
  owner.wires.set(output, wire);
}

/** Takes the wire behind `newer` away, or without one the newest. */
function unlink(owner: Wired, output: string, wire: Wire, newer: Wire | undefined): void {
  if (newer === undefined) owner.wires.set(output, wire[RouteSlot.older]);
  else newer[RouteSlot.older] = wire[RouteSlot.older];
}

/** Call only for a wire that the output has. */
export function detachWire(owner: Wired, output: string, wire: Wire): void {
  const wires = wiresOf(owner, output);
  unlink(owner, output, wire, wires[wires.indexOf(wire) + 1]);
}

/** Call when the class has changed, since an output may have gone or have gained a value. */
export function reviewWires(owner: Wired): void {
  for (const [output] of owner.wires) {
    for (const wire of wiresOf(owner, output)) demoteUnlessVoid(owner, output, wire);
  }
}

/** Gives the wire, or `newer` once it is spent. Call before `send`, which can run another addon's code. */
function countFiring(owner: Wired, output: string, wire: Wire, newer: Wire | undefined): Wire | undefined {
  if (wire[RouteSlot.times] > 0) wire[RouteSlot.times]--;
  if (wire[RouteSlot.times] !== 0) return wire;
  unlink(owner, output, wire, newer);
  return newer;
}

function send(wire: Wire, value: unknown, type: ValueType, activator?: Entity, caller?: Entity): void {
  if (wire[RouteSlot.parameter] === "") enqueue(wire, value, type, activator, caller);
  else enqueue(wire, wire[RouteSlot.parameter], "string", activator, caller);
}

/** Call only for an output that has a wire. */
export function fireWires(
  owner: Wired,
  output: string,
  value: unknown,
  type: ValueType,
  activator?: Entity,
  caller?: Entity,
): void {
  const newest = owner.wires.get(output) as Wire;
  // The first is fired apart, since LuaJIT gives up on compiling a loop that usually runs once.
  let newer = countFiring(owner, output, newest, undefined);
  send(newest, value, type, activator, caller);
  for (let wire = newest[RouteSlot.older]; wire !== undefined; wire = wire[RouteSlot.older]) {
    newer = countFiring(owner, output, wire, newer);
    send(wire, value, type, activator, caller);
  }
}
