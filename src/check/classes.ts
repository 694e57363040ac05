// Checks class names, and the keys of the classes that we define.

import { connectionProblem, hasSeveralFields } from "../core/connection";
import { didYouMean, likelyTypo, nearestName, quote } from "../core/messages";
import { canonicalKey, sortedNames } from "../core/names";
import { isEngineKey, keyNames, keyValueProblem, unknownKey } from "../io/problems";
import { CLASS_PREFIX, type ClassSchema } from "../io/schema";
import { COMPILER_CLASSES, runsAsTwin } from "./goldsrc";
import { ENGINE_CLASSES } from "./known-classes";
import type { MapKey } from "./map-data";
import { findMember, isOurs, type MapModel, type Node } from "./map-model";

function checkClassName(model: MapModel, node: Node): void {
  const { line } = node.source;
  if (node.class === "") {
    model.report("warning", "no-class", node, line, "has no classname, so the game skips it");
  } else if (node.class.startsWith(CLASS_PREFIX)) {
    if (node.schema !== undefined) return;
    const suggestion = didYouMean(nearestName(node.class, sortedNames(model.schemas)));
    model.report("error", "unknown-class", node, line, `is of no class that MapLogic defines${suggestion}`);
  } else if (model.ofClass(node.class)[0] === node) checkForeignClass(model, node);
}

/** A GoldSrc map has hundreds of these, and one remedy for them all. */
function checkForeignClass(model: MapModel, node: Node): void {
  const [twin, { line, keys }, others] = [CLASS_PREFIX + node.class, node.source, model.ofClass(node.class).length - 1];
  if (runsAsTwin(node.class, keys, model.isGoldSrc) || (model.schemas.has(twin) && !ENGINE_CLASSES.has(node.class))) {
    const count = others > 0 ? ` (as do ${others} more of its class)` : "";
    model.report("warning", "needs-prefix", node, line, `needs${count} the class ${twin} in Garry's Mod`);
  } else if (model.isGoldSrc && !ENGINE_CLASSES.has(node.class) && !COMPILER_CLASSES.has(node.class)) {
    const count = others > 0 ? ` (as are ${others} more)` : "";
    model.report(
      "warning",
      "lacking-class",
      node,
      line,
      `is${count} of the class ${node.class}, which neither Garry's Mod nor MapLogic has`,
    );
  }
}

function checkKey(model: MapModel, node: Node, schema: ClassSchema, { key, value, line }: MapKey): void {
  const name = canonicalKey(key);
  const declared = findMember(schema.keys, name);
  if (declared !== undefined && findMember(schema.outputs, name) !== undefined && hasSeveralFields(value)) {
    const risk = `has a connection on ${key}, which the engine may take for its key ${declared.name}: use ${schema.class}`;
    if (!isOurs(node)) model.report("warning", "needs-prefix", node, line, risk);
  } else if (declared !== undefined) {
    const problem = keyValueProblem(declared, value);
    if (problem !== undefined) model.report("warning", "bad-value", node, line, problem);
  } else if (findMember(schema.outputs, name) === undefined && !isEngineKey(key) && schema.takes_other_keys !== true) {
    // The editors of other games add keys of their own to the engine's classes, which do no harm.
    const isForeign = !isOurs(node) && likelyTypo(key, keyNames(schema)) === undefined;
    if (isForeign)
      model.report("note", "unknown-key", node, line, `has the key ${quote(key)}, which Garry's Mod ignores`);
    else model.report("warning", "unknown-key", node, line, unknownKey(schema, key));
  }
}

/** The engine's listener takes its branches by class, and passes over ours. */
function checkBranchListener(model: MapModel, listener: Node): void {
  for (const { key, value, line } of listener.source.keys) {
    const isBranchKey = canonicalKey(key).startsWith("branch");
    if (isBranchKey && model.named(value).some((branch) => isOurs(branch))) {
      model.report(
        "error",
        "unwatchable-branch",
        listener,
        line,
        `cannot watch ${quote(value)}: keep it a logic_branch`,
      );
    }
  }
}

export function checkClasses(model: MapModel): void {
  for (const node of model.nodes) {
    checkClassName(model, node);
    if (node.class === "logic_branch_listener") checkBranchListener(model, node);
    const { schema } = node;
    if (schema !== undefined) for (const key of node.source.keys) checkKey(model, node, schema, key);
  }
  for (const { from, key } of model.links) {
    const problem = connectionProblem(key.value);
    if (problem !== undefined) {
      model.reportKey("warning", "bad-connection", from, key, `has a connection on ${key.key} that ${problem}`);
    }
  }
}
