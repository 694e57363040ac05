// The client's side of audiences and visibility.

import { BitReader } from "../../core/bits";
import { readIndexes } from "../../core/index-set";
import { everyTick } from "../../engine/hooks";
import { askWhenInvited, onMessage } from "../../net/client";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { filterApi } from "../client";
import type { Container } from "../container";

const nothing = () => undefined;
const audienceClass = setmetatable(
  { _key: "audience", refresh: nothing, update_filter: nothing },
  { __index: filterApi.players_filter },
);

/** Only the server tests players. A client gets a copy, as of any container. */
export function newAudience(spec: unknown): Container {
  const { id, name } = (type(spec) === "table" ? spec : {}) as Record<string, unknown>;
  return audienceClass.new(id, name);
}

let leftovers: number[] = [];
/** Those that the server had not hidden itself. */
const concealed = new LuaMap<number, Entity>();

/** In every frame, since a last update from the server may show an entity again. */
function conceal(): void {
  for (const index of leftovers) {
    const entity = Entity(index);
    if (entity.IsValid() && !entity.GetNoDraw()) {
      entity.SetNoDraw(true);
      concealed.set(index, entity);
    }
  }
}

export function startHiding(): void {
  askWhenInvited(TO_SERVER.watchHidden);
  onMessage(TO_CLIENT.hidden, (data) => {
    leftovers = readIndexes(new BitReader(data));
    for (const [index, entity] of concealed) {
      if (leftovers.includes(index)) continue;
      if (entity.IsValid()) entity.SetNoDraw(false);
      concealed.delete(index);
    }
    everyTick("hiding", conceal);
  });
}
