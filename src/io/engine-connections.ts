// The engine does not tell Lua which connection sent an input, so this recognises it among those that the map gave
// the caller.

import { looksLikeConnection, parseConnection } from "../core/connection";
import { onMapKey } from "../map/keys";
import { nextRouteId, reserveRouteId } from "./route";

interface Sender {
  /** The text of each connection, as the map has it. */
  texts: string[];
  /** The ids of those that have a parameter, by input and parameter. */
  ids?: LuaMap<string, number>;
  /** Stands for all of its other connections, which cannot be told apart. */
  otherId?: number;
}

const senders = setmetatable(new LuaMap<Entity, Sender>(), { __mode: "k" });

function senderOf(entity: Entity): Sender {
  const sender = senders.get(entity) ?? { texts: [] };
  senders.set(entity, sender);
  return sender;
}

function signature(input: string, parameter: string): string {
  return `${input.toLowerCase()} ${parameter}`;
}

function indexConnections(texts: string[]): LuaMap<string, number> {
  const ids = new LuaMap<string, number>();
  for (const text of texts) {
    const { input, parameter } = parseConnection(text);
    if (parameter !== "") ids.set(signature(input, parameter), nextRouteId());
  }
  return ids;
}

export function engineConnectionId(caller: Entity | undefined, input: string, parameter: unknown): number {
  if (caller === undefined) return 0;
  const sender = senderOf(caller);
  sender.ids ??= indexConnections(sender.texts);
  sender.otherId ??= nextRouteId();
  return sender.ids.get(signature(input, tostring(parameter))) ?? sender.otherId;
}

/** The ids that our entities may have kept, as logic_multicompare does. */
export type SavedSender = Omit<Sender, "texts">;

export function saveSender(entity: Entity): SavedSender | undefined {
  const sender = senders.get(entity);
  return sender?.otherId === undefined ? undefined : { ids: sender.ids, otherId: sender.otherId };
}

export function restoreSender(entity: Entity, saved: SavedSender): void {
  Object.assign(senderOf(entity), saved);
  reserveRouteId(saved.otherId ?? 0);
}

export function watchEngineConnections(): void {
  onMapKey((entity, _key, value) => {
    if (looksLikeConnection(value)) senderOf(entity).texts.push(value);
  });
}
