// Hands events to their targets. Every input goes through `Entity:Input`, ours too, so that other addons can watch and
// block it in GM:AcceptInput as they do the engine's.

import { exists, ifExists, isPresent } from "../engine/entities";
import { KEPT_RECORDS, ring, trimRing } from "./due-events";
import { EventSlot, payloadOf, type PendingEvent } from "./event";
import { reportFailure, withTraceback } from "./failures";
import { instances } from "./instances";
import { countFanOut } from "./loop-guard";
import { engineSearch } from "./name-search";
import { DELAYED_USE, RouteSlot } from "./route";
import type { ValueType } from "./schema";
import { findByClassFallback, findNamed } from "./targets";
import { withinBudget } from "./text-budget";
import { isTracing, traceEvent } from "./trace";
import { toParameter } from "./values";

// Called as methods, each would be looked up through the game's `__index`, which is a Lua function.
const { Input, IsMarkedForDeletion, IsValid: isValid } = FindMetaTable("Entity");
const protectedCall = xpcall;

// The engine turns a value into text and forgets its connection, so the event waits here for its receiver.
let eventInFlight: PendingEvent | undefined;
let targetInFlight: Entity | undefined;
let parameterInFlight: InputParameter | undefined;

/** Gives false to refuse an input, or another parameter to send in place of its own. */
type Screen = (this: void, target: Entity, input: string, parameter: string) => string | false | undefined;

let screen: Screen = () => false;
let isRestrictedInFlight = false;

/** Sets what decides on the inputs of restricted routes. */
export function setScreen(given: Screen): void {
  screen = given;
}

export const screenInput: Screen = (target, input, parameter) => screen(target, input, parameter);

let handleDelayedUse: (this: void, event: PendingEvent) => void;

export function setDelayedUseHandler(handler: typeof handleDelayedUse): void {
  handleDelayedUse = handler;
}

/** Whether a restricted route has sent the input that is being handled. */
export function isDeliveryRestricted(): boolean {
  return isRestrictedInFlight;
}

/** The entity whose connection is sending this input, for a listener of GM:AcceptInput, if it is one of ours. */
export function senderInFlight(target: Entity): Entity | undefined {
  return targetInFlight === target ? eventInFlight?.[EventSlot.route][RouteSlot.sender] : undefined;
}

/** The event behind an input that one of our entities is being given, unless someone else sent the input. */
export function claimEvent(entity: Entity, input: string, parameter: unknown): PendingEvent | undefined {
  const event = eventInFlight;
  if (event === undefined || targetInFlight !== entity || event[EventSlot.route][RouteSlot.input] !== input)
    return undefined;
  // A hook may send the same input with a parameter of its own. How the engine writes a number is unknown.
  if (parameter !== parameterInFlight) {
    const isText = parameterInFlight === undefined || typeof parameterInFlight === "string";
    if (isText && (parameter ?? "") !== (parameterInFlight ?? "")) return undefined;
  }
  eventInFlight = undefined;
  return event;
}

const IS_WRITTEN_OUT: Partial<Record<ValueType, true>> = { integer: true, vector: true, color: true };

function takesOwnValue(target: Entity, input: string): boolean {
  return instances.get(target)?.class.inputs.get(input.toLowerCase())?.common === false;
}

/** Gives whether the input may go, and its parameter. */
function prepare(target: Entity, event: PendingEvent): LuaMultiReturn<[boolean, InputParameter | undefined]> {
  const route = event[EventSlot.route];
  const type = event[EventSlot.type];
  let parameter = toParameter(event[EventSlot.value], type);
  if (route[RouteSlot.isRestricted]) {
    const verdict = screen(target, route[RouteSlot.input], tostring(parameter ?? ""));
    if (verdict === false) {
      isRestrictedInFlight = false;
      return $multi(false, undefined);
    }
    parameter = verdict ?? parameter;
  }
  if (parameter !== undefined && IS_WRITTEN_OUT[type] === true)
    parameter = withinBudget(parameter as string, type, target, takesOwnValue(target, route[RouteSlot.input]));
  return $multi(true, parameter);
}

function deliverTo(target: Entity, event: PendingEvent, tracing: boolean): void {
  const route = event[EventSlot.route];
  let activator = event[EventSlot.activator];
  let caller = event[EventSlot.caller];
  if (activator !== undefined && !isValid(activator)) event[EventSlot.activator] = activator = ifExists(activator);
  if (caller !== undefined && !isValid(caller)) event[EventSlot.caller] = caller = ifExists(caller);
  isRestrictedInFlight = route[RouteSlot.isRestricted];
  let parameter: InputParameter | undefined;
  if (event[EventSlot.type] !== "void" || route[RouteSlot.isRestricted]) {
    const [isAllowed, prepared] = prepare(target, event);
    if (!isAllowed) return;
    parameter = prepared;
  }
  if (tracing) traceEvent(target, route[RouteSlot.input], payloadOf(event));

  eventInFlight = event;
  targetInFlight = target;
  parameterInFlight = parameter;
  const [ok, failure] = protectedCall(
    Input,
    withTraceback,
    target,
    route[RouteSlot.input],
    activator,
    caller,
    parameter,
  );
  eventInFlight = undefined;
  isRestrictedInFlight = false;
  if (!ok) reportFailure(target, failure);
}

function deliverToEach(targets: Entity[], event: PendingEvent, tracing: boolean): number {
  let reached = 0;
  for (const target of targets) {
    // An earlier event, or an earlier target of this one, may have removed it.
    if (isPresent(target)) {
      deliverTo(target, event, tracing);
      reached++;
    }
  }
  return reached;
}

function deliverToNamed(named: Entity[], event: PendingEvent, tracing: boolean): number {
  const route = event[EventSlot.route];
  const first = named[0] as Entity;
  // LuaJIT gives up on compiling a loop that usually runs once.
  const isSingle = named.length === 1 && isValid(first) && !IsMarkedForDeletion(first);
  // Removal takes an entity's name, but a handle leads to it until it is deleted.
  if (isSingle || (route[RouteSlot.target].startsWith("!") && named.length === 1 && exists(first))) {
    deliverTo(first, event, tracing);
    return 1;
  }
  let reached = deliverToEach(named, event, tracing);
  if (reached === 0) reached = deliverToEach(findByClassFallback(route[RouteSlot.target]), event, tracing);
  if (reached === 0 && tracing) traceEvent(route[RouteSlot.target], route[RouteSlot.input], payloadOf(event));
  return reached;
}

/** Looks the target up now, as Source does, and returns how many entities got the input. */
export function deliver(event: PendingEvent, tracing: boolean): number {
  const route = event[EventSlot.route];
  if (route[RouteSlot.id] > 0) {
    const caller = event[EventSlot.caller];
    return deliverToNamed(
      findNamed(route[RouteSlot.target], event[EventSlot.activator], caller, caller),
      event,
      tracing,
    );
  }
  if (route[RouteSlot.id] === DELAYED_USE) handleDelayedUse(event);
  else if (isPresent(route[RouteSlot.sender])) deliverTo(route[RouteSlot.sender], event, tracing);
  return 1;
}

/** Delivers events until none is due. Most go to one entity over a plain route, for which `deliver` is spelled out. */
export function deliverDue(): void {
  const tracing = isTracing();
  const mayCutShort = !tracing && engineSearch.isLikeSource === true;
  const due = ring;
  let event = due.taken;
  while (event !== due.last) {
    event = event[EventSlot.next];
    due.taken = event;
    const route = event[EventSlot.route];
    if (route[RouteSlot.isPlain] && mayCutShort) {
      // It gives no NULL: the game's own outputs use what it finds unchecked.
      const named = ents.FindByName(route[RouteSlot.target]);
      const target = named[0] as Entity;
      const activator = event[EventSlot.activator];
      const caller = event[EventSlot.caller];
      if (
        named.length === 1 &&
        !IsMarkedForDeletion(target) &&
        (activator === undefined || isValid(activator)) &&
        (caller === undefined || isValid(caller))
      ) {
        const parameter = event[EventSlot.value] as string | undefined;
        eventInFlight = event;
        targetInFlight = target;
        parameterInFlight = parameter;
        isRestrictedInFlight = false;
        const [ok, failure] = protectedCall(
          Input,
          withTraceback,
          target,
          route[RouteSlot.input],
          activator,
          caller,
          parameter,
        );
        eventInFlight = undefined;
        if (!ok) reportFailure(target, failure);
      } else countFanOut(event, deliverToNamed(named, event, false));
    } else countFanOut(event, deliver(event, tracing));
  }
  if (due.size > KEPT_RECORDS) trimRing();
}
