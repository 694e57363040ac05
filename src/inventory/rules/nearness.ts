// The engine asks nobody before a touch works a door or a button, or before it changes the level in singleplayer.
// So each is kept deaf to touches, except while someone who passes is about to touch it.

import { isPresent } from "../../engine/entities";
import { formatInteger } from "../../core/numbers";
import { findFirst } from "../../goldsrc/lookup";
import { storedText } from "../../goldsrc/variables/stored";
import { type Box, boxOf } from "../../map/boxes";
import { standingPlayers } from "../touching";
import type { RuledKind } from "./kinds";
import { admit, notePass } from "./passes";
import { hasRules, isTested, refusalOf } from "./verdict";

const TOUCH_FLAGS: Partial<Record<RuledKind, number>> = { button: 256, door: 1024 };
const TOUCHING = 2;
/** More than a running player covers in a tick. */
const NEAR = 24;
const CONTROLS_TRAIN = 1;

const touchables = new LuaMap<Entity, RuledKind>();
const deafButtons = setmetatable(new LuaSet<Entity>(), { __mode: "k" });

function gapBetween(a: Box, b: Box): number {
  const along = (axis: "x" | "y" | "z") => math.max(a.mins[axis] - b.maxs[axis], b.mins[axis] - a.maxs[axis]);
  return math.max(along("x"), along("y"), along("z"));
}

function takesTouches(entity: Entity): boolean {
  const box = boxOf(entity);
  let [isWelcome, isThreatened] = [false, false];
  for (const [each, own] of standingPlayers()) {
    const gap = gapBetween(box, own);
    if (gap <= TOUCHING && admit(entity, each)) return true;
    if (gap <= NEAR && refusalOf(entity, each) !== undefined) isThreatened = true;
    else if (gap <= NEAR) {
      isWelcome = true;
      notePass(entity, each);
    }
  }
  return isWelcome && !isThreatened;
}

/** The engine lets a player take the controls without any hook, so they are taken away again. */
function guardControls(controls: Entity): void {
  const train = findFirst(storedText(controls, "target"), controls);
  for (const [each] of train === undefined ? [] : standingPlayers()) {
    const flags = each.GetGroundEntity() === train ? each.GetInternalVariable("m_afPhysicsFlags") : undefined;
    if (typeof flags === "number" && (flags & CONTROLS_TRAIN) !== 0 && !admit(controls, each))
      each.SetSaveValue("m_afPhysicsFlags", flags & ~CONTROLS_TRAIN);
  }
}

function setHearing(entity: Entity, kind: RuledKind, hears: boolean): void {
  const flag = TOUCH_FLAGS.door as number;
  if (kind === "exit") entity.SetTrigger(hears && entity.GetInternalVariable("StartDisabled") !== true);
  else if (kind === "door" && entity.HasSpawnFlags(flag) !== hears)
    entity.SetKeyValue("spawnflags", formatInteger(entity.GetSpawnFlags() ^ flag));
  else if (kind === "button" && hears) deafButtons.delete(entity);
  else if (kind === "button") deafButtons.add(entity);
}

/**
 * A button reads its flag only as it spawns, so it is locked instead, which a touch does not report.
 * It stays so for a refused player's use, since their touch may follow in the same command.
 */
export function isDeafButton(entity: Entity, isIdle: boolean, worker?: Entity): boolean {
  return deafButtons.has(entity) && (isIdle || (isTested(worker) && refusalOf(entity, worker) !== undefined));
}

export function watchNearness(entity: Entity, kind: RuledKind): void {
  // A model door has other flags.
  const isTouched = !entity.GetClass().startsWith("prop_") && entity.HasSpawnFlags(TOUCH_FLAGS[kind] ?? 0);
  if (!isTouched && kind !== "controls" && !(kind === "exit" && game.SinglePlayer())) return;
  touchables.set(entity, kind);
  setHearing(entity, kind, false);
}

export function followNearness(): void {
  for (const [entity, kind] of touchables) {
    const isRuled = isPresent(entity) && hasRules(entity);
    if (isRuled && kind === "controls") guardControls(entity);
    else if (isPresent(entity)) setHearing(entity, kind, !isRuled || takesTouches(entity));
    if (!isRuled) touchables.delete(entity);
  }
}
