import { it } from "busted";
import { contains, same } from "../../support/expect";
import { dataOf } from "../../support/filters";
import { button, cleanUp, count, door, edit, layerFile, press, refusal, restart } from "../../support/layers";
import { brush, describeOurs, entity } from "../../support/stage";

const ADDON = "lua/autorun/server/other.lua";

describeOurs("a layer in the running map", ({ play }) => {
  it("puts a connection back in its place, and leaves the others their times", () => {
    for (const className of ["logic_relay", "ml_logic_relay"]) {
      const stage = play([entity(className, "relay")]).ticks(1);
      edit(stage, `for _, text in ipairs({ "A,1", "A,2,,0,1", "A,3" }) do L.connect(E("relay"), "OnUser1", text) end`);
      same(stage.fire("relay,FireUser1").received(), ["A.3", "A.2", "A.1"]);
      edit(stage, `L.disconnect(E("relay"), "OnUser1", "A,1") L.undo()`);
      same(stage.fire("relay,FireUser1").received(), ["A.3", "A.1"], className);
    }
  });

  it("takes away the first, a middle or the last of the connections that it gave one of ours", () => {
    const inputs = ["One", "Two", "Three"];
    for (const gone of inputs) {
      const stage = play([entity("ml_logic_relay", "relay", { OnTrigger: "A,Own" })]).ticks(1);
      edit(stage, inputs.map((input) => `L.connect(E("relay"), "OnTrigger", "A,${input}")`).join(" "));
      edit(stage, `L.disconnect(E("relay"), "OnTrigger", "A,${gone}")`);
      const left = ["Own", ...inputs].filter((input) => input !== gone).map((input) => `A.${input}`);
      same(stage.fire("relay,Trigger").received(), left.reverse());
    }
  });

  it("tells apart connections that differ only in their times", () => {
    const stage = play([button()]).ticks(1);
    edit(
      stage,
      `L.connect(E("button"), "OnPressed", "A,Go") L.connect(E("button"), "OnPressed", "A,Go,,0,1") L.undo()`,
    );
    same([press(stage), press(stage)], [["A.Go"], ["A.Go"]]);
  });

  it("leaves children where they are when it moves their parent", () => {
    const map = [
      door("door", { hammerid: 5 }),
      entity("info_target", "knob", { parentname: "door", origin: "0 410 0" }),
    ];
    const stage = play(map).ticks(1);
    edit(stage, `L.move(E("door"), Vector(0, 900, 0))`);
    const knob = `return { E("knob"):GetPos().y, E("knob"):GetParent():GetName() }`;
    same(stage.lua(knob), [410, "door"]);
    same(restart(stage, play, map).lua(knob), [410, "door"]);
  });

  it("binds a parent and a filter that are placed after the key that names them", () => {
    const stage = play([brush("trigger_multiple", "zone", { spawnflags: 1, OnStartTouch: "A,In" })]).ticks(1);
    edit(
      stage,
      `L.place("info_target", Vector(), { targetname = "child", parentname = "base" })
      L.place("info_target", Vector(), { targetname = "base" })
      L.set(E("zone"), "filtername", "nobody")
      L.rename(L.place("ml_filter_classname", Vector(), { Negated = 1, filterclass = "player" }), "nobody")`,
    );
    stage.ticks(2).lua(`sim.join("Ada"):SetPos(Vector(500, 0, 0))`);
    same([stage.lua(`return E("child"):GetParent():IsValid()`), stage.wait(0.2).received()], [true, []]);
  });

  it("gives a key before the spawn to an entity that a person has named in the file", () => {
    const files = {
      ...layerFile(
        `{ "map": { "class": "math_counter", "name": "named" }, "keys": { "max": "2" } }`,
        `{ "map": { "class": "math_counter", "hammer_id": 8 }, "keys": { "max": "3" } }`,
      ),
    };
    const counter = (name: string, hammerid: number) =>
      entity("math_counter", name, { hammerid, startvalue: 9, OnGetValue: "A,Is" });
    const stage = play([counter("named", 7), counter("other", 8)], { files }).ticks(1);
    same(stage.fire("named,GetValue", "other,GetValue").received(), ["A.Is(2)", "A.Is(3)"]);
  });

  it("hands the engine no connection for an output that one of ours does not declare", () => {
    const files = layerFile(`{ "class": "ml_logic_relay", "keys": { "targetname": "ours", "OnIgnite": "a,Command" } }`);
    const stage = play([], { files }).ticks(1);
    contains(stage.printed().join("\n"), "does not get OnIgnite");
    edit(stage, `L.fire(E("ours"), "AddOutput", "OnIgnite runner:Command")`);
    contains(stage.ticks(2).printed().join("\n"), "could read OnIgnite as a connection");
  });

  it("places no class whose name its file cannot hold", () => {
    const stage = play([]).ticks(1);
    stage.lua(`scripted_ents.Register({ Type = "point", Base = "base_point" }, "odd-one")`);
    contains(refusal(stage, `place("odd-one", Vector())`), "letters, digits and underscores");
  });

  it("takes tables and entities among the keys that Lua places with", () => {
    const stage = play([]).ticks(1);
    edit(
      stage,
      `local relay = L.place("ml_logic_relay", Vector(), { targetname = "relay", parentname = E("B"),
        OnUser1 = { target = E("A"), input = "One" }, OnUser2 = { "A,Two", { target = "A", input = "Three", times = 0 } } })
      L.disconnect(relay, "OnUser2", { target = "A", input = "Three", times = 0 })
      assert(relay:GetParent() == E("B"))`,
    );
    same(stage.fire("relay,FireUser1", "relay,FireUser2").received(), ["A.One", "A.Two"]);
  });

  it("has what a click places by the time that the click returns", () => {
    const placed = play([]).ticks(1).lua(`local ada = sim.join("Ada", "superadmin")
      sim.tool(ada, "maplogic_logic", "left", E("A"), { class = "ml_math_counter" })
      return #maplogic.layer.list()`);
    same(placed, 1);
  });

  it("tells Lua when it can be edited", () => {
    const source = `hook.Add("MapLogicLayerApplied", "other", function(is_cleanup)
      if #maplogic.layer.list() == 0 then assert(maplogic.layer.place("info_target", Vector(), { targetname = "mine" })) end
      print(is_cleanup)
    end)`;
    const stage = cleanUp(play([], { files: { [ADDON]: source } }).ticks(1));
    same([stage.printed(), count(stage, "mine")], [["false", "true"], 1]);
  });

  it("is there once when the engine has restored it from a save of its own", () => {
    const stage = play([button()]).ticks(1);
    edit(
      stage,
      `L.place("info_target", Vector(), { targetname = "placed" }) L.connect(E("button"), "OnPressed", "A,Go")`,
    );
    stage.lua(
      `hook.Add("AcceptInput", "other", function(ent, input) if ent == E("maplogic_hub") then TAP = input end end)`,
    );
    press(stage);
    const [tap, mark] = stage.lua(`return { TAP, E("placed"):GetTable().MapLogicLayer }`) as string[];
    stage.game.shutDown();
    const restored = [
      button("button", { OnPressed: `maplogic_hub,${tap}` }),
      entity("maplogic_hub", "maplogic_hub"),
      entity("info_target", "placed"),
    ];
    const source = `function game.MapLoadType() return "loadgame" end
      hook.Add("EntityKeyValue", "other", function(ent, _, value)
        if value == "placed" then ent:GetTable().MapLogicLayer = "${mark}" end
      end)`;
    const loaded = play(restored, { files: { ...dataOf(stage), [ADDON]: source } }).ticks(2);
    same([count(loaded, "placed"), press(loaded)], [1, ["A.Go"]]);
  });
});
