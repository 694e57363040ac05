// Finds targets that match nothing, now or later in the game.

import { didYouMean, likelyTypo, nearestName, quote } from "../core/messages";
import { canonicalKey, matchesName, wordSet } from "../core/names";
import { isEngineKey, MANAGER_VARIABLES } from "../io/problems";
import { CLASS_PREFIX } from "../io/schema";
import { addedBy } from "./firing";
import { ENGINE_CLASSES, GOLDSRC_LOGIC_CLASSES } from "./known-classes";
import type { MapKey } from "./map-data";
import { findMember, type MapModel, type Node } from "./map-model";

/** What `target` means on a class that we do not define is uncertain, and working maps leave many that lead nowhere. */
type TargetKind = "connection" | "key" | "goldsrc";

const SPECIAL_NAMES = ["!activator", "!caller", "!self", "!player", "!players", "!pvsplayer", "!picker"];

const FEATUREFUL_NAMES = ["*locus", "*player"];

/** Keys whose value may become the name of an entity that is made, or renamed, during play. */
const NAMING_KEYS = wordSet("npctargetname netname m_isznewvalue m_iszcrtentchildname child_name");

/** The keys through which GoldSrc entities fire others. */
const GOLDSRC_TARGET_KEYS = wordSet("target killtarget target_on_fail");

/** The keys with which Sven Co-op's entities name the variable that they write. */
const WRITTEN_VARIABLE_KEYS = ["m_iszvaluename", "m_iszdstvaluename"];

/** The suggestions cost a pass over every name, so a map with very many dead targets gets them for the first only. */
const MOST_SUGGESTIONS = 200;

function namesGivenInPlay(model: MapModel): string[] {
  const names: string[] = [];
  for (const node of model.nodes) {
    for (const [key, value] of node.values) {
      if (NAMING_KEYS.has(key)) names.push(value);
    }
  }
  for (const link of model.links) {
    const added = addedBy(link);
    if (added !== undefined && canonicalKey(added.key) === "targetname") names.push(added.value);
  }
  return names;
}

function computesNames({ values }: Node): boolean {
  return WRITTEN_VARIABLE_KEYS.some((key) => (values.get(key) ?? "").toLowerCase() === "targetname");
}

/** `!players`, and `@id` for the members of a filter container, which Lua or a saved file may define. */
function isMapLogicTarget(name: string): boolean {
  return name.toLowerCase() === "!players" || (name.startsWith("@") && name !== "@");
}

/** On a filter the same key is the name to let through, which need not be in the map. */
function namesAFilter(node: Node, key: string): boolean {
  return key === "filtername" && node.class.startsWith("trigger_") && ENGINE_CLASSES.has(node.class);
}

/** A multi_manager's keys are the names of its targets. */
function isListedTarget({ schema }: Node, { key }: MapKey): boolean {
  if (schema?.class !== "ml_multi_manager" || isEngineKey(key) || MANAGER_VARIABLES.has(canonicalKey(key)))
    return false;
  return findMember([...schema.keys, ...schema.outputs], canonicalKey(key)) === undefined;
}

export function checkTargets(model: MapModel): void {
  const laterNames = namesGivenInPlay(model);
  const names = model.nodes.map((node) => node.name).filter((name) => name !== "");
  const hasInstances = model.ofClass("func_instance*").length > 0;
  let suggestions = 0;

  const similarName = (name: string) => (++suggestions <= MOST_SUGGESTIONS ? likelyTypo(name, names) : undefined);
  const isPortedClass = (target: string) => model.ofClass(CLASS_PREFIX + target).length > 0;

  function mayBeAClass(target: string): boolean {
    if (model.ofClass(target).length > 0) return true;
    if (isPortedClass(target)) return false;
    // Entities of the engine's classes can be spawned at any time.
    for (const className of ENGINE_CLASSES) {
      if (matchesName(target, className)) return true;
    }
    return false;
  }

  function check(node: Node, { key, line }: MapKey, target: string, kind: TargetKind): void {
    const fallsBackToClass = kind === "connection";
    // A template adds `&0001` to the names of what it spawns. `$` marks a parameter of an instance.
    const [name = target] = string.match(target, "^(.+)&%d+$");
    if (name === "" || name.startsWith("$") || FEATUREFUL_NAMES.includes(name) || model.named(name).length > 0) return;
    if (laterNames.some((later) => matchesName(name, later)) || (fallsBackToClass && mayBeAClass(name))) return;
    if (isMapLogicTarget(name) && (node.class.startsWith(CLASS_PREFIX) || kind === "goldsrc")) return;

    const subject = `aims ${key} at ${quote(target)}`;
    // An instance may well have an entity whose name starts with `@`.
    if (isMapLogicTarget(name) && fallsBackToClass && !(hasInstances && name.startsWith("@"))) {
      const reason = "which matches nothing: only MapLogic's outputs know such targets";
      model.report("warning", "missing-target", node, line, `${subject}, ${reason}`);
    } else if (name.startsWith("!")) {
      // Scenes know further names, such as `!speechtarget`.
      if (SPECIAL_NAMES.includes(name.toLowerCase()) || !fallsBackToClass) return;
      const suggestion = didYouMean(nearestName(name, SPECIAL_NAMES));
      model.report("warning", "missing-target", node, line, `${subject}, which is no special name${suggestion}`);
    } else if (hasInstances) {
      model.report("note", "missing-target", node, line, `${subject}, which matches nothing unless an instance has it`);
    } else {
      const suggestion = didYouMean(fallsBackToClass && isPortedClass(name) ? CLASS_PREFIX + name : similarName(name));
      const severity = kind === "goldsrc" ? "note" : "warning";
      model.report(severity, "missing-target", node, line, `${subject}, which matches nothing${suggestion}`);
    }
  }

  for (const link of model.links) check(link.from, link.key, link.target, "connection");
  const hasFixedNames = !model.nodes.some((node) => computesNames(node));
  for (const node of model.nodes) {
    const isGoldSrc = GOLDSRC_LOGIC_CLASSES.has(node.class) || (model.isGoldSrc && node.class === "env_global");
    const firesByKey = hasFixedNames && (isGoldSrc || ENGINE_CLASSES.has(node.class));
    // A name that a map computes can be any at all.
    const ownKind = isGoldSrc || !hasFixedNames ? "goldsrc" : "key";
    for (const key of node.source.keys) {
      const name = canonicalKey(key.key);
      const keyType = findMember(node.schema?.keys ?? [], name)?.type;
      if (keyType === "filter" || namesAFilter(node, name)) check(node, key, key.value, "key");
      else if (isGoldSrc && !hasFixedNames) continue;
      else if (keyType === "target") check(node, key, key.value, ownKind);
      else if (isListedTarget(node, key)) check(node, key, string.sub(key.key, 1, name.length), ownKind);
      else if (name === "master" && (firesByKey || keyType !== undefined))
        check(node, key, string.gsub(key.value, "^~", "")[0], "goldsrc");
      else if (firesByKey && GOLDSRC_TARGET_KEYS.has(name)) check(node, key, key.value, "goldsrc");
    }
  }
}
