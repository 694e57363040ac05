import { it } from "busted";
import { contains, oneLine, same, sameTimes } from "../../support/expect";
import { prop } from "../../support/filters";
import { button, cleanUp, count, door, edit, LAYER_PATH, press, refusal, restart } from "../../support/layers";
import { brush, describeOurs, entity, type Stage } from "../../support/stage";

describeOurs("a layer's edits", ({ play }) => {
  /** What is true after an edit is true after a cleanup and a restart too. */
  const always = (map: ReturnType<typeof entity>[], source: string, check: (this: void, stage: Stage) => void) => {
    const stage = play(map).ticks(1);
    edit(stage, source);
    check(stage.ticks(2));
    check(cleanUp(cleanUp(stage)));
    check(restart(stage, play, map));
    return stage;
  };

  it("wires a button through a placed counter, once", () => {
    const wiring = `local counter = L.place("ml_math_counter", Vector(), { targetname = "count", max = 2 })
      L.connect(E("button"), "OnPressed", "count,Add,1")
      L.connect(counter, "OnHitMax", "A,Done")`;
    always([button()], wiring, (stage) => {
      same([count(stage, "count"), press(stage), press(stage), stage.printed()], [1, [], ["A.Done"], []]);
    });
  });

  it("passes on an engine output's value, activator, caller, delay and times", () => {
    const map = [entity("math_counter", "sum"), entity("info_target", "by")];
    always(map, `L.connect(E("sum"), "OutValue", "A,Got,,0.3,2")`, (stage) => {
      stage.inputs();
      stage.lua(`for _, n in ipairs({ 1.5, 2, 4 }) do E("sum"):Input("Add", E("by"), E("by"), n) end`);
      const start = stage.game.time();
      const inputs = stage.wait(1).inputs();
      const got = inputs.filter(({ target }) => target === "A");
      same(
        got.map(({ param, caller, activator }) => `${param} ${caller} ${activator}`),
        ["1.5 sum by", "3.5 sum by"],
      );
      sameTimes([got[0].time], [start + 0.3]);
    });
  });

  it("lets the engine's relay cancel what a layer has connected to it", () => {
    const stage = play([entity("logic_relay", "relay")]).ticks(1);
    edit(stage, `L.connect(E("relay"), "OnTrigger", "A,Late,,1")`);
    same(stage.fire("relay,Trigger", "relay,CancelPending").wait(2).received(), []);
  });

  it("delivers from a sender that is gone by then, and to our own targets", () => {
    const stage = play([brush("trigger_once", "zone", { spawnflags: 1 })]).ticks(1);
    edit(
      stage,
      `L.connect(E("zone"), "OnTrigger", "!players,Ping,,1") sim.join("Bo") sim.join("Ada"):SetPos(Vector(500, 0, 0))`,
    );
    same(
      stage
        .wait(2)
        .inputs()
        .filter(({ input }) => input === "Ping").length,
      2,
    );
  });

  it("unwires one compiled connection of an output, and wires it again", () => {
    for (const className of ["logic_relay", "ml_logic_relay"]) {
      const map = [entity(className, "relay", { spawnflags: 2, OnTrigger: ["A,One", "A,Two,,0,-1"] })];
      const source = `L.connect(E("relay"), "OnTrigger", "A,Three") L.disconnect(E("relay"), "ontrigger", "a,two")`;
      always(map, source, (stage) => same(stage.fire("relay,Trigger").received().sort(), ["A.One", "A.Three"]));
      const stage = play(map).ticks(1);
      edit(
        stage,
        `${source} L.reconnect(E("relay"), "OnTrigger", "A,Two") L.disconnect(E("relay"), "OnTrigger", "A,Three")`,
      );
      same([stage.fire("relay,Trigger").received(), edit(stage, "return L.list()")], [["A.Two", "A.One"], []]);
    }
  });

  it("names an unnamed target, and only that one", () => {
    const map = [button(), door(""), door("", { origin: "0 900 0" })];
    const source = `L.connect(E("button"), "OnPressed", { target = ents.FindByClass("func_door")[2], input = "Open" })`;
    always(map, source, (stage) => {
      press(stage);
      const states = `local all = {}
        for _, door in ipairs(ents.FindByClass("func_door")) do all[door:GetPos().y] = door:GetInternalVariable("m_toggle_state") ~= 1 end
        return { all[400], all[900] }`;
      same(stage.lua(states), [false, true]);
    });
  });

  it("gives the map's entity a key that the engine reads only as it spawns", () => {
    for (const keys of [{ hammerid: 7 }, {}]) {
      const map = [button("button", { OnPressed: "A,Pressed", ...keys }), entity("info_target", "last")];
      const stage = play(map).ticks(1);
      edit(stage, `L.set(E("button"), "spawnflags", 1025 + 2048)`);
      same([press(cleanUp(stage)), press(restart(stage, play, map))], [[], []]);
    }
  });

  it("starts one of ours over when a key changes, and takes a key back", () => {
    const map = [entity("ml_math_counter", "sum", { startvalue: 1, OnGetValue: "A,Is" })];
    const stage = always(map, `L.set(E("sum"), "StartValue", 5)`, (each) =>
      same(each.fire("sum,GetValue").received(), ["A.Is(5)"]),
    );
    const next = restart(stage, play, map);
    edit(next, `L.set(E("sum"), "startvalue", nil)`);
    same(next.fire("sum,GetValue").received(), ["A.Is(1)"]);
  });

  it("gives the map's trigger a placed filter", () => {
    const map = [
      brush("trigger_multiple", "zone", { spawnflags: 8, OnStartTouch: "!activator,FireUser1" }),
      prop("good", "0 0 0", { OnUser1: "A,Good" }),
      prop("bad", "0 0 0", { OnUser1: "A,Bad" }),
    ];
    const source = `L.set(E("zone"), "wait", 1) L.place("ml_filter_activator_name", Vector(), { targetname = "f", filtername = "good" })
      L.set(E("zone"), "filtername", "f")`;
    always(map, source, (stage) => {
      stage.lua(`E("good"):SetPos(Vector(500, 0, 0)) E("bad"):SetPos(Vector(500, 0, 0))`);
      same(stage.ticks(3).received(), ["A.Good"]);
    });
  });

  it("removes the map's entity but not its child, and brings it back whole", () => {
    const map = [
      button("button", { OnPressed: "A,Pressed", model: "*1" }),
      entity("info_target", "lamp", { parentname: "button" }),
    ];
    const stage = always(map, `L.remove(E("button"))`, (each) =>
      same([count(each, "button"), count(each, "lamp")], [0, 1]),
    );
    const next = restart(stage, play, map);
    edit(next, "L.revert(L.list()[1].id)");
    same([press(next), next.lua(`return E("lamp"):GetParent() == E("button")`)], [["A.Pressed"], true]);
    edit(next, `L.connect(E("button"), "OnPressed", "A,More")`);
    same(
      [press(next), press(cleanUp(next))],
      [
        ["A.More", "A.Pressed"],
        ["A.More", "A.Pressed"],
      ],
    );
  });

  it("moves, copies and renames, and the layer's connections follow a name", () => {
    const source = `local relay = L.place("ml_logic_relay", Vector(), { targetname = "relay", OnTrigger = { "A,One" } })
      L.connect(E("button"), "OnPressed", "relay,Trigger")
      L.move(relay, Vector(1, 2, 3)) L.rename(relay, "renamed") L.copy(relay, Vector(4, 5, 6))`;
    always([button()], source, (stage) => {
      same([press(stage), stage.fire("logic_relay_3,Trigger").received()], [["A.One"], ["A.One"]]);
      same(stage.lua(`return { E("renamed"):GetPos().z, E("logic_relay_3"):GetPos().z }`), [3, 6]);
    });
  });

  it("places the engine's point entities, under a parent that comes later", () => {
    const source = `L.place("info_target", Vector(), { targetname = "child", parentname = "crate" })
      local crate = L.place("prop_physics", Vector(), { targetname = "crate", model = "models/a.mdl" })
      L.set(E("child"), "parentname", "CRATE") L.set(crate, "skin", 2)`;
    always([], source, (stage) => {
      same(stage.lua(`return { E("child"):GetParent() == E("crate"), E("crate"):GetSkin() }`), [true, 2]);
    });
  });

  it("keeps what play removes, and doubles nothing that a cleanup spares", () => {
    const stage = play([button()]).ticks(1);
    edit(
      stage,
      `L.place("ml_logic_relay", Vector(), { targetname = "relay" }) L.connect(E("button"), "OnPressed", "A,Once")`,
    );
    stage.fire("relay,Kill", "maplogic_*,Kill").wait(2);
    same([count(stage, "relay"), press(stage), count(cleanUp(stage), "relay")], [0, ["A.Once"], 1]);
    stage.lua(`game.CleanUpMap(false, { "ml_logic_relay", "func_button" })`);
    same([count(stage.ticks(2), "relay"), press(stage)], [1, ["A.Once"]]);
  });

  it("undoes each kind of edit, back to an empty layer", () => {
    const stage = play([button("button", { OnPressed: "A,Own" }), door("")]).ticks(1);
    const edits = [
      `L.place("ml_logic_relay", Vector(), { targetname = "relay" })`,
      `L.connect(E("relay"), "OnTrigger", { target = ents.FindByClass("func_door")[1], input = "Open" })`,
      `L.connect(E("button"), "OnPressed", "relay,Trigger")`,
      `L.disconnect(E("button"), "OnPressed")`,
      `L.rename(E("relay"), "other")`,
      `L.remove(E("other"))`,
      `L.remove(E("button"))`,
    ];
    const entities = (source: string) => {
      edit(stage, `${source} L.save()`);
      return string.match(stage.ticks(1).host.files[LAYER_PATH]!, '"entities".*')[0];
    };
    const texts = ['"entities": []\n}\n', ...edits.map((source) => entities(source))];
    for (let left = edits.length - 1; left >= 0; left--) same(entities("L.undo()"), texts[left]);
    same([press(stage), refusal(stage, "undo()")], [["A.Own"], "there is nothing to undo"]);
  });

  it("refuses bad calls with a reason, and changes nothing", () => {
    const stage = play([button(), entity("ml_logic_timer", "timer", { RefireTime: 9 })]).ticks(1);
    const cases = [
      [`place("ml_logic_rely", Vector())`, 'did you mean "ml_logic_relay"'],
      [`place("func_door", Vector())`, "needs a brush"],
      [`place("ml_logic_relay", "0 0 0")`, "must be a vector"],
      [`place("ml_logic_relay", Vector(0 / 0, 0, 0))`, "origin"],
      [`place("ml_logic_relay", Vector(), { StartDisable = 1 })`, 'did you mean "StartDisabled"'],
      [`set(E("timer"), "RefireTime", "soon")`, "takes a number"],
      [`set(E("timer"), "classname", "x")`, "cannot be changed"],
      [`set(E("timer"), "$s_long", string.rep("x", 256))`, "255 bytes"],
      [`set(E("button"), "OnPressed", "A,B,,0,-1")`, "is an output"],
      [`rename(E("timer"), "a*")`, "cannot be called"],
      [`connect(E("timer"), "OnTime", "A,B")`, 'did you mean "OnTimer"'],
      [`connect(E("button"), "targetname", "A,B")`, "no output"],
      [`connect(E("button"), "OnPressed", "A,B,,soon")`, "no number"],
      [`connect(E("button"), "OnPressed", ",B")`, "needs a target"],
      [`disconnect(E("button"), "OnPressed", "A,B")`, "has no connection"],
      [`remove(game.GetWorld())`, "neither"],
      [`remove(NULL)`, "neither"],
      [`remove(99)`, "no entity 99"],
    ];
    for (const [call, reason] of cases) contains(refusal(stage, call), reason);
    same([edit(stage, "return L.list()"), stage.wait(2).host.files[LAYER_PATH]], [[], undefined]);
  });

  it("refuses past its limits", () => {
    const stage = play([button()]).ticks(1);
    edit(stage, `for n = 1, 256 do L.connect(E("button"), "OnPressed", "A,Ping," .. n) end`);
    contains(refusal(stage, `connect(E("button"), "OnPressed", "A,Ping")`), "at most 256 connections");
    edit(stage, `for n = 1, 3999 do L.place("logic_relay", Vector()) end`);
    contains(refusal(stage, `place("logic_relay", Vector())`), "at most 4000 entities");
  });

  it("stops a loop that runs through the engine's entities", () => {
    const stage = play([entity("logic_relay", "relay", { spawnflags: 2 })]).ticks(1);
    edit(stage, `L.connect(E("relay"), "OnTrigger", "relay,Trigger")`);
    contains((edit(stage, "return L.problems()") as { message: string }[])[0].message, "zero-delay loop");
    oneLine(stage.fire("relay,Trigger").printed(), "Stopped a zero-delay loop", 'logic_relay "relay"');
  });
});
