// Creates entities, from Lua or from the map.

import { isGoldSrcMap, runsAsTwin } from "../../../src/check/goldsrc";
import { ENGINE_CLASSES } from "../../../src/check/known-classes";
import type { MapEntity, MapKey } from "../../../src/check/map-data";
import { quote } from "../../../src/core/messages";
import { CLASS_PREFIX } from "../../../src/io/schema";
import { attachScript, scriptTypeOf } from "../api/scripted";
import { NATIVE_CLASSES } from "./classes/index";
import { inertClass } from "./classes/inert";
import { applyKey } from "./keys";
import { withSourceFlags } from "./porting";
import { MOST_EDICTS, type Server } from "./server";
import type { ServerEntity } from "./server-entity";
import { updateTransmitState } from "./transmit";

const FIRST_MAP_ID = 1234;
const FIRST_LUA_THINK = 0.1;

/** `ents.Create` gives NULL from here on. */
const MOST_CREATED_EDICTS = 8064;

function activeScriptType(server: Server, className: string): string | undefined {
  const isTaken = ENGINE_CLASSES.has(className) && server.game.quirks.luaReplacesEngineClasses !== true;
  return isTaken ? undefined : scriptTypeOf(server, className);
}

function create(server: Server, className: string): ServerEntity {
  const scriptType = activeScriptType(server, className);
  // Whether a Lua filter has an edict is unconfirmed, and having none is the harder case.
  const scripted = scriptType === undefined ? undefined : { serverOnly: scriptType === "filter" };
  const native = scripted ?? NATIVE_CLASSES[className.toLowerCase()] ?? inertClass(className.toLowerCase());
  const luaType = scriptType === "weapon" ? "Weapon" : "luaType" in native ? native.luaType : undefined;
  const entity = server.allocate(className, native, luaType ?? "Entity", className === "worldspawn" ? 0 : undefined);
  server.hook("OnEntityCreated", entity.handle);
  if (scriptType !== undefined) {
    entity.scriptType = scriptType;
    entity.fields.isScripted = true;
    attachScript(entity);
    entity.callLua("SetupDataTables");
  }
  return entity;
}

/** Gives nothing for a class that the game lacks, or when it is out of edicts. */
export function createFromLua(server: Server, className: string): ServerEntity | undefined {
  if (!server.hasLoadedMap) {
    server.realm.onError("ents.Create before InitPostEntity would crash the server");
    error("the server has crashed", 0);
  }
  const isCreatable =
    ENGINE_CLASSES.has(className.toLowerCase()) && className !== "player" && className !== "worldspawn";
  const isKnown = isCreatable || scriptTypeOf(server, className) !== undefined;
  const isFull = server.edicts + server.game.maxPlayers >= MOST_CREATED_EDICTS;
  return isKnown && !isFull ? create(server, className) : undefined;
}

export function spawn(entity: ServerEntity): void {
  const { native, fields, server } = entity;
  fields.bounds ??= server.brushModels[fields.model ?? ""];
  if (native.body !== undefined && !entity.isSpawned) {
    Object.assign(fields, { ...native.body, bounds: fields.bounds ?? native.body.bounds });
  }
  entity.isSpawned = true;
  native.spawn?.(entity.self());
  if (fields.isScripted) {
    entity.callLua("Initialize");
    // Whether this undoes a `NextThink` in `Initialize` is unconfirmed, and it is the harder case.
    if (entity.scriptType !== "weapon") entity.thinkIn(FIRST_LUA_THINK);
    updateTransmitState(entity);
  }
  server.changed.add(entity);
  server.touches.noteMoved(entity);
  for (const listener of server.spawnListeners) listener(entity);
}

export function activate(entity: ServerEntity): void {
  if (!entity.isMarkedForDeletion) entity.native.activate?.(entity.self());
}

/** Repeats of a key keep their order, since that decides the order of connections. */
function scrambled(keys: MapKey[]): MapKey[] {
  const numbered = keys.map((pair, position) => ({ ...pair, key: pair.key.toUpperCase(), position }));
  table.sort(numbered, (a, b) => (a.key === b.key ? a.position < b.position : a.key > b.key));
  return numbered;
}

function classOf(server: Server, { keys }: MapEntity, isGoldSrc: boolean): string | undefined {
  const className = keys.filter(({ key }) => key.toLowerCase() === "classname").pop()?.value;
  if (className === undefined) return undefined;
  const twin = CLASS_PREFIX + className.toLowerCase();
  if (runsAsTwin(className.toLowerCase(), keys, isGoldSrc) && scriptTypeOf(server, twin) !== undefined) return twin;
  if (className.toLowerCase().startsWith(CLASS_PREFIX) && scriptTypeOf(server, className) === undefined) {
    server.game.console.warn(`the game would not create ${quote(className)}: nothing defines that class`);
  }
  return className;
}

/** The compiler gives each brush entity a model, through which another entity can take its shape. */
function withBrushModel(server: Server, { keys, bounds, line }: MapEntity, position: number): MapKey[] {
  if (bounds === undefined || position === 0) return keys;
  const given = keys.find(({ key }) => key.toLowerCase() === "model")?.value;
  const model = given ?? `*${position}`;
  server.brushModels[model] = bounds;
  return given === undefined ? keys.concat([{ key: "model", value: model, line }]) : keys;
}

function createFromMap(server: Server, source: MapEntity, className: string, position: number): ServerEntity {
  const entity = create(server, className);
  entity.fields.mapId = FIRST_MAP_ID + position;
  entity.fields.bounds = source.bounds;
  const keys = withBrushModel(server, source, position);
  for (const { key, value } of server.game.quirks.scrambledKeys === true ? scrambled(keys) : keys) {
    const replaced = server.hook("EntityKeyValue", entity.handle, key, value);
    applyKey(entity, key, typeof replaced === "string" ? replaced : value);
  }
  return entity;
}

/** Creates the map's entities, then spawns them all, then activates them all. */
export function spawnMap(server: Server, isWanted: (this: void, className: string) => boolean): void {
  const created: ServerEntity[] = [];
  const isGoldSrc = isGoldSrcMap(server.map.entities);
  server.map.entities.forEach((source, position) => {
    const className = classOf(server, source, isGoldSrc);
    const isSecondWorld = className === "worldspawn" && server.byIndex[0] !== undefined;
    if (className === undefined || isSecondWorld || !isWanted(className)) return;
    created.push(createFromMap(server, isGoldSrc ? withSourceFlags(source, className) : source, className, position));
  });
  if (server.byIndex[0] === undefined) create(server, "worldspawn");
  if (server.edicts + server.game.maxPlayers >= MOST_EDICTS) {
    server.game.console.error(`the map needs ${server.edicts} edicts, and the game would run out at ${MOST_EDICTS}`);
  }
  for (const entity of created) {
    const [parentName = ""] = tostring(entity.storedKeys.parentname ?? "").split(",");
    if (parentName !== "") entity.setParent(server.findByName(parentName)[0]);
  }
  for (const entity of created) spawn(entity);
  for (const entity of created) activate(entity);
}
