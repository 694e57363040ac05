import { quote } from "../core/messages";
import { ifExists } from "../engine/entities";
import { isMapLoaded } from "./activation";
import type { InputEvent } from "./definition";
import { claimEvent, senderInFlight } from "./delivery";
import { engineConnectionId } from "./engine-connections";
import type { InputHandler } from "./entity-class";
import { type Arrival, EventSlot, newArrival, payloadOf, RELAY_INPUT } from "./event";
import { GATE_KEY } from "./filter-members";
import type { Instance } from "./instance";
import { noteSender } from "./loop-guard";
import { ownedEntityOf } from "./owned-entity";
import { expectedForm, isEngineInput, unknownInput } from "./problems";
import { RouteSlot, routeToSelf } from "./route";
import { enqueue } from "./scheduler";
import type { ValueType } from "./schema";
import { isTracing, traceEvent } from "./trace";
import { declineUntilHook, hidesValue, isBlocked, typedValue } from "./input-hook";
import { fittingInput, parseUseType } from "./use-inputs";
import { runUse, takeAnnounced } from "./uses";
import { convert, REFUSED, toParameter, toText, typeOfValue } from "./values";

/** Describes an input that the engine, or someone's Lua, sent. To Lua an empty parameter and none look the same. */
function arrivalFromEngine(
  receiver: Entity,
  input: string,
  activator?: Entity,
  caller?: Entity,
  parameter?: InputParameter,
): Arrival {
  const given = parameter === "" ? undefined : parameter;
  const [value, type] = typedValue(receiver, input, given);
  const sender = ifExists(caller);
  if (sender !== undefined) noteSender(sender);
  return newArrival(value, type, ifExists(activator), sender, engineConnectionId(sender, input, given));
}

/** A use of our own needs none of the guessing that an input from the engine does. */
function arrivalOfUse({ entity, class: { definition } }: Instance, input: string): Arrival | undefined {
  const use = input === "Use" && definition.use !== undefined ? takeAnnounced(entity, false) : undefined;
  return use && newArrival(use.type, "string", use.activator, use.caller, 0);
}

function warnOfValue(
  instance: Instance,
  handler: InputHandler,
  value: unknown,
  type: ValueType,
  refused: boolean,
): void {
  const subject = `value of ${handler.name}`;
  if (refused) {
    const given = type === "void" ? "no value" : `the ${type} ${quote(toText(value, type))}`;
    instance.warn(`skipped ${handler.name}, which takes a value of type ${handler.type} and got ${given}`, subject);
    return;
  }
  const expected = expectedForm(handler.type, value as string);
  if (expected !== undefined) {
    instance.warn(`got ${quote(value as string)} for ${handler.name}, which takes ${expected}`, subject);
  }
}

function handle(instance: Instance, handler: InputHandler, arrival: Arrival): true {
  const given = arrival[EventSlot.value];
  const type = arrival[EventSlot.type];
  let value: unknown;
  if (handler.type !== "void") {
    value = convert(given, type, handler.type);
    if (value === REFUSED || type === "string") warnOfValue(instance, handler, given, type, value === REFUSED);
    if (value === REFUSED) return true;
  }
  const owned = handler.isPassedOn ? ownedEntityOf(instance) : undefined;
  const activator = arrival[EventSlot.activator];
  const caller = arrival[EventSlot.caller];
  const input: InputEvent = { value, activator, caller, connection: arrival[EventSlot.route][RouteSlot.id] };
  instance.run(handler.run, input);
  owned?.Input(handler.name, activator, caller, toParameter(given, type));
  return true;
}

/** Fires the output that an owned entity has just fired. In what it passes on, its owner stands in for it. */
function relayOutput(instance: Instance, input: string, arrival: Arrival): void {
  const { value, type, activator, caller } = payloadOf(arrival);
  const output = input.slice(RELAY_INPUT.length);
  const outputType = instance.class.outputTypes.get(output);
  if (caller === undefined || caller !== instance.owned || outputType === undefined) return;
  const converted = convert(toText(value, type), "string", outputType);
  instance.fire(output, activator === caller ? instance.entity : activator, converted);
}

function warnOfUnknownInput(instance: Instance, input: string): void {
  const subject = `input ${input.toLowerCase()}`;
  if (isEngineInput(input) || instance.hasWarned(subject)) return;
  instance.warn(unknownInput(instance.class.schema, input), subject);
}

/** Returns false when the class has nothing to do for it. */
function receiveUse(instance: Instance, arrival: Arrival): boolean {
  const { definition, schema } = instance.class;
  const given = parseUseType(arrival[EventSlot.value]);
  if (given === undefined && (definition.use === undefined || definition.needs_use_type === true)) return false;
  const announced = takeAnnounced(instance.entity, definition.use !== undefined);
  const activator = arrival[EventSlot.activator];
  const caller = arrival[EventSlot.caller];
  const use = announced ?? { type: given ?? "toggle", value: 0, activator, caller };
  if (definition.use !== undefined) {
    if (announced === undefined) runUse(instance, use);
    return true;
  }
  const fit = fittingInput(schema.class, use.type);
  if (fit === undefined || !instance.class.inputs.has(fit.name)) return false;
  const value = fit.takesValue ? use.value : fit.parameter;
  const routeId = arrival[EventSlot.route][RouteSlot.id];
  return dispatch(instance, fit.name, newArrival(value, typeOfValue(value), activator, caller, routeId));
}

/** Whether the entity has no part in an input. It may have one in `Use`. */
function isLeftToEngine(instance: Instance, input: string): boolean {
  const handler = instance.class.inputs.get(input.toLowerCase());
  return handler === undefined || (handler.common && handler.run === undefined && handler.name !== "Use");
}

function dispatch(instance: Instance, input: string, arrival: Arrival): boolean {
  const handler = instance.class.inputs.get(input) ?? instance.class.inputs.get(input.toLowerCase());
  if (handler === undefined) {
    warnOfUnknownInput(instance, input);
    return false;
  }
  if (handler.common && handler.run === undefined) return handler.name === "Use" && receiveUse(instance, arrival);
  if (instance.stage === "spawned" && !handler.common) {
    const { owns, activate } = instance.class.definition;
    if (isMapLoaded()) instance.activate();
    else if (owns !== undefined || activate !== undefined) {
      // Too early to activate: the input comes again in the first tick.
      const { value, type, activator, caller } = payloadOf(arrival);
      enqueue(routeToSelf(instance.entity, input, 0), value, type, activator, caller);
      return true;
    }
  }
  return handle(instance, handler, arrival);
}

function passesGate(instance: Instance, input: string, arrival: Arrival): boolean {
  const name = instance.keys[GATE_KEY] as string;
  if (name === "" || !instance.class.isGated) return true;
  if (instance.class.inputs.get(input.toLowerCase())?.isUngated === true) return true;
  const test = { activator: arrival[EventSlot.activator], caller: arrival[EventSlot.caller], self: instance.entity };
  return instance.ask_filter(name, test) !== false;
}

/** Handles an input. Returns false to let the engine handle it. */
export function acceptInput(
  instance: Instance,
  input: string,
  activator?: Entity,
  caller?: Entity,
  parameter?: InputParameter,
): boolean {
  const event = claimEvent(instance.entity, input, parameter);
  if (event !== undefined) {
    // What an entity sends to itself, such as a relay's unlocking, has passed its filter already.
    return (
      (event[EventSlot.route][RouteSlot.id] !== 0 && !passesGate(instance, input, event)) ||
      dispatch(instance, input, event)
    );
  }

  const arrival =
    arrivalOfUse(instance, input) ?? arrivalFromEngine(instance.entity, input, activator, caller, parameter);
  if (input.startsWith(RELAY_INPUT)) {
    relayOutput(instance, input, arrival);
    return true;
  }
  if (isTracing()) traceEvent(instance.entity, input, payloadOf(arrival));
  return !passesGate(instance, input, arrival) || dispatch(instance, input, arrival);
}

/** A common input does not count: once declined, the engine would handle it too. */
function usesValue(instance: Instance, input: string): boolean {
  const handler = instance.class.inputs.get(input.toLowerCase());
  return handler === undefined || (!handler.common && handler.type !== "void");
}

const acceptWithValue: typeof acceptInput = (instance, input, activator, caller, parameter) => {
  const handle = () => acceptInput(instance, input, activator, caller, parameter);
  return declineUntilHook({ receiver: instance.entity, input, activator, caller, parameter, handle });
};

/** As `acceptInput`, on an engine that would not run GM:AcceptInput for what an entity takes. */
export const acceptAfterHook: typeof acceptInput = (instance, input, activator, caller, parameter) => {
  const { entity } = instance;
  if (!isLeftToEngine(instance, input) || input.startsWith(RELAY_INPUT)) {
    if (senderInFlight(entity) === undefined && hidesValue(parameter) && usesValue(instance, input))
      return acceptWithValue(instance, input, activator, caller, parameter);
    if (isBlocked(entity, input, activator, caller, parameter)) return true;
  }
  return acceptInput(instance, input, activator, caller, parameter);
};
