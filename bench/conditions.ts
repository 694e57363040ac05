import { report, timeEach, type Workload } from "./measure";
import { NullEngine } from "./null-engine";

const [FEW, MANY] = [500, 5000];
const TICKS_PER_ROUND = 70;
const ROUNDS = 9;
const MOST_MILLISECONDS = 1;
const MOST_GROWTH = 1.5;

/** Each condition watches a counter of its own, and uses a relay of its own at every check. */
function serverWith(count: number): NullEngine {
  const engine = new NullEngine();
  for (const index of $range(1, count)) {
    engine.spawn("ml_game_counter", `counter${index}`, { frags: "3" });
    engine.spawn("ml_trigger_relay", `relay${index}`, {});
    engine.spawn("ml_trigger_condition", `condition${index}`, {
      ...{ target: `counter${index}`, m_iszValueName: "frags", m_iszCheckValue: "3", netname: `relay${index}` },
      ...{ m_fCheckInterval: "0.1", m_iCheckBehaviour: "3" },
    });
  }
  engine.run(TICKS_PER_ROUND);
  return engine;
}

function running(servers: number, count: number): Workload {
  const engines = Array.from({ length: servers }, () => serverWith(count));
  const inputs = () => engines.reduce((sum, { counts }) => sum + counts.inputs, 0);
  const run = () => {
    const before = inputs();
    for (let left = TICKS_PER_ROUND; left > 0; left--) for (const engine of engines) engine.run(1);
    return inputs() - before >= servers * count * 10 ? TICKS_PER_ROUND : error("the conditions do not run");
  };
  return { run };
}

export function benchConditions(): void {
  const { few } = timeEach({ few: running(1, FEW) }, ROUNDS);
  // Ten small servers take as much memory as one large one, so the processor's cache favours neither.
  const { apart, together } = timeEach({ apart: running(MANY / FEW, FEW), together: running(1, MANY) }, ROUNDS);
  const growth = together / apart;
  report(
    few / 1e6 <= MOST_MILLISECONDS,
    string.format("500 trigger_conditions at 0.1 s: %.2f ms a tick (at most %g)", few / 1e6, MOST_MILLISECONDS),
  );
  report(
    growth <= MOST_GROWTH,
    string.format("5,000 on one server against 500 on each of ten: %.2f times (at most %g)", growth, MOST_GROWTH),
  );
}
