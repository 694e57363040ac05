import { it } from "busted";
import { placeOf } from "../../support/campaign";
import { contains, same } from "../../support/expect";
import { Editor, KEYS, startEditing, STOCK_MAP } from "../../support/logic-tool";
import { describeOurs, entity } from "../../support/stage";

const MAP = [
  ...STOCK_MAP,
  entity("ml_math_counter", "count", { origin: "0 300 64", max: 5, $note: "old" }),
  entity("ml_logic_relay", "ours", { origin: "0 -300 64", spawnflags: 4096 }),
  entity("ml_env_global", "global", { origin: "-300 0 64", globalstate: "power" }),
];

const keyOf = ({ stage }: Editor, name: string, key: string) =>
  stage.lua(`return maplogic.layer.get(E("${name}"), "${key}")`);
const count = ({ stage }: Editor, className: string) => stage.lua(`return #ents.FindByClass("${className}")`);

describeOurs("the logic tool's form", ({ play }) => {
  const start = () => startEditing(play, MAP);

  it("shows a class's keys with their help, and the keys that the class lacks", () => {
    const ada = start().select("count");
    contains(ada.labels(KEYS), "Maximum (max)\nThe upper limit.", "Start disabled (StartDisabled)");
    same([ada.shown("max"), ada.shown("min"), ada.shown("origin")], ["5", "0", "0 300 64"]);
    same(ada.shown("$note", "DTextEntry", "Other keys"), "old");
    contains(ada.select("global").labels(KEYS), "(globalstate)");
    same(ada.labels(KEYS).includes("(max)"), false);
  });

  it("keeps a wrong value in the entry, says why, and sends nothing", () => {
    const ada = start().select("count").setKey("max", "many").setKey("origin", "1 2");
    contains(ada.refusals(KEYS), '"many" for max, which takes a number', "which takes three numbers");
    same([ada.shown("max"), ada.rows("Entities").includes("count|ml_math_counter|Map's")], ["many", true]);
    same([keyOf(ada.setKey("max", " 7 "), "count", "max"), ada.refusals(KEYS).includes("many")], ["7", false]);
  });

  it("sends a value when the player clicks elsewhere, and gives the keyboard back", () => {
    const ada = start().select("count");
    ada.run(`released = 0 hook.Add("OnTextEntryLoseFocus", "test", function() released = released + 1 end)`);
    ada.type(KEYS, "max", "9").select("ours");
    same([keyOf(ada, "count", "max"), ada.run("return released")], ["9", 1]);
  });

  it("resets a changed key to the map's", () => {
    const ada = start().select("count");
    const reset = `find("${KEYS}", "max", "DButton")`;
    same(ada.run(`return ${reset}:IsEnabled()`), false);
    same(ada.setKey("max", "7").run(`return ${reset}:IsEnabled()`), true);
    ada.run(`${reset}:DoClick()`);
    same([ada.pause().shown("max"), keyOf(ada, "count", "max")], ["5", "5"]);
  });

  it("has boxes for booleans and flags, and keeps the bits that it does not know", () => {
    const ada = start().select("ours").toggle("StartDisabled", "1", "2").pause();
    same([keyOf(ada, "ours", "StartDisabled"), ada.shown("spawnflags")], ["1", "4099"]);
    same(
      [ada.toggle("1").shown("spawnflags"), ada.shown("2", "DCheckBoxLabel"), ada.refusals(KEYS)],
      ["4098", true, ""],
    );
  });

  it("has a list for a key with choices, in their own order", () => {
    const ada = start().select("global");
    same(ada.options(KEYS, "initialstate"), ["Off", "On", "Dead"]);
    same(ada.run(`return find("${KEYS}", "initialstate", "DComboBox"):GetSortItems()`), false);
    ada.choose(KEYS, "initialstate", "Dead");
    same([keyOf(ada, "global", "initialstate"), ada.shown("initialstate", "DComboBox")], ["2", "Dead"]);
  });

  it("adds any key, without wiping what is being typed", () => {
    const ada = start().select("count").type(KEYS, "max", "half").press("Other keys", "Set the key");
    contains(ada.refusals("Other keys"), "Type the key's name");
    ada.type("Other keys", "Key", "$s_door").type("Other keys", "Value", '#à "b"').press("Other keys", "Set the key");
    same([ada.shown("$s_door", "DTextEntry", "Other keys"), ada.shown("max")], ['#à "b"', "half"]);
    ada.type("Other keys", "Value", string.rep("x", 5000)).press("Other keys", "Set the key");
    contains(ada.refusals("Other keys"), "too long");
    same(ada.shown("$s_door", "DTextEntry", "Other keys"), '#à "b"');
  });

  it("loses none of many quick edits", () => {
    const ada = start().select("count");
    ada.run(`local entry = find("${KEYS}", "max", "DTextEntry")
      for value = 11, 70 do entry:SetText(value) entry:OnKeyCodeTyped(KEY_ENTER) end`);
    same([keyOf(ada.pause(10), "count", "max"), ada.shown("max"), ada.refusals(KEYS)], ["70", "70", ""]);
  });

  it("renames, moves, copies and deletes, and undoes each", () => {
    const ada = start().place("ml_logic_timer", "tick", "spot");
    const placed = placeOf(ada.stage, `E("tick")`);
    ada.setKey("targetname", "tock").press("Selection", "Move");
    contains(ada.hud(), 'Left click moves ml_logic_timer "tock"');
    const moved = ada.click("left", "far_spot").stage.lua(`return E("tock"):GetPos():Distance(E("far_spot"):GetPos())`);
    same((moved as number) < 32, true);
    same(count(ada.press("Selection", "Copy").click("left", "spot"), "ml_logic_timer"), 2);
    same(count(ada.press("Selection", "Delete"), "ml_logic_timer"), 1);
    const undo = () => ada.press("Selection", "Undo");
    same([count(undo(), "ml_logic_timer"), count(undo(), "ml_logic_timer")], [2, 1]);
    same([placeOf(undo().stage, `E("tock")`), placeOf(undo().stage, `E("tick")`)], [placed, placed]);
  });

  it("deletes one of the map's entities, still lists it, and reverts that", () => {
    const ada = start().select("door").press("Selection", "Delete");
    same([count(ada, "func_door"), ada.rows("Entities")[0]], [0, "door|func_door|Deleted"]);
    ada.select("door").press("Selection", "Revert to the map's").stage.lua("game.CleanUpMap()");
    same([count(ada.pause(2), "func_door"), ada.rows("Entities").includes("door|func_door|Map's")], [1, true]);
  });

  it("asks for a selection first", () => {
    const ada = start();
    for (const button of ["Move", "Delete"])
      same(ada.press("Selection", button).refusals("Selection"), "Select an entity first");
  });

  it("follows a second editor, and does not overwrite what they changed meanwhile", () => {
    const ada = start().select("count").type(KEYS, "max", "8");
    const bob = Editor.join(ada.stage, "Bob").select("count").setKey("max", "6").setKey("min", "1");
    same([ada.shown("max"), ada.shown("min")], ["8", "1"]);
    contains(ada.pressEnter(KEYS, "max").refusals(KEYS), "Someone else");
    same([ada.shown("max"), keyOf(ada, "count", "max")], ["6", "6"]);
    same([ada.setKey("max", "8").refusals(KEYS), bob.shown("max")], ["", "8"]);
  });
});
