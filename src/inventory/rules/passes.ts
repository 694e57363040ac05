// A pass takes items only when the entity has really worked: a door that is locked, or open already, takes none.

import { isPresent } from "../../engine/entities";
import { hearOutput } from "../../io/taps";
import { type RuledKind, ruledKindOf } from "./kinds";
import { lastAttempt, noteAttempt, refusalOf, refuse, settlePass } from "./verdict";

/** An output goes through the engine's queue, and a touch is seen a tick before the engine acts on it. */
const TICKS_TO_OUTPUT = 2;

const WORKING_OUTPUTS: Partial<Record<RuledKind, string>> = {
  button: "OnPressed",
  door: "OnOpen",
  tank: "OnGotPlayerController",
  trigger: "OnTrigger",
};

/** Who last passed each entity. */
const passes = setmetatable(new LuaMap<Entity, { subject: Entity; tick: number }>(), { __mode: "k" });
const heard = setmetatable(new LuaSet<Entity>(), { __mode: "k" });

function recentPasser(entity: Entity): Entity | undefined {
  const pass = passes.get(entity);
  return pass !== undefined && engine.TickCount() - pass.tick <= TICKS_TO_OUTPUT ? pass.subject : undefined;
}

export function notePass(entity: Entity, subject: Entity): void {
  passes.set(entity, { subject, tick: engine.TickCount() });
}

export function hearWorking(entity: Entity, kind: RuledKind): void {
  const output = WORKING_OUTPUTS[kind];
  if (output === undefined || heard.has(entity)) return;
  heard.add(entity);
  hearOutput(entity, output, (activator) => {
    // A door or a tank is the activator of its own outputs.
    const subject = kind === "door" || kind === "tank" ? recentPasser(entity) : activator;
    if (isPresent(subject) && refusalOf(entity, subject) === undefined) settlePass(entity, subject);
  });
}

/** Whether the entity may work for someone now. */
export function admit(entity: Entity, subject: Entity): boolean {
  const kind = ruledKindOf(entity.GetClass()) ?? "mover";
  // In multiplayer it is we who change the level, and who say when.
  const settlesNow = WORKING_OUTPUTS[kind] === undefined && (kind !== "exit" || game.SinglePlayer());
  const last = lastAttempt(entity, subject);
  // The engine asks again and again for one touch or press, and the first pass may have taken the key.
  const goesOn = settlesNow && last?.isPassed === true && engine.TickCount() - last.tick <= TICKS_TO_OUTPUT;
  const refusal = goesOn ? undefined : refusalOf(entity, subject);
  if (refusal !== undefined) refuse(entity, subject, refusal);
  else if (noteAttempt(entity, subject, true) && settlesNow) settlePass(entity, subject);
  else notePass(entity, subject);
  return refusal === undefined;
}
