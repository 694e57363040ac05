// Saves and loads containers.

import { type Outcome, readJson } from "../../core/json-reader";
import { quote } from "../../core/messages";
import { decodeStored } from "../../core/text";
import { say } from "../../io/console";
import { listFiles, loadFile, saveFile } from "../../storage/store";
import { type Answer, type Changes, type Container, isValidId, mapFolder } from "../container";

const FORMAT = { name: "maplogic.filter", version: 1 };

/** The filters that an owner made in the game. No Lua declares them, so their files must. */
export const madeInGame = new LuaSet<Container>();

/** guthscp writes with the game's JSON, so that is what reads it. Ours only says where a bad file went wrong. */
function loadFromGuthscp(container: Container): Outcome<unknown> {
  const folder = container._use_map_name ? `${game.GetMap()}/` : "";
  const ownPath = container.get_save_file_path();
  const paths = [`guthscp/filters/${folder}${container.id}.json`, `guthscp/${ownPath}`].map((path) =>
    path.toLowerCase(),
  );
  const path = paths.find((each) => !each.includes("..") && file.Exists(each, "DATA"));
  if (path === undefined) return { value: undefined };
  const text = decodeStored(file.Read(path, "DATA") ?? "");
  const value = util.JSONToTable(text, true);
  if (value !== undefined) return { value };
  return { problem: `data/${path} cannot be read: ${readJson(text).problem ?? "it holds no table"}` };
}

function failure(container: Container, problem: string): Answer {
  say(`Warning: the filter ${quote(container.id)}: ${problem}`);
  return $multi(false, problem);
}

export const persistence: Pick<Changes, "save" | "load"> = {
  save() {
    const data = this.serialize();
    if (data === undefined) return failure(this, "it cannot be saved, because its serialize gives nothing");
    const content = { id: this.id, name: this.name, made_in_game: madeInGame.has(this), data };
    const problem = saveFile(this.get_save_file_path(), FORMAT, content);
    if (problem !== undefined) return failure(this, problem);
    return $multi(true);
  },

  load() {
    const own = loadFile(this.get_save_file_path(), FORMAT);
    if (own.problem !== undefined) return failure(this, own.problem);
    const { value: data, problem } = own.value === undefined ? loadFromGuthscp(this) : { value: own.value.data };
    if (problem !== undefined) return failure(this, problem);
    if (data === undefined) return $multi(false, "it has no saved file");
    this.clear();
    this.un_serialize(data);
    return $multi(true);
  },
};

/** The ids and names of the filters that owners have made on this map. */
export function findMadeInGame(isDeclared: (this: void, path: string) => boolean): { id: string; name: unknown }[] {
  return listFiles(mapFolder()).flatMap((path) => {
    const { value, problem } = isDeclared(path) ? { value: undefined } : loadFile(path, FORMAT);
    if (problem !== undefined) say(`Warning: ${problem}`);
    return value?.made_in_game === true && isValidId(value.id) ? [{ id: value.id, name: value.name }] : [];
  });
}
