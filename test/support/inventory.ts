// What the specs of the inventory share.

import type { MapEntity } from "../../src/check/map-data";
import { who } from "./campaign";
import { entity, type Keys, play, type Stage, type StageOptions } from "./stage";

/** Far from where players spawn. Its `item_name` is its name. */
export function item(name: string, keys: Keys = {}) {
  return entity("ml_item_inventory", name, { item_name: name, origin: "3000 0 0", ...keys });
}

/** Runs Lua that knows `ada`, `bob`, `I` for `maplogic.inventory`, and `give(ply, name)`. */
export function act(stage: Stage, source: string) {
  const players = ["Ada", "Bob", "Cy"].filter((name) => source.includes(name.toLowerCase()));
  return stage.lua(`local I = maplogic.inventory
    local function give(ply, name) return I.collect(ply, E(name)) end
    ${players.map((name) => `local ${name.toLowerCase()} = ${who(name)}`).join(" ")} ${source}`);
}

export function joined(stage: Stage, ...names: string[]) {
  for (const name of names) stage.lua(`sim.join("${name}")`);
  stage.ticks(1).inputs();
  return stage;
}

export function withAda(map: MapEntity[], options?: StageOptions) {
  return joined(play(map, options), "Ada");
}

export function held(stage: Stage, name = "ada") {
  return act(stage, `local names = {} for i, e in ipairs(I.of(${name})) do names[i] = e:GetName() end return names`);
}

export function walkTo(stage: Stage, place: string, name = "ada") {
  act(stage, `${name}:SetPos(Vector(${place.replaceAll(" ", ", ")}))`);
  return stage.ticks(3);
}

export function placeIs(stage: Stage, name: string) {
  return stage.lua(`return E("${name}") and maplogic.logic_of(E("${name}")).state.place or "gone"`);
}

/** What the recorders got, each with its activator, such as `A.Use Ada`. */
export function heard(stage: Stage) {
  return stage
    .ticks(2)
    .inputs()
    .filter(({ target }) => ["A", "B", "C"].includes(target))
    .map(({ target, input, activator }) => `${target}.${input}${activator === "" ? "" : ` ${activator}`}`);
}

/** All that an effect could change on a player, with what their next command is like in each realm. */
export function conditionOf(stage: Stage, name = "ada") {
  const probe = `local seen = {}
    hook.Add("FinishMove", "probe", function(p, mv) if p == ply then seen.speed, seen.client_speed = mv:GetMaxSpeed(), mv:GetMaxClientSpeed() end end)
    hook.Add("SetupMove", "probe", function(p, _, cmd) if p == ply then seen.attacks = cmd:KeyDown(IN_ATTACK) end end)`;
  return act(
    stage,
    `local ply = ${name} ${probe} sim.hold(ply, IN_ATTACK, 0.01)
    hook.Remove("FinishMove", "probe") hook.Remove("SetupMove", "probe")
    seen.friction, seen.flags, seen.group, seen.gravity = ply:GetFriction(), ply:GetFlags(), ply:GetCollisionGroup(), ply:GetGravity()
    seen.pull, seen.glow = ply:GetNW2Float("maplogic_gravity", 1), ply:GetNW2Int("maplogic_glow", 0)
    local health = ply:Health() ply:SetHealth(1000) ply:TakeDamage(10) seen.hurt = 1000 - ply:Health() ply:SetHealth(health)
    return seen`,
  ) as Record<string, unknown>;
}
