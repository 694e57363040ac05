import { it } from "busted";
import { contains, same } from "../../support/expect";
import { dataOf } from "../../support/filters";
import { LIVE, startEditing, STOCK_MAP, WIRES, WIRING } from "../../support/logic-tool";
import { brush, describeOurs, entity, type Stage } from "../../support/stage";

const MAP = [
  ...STOCK_MAP,
  entity("ml_math_counter", "count", { origin: "0 300 64" }),
  entity("ml_logic_relay", "ours", { origin: "0 -300 64" }),
  entity("addon_gadget", "gadget", { origin: "-300 0 64" }),
  brush("func_movelinear", "", { origin: "-300 -300 64" }),
];

const opened = (stage: Stage) => stage.inputs().flatMap((record) => (record.input === "Open" ? [record.class] : []));

describeOurs("wiring with the logic tool", ({ play }) => {
  const start = () => startEditing(play, MAP);

  it("offers the outputs of the selection, and the inputs of the target with their help and type", () => {
    const ada = start().select("ours");
    same(ada.options(WIRING, "Output").slice(0, 3), ["OnSpawn", "OnTrigger", "OnUser1"]);
    contains(ada.choose(WIRING, "Output", "OnTrigger").hud(), "chooses the target of OnTrigger");
    ada.click("left", "count").choose(WIRING, "Input", "Add");
    contains(ada.labels(WIRING), 'Target: ml_math_counter "count"', "Type: float");
    ada.type(WIRING, "Parameter", "2").type(WIRING, "Delay", "0.5").type(WIRING, "Times", "3").press(WIRING, "Connect");
    same(ada.rows(WIRES), ["Layer|OnTrigger|count.Add(2)|after 0.5 s, 3 x"]);
  });

  it("says what is missing or wrong, and connects nothing", () => {
    const ada = start().select("ours");
    const refusalAfter = (caption: string, text: string) =>
      ada.type(WIRING, caption, text).press(WIRING, "Connect").refusals(WIRING);
    contains(refusalAfter("Output", ""), "Choose an output");
    contains(refusalAfter("Output", "OnTriger"), "no output OnTriger");
    contains(refusalAfter("Output", "ontrigger"), "Click the target");
    ada.press(WIRING, "Click the target").click("left", "count");
    contains(refusalAfter("Input", ""), "Choose an input");
    contains(refusalAfter("Input", "Ad"), 'no input "Ad"', "Add");
    ada.type(WIRING, "Input", "Add");
    contains(refusalAfter("Parameter", "one"), "must be a number");
    ada.type(WIRING, "Parameter", "1");
    for (const delay of ["soon", "-1", "1e999"]) contains(refusalAfter("Delay", delay), "delay");
    ada.type(WIRING, "Delay", "");
    for (const times of ["0", "1.5", "1e999"]) contains(refusalAfter("Times", times), "Times");
    same(ada.rows(WIRES), []);
    contains(ada.press(WIRING, "Cancel").hud(), "Left click places");
  });

  it("keeps the selection while the target is picked from the list", () => {
    const ada = start().select("ours").choose(WIRING, "Output", "OnTrigger").select("count");
    contains(ada.labels("Selection"), '"ours"');
    ada.press("Entities", "Use the highlighted entity as the target").choose(WIRING, "Input", "Disable");
    same(ada.press(WIRING, "Connect").rows(WIRES), ["Layer|OnTrigger|count.Disable"]);
    contains(ada.select("count").labels("Selection"), '"count"');
  });

  it("takes a typed target, and any output of a class that it does not know", () => {
    const ada = start().select("gadget").type(WIRING, "Output", "OnWhirr").type(WIRING, "Target", "!activator");
    ada.type(WIRING, "Input", "SetHealth").type(WIRING, "Parameter", "5").press(WIRING, "Connect");
    same(ada.rows(WIRES), ["Layer|OnWhirr|!activator.SetHealth(5)"]);
    same(ada.select("ours").type(WIRING, "Target", "!self").options(WIRING, "Input").includes("Trigger"), true);
  });

  it("reaches an entity that has no name, after a restart too", () => {
    const ada = start().select("ours").wire("OnTrigger", `=ents.FindByClass("func_movelinear")[1]`, "Open").pause(3);
    for (const stage of [ada.stage, play(MAP, { files: dataOf(ada.stage) }).ticks(2)]) {
      stage.inputs();
      same(opened(stage.fire("ours,Trigger")), ["func_movelinear"]);
    }
  });

  it("unwires a compiled connection, and rewires it", () => {
    const ada = start().click("right", "button");
    const press = () => {
      ada.stage.lua(`sim.use(player.GetAll()[1], E("button"))`);
      return ada.pause(1).stage.received();
    };
    same([ada.rows(WIRES), press()], [["Map|OnPressed|A.Ding"], ["A.Ding"]]);
    contains(ada.pick(WIRES, "Map").press(WIRES, "Rewire").refusals(WIRES), "that is unwired");
    same([ada.press(WIRES, "Unwire").rows(WIRES), press()], [["Unwired|OnPressed|A.Ding"], []]);
    same([ada.press(WIRES, "Rewire").rows(WIRES), press()], [["Map|OnPressed|A.Ding"], ["A.Ding"]]);
  });

  it("fires an input, and shows the live state on the page and the HUD", () => {
    const ada = start().select("count").choose(LIVE, "Input", "Add").type(LIVE, "Parameter", "x");
    contains(ada.press(LIVE, "Fire this input").refusals(LIVE), "must be a number");
    ada.type(LIVE, "Parameter", "4").press(LIVE, "Fire this input").press(LIVE, "Fire this input").pause();
    contains(ada.rows(LIVE).join("\n"), "value|8");
    contains(ada.hud(), "value: 8", "Sent");
    same(ada.click("reload").rows(LIVE), []);
  });

  it("lists problems, selects the entity of one, and drops it once it is mended", () => {
    const ada = startEditing(play, [...STOCK_MAP, entity("logic_relay", "broken", { OnTrigger: "dor,Open,,0,-1" })]);
    const find = () =>
      ada
        .pause(3)
        .rows("Problems")
        .find((row) => row.includes('"dor"'));
    ada.pick("Problems", find()!);
    contains(ada.labels("Problems"), '"dor"');
    contains(ada.labels("Selection"), '"broken"');
    ada.pick(WIRES, "Map").press(WIRES, "Unwire");
    same(find(), undefined);
  });
});
