// Files under data/maplogic/. `file.Write` truncates in place and reports success for a short write, and `file.Rename`
// may refuse to replace, so the last good copy is first put beside the file, and every write is read back.

import type { Outcome } from "../core/json-reader";
import { hasMatch } from "../core/patterns";
import { say } from "../io/console";
import { decode, encode } from "./encoding";

const ROOT = "maplogic/";
const MOST_BYTES = 16 * 2 ** 20;
const MOST_KEPT_COPIES = 100;

export interface Format {
  name: string;
  version: number;
}

type Content = Record<string, unknown>;

interface Reading {
  text?: string;
  content?: Content;
  problem?: string;
  isNewer?: boolean;
}

function variantOf(path: string, variant: string): string {
  return string.gsub(path, "%.json$", `.${variant}.json`)[0];
}

const folderOf = (path: string) => string.match(path, "^(.*)/")[0] ?? ROOT;

function pathProblem(path: string): string | undefined {
  const isSafe =
    hasMatch(path, "%.json$") && !hasMatch(path, '[%c":\\]') && !path.includes("..") && !path.startsWith("/");
  return isSafe ? undefined : `${path} is not the path of a .json file inside data/${ROOT}`;
}

/** Gives no problem and no text for a file that does not exist. */
function read(path: string, format: Format): Reading {
  if (!file.Exists(path, "DATA")) return {};
  if (file.Size(path, "DATA") > MOST_BYTES) return { problem: `it is larger than ${MOST_BYTES / 2 ** 20} MB` };
  const text = file.Read(path, "DATA");
  if (text === undefined) return { problem: "it cannot be opened" };
  const { value, problem } = decode(text);
  if (problem !== undefined) return { text, problem };
  const content = (type(value) === "table" ? value : {}) as Content;
  if (content.format !== format.name || typeof content.version !== "number") {
    return { text, problem: `it is no ${format.name} file` };
  }
  if (content.version <= format.version) return { text, content };
  return { text, problem: `it is of version ${content.version}, from a newer MapLogic`, isNewer: true };
}

function writeAndVerify(path: string, text: string): boolean {
  file.Write(path, text);
  return file.Read(path, "DATA") === text;
}

/** Keeps a text beside a file for good, as `name.label-1.json` and so on. */
export function keepCopy(name: string, label: string, text: string): boolean {
  file.CreateDir(folderOf(ROOT + name));
  for (const number of $range(1, MOST_KEPT_COPIES)) {
    const copy = variantOf(ROOT + name, `${label}-${number}`);
    if (!file.Exists(copy, "DATA")) return writeAndVerify(copy, text);
    if (file.Read(copy, "DATA") === text) return true;
  }
  return false;
}

const diskFailure = (name: string) => `data/${ROOT}${name} could not be written; is the disk full?`;

function overwrite(path: string, text: string, old: string | undefined): boolean {
  if (writeAndVerify(path, text)) return true;
  if (old === undefined) file.Delete(path);
  else file.Write(path, old);
  return false;
}

/** Writes a text over `old`, which is kept as the last good copy. Returns why it failed, if it did. */
export function replaceText(name: string, text: string, old: string | undefined): string | undefined {
  const path = ROOT + name;
  file.CreateDir(folderOf(path));
  const isKept = old === undefined || writeAndVerify(variantOf(path, "previous"), old);
  return isKept && overwrite(path, text, old) ? undefined : diskFailure(name);
}

/** Gives no value and no problem when there is no such file. A damaged one gives way to its last good copy. */
export function loadFile(name: string, format: Format): Outcome<Content | undefined> {
  const refusal = pathProblem(name);
  if (refusal !== undefined) return { problem: refusal };
  const path = ROOT + name.toLowerCase();
  const { content, problem, isNewer } = read(path, format);
  if (problem === undefined) return { value: content };

  const failure = `data/${path} cannot be read: ${problem}`;
  const previous = isNewer === true ? undefined : read(variantOf(path, "previous"), format).content;
  if (previous === undefined) return { problem: failure };
  say(`Warning: ${failure}. Its last good copy is used.`);
  return { value: previous };
}

/** Returns why it failed, if it did. Whatever happens, nothing that was stored is lost. */
export function saveFile(name: string, format: Format, content: Content): string | undefined {
  const path = ROOT + name.toLowerCase();
  const { value: json, problem } = encode({ ...content, format: format.name, version: format.version });
  if (json === undefined) return `data/${path} cannot be written: ${problem}`;
  if (json.length >= MOST_BYTES) return `data/${path} would be larger than ${MOST_BYTES / 2 ** 20} MB`;
  const refusal = pathProblem(name);
  if (refusal !== undefined) return refusal;

  const old = read(path, format);
  if (old.problem !== undefined && (old.isNewer === true || old.text === undefined)) {
    return `data/${path} is left as it is: ${old.problem}`;
  }
  const [lowered, text] = [name.toLowerCase(), `${json}\n`];
  if (old.text === undefined || old.content !== undefined) return replaceText(lowered, text, old.text);
  return keepCopy(lowered, "damaged", old.text) && overwrite(path, text, old.text) ? undefined : diskFailure(lowered);
}

export function deleteFile(name: string): void {
  for (const path of [ROOT + name, variantOf(ROOT + name, "previous")]) {
    if (file.Exists(path, "DATA")) file.Delete(path);
  }
}

/** The files of a folder under data/maplogic/, without their copies. */
export function listFiles(folder: string): string[] {
  const [names = []] = file.Find(`${ROOT}${folder}/*.json`, "DATA");
  return names.filter((name) => hasMatch(name, "^[^.]+%.json$")).map((name) => `${folder}/${name}`);
}
