import { packToggle } from "../src/filters/sets/protocol";
import { TO_SERVER } from "../src/net/messages";
import { report, timeEach } from "./measure";
import { NullEngine } from "./null-engine";
import { populate } from "./null-world";

const ENTITIES = 5000;
const SETS = 20;
const TICKS_PER_ROUND = 400;
const TICKS_TO_SETTLE = 6000;
const ROUNDS = 7;
const MOST_MILLISECONDS = 1;

/** Only one in four names a class, so each entity is tested against most sets. */
const FILTERS = [
  (n: number) => `{ type: prop_physics, min-x: ${n * 300}, max-x: ${n * 300 + 200} }`,
  (n: number) => `{ custom-name: "(?i)^relay${n}\\\\d*$" }`,
  (n: number) => `{ name: "${n}7$", exclude: [{ spawn-reason: player }] }`,
  (n: number) => `{ scoreboard-tags: [t${n}] }, { instance-of: npc }`,
];

export function benchSets(): void {
  const sets = Array.from(
    { length: SETS },
    (_, n) => `s${n} { default-hidden: false, filters: [${FILTERS[n % FILTERS.length]?.(n) ?? ""}] }`,
  );
  const engine = new NullEngine("null", { "maplogic/filter-sets/null.conf": `filter-sets {\n${sets.join("\n")}\n}` });
  populate(engine, ENTITIES, {}, true);
  const flags = new LuaSet<object>();
  Object.assign(engine.methods, {
    IsAdmin: (subject: Entity) => subject.EntIndex() === 1,
    GetNW2Bool: (subject: object) => flags.has(subject),
    SetNW2Bool: (subject: object) => flags.add(subject),
  });
  engine.run(16);
  engine.receive(TO_SERVER.markers.name, packToggle(0, false));
  engine.run(TICKS_TO_SETTLE);
  const firstBytes = engine.counts.netBytes;
  const run = () => {
    engine.run(TICKS_PER_ROUND);
    return TICKS_PER_ROUND;
  };
  const milliseconds = timeEach({ sets: { run } }, ROUNDS).sets / 1e6;
  const idleBytes = engine.counts.netBytes - firstBytes;
  report(
    milliseconds <= MOST_MILLISECONDS,
    string.format("20 filter sets over 5,000 entities: %.2f ms a tick (at most %g)", milliseconds, MOST_MILLISECONDS),
  );
  report(
    firstBytes > 0 && idleBytes === 0,
    `their markers for an admin: ${firstBytes} bytes at first, and ${idleBytes} while nothing changes`,
  );
}
