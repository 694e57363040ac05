// The draws of trigger_random and trigger_timer.

import { nextRandom, type RandomState, seedRandom } from "../core/random";
import type { Logic } from "../io/definition";
import type { Instance } from "../io/instance";
import { scheduleSeed } from "../io/seed";

export interface Schedules {
  /** Each is made at its first draw. */
  schedules: { order?: RandomState; delays?: RandomState };
}

type Drawer = Pick<Logic, "random"> & { state: Schedules };

export const delayKeys = {
  min_delay: {
    type: "float",
    label: "Least delay",
    help: "Each delay is drawn from this many seconds up to max_delay.",
  },
  max_delay: { type: "float", label: "Most delay", help: "Below min_delay, every delay is min_delay." },
} as const;

/** From 0 up to 1. A schedule depends only on the campaign, the map and the entity, so no load can change it. */
export function draw(drawer: Drawer, schedule: "order" | "delays", isScheduled: boolean): number {
  if (!isScheduled) return drawer.random(0, 1);
  const stream = (drawer as unknown as Instance).serial * 2 + (schedule === "order" ? 0 : 1);
  return nextRandom((drawer.state.schedules[schedule] ??= seedRandom(scheduleSeed(), stream)));
}

export function drawDelay(
  drawer: Drawer & { keys: { min_delay: number; max_delay: number } },
  isScheduled: boolean,
): number {
  const least = math.max(drawer.keys.min_delay, 0);
  return least + draw(drawer, "delays", isScheduled) * math.max(drawer.keys.max_delay - least, 0);
}
