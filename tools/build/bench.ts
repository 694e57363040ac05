// Runs bench/ with the JIT on and off, and times a whole map through the command line's own path.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { graph } from "../cli/graph.js";
import { play } from "../cli/run.js";
import { Failure } from "../failure.js";
import { inProject } from "../paths.js";

const LARGEST_CORPUS_MAP = inProject("..", "shared", "corpus", "goldsrc", "hl_c18_a1.map");
const PLAYED_SECONDS = 600;
const LEAST_SPEED = 100;
const MOST_DRAWING_SECONDS = 10;

function runLuaBenchmarks(jit: boolean): boolean {
  const env = { ...process.env, LUA_PATH: "build/bench/?.lua;;" };
  const args = [jit ? "-jon" : "-joff", "build/bench/bench/main.lua"];
  return spawnSync("luajit", args, { cwd: inProject(), env, stdio: "inherit" }).status === 0;
}

async function playMap(path: string, jit: boolean): Promise<boolean> {
  const start = performance.now();
  const { status, summary } = await play(path, { seconds: PLAYED_SECONDS, players: 1, jit }, () => undefined);
  const speed = PLAYED_SECONDS / ((performance.now() - start) / 1000);
  const isMet = status === 0 && speed >= LEAST_SPEED;
  console.log(
    `  ${isMet ? "ok  " : "MISS"} ${speed.toFixed(0)} times real time, loading included (at least ${LEAST_SPEED}): ${summary}`,
  );
  return isMet;
}

async function drawMap(path: string): Promise<boolean> {
  const start = performance.now();
  const summary = await graph(path, { out: inProject("build", "bench", "graph.svg") });
  const seconds = (performance.now() - start) / 1000;
  const isMet = seconds < MOST_DRAWING_SECONDS;
  console.log(`  ${isMet ? "ok  " : "MISS"} ${seconds.toFixed(1)} s (under ${MOST_DRAWING_SECONDS}): ${summary}`);
  return isMet;
}

export async function bench(maps: string[]): Promise<void> {
  const hasCorpus = existsSync(LARGEST_CORPUS_MAP);
  if (maps.length === 0 && !hasCorpus)
    console.log("Skipping the corpus map: there is no ../shared. Name maps to time them.");
  const played = maps.length === 0 && hasCorpus ? [LARGEST_CORPUS_MAP] : maps;
  const results: boolean[] = [];
  for (const jit of [true, false]) {
    console.log(`\nJIT ${jit ? "on" : "off"}`);
    results.push(runLuaBenchmarks(jit));
    for (const map of played) results.push(await playMap(map, jit));
  }
  if (played.length > 0) console.log("\nThe wiring graph");
  for (const map of played) results.push(await drawMap(map));
  if (results.includes(false)) throw new Failure("a budget was missed", 1);
}
