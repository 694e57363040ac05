// With `maplogic_campaign 1`, does in multiplayer what the engine's campaign entities do only in singleplayer.

import { parseConnection } from "../../core/connection";
import { quote } from "../../core/messages";
import { wordSet } from "../../core/names";
import { leadingFloat, leadingInteger } from "../../core/numbers";
import { isPresent } from "../../engine/entities";
import { listen } from "../../engine/hooks";
import { mapLoadType, onMapSpawned } from "../../io/activation";
import { describeEntity, say } from "../../io/console";
import { registerSection } from "../../io/sections";
import { findNamed } from "../../io/targets";
import { boxOf, overlap } from "../../map/boxes";
import { mapKey, mapKeysOf } from "../../map/keys";
import { isDisabled } from "../adapters/save-values";
import { autosave, playerConcerned, saveDangerously } from "../autosave";
import { isSettled } from "../players";
import { isStockCampaign } from "../state";
import { after } from "../ticker";
import { isDepartureUnderWay } from "./level-change";
import { departSoon, planTransition } from "./transition";

const NO_TOUCH = 2;
const TO_PREVIOUS_CHAPTER = 4;
const STAND_IN_KEYS = wordSet("model origin angles mins maxs targetname startdisabled");

interface AutosaveZone {
  /** Its place among the map's zones. */
  id: number;
  /** The trigger_autosave, which the engine removes as it spawns in multiplayer. Only its keys are left. */
  original: Entity;
  /** A trigger that nothing sets off, made from those keys to learn the box of the brush. */
  standIn?: Entity;
}

/** @noSelf */
interface ExitGuard {
  mayTake(exit: Entity, activator: Entity): boolean;
  /** Runs before anything is captured. */
  taken(exit: Entity, activator: Entity | undefined): void;
}

let guard: ExitGuard = { mayTake: () => true, taken: () => undefined };

export function guardExits(given: ExitGuard): void {
  guard = given;
}

let exits: Entity[] = [];
let zones: AutosaveZone[] = [];
let spawningZones: Entity[] = [];
let spentZones: Record<number, true | undefined> = {};

/** The exits that each player has been seen outside of. One who arrives inside an exit must first leave it. */
const armed = setmetatable(new LuaMap<Player, LuaSet<Entity>>(), { __mode: "k" });
const thresholds = setmetatable(new LuaMap<Entity, number>(), { __mode: "k" });

const numberKey = (entity: Entity, name: string) => leadingFloat(mapKey(entity, name));

function isEnabled(trigger: Entity): boolean {
  return isPresent(trigger) && !isDisabled(trigger);
}

/** Lua cannot fire an engine entity's output, so this sends what the map has connected to it. */
function fireOnChangeLevel(exit: Entity, activator: Entity | undefined): void {
  for (const [key, text] of mapKeysOf(exit) ?? []) {
    const { target, input, parameter, delay } = parseConnection(key.toLowerCase() === "onchangelevel" ? text : "");
    for (const entity of findNamed(target, activator, exit, exit))
      entity.Fire(input, parameter, delay, activator, exit);
  }
}

function takeExit(exit: Entity, activator: Entity | undefined): void {
  if (isDepartureUnderWay()) return;
  const name = mapKey(exit, "landmark");
  const landmark = findNamed(name).find((entity) => entity.GetClass() === "info_landmark");
  const hasVolume = findNamed(name).some((entity) => entity.GetClass() === "trigger_transition");
  const plan =
    landmark === undefined
      ? `there is no info_landmark ${quote(name)}`
      : planTransition({
          ...{ map: mapKey(exit, "map"), anchor: name, origin: landmark.GetPos(), volume: name, activator },
          alsoIf: (entity) =>
            (hasVolume && entity.IsPlayer()) || (entity.EntIndex() > 0 && entity.TestPVS(landmark.GetPos())),
        });
  if (typeof plan === "string") {
    say(`Warning: ${describeEntity(exit)} does not change the level: ${plan}`);
    return;
  }
  // As in Source, a volume that the player is not in rules the change out.
  if (hasVolume && activator?.IsPlayer() === true && !plan.chooser()(activator)) return;
  guard.taken(exit, activator);
  fireOnChangeLevel(exit, activator);
  departSoon(plan);
}

function checkExits(toucher: Player): void {
  const outside = armed.get(toucher) ?? new LuaSet();
  armed.set(toucher, outside);
  const box = boxOf(toucher);
  for (const exit of exits) {
    if (!isPresent(exit) || !overlap(boxOf(exit), box)) outside.add(exit);
    else if (
      outside.has(exit) &&
      isEnabled(exit) &&
      (toucher.GetMoveType() !== MOVETYPE_NOCLIP || toucher.InVehicle())
    ) {
      if (!guard.mayTake(exit, toucher)) continue;
      outside.delete(exit);
      takeExit(exit, toucher);
    }
  }
}

function makeStandIn(original: Entity): Entity {
  const standIn = ents.Create("trigger_multiple");
  if (!standIn.IsValid()) return standIn;
  for (const [key, value] of mapKeysOf(original) ?? []) {
    if (STAND_IN_KEYS.has(key.toLowerCase())) standIn.SetKeyValue(key, value);
  }
  standIn.Spawn();
  return standIn;
}

function checkZones(toucher: Player): void {
  for (const zone of zones) {
    const { id, original: entity } = zone;
    zone.standIn ??= makeStandIn(entity);
    if (spentZones[id] === undefined && isEnabled(zone.standIn) && overlap(boxOf(zone.standIn), boxOf(toucher))) {
      spentZones[id] = true;
      const [seconds, isNewUnit] = [numberKey(entity, "dangeroustimer"), numberKey(entity, "newlevelunit") !== 0];
      const leastHealth = numberKey(entity, "minimumhitpoints");
      if (seconds === 0) autosave(isNewUnit);
      else saveDangerously({ seconds, player: toucher, leastHealth, leastHealthToCommit: 0, isNewUnit });
    }
  }
}

export function checkStockTriggers(): void {
  if ((exits.length === 0 && zones.length === 0) || !isStockCampaign()) return;
  for (const each of player.GetAll()) {
    if (each.Alive() && isSettled(each)) {
      checkExits(each);
      checkZones(each);
    }
  }
}

function onInput(entity: Entity, name: string, activator: Entity, _caller: Entity, value?: InputParameter): void {
  if (!isStockCampaign()) return;
  const [className, input] = [entity.GetClass(), name.toLowerCase()];
  if (className === "trigger_changelevel" && input === "changelevel" && guard.mayTake(entity, activator))
    takeExit(entity, IsValid(activator) ? activator : undefined);
  if (className !== "logic_autosave") return;
  const isNewUnit = numberKey(entity, "newlevelunit") !== 0;
  if (input === "save") autosave(isNewUnit);
  else if (input === "setminhitpointsthreshold") thresholds.set(entity, leadingInteger(tostring(value)));
  else if (input === "savedangerous") {
    saveDangerously({
      ...{ seconds: leadingFloat(tostring(value)), player: playerConcerned(activator), isNewUnit },
      leastHealth: thresholds.get(entity) ?? numberKey(entity, "minimumhitpoints"),
      leastHealthToCommit: numberKey(entity, "minhitpointstocommit"),
    });
  }
}

/** The way to the previous chapter is a wall in a new game, which to the engine is every level change of ours. */
function findExits(): void {
  const all = ents.FindByClass("trigger_changelevel");
  const isEntered = !game.SinglePlayer() && mapLoadType() !== "newgame";
  for (const exit of all.filter((each) => isEntered && each.HasSpawnFlags(TO_PREVIOUS_CHAPTER))) {
    exit.PhysicsDestroy();
    exit.SetSolid(SOLID_NONE);
  }
  exits = all.filter(
    (exit) => !exit.HasSpawnFlags(NO_TOUCH) && (isEntered || !exit.HasSpawnFlags(TO_PREVIOUS_CHAPTER)),
  );
}

export function startStockCampaign(): void {
  listen("AcceptInput", "stock", onInput);
  listen("EntityKeyValue", "stock", (entity) => {
    const isNew = !rawequal(spawningZones[spawningZones.length - 1], entity);
    if (isNew && entity.GetClass() === "trigger_autosave") spawningZones.push(entity);
  });
  onMapSpawned(() => {
    exits = [];
    // By then it is known how the map was entered.
    after(0, findExits);
    zones = spawningZones.map((original, position) => ({ id: position + 1, original }));
    [spawningZones, spentZones] = [[], {}];
  });
  registerSection<typeof spentZones>("spent autosave triggers", {
    save: () => spentZones,
    restore: (spent) => (spentZones = spent),
  });
}
