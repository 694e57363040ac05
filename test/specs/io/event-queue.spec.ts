import { describe, it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import * as queue from "../../../src/io/event-queue";
import { same } from "../../support/expect";

function takeAll() {
  const orders: number[] = [];
  for (let event = queue.takeDueEvent(); event !== undefined; event = queue.takeDueEvent()) {
    orders.push(event.order);
  }
  return orders;
}

describe("the event queue", () => {
  it("gives what a sorted list would, through quiet ticks, bursts and cancelling", () => {
    const random = seedRandom(3);
    let model: { order: number; due: number }[] = [];
    let [order, delivered] = [0, 0];
    for (const now of $range(1, 1000)) {
      queue.admitEvents(now);
      const most = now > 950 ? 0 : now % 100 === 0 ? 600 : now % 200 < 100 ? 12 : 2;
      for (let left = nextInteger(random, 0, most); left > 0; left--) {
        const eighths = nextInteger(random, -8, 160);
        const event = Object.assign(queue.blankEvent(), { order: ++order, route: { ticks: eighths / 8 } });
        event.due = now + math.max(eighths, 0) / 8;
        model.push({ order, due: eighths < 0 ? -math.huge : event.due });
        if (eighths < 0) queue.addOverdueEvent(event);
        else if (eighths === 0) queue.addDueEvent(event);
        else (left % 7 === 0 ? queue.addLaterEvent : queue.fileLaterEvent)(event);
        if (nextInteger(random, 0, 40) === 0) {
          queue.removeEvents((each) => each.order % 5 === 0);
          model = model.filter((each) => each.order % 5 !== 0);
        }
      }
      same(queue.pendingEvents().length, model.length);
      table.sort(model, (a, b) => (a.due === b.due ? a.order < b.order : a.due < b.due));
      const expected = model.filter(({ due }) => due <= now).map((event) => event.order);
      model = model.slice(expected.length);
      delivered += expected.length;
      same(takeAll(), expected, `tick ${now}`);
    }
    same([queue.hasEvents(), delivered > 2000], [false, true]);
  });
});
