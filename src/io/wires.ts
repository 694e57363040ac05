// The connections of our entities, as they are kept and fired.

import type { Connection } from "../core/connection";
import type { EntityClass } from "./entity-class";
import { nextRouteId, type Route } from "./event";
import { enqueue } from "./scheduler";
import type { ValueType } from "./schema";
import { isBareName } from "./targets";

export interface Wire extends Connection, Route {}

interface Wired {
  class: EntityClass;
  wires: LuaMap<string, Wire[]>;
}

/** Eight fields just fill a table. A ninth, or a spread, scatters it in memory, which makes each event a tenth slower. */
export function wireFrom(sender: Entity, connection: Connection, isRestricted: boolean, id = nextRouteId()): Wire {
  const { target, input, parameter, delay, times } = connection;
  if (isRestricted) return { id, sender, target, input, parameter, delay, times, isRestricted };
  const isPlain = times < 0 && isBareName(target);
  return { id, sender, target, input, parameter, delay, times, isPlain };
}

function demoteUnlessVoid(owner: Wired, output: string, wire: Wire): void {
  if (wire.isPlain === true) wire.isPlain = owner.class.outputTypes.get(output) === "void";
}

/** Only here is it settled whether a wire is plain, since that depends on its output too. */
export function attachWire(owner: Wired, output: string, wire: Wire): void {
  demoteUnlessVoid(owner, output, wire);
  const wires = owner.wires.get(output);
  // A list that starts with its first wire is one piece of memory, and most get no second.
  if (wires === undefined) owner.wires.set(output, [wire]);
  else wires.push(wire);
}

/** Call when the class has changed, since an output may have gone or have gained a value. */
export function reviewWires(owner: Wired): void {
  for (const [output, wires] of owner.wires) {
    for (const wire of wires) demoteUnlessVoid(owner, output, wire);
  }
}

export function fireWire(
  wires: Wire[],
  position: number,
  value: unknown,
  type: ValueType,
  activator?: Entity,
  caller?: Entity,
): void {
  const wire = wires[position - 1] as Wire;
  if (wire.times > 0) wire.times--;
  if (wire.times === 0) table.remove(wires, position);
  if (wire.parameter === "") enqueue(wire, value, type, activator, caller);
  else enqueue(wire, wire.parameter, "string", activator, caller);
}
