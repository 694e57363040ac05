// Time is counted in the server's ticks. `CurTime` would not do: it is a 32-bit float that loses its small digits after
// some hours, and during a player's command it follows that player's clock, which runs ahead.

/** As a local it is faster. Whoever counts our time reads this one, which no other addon can swap meanwhile. */
const tickCount = engine.TickCount;
export { tickCount };

let pausedAt: number | undefined;
let ticksPaused = 0;

export function currentTick(serverTick = tickCount()): number {
  return pausedAt ?? serverTick - ticksPaused;
}

export function isClockPaused(): boolean {
  return pausedAt !== undefined;
}

/** While it is paused, no delay and no alarm runs out. Inputs without a delay still go round. */
export function pauseClock(): void {
  pausedAt ??= currentTick();
}

export function resumeClock(): void {
  if (pausedAt !== undefined) ticksPaused = tickCount() - pausedAt;
  pausedAt = undefined;
}

export function toTicks(seconds: number): number {
  return seconds / engine.TickInterval();
}

export function toSeconds(ticks: number): number {
  return ticks * engine.TickInterval();
}
