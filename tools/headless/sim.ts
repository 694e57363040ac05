// The `sim` table, through which a script plays the part of people and of time.

import { asServerEntity, asServerPlayer, optionalServerEntity } from "./api/handles";
import { isEntity } from "./api/helpers";
import { give } from "./api/player";
import { MODE_CONVAR, TOOLGUN_CLASS } from "./api/toolgun";
import { anglesAlong, centre, subtract } from "./base/geometry";
import type { Client } from "./client";
import { ENUMS, ticksUntil } from "./enums";
import type { Game } from "./game";
import { asAngle, asNumber, asTable, asText, asVector } from "./lua/arguments";
import { type Library, type Table, typeName } from "./lua/objects";
import { type Realm } from "./lua/realm";
import { pressUse, selectWeapon, weaponsOf } from "./server/players";
import type { ServerEntity } from "./server/server-entity";
import { LOADING_TICKS, type Session } from "./session";

const CLICKS: Record<string, number> = { left: ENUMS.IN_ATTACK, right: ENUMS.IN_ATTACK2, reload: ENUMS.IN_RELOAD };
const DEEPEST_RESULT = 32;

/** How long it takes for a change on the server to reach a client. */
const TICKS_TO_CLIENT = 2;

function sessionOf(player: unknown): Session {
  return asServerPlayer(player).session as Session;
}

function clientOf(player: unknown): Client {
  return sessionOf(player).client ?? error("that player has no client", 0);
}

/** Copies a client's result to the server, since the two may share no table. */
function carryOver(value: unknown, to: Realm, depth: number): unknown {
  const kind = typeName(value);
  if (kind === "Vector") return to.vector(asVector(value));
  if (kind === "Angle") return to.angle(asAngle(value));
  if (kind !== "table") {
    const isPlain = value === undefined || kind === "string" || kind === "number" || kind === "boolean";
    return isPlain
      ? value
      : error(`sim.client returns plain values, not ${isEntity(value) ? "an entity" : `a ${kind}`}`, 0);
  }
  if (depth > DEEPEST_RESULT) error("the result of sim.client has a cycle, or is nested too deep", 0);
  const copy: Table = new LuaTable();
  for (const [key, member] of value as Table)
    copy.set(carryOver(key, to, depth + 1) as AnyNotNil, carryOver(member, to, depth + 1));
  return copy;
}

/** An error on the client is raised in the script. */
function runOnClient(game: Game, player: unknown, source: unknown): LuaMultiReturn<unknown[]> {
  const { realm } = clientOf(player);
  const chunk = realm.compile(asText(source), "sim.client");
  if (typeof chunk === "string") error(chunk, 0);
  const finish = (ok?: unknown, ...results: unknown[]): LuaMultiReturn<unknown[]> => {
    if (ok !== true) error(select(1, ...results)[0] as string, 0);
    return unpack(carryOver([...results], game.server.realm, 0) as unknown[], 1, select("#", ...results));
  };
  return finish(...realm.attempt(chunk));
}

function aimAt(player: ServerEntity, target: ServerEntity): void {
  const eyeAngles = anglesAlong(subtract(centre(target.box()), player.eyes().position));
  player.setPlayer({ aimedAt: target.fields.id, eyeAngles: target.isWorld() ? player.eyes().angles : eyeAngles });
}

function takeOutToolgun(player: ServerEntity, client: Client, mode: string, settings: Table): void {
  if (client.convars.find(`toolmode_allow_${mode}`) === undefined) error(`the toolgun has no mode ${mode}`, 0);
  const setConvar = (name: string, value: unknown) =>
    client.setConvar(client.convars.find(name) ?? error(`the client has no convar ${name}`, 0), asText(value));
  setConvar(MODE_CONVAR, mode);
  for (const [key, value] of settings) {
    const name = asText(key).startsWith(`${mode}_`) ? asText(key) : `${mode}_${asText(key)}`;
    setConvar(name, typeof value === "boolean" ? (value ? 1 : 0) : value);
  }
  const toolgun = weaponsOf(player).find(({ fields }) => fields.class === TOOLGUN_CLASS) ?? give(player, TOOLGUN_CLASS);
  if (toolgun !== undefined) selectWeapon(player, toolgun);
}

/** `waitTicks` lets the game run. */
export function createSim(game: Game, waitTicks: (this: void, ticks: number) => void): Library {
  const hold = (session: Session, buttons: number, ticks: number) => {
    session.buttons = buttons;
    waitTicks(math.max(ticks, 1));
    session.buttons = 0;
  };
  return {
    wait: (seconds: unknown) => waitTicks(ticksUntil(asNumber(seconds))),
    join: (name: unknown, usergroup: unknown = "user") => {
      const session = game.join(asText(name), asText(usergroup), LOADING_TICKS);
      while (!session.isReady() && game.sessions.includes(session)) waitTicks(1);
      return game.server.handleOf(session.player);
    },
    leave: (player: unknown) => sessionOf(player).leave(),
    client: (player: unknown, source: unknown) => runOnClient(game, player, source),
    use: (player: unknown, entity: unknown) => pressUse(asServerPlayer(player), asServerEntity(entity)),
    hold: (player: unknown, buttons: unknown, seconds: unknown) =>
      hold(sessionOf(player), asNumber(buttons), ticksUntil(asNumber(seconds))),
    tool: (handle: unknown, mode: unknown, click: unknown, entity: unknown, settings: unknown = {}) => {
      const [player, session] = [asServerPlayer(handle), sessionOf(handle)];
      const button = CLICKS[asText(click)] ?? error('a click is "left", "right" or "reload"', 0);
      takeOutToolgun(player, clientOf(handle), asText(mode), asTable(settings));
      aimAt(player, optionalServerEntity(entity) ?? (game.server.byIndex[0] as ServerEntity));
      waitTicks(TICKS_TO_CLIENT);
      hold(session, button, 1);
      player.set("player", { ...player.fields.player });
      player.fields.player.aimedAt = undefined;
    },
    lag: (player: unknown, seconds: unknown) => void (sessionOf(player).lagTicks = ticksUntil(asNumber(seconds))),
    full_update: (player: unknown) => sessionOf(player).fullUpdate(),
    net_bytes: (player: unknown) => sessionOf(player).netBytes,
  };
}
