// GoldSrc's triggering: a use is a direct call on each entity of a name, so a chain of them runs depth first.

import { FEATUREFUL_NAMES } from "../core/names";
import { ifExists, isPresent } from "../engine/entities";
import { isMapLoaded } from "./activation";
import { toTicks } from "./clock";
import type { UseEvent } from "./definition";
import { screenInput, setDelayedUseHandler } from "./delivery";
import { EventSlot, payloadOf, SLACK } from "./event";
import { reportFailure, withTraceback } from "./failures";
import type { Instance } from "./instance";
import { instances } from "./instances";
import { isSilenced, stopChain } from "./loop-guard";
import { DELAYED_USE, newRoute, RouteSlot } from "./route";
import { admitAtOnce, enqueue } from "./scheduler";
import { findNamed } from "./targets";
import { isTracing, traceEvent } from "./trace";
import { fittingInput, type UseType } from "./use-inputs";

/** Lua's stack has room for about twice this. */
const DEEPEST_CHAIN = 400;

const BUTTON_IS_IN = 0;
export const BUTTON_TOGGLES = 32;

const { Input } = FindMetaTable("Entity");

/** The entities whose uses are under way, outermost first. */
const chain: Entity[] = [];

/** The use that is being announced, and whether its receiver has taken it. */
let announced: { target: Entity; use: UseEvent; isTaken: boolean } | undefined;

type EngineGate = (this: void, target: Entity, use: UseEvent) => boolean;

let engineGate: EngineGate = () => true;

/** Sets what decides whether one of the engine's entities takes a use. */
export function setEngineGate(gate: EngineGate): void {
  engineGate = gate;
}

export function runUse(instance: Instance, use: UseEvent): void {
  if (instance.stage === "spawned" && isMapLoaded()) instance.activate();
  chain.push(instance.entity);
  instance.run(instance.class.definition.use, use);
  chain.pop();
}

/** Gives the use behind an input `Use`, if it is ours. With `defers`, it is run once that input has returned. */
export function takeAnnounced(target: Entity, defers: boolean): UseEvent | undefined {
  if (announced === undefined || announced.target !== target || announced.isTaken) return undefined;
  announced.isTaken = defers;
  return announced.use;
}

function send(target: Entity, input: string, { activator, caller }: UseEvent, parameter?: InputParameter): void {
  const [ok, failure] = xpcall(Input, withTraceback, target, input, activator, caller, parameter);
  if (!ok) reportFailure(target, failure);
}

/** The input tells other addons, who may block it. The work comes after it, so that a chain does not nest in C. */
function useOurs(instance: Instance, use: UseEvent): void {
  const [outer, own] = [announced, { target: instance.entity, use, isTaken: false }];
  announced = own;
  send(instance.entity, "Use", use, use.type);
  announced = outer;
  if (own.isTaken) runUse(instance, use);
}

/** Press lets any button out again, where a use does so only for one that toggles and is not meant to stay in. */
function staysIn(button: Entity): boolean {
  return (
    button.GetInternalVariable("m_toggle_state") === BUTTON_IS_IN &&
    (!button.HasSpawnFlags(BUTTON_TOGGLES) || button.GetInternalVariable("m_fStayPushed") === true)
  );
}

function useEngines(target: Entity, use: UseEvent): void {
  const className = target.GetClass();
  const fit = fittingInput(className, use.type);
  const [input, parameter] =
    fit === undefined ? ["Use", use.type] : [fit.name, fit.takesValue ? use.value : fit.parameter];
  // It has no input but Toggle.
  const isSoAlready = className === "func_wall_toggle" && use.type === (target.GetNoDraw() ? "off" : "on");
  if (input === "Press" && staysIn(target)) return;
  // A layer can point any entity's target anywhere, so no use is above its limits.
  if (isSoAlready || screenInput(target, input, "") === false || !engineGate(target, use)) return;
  if (isTracing()) traceEvent(target, input, { ...use, value: tostring(parameter ?? ""), type: "string" });
  send(target, input, use, parameter);
}

export function useEntity(sender: Entity, target: Entity, use: UseEvent): void {
  if (chain.length >= DEEPEST_CHAIN && !isSilenced(sender)) stopChain(chain, DEEPEST_CHAIN);
  if (!isPresent(target) || !admitAtOnce(sender)) return;
  const instance = instances.get(target);
  if (instance === undefined) useEngines(target, use);
  else useOurs(instance, use);
}

/** Who `!activator` and `!caller` are. */
export type Origin = Pick<Firing, "activator" | "caller">;

/** The entities of a name that a GoldSrc key gives. */
export function findTargets(name: string, self: Entity, origin?: Origin): Entity[] {
  return findNamed(FEATUREFUL_NAMES[name] ?? name, origin?.activator, origin?.caller, self);
}

export interface Firing {
  /** Toggle, if it is left out. */
  type?: UseType;
  value?: number;
  /** Whom the targets get as their activator. */
  activator?: Entity;
  /** Whom the name `!caller` means. */
  caller?: Entity;
}

/** Uses each entity of a name, with `sender` as the caller. Returns how many there were. */
export function fireTargets(sender: Entity, name: string, firing: Firing = {}): number {
  if (name === "") return 0;
  const { type = "toggle", value = 0, activator } = firing;
  const targets: Entity[] = [];
  for (const target of findTargets(name, sender, firing)) if (isPresent(target)) targets.push(target);
  if (targets.length === 0 && isTracing())
    traceEvent(name, "Use", { value: type, type: "string", activator, caller: sender });
  for (const target of targets) {
    // An earlier target may have removed either.
    useEntity(sender, target, {
      type,
      value,
      activator: ifExists(activator),
      caller: ifExists(sender),
    });
  }
  return targets.length;
}

export function killTargets(sender: Entity, name: string, firing: Firing = {}): void {
  if (name === "") return;
  for (const target of findTargets(name, sender, firing)) {
    if (isPresent(target) && !target.IsPlayer() && target !== game.GetWorld()) target.Remove();
  }
}

export interface Aim {
  target: string;
  killtarget: string;
  delay: number;
}

/** Removes the killtargets and then uses the targets, now or after the delay. A delayed use has no value. */
export function useTargets(sender: Entity, { target, killtarget, delay }: Aim, firing: Firing): void {
  if (toTicks(delay) <= SLACK) {
    killTargets(sender, killtarget, firing);
    fireTargets(sender, target, firing);
    return;
  }
  const queue = (name: string, input: string) =>
    name !== "" &&
    enqueue(
      newRoute(DELAYED_USE, sender, name, input, delay),
      firing.type ?? "toggle",
      "string",
      firing.activator,
      firing.caller,
    );
  queue(killtarget, "Kill");
  queue(target, "Use");
}

setDelayedUseHandler((event) => {
  const route = event[EventSlot.route];
  const { value, activator, caller } = payloadOf(event);
  const firing = { type: value as UseType, activator, caller };
  if (route[RouteSlot.input] === "Kill") killTargets(route[RouteSlot.sender], route[RouteSlot.target], firing);
  else fireTargets(route[RouteSlot.sender], route[RouteSlot.target], firing);
});
