// Changes the members of containers, on the server.

import { sortedIndexes } from "../../core/index-set";
import { type Phrase, PHRASES } from "../../core/phrases";
import { exists, isPresent } from "../../engine/entities";
import { listen } from "../../engine/hooks";
import { reportFailure, withTraceback } from "../../io/console";
import { referenceTo } from "../../map/identity";
import type { MapReference } from "../../map/reference";
import type { Answer, Changes, Container } from "../container";
import { noteChange } from "./publisher";

export interface Absentee {
  reference: MapReference;
  isMissing: boolean;
  /** Its entity is here, and the container's `filter` would not have it. */
  refused?: Entity;
}

/** What the server keeps of a container, out of the way of subclasses' own fields. */
export interface Ledger {
  /** By index. */
  entities: LuaMap<number, Entity>;
  /** Members of a map filter that are not here now: play removed them, or the map has them no more. */
  absent: Absentee[];
  /** Counts its changes. */
  revision: number;
}

const ledgers = new LuaMap<Container, Ledger>();

/** For each index that any container holds: which. */
const holders = new LuaMap<number, Container[]>();

/** The entities whose removal is being handled. They are still valid, and must not get back in. */
const leaving = new LuaSet<Entity>();

type Watcher = (this: void, container: Container, member: Entity, isAdded: boolean, index: number) => void;

const watchers: Watcher[] = [];
const tirelessWatchers: Watcher[] = [];

/** Hears of every change to any container, ahead of its listeners. */
export function watchMembers(watcher: Watcher): void {
  watchers.push(watcher);
}

/** As `watchMembers`, and also of what a save brings back. */
export function watchEveryChange(watcher: Watcher): void {
  tirelessWatchers.push(watcher);
}

let isRestoring = false;

/** For changes that only bring back what a map had, and of which it has heard before. */
export function unwatched(work: (this: void) => void): void {
  isRestoring = true;
  const [ok, failure] = pcall(work);
  isRestoring = false;
  if (!ok) error(failure, 0);
}

function announce(container: Container, member: Entity, isAdded: boolean, index: number): void {
  for (const watcher of isRestoring ? [] : watchers) watcher(container, member, isAdded, index);
  for (const watcher of tirelessWatchers) watcher(container, member, isAdded, index);
  if (member.IsValid()) (isAdded ? container.event_added : container.event_removed).invoke(member);
}

export function ledgerOf(container: Container): Ledger {
  const ledger = ledgers.get(container) ?? { entities: new LuaMap(), absent: [], revision: 0 };
  ledgers.set(container, ledger);
  return ledger;
}

export function refuse(reason: Phrase): Answer {
  return $multi(false, PHRASES[reason]);
}

function reasonToRefuse(entity: unknown): Phrase | undefined {
  if (!isentity(entity) || !exists(entity)) return "maplogic.refused.invalid";
  if (entity.EntIndex() <= 0) return "maplogic.refused.index";
  return entity.IsMarkedForDeletion() || leaving.has(entity) ? "maplogic.refused.removed" : undefined;
}

function takeOut(container: Container, index: number): boolean {
  const ledger = ledgerOf(container);
  const entity = ledger.entities.get(index);
  if (entity === undefined) return false;
  const others = (holders.get(index) ?? []).filter((other) => other !== container);
  if (others.length > 0) holders.set(index, others);
  else holders.delete(index);
  ledger.entities.delete(index);
  ledger.revision++;
  container.container.delete(index);
  container.count--;
  noteChange(container, index, entity, undefined);
  announce(container, entity, false, index);
  return true;
}

/** Takes an index out of every container, because its entity is going or gone. */
function vacate(index: number): void {
  for (const container of holders.get(index) ?? []) {
    const { entities, absent } = ledgerOf(container);
    const entity = entities.get(index);
    if (entity !== undefined) {
      const reference = container._use_map_name ? referenceTo(entity) : undefined;
      if (reference !== undefined) absent.push({ reference, isMissing: false });
      // A subclass hears of it through its own `remove_id`, and cannot prevent it.
      const [ok, failure] = xpcall(() => container.remove_id(index), withTraceback);
      if (!ok) reportFailure(entity, failure);
      takeOut(container, index);
    }
  }
}

export const membership: Pick<Changes, "add" | "add_id" | "remove" | "remove_id" | "clear"> = {
  add(entity) {
    const reason = reasonToRefuse(entity);
    if (reason !== undefined || entity === undefined) return refuse(reason ?? "maplogic.refused.invalid");
    const passes = this.filter(entity);
    if (passes !== undefined && passes) return this.add_id(entity.EntIndex());
    return refuse(
      this._use_map_name && !entity.CreatedByMap() ? "maplogic.refused.spawned" : "maplogic.refused.filter",
    );
  },

  add_id(index) {
    const entity = typeof index === "number" && index % 1 === 0 ? Entity(index) : undefined;
    const reason = reasonToRefuse(entity);
    if (reason !== undefined || entity === undefined) return refuse(reason ?? "maplogic.refused.invalid");
    if (this.container.has(index)) return refuse("maplogic.refused.member");
    const ledger = ledgerOf(this);
    holders.set(index, [...(holders.get(index) ?? []), this]);
    ledger.entities.set(index, entity);
    if (ledger.absent.length > 0) ledger.absent = ledger.absent.filter(({ refused }) => refused !== entity);
    ledger.revision++;
    this.container.set(index, true);
    this.count++;
    noteChange(this, index, undefined, entity);
    announce(this, entity, true, index);
    return $multi(true);
  },

  remove(entity) {
    if (!isentity(entity) || !exists(entity)) return refuse("maplogic.refused.invalid");
    return this.remove_id(entity.EntIndex());
  },

  remove_id(index) {
    if (!takeOut(this, index)) return refuse("maplogic.refused.stranger");
    return $multi(true);
  },

  clear() {
    const ledger = ledgerOf(this);
    ledger.absent = [];
    ledger.revision++;
    for (const index of sortedIndexes(this.container)) this.remove_id(index);
    return $multi(true);
  },
};

/** Drops the members that are about to be deleted, or whose removal another addon's listener has kept from us. */
export function sweepRemoved(): void {
  for (const index of sortedIndexes(holders)) {
    const [holder] = holders.get(index) ?? [];
    if (holder !== undefined && !isPresent(ledgerOf(holder).entities.get(index))) vacate(index);
  }
}

export function watchRemovals(): void {
  listen("EntityRemoved", "members", (entity) => {
    const index = entity.EntIndex();
    if (!holders.has(index)) return;
    leaving.add(entity);
    vacate(index);
    leaving.delete(entity);
  });
  // Another addon's listener may have kept the removal from us. Whatever gets the index is no member all the same.
  listen("OnEntityCreated", "members", (entity) => {
    const index = entity.IsValid() ? entity.EntIndex() : 0;
    const [holder] = holders.get(index) ?? [];
    if (holder !== undefined && ledgerOf(holder).entities.get(index) !== entity) vacate(index);
  });
}
