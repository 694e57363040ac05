import { it } from "busted";
import { go, load, twoMaps } from "../../support/campaign";
import { same } from "../../support/expect";
import { button, count, edit, press } from "../../support/layers";
import { describeOurs, entity, type Stage } from "../../support/stage";

const COUNTER = `L.place("ml_math_counter", Vector(900, 0, 0), { targetname = "count", OutValue = "A,Is" })
  L.connect(E("button"), "OnPressed", "count,Add,1")`;

describeOurs("a layer in a campaign", ({ play }) => {
  const save = (stage: Stage) => stage.lua(`assert(maplogic.campaign.save("s"))`);

  it("has its entities back from a save with their state, once", () => {
    const stage = play([button()]).ticks(1);
    edit(
      stage,
      `${COUNTER} L.place("math_counter", Vector(), { targetname = "theirs", startvalue = 4, OutValue = "A,Theirs" })
      L.place("ml_logic_relay", Vector(), { targetname = "killed" }) L.connect(E("button"), "OnPressed", "A,Once,,0,1")`,
    );
    same(press(stage.fire("theirs,Add,1", "killed,Kill")).sort(), ["A.Is(1)", "A.Once", "A.Theirs(5)"]);
    save(stage);
    load(stage, "s").ticks(3);
    same([count(stage, "count"), count(stage, "killed"), stage.printed()], [1, 0, []]);
    same(press(stage.fire("theirs,Add,1")), ["A.Theirs(6)", "A.Is(2)"]);
  });

  it("does to a save what has been edited since", () => {
    const stage = play([
      button(),
      entity("ml_logic_relay", "own", { OnTrigger: "A,Own" }),
      entity("info_target", "junk"),
    ]).ticks(1);
    edit(stage, `${COUNTER} L.place("ml_logic_relay", Vector(), { targetname = "deleted" }) L.remove(E("junk"))`);
    press(stage);
    save(stage);
    edit(
      stage,
      `L.disconnect(E("count"), "OutValue") L.connect(E("count"), "OutValue", "A,Now") L.set(E("count"), "max", 2)
      L.rename(E("count"), "renamed") L.remove(E("deleted")) L.place("ml_logic_relay", Vector(), { targetname = "new", OnTrigger = "A,New" })
      L.disconnect(E("own"), "OnTrigger") L.connect(E("own"), "OnTrigger", "A,Other") L.revert(4)`,
    );
    load(stage, "s").ticks(3);
    same([press(stage), press(stage)], [["A.Now(2)"], ["A.Now(2)"]]);
    same(stage.fire("new,Trigger", "own,Trigger").received(), ["A.New", "A.Other"]);
    same([count(stage, "deleted"), count(stage, "junk"), stage.printed()], [0, 1, []]);
  });

  it("remembers its entities while the players are away, and lets a placed prop cross with its connections", () => {
    const stage = twoMaps(play, [button("button", { origin: "900 0 0" })]);
    edit(
      stage,
      `${COUNTER} L.place("prop_physics", Vector(100, 0, 0), { targetname = "crate", model = "models/a.mdl", OnUser1 = "A,Crate" })`,
    );
    press(stage);
    same([count(go(stage, "next"), "count"), stage.fire("crate,FireUser1").received()], [0, ["A.Crate"]]);
    same(
      [count(go(stage, "stage"), "crate"), press(stage), stage.fire("crate,FireUser1").received()],
      [1, ["A.Is(2)"], ["A.Crate"]],
    );
  });

  it("gives the engine's logic_auto the connection for the kind of load", () => {
    const stage = play([entity("logic_auto", "auto")]).wait(0.5);
    edit(stage, `L.connect(E("auto"), "OnNewGame", "A,New") L.connect(E("auto"), "OnLoadGame", "A,Loaded")`);
    save(stage);
    same(load(stage, "s").wait(1).received(), ["A.Loaded"]);
  });
});
