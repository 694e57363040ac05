// The weapons of NPCs, and their kinds.

import { ENGINE_CLASSES } from "../../../src/check/known-classes";
import { asText } from "../lua/arguments";
import { addMethods } from "../lua/objects";
import { inertClass } from "../server/classes/inert";
import type { Server } from "../server/server";
import type { ServerEntity } from "../server/server-entity";
import { createFromLua, spawn } from "../server/spawning";
import { loadWeapon } from "./ammo";
import { asServerEntity, handlesOf } from "./handles";

/** What `Classify` gives for a few. Any other is of no class. */
const NPC_CLASSES: Record<string, number | undefined> = {
  npc_alyx: 3,
  npc_combine_s: 9,
  npc_headcrab: 12,
  npc_zombie: 19,
};

function weaponsOf({ dependants, fields }: ServerEntity): ServerEntity[] {
  return dependants.filter(
    (each) => !each.isDeleted && each.fields.luaType === "Weapon" && each.fields.owner === fields.id,
  );
}

/** It keeps any that it has, and takes up the new one. */
function arm(npc: ServerEntity, weapon: ServerEntity | undefined): ServerEntity | undefined {
  if (weapon === undefined) return undefined;
  weapon.set("position", npc.fields.position);
  spawn(weapon);
  loadWeapon(weapon, undefined);
  weapon.set("owner", npc.fields.id);
  npc.dependants.push(weapon);
  return weapon;
}

/** The engine makes its own weapons while the map loads, too, when Lua may create nothing. */
function createWeapon(server: Server, className: string): ServerEntity | undefined {
  if (server.hasLoadedMap) return createFromLua(server, className);
  if (!ENGINE_CLASSES.has(className) || inertClass(className).luaType !== "Weapon") return undefined;
  const weapon = server.allocate(className, inertClass(className), "Weapon", undefined);
  server.hook("OnEntityCreated", weapon.handle);
  return weapon;
}

function armFromKey(npc: ServerEntity): void {
  const className = npc.fields.luaType === "NPC" ? npc.storedKeys.additionalequipment : undefined;
  if (className !== undefined) arm(npc, createWeapon(npc.server, tostring(className)));
}

export function installNpcs(server: Server): void {
  server.spawnListeners.add(armFromKey);
  addMethods(server.realm.metatable("NPC"), asServerEntity, {
    GetActiveWeapon: (npc) => server.handleOf(weaponsOf(npc).pop()),
    Classify: ({ fields }) => NPC_CLASSES[fields.class] ?? 0,
    GetWeapons: (npc) => handlesOf(weaponsOf(npc)),
    Give: (npc, className) => server.handleOf(arm(npc, createFromLua(server, asText(className)))),
  });
}
