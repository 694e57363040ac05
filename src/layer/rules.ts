// What a layer may hold. Edits, files and `maplogic check` all ask here, so they agree. It makes no engine calls.

import { ENGINE_CLASSES } from "../check/known-classes";
import { findMember } from "../check/map-model";
import { hasSeveralFields, looksLikeConnection } from "../core/connection";
import { quote } from "../core/messages";
import { canonicalKey, wordSet } from "../core/names";
import { hasMatch } from "../core/patterns";
import { expectedForm, isEngineKey } from "../io/problems";
import { CLASS_PREFIX, type ClassSchema } from "../io/schema";
import { LIMITS, type Link } from "./entry";

export const ALLOW_CONVAR = "maplogic_layer_allow_commands";

/** These run code or commands, which is more than the privilege to edit logic should give. */
const COMMAND_CLASSES = wordSet(
  "lua_run point_servercommand point_clientcommand point_broadcastclientcommand point_commentary_node",
);

const IDENTITY_KEYS = wordSet("classname hammerid id");
const POINT_FUNCS = wordSet("func_useableladder func_ladderendpoint func_fish_pool");
const NO_ENTITIES = wordSet("worldspawn player prop_static prop_detail env_cubemap info_overlay info_lighting");
const OTHER_BRUSHES = wordSet(
  "momentary_rot_button game_zone_player color_correction_volume fog_volume env_bubbles env_embers",
);

const LONGEST_DELAY = 1e6;
const FARTHEST = 131072;

export function isCommandClass(className: string): boolean {
  return COMMAND_CLASSES.has(className.toLowerCase());
}

export function commandRefusal(className: string): string {
  return `a layer may not use ${className} unless ${ALLOW_CONVAR} is 1`;
}

/** Makers, crates and equippers create whatever class a key or a parameter names. */
export function mentionRefusal(text: string): string | undefined {
  for (const [word] of string.gmatch(text, "[%w_]+")) {
    if (isCommandClass(word as string)) return commandRefusal(word as string);
  }
  return undefined;
}

/** Why no entity of a class can be made from keys alone, if none can. */
export function unplaceable(className: string): string | undefined {
  if (NO_ENTITIES.has(className)) return `${className} cannot be made in a running game`;
  const isBrush = hasMatch(className, "^func_") || hasMatch(className, "^trigger_") || OTHER_BRUSHES.has(className);
  if (!isBrush || !ENGINE_CLASSES.has(className) || POINT_FUNCS.has(className)) return undefined;
  return `${className} needs a brush, which only a compiler makes; an ml_volume serves as a trigger`;
}

function textProblem(what: string, text: string): string | undefined {
  if (text.length > LIMITS.textBytes) return `${what} is longer than ${LIMITS.textBytes} bytes`;
  return hasMatch(text, "%c") ? `${what} has a control character in it` : undefined;
}

function nameProblem(what: string, name: string): string | undefined {
  if (name.length <= LIMITS.keyBytes && hasMatch(name, "^[%w_$.-]+$")) return undefined;
  return `${what} has 1 to ${LIMITS.keyBytes} letters, digits and _ $ . - and cannot be ${quote(name)}`;
}

function poseProblem(name: string, text: string): string | undefined {
  if (expectedForm("vector", text) !== undefined) return `${name} takes three numbers, not ${quote(text)}`;
  for (const [field] of string.gmatch(text, "[^%s%[%]]+")) {
    if (!(math.abs(tonumber(field) ?? 0) <= FARTHEST)) return `${name} is beyond ${FARTHEST}`;
  }
  return undefined;
}

/** What is wrong with a key, whichever entity has it. */
export function keyFormProblem(key: string, text: string): string | undefined {
  const name = canonicalKey(key);
  if (IDENTITY_KEYS.has(name)) return `${name} cannot be changed`;
  if (name === "model" && text.startsWith("*")) return "a layer cannot give an entity a brush";
  const isPose = name === "origin" || name === "angles";
  return (
    nameProblem("a key", string.gsub(key, "#%d%d?%d?$", "")[0]) ??
    textProblem(`the value of ${key}`, text) ??
    (isPose ? poseProblem(name, text) : undefined)
  );
}

export function inputFormProblem(input: string, parameter: string): string | undefined {
  return nameProblem("an input", input) ?? textProblem("the parameter", parameter);
}

export function linkFormProblem({ output, target, input, parameter, delay }: Link): string | undefined {
  if (target === "") return "a connection needs a target";
  if (!(delay >= 0 && delay <= LONGEST_DELAY)) return `a delay is from 0 to ${LONGEST_DELAY} seconds`;
  return nameProblem("an output", output) ?? textProblem("the target", target) ?? inputFormProblem(input, parameter);
}

function isNamedLikeOutput(name: string): boolean {
  return (
    (name.startsWith("on") && !hasMatch(name, "^on[le][yw]")) || (name.startsWith("out") && !name.startsWith("outer"))
  );
}

/** `unsure` has commas in it, and nothing is known of the key. */
export function keyKind(schema: ClassSchema, key: string, text: string): "key" | "output" | "unsure" {
  const name = canonicalKey(key);
  const isKey = findMember(schema.keys, name) !== undefined;
  if (findMember(schema.outputs, name) !== undefined) return isKey && !hasSeveralFields(text) ? "key" : "output";
  if (isKey || name.startsWith("$")) return "key";
  // What one of ours does not know goes on to the engine, which has outputs of its own, such as a model's OnIgnite.
  if (schema.class.startsWith(CLASS_PREFIX)) return hasSeveralFields(text) && !isEngineKey(key) ? "unsure" : "key";
  if (looksLikeConnection(text) || isNamedLikeOutput(name)) return "output";
  return hasSeveralFields(text) && name !== "parentname" ? "unsure" : "key";
}

/** Why a layer may not set this key. A connection that came in as a key would not be screened. */
export function keyRefusal(
  schema: ClassSchema,
  key: string,
  text: string,
  allowsCommands: boolean,
): string | undefined {
  const kind = keyKind(schema, key, text);
  if (kind === "output") return `${key} is an output, and takes connections`;
  // The engine cuts a key at its #, so the numbered one would be a second spelling of another.
  if (key.includes("#") && (schema.takes_other_keys !== true || isEngineKey(key)))
    return `${key} cannot be numbered: only the targets of a multi_manager are`;
  if (allowsCommands) return undefined;
  if (kind === "unsure") return `the engine could read ${key} as a connection, since its value has a comma`;
  return isCommandClass(schema.class) ? commandRefusal(schema.class) : mentionRefusal(`${key} ${text}`);
}

/** Why a layer may not connect this. The engine sets a key of the name, if there is one, to the connection's text. */
export function outputRefusal(schema: ClassSchema, output: string): string | undefined {
  if (findMember(schema.outputs, output) !== undefined) return undefined;
  const isKey = findMember(schema.keys, output) !== undefined || isEngineKey(output);
  return isKey || isCommandClass(schema.class) ? `${output} is no output of ${schema.class}` : undefined;
}
