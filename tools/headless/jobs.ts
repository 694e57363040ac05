// What the command line can ask for.

import { wiringOf } from "../../src/check/wiring";
import { quote } from "../../src/core/messages";
import { sortedNames } from "../../src/core/names";
import { leadingInteger } from "../../src/core/numbers";
import type { ClassSchema } from "../../src/io/schema";
import { checkLayeredMap, isLayerLine, locateEntries } from "../../src/layer/checking";
import { weaponSchema } from "../../src/layer/engine-classes/index";
import { type FileLibrary, findSource, readSource } from "../../src/layer/file/location";
import { ALLOW_CONVAR } from "../../src/layer/rules";
import { templateWeaponsAmong } from "../../src/weapons/base-class";
import { BUILT_IN } from "../../src/weapons/built-in/index";
import { DEFAULTS } from "../../src/weapons/templates/defaults";
import { TEMPLATE } from "../../src/weapons/templates/schema";
import type { CheckJob, Job, JobResults, RunJob, ScheduledInput, WiringJob } from "../protocol";
import { ticksUntil } from "./enums";
import { Game } from "./game";
import type { Host } from "./host";
import type { Library } from "./lua/objects";
import { Script } from "./script";
import { textVariant } from "./server/variant";
import { checkTemplates } from "./template-check";

/** Sends an input through the engine's queue, as `ent_fire` does. */
export function fireByName(
  { server, console }: Game,
  { target, input, parameter }: Omit<ScheduledInput, "seconds">,
): void {
  if (server.events.targetsOf(target).length === 0)
    console.warn(`nothing is called ${quote(target)}, so ${input} goes nowhere`);
  server.events.add(target, { name: input, value: textVariant(parameter), connection: 0 }, 0);
}

function run(host: Host, job: RunJob): JobResults["run"] {
  if (!job.jit) jit.off();
  const { seed, singlePlayer, convars, players } = job;
  const game = new Game(host, job.map, { seed, singlePlayer, convars, maxPlayers: players });
  for (const number of $range(1, singlePlayer ? 1 : players))
    game.join(`Player${number}`, singlePlayer ? "superadmin" : "user", 0);

  const script = job.script && new Script(game, job.script.name, job.script.source);
  const lastTick = job.seconds === undefined ? math.huge : ticksUntil(job.seconds);
  const isOver = () => script?.hasFailed === true || (job.seconds === undefined && script?.isFinished === true);
  script?.advance();
  while (game.ticks < lastTick && !isOver()) {
    for (const input of job.inputs) {
      if (math.max(ticksUntil(input.seconds), 1) === game.ticks + 1) fireByName(game, input);
    }
    game.step();
    script?.advance();
  }
  if (script?.isFinished === false) game.console.error("the script was still waiting when --seconds ran out");
  game.shutDown();
  return {
    seconds: game.time(),
    unknownConvars: sortedNames(convars).filter((name) => game.convars.find(name) === undefined),
  };
}

/** The globals of a server on an empty map. */
function emptyServer(host: Host, convars?: Record<string, string>): Library {
  return new Game(host, { name: "empty", entities: [], repairs: [] }, { convars }).server.realm.globals;
}

/** The addon's classes and those of other addons. */
function classesOf(globals: Library): ClassSchema[] {
  return (globals.maplogic as { get_classes: (this: void) => ClassSchema[] }).get_classes();
}

function withWeapons(globals: Library): ClassSchema[] {
  const registered = (globals.weapons as { GetList: (this: void) => Library[] }).GetList();
  return classesOf(globals).concat(templateWeaponsAmong(registered).map((name) => weaponSchema(name)));
}

function checkWithLayer(host: Host, { map, convars }: CheckJob | WiringJob) {
  const globals = emptyServer(host, convars);
  const source = findSource(globals.file as FileLibrary, map.name);
  const layer = readSource(source);
  const overlay = {
    ...layer,
    positions: locateEntries(map, layer.entries),
    allowsCommands: leadingInteger(convars[ALLOW_CONVAR] ?? "") !== 0,
  };
  return { ...checkLayeredMap(map, withWeapons(globals), overlay), layerPath: source?.path };
}

function check(host: Host, job: CheckJob): JobResults["check"] {
  const { entities, connections, problems, layerPath } = checkWithLayer(host, job);
  return { entities, connections, problems, layerPath };
}

export function runJob(host: Host, job: Job): unknown {
  if (job.kind === "run") return run(host, job);
  if (job.kind === "wiring") return wiringOf(job.map.name, checkWithLayer(host, job).model, isLayerLine);
  if (job.kind === "check") return check(host, job);
  if (job.kind === "weaponSchema") return { template: TEMPLATE, defaults: DEFAULTS, builtIn: sortedNames(BUILT_IN) };
  const globals = emptyServer(host);
  if (job.kind === "templates") return checkTemplates(host, job, classesOf(globals));
  return job.withWeapons === true ? withWeapons(globals) : classesOf(globals);
}
