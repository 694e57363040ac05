// The engine's own event queue, which the game's outputs end in. It is C++ in the game, so this is a model.

import { type Timed, TimeQueue } from "../../tools/headless/base/time-queue";
import { type NullEngine, TICK_SECONDS } from "../null-engine";

interface Queued extends Timed {
  target: Entity;
  input: string;
  parameter: InputParameter;
  activator: Entity;
  caller: Entity;
  next?: Queued;
}

export type Queue = Pick<TimeQueue<Queued>, "peek" | "push" | "pop">;

/** As Source keeps its events: a sorted list, which is walked from its start for each new one. */
export function sortedList(): Queue {
  const head: Pick<Queued, "next"> = {};
  return {
    peek: () => head.next,
    push(event) {
      let previous = head;
      while (previous.next !== undefined && previous.next.due <= event.due) previous = previous.next;
      event.next = previous.next;
      previous.next = event;
    },
    pop() {
      const first = head.next;
      head.next = first?.next;
      return first;
    },
  };
}

/** Faster than the engine's list when much is pending, so it favours the game's side. */
export const heap = (): Queue => new TimeQueue<Queued>();

export function addEngineQueue(engine: NullEngine, queue: Queue): void {
  const now = () => engine.counts.ticks * TICK_SECONDS;
  let order = 0;
  engine.methods.Fire = (
    target: Entity,
    input: string,
    parameter: InputParameter,
    delay: number | undefined,
    activator: Entity,
    caller: Entity,
  ) => queue.push({ due: now() + (delay ?? 0), order: ++order, target, input, parameter, activator, caller });
  engine.listen("Tick", () => {
    while ((queue.peek()?.due ?? math.huge) <= now()) {
      const { target, input, activator, caller, parameter } = queue.pop() as Queued;
      if (target.IsValid()) target.Input(input, activator, caller, parameter);
    }
  });
}
