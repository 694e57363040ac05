// Captures the whole campaign, and writes it to a slot.

import { sortedNames } from "../core/names";
import { isMapLoaded } from "../io/activation";
import { say } from "../io/console";
import { type SavedGlobal, saveGlobals } from "../io/global-state";
import { notify } from "../io/listeners";
import { saveCampaignData } from "../io/sections";
import { campaignSeed } from "../io/seed";
import { engineGlobalNames } from "./adapters/global-names";
import { type AddonData, saveAddonData } from "./addon-data";
import { finishBackgroundWork, inBackground, neverPause } from "./files/background";
import { type Block, type Breathe, encodeLists } from "./files/blocks";
import { slotProblem, writeSlot } from "./files/slots";
import { captureMap, type Chooser } from "./memory/capture";
import type { Snapshot } from "./memory/snapshot";
import { beginCampaign, capturePlayers } from "./players";
import { campaign, type PlayerRecord } from "./state";
import { isDepartureUnderWay } from "./travel/level-change";

/** The slot through which a transition goes. */
export const TRANSITION_SLOT = "transition";

export interface Crossing {
  map: string;
  /** The name of the anchor there. */
  anchor: string;
  /** The place of the anchor here. */
  origin: Vector;
}

export interface Progress {
  firstMap: string;
  /** Older saves have none. */
  seed?: number;
  /** By the name of the feature that keeps it. */
  features?: Record<string, unknown>;
  entry?: Vector;
  deadTwins: string[];
  crossing?: Crossing;
}

/** What a save holds besides the maps. */
export interface CampaignLists {
  /** One item. */
  progress: Progress[];
  players: PlayerRecord[];
  globals: SavedGlobal[];
  addons: AddonData[];
}

export interface Moment {
  map: string;
  lists: CampaignLists;
  stays: Snapshot;
  crosses: Snapshot;
  otherMaps: typeof campaign.maps;
}

export function captureMoment(crossing?: Crossing, isLeaving?: Chooser): Moment {
  const { stays, crosses, deadTwins, pack } = captureMap(isLeaving);
  const progress = {
    firstMap: campaign.firstMap ?? campaign.map,
    seed: campaignSeed(),
    features: saveCampaignData(),
    entry: campaign.entry,
    deadTwins: sortedNames(campaign.deadTwins).concat(deadTwins),
    crossing,
  };
  // Gear has no entities in it, and is a copy already.
  const players = capturePlayers(isLeaving).map((record) => ({ ...record, vehicle: pack(record.vehicle) }));
  const lists = {
    progress: [pack(progress)],
    players,
    globals: saveGlobals(engineGlobalNames()),
    addons: saveAddonData(pack),
  };
  return { map: campaign.map, lists, stays, crosses, otherMaps: { ...campaign.maps } };
}

/** Returns why it failed, if it did. */
export function writeMoment(slot: string, moment: Moment, breathe: Breathe): string | undefined {
  const blocks: Block[] = [];
  const add = (kind: string, label: string, pieces: string[]) => {
    for (const json of pieces) blocks.push({ kind, label, json });
  };
  add("campaign", "", encodeLists(moment.lists, breathe));
  add("crossing", "", encodeLists(moment.crosses, breathe));
  const maps = { ...moment.otherMaps, [moment.map.toLowerCase()]: encodeLists(moment.stays, breathe) };
  for (const name of sortedNames(maps)) add("map", name, maps[name] ?? []);
  return writeSlot(slot, moment.lists.progress[0]?.crossing?.map ?? moment.map, blocks, breathe);
}

/** Returns why it failed, if it did. */
export function saveNow(slot: unknown): string | undefined {
  const name = tostring(slot).toLowerCase();
  const refusal =
    slotProblem(slot) ?? (name === TRANSITION_SLOT ? `the name ${name} is kept for level changes` : undefined);
  if (refusal !== undefined || !isMapLoaded()) return refusal ?? "the map has not loaded yet";
  if (isDepartureUnderWay()) return "the level is changing";
  finishBackgroundWork();
  const problem = writeMoment(name, captureMoment(), neverPause);
  if (problem !== undefined) return problem;
  beginCampaign();
  notify("MapLogicSaved", name);
  return undefined;
}

/** `chooseSlot` is asked when the saves before this one are done. */
export function saveInBackground(moment: Moment, chooseSlot: (this: void) => string): void {
  beginCampaign();
  inBackground((breathe) => {
    const slot = chooseSlot();
    const problem = writeMoment(slot, moment, breathe);
    if (problem === undefined) timer.Simple(0, () => notify("MapLogicSaved", slot));
    else say(`Warning: the autosave failed: ${problem}`);
  });
}
