import { quote } from "../core/messages";
import { describeEntity, say } from "./console";
import type { Payload } from "./event";
import { toText } from "./values";

const traceSetting = CreateConVar("maplogic_trace", "0", FCVAR_NONE, "Print each input that MapLogic sends or gets.");

export function isTracing(): boolean {
  return traceSetting.GetBool();
}

/** Prints an event. `target` is the entity that gets it, or the name that matched nothing. */
export function traceEvent(target: Entity | string, input: string, event: Payload): void {
  const receiver = typeof target === "string" ? `${quote(target)} (no such entity)` : describeEntity(target);
  const parameter = event.type === "void" ? "" : quote(toText(event.value, event.type));
  const route = `${describeEntity(event.caller)} -> ${receiver} ${input}(${parameter})`;
  say(string.format("%.3f %s, activator %s", CurTime(), route, describeEntity(event.activator)));
}
