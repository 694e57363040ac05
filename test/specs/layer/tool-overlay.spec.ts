import { it } from "busted";
import { who } from "../../support/campaign";
import { contains, same } from "../../support/expect";
import { prop } from "../../support/filters";
import { Editor, marker, startEditing, STOCK_MAP } from "../../support/logic-tool";
import { brush, describeOurs, entity } from "../../support/stage";

const PULSE = "255 255 0";

const relay = (name: string, origin: string, ...targets: string[]) =>
  entity("ml_logic_relay", name, { origin, OnTrigger: targets.map((target) => `${target},Enable,,0,-1`) });

/** Where the lines end, by their y. */
function lineEnds(editor: Editor, colour?: string) {
  const lines = editor.frame().lines.filter((line) => colour === undefined || line.colour === colour);
  return lines.map(({ to }) => to.y).sort((a, b) => a - b);
}

function isBlank(editor: Editor) {
  const { boxes, lines, images, halos } = editor.frame();
  return boxes.length + lines.length + images.length + halos.length === 0;
}

describeOurs("what the logic tool shows", ({ play }) => {
  it("has icons and names for the logic that is near and in view, and boxes for triggers", () => {
    const ada = startEditing(play, [
      ...[relay("#ahead", "200 0 64"), relay("behind", "-200 0 64"), relay("far", "3000 0 64")],
      ...[entity("math_counter", "", { origin: "300 50 64" }), brush("trigger_once", "zone"), prop("crate", "99 0 64")],
    ]);
    const names = ada.frame().texts.filter((text) => !["A", "B", "C", "P"].includes(text));
    same(names.slice(0, 3), [" #ahead", "math_counter", "zone"]);
    same(names.includes("behind") || names.includes("far") || names.includes("crate"), false);
    contains(ada.frame().images.join(" "), "icon16/transmit.png icon16/coins.png icon16/vector.png");
    same(
      ada.frame().corners.map(([low, high]) => [low.x, high.x]),
      [[468, 532]],
    );
  });

  it("draws connections by name, wildcard and class, and pulses the one that fires", () => {
    const ada = startEditing(play, [
      ...[relay("one", "200 0 0", "LAMP_*", "nobody", "!activator"), relay("two", "200 5 0", "math_counter")],
      ...[relay("lamp_a", "200 10 0"), relay("lamp_b", "200 20 0"), entity("math_counter", "", { origin: "200 30 0" })],
    ]);
    same([lineEnds(ada), lineEnds(ada, PULSE)], [[10, 20, 30], []]);
    ada.stage.fire("one,Trigger");
    same(lineEnds(ada.pause(0.4), PULSE), [10, 20]);
    same(lineEnds(ada.pause(1), PULSE), []);
    ada.stage.lua(`E("lamp_a"):SetPos(Vector(200, 40, 0))`);
    same(lineEnds(ada.pause(1)), [20, 30, 40]);
  });

  it("highlights the selection, and draws a volume from its first corner to the aim", () => {
    const ada = startEditing(play, [prop("crate", "200 0 64"), marker("corner", "100 -50 0")]).click("right", "crate");
    same(ada.frame().halos, [[ada.stage.lua(`return E("crate"):EntIndex()`)]]);
    contains(ada.click("reload").pick("Place", "ml_volume").hud(), "first corner");
    contains(ada.click("left", "corner").hud(), "opposite corner");
    ada.stage.lua(`${who("Ada")}:SetEyeAngles(Angle())`);
    const [[low, high]] = ada.pause().frame().corners;
    const aim = ada.run("return LocalPlayer():GetEyeTrace().HitPos.x");
    same([math.abs(low.y + 50) < 16, high.x, high.y, high.z], [true, aim, 0, 64]);
  });

  it("draws and asks for nothing while the tool is put away, and catches up afterwards", () => {
    const ada = startEditing(play).select("relay");
    same(isBlank(ada), false);
    ada.stage.lua(`local ply = ${who("Ada")} ply:Give("weapon_crowbar") ply:SelectWeapon("weapon_crowbar")`);
    const bytes = () => ada.stage.lua(`return sim.net_bytes(${who("Ada")})`);
    same([isBlank(ada.pause(3)), ada.hud()], [true, ""]);
    const before = bytes();
    ada.stage.lua(`maplogic.layer.place("ml_logic_branch", Vector(), { targetname = "late" })`);
    contains(ada.press("Selection", "Delete").refusals("Selection"), "Take out the toolgun");
    same(bytes(), before);
    const rows = ada.click("reload").pause().rows("Entities");
    same([rows[0], rows.includes("relay|logic_relay|Map's")], ["late|ml_logic_branch|Placed", true]);
  });

  it("tells a player without the privilege so, and shows nothing else", () => {
    const ada = Editor.join(play(STOCK_MAP), "Ada", "admin").click("right", "button").pause(2);
    contains(ada.hud(), "maplogic_edit");
    contains(ada.press("Selection", "Undo").refusals("Selection"), "maplogic_edit");
    same([isBlank(ada), ada.rows("Entities"), ada.rows("Place"), ada.rows("Problems")], [true, [], [], []]);
  });

  it("searches classes by name and help", () => {
    const ada = startEditing(play).type("Place", "Search", "ML_ anchor LEVEL");
    same(ada.rows("Place"), ["ml_logic_transition_level"]);
    contains(ada.pick("Place", "ml_logic_transition_level").labels("Place"), "Changes the level");
  });

  it("stays within its limits on a large map, where an edit makes no new lines in the list", () => {
    const crowd = [];
    for (let n = 1; n <= 1200; n++) crowd.push(relay(`r${n}`, `${200 + n} 0 64`, `r${(n % 1200) + 1}`));
    const ada = startEditing(play, crowd).pause(12);
    same([ada.frame().images.length, ada.frame().lines.length, ada.frame().texts.includes("r1")], [64, 128, true]);
    ada.run("");
    same(ada.pause().rows("Entities").length, 500);
    contains(ada.labels("Entities"), "more are not listed");
    ada.run(`lastLine = find("Entities", "", "DListView"):GetLines()[500]`);
    same(ada.select("r1").setKey("targetname", "first").rows("Entities")[0], "first|ml_logic_relay|Changed");
    same(ada.run(`return lastLine == find("Entities", "", "DListView"):GetLines()[500]`), true);
    same(ada.type("Entities", "Search", "r999").rows("Entities"), ["r999|ml_logic_relay|Map's"]);
  });
});
