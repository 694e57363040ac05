import { axesOf, type Box } from "../base/geometry";
import { DUCKED_HULL, HUMAN_HULL } from "../base/hulls";
import type { BaseEntity, PlayerFields } from "../entity";
import { ENUMS, hasBits } from "../enums";
import { asAngle, asNumber, asText } from "../lua/arguments";
import { addMethods, isTruthy, type Methods } from "../lua/objects";
import { dropWeapon, equipWeapon, killPlayer, selectWeapon, stripWeapons, weaponsOf } from "../server/players";
import type { Server } from "../server/server";
import type { ServerEntity } from "../server/server-entity";
import { createFromLua, spawn } from "../server/spawning";
import { traceEyes, traceResult } from "../trace";
import type { World } from "../world";
import { loadWeapon } from "./ammo";
import { splitCommands } from "./console";
import { accessors, asInteger } from "./entity";
import {
  asEntity,
  asPlayer,
  asServerEntity,
  asServerPlayer,
  handlesOf,
  optionalServerEntity,
  type PlayerEntity,
} from "./handles";

/** The last digits of the SteamID64 whose account number is 0. */
const ACCOUNT_BASE = 7960265728;

function steamIdOf({ isBot, steamId64 }: PlayerFields): string {
  const account = (tonumber(steamId64.slice(-10)) ?? 0) - ACCOUNT_BASE;
  return isBot ? "BOT" : string.format("STEAM_0:%d:%d", account % 2, math.floor(account / 2));
}

function findWeapon({ world, fields }: PlayerEntity, className: unknown): BaseEntity | undefined {
  return fields.player.weapons
    .flatMap((id) => world.find(id) ?? [])
    .find((weapon) => weapon.fields.class === asText(className));
}

function sharedMethods(world: World): Methods<PlayerEntity> {
  const field = (name: keyof PlayerFields) => (player: PlayerEntity) => player.fields.player[name];
  const isIn =
    (...groups: string[]) =>
    (player: PlayerEntity) =>
      groups.includes(player.fields.player.usergroup);
  const userInfo = (player: PlayerEntity, name: unknown) =>
    world.game.sessions.find(({ slot }) => slot === player.fields.index)?.userInfo(asText(name));
  const corners = ({ mins, maxs }: Box): LuaMultiReturn<unknown[]> =>
    $multi(world.realm.vector(mins), world.realm.vector(maxs));
  const eyeTrace = (player: PlayerEntity) => traceResult(world, traceEyes(player));
  return {
    ...{ Nick: field("nick"), Name: field("nick"), GetName: field("nick") },
    ...{
      SteamID64: field("steamId64"),
      UserID: field("userId"),
      IsBot: field("isBot"),
      GetUserGroup: field("usergroup"),
    },
    ...{ Alive: field("isAlive"), Armor: field("armor"), Frags: field("frags"), Team: field("team") },
    ...{ IsAdmin: isIn("admin", "superadmin"), IsSuperAdmin: isIn("superadmin") },
    IsUserGroup: (player, group) => player.fields.player.usergroup === group,
    SteamID: (player) => steamIdOf(player.fields.player),
    SetEyeAngles: (player, angles) => player.setPlayer({ eyeAngles: asAngle(angles) }),
    GetAimVector: (player) => world.realm.vector(axesOf(player.eyes().angles)[0]),
    GetShootPos: (player) => world.realm.vector(player.eyes().position),
    GetEyeTrace: eyeTrace,
    GetEyeTraceNoCursor: eyeTrace,
    ...{ GetMaxArmor: field("maxArmor"), IsSuitEquipped: field("hasSuit") },
    Crouching: ({ fields }) => hasBits(fields.flags ?? 0, ENUMS.FL_DUCKING),
    GetHull: () => corners(HUMAN_HULL),
    GetHullDuck: () => corners(DUCKED_HULL),
    KeyDown: ({ fields }, button) => hasBits(fields.player.buttons, asInteger(button)),
    KeyPressed: ({ fields }, button) =>
      hasBits(fields.player.buttons & ~fields.player.previousButtons, asInteger(button)),
    GetWeapons: ({ fields }) => handlesOf(fields.player.weapons.flatMap((id) => world.find(id) ?? [])),
    GetWeapon: (player, className) => world.handleOf(findWeapon(player, className)),
    HasWeapon: (player, className) => findWeapon(player, className) !== undefined,
    GetActiveWeapon: ({ fields }) => world.handleOf(world.find(fields.player.activeWeapon)),
    GetInfo: (player, name) => userInfo(player, name) ?? "",
    GetInfoNum: (player, name, fallback) => tonumber(userInfo(player, name)) ?? asNumber(fallback),
    ChatPrint: ({ fields }, text) => world.game.console.write(`(to ${fields.player.nick}) ${asText(text)}\n`),
    PrintMessage: ({ fields }, _, text) => world.game.console.write(`(to ${fields.player.nick}) ${asText(text)}\n`),
    ConCommand: ({ fields }, line) => {
      const client = world.game.sessions.find(({ slot }) => slot === fields.index)?.client;
      if (world.isServer || client === world)
        for (const words of splitCommands(asText(line))) client?.queueCommand(words);
    },
  };
}

export function installPlayers(world: World): void {
  const { realm } = world;
  addMethods(realm.metatable("Player"), asPlayer, sharedMethods(world));
  addMethods(realm.metatable("Weapon"), asEntity, {
    ...accessors("Clip1", "SetClip1", "clip1", asInteger),
    ...accessors("Clip2", "SetClip2", "clip2", asInteger),
    ...accessors("GetNextPrimaryFire", "SetNextPrimaryFire", "nextPrimary", asNumber),
    ...accessors("GetNextSecondaryFire", "SetNextSecondaryFire", "nextSecondary", asNumber),
  });

  const where = (matches: (player: PlayerFields) => boolean) =>
    handlesOf(world.players().filter(({ fields }) => matches(fields.player as PlayerFields)));
  realm.define({ Player: (id: unknown) => where(({ userId }) => userId === id)[0] ?? world.nullEntity });
  realm.define(
    {
      GetAll: () => handlesOf(world.players()),
      Iterator: () => ipairs(handlesOf(world.players())),
      GetCount: () => world.players().length,
      GetHumans: () => where(({ isBot }) => !isBot),
      GetBots: () => where(({ isBot }) => isBot),
      GetBySteamID64: (id: unknown) => where(({ steamId64 }) => steamId64 === id)[0] ?? false,
    },
    "player",
  );
}

export function give(player: ServerEntity, className: string, withAmmo = true): ServerEntity | undefined {
  const { server } = player;
  const item = weaponsOf(player).some(({ fields }) => fields.class === className)
    ? undefined
    : createFromLua(server, className);
  if (item === undefined) return undefined;
  item.set("position", player.fields.position);
  spawn(item);
  if (item.fields.luaType !== "Weapon") return item;
  if (server.hook("PlayerCanPickupWeapon", player.handle, item.handle) === false) {
    item.remove();
    return undefined;
  }
  loadWeapon(item, withAmmo ? asPlayer(player.handle) : undefined);
  equipWeapon(player, item);
  return item;
}

export function installServerPlayers(server: Server): void {
  const held = (player: ServerEntity & PlayerEntity, className: unknown) =>
    findWeapon(player, className) as ServerEntity | undefined;
  addMethods(server.realm.metatable("Player"), asServerPlayer, {
    SetArmor: (player, armor) => player.setPlayer({ armor: asInteger(armor) }),
    SetMaxArmor: (player, armor) => player.setPlayer({ maxArmor: asInteger(armor) }),
    EquipSuit: (player) => player.setPlayer({ hasSuit: true }),
    RemoveSuit: (player) => player.setPlayer({ hasSuit: false }),
    SetFrags: (player, frags) => player.setPlayer({ frags: asInteger(frags) }),
    SetTeam: (player, team) => player.setPlayer({ team: asInteger(team) }),
    SetUserGroup: (player, group) => player.setPlayer({ usergroup: asText(group) }),
    Kill: (player) => killPlayer(player),
    // The player is dropped at the end of the tick.
    Kick: (player) => {
      server.afterTick.push(() => player.session?.leave());
    },
    IsListenServerHost: () => server.game.isSinglePlayer,
    Give: (player, className, noAmmo) => server.handleOf(give(player, asText(className), !isTruthy(noAmmo))),
    PickupWeapon: (player, handle) => {
      const weapon = asServerEntity(handle);
      if (weapon.fields.owner !== undefined || held(player, weapon.fields.class) !== undefined) return false;
      if (weapon.fields.clip1 < 0) loadWeapon(weapon, player);
      equipWeapon(player, weapon);
      return true;
    },
    StripWeapons: stripWeapons,
    StripWeapon: (player, className) => {
      const weapon = held(player, className);
      if (weapon !== undefined) dropWeapon(player, weapon);
      weapon?.remove();
    },
    DropWeapon: (player, handle) => {
      const weapon = optionalServerEntity(handle) ?? server.find(player.fields.player.activeWeapon);
      if (weapon?.fields.owner === player.fields.id) dropWeapon(player, weapon);
    },
    SelectWeapon: (player, className) => {
      const weapon = held(player, className);
      if (weapon !== undefined) selectWeapon(player, weapon);
    },
  });
  const CreateNextBot = (name: unknown) => server.handleOf(server.game.join(asText(name), "user", 0, true).player);
  server.realm.define({ CreateNextBot }, "player");
}
