import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { entityText, fileOf, folderOf, inProject, maplogic } from "./support.js";

const MAP = fileOf(
  "Room.ent",
  entityText(
    { classname: "func_button", targetname: "button", spawnflags: 1025, OnPressed: "nobody,Open,,0,-1" },
    { classname: "func_door", targetname: "door" },
    { classname: "lua_run", targetname: "runner" },
  ),
);

const LAYER = `{ "entities": [
  { "class": "ml_math_counter", "keys": { "targetname": "count", "max": 1 }, "connections": [
    { "output": "OnHitMax", "target": "door", "input": "Open" },
    { "output": "OnUser1", "target": "dor", "input": "Close" },
    { "output": "OnUser2", "target": "run*", "input": "RunCode" } ] },
  { "map": { "class": "func_button", "name": "button" },
    "connections": [ { "output": "OnPressed", "target": "count", "input": "Add", "parameter": 1 } ],
    "disconnected": [ { "output": "OnPressed", "target": "nobody", "input": "Open" } ] },
  { "map": { "class": "func_door", "name": "lost" }, "removed": true }
] }`;

const PATH = "maplogic/layers/room.json";

test("run plays the layer in --data", () => {
  const { json } = maplogic("run", MAP, "--json", "--data", folderOf({ [PATH]: LAYER })(), "--fire", "1:button,Press");
  const inputs = json().flatMap(({ target, input }) => (input === undefined ? [] : `${target}.${input}`));
  assert.deepEqual(inputs, ["button.Press", "count.Add", "door.Open"]);
});

test("check lays the layer over the map, names its lines, and writes nothing", () => {
  const data = folderOf({ [PATH]: LAYER });
  const [{ entities, connections, problems }] = maplogic("check", MAP, "--json", "--data", data()).json();
  assert.deepEqual([entities, connections], [5, 4]);
  assert.deepEqual(
    problems.map(({ file, line, code }) => [file, line, code]),
    [
      [data(PATH), 4, "missing-target"],
      [data(PATH), 5, "layer-refused"],
      [data(PATH), 9, "layer-lost"],
    ],
  );
  assert.deepEqual(readdirSync(data("maplogic/layers")), ["room.json"]);
  const allowed = maplogic("check", MAP, "--data", data(), "--set", "maplogic_layer_allow_commands=1");
  assert.match(allowed.stdout, /room\.json:4: warning: .*did you mean "door"/);
  assert.doesNotMatch(allowed.stdout, /lua_run/);
});

test("the game finds the same problems as check", () => {
  const data = folderOf({ [PATH]: LAYER });
  const script = fileOf("t.lua", "for _, problem in ipairs(maplogic.layer.problems()) do print(problem.message) end");
  const inGame = maplogic("run", MAP, "--json", "--data", data(), "--script", script).printed();
  const [{ problems }] = maplogic("check", MAP, "--json", "--data", data()).json();
  assert.deepEqual(inGame.slice(1).sort(), problems.map(({ message }) => message).sort());
});

test("check fails on a layer that cannot be read, in an addon too", () => {
  const addon = folderOf({ [`data_static/${PATH}`]: '{\n  "entities": [ oops ] }' });
  const { status, stdout } = maplogic("check", MAP, "--addon", addon());
  assert.equal(status, 1);
  assert.match(stdout, /room\.json:2: error: line 2, column 17: expected a value/);
  assert.equal(maplogic("check", MAP, "--data", addon("typo")).status, 2);
});

test("the layer and the script in the manual do the same", () => {
  const page = readFileSync(inProject("docs", "layers.md"), "utf8");
  const [written, scripted] = [folderOf({ [PATH]: /```json\n([^]*?)```/.exec(page)[1] }), folderOf()];
  const script = fileOf("t.lua", /```lua\n([^]*?)```/.exec(page)[1]);
  assert.equal(maplogic("run", MAP, "--data", scripted(), "--script", script).status, 0);
  for (const data of [written, scripted]) {
    const presses = ["1", "3", "5"].flatMap((time) => ["--fire", `${time}:button,Press`]);
    const opened = maplogic("run", MAP, "--json", "--data", data(), ...presses).json();
    assert.deepEqual(
      opened.filter(({ target }) => target === "door").map(({ time }) => Math.round(time)),
      [5],
    );
  }
});
