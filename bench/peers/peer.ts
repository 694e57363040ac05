// Runs another project's Lua on the null engine, and compares its times with ours.

import { translate } from "../../tools/headless/lua/dialect";
import { resetCompiler } from "../compiler";
import { report, timeEach, type Workload } from "../measure";
import { NullEngine } from "../null-engine";

/** Two workloads that do the same thing differ by this much from run to run. */
const NOISE = 1.1;

const TURNS = 8;
const ROUNDS_IN_A_TURN = 6;

/** The folder that an environment variable names. Says so when there is none. */
export function peerFolder(variable: string, peer: string): string | undefined {
  const folder = os.getenv(variable);
  if (folder === undefined) print(`  skip ${peer}: ${variable} is not set`);
  return folder;
}

/** As in the game, a Lua function finds an entity's members: first among the methods, then in its own `fields`. */
export function peerEngine(): NullEngine {
  const engine = new NullEngine();
  const { methods, metatable } = engine;
  const tableOf = (entity: object) => rawget(entity as { fields?: Record<string, unknown> }, "fields");
  Object.assign(metatable, { __index: (entity: object, key: string) => methods[key] ?? tableOf(entity)?.[key] });
  return engine;
}

export function runFile(engine: NullEngine, path: string): void {
  const [file] = io.open(path, "rb");
  const source = file?.read("*a") ?? error(`cannot read ${path}`, 0);
  file?.close();
  const [chunk, failure] = load(translate(source), `@${path}`, "t", engine.globals);
  if (chunk === undefined) error(failure, 0);
  chunk();
}

type SetUp = (this: void) => Workload;

/**
 * Each turn starts afresh. Both sides run the same loop, which the second would otherwise run on slower side traces, and
 * where the tables happen to lie in memory changes the shortest rows by a fifth.
 */
function timeAlone(setUp: SetUp): number {
  const workload = setUp();
  collectgarbage();
  resetCompiler();
  return timeEach({ workload }, ROUNDS_IN_A_TURN).workload;
}

export function compare(what: string, ours: SetUp, theirs: SetUp): void {
  const times = { ours: math.huge, theirs: math.huge };
  for (let left = TURNS; left > 0; left--) {
    times.ours = math.min(times.ours, timeAlone(ours));
    times.theirs = math.min(times.theirs, timeAlone(theirs));
  }
  const ratio = times.ours / times.theirs;
  report(ratio <= NOISE, string.format("%s: %.2f times (%.1f and %.1f ns)", what, ratio, times.ours, times.theirs));
}
