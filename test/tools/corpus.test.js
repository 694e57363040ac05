// Maps that other people made. They are not ours to ship, so these tests skip where the files are absent.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadClasses } from "../../build/node/tools/cli/classes.js";
import { play } from "../../build/node/tools/cli/run.js";
import { readMap } from "../../build/node/tools/maps/read-map.js";
import { entityText, fileOf, folderOf, inShared, maplogic, NEEDS_SHARED } from "./support.js";

function listedMaps() {
  const rows = readFileSync(inShared("corpus", "SOURCES.md"), "utf8")
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()));
  return rows
    .filter(([, file = ""]) => /^(bsp|vmf|goldsrc)\//.test(file))
    .map((cells) => ({
      path: inShared("corpus", cells[1]),
      entities: Number(cells[7]),
      connections: Number(/(\d+) outputs/.exec(cells[6])?.[1] ?? 0),
    }));
}

/** A copy of a map in which every class that we define has its `ml_` name. */
async function withOurClasses(path) {
  const ours = (await loadClasses()).map((schema) => schema.class);
  const rename = ({ key, value }) => [key, key === "classname" && ours.includes(`ml_${value}`) ? `ml_${value}` : value];
  const entities = readMap(path).entities.slice(1);
  return fileOf("ported.ent", entityText(...entities.map(({ keys }) => keys.map(rename))));
}

async function inputsOf(path, options) {
  const reports = [];
  const { status } = await play(path, options, (report) => reports.push(report));
  assert.equal(status, 0, path);
  return reports.filter(({ kind }) => kind === "input");
}

test("all 24 maps have the listed counts, and check finds no error in them", NEEDS_SHARED, () => {
  const maps = listedMaps();
  const { status, json } = maplogic("check", "--json", ...maps.map(({ path }) => path));
  assert.deepEqual([maps.length, status], [24, 0]);
  assert.deepEqual(
    json().map(({ entities, connections }) => [entities, connections]),
    maps.map(({ entities, connections }) => [entities, connections]),
  );
});

test("all 24 maps play for 60 s without a Lua error, as they are and with our classes", NEEDS_SHARED, async () => {
  for (const { path } of listedMaps()) {
    await Promise.all([path, await withOurClasses(path)].map((each) => inputsOf(each, { seconds: 60, players: 1 })));
  }
});

test("the intro of flashback runs on time, and alike with our classes", NEEDS_SHARED, async () => {
  const path = inShared("corpus", "bsp", "flashback.bsp");
  const [stock, ours] = await Promise.all(
    [path, await withOurClasses(path)].map((each) => inputsOf(each, { seconds: 20 })),
  );
  const hits = ours.filter(({ target }) => target === "intro_hit1");
  assert.deepEqual(
    hits.map(({ time, input }) => [time, input]),
    [[15.705, "PlaySound"]],
  );
  assert.equal(ours.find(({ target }) => target === "relay_trigger").class, "ml_logic_relay");
  const story = (inputs) => inputs.map(({ time, target, input, param }) => [time, target, input, param]);
  assert.deepEqual(story(ours), story(stock));
});

test("the timer of ttt_traps toggles its trigger every 5 s, and alike with our classes", NEEDS_SHARED, async () => {
  const path = inShared("corpus", "vmf", "ttt_traps.vmf");
  const fire = [{ seconds: 1, target: "timer_01", input: "Enable", parameter: "" }];
  for (const each of [path, await withOurClasses(path)]) {
    const toggles = (await inputsOf(each, { seconds: 22, fire })).filter(({ target }) => target === "Triggerhurt_07");
    assert.deepEqual(
      toggles.map(({ time, input }) => `${time.toFixed(1)} ${input}`),
      ["6.0 Toggle", "11.0 Toggle", "16.0 Toggle", "21.0 Toggle"],
    );
  }
});

test("a player who touches the exit of prologue01 arrives at the right place in prologue02", NEEDS_SHARED, () => {
  const script = fileOf(
    "exit.lua",
    `sim.join("Ada"):SetPos(Vector(-3256, 1868, -396))
    sim.wait(3)
    local at = player.GetAll()[1]:GetPos()
    print(game.GetMap(), at.x, at.y, at.z)`,
  );
  const path = inShared("corpus", "vmf", "prologue01.vmf");
  const { status, printed } = maplogic("run", path, "--json", "--set", "maplogic_campaign=1", "--script", script);
  // The landmark is at -3256 2200 -256 in the one, and at -536 264 792 in the other.
  assert.deepEqual([status, printed()], [0, ["prologue02\t-536\t-68\t652"]]);
});

test("the keypad of 1test_numpad draws a code, and opens its door for that code alone", NEEDS_SHARED, () => {
  const script = fileOf(
    "keypad.lua",
    `local ada = sim.join("Ada")
    local function named(name) return ents.FindByName(name)[1] end
    local function enter(keys)
      for key in keys:gmatch(".") do sim.use(ada, named(key .. "_pad")) sim.wait(1.5) end
    end
    sim.wait(5)
    local code = maplogic.get(named("code_reader"), "m_iszCheckValue")
    print(code)
    enter(code:sub(2):gsub("^", (code[1] + 1) % 10))
    sim.use(ada, named("ok_pad")) sim.wait(1.5)
    print("wrong")
    enter(code)`,
  );
  const codes = ["1", "2", "3"].map((seed) => {
    const path = inShared("corpus", "goldsrc", "1test_numpad.bsp");
    const { status, json } = maplogic("run", path, "--json", "--seed", seed, "--script", script);
    const [code, ...story] = json().flatMap((line) =>
      line.target === "numpad_target" ? line.input : line.print?.startsWith("[") === false ? line.print : [],
    );
    // Its manager uses each of three steps twice, with On and with Off.
    assert.match(code, /^\d{6}$/);
    assert.deepEqual([status, story], [0, ["wrong", "Toggle"]]);
    return code;
  });
  assert.ok(new Set(codes).size > 1);
});

test("every GoldSrc map plays for 120 s, and check names the classes that we lack", NEEDS_SHARED, async () => {
  const paths = listedMaps().flatMap(({ path }) => (path.includes("goldsrc") ? path : []));
  const inputs = await Promise.all(paths.map((path) => inputsOf(path, { seconds: 120, players: 1 })));
  assert.ok(inputs.flat().some((input) => input.class === "ml_multi_manager"));
  const problems = maplogic("check", "--json", ...paths)
    .json()
    .flatMap((map) => map.problems);
  const lacking = problems.filter(({ code }) => code === "lacking-class").map((problem) => problem.class);
  assert.deepEqual(
    ["trigger_camera", "env_render", "trigger_condition", "func_door"].map((name) => lacking.includes(name)),
    [true, true, false, false],
  );
});

test("the 20 items of bts_rc_test_chamber can be collected, singly and together", NEEDS_SHARED, () => {
  const script = fileOf(
    "items.lua",
    `local ada = sim.join("Ada")
    local items, inventory = ents.FindByClass("ml_item_inventory"), maplogic.inventory
    local function touch(item) ada:SetPos(item:GetPos()) sim.wait(0.1) return inventory.holder_of(item) == ada end
    local alone, load = 0, 0
    for _, item in ipairs(items) do
      if touch(item) then alone = alone + 1 end
      ada:SetPos(Vector(0, 0, 900))
      inventory.send_home(item)
    end
    for _, item in ipairs(items) do
      local fits = load + maplogic.get(item, "weight") <= 100
      assert(touch(item) == fits, item:GetName())
      if fits then load = load + maplogic.get(item, "weight") end
    end
    print(#items, alone, #inventory.of(ada))`,
  );
  const path = inShared("corpus", "goldsrc", "bts_rc_test_chamber.map");
  const { status, printed } = maplogic("run", path, "--json", "--script", script);
  assert.deepEqual([status, printed().at(-1)], [0, "20\t20\t20"]);
});

test("ml_item_inventory has every key of its page", NEEDS_SHARED, async () => {
  const page = readFileSync(inShared("reference", "pages", "item-inventory.txt"), "utf8");
  const listed = [...page.matchAll(/^\S.*? ([a-z_]+) : /gm)].map(([, key]) => key);
  const { keys } = (await loadClasses()).find((schema) => schema.class === "ml_item_inventory");
  assert.ok(listed.length > 90);
  assert.deepEqual(
    listed.filter((name) => !keys.some((key) => key.name === name)),
    ["targetname", "angles"],
  );
});

test("example.conf loads whole", NEEDS_SHARED, () => {
  const conf = readFileSync(inShared("corpus", "filter-sets", "example.conf"));
  const data = folderOf({ "maplogic/filter-sets/farm.conf": conf });
  const map = fileOf("farm.ent", entityText({ classname: "npc_zombie", targetname: "Bacon" }));
  const script = fileOf(
    "count.lua",
    `print(table.Count(maplogic.filters), maplogic.filters.monsters:get_count(), maplogic.filters["named-mobs"]:get_count())`,
  );
  const { status, printed } = maplogic("run", map, "--json", "--data", data(), "--script", script);
  assert.deepEqual([status, printed()], [0, ["13\t1\t1"]]);
});
