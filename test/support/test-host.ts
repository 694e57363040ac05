import * as lfs from "lfs";
import type { MapData } from "../../src/check/map-data";
import type { Host } from "../../tools/headless/host";
import type { Mounts, Report } from "../../tools/protocol";

function readFolder(root: string, folder: string, files: Record<string, string>) {
  for (const name of lfs.dir(`${root}/${folder}`)) {
    const path = folder + name;
    if (lfs.attributes(`${root}/${path}`, "mode") === "file") {
      const [file] = io.open(`${root}/${path}`, "rb");
      files[path] = file!.read("*a")!;
      file!.close();
    } else if (!name.startsWith(".")) readFolder(root, `${path}/`, files);
  }
  return files;
}

const builtAddon = readFolder("lua-out", "", {});

/** A `garrysmod` folder, whose Lua then takes the place of the stand-ins. */
export const gameFolder = os.getenv("MAPLOGIC_GAME");
const gameFiles: Record<string, string | undefined> = {};

function readFromGame(path: string) {
  if (gameFiles[path] === undefined) {
    const [file] = io.open(`${gameFolder}/${path}`, "rb");
    gameFiles[path] = file?.read("*a");
    file?.close();
  }
  return gameFiles[path];
}

/** Serves the built addon and a test's own files from memory. What the game writes stays in `files`. */
export class TestHost implements Host {
  readonly mounts: Mounts;
  readonly files: Record<string, string | undefined>;
  readonly reports: Report[] = [];

  constructor(
    files: Record<string, string | undefined> = {},
    private readonly maps: MapData[] = [],
  ) {
    this.files = { ...builtAddon, ...files };
    const paths = Object.keys(this.files);
    this.mounts = {
      files: paths.filter((path) => !path.startsWith("data/")),
      data: paths.filter((path) => path.startsWith("data/")).map((path) => path.slice("data/".length)),
      maps: maps.map((map) => map.name),
      hasGame: gameFolder !== undefined,
    };
  }

  report(report: Report) {
    this.reports.push(report);
  }

  read(path: string) {
    return path.startsWith("game/") ? readFromGame(path.slice("game/".length)) : this.files[path];
  }

  compressedSize(): number {
    return error("only the command line has a compressor");
  }

  readMap(name: string) {
    return this.maps.find((map) => map.name === name);
  }

  write(path: string, content: string) {
    this.files[path] = content;
  }

  makeFolder(path: string) {
    this.files[`${path}/`] = "";
  }

  delete(path: string) {
    this.files[path] = undefined;
    this.files[`${path}/`] = undefined;
  }
}
