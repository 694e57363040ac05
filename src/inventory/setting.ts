/** What the inventory needs to know of a campaign. @noSelf */
export interface Setting {
  /** False while a player has yet to be put in place after a level change. */
  isSettled(player: Player): boolean;
  /** Where players arrive in this map. */
  entry(): Vector | undefined;
}

export const setting: Setting = { isSettled: () => true, entry: () => undefined };
