// How Sandbox lets players bring in scripted entities: `gm_spawnsent`, and the duplicator's list of allowed classes.
// Undo, limits and the entries of the spawn menu that are not scripted are left out.

import { add, scale } from "../base/geometry";
import { asText, asVector } from "../lua/arguments";
import { callMethod, isTruthy, type Library } from "../lua/objects";
import type { Server } from "../server/server";
import type { World } from "../world";

const UNITS_OFF_SURFACE = 10;

/** base_entity's, which every class inherits that has none of its own. */
export function baseSpawnFunction({ realm }: World) {
  return (_: unknown, _player: unknown, trace: Library, className: unknown) => {
    if (!isTruthy(trace.Hit)) return undefined;
    const [entity] = realm.call(realm.library("ents").Create, className);
    if (callMethod(entity, "IsValid")[0] !== true) return undefined;
    const place = add(asVector(trace.HitPos), scale(asVector(trace.HitNormal), UNITS_OFF_SURFACE));
    callMethod(entity, "SetPos", realm.vector(place));
    callMethod(entity, "Spawn");
    callMethod(entity, "Activate");
    return entity;
  };
}

export function installDuplicatorList({ realm }: World): void {
  const allowed: Record<string, boolean | undefined> = {};
  realm.define(
    {
      Allow: (name: unknown) => void (allowed[asText(name)] = true),
      Disallow: (name: unknown) => void (allowed[asText(name)] = false),
      IsAllowed: (name: unknown) => allowed[asText(name)],
    },
    "duplicator",
  );
}

export function installSpawnCommand(server: Server): void {
  const { realm, game } = server;
  const ask = (name: string, ...args: unknown[]) => realm.call(realm.library("scripted_ents")[name], ...args)[0];

  function spawn(player: unknown, _: unknown, [className]: unknown[]): void {
    const is = (method: string) => callMethod(player, method)[0] === true;
    if (!is("IsValid") || !(is("Alive") || is("IsAdmin")) || className === undefined) return;
    const spawnFunction = ask("GetMember", className, "SpawnFunction");
    if (type(spawnFunction) !== "function") return;
    const has = (member: string) => isTruthy(ask("GetMember", className, member));
    // An admin, and anyone in singleplayer, may spawn what is not Spawnable.
    if (!is("IsAdmin") && !game.isSinglePlayer && (!has("Spawnable") || has("AdminOnly"))) return;
    if (server.hook("PlayerSpawnSENT", player, className) === false) return;
    const { t: members } = ask("GetStored", className) as Library;
    realm.call(spawnFunction, members, player, callMethod(player, "GetEyeTrace")[0], className);
  }
  realm.call(realm.library("concommand").Add, "gm_spawnsent", spawn);
}
