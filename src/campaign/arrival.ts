// Brings a save into the map that has just started.

import type { Outcome } from "../core/json-reader";
import { quote } from "../core/messages";
import { leadingInteger } from "../core/numbers";
import { isPresent } from "../engine/entities";
import { setLoadType } from "../io/activation";
import { say } from "../io/console";
import { restoreGlobals } from "../io/global-state";
import { restoreCampaignData } from "../io/sections";
import { setCampaignSeed } from "../io/seed";
import { findNamed } from "../io/targets";
import { mapKey } from "../map/keys";
import { restoreAddonData } from "./addon-data";
import { autosave } from "./autosave";
import { spawnPoints } from "./bodies/placement";
import { waitForAudience } from "./curtain";
import { rewireEngineAutos } from "./engine-auto";
import { decodeLists } from "./files/blocks";
import { deleteSlot, type Loaded } from "./files/slots";
import { type Restored, restoreSnapshot } from "./memory/restore";
import { emptySnapshot, type Snapshot } from "./memory/snapshot";
import { onPlayerArrived } from "./players";
import { type CampaignLists, type Crossing, type Progress, TRANSITION_SLOT } from "./saving";
import { campaign } from "./state";
import { after } from "./ticker";

const SECONDS_TO_AUTOSAVE = 1;
const ANCHOR_CLASSES = ["ml_logic_transition_level", "info_landmark"];

interface Contents {
  lists: CampaignLists;
  progress: Progress;
  /** What the map was like, if it has been visited. */
  memory?: Snapshot;
  crosses: Snapshot;
  otherMaps: typeof campaign.maps;
}

/** Only this map is decoded. The others stay as text until they are visited. */
function contentsOf({ info, blocks }: Loaded): Outcome<Contents> {
  const piecesOf = (wanted: string) => blocks.flatMap(({ kind, json }) => (kind === wanted ? [json] : []));
  const otherMaps: Contents["otherMaps"] = {};
  for (const { kind, label, json } of blocks) {
    if (kind === "map") (otherMaps[label] ??= []).push(json);
  }
  const own = otherMaps[info.map.toLowerCase()];
  otherMaps[info.map.toLowerCase()] = undefined;

  const lists = decodeLists<CampaignLists>(piecesOf("campaign"), {
    progress: [],
    players: [],
    globals: [],
    addons: [],
  });
  const crosses = decodeLists(piecesOf("crossing"), emptySnapshot());
  const memory: Outcome<Snapshot | undefined> =
    own === undefined ? { value: undefined } : decodeLists(own, emptySnapshot());
  const progress = lists.value?.progress[0];
  if (
    lists.value === undefined ||
    crosses.value === undefined ||
    progress === undefined ||
    memory.problem !== undefined
  ) {
    return { problem: lists.problem ?? crosses.problem ?? memory.problem ?? "it has no campaign in it" };
  }
  return { value: { lists: lists.value, progress, memory: memory.value, crosses: crosses.value, otherMaps } };
}

/** Gives nothing when the anchor is missing. A stock map's volume has its landmark's name, so the class counts. */
function anchorPlace({ anchor, map }: Crossing): Vector | undefined {
  const named = findNamed(anchor).filter((entity) => isPresent(entity));
  const found =
    named.find((entity) => ANCHOR_CLASSES.includes(entity.GetClass())) ??
    named.find((each) => !each.GetClass().startsWith("trigger_"));
  if (found === undefined && anchor !== "")
    say(`Warning: ${map} has no anchor ${quote(anchor)}, so its spawn points are used`);
  return found?.GetPos();
}

function removeDeadTwins(names: string[]): void {
  for (const name of names) campaign.deadTwins[name.toLowerCase()] = true;
  for (const entity of names.length === 0 ? [] : ents.GetAll()) {
    if (campaign.deadTwins[mapKey(entity, "globalname").toLowerCase()] === true) entity.Remove();
  }
}

function cross({ crosses, lists }: Contents, crossing: Crossing): Restored {
  campaign.entry = anchorPlace(crossing);
  const { x, y, z } = campaign.entry ?? spawnPoints()[0] ?? crossing.origin;
  const offset = Vector(x - crossing.origin.x, y - crossing.origin.y, z - crossing.origin.z);
  for (const record of lists.players) {
    // A place that is relative to a spawn point could be anywhere.
    if (campaign.entry === undefined) record.motion = undefined;
    record.motion?.position.Add(offset);
  }
  if (leadingInteger(mapKey(game.GetWorld(), "newunit")) !== 0) campaign.maps = {};
  return restoreSnapshot(crosses, offset);
}

/** Returns why it failed, if it did. */
export function arrive(loaded: Loaded, expectsPlayers: boolean): string | undefined {
  const { value: contents, problem } = contentsOf(loaded);
  if (contents === undefined) return `the save ${quote(loaded.info.slot)} cannot be read: ${problem}`;
  const { lists, progress, memory, otherMaps } = contents;
  const { crossing } = progress;
  const loadType = crossing === undefined ? "loadgame" : "transition";
  Object.assign(campaign, {
    hasBegun: true,
    map: loaded.info.map,
    firstMap: progress.firstMap,
    maps: otherMaps,
    entry: progress.entry,
  });
  setCampaignSeed(progress.seed ?? 0);
  restoreCampaignData(progress.features);
  setLoadType(loadType);
  restoreGlobals(lists.globals);
  rewireEngineAutos(loadType);
  const begin = () => {
    if (crossing !== undefined) after(SECONDS_TO_AUTOSAVE, () => autosave(false));
  };
  if (expectsPlayers) waitForAudience(begin);
  else begin();

  const remembered = memory && restoreSnapshot(memory);
  removeDeadTwins(progress.deadTwins);
  const { unpack } =
    crossing === undefined ? (remembered ?? restoreSnapshot(emptySnapshot())) : cross(contents, crossing);
  if (remembered !== undefined) onPlayerArrived(remembered.playerArrived);
  for (const record of lists.players) campaign.awayPlayers[record.id] = { ...record, vehicle: unpack(record.vehicle) };
  restoreAddonData(lists.addons, unpack, loadType);
  if (loaded.info.slot === TRANSITION_SLOT) deleteSlot(TRANSITION_SLOT);
  return undefined;
}
