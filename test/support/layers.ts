// What the specs of layers share.

import type { MapEntity } from "../../src/check/map-data";
import { dataOf } from "./filters";
import { brush, type Stage, type StageOptions, type Variant } from "./stage";

export const LAYER_PATH = "data/maplogic/layers/stage.json";

export const button = (name = "button", keys = {}) =>
  brush("func_button", name, { spawnflags: 1025, wait: 0.05, origin: "200 0 0", ...keys });

export const door = (name = "door", keys = {}) => brush("func_door", name, { wait: -1, origin: "0 400 0", ...keys });

export function layerFile(...entries: string[]) {
  return { [LAYER_PATH]: `{ "entities": [\n${entries.join(",\n")}\n] }` };
}

/** Runs Lua with `L` for the layer's API, whose functions raise what they would give as a reason. */
export function edit(stage: Stage, source: string) {
  return stage.lua(`local L = setmetatable({}, { __index = function(_, name)
    return function(...) local result, reason = maplogic.layer[name](...) assert(not reason, reason) return result end
  end }) ${source}`);
}

/** Why a call of the layer's API is refused. */
export function refusal(stage: Stage, call: string) {
  return stage.lua(`local ok, reason = maplogic.layer.${call} assert(not ok, "it was accepted") return reason`);
}

export function cleanUp(stage: Stage) {
  stage.lua("game.CleanUpMap()");
  return stage.ticks(2);
}

/** Stops the server, and starts another on what it has written. */
export function restart(stage: Stage, play: Variant["play"], map: MapEntity[], options: StageOptions = {}) {
  stage.game.shutDown();
  return play(map, { ...options, files: dataOf(stage) }).ticks(2);
}

export function count(stage: Stage, name: string) {
  return stage.lua(`local n = 0
    for _, ent in ipairs(ents.FindByName("${name}")) do if not ent:IsMarkedForDeletion() then n = n + 1 end end
    return n`);
}

/** Presses a button, waits until it is out again, and tells what the recorders got. */
export function press(stage: Stage, name = "button") {
  return stage.fire(`${name},Press`).wait(0.2).received();
}
