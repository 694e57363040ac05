// Leaves for another map, at once or when enough of the team is there.

import { BitWriter } from "../../core/bits";
import { quote } from "../../core/messages";
import { clamp } from "../../core/numbers";
import { isPresent } from "../../engine/entities";
import { isMapLoaded } from "../../io/activation";
import { toSeconds, toTicks } from "../../io/clock";
import { say } from "../../io/console";
import { vetoOf } from "../../io/listeners";
import { findNamed } from "../../io/targets";
import { boxOf } from "../../map/boxes";
import { TO_CLIENT } from "../../net/messages";
import { trySend } from "../../net/server";
import { finishBackgroundWork, neverPause } from "../files/background";
import type { Chooser } from "../memory/capture";
import { captureMoment, type Crossing, TRANSITION_SLOT, writeMoment } from "../saving";
import { campaign, settings } from "../state";
import { after } from "../ticker";
import { changeLevel, isLeavingMap, noteWaitingForTeam } from "./level-change";
import { findMap } from "./map-names";
import { isInAny } from "./volumes";

export interface TransitionRequest {
  map: unknown;
  anchor: string;
  origin: Vector;
  /** The name of the entities whose boxes make the volume. */
  volume: string;
  /** A further test of what crosses. With it, there need be no volume. */
  alsoIf?: Chooser;
  activator?: Entity;
}

export interface Departure {
  crossing: Crossing;
  /** Gives the test of what is in the volume, which may have moved since. */
  chooser: (this: void) => Chooser;
}

let waiting: { departure: Departure; lastTick: number; told?: string } | undefined;

/** Gives why the transition is refused, or what `depart` takes. Nothing has changed by then. */
export function planTransition({
  map: name,
  anchor,
  origin,
  volume,
  alsoIf,
  activator,
}: TransitionRequest): Departure | string {
  const { value: map, problem } = findMap(name, campaign.map);
  if (map === undefined) return problem;
  if (!isMapLoaded()) return "the map has not loaded yet";
  if (isLeavingMap()) return "the level is changing already";
  const volumes = findNamed(volume).filter(
    (entity) => isPresent(entity) && (alsoIf === undefined || entity.GetClass() === "trigger_transition"),
  );
  if (volumes.length === 0 && volume !== "" && alsoIf === undefined) return `there is no volume ${quote(volume)}`;
  const chooser = (): Chooser => {
    const boxes = volumes.flatMap((entity) => (isPresent(entity) ? [boxOf(entity)] : []));
    if (volumes.length === 0) return alsoIf ?? (() => false);
    return (entity) => isInAny(boxes, entity) && alsoIf?.(entity) !== false;
  };
  return vetoOf("MapLogicCanTransition", map, activator) ?? { crossing: { map, anchor, origin }, chooser };
}

function leave({ crossing, chooser }: Departure): string | undefined {
  if (isLeavingMap()) return undefined;
  finishBackgroundWork();
  return (
    writeMoment(TRANSITION_SLOT, captureMoment(crossing, chooser()), neverPause) ??
    changeLevel(crossing.map, TRANSITION_SLOT)
  );
}

function leaveOrWarn(departure: Departure): void {
  const problem = leave(departure);
  if (problem !== undefined) say(`Warning: the level does not change to ${departure.crossing.map}: ${problem}`);
}

/** How many more players the convar wants in the volume. */
function missingPlayers({ chooser }: Departure): number {
  const living = player.GetAll().filter((each) => each.Alive());
  const isInside = chooser();
  const needed = math.ceil(clamp(settings.share.GetFloat(), 0, 1) * living.length - 1e-6);
  return math.max(needed - living.filter((each) => isInside(each)).length, 0);
}

function tellEveryone(seconds: number, missing: number): void {
  const data = new BitWriter().count(seconds).count(missing).finish();
  for (const each of player.GetAll()) trySend(each, TO_CLIENT.countdown, data);
}

function keepWaiting(): void {
  if (waiting === undefined) return;
  const { departure, lastTick, told } = waiting;
  const [seconds, missing] = [
    math.max(math.ceil(toSeconds(lastTick - engine.TickCount())), 0),
    missingPlayers(departure),
  ];
  if (seconds === 0 || missing === 0) {
    cancelDeparture();
    leaveOrWarn(departure);
    return;
  }
  // Each second, so that one who joins meanwhile sees it too.
  waiting.told = `${seconds} ${missing}`;
  if (waiting.told !== told) tellEveryone(seconds, missing);
  after(0, keepWaiting);
}

/** Leaves in the next tick, or when the team is there. While one transition waits, others are ignored. */
export function departSoon(departure: Departure): void {
  if (waiting !== undefined) return;
  noteWaitingForTeam(true);
  waiting = { departure, lastTick: engine.TickCount() + toTicks(settings.wait.GetFloat()) };
  after(0, keepWaiting);
}

/** Leaves now if nobody has to be waited for. Returns why it failed, if it did. */
export function depart(departure: Departure, waitsForTeam: boolean): string | undefined {
  if (!waitsForTeam || missingPlayers(departure) === 0) return leave(departure);
  departSoon(departure);
  return undefined;
}

export function cancelDeparture(): void {
  if (waiting?.told !== undefined) tellEveryone(0, 0);
  waiting = undefined;
  noteWaitingForTeam(false);
}
