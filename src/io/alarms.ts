// Wakes entities at the tick that they asked for. None has a Think, so one that waits for nothing costs nothing.

import { noteChore } from "./chores";

export interface Sleeper {
  /** Those due in one tick wake in this order, which is the order of their creation. */
  readonly serial: number;
  wakeTick: number | undefined;
  wake(): void;
}

const sleepersByTick = new LuaMap<number, LuaSet<Sleeper>>();
let alarmCount = 0;
/** The last tick whose sleepers have been woken. */
let rungTick = 0;

export function hasAlarms(): boolean {
  return alarmCount > 0;
}

export function clearAlarm(sleeper: Sleeper): void {
  if (sleeper.wakeTick === undefined) return;
  const sleepers = sleepersByTick.get(sleeper.wakeTick);
  sleepers?.delete(sleeper);
  if (sleepers !== undefined && next(sleepers)[0] === undefined) sleepersByTick.delete(sleeper.wakeTick);
  sleeper.wakeTick = undefined;
  alarmCount--;
}

export function setAlarm(sleeper: Sleeper, now: number, ticksAhead: number): void {
  clearAlarm(sleeper);
  // Nothing rings while no alarm is set, so the count of rung ticks may be far behind.
  if (alarmCount === 0) rungTick = now;
  noteChore();
  const tick = math.max(now + ticksAhead, now + 1, rungTick + 1);
  const sleepers = sleepersByTick.get(tick) ?? new LuaSet();
  sleepersByTick.set(tick, sleepers);
  sleepers.add(sleeper);
  sleeper.wakeTick = tick;
  alarmCount++;
}

function bySerial(a: Sleeper, b: Sleeper): boolean {
  return a.serial < b.serial;
}

function wakeAll(sleepers: LuaSet<Sleeper>, tick: number): void {
  const ordered: Sleeper[] = [];
  for (const sleeper of sleepers) ordered.push(sleeper);
  sleepersByTick.delete(tick);
  table.sort(ordered, bySerial);
  for (const sleeper of ordered) {
    // One that woke before it may have changed its alarm.
    if (sleeper.wakeTick === tick) {
      clearAlarm(sleeper);
      sleeper.wake();
    }
  }
}

export function ringAlarms(now: number): void {
  while (rungTick < now && alarmCount > 0) {
    const sleepers = sleepersByTick.get(++rungTick);
    if (sleepers !== undefined) wakeAll(sleepers, rungTick);
  }
}
