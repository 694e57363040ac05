import { it } from "busted";
import { go, load, mapName, twoMaps, who } from "../../support/campaign";
import { contains, same, sameTimes } from "../../support/expect";
import { brush, describeOurs, entity, type Keys, recording, type Stage } from "../../support/stage";

const EDGES = ["OnStartTouch", "OnStartTouchAll", "OnEndTouch", "OnEndTouchAll"];
const [INSIDE, OUTSIDE] = ["500, 0, 0", "900, 0, 0"];
const ENTERED = ["A.OnStartTouch", "A.OnStartTouchAll"];
const LEFT = ["A.OnEndTouch", "A.OnEndTouchAll"];

const box = (keys: Keys, className = "ml_volume") => brush(className, "v", keys);
const crate = (name: string, origin: string) =>
  entity("prop_physics", name, { origin, model: "models/props_junk/wood_crate001a.mdl" });

function join(stage: Stage, ...names: string[]) {
  for (const name of names) stage.lua(`sim.join("${name}")`);
  return stage.ticks(2);
}

function move(stage: Stage, lua: string, place: string) {
  stage.lua(`local moved = ${lua} moved:SetPos(Vector(${place}))`);
  return stage.ticks(3);
}

const walk = (stage: Stage, name: string, place: string) => move(stage, who(name), place);

function reload(stage: Stage) {
  stage.lua(`assert(maplogic.campaign.save("s"))`);
  return load(stage, "s").ticks(20);
}

for (const className of ["ml_volume", "trigger_multiple"]) {
  describeOurs(`${className} as a trigger`, ({ play }) => {
    const start = (keys: Keys, ...others: ReturnType<typeof entity>[]) =>
      join(play([box({ spawnflags: 1, ...keys }, className), ...others]), "Ann", "Bob");

    it("tells of each who enters and leaves, and of the first and the last", () => {
      const stage = start(recording(...EDGES));
      same(walk(stage, "Ann", INSIDE).received(), ENTERED);
      same(walk(stage, "Bob", INSIDE).received(), ["A.OnStartTouch"]);
      same(walk(stage, "Ann", OUTSIDE).received(), ["A.OnEndTouch"]);
      same(walk(stage, "Bob", OUTSIDE).received(), LEFT);
    });

    for (const [wait, gap] of [
      [0.5, 0.495],
      [0, 0.195],
    ]) {
      it(`repeats OnTrigger with a wait of ${wait}`, () => {
        const times = walk(start({ wait, OnTrigger: "A,Ping" }), "Ann", INSIDE)
          .wait(gap * 3.5)
          .timesOf("A");
        sameTimes(
          times,
          [0, 1, 2, 3].map((count) => times[0] + count * gap),
        );
      });
    }

    it("lets its wait run on while it is disabled", () => {
      const stage = walk(start({ wait: 2, OnTrigger: "A,Ping" }), "Ann", INSIDE);
      const times = stage.fire("v,Disable").wait(1).fire("v,Enable").wait(1.5).timesOf("A");
      sameTimes(times, [times[0], times[0] + 2]);
    });

    it("senses only while enabled, and ends touches when disabled", () => {
      const stage = walk(start({ StartDisabled: 1, ...recording(...EDGES) }), "Ann", INSIDE);
      same(stage.received(), []);
      same(stage.fire("v,Enable").ticks(2).received(), ENTERED);
      same(stage.fire("v,Disable").ticks(2).received(), LEFT);
      same(stage.fire("v,Toggle").ticks(2).received(), ENTERED);
    });

    it("answers TouchTest unless it is disabled", () => {
      const stage = start(recording("OnTouching", "OnNotTouching"));
      same(stage.fire("v,TouchTest").received(), ["A.OnNotTouching"]);
      same(walk(stage, "Ann", INSIDE).fire("v,TouchTest").received(), ["A.OnTouching"]);
      same(stage.fire("v,Disable", "v,TouchTest").received(), []);
    });

    it("senses the kinds that its flags name", () => {
      const expected = { 1: ["ann"], 2: ["npc"], 8: ["crate"], 64: ["ann", "npc", "crate"] };
      for (const [spawnflags, names] of pairs(expected)) {
        const others = [crate("crate", "900 0 0"), entity("npc_citizen", "npc", { origin: "900 0 0" })];
        const stage = start({ spawnflags, OnStartTouch: "A,Ping" }, ...others, entity("info_target", "spot"));
        stage.lua(`${who("Ann")}:SetName("ann")`);
        for (const name of ["ann", "npc", "crate", "spot"]) move(stage, `E("${name}")`, INSIDE);
        same(
          stage.inputs().map(({ activator }) => activator),
          names,
        );
      }
    });

    it("filters touchers, and not its own inputs", () => {
      const keys = { spawnflags: 8, filtername: "f", StartDisabled: 1, OnStartTouch: "A,Ping" };
      const filter = entity("ml_filter_targetname", "f", { filtername: "good" });
      const stage = start(keys, filter, crate("good", "500 0 0"), crate("bad", "500 0 0"));
      const pings = stage.fire("v,Enable").ticks(2).inputs();
      same(
        pings.filter(({ target }) => target === "A").map(({ activator }) => activator),
        ["good"],
      );
    });
  });
}

describeOurs("ml_volume", ({ play }) => {
  it("senses players when no flag is set, and only living ones", () => {
    const stage = join(play([box(recording(...EDGES))]), "Ann");
    same(walk(stage, "Ann", INSIDE).received(), ENTERED);
    stage.lua(`${who("Ann")}:Kill()`);
    same(stage.ticks(3).received(), LEFT);
  });

  it("ends the touch of what is removed", () => {
    const stage = play([box({ spawnflags: 8, ...recording(...EDGES) }), crate("crate", "500 0 0")]);
    same(stage.ticks(3).fire("crate,Kill").ticks(2).received(), [...ENTERED, ...LEFT]);
  });

  it("triggers once with a negative wait, and stays", () => {
    const stage = join(play([box({ wait: -1, ...recording("OnTrigger", "OnEndTouch") })]), "Ann");
    for (const place of [INSIDE, OUTSIDE, INSIDE]) walk(stage, "Ann", place).wait(1);
    same(stage.received(), ["A.OnTrigger", "A.OnEndTouch"]);
  });

  it("still filters the inputs that every class has", () => {
    const filter = entity("ml_filter_targetname", "f", { filtername: "good" });
    const stage = play([box({ filtername: "f", OnUser1: "A,Ping" }), filter]);
    same(stage.fire("v,FireUser1", "v,Kill").received(), []);
    same(stage.lua(`return IsValid(E("v"))`), true);
  });

  it("searches only while it is enabled and heard", () => {
    const stage = join(play([box(recording("OnTouching"))]), "Ann");
    stage.lua(`local find = ents.FindInBox ents.FindInBox = function(...) count = count + 1 return find(...) end`);
    const searches = () => {
      stage.lua("count = 0");
      return stage.ticks(10).lua("return count");
    };
    same(searches(), 0);
    stage.fire("v,AddOutput,OnStartTouch A:Ping::0:1");
    same(searches(), 10);
    stage.fire("v,Disable");
    same(searches(), 0);
    same(walk(stage.fire("v,Enable"), "Ann", INSIDE).received(), ["A.Ping"]);
    same(searches(), 0);
  });

  it("fires no touch for those who are inside at a load, or at a load of that", () => {
    const stage = join(play([box({ spawnflags: 9, ...recording(...EDGES) }), crate("crate", "500 0 0")]), "Ann");
    walk(stage, "Ann", INSIDE).received();
    same(reload(reload(stage)).received(), []);
    same(move(stage, `E("crate")`, OUTSIDE).received(), ["A.OnEndTouch"]);
    same(walk(stage, "Ann", OUTSIDE).received(), LEFT);
  });

  it("gives up on a player who does not come back after a load", () => {
    const stage = walk(join(play([box(recording(...EDGES))]), "Ann", "Bob"), "Ann", INSIDE);
    stage.lua(`assert(maplogic.campaign.save("s")) sim.leave(${who("Ann")})`);
    load(stage.ticks(3), "s").received();
    same(stage.wait(110).received(), []);
    same(stage.wait(15).received(), LEFT);
  });

  for (const output of ["OnTrigger", "OnStartTouchAll"]) {
    const way = (map: string, origin: string) =>
      entity("ml_volume", "way", { origin, [output]: `door,TransitionLevel,${map}` });

    it(`does not send back by ${output} those who arrive in it, until they enter again`, () => {
      const stage = join(twoMaps(play, [way("next", "200 0 0")], [way("stage", "50 20 0")]), "Ann");
      same(mapName(walk(stage, "Ann", "200, 0, 0").wait(3)), "next");
      same(mapName(reload(stage).wait(3)), "next");
      same(mapName(walk(walk(stage, "Ann", "-100, 20, 0"), "Ann", "50, 20, 0").wait(3)), "stage");
      same(mapName(walk(walk(stage, "Ann", "50, 0, 0"), "Ann", "200, 0, 0").wait(3)), "next");
    });

    it(`lets another go back by ${output} while one is idle in it`, () => {
      const stage = join(twoMaps(play, [], [way("stage", "50 20 0")]), "Ann", "Bob");
      go(walk(walk(stage, "Ann", "200, 0, 0"), "Bob", "50, 0, 0"), "next").wait(1);
      same(mapName(stage), "next");
      same(mapName(walk(stage, "Bob", "50, 20, 0").wait(1)), "stage");
    });
  }

  it("has a gate of its own, which no key but filtername can be", () => {
    const definition = `{ class = "x", keys = { other = { type = "filter", gates_inputs = true } } }`;
    contains(play().lua(`return select(2, pcall(maplogic.define_entity, ${definition}))`), "other cannot gate inputs");
  });
});
