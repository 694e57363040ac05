// What the specs of weapons share.

import type { MapEntity } from "../../src/check/map-data";
import { writeJson } from "../../tools/headless/base/json";
import type { Client } from "../../tools/headless/client";
import type { World } from "../../tools/headless/world";
import { who } from "./campaign";
import { act, joined } from "./inventory";
import { entity, play as playPlainly, type Stage, type StageOptions, type Variant } from "./stage";

export const TEMPLATES = "data/maplogic/templates/weapons.json";

/** It stands in the line of fire of a player who has just spawned. */
export function target(distance: number, name = "target", className = "npc_zombie", side = 0) {
  return entity(className, name, { origin: `${distance + 16} ${side} 0`, health: 100000 });
}

export interface Range extends StageOptions {
  map?: MapEntity[];
  play?: Variant["play"];
}

/** Ada holds `ml_test`, which is ready to fire, and has 100 spare rounds of 9mm. */
export function armed(template: object, { map = [], play = playPlainly, ...options }: Range = {}) {
  const files = { [TEMPLATES]: writeJson({ test: { deploy: { duration: 0 }, ...template } }) };
  const stage = joined(play(map, { files, ...options }), "Ada").ticks(30);
  act(stage, `ada:Give("ml_test") ada:SetAmmo(100, "Pistol")`);
  taken(stage.ticks(4).game.server);
  taken(clientOf(stage));
  return stage;
}

export function clientOf(stage: Stage, position = 0) {
  return stage.game.sessions[position].client as Client;
}

/** What a realm has shown since it was last asked, as far as it starts so. */
export function taken(world: World, start = "") {
  return world.shown.splice(0).filter((line) => line.startsWith(start));
}

export function hold(stage: Stage, buttons: string, seconds = 0.01) {
  act(stage, `sim.hold(ada, ${buttons}, ${seconds})`);
  return stage;
}

/** Asks the weapon in Ada's hands, which is `gun`. */
export function ask(stage: Stage, expression: string) {
  return stage.lua(`local ada = ${who("Ada")} local gun = ada:GetActiveWeapon() return ${expression}`);
}

export const rounds = (stage: Stage) => ask(stage, `{ gun:Clip1(), ada:GetAmmoCount("Pistol") }`);
export const shots = (stage: Stage) => ask(stage, "gun:GetShots()") as number;
export const hurt = (stage: Stage, name = "target") => stage.lua(`return 100000 - E("${name}"):Health()`);

export function rewrite(stage: Stage, text: string) {
  stage.lua(`file.CreateDir("maplogic/templates") file.Write("maplogic/templates/weapons.json", [==[${text}]==])
    RunConsoleCommand("maplogic_weapons_reload")`);
  return stage.ticks(1);
}
