import { it } from "busted";
import { go, load, twoMaps } from "../../support/campaign";
import { contains, oneLine, same, sameTimes } from "../../support/expect";
import { gold, got, keyOf, use } from "../../support/goldsrc";
import { count } from "../../support/layers";
import { brush, describeOurs, entity, type Stage } from "../../support/stage";

/** It uses P whenever the entity `master` lets it. */
const PROBE = gold("game_counter", "probe", { spawnflags: 4, target: "P", master: "master" });
const reads = (stage: Stage) => use(stage, "probe").includes("P toggle");

describeOurs("GoldSrc's states", ({ play }) => {
  const [ON, OFF] = [gold("env_state", "on", { spawnflags: 1 }), gold("env_state", "off")];

  it("calc_state has six operations, and fires nothing when it is read", () => {
    const pairs = [
      ["off", "off"],
      ["off", "on"],
      ["on", "off"],
      ["on", "on"],
    ];
    const map = [0, 1, 2, 3, 4, 5].flatMap((operation) =>
      pairs.map(([left_operand, right_operand]) =>
        gold("calc_state", `op${operation}`, { operation, left_operand, right_operand, target: "A" }),
      ),
    );
    const stage = play([
      ON,
      OFF,
      PROBE,
      ...map,
      gold("calc_state", "master", { left_operand: "on", right_operand: "B", target: "A" }),
    ]);
    const truths = [0, 1, 2, 3, 4, 5].map((operation) =>
      use(stage, `op${operation}`)
        .map((text) => (text === "A on" ? 1 : 0))
        .join(""),
    );
    same([truths, use(stage, "probe")], [["0001", "0111", "1110", "1000", "0110", "1001"], ["P toggle"]]);
  });

  it("calc_state falls back for a missing operand, or reads Off and warns once", () => {
    const cases: [object, string[]][] = [
      [{ right_operand: "nobody", right_fallback: 1 }, ["A on"]],
      [{ right_operand: "nobody", right_fallback: 2 }, ["A off"]],
      [{ right_operand: "nobody" }, []],
      [{ right_fallback: 1 }, []],
    ];
    for (const [keys, expected] of cases) {
      const stage = play([
        ON,
        PROBE,
        gold("calc_state", "master", { operation: 2, left_operand: "on", target: "A", ...keys }),
      ]);
      same(
        [use(stage, "master"), reads(stage), stage.printed().length],
        [expected, expected[0] === "A on", 1 - expected.length],
      );
    }
  });

  it("a cycle of calc_states reads Off, fires nothing and warns once", () => {
    const calc = (name: string, other: string) =>
      gold("calc_state", name, { operation: 2, left_operand: other, right_operand: "off", target: "A" });
    const stage = play([OFF, PROBE, calc("master", "second"), calc("second", "master")]);
    same([use(stage, "master", "second"), reads(stage)], [[], false]);
    oneLine(stage.printed(), "cycle of states", '"master"', '"second"');
  });

  it("calc_states that share operands are cut off", () => {
    const level = (n: number) =>
      gold("calc_state", `s${n}`, { left_operand: `s${n + 1}`, right_operand: `s${n + 1}`, target: "A" });
    const stage = play([...Array.from({ length: 40 }, (_, n) => level(n)), entity("info_target", "s40")]);
    same(use(stage, "s0"), []);
    oneLine(stage.printed(), "over 1000 states");
  });

  it("env_state reads Off while it turns, and goes by where it is turning to", () => {
    const stage = play([
      PROBE,
      gold("env_state", "master", { turnontime: 1, turnofftime: 2, target: "A", noise2: "B" }),
    ]);
    same(
      [use(stage, "master,on", "master,on"), reads(stage), got(stage.wait(1)), reads(stage)],
      [[], false, ["A on"], true],
    );
    same([use(stage, "master"), reads(stage), got(stage.fire("master,Use").wait(3))], [[], false, ["A on"]]);
    same(got(stage.fire("master,TurnOff").wait(3)), ["A off", "B toggle"]);
  });

  it("env_state obeys its own master, and tells all with flag 2", () => {
    const stage = play([OFF, gold("env_state", "state", { master: "off", target: "A", spawnflags: 2 })]);
    same([use(stage, "state"), use(stage, "off", "state")], [[], ["A on"]]);
    contains(stage.printed().join("\n"), "ignores toggle, because it is locked", "is On");
  });

  it("env_global does what its mode says, and is a master only with flag 4", () => {
    const cases: [number, string[], string][] = [
      [0, ["on"], "0 5"],
      [1, ["off"], "1 5"],
      [2, ["on"], "2 5"],
      [3, ["on", "on"], "1 5"],
      [4, ["on", "toggle", "off"], "1 6"],
      [5, ["off", "off", "toggle"], "1 5"],
    ];
    for (const [triggermode, types, expected] of cases) {
      const keys = { globalstate: "g", triggermode, initialstate: 1, initialvalue: 5, spawnflags: 5 };
      const stage = play([PROBE, gold("env_global", "master", keys)]).fire(
        "master,Use",
        ...types.map((type) => `master,Use,${type}`),
      );
      same(
        [stage.lua(`return game.GetGlobalState("g") .. " " .. game.GetGlobalCounter("g")`), reads(stage)],
        [expected, expected.startsWith("1")],
      );
    }
    const stage = play([PROBE, gold("env_global", "master", { globalstate: "g" })]);
    same(reads(stage), true);
    oneLine(stage.printed(), 'no master "master"');
  });

  it("a multisource is Off at first, ignores strangers, and follows its global", () => {
    const stage = play([
      PROBE,
      gold("multisource", "master", { globalstate: "g", target: "A" }),
      gold("multi_manager", "member", { master: 0 }),
      gold("env_global", "set", { globalstate: "g", triggermode: 1 }),
    ]);
    same(
      [reads(stage), use(stage.wait(0.2), "member"), reads(stage), reads(stage.fire("set,Use,on"))],
      [false, [], false, true],
    );
    same([use(stage, "master"), reads(stage), use(stage, "member", "member")], [[], true, ["A on"]]);
    oneLine(stage.printed(), "no member");
  });

  it("a multisource counts a member that is gone when its delayed use arrives, and a wired one", () => {
    const map = [
      gold("multisource", "all", { target: "A" }),
      brush("trigger_once", "zone", { spawnflags: 1, target: "all", delay: 1 }),
      entity("logic_relay", "wired", { OnTrigger: "all,Toggle" }),
    ];
    const stage = play(map).wait(0.2);
    stage.lua(`sim.join("Ada"):SetPos(Vector(500, 0, 0))`);
    same([got(stage.wait(2)), got(stage.fire("wired,Trigger"))], [[], ["A toggle"]]);
  });
});

describeOurs("GoldSrc's counters", ({ play }) => {
  it("game_counter counts down with Off, fires from either side, and may remove itself", () => {
    const stage = play([
      gold("game_counter", "n", { frags: 3, health: 2, target: "A", killtarget: "B", spawnflags: 1, OutValue: "C,Is" }),
    ]);
    same([use(stage, "n,off"), count(stage, "n"), count(stage, "B")], [["A toggle", "C.Is(2)"], 0, 0]);
  });

  it("trigger_counter fires once, at its count", () => {
    const stage = play([
      gold("trigger_counter", "n", { count: 3, target: "A" }),
      gold("trigger_counter", "two", { target: "B" }),
    ]);
    same(
      [use(stage, "n,off", "n", "two"), use(stage, "n", "two"), count(stage, "n")],
      [[], ["A toggle", "B toggle"], 0],
    );
  });

  it("game_player_counter sends On at each number, also when it is passed, and tells its count", () => {
    const stage = play([
      gold("game_player_counter", "n", { frags: 1, health: 2, target: "A", netname: "B" }),
      gold("game_player_counter", "named", { message: "hero" }),
    ]);
    stage.lua(`sim.join("Ada"):SetName("hero") sim.join("Bo") cy = sim.join("Cy")`);
    same([got(stage.wait(1)), keyOf(stage, "n", "count"), keyOf(stage, "named", "count")], [["A on", "B on"], 3, 1]);
    stage.lua("sim.leave(cy)");
    same(got(stage.wait(1)), ["B on"]);
  });

  it("game_player_counter works after a level change, and does not fire again for a load", () => {
    const stage = twoMaps(
      play,
      [],
      [gold("game_player_counter", "n", { frags: 1, health: 2, target: "A", netname: "A" })],
    );
    stage.lua(`sim.join("Ada") sim.join("Bo")`);
    stage.game.ticksBetweenReloads = 100;
    same([got(go(stage, "next").wait(4)), keyOf(stage, "n", "count")], [["A on", "A on"], 2]);
    stage.lua(`assert(maplogic.campaign.save("s"))`);
    same([got(load(stage, "s").wait(5)), keyOf(stage, "n", "count")], [[], 2]);
  });

  it("trigger_auto fires at 0.1 s, if its global is On", () => {
    const map = [
      gold("trigger_auto", "auto", { target: "A", spawnflags: 1 }),
      gold("trigger_auto", "held", { target: "B", globalstate: "g", spawnflags: 1 }),
    ];
    const stage = play(map).wait(1);
    const inputs = stage.inputs();
    same(
      [
        inputs.map(({ target, param, activator }) => `${target} ${param} ${activator}`),
        count(stage, "auto"),
        count(stage, "held"),
      ],
      [["A off auto"], 0, 1],
    );
    sameTimes([inputs[0].time], [0.1]);
  });
});
