// Where a map's layer is kept.

import { type FileLibrary, findEditedFile, mapFileStem, type Source } from "../../storage/edited-files";
import { LIMITS } from "../entry";
import { emptyLayer, type LayerFile, readLayer } from "./reader";

export type { FileLibrary, Source };

export function layerFileName(map: string): string {
  return `${mapFileStem(map)}.json`;
}

export function findSource(file: FileLibrary, map: string): Source | undefined {
  return findEditedFile(file, [`layers/${layerFileName(map)}`], LIMITS.fileBytes);
}

export function readSource(source: Source | undefined): LayerFile {
  if (source?.bytes !== undefined) return readLayer(source.bytes);
  return { ...emptyLayer(), mistakes: source?.problem === undefined ? [] : [{ line: 1, message: source.problem }] };
}
