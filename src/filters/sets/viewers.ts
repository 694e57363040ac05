// Sends each player the markers that they may have and want. They show through walls, so the rest stay on the server.

import { isPresent } from "../../engine/entities";
import { invite } from "../../net/invitations";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { askPrivilege } from "../../net/privilege";
import { anyone, onRequest, trySend } from "../../net/server";
import { isKeptFrom, watchTransmission } from "../live/transmission";
import { findContainer } from "../server/index";
import { isHidden } from "../server/publisher";
import { boardOf, noteSight, unwatch, watch } from "./markers";
import { type Change, type Message, packMessage } from "./protocol";
import { type LiveSet, liveSets } from "./scan";

const EVERYONE = "everyone";
const TICKS_BETWEEN_TURNS = 8;
const TURNS_BETWEEN_ASKING = 8;
/** For one player in one turn, which leaves some of their bandwidth to others. */
const BYTES_PER_TURN = 2048;
const BYTES_PER_CHANGE = 12;

interface Viewer {
  isListening: boolean;
  isAdmin: boolean;
  /** The sets that the client knows of. */
  told: LuaSet<LiveSet>;
  turns: number;
}

const viewers = new LuaMap<Player, Viewer>();

function mayHave({ description: { id, audience } }: LiveSet, subject: Player, { isAdmin }: Viewer): boolean {
  if (isHidden(id, subject)) return false;
  if (audience === undefined) return isAdmin;
  const container = findContainer(audience);
  return container === undefined ? audience.toLowerCase() === EVERYONE : container.is_in(subject);
}

const send = (receiver: Player, message: Message) => trySend(receiver, TO_CLIENT.markers, packMessage(message));

function describe(set: LiveSet, subject: Player, viewer: Viewer): void {
  const { id, label, isToggleable, isHiddenAtFirst, filters } = set.description;
  const info = {
    id,
    label,
    isToggleable,
    isShown: !isToggleable || !isHiddenAtFirst,
    looks: filters.map(({ look }) => look),
  };
  if (!send(subject, { kind: "set", slot: set.slot, info })) return;
  viewer.told.add(set);
  if (info.isShown) watch(set, subject);
}

/** Returns the bytes that are left. */
function sendNews(set: LiveSet, subject: Player, allowed: number): number {
  const board = boardOf(set);
  const [indexes, changes] = [board?.news.get(subject), [] as Change[]];
  if (board === undefined || indexes === undefined) return allowed;
  const sent = board.sent.get(subject) as LuaSet<number>;
  let left = allowed;
  for (const index of indexes) {
    if (left <= 0) break;
    const marker = isKeptFrom(subject, Entity(index)) ? undefined : board.markers.get(index);
    if (marker === undefined && !sent.has(index)) {
      indexes.delete(index);
      continue;
    }
    changes.push(marker === undefined ? [index] : [index, marker]);
    left -= (marker?.facts ?? []).reduce((sum, fact) => sum + fact.length, BYTES_PER_CHANGE);
  }
  if (changes.length === 0 || !send(subject, { kind: "changes", slot: set.slot, changes })) return left;
  for (const [index, marker] of changes) {
    indexes.delete(index);
    if (marker === undefined) sent.delete(index);
    else sent.add(index);
  }
  return left;
}

function takeTurn(subject: Player): void {
  const viewer = viewers.get(subject) ?? { isListening: false, isAdmin: false, told: new LuaSet(), turns: 0 };
  viewers.set(subject, viewer);
  if (viewer.turns++ % TURNS_BETWEEN_ASKING === 0)
    askPrivilege(subject, "maplogic_markers", (hasIt) => (viewer.isAdmin = hasIt));
  const allowed = liveSets().filter((set) => mayHave(set, subject, viewer));
  if (allowed.length > 0) invite(subject, TO_SERVER.markers);
  if (!viewer.isListening) return;
  for (const set of viewer.told) {
    if (allowed.includes(set)) continue;
    unwatch(set, subject);
    if (send(subject, { kind: "gone", slot: set.slot })) viewer.told.delete(set);
  }
  for (const set of allowed) if (!viewer.told.has(set)) describe(set, subject, viewer);
  // Each set is first in turn, so that a busy one starves no other.
  let left = BYTES_PER_TURN;
  for (const step of $range(1, allowed.length))
    left = sendNews(allowed[(step + viewer.turns) % allowed.length] as LiveSet, subject, left);
}

/** Call once a tick. */
export function serveViewers(): void {
  if (liveSets().length === 0 && next(viewers)[0] === undefined) return;
  for (const [subject, { told }] of viewers) {
    if (isPresent(subject)) continue;
    for (const set of told) unwatch(set, subject);
    viewers.delete(subject);
  }
  for (const subject of player.GetAll()) {
    if ((subject.EntIndex() + engine.TickCount()) % TICKS_BETWEEN_TURNS === 0) takeTurn(subject);
  }
}

export function startViewers(): void {
  watchTransmission(noteSight);
  onRequest(TO_SERVER.markers, anyone, (subject, reader) => {
    const [viewer, slot, isShown] = [viewers.get(subject), reader.count(), reader.count() === 1];
    if (viewer === undefined) return;
    viewer.isListening = true;
    const set = liveSets().find((each) => each.slot === slot);
    if (set === undefined || !viewer.told.has(set) || !set.description.isToggleable || !mayHave(set, subject, viewer))
      return;
    (isShown ? watch : unwatch)(set, subject);
  });
}
