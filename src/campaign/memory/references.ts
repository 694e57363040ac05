// Entities inside stored data. Each becomes `{ $ref }`: a number for a recorded entity, a player's id, or 0 for the world.

import { exists } from "../../engine/entities";
import { EventSlot, type PendingEvent } from "../../io/event";
import type { SavedEvent, Translate } from "../../io/instance-state";
import { copyPlainData } from "../../io/plain-data";
import { awaitedPlayers, noteAwaited } from "../../io/sections";

type Table = LuaTable<AnyNotNil, unknown>;
type Reference = number | string;

const WORLD = 0;
const NOBODY = -1;
const DEEPEST_DATA = 18;

/** The id that a player's records go by. Copies of the game on one machine, or a LAN, may all have one SteamID. */
export function playerId(player: Player): string {
  if (game.SinglePlayer()) return "host";
  const steamId = player.SteamID64();
  return steamId === "0" || GetConVar("sv_lan").GetBool() ? `name ${player.GetName()}` : steamId;
}

/** Gives the function that copies data for storing. `numbers` has the entities that are recorded. */
export function packer(numbers: LuaMap<Entity, number>): Translate {
  function referenceTo(entity: Entity): Reference {
    if (!exists(entity)) return NOBODY;
    if (entity === game.GetWorld()) return WORLD;
    return numbers.get(entity) ?? (entity.IsPlayer() ? playerId(entity) : NOBODY);
  }
  function pack(value: unknown, depth: number): unknown {
    if (isentity(value)) return { $ref: referenceTo(value) };
    if (type(value) !== "table" || IsColor(value) || isvector(value)) return copyPlainData(value);
    if (depth > DEEPEST_DATA) error(`it has a cycle, or is nested more than ${DEEPEST_DATA} deep`, 0);
    const copy: Table = new LuaTable();
    for (const [key, member] of value as Table) {
      const kind = type(member);
      copy.set(key, kind === "string" || kind === "number" || kind === "boolean" ? member : pack(member, depth + 1));
    }
    const ids = awaitedPlayers.get(value as object);
    if (ids !== undefined) {
      for (const [key, id] of ids) {
        if (rawequal((value as Table).get(key), NULL)) copy.set(key, { $ref: id });
      }
    }
    // Someone's own table that looks like a reference.
    return copy.has("$ref") ? { $ref: copy } : copy;
  }
  return <Value>(value: Value) => pack(value, 1) as Value;
}

/** What has to be mended when a player arrives, by player id. Players load one by one, long after the map. */
const awaited = new LuaMap<string, ((this: void, player: Player) => void)[]>();

function whenPlayerArrives(id: string, mend: (this: void, player: Player) => void): void {
  const mends = awaited.get(id) ?? [];
  awaited.set(id, mends);
  mends.push(mend);
}

/** The player's id, if this stored value stands for a player. */
function playerIdIn(stored: unknown): string | undefined {
  const reference = type(stored) === "table" ? (stored as Table).get("$ref") : undefined;
  return typeof reference === "string" ? reference : undefined;
}

export function mendReferencesTo(player: Player): void {
  for (const mend of awaited.get(playerId(player)) ?? []) mend(player);
  awaited.delete(playerId(player));
}

/** Gives the function that copies stored data for use. An entity that is not here is NULL. */
export function unpacker(entities: LuaMap<number, Entity>): Translate {
  function copyOf(members: Table): Table {
    const copy: Table = new LuaTable();
    for (const [key, member] of members) {
      copy.set(key, revive(member));
      const id = playerIdIn(member);
      if (id !== undefined) {
        noteAwaited(copy, key, id);
        whenPlayerArrives(id, (player) => {
          awaitedPlayers.get(copy)?.delete(key);
          if (rawequal(copy.get(key), NULL)) copy.set(key, player);
        });
      }
    }
    return copy;
  }
  function revive(value: unknown): unknown {
    if (type(value) !== "table" || IsColor(value)) return copyPlainData(value);
    const reference = (value as Table).get("$ref");
    if (reference === undefined) return copyOf(value as Table);
    if (type(reference) === "table") return copyOf(reference as Table);
    return reference === WORLD ? game.GetWorld() : (entities.get(reference as number) ?? NULL);
  }
  return <Value>(value: Value) => revive(value) as Value;
}

const PLAYER_FIELDS = ["activator", "caller", "value"] as const;
const SLOTS = { activator: EventSlot.activator, caller: EventSlot.caller, value: EventSlot.value } as const;

/** What each restored event was stored as, by its `order`, since the event's record is used again after delivery. */
const storedEvents = new LuaMap<number, SavedEvent>();

export function awaitPlayersOf(stored: SavedEvent, event: PendingEvent): void {
  const order = event[EventSlot.order];
  for (const field of PLAYER_FIELDS) {
    const id = playerIdIn(stored[field]);
    if (id !== undefined) {
      storedEvents.set(order, stored);
      whenPlayerArrives(id, (player) => {
        if (event[EventSlot.order] === order) event[SLOTS[field]] = player;
      });
    }
  }
}

/** Stores an event with the players whom it is still waiting for. */
export function keepAwaited(saved: SavedEvent, event: PendingEvent): void {
  const stored = storedEvents.get(event[EventSlot.order]);
  for (const field of stored === undefined ? [] : PLAYER_FIELDS) {
    if (playerIdIn(stored?.[field]) !== undefined) Object.assign(saved, { [field]: stored?.[field] });
  }
}
