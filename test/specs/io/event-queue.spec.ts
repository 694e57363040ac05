import { describe, it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import * as due from "../../../src/io/due-events";
import { EventSlot } from "../../../src/io/event";
import * as later from "../../../src/io/later-events";
import { same } from "../../support/expect";

const { ring } = due;

/** In eighths of a tick. The last two lie around the end of the near ticks, and past it. */
const DELAYS = [
  [-8, 0],
  [1, 160],
  [1, 160],
  [2030, 2070],
  [2000, 4200],
];

function take(most: number) {
  const orders: number[] = [];
  while (ring.taken !== ring.last && orders.length < most) {
    ring.taken = ring.taken[EventSlot.next];
    orders.push(ring.taken[EventSlot.order]);
  }
  return orders;
}

function recordsInRing() {
  let count = 1;
  for (let record = ring.taken[EventSlot.next]; record !== ring.taken; record = record[EventSlot.next]) count++;
  return count;
}

function add(order: number, now: number, ticks: number, isHeld: boolean) {
  const event = Object.assign(due.takeRecord(), { [EventSlot.order]: order, [EventSlot.due]: now + ticks });
  if (ticks < 0) due.addOverdueEvent(event);
  else if (ticks === 0) due.addDueEvent(event, now);
  else if (isHeld) later.holdLaterEvent(event);
  else later.fileLaterEvent(event, now);
}

describe("the event queue", () => {
  it("gives what a sorted list would, through quiet ticks, bursts, cancelling and events in mid-delivery", () => {
    const random = seedRandom(3);
    let model: { order: number; due: number }[] = [];
    let [order, delivered] = [0, 0];

    function deliver(now: number, most: number) {
      table.sort(model, (a, b) => (a.due === b.due ? a.order < b.order : a.due < b.due));
      const ready = model.filter((event) => event.due <= now).map((event) => event.order);
      const expected = ready.slice(0, most);
      model = model.slice(expected.length);
      delivered += expected.length;
      same(take(most), expected, `tick ${now}`);
    }

    for (const now of $range(1, 1500)) {
      if (later.later.listCount > 0) later.admitEvents(now);
      const most = now > 950 ? 0 : now % 100 === 0 ? 600 : now % 200 < 100 ? 12 : 2;
      let isHeld = false;
      for (let left = nextInteger(random, 0, most); left > 0; left--) {
        const [shortest, longest] = DELAYS[nextInteger(random, 0, DELAYS.length - 1)];
        const eighths = nextInteger(random, shortest, longest);
        isHeld ||= left % 7 === 0;
        add(++order, now, eighths / 8, isHeld);
        model.push({ order, due: eighths < 0 ? -math.huge : now + eighths / 8 });
        if (nextInteger(random, 0, 15) === 0) deliver(now, 2);
        if (nextInteger(random, 0, 40) === 0) {
          due.removeDueEvents((each) => each[EventSlot.order] % 5 === 0);
          later.removeLaterEvents((each) => each[EventSlot.order] % 5 === 0);
          model = model.filter((each) => each.order % 5 !== 0);
        }
      }
      same(due.dueEvents().length + later.laterEvents().length, model.length);
      deliver(now, model.length + 1);
      later.fileHeldEvents(now);
      if (now % 70 === 0) due.trimRing();
      same(ring.size, recordsInRing(), `records in tick ${now}`);
    }
    same([model.length, later.later.listCount, delivered > 2000], [0, 0, true]);
  });
});
