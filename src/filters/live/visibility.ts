// Who may see something. Its names are those of the peer visibility filter, with players for peers.

import { isPresent } from "../../engine/entities";
import { type Container, containers } from "../container";
import { resend, setGate } from "../server/publisher";
import { allOf, type Predicate, scripted } from "./predicate";
import { followRoster, isOnRoster, roster, type RosterListener } from "./roster";
import { govern, release, type Sight, transmit } from "./transmission";

export const UPDATE_MODES = { NEVER: 0, ON_PEER: 1, PER_TICK_LOOP: 2, PER_TICK: 3, PER_ROLLBACK_TICK: 4 };

type Filter = (this: void, peer: Player) => unknown;

/** What is attached keeps it alive. */
const visibilities = setmetatable(new LuaSet<Visibility>(), { __mode: "k" });
const byContainer = new LuaMap<Container, Visibility[]>();

function requirePeer(peer: unknown, method: string): asserts peer is Player {
  if (!isentity(peer) || (peer.IsValid() && !peer.IsPlayer())) error(`${method} needs a player`, 3);
}

function asContainer(thing: unknown): Container | undefined {
  const found = type(thing) === "table" ? containers[(thing as Container).id] : undefined;
  return found === thing ? found : undefined;
}

export class Visibility implements Sight {
  default_visibility = true;
  update_mode = UPDATE_MODES.ON_PEER;
  _revision = 0;
  readonly _visible = setmetatable(new LuaSet<Player>(), { __mode: "k" });
  private _filters: { given: Filter; test: Predicate<Player> }[] = [];
  private readonly _overrides = setmetatable(new LuaMap<Player, boolean>(), { __mode: "k" });

  constructor() {
    visibilities.add(this);
    followRoster(rosterListener);
    this.update_visibility();
  }

  add_visibility_filter(filter: unknown): void {
    if (typeof filter !== "function") error("add_visibility_filter needs a function", 2);
    if (this._filters.some(({ given }) => given === filter)) return;
    this._filters = [
      ...this._filters,
      { given: filter as Filter, test: scripted("A visibility filter", filter as Filter, false) },
    ];
  }

  remove_visibility_filter(filter: unknown): void {
    this._filters = this._filters.filter(({ given }) => given !== filter);
  }

  clear_visibility_filters(): void {
    this._filters = [];
  }

  get_visibility_for(peer: unknown): boolean {
    requirePeer(peer, "get_visibility_for");
    if (!isOnRoster(peer) || !(this._overrides.get(peer) ?? this.default_visibility)) return false;
    return allOf(this._filters.map(({ test }) => test))(peer);
  }

  set_visibility_for(peer: unknown, isVisible: unknown): void {
    requirePeer(peer, "set_visibility_for");
    if (typeof isVisible !== "boolean") error("set_visibility_for needs true or false", 2);
    this._overrides.set(peer, isVisible);
  }

  unset_visibility_for(peer: unknown): void {
    requirePeer(peer, "unset_visibility_for");
    this._overrides.delete(peer);
  }

  /** Returns whether anything changed. */
  _update(peers: Player[]): boolean {
    let hasChanged = false;
    for (const peer of peers) {
      const isVisible = this.get_visibility_for(peer);
      if (isVisible === this._visible.has(peer)) continue;
      hasChanged = true;
      this._revision++;
      if (isVisible) this._visible.add(peer);
      else this._visible.delete(peer);
      for (const [container, attached] of byContainer) if (attached.includes(this)) resend(container, peer);
    }
    return hasChanged;
  }

  update_visibility(peers: unknown = player.GetAll()): void {
    if (!isentity(peers) && type(peers) !== "table")
      error("update_visibility takes a list of players, or nothing for all", 2);
    const list = isentity(peers) ? [peers] : (peers as unknown[]);
    for (const peer of list) requirePeer(peer, "update_visibility");
    if (this._update(list as Player[])) transmit();
  }

  get_visible_peers(): Player[] {
    return roster().filter((peer) => this._visible.has(peer));
  }

  /** For `net.Send`. */
  get_rpc_target_peers(): Player[] {
    return this.get_visible_peers().filter((peer) => !peer.IsBot());
  }

  set_update_mode(mode: unknown): void {
    if (!Object.values(UPDATE_MODES).includes(mode as number))
      error("set_update_mode needs one of the constants of maplogic.visibility", 2);
    this.update_mode = mode as number;
  }

  get_update_mode(): number {
    return this.update_mode;
  }

  attach(thing: unknown): this {
    const container = asContainer(thing);
    if (container === undefined && !(isentity(thing) && isPresent(thing) && thing.EntIndex() > 0))
      error("attach needs a filter, or an entity that clients can be sent", 2);
    this._update(player.GetAll());
    if (container === undefined) govern(thing as Entity, this);
    else this._setAttached(container, true);
    transmit();
    return this;
  }

  detach(thing: unknown): void {
    const container = asContainer(thing);
    if (container !== undefined) this._setAttached(container, false);
    else if (isentity(thing)) release(thing, this);
    transmit();
  }

  /** As `detach` and `attach` for many entities at once. */
  _replace(before: Entity[], after: Entity[]): void {
    for (const entity of before) release(entity, this);
    for (const entity of after) govern(entity, this);
    this._update(player.GetAll());
    transmit();
  }

  private _setAttached(container: Container, isAttached: boolean): void {
    const attached = (byContainer.get(container) ?? []).filter((other) => other !== this);
    if (isAttached) attached.push(this);
    byContainer.set(container, attached);
    setGate(container, (peer) => attached.every(({ _visible }) => _visible.has(peer)));
  }
}

/** A filter may make or drop a visibility, so the set is copied first. */
function updateFrom(leastMode: number): void {
  const due: Visibility[] = [];
  for (const visibility of visibilities) if (visibility.update_mode >= leastMode) due.push(visibility);
  for (const visibility of due) visibility._update(player.GetAll());
  transmit();
}

const onPeer = () => updateFrom(UPDATE_MODES.ON_PEER);

const rosterListener: RosterListener = {
  ...{ connecting: onPeer, joined: onPeer, leaving: onPeer },
  tick: () => updateFrom(UPDATE_MODES.PER_TICK_LOOP),
};
