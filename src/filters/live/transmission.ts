// Keeps entities, and all that hangs on them, from the players who may not see them.

import { BitWriter } from "../../core/bits";
import { sortedIndexes, writeIndexes } from "../../core/index-set";
import { isPresent } from "../../engine/entities";
import { invite } from "../../net/invitations";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { anyone, onRequest, trySend } from "../../net/server";
import { hasJoined, roster } from "./roster";

export interface Sight {
  readonly _visible: LuaSet<Player>;
  /** Rises whenever `_visible` changes. */
  readonly _revision: number;
}

interface Viewer {
  /** By entity: whether it is kept from this player. */
  hidden: LuaMap<Entity, boolean>;
  /** The indexes of those that the client may have a copy of, which the engine leaves in place. */
  leftovers: LuaMap<number, Entity>;
  isListening: boolean;
  hasNews: boolean;
}

const roots = new LuaMap<Entity, Sight[]>();
const viewers = new LuaMap<Player, Viewer>();
/** What was last applied: each entity's sights, and their revisions. */
let applied = new LuaMap<Entity, Sight[]>();
const revisions = setmetatable(new LuaMap<Sight, number>(), { __mode: "k" });

export function govern(entity: Entity, sight: Sight): void {
  roots.set(entity, [...(roots.get(entity) ?? []).filter((other) => other !== sight), sight]);
}

export function release(entity: Entity, sight: Sight): void {
  const others = (roots.get(entity) ?? []).filter((other) => other !== sight);
  if (others.length > 0) roots.set(entity, others);
  else roots.delete(entity);
}

/** No hook tells of a new child, and the engine sends a parent along with any child. */
function governedNow(): LuaMap<Entity, Sight[]> {
  const governed = new LuaMap<Entity, Sight[]>();
  const visit = (entity: Entity, sights: Sight[]) => {
    const known = governed.get(entity);
    governed.set(entity, known === undefined ? sights : known.concat(sights));
    for (const child of entity.GetChildren()) if (child.IsValid() && child.EntIndex() > 0) visit(child, sights);
  };
  for (const [entity, sights] of roots) {
    if (entity.IsValid()) visit(entity, sights);
    else roots.delete(entity);
  }
  return governed;
}

function setHidden(peer: Player, viewer: Viewer, entity: Entity, isHidden: boolean): void {
  // It is set once even to false, in case the engine keeps it for the slot of a player who has left.
  if (viewer.hidden.get(entity) === isHidden) return;
  viewer.hidden.set(entity, isHidden);
  entity.SetPreventTransmit(peer, isHidden);
  const index = entity.EntIndex();
  if (isHidden ? !hasJoined(peer) : !viewer.leftovers.has(index)) return;
  if (isHidden) viewer.leftovers.set(index, entity);
  else viewer.leftovers.delete(index);
  viewer.hasNews = true;
}

function tellLeftovers(peer: Player, viewer: Viewer): void {
  if (!viewer.hasNews) return;
  invite(peer, TO_SERVER.watchHidden);
  if (!viewer.isListening) return;
  const writer = new BitWriter();
  writeIndexes(writer, sortedIndexes(viewer.leftovers));
  viewer.hasNews = !trySend(peer, TO_CLIENT.hidden, writer.finish());
}

function forget(peer: Player, viewer: Viewer, entity: Entity): void {
  if (entity.IsValid()) setHidden(peer, viewer, entity, false);
  viewer.hidden.delete(entity);
  for (const [index, each] of viewer.leftovers) {
    if (!rawequal(each, entity)) continue;
    viewer.leftovers.delete(index);
    viewer.hasNews = true;
  }
}

function isAsApplied(entity: Entity, sights: Sight[]): boolean {
  const before = applied.get(entity) ?? [];
  return (
    before.length === sights.length &&
    sights.every((sight) => before.includes(sight) && revisions.get(sight) === sight._revision)
  );
}

export function transmit(): void {
  if (next(roots)[0] === undefined && next(viewers)[0] === undefined) return;
  const governed = governedNow();
  const [changed, freed] = [new LuaMap<Entity, Sight[]>(), [] as Entity[]];
  for (const [entity, sights] of governed) if (!isAsApplied(entity, sights)) changed.set(entity, sights);
  for (const [entity] of applied) if (!governed.has(entity)) freed.push(entity);
  for (const [, sights] of changed) for (const sight of sights) revisions.set(sight, sight._revision);
  applied = governed;

  for (const [peer] of viewers) if (!isPresent(peer)) viewers.delete(peer);
  for (const peer of roster()) {
    const known = viewers.get(peer);
    const viewer = known ?? { hidden: new LuaMap(), leftovers: new LuaMap(), isListening: false, hasNews: false };
    viewers.set(peer, viewer);
    for (const entity of freed) forget(peer, viewer, entity);
    for (const [entity, sights] of known === undefined ? governed : changed) {
      // A client cannot do without its own player and weapons.
      const isOwn = entity === peer || (entity.GetOwner() === peer && entity.GetParent() === peer);
      setHidden(peer, viewer, entity, !isOwn && sights.some(({ _visible }) => !_visible.has(peer)));
    }
    tellLeftovers(peer, viewer);
  }
}

export function startTransmission(): void {
  onRequest(TO_SERVER.watchHidden, anyone, (peer) => {
    const viewer = viewers.get(peer);
    if (viewer !== undefined) viewer.isListening = true;
  });
}
