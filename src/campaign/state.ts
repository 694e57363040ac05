// What outlives a map. It crosses a level change inside a save.

import type { SavedParts } from "../io/sections";
import type { Gear, Motion } from "./bodies/gear";

export interface PlayerRecord {
  /** SteamID64, where that tells players apart. */
  id: string;
  gear?: Gear;
  /** Where in the current map. Without it, the player arrives at the entry. */
  motion?: Motion;
  vehicle?: Entity;
  parts?: SavedParts;
}

export const campaign = {
  /** Whether this map has been saved, loaded or entered by a transition. */
  hasBegun: false,
  /** This map's path under maps/. */
  map: game.GetMap(),
  firstMap: undefined as string | undefined,
  /** The encoded snapshot of each other map that was visited, by its name in lower case. Never changed in place. */
  maps: {} as Record<string, string[] | undefined>,
  /** By id: the players who are not here, or have not been put in their place yet. */
  awayPlayers: {} as Record<string, PlayerRecord | undefined>,
  /** Where those without a place of their own arrive. */
  entry: undefined as Vector | undefined,
  deadTwins: {} as Record<string, true | undefined>,
};

export const settings = {
  stock: CreateConVar(
    "maplogic_campaign",
    "0",
    FCVAR_ARCHIVE,
    "Makes a stock map's level changes and autosaves work in multiplayer.",
  ),
  share: CreateConVar(
    "maplogic_transition_share",
    "0",
    FCVAR_ARCHIVE,
    "The share of the living players, 0 to 1, that a level change waits for.",
  ),
  wait: CreateConVar(
    "maplogic_transition_wait",
    "30",
    FCVAR_ARCHIVE,
    "The most seconds that a level change waits for them.",
  ),
  interval: CreateConVar(
    "maplogic_autosave_interval",
    "300",
    FCVAR_ARCHIVE,
    "Seconds between autosaves in a campaign. 0 is never.",
  ),
  slots: CreateConVar("maplogic_autosave_slots", "3", FCVAR_ARCHIVE, "How many autosaves are kept."),
  resume: CreateConVar("maplogic_resume", "0", FCVAR_ARCHIVE, "Loads the latest autosave when the server starts."),
};

export function isStockCampaign(): boolean {
  return settings.stock.GetBool() && !game.SinglePlayer();
}

export function isInCampaign(): boolean {
  return campaign.hasBegun || isStockCampaign();
}
