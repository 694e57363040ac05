// Every input that a layer sends passes here once its target is known, so no name, wildcard or renaming gets round it.

import { findMember } from "../../check/map-model";
import { parseAddOutput, parseConnection } from "../../core/connection";
import { quote } from "../../core/messages";
import { canonicalKey } from "../../core/names";
import { describeEntity, say } from "../../io/console";
import { instances } from "../../io/instances";
import { createTap, tapText } from "../../io/taps";
import { commandRefusal, isCommandClass, keyKind, keyRefusal, mentionRefusal } from "../rules";
import { allowsCommands, schemaOf } from "../state";

const MOST_WARNINGS = 100;

const warned = new LuaSet<string>();
let warnings = 0;

function refuse(target: Entity, input: string, reason: string): false {
  const message = `Warning: ${describeEntity(target)} does not get ${quote(input)}: ${reason}`;
  if (!warned.has(message) && ++warnings <= MOST_WARNINGS) {
    warned.add(message);
    say(message);
  }
  return false;
}

/** Why a layer may not send this, if it may not. */
export function inputRefusal(className: string, parameter: string): string | undefined {
  if (allowsCommands()) return undefined;
  return isCommandClass(className) ? commandRefusal(className) : mentionRefusal(parameter);
}

export function screenInput(target: Entity, input: string, parameter: string): string | false | undefined {
  const refusal = inputRefusal(target.GetClass(), parameter);
  if (refusal !== undefined) return refuse(target, input, refusal);
  const added = input.toLowerCase() === "addoutput" ? parseAddOutput(parameter) : undefined;
  if (added === undefined) return undefined;

  const { key, value } = added;
  const schema = schemaOf(target.GetClass());
  if (keyKind(schema, key, value) === "output") {
    // One of ours restricts what it is given this way by itself.
    if (instances.has(target) && findMember(schema.outputs, canonicalKey(key)) !== undefined) return undefined;
    const tap = createTap(target, string.sub(key, 1, canonicalKey(key).length), parseConnection(value));
    return `${key} ${tapText(tap).replaceAll(",", ":")}`;
  }
  const problem = keyRefusal(schema, key, value, allowsCommands());
  return problem === undefined ? undefined : refuse(target, input, problem);
}
