// Two maps with a doorway between them. Its anchor is at 100 0 0 in `stage`, and at -50 20 0 in `next`.

import type { MapEntity } from "../../src/check/map-data";
import { same } from "./expect";
import { dataOf } from "./filters";
import { entity, mapOf, type Stage, type StageOptions, type Variant } from "./stage";

export function doorway(origin: string) {
  return [
    entity("ml_logic_transition_level", "door", { origin, transition_volume: "porch", destination_anchor: "door" }),
    entity("ml_volume", "porch", { origin, mins: "-150 -150 -50", maxs: "150 150 150" }),
    entity("info_player_start", "", { origin: "2000 0 0" }),
  ];
}

export function twoMaps(
  play: Variant["play"],
  here: MapEntity[] = [],
  there: MapEntity[] = [],
  options: StageOptions = {},
) {
  const next = mapOf("next", [...doorway("-50 20 0"), entity("info_target", "A"), ...there]);
  return play([...doorway("100 0 0"), ...here], { otherMaps: [next], ...options }).ticks(1);
}

/** Changes the level, and waits for a few players to arrive. */
export function go(stage: Stage, map: string) {
  return stage.fire(`door,TransitionLevel,${map}`).ticks(12);
}

export function mapName(stage: Stage) {
  return stage.game.server.map.name;
}

/** Lua for the player of a name, whose handle is new in each map. */
export function who(name: string) {
  return `assert((function() for _, ply in ipairs(player.GetAll()) do if ply:Nick() == "${name}" then return ply end end end)())`;
}

export function placeOf(stage: Stage, lua: string) {
  return stage.lua(`local at = ${lua}:GetPos() return string.format("%g %g %g", at.x, at.y, at.z)`);
}

export function slots(stage: Stage) {
  return (stage.lua("return maplogic.campaign.list()") as { slot: string }[]).map(({ slot }) => slot);
}

export function load(stage: Stage, slot: string) {
  stage.lua(`assert(maplogic.campaign.load("${slot}"))`);
  return stage.ticks(1);
}

/** Plays a script of inputs straight, and again with a save and a load on a new server at `cut`. */
export function playsOnAfterSave(
  play: Variant["play"],
  map: MapEntity[],
  { script, cut, seed }: { script: string[]; cut: number; seed: number },
) {
  const trace = (isInterrupted: boolean) => {
    let stage = play(map, { seed });
    stage.fire(...script.slice(0, cut)).inputs();
    if (isInterrupted) {
      stage.lua(`assert(maplogic.campaign.save("s"))`);
      stage = load(play(map, { seed: seed + 50, files: dataOf(stage) }), "s");
      stage.inputs();
    }
    const start = stage.game.time();
    return stage
      .fire(...script.slice(cut))
      .wait(2)
      .inputs()
      .filter(({ target }) => target !== "")
      .map(({ time, target, input, param, caller, activator }) =>
        string.format("%.3f %s.%s(%s) %s %s", time - start, target, input, param, caller, activator),
      );
  };
  const straight = trace(false);
  same(straight.length > 100, true);
  const resumed = trace(true);
  const first = straight.findIndex((line, position) => line !== resumed[position]);
  same([resumed[first], resumed.length], [straight[first], straight.length], `seed ${seed}, cut at ${cut}`);
}
