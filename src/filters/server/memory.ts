// The contents of containers, as part of what a map remembers.

import { isPresent } from "../../engine/entities";
import { awaitedPlayers, noteAwaited, registerSection } from "../../io/sections";
import { type Container, containers } from "../container";
import { derivedContainers } from "../live/predicate";
import { sweepRemoved, unwatched } from "./members";
import { followsWeapons } from "./players";

type Contents = Record<string, Entity[] | undefined>;

/** Gives the container of an id, and makes one if nobody has declared it. */
type Obtain = (this: void, id: string) => Container;

function restore(contents: Contents, obtain: Obtain): void {
  sweepRemoved();
  for (const [id, members] of pairs(contents)) {
    const container = members.length > 0 ? obtain(id) : containers[id];
    const wanted = new LuaSet<Entity>();
    for (const member of members) wanted.add(member);
    // Not `clear`, which would forget the members that a map filter cannot find.
    for (const entity of container?.get_entities() ?? []) {
      if (!wanted.has(entity)) container?.remove(entity);
    }
    for (const member of members) {
      if (isPresent(member)) container?.add_id(member.EntIndex());
    }
  }
}

function readmit(contents: Contents, player: Player): void {
  for (const [id, members] of pairs(contents)) {
    const container = containers[id];
    // What a player holds now counts for more than what they held then.
    if (container !== undefined && members.includes(player) && !followsWeapons(container)) container.add(player);
  }
}

/** `restored` may have members who are still loading. */
function save(restored: Contents): Contents {
  const contents: Contents = {};
  for (const [id, container] of pairs(containers)) {
    if (derivedContainers.has(container)) continue;
    const members = container.get_entities();
    contents[id] = members;
    for (const [, playerId] of awaitedPlayers.get(restored[id] ?? []) ?? new LuaMap<AnyNotNil, string>()) {
      noteAwaited(members, members.push(NULL), playerId);
    }
  }
  return contents;
}

export function rememberContents(obtain: Obtain): void {
  let restored: Contents = {};
  registerSection<Contents>("filters", {
    save: () => save(restored),
    restore: (contents) => {
      restored = contents;
      unwatched(() => restore(contents, obtain));
    },
    playerArrived: (contents, player) => unwatched(() => readmit(contents, player)),
  });
}
