import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { Failure, reportFailure } from "../failure.js";
import { writeFile } from "../files.js";
import { inProject } from "../paths.js";
import type { ScheduledInput } from "../protocol.js";
import { check, type CheckOptions } from "./check.js";
import { loadClasses } from "./classes.js";
import { demo } from "./demo.js";
import { fgdText } from "./fgd.js";
import type { GraphOptions } from "./graph.js";
import { install } from "./install.js";
import { DEFAULT_SECONDS, run, type RunOptions } from "./run.js";

const MOST_PLAYERS = 128;
const LONGEST_RUN = 7 * 24 * 3600;

function numberUpTo(highest: number, form: RegExp, kind: string): (text: string) => number {
  return (text) => {
    if (form.test(text) && Number(text) <= highest) return Number(text);
    throw new InvalidArgumentError(`Expected ${kind} from 0 to ${highest}.`);
  };
}

const parseSeconds = numberUpTo(LONGEST_RUN, /^(\d+\.?\d*|\.\d+)$/, "a number of seconds");
const wholeUpTo = (highest: number) => numberUpTo(highest, /^\d+$/, "a whole number");

function parseInput(text: string): ScheduledInput {
  const [, seconds, target, input, parameter = ""] = /^([^:]*):([^,]+),([^,]+)(?:,(.*))?$/s.exec(text) ?? [];
  if (seconds === undefined || target === undefined || input === undefined) {
    throw new InvalidArgumentError("Expected SECONDS:TARGET,INPUT[,PARAM], such as 1.5:door,Open.");
  }
  return { seconds: parseSeconds(seconds), target, input, parameter };
}

function parseSetting(text: string): [string, string] {
  const [, name, value] = /^([^\s=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("Expected CONVAR=VALUE.");
  return [name, value];
}

function repeatable<Item>(parse: (text: string) => Item): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

const ADDON_OPTION = ["--addon <DIR>", "load another addon's folder (repeatable)", repeatable(String)] as const;

const SET_OPTION = ["--set <CONVAR=VALUE>", "set a server convar (repeatable)", repeatable(parseSetting)] as const;

const LAYERS_OPTION = ["--data <DIR>", "the game's data/ folder, whose layers are laid over the maps"] as const;

const EXIT_STATUS = `
Exit status: 0 fine; 1 a Lua error, a failed assertion, or an error found by check;
2 a wrong call or an unreadable file.`;

function defineCommands(program: Command, finish: (status: number) => void): void {
  program
    .command("demo")
    .description("play the example map, and tell what happens")
    .action(async () => finish(await demo()));
  program
    .command("run")
    .description("play a map on the headless engine, and print each input that is delivered")
    .argument("<MAP>", "a .vmf, .bsp, .map or .ent file; other maps are looked for beside it")
    .option(
      "--seconds <N>",
      `how long to play (default: ${DEFAULT_SECONDS}, or until the script returns)`,
      parseSeconds,
    )
    .option("--players <N>", "players who are there from the start (default: 0)", wholeUpTo(MOST_PLAYERS))
    .option("--singleplayer", "play as a singleplayer game, with its one player")
    .option("--script <FILE.lua>", "Garry's Mod Lua to run on the server once the map has loaded")
    .option("--data <DIR>", "the game's data/ folder (default: a temporary one)")
    .option("--game <DIR>", "a Garry's Mod folder, whose own Lua replaces some of the stand-ins")
    .option("--seed <N>", "the seed of every random choice (default: 1)", wholeUpTo(2 ** 32 - 1))
    .option("--json", "print a line of JSON for each input and each printed line")
    .option("--fire <SECONDS:TARGET,INPUT[,PARAM]>", "send an input at a time (repeatable)", repeatable(parseInput))
    .option(...SET_OPTION)
    .option(...ADDON_OPTION)
    .action(async (map: string, options: RunOptions) => {
      if (options.singleplayer === true && (options.players ?? 1) !== 1)
        throw new Failure("--singleplayer has one player");
      finish(await run(map, options));
    });
  program
    .command("check")
    .description("find broken logic in maps, and mistakes in weapon templates")
    .argument("<MAP...>", ".vmf, .bsp, .map or .ent files, or a weapons.json")
    .option("--json", "print a line of JSON for each map")
    .option(...LAYERS_OPTION)
    .option(...SET_OPTION)
    .option(...ADDON_OPTION)
    .action(async (maps: string[], options: CheckOptions) => finish(await check(maps, options)));
  program
    .command("graph")
    .description("draw a map's entities and what is wired to what")
    .argument("<MAP>", "a .vmf, .bsp, .map or .ent file")
    .requiredOption("--out <FILE>", "an .html page with search and filters, or an .svg picture")
    .option("--view <FILE.xml>", "filters to apply, as the page exports them")
    .option(...LAYERS_OPTION)
    .option(...SET_OPTION)
    .option(...ADDON_OPTION)
    // The layout library is large, so only this command loads it.
    .action(async (map: string, options: GraphOptions) =>
      console.log(await (await import("./graph.js")).graph(map, options)),
    );
  program
    .command("fgd")
    .description("write an FGD for Hammer that also has the classes of other addons")
    .requiredOption("--out <FILE>", "where to write it")
    .option(...ADDON_OPTION)
    .action(async ({ out, addon }: { out: string; addon?: string[] }) =>
      writeFile(out, fgdText(await loadClasses(addon, true))),
    );
  program
    .command("install")
    .description("put the addon and its FGD into a Garry's Mod folder")
    .argument("<DIR>", "Steam's GarrysMod folder, or the garrysmod folder inside it")
    .action((folder: string) => finish(install(folder)));
}

/** A reader such as `head` may leave early. The command then finishes unheard, so that its status is still true. */
function onOutputError({ code, message }: NodeJS.ErrnoException): void {
  if (code !== "EPIPE") process.exit(reportFailure(new Failure(`cannot write the output: ${message}`)));
}

/** Runs the `maplogic` command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on("error", onOutputError);

  const { version } = JSON.parse(readFileSync(inProject("package.json"), "utf8")) as { version: string };
  const program = new Command("maplogic")
    .description("Plays and checks the logic of Garry's Mod maps, without the game.")
    .version(version)
    .addHelpText("afterAll", EXIT_STATUS)
    .exitOverride();
  let status = 0;
  defineCommands(program, (result) => (status = result));
  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    return reportFailure(error);
  }
}
