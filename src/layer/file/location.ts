// Where a map's layer is kept.

import { LIMITS } from "../entry";
import { emptyLayer, type LayerFile, readLayer } from "./reader";

/** What is needed of the game's `file`. The command line hands in the headless engine's. @noSelf */
export interface FileLibrary {
  Exists(name: string, gamePath: string): boolean;
  Find(name: string, gamePath: string): LuaMultiReturn<[string[] | undefined, string[] | undefined]>;
  Read(name: string, gamePath: string): string | undefined;
  Size(name: string, gamePath: string): number;
}

export interface Source {
  /** From the game's folder. */
  path: string;
  /** It is the file that edits are written to. */
  isOwn: boolean;
  bytes?: string;
  /** Why there are no bytes. */
  problem?: string;
}

const ROOTS = [
  { shown: "data/", folder: "maplogic/layers/", gamePath: "DATA" },
  { shown: "", folder: "data_static/maplogic/layers/", gamePath: "GAME" },
];

/** The game writes names in lower case, and refuses some characters. */
export function layerFileName(map: string): string {
  const [name = ""] = string.match(map.toLowerCase(), "[^/\\]*$");
  const spell = (character: string) => string.format("%%%02x", string.byte(character));
  return `${string.gsub(string.gsub(name, '[%c":*]', spell)[0], "%.%.", ".%%2e")[0]}.json`;
}

export function findSource(file: FileLibrary, map: string): Source | undefined {
  const wanted = layerFileName(map);
  for (const { shown, folder, gamePath } of ROOTS) {
    // On Linux, a file that was copied in may differ in letter case.
    const name = file.Exists(folder + wanted, gamePath)
      ? wanted
      : (file.Find(`${folder}*`, gamePath)[0] ?? []).find((each) => each.toLowerCase() === wanted);
    if (name !== undefined) {
      const place = { path: shown + folder + name, isOwn: gamePath === "DATA" && name === wanted };
      if (file.Size(folder + name, gamePath) > LIMITS.fileBytes)
        return { ...place, problem: `it is larger than ${LIMITS.fileBytes / 2 ** 20} MB` };
      const bytes = file.Read(folder + name, gamePath);
      return { ...place, bytes, problem: bytes === undefined ? "it cannot be opened" : undefined };
    }
  }
  return undefined;
}

export function readSource(source: Source | undefined): LayerFile {
  if (source?.bytes !== undefined) return readLayer(source.bytes);
  return { ...emptyLayer(), mistakes: source?.problem === undefined ? [] : [{ line: 1, message: source.problem }] };
}
