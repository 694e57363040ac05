// The live side of one entity: its data, and the `Logic` interface that its behaviour is written against.

import { didYouMean, nearestName, quote } from "../core/messages";
import { matchesName, sortedNames } from "../core/names";
import { nextInteger, nextRandom, type RandomState, seedRandom } from "../core/random";
import { isPresent } from "../engine/entities";
import type { Activatable } from "./activation";
import { clearAlarm, setAlarm, type Sleeper } from "./alarms";
import { currentTick, toSeconds, toTicks } from "./clock";
import { describeEntity, say } from "./console";
import type { FilterTest, Logic } from "./definition";
import type { EntityClass } from "./entity-class";
import { reportFailure, withTraceback } from "./failures";
import { askFilter } from "./filtering";
import { ownedEntityOf, type Owner } from "./owned-entity";
import { copyPlainData } from "./plain-data";
import { RouteSlot, routeToSelf } from "./route";
import { cancelEventsOf, enqueue } from "./scheduler";
import type { ValueType } from "./schema";
import { worldSeed } from "./seed";
import { findNamed } from "./targets";
import { forOutput, fromText, REFUSED } from "./values";
import { countWires, fireWires, longestDelay, reviewWires, type Wire } from "./wires";

const MOST_WARNINGS = 32;

/** In seconds. The game's own Think would call each point entity five times a second, to do nothing. */
const NEVER = 4000000;

const isEntity = isentity;

let lastSerial = 0;

export function highestSerial(): number {
  return lastSerial;
}

/** New entities then draw from the streams that they would have had without a save and a load. */
export function reserveSerial(serial: number): void {
  lastSerial = serial;
}

function requireSeconds(seconds: unknown, method: string): void {
  if (typeof seconds !== "number" || seconds !== seconds) error(`${method} needs a number of seconds`, 3);
}

export class Instance implements Logic, Sleeper, Activatable, Owner {
  serial = ++lastSerial;
  readonly keys: Record<string, unknown> = {};
  readonly flags: Record<string, boolean> = {};
  state: Record<string, unknown> = {};
  readonly wires = new LuaMap<string, Wire | undefined>();
  class: EntityClass;
  /** Those of its class, which `fire` then finds in one step. */
  private outputTypes: EntityClass["outputTypes"];
  stage: "created" | "spawned" | "active" = "created";
  wakeTick: number | undefined;
  owned: Entity | undefined;
  /** By the name that led to each. */
  boundFilters: LuaMap<string, Entity> | undefined;
  randomState: RandomState | undefined;
  private warnedOf: string[] = [];
  /** Warnings about keys wait for the spawn, when the entity has its name. */
  private heldWarnings: string[] = [];

  constructor(
    readonly entity: Entity,
    entityClass: EntityClass,
  ) {
    this.class = entityClass;
    this.outputTypes = entityClass.outputTypes;
    // Most outputs have no connection, and finding this method in the class is a quarter of what firing one costs.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is still called as a method
    this.fire = Instance.prototype.fire;
    this.adopt(entityClass);
  }

  /** Takes on a class, or a new version of its class, and fills in whatever it lacks. */
  adopt(entityClass: EntityClass): void {
    this.class = entityClass;
    this.outputTypes = entityClass.outputTypes;
    reviewWires(this);
    for (const key of entityClass.schema.keys) this.keys[key.name] ??= fromText(key.absent, key.type);
    for (const flag of entityClass.schema.flags) this.flags[flag.name] ??= false;
    for (const [name, value] of pairs((entityClass.definition.state ?? {}) as Record<string, unknown>)) {
      this.state[name] ??= copyPlainData(value);
    }
  }

  /** Runs a piece of behaviour. An error in it is reported, and stops nothing else. */
  run<Argument>(
    behaviour: ((this: void, logic: Logic, argument: Argument) => void) | undefined,
    argument: Argument,
  ): void {
    if (behaviour === undefined) return;
    const [ok, failure] = xpcall(behaviour, withTraceback, this, argument);
    if (!ok) reportFailure(this.entity, failure);
  }

  spawn(): void {
    this.stage = "spawned";
    for (const message of this.heldWarnings.splice(0)) this.printWarning(message);
    this.run(this.class.definition.spawn, undefined);
  }

  activate(): void {
    if (this.stage === "active" || !isPresent(this.entity)) return;
    this.stage = "active";
    this.entity.NextThink(CurTime() + NEVER);
    ownedEntityOf(this);
    this.run(this.class.definition.activate, undefined);
  }

  wake(): void {
    if (isPresent(this.entity)) this.run(this.class.definition.wake, undefined);
  }

  private outputType(output: string): ValueType {
    const declared = this.class.outputTypes.get(output);
    if (declared !== undefined) return declared;
    const name = tostring(output);
    return error(`no output ${quote(name)}${didYouMean(nearestName(name, sortedNames(this.class.outputTypes)))}`, 3);
  }

  fire(output: string, activator?: Entity, value?: unknown, caller?: Entity | false): void {
    const wire = this.wires.get(output);
    if (wire === undefined) {
      if (!this.outputTypes.has(output)) this.outputType(output);
      return;
    }
    if (activator !== undefined && !isEntity(activator)) error(`the activator of ${output} must be an entity`, 2);
    if (wire[RouteSlot.isPlain] && wire[RouteSlot.older] === undefined && caller === undefined) {
      if (wire[RouteSlot.parameter] === "") enqueue(wire, undefined, "void", activator, wire[RouteSlot.sender]);
      else enqueue(wire, wire[RouteSlot.parameter], "string", activator, wire[RouteSlot.sender]);
      return;
    }
    let valueType = this.outputTypes.get(output) ?? this.outputType(output);
    let from: Entity | undefined = this.entity;
    if (caller !== undefined) {
      if (caller !== false && !isEntity(caller))
        error(`the caller of ${output} must be an entity, or false for none`, 2);
      from = caller === false ? undefined : caller;
    }
    let sent: unknown;
    if (valueType !== "void") {
      [sent, valueType] = forOutput(value, valueType);
      if (sent === REFUSED) error(`${output} carries a value of type ${valueType}, and was given a ${type(value)}`, 2);
    }
    fireWires(this, output, sent, valueType, activator, from);
  }

  count_connections(output: string): number {
    this.outputType(output);
    return countWires(this, output);
  }

  longest_delay(output: string): number {
    this.outputType(output);
    return longestDelay(this, output);
  }

  disconnect(pattern: string): void {
    for (const [output] of this.wires) {
      if (matchesName(pattern, output)) this.wires.delete(output);
    }
  }

  send(input: string, delay: number, activator?: Entity): boolean {
    if (typeof input !== "string") error("send needs the name of an input", 2);
    requireSeconds(delay, "send");
    if (activator !== undefined && !isEntity(activator)) error(`the activator of ${input} must be an entity`, 2);
    return enqueue(routeToSelf(this.entity, input, delay), undefined, "void", activator, this.entity);
  }

  cancel_pending(): void {
    cancelEventsOf(this.entity);
  }

  wake_in(seconds: number): void {
    requireSeconds(seconds, "wake_in");
    setAlarm(this, currentTick(), math.floor(toTicks(seconds) + 0.5));
  }

  time_to_wake(): number | undefined {
    return this.wakeTick === undefined ? undefined : toSeconds(this.wakeTick - currentTick());
  }

  sleep(): void {
    clearAlarm(this);
  }

  /** Each entity draws from its own stream, so that its results do not depend on what the others do. */
  private stream(): RandomState {
    this.randomState ??= seedRandom(worldSeed(), this.serial);
    return this.randomState;
  }

  random(lowest: number, highest: number): number {
    return lowest + nextRandom(this.stream()) * (highest - lowest);
  }

  random_integer(lowest: number, highest: number): number {
    return nextInteger(this.stream(), lowest, highest);
  }

  find(name: string, activator?: Entity, caller?: Entity): Entity[] {
    return findNamed(name, activator, caller, this.entity).filter((entity) => isPresent(entity));
  }

  ask_filter(name: string, test: FilterTest): boolean | undefined {
    if (typeof name !== "string" || type(test) !== "table") error("ask_filter needs a name and a test", 2);
    return askFilter(this, name, test);
  }

  hasWarned(subject: string): boolean {
    return this.warnedOf.length >= MOST_WARNINGS || this.warnedOf.includes(subject);
  }

  warn(message: string, subject = message): void {
    if (this.hasWarned(subject)) return;
    this.warnedOf.push(subject);
    if (this.stage === "created") this.heldWarnings.push(message);
    else this.printWarning(message);
  }

  private printWarning(message: string): void {
    say(`Warning: ${describeEntity(this.entity)} ${message}`);
  }

  remove(): void {
    this.sleep();
    this.entity.Remove();
  }
}
