// How a feature takes part in a map's memory, without the campaign's knowing of it.

/** Its data is plain, and may hold entities. @noSelf */
export interface Section<Data> {
  save(): Data;
  /** Players are NULL in `data` until they arrive. */
  restore(data: Data): void;
  /** Runs in place of `restore` for a save that is older than the section. */
  restoreAbsent?(): void;
  /** Runs once `data` has this player in it again. */
  playerArrived?(data: Data, player: Player): void;
}

export const sections: Record<string, Section<unknown>> = {};

export function registerSection<Data>(name: string, section: Section<Data>): void {
  sections[name] = section;
}

/** By table and key: the id of the player for whom a restored NULL stands. A save keeps what is noted here. */
export const awaitedPlayers = setmetatable(new LuaMap<object, LuaMap<AnyNotNil, string>>(), { __mode: "k" });

export function noteAwaited(holder: object, key: AnyNotNil, id: string): void {
  const ids = awaitedPlayers.get(holder) ?? new LuaMap();
  awaitedPlayers.set(holder, ids);
  ids.set(key, id);
}
