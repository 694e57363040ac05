// What the command line and the headless engine tell each other. Node reads files and prints; LuaJIT plays.
// Node writes a Lua literal a line, and LuaJIT answers in lines of JSON.

import type { CheckResult, MapData } from "../src/check/map-data.js";
import type { Wiring } from "../src/check/wiring-data.js";
import type { ClassSchema } from "../src/io/schema.js";
import type { ObjectField } from "../src/weapons/templates/field-types.js";
import type { TemplateProblem } from "../src/weapons/templates/problem.js";

export interface Mounts {
  /** The files of every addon, as the game names them: `lua/autorun/a.lua`. */
  files: string[];
  /** What is in `data/`. Folders end in a slash. */
  data: string[];
  /** The maps that a level change can reach. */
  maps: string[];
  /** A real game's folder can be read under `game/`. */
  hasGame?: boolean;
}

export interface ScheduledInput {
  seconds: number;
  target: string;
  input: string;
  parameter: string;
}

export interface RunJob {
  kind: "run";
  mounts: Mounts;
  map: MapData;
  /** Without it, the run lasts until the script returns. */
  seconds?: number;
  players: number;
  singlePlayer: boolean;
  seed: number;
  jit: boolean;
  script?: { name: string; source: string };
  inputs: ScheduledInput[];
  convars: Record<string, string>;
}

export interface CheckJob {
  kind: "check";
  mounts: Mounts;
  map: MapData;
  convars: Record<string, string>;
}

export interface WiringJob extends Omit<CheckJob, "kind"> {
  kind: "wiring";
}

export interface TemplatesJob {
  kind: "templates";
  mounts: Mounts;
  /** The file to check, and those that it may refer to, as they are read. */
  path: string;
  referable: string[];
  /** It holds one template. */
  isSingle: boolean;
}

export type Job =
  | RunJob
  | CheckJob
  | WiringJob
  | TemplatesJob
  | { kind: "describe"; mounts: Mounts; withWeapons?: boolean }
  | { kind: "weaponSchema"; mounts: Mounts };

export interface JobResults {
  run: { seconds: number; unknownConvars: string[] };
  /** The path is the layer's, as the game names it. */
  check: CheckResult & { layerPath?: string };
  wiring: Wiring;
  describe: ClassSchema[];
  templates: { weapons: number; problems: TemplateProblem[] };
  weaponSchema: { template: ObjectField; defaults: Record<string, unknown>; builtIn: string[] };
}

export interface InputRecord {
  time: number;
  map: string;
  target: string;
  class: string;
  input: string;
  param: string;
  caller: string;
  activator: string;
}

/** What happens in a game, as it happens. */
export type Report =
  | ({ kind: "input" } & InputRecord)
  | { kind: "print"; time: number; text: string }
  | { kind: "error"; time: number; text: string };

/** Each is answered with one value. Bytes from LuaJIT are in hex, since JSON holds only text. */
export type Request =
  | { kind: "read"; path: string }
  | { kind: "compressedSize"; path: string }
  | { kind: "map"; name: string }
  | { kind: "write"; path: string; hex: string }
  | { kind: "makeFolder"; path: string }
  | { kind: "delete"; path: string };

export type Message = Report | Request | { kind: "done"; result: unknown };
