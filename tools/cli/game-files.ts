// The files that the headless game sees: addons, a data folder, and the maps beside the one that is played.

import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { compress } from "lzma1";
import { Failure, onPath } from "../failure.js";
import { isFolder, listFiles, listTree, writeFile } from "../files.js";
import { MAP_EXTENSIONS, readMap } from "../maps/read-map.js";
import { ADDON_FOLDER } from "../paths.js";
import type { Mounts, Request } from "../protocol.js";

const DATA_PREFIX = "data/";
const GAME_PREFIX = "game/";

/** Of several files with one name, the kind that is being played wins. */
function mapsBeside(mapPath: string): Map<string, string> {
  const folder = dirname(mapPath);
  const names = onPath(folder, () => readdirSync(folder));
  const maps = new Map<string, string>();
  for (const extension of [...MAP_EXTENSIONS.toReversed(), parse(mapPath).ext.toLowerCase()]) {
    for (const { name, ext, base } of names.map((each) => parse(each))) {
      if (ext.toLowerCase() === extension) maps.set(name, join(folder, base));
    }
  }
  return maps;
}

export class GameFiles {
  readonly mounts: Mounts;
  private readonly addonFiles = new Map<string, string>();
  private gameFolder: string | undefined;
  private readonly maps: Map<string, string>;

  /** Without `dataFolder`, what the game writes lasts only as long as it runs. */
  constructor(
    addons: string[],
    private readonly dataFolder?: string,
    mapPath?: string,
  ) {
    for (const addon of [...addons, ADDON_FOLDER]) {
      if (!isFolder(addon)) throw new Failure(`${addon}: no such folder`);
      const parts = ["lua", "data_static", "resource"].filter((part) => isFolder(join(addon, part)));
      if (parts.length === 0) throw new Failure(`${addon}: not an addon: it has no lua or data_static folder`);
      for (const part of parts) {
        for (const file of listFiles(join(addon, part)))
          this.addonFiles.set(`${part}/${file}`, join(addon, part, file));
      }
    }
    if (dataFolder !== undefined) onPath(dataFolder, () => mkdirSync(dataFolder, { recursive: true }));
    this.maps = mapPath === undefined ? new Map<string, string>() : mapsBeside(mapPath);
    const data = dataFolder === undefined ? [] : listTree(dataFolder);
    this.mounts = { files: [...this.addonFiles.keys()], data, maps: [...this.maps.keys()] };
  }

  /** Lets the engine read the game's own Lua. `folder` is a GarrysMod folder, or the garrysmod folder inside it. */
  useGame(folder: string): void {
    this.gameFolder = [join(folder, "garrysmod"), folder].find((each) => isFolder(join(each, "lua", "includes")));
    if (this.gameFolder === undefined) throw new Failure(`${folder}: not a Garry's Mod folder: it has no lua/includes`);
    this.mounts.hasGame = true;
  }

  private inData(path: string): string | undefined {
    const isData = path.startsWith(DATA_PREFIX) && !path.split(/[/\\]/).includes("..");
    return isData && this.dataFolder !== undefined ? join(this.dataFolder, path.slice(DATA_PREFIX.length)) : undefined;
  }

  /** Where a file that the game knows by this path really is. */
  onDisk(path: string): string | undefined {
    if (this.gameFolder !== undefined && path.startsWith(GAME_PREFIX))
      return join(this.gameFolder, path.slice(GAME_PREFIX.length));
    return this.addonFiles.get(path) ?? this.inData(path);
  }

  private read(path: string): Buffer | undefined {
    const real = this.onDisk(path);
    return real === undefined ? undefined : onPath(real, () => readFileSync(real));
  }

  answer(request: Request): unknown {
    if (request.kind === "map") {
      const path = this.maps.get(request.name);
      return path === undefined ? undefined : readMap(path);
    }
    if (request.kind === "read") return this.read(request.path);
    if (request.kind === "compressedSize") return compress(this.read(request.path) ?? Buffer.alloc(0)).length;

    const real = this.inData(request.path);
    if (real === undefined) return undefined;
    onPath(real, () => {
      if (request.kind === "write") writeFile(real, Buffer.from(request.hex, "hex"));
      else if (request.kind === "makeFolder") mkdirSync(real, { recursive: true });
      else if (isFolder(real)) rmdirSync(real);
      else rmSync(real, { force: true });
    });
    return undefined;
  }
}
