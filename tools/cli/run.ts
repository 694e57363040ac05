import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { onPath } from "../failure.js";
import { readMap } from "../maps/read-map.js";
import type { InputRecord, Report, RunJob, ScheduledInput } from "../protocol.js";
import { decodeText, plural, printable } from "../text.js";
import { runJob } from "./engine-process.js";
import { GameFiles } from "./game-files.js";

export const DEFAULT_SECONDS = 10;

export interface RunOptions {
  seconds?: number;
  players?: number;
  singleplayer?: boolean;
  script?: string;
  data?: string;
  seed?: number;
  json?: boolean;
  fire?: ScheduledInput[];
  set?: [string, string][];
  addon?: string[];
  game?: string;
  /** Benchmarks switch the JIT off. */
  jit?: boolean;
}

export function stamped(time: number, text: string): string {
  return `${time.toFixed(2).padStart(7)}  ${printable(text)}`;
}

function describeInput({ target, class: className, input, param, caller }: InputRecord): string {
  const receiver = target === "" ? `(${className})` : target;
  return `${caller === "" ? "" : `${caller} -> `}${receiver}.${input}${param === "" ? "" : `(${param})`}`;
}

function asText(report: Report): string {
  return stamped(report.time, report.kind === "input" ? describeInput(report) : report.text);
}

function asJson(report: Report): string {
  if (report.kind !== "input") return JSON.stringify({ time: report.time, print: report.text });
  const { time, map, target, input, param, caller, activator } = report;
  return JSON.stringify({ time, map, target, class: report.class, input, param, caller, activator });
}

function readScript(path: string): RunJob["script"] {
  return { name: basename(path), source: decodeText(onPath(path, () => readFileSync(path))) };
}

/** An input is sent in the first tick that ends at or after its time, so a run of no ticks sends none. */
function reportUnsent(inputs: ScheduledInput[], played: number): void {
  for (const { seconds, target, input } of inputs.filter((each) => played === 0 || each.seconds > played)) {
    const option = printable(`${seconds}:${target},${input}`);
    console.error(`maplogic: the run ended at ${played.toFixed(2)} s, before --fire ${option}`);
  }
}

/** Plays a map. Lua errors go to standard error, and everything else to `show`. */
export async function play(mapPath: string, options: RunOptions, show: (report: Report) => void) {
  const map = readMap(mapPath);
  const script = options.script === undefined ? undefined : readScript(options.script);
  const files = new GameFiles(options.addon ?? [], options.data, mapPath);
  if (options.game !== undefined) files.useGame(options.game);
  const job: RunJob = {
    kind: "run",
    mounts: files.mounts,
    map,
    script,
    seconds: options.seconds ?? (script === undefined ? DEFAULT_SECONDS : undefined),
    players: options.players ?? 0,
    singlePlayer: options.singleplayer ?? false,
    seed: options.seed ?? 1,
    jit: options.jit ?? true,
    inputs: options.fire ?? [],
    convars: Object.fromEntries(options.set ?? []),
  };

  let inputs = 0;
  let errors = 0;
  const { seconds, unknownConvars } = await runJob<"run">(job, files, (report) => {
    if (report.kind === "input") inputs++;
    if (report.kind !== "error") {
      show(report);
      return;
    }
    errors++;
    console.error(`Error at ${report.time.toFixed(2)} s: ${report.text.split("\n").map(printable).join("\n")}`);
  });
  for (const name of unknownConvars) console.error(`maplogic: nothing created the convar ${printable(name)} of --set`);
  reportUnsent(job.inputs, seconds);
  const counts = [plural(map.entities.length, "entity", "entities"), plural(inputs, "input"), plural(errors, "error")];
  return {
    status: errors === 0 ? 0 : 1,
    summary: `${printable(map.name)}: ${seconds.toFixed(2)} s, ${counts.join(", ")}`,
  };
}

export async function run(mapPath: string, options: RunOptions): Promise<number> {
  const format = options.json === true ? asJson : asText;
  const { status, summary } = await play(mapPath, options, (report) => process.stdout.write(`${format(report)}\n`));
  if (options.json !== true) console.log(summary);
  return status;
}
