import assert from "node:assert/strict";
import { test } from "node:test";
import { entityText, fileOf, folderOf, maplogic } from "./support.js";

const NEEDS_GAME = { skip: process.env.MAPLOGIC_GAME === undefined ? "MAPLOGIC_GAME is not set" : false };

const run = (game, ...args) => maplogic("run", fileOf("a.ent", entityText()), "--game", game, ...args);

test("--game names what its folder lacks", () => {
  const [empty, partial] = [run(folderOf()()), run(folderOf({ "garrysmod/lua/includes/init.lua": "" })())];
  assert.deepEqual([empty.status, partial.status], [2, 2]);
  assert.match(empty.stderr, /not a Garry's Mod folder/);
  assert.match(partial.stderr, /net\.lua/);
});

test("--game runs the game's own Lua", NEEDS_GAME, () => {
  const script = fileOf("a.lua", "print(debug.getinfo(hook.Add).source)");
  assert.deepEqual(run(process.env.MAPLOGIC_GAME, "--json", "--script", script).printed(), [
    "@game/lua/includes/modules/hook.lua",
  ]);
});
