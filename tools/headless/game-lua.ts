// Puts the Lua of a real Garry's Mod folder in place of our stand-ins. Its files are read as `game/` and their path.

import { installGameNatives } from "./api/game-natives";
import type { Library } from "./lua/objects";
import type { World } from "./world";

/** In the order of the game's `includes/init.lua`. */
const LIBRARIES = [
  "extensions/net",
  ...["modules/baseclass", "modules/hook", "modules/weapons", "modules/scripted_ents"],
  ...["modules/undo", "modules/cleanup", "modules/duplicator", "modules/list"],
  "extensions/entity",
];

const BASES = "gamemodes/base/entities";

/** Nothing here acts on an activity's number, and the base weapon counts up from some. */
const ACTIVITIES_APART = 16;
let activities = 0;

export function hasGameLua({ game }: World): boolean {
  return game.host.mounts.hasGame === true;
}

function run(world: World, path: string): void {
  const { realm, game } = world;
  const source = game.host.read(`game/${path}`) ?? error(`the game's folder has no ${path}`, 0);
  const { globals } = realm;
  for (const [name = ""] of string.gmatch(source, "ACT_[%w_]+")) globals[name] ??= ++activities * ACTIVITIES_APART;

  // Every client has the game's own files.
  const { include, AddCSLuaFile } = globals;
  const [folder = ""] = string.match(path, "^.*/");
  realm.define({ include: (name: string) => run(world, folder + name), AddCSLuaFile: () => undefined });
  realm.run(source, `game/${path}`);
  realm.define({ include, AddCSLuaFile });
}

export function loadGameLibraries(world: World): void {
  installGameNatives(world);
  for (const name of LIBRARIES) run(world, `lua/includes/${name}.lua`);
  world.realm.library("gamemode").Call = world.realm.library("hook").Run;
}

export function loadGameBaseClasses(world: World): void {
  const { realm, isServer } = world;
  const load = (global: string, library: string, name: string, path: string, members: Library) => {
    realm.globals[global] = members;
    run(world, `${BASES}/${path}`);
    realm.globals[global] = undefined;
    realm.call(realm.library(library).Register, members, name);
  };
  const entry = isServer ? "init.lua" : "cl_init.lua";
  load("SWEP", "weapons", "weapon_base", `weapons/weapon_base/${entry}`, { Primary: {}, Secondary: {} });
  load("ENT", "scripted_ents", "base_entity", `entities/base_entity/${entry}`, {});
  for (const name of isServer ? ["base_anim", "base_brush", "base_filter", "base_point"] : ["base_anim"])
    load("ENT", "scripted_ents", name, `entities/${name}.lua`, {});
}

export function finishGameLua({ realm }: World): void {
  for (const library of ["weapons", "scripted_ents"]) realm.call(realm.library(library).OnLoaded);
}
