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
/** What was last applied: the players to whom each entity is sent whatever its sights say. */
let appliedNeeds = new LuaMap<Entity, Player[]>();
const revisions = setmetatable(new LuaMap<Sight, number>(), { __mode: "k" });

type Watcher = (this: void, peer: Player, entity: Entity) => void;

const watchers: Watcher[] = [];

/** Hears when `isKeptFrom` is about to get another answer. */
export function watchTransmission(watcher: Watcher): void {
  watchers.push(watcher);
}

export function isKeptFrom(peer: Player, entity: Entity): boolean {
  return viewers.get(peer)?.hidden.get(entity) === true;
}

export function govern(entity: Entity, sight: Sight): void {
  roots.set(entity, [...(roots.get(entity) ?? []).filter((other) => other !== sight), sight]);
}

export function release(entity: Entity, sight: Sight): void {
  const others = (roots.get(entity) ?? []).filter((other) => other !== sight);
  if (others.length > 0) roots.set(entity, others);
  else roots.delete(entity);
}

/** The engine sends a parent along with any child. The server does not list held weapons as children. */
function hangingOn(entity: Entity): Entity[] {
  const children = entity.GetChildren();
  if (entity.IsPlayer() || entity.IsNPC()) for (const weapon of entity.GetWeapons()) children.push(weapon);
  return children.filter((child) => child.IsValid() && child.EntIndex() > 0);
}

/** No hook tells of a new child. */
function governedNow(): LuaMap<Entity, Sight[]> {
  const governed = new LuaMap<Entity, Sight[]>();
  const visit = (entity: Entity, sights: Sight[]) => {
    const known = governed.get(entity);
    const more = known === undefined ? sights : sights.filter((sight) => !known.includes(sight));
    if (more.length === 0) return;
    governed.set(entity, known === undefined ? more : known.concat(more));
    for (const child of hangingOn(entity)) visit(child, more);
  };
  for (const [entity, sights] of roots) {
    if (entity.IsValid()) visit(entity, sights);
    else roots.delete(entity);
  }
  return governed;
}

/** A client cannot do without its own player, its weapons, view models and hands, and what it rides. */
function needsNow(governed: LuaMap<Entity, Sight[]>): LuaMap<Entity, Player[]> {
  const needs = new LuaMap<Entity, Player[]>();
  const need = (peer: Player, entity: Entity) => {
    const peers = needs.get(entity) ?? [];
    needs.set(entity, peers);
    if (peers.includes(peer)) return false;
    peers.push(peer);
    return true;
  };
  const needAll = (peer: Player, entity: Entity) => {
    if (need(peer, entity)) for (const child of hangingOn(entity)) needAll(peer, child);
  };
  for (const [entity] of governed) {
    if (entity.IsPlayer()) {
      needAll(entity, entity);
      for (let above = entity.GetParent(); above.IsValid(); above = above.GetParent()) need(entity, above);
    } else if (entity.IsWeapon()) {
      const owner: Entity = entity.GetOwner();
      if (owner.IsValid() && owner.IsPlayer()) needAll(owner, entity);
    }
  }
  return needs;
}

function isNeededAsBefore(entity: Entity, peers: Player[] | undefined): boolean {
  const before = appliedNeeds.get(entity);
  if (before === undefined || peers === undefined) return before === peers;
  return before.length === peers.length && peers.every((peer) => before.includes(peer));
}

function setHidden(peer: Player, viewer: Viewer, entity: Entity, isHidden: boolean): void {
  // It is set once even to false, in case the engine keeps it for the slot of a player who has left.
  if (viewer.hidden.get(entity) === isHidden) return;
  if (isKeptFrom(peer, entity) !== isHidden) for (const watcher of watchers) watcher(peer, entity);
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
  const needs = needsNow(governed);
  for (const [entity, sights] of governed)
    if (!isAsApplied(entity, sights) || !isNeededAsBefore(entity, needs.get(entity))) changed.set(entity, sights);
  for (const [entity] of applied) if (!governed.has(entity)) freed.push(entity);
  for (const [, sights] of changed) for (const sight of sights) revisions.set(sight, sight._revision);
  [applied, appliedNeeds] = [governed, needs];

  for (const [peer] of viewers) if (!isPresent(peer)) viewers.delete(peer);
  for (const peer of roster()) {
    const known = viewers.get(peer);
    const viewer = known ?? { hidden: new LuaMap(), leftovers: new LuaMap(), isListening: false, hasNews: false };
    viewers.set(peer, viewer);
    for (const entity of freed) forget(peer, viewer, entity);
    for (const [entity, sights] of known === undefined ? governed : changed) {
      const isOwn = (needs.get(entity) ?? []).includes(peer);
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
