// Work that waits for a later tick, and runs after that tick's events.

import { onceEachTick } from "../engine/hooks";
import { toTicks } from "../io/clock";
import { guarded } from "../io/failures";
import { service } from "../io/scheduler";

type Work = (this: void) => void;

let waiting: { tick: number; work: Work }[] = [];

/** With 0 it runs in the next tick, when the engine has delivered what it had queued for this one. */
export function after(seconds: number, work: Work): void {
  waiting.push({ tick: engine.TickCount() + math.max(math.floor(toTicks(seconds) + 0.5), 1), work });
}

/** Apart from the work of every tick, since LuaJIT does not compile a function that may make closures. */
function runDue(): void {
  const now = engine.TickCount();
  if (!waiting.some((each) => each.tick <= now)) return;
  // A save is taken between two ticks' events, never ahead of some that are due.
  service();
  const due = waiting.filter((each) => each.tick <= now);
  waiting = waiting.filter((each) => each.tick > now);
  for (const { work } of due) guarded("The campaign", work);
}

export function startTicker(everyTick: Work): void {
  onceEachTick("campaign", () => {
    everyTick();
    if (waiting.length > 0) runDue();
  });
}
