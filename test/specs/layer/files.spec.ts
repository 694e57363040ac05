import { it } from "busted";
import { contains, oneLine, same } from "../../support/expect";
import { fixture } from "../../support/filters";
import {
  button,
  cleanUp,
  count,
  door,
  edit,
  LAYER_PATH,
  layerFile,
  press,
  refusal,
  restart,
} from "../../support/layers";
import { describeOurs, entity, type Stage } from "../../support/stage";

const RELAY = `{ "class": "ml_logic_relay", "keys": { "targetname": "relay" } }`;
const PLACE = `L.place("ml_logic_relay", Vector(), { targetname = "new" })`;

const FIXTURE_MAP = [
  button("button", { hammerid: 12, OnPressed: ["A,Old,,0.5,1", "A,Kept"] }),
  door("", { hammerid: 31 }),
  entity("info_target", "junk", { origin: "1 2 3" }),
];

describeOurs("a layer's file", ({ play }) => {
  const written = (stage: Stage) => stage.host.files[LAYER_PATH];
  const byHand = (stage: Stage, text: string) => stage.game.files.write(LAYER_PATH, text);

  it("opens version 1 whole, and writes it again as it was", () => {
    const text = fixture("layer-v1.json");
    const stage = play(FIXTURE_MAP, { files: { [LAYER_PATH]: text } }).ticks(1);
    same(
      [press(stage), press(stage), count(stage, "junk"), stage.printed()],
      [["A.Kept"], ["A.Kept", "A.Say(two, at last)"], 0, []],
    );
    same(stage.wait(1).lua(`return E("func_door_3"):GetInternalVariable("m_toggle_state")`), 0);
    edit(stage, `L.set(E("count"), "max", 3) L.undo() L.save()`);
    same([written(stage), edit(stage, "return L.problems()")], [text, []]);
  });

  it("is saved without being asked, and one edit changes one line", () => {
    const stage = play([button()]).ticks(1);
    edit(stage, `${PLACE} L.place("ml_logic_timer", Vector(), { RefireTime = 2, targetname = "timer" })`);
    const before = written(stage.wait(1.1))!.split("\n");
    edit(stage, `L.set(E("timer"), "refiretime", 3)`);
    const after = written(stage.wait(1.1))!.split("\n");
    same(
      after.filter((line, index) => line !== before[index]),
      ['        "RefireTime": "3"'],
    );
  });

  it("is saved at the level's end on a server that hibernates", () => {
    const stage = play([], { convars: { sv_hibernate_think: "0" } });
    edit(stage, `${PLACE} ${PLACE} ${PLACE}`);
    same(count(restart(stage, play, []), "new"), 3);
  });

  it("comes from an addon's data_static, until data/ has one", () => {
    const shipped = { "data_static/maplogic/layers/stage.json": layerFile(RELAY)[LAYER_PATH] };
    const stage = play([], { files: shipped }).ticks(1);
    same([count(stage, "relay"), written(stage)], [1, undefined]);
    edit(stage, `${PLACE} L.remove(E("relay")) L.save()`);
    const next = play([], { files: { ...shipped, [LAYER_PATH]: written(stage) } }).ticks(1);
    same([count(next, "relay"), count(next, "new")], [0, 1]);
  });

  it("reads what people save", () => {
    const text = `// mine\r\n{ "Entities": [ /* one */ { "CLASS": "ML_Logic_Relay", "keys": { "TargetName": "relay", "spawnflags": 2, }, }, ], }\r\n`;
    const utf16 = string.char(0xff, 0xfe) + string.gsub(text, ".", (letter) => letter + string.char(0))[0];
    const cases = [
      { [LAYER_PATH]: string.char(0xef, 0xbb, 0xbf) + text },
      { [LAYER_PATH]: utf16 },
      { "data/maplogic/layers/Stage.JSON": text },
    ];
    for (const files of cases) {
      const stage = play([], { files }).ticks(1);
      same([count(stage, "relay"), stage.printed()], [1, []]);
    }
    const stage = play([], { files: { [LAYER_PATH]: text } }).ticks(1);
    edit(stage, PLACE);
    same(stage.host.files["data/maplogic/layers/stage.commented-1.json"], text);
  });

  it("is reported by line and column when it cannot be read, and never overwritten", () => {
    const cases = [
      [`{\n  "entities": [\n    { "class" "x" }`, "line 3, column 15: expected a colon"],
      [`{ "entities": [ { "class": "é\n } ] }`, "line 1, column 30: expected a closing quote"],
      ["", "line 1, column 1: the file is cut short"],
      [`{ "version": 2, "future": 1 }`, "line 1, column 3: version is that of a newer MapLogic"],
      [`{ "entitys": [] }`, 'did you mean "entities"'],
      ["[]", "must be an object"],
      [string.rep("[", 100000), "nested more than"],
      [string.rep(" ", 9 * 2 ** 20), "larger than 8 MB"],
    ];
    for (const [text, message] of cases) {
      const stage = play([], { files: { [LAYER_PATH]: text } }).ticks(1);
      contains(stage.printed()[0], LAYER_PATH, message);
      contains(refusal(stage, `place("ml_logic_relay", Vector())`), "must be mended", message);
      contains(refusal(stage, "save()"), "must be mended");
      cleanUp(stage).wait(1.1).game.shutDown();
      same(written(stage) === text, true);
    }
  });

  it("applies the entries that are right beside one that is wrong", () => {
    const files = layerFile(
      `{ "class": "info_target",\n "connections": [ { "output": "OnUser1", "target": 3 } ] }`,
      RELAY,
    );
    const stage = play([], { files }).ticks(1);
    contains(stage.printed()[0], "line 3, column 42: target must be text in quotes");
    same(count(stage, "relay"), 1);
    byHand(stage, layerFile(`{ "class": "info_target" }`, RELAY)[LAYER_PATH]);
    edit(stage, PLACE);
    same([count(stage, "relay"), (edit(stage, "return L.list()") as unknown[]).length], [1, 3]);
  });

  it("keeps an entity whose class is not installed", () => {
    const stage = play([], { files: layerFile(`{ "class": "ml_from_addon" }`, RELAY) }).ticks(1);
    oneLine(stage.printed(), "is not made", "ml_from_addon");
    edit(stage, PLACE);
    contains(written(stage), "ml_from_addon");
  });

  it("follows a change by hand, and leaves the other entities as they are", () => {
    const stage = play([button("button", { OnPressed: "A,Own" })], { files: layerFile(RELAY) }).ticks(1);
    stage.lua(`relay = E("relay")`);
    const wiring = `{ "map": { "class": "func_button", "name": "button" }, "connections": [ { "output": "OnPressed", "target": "A", "input": "Hand" } ] }`;
    byHand(stage, layerFile(RELAY, wiring)[LAYER_PATH]);
    stage.lua(`RunConsoleCommand("maplogic_layer", "reload")`);
    same([press(stage.ticks(2)).sort(), stage.lua(`return relay == E("relay")`)], [["A.Hand", "A.Own"], true]);
    byHand(stage, "{ broken");
    same([press(cleanUp(stage)).length, count(stage, "relay")], [2, 1]);
    byHand(stage, "{}");
    same([press(cleanUp(stage)), count(stage, "relay")], [["A.Own"], 0]);
  });

  it("loses neither side when a person writes it while edits wait", () => {
    const stage = play([]).ticks(1);
    edit(stage, `${PLACE} ${PLACE}`);
    byHand(stage, layerFile(RELAY)[LAYER_PATH]);
    oneLine(stage.wait(1.1).printed(), "changed by someone else");
    same([written(stage), count(stage, "relay"), count(stage, "new")], [layerFile(RELAY)[LAYER_PATH], 1, 0]);
    contains(stage.host.files["data/maplogic/layers/stage.unsaved-1.json"], '"id": 2');
  });

  it("keeps the old file when the disk is full, and tries again", () => {
    const stage = play([]).ticks(1);
    edit(stage, PLACE);
    const old = written(stage);
    stage.game.files.freeBytes = old!.length + 10;
    edit(stage, PLACE);
    oneLine(stage.wait(2).printed(), "could not be written");
    same(written(stage), old);
    stage.game.files.freeBytes = math.huge;
    contains(written(stage.wait(10)), '"id": 2');
  });

  it("finds its entities after a recompile, and keeps what it cannot find", () => {
    const map = [button("", { hammerid: 5 }), button("named", { origin: "0 0 300" }), door("gone")];
    const stage = play(map).ticks(1);
    edit(
      stage,
      `L.connect(ents.FindByClass("func_button")[1], "OnPressed", "A,First")
      L.connect(E("named"), "OnPressed", "A,Second") L.set(E("gone"), "speed", 5)`,
    );
    const recompiled = [
      button("other"),
      button("named", { origin: "0 0 900" }),
      button("now_named", { hammerid: 5, origin: "9 9 9" }),
    ];
    const next = restart(stage, play, recompiled);
    oneLine(next.printed(), 'no longer has func_door "gone"');
    same([press(next, "other"), press(next, "now_named"), press(next, "named")], [[], ["A.First"], ["A.Second"]]);
    same(
      (edit(next, `${PLACE} return L.problems()`) as { code: string }[]).map(({ code }) => code),
      ["layer-lost"],
    );
    same(restart(next, play, map).lua(`return E("gone"):GetInternalVariable("speed")`), 5);
  });
});
