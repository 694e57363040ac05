import { it } from "busted";
import { same, sameTimes } from "../../support/expect";
import { changer, condition, copier, gold, got, keyOf, use } from "../../support/goldsrc";
import { describeOurs, entity } from "../../support/stage";

describeOurs("GoldSrc's worked cases", ({ play }) => {
  const times = (count: number, text: string) => Array.from({ length: count }, () => text);

  it("26: killtarget goes before target", () => {
    const stage = play([gold("trigger_relay", "relay", { target: "A", killtarget: "A" })]);
    same([use(stage, "relay"), stage.lua(`return E("A") == nil`)], [[], true]);
  });

  it("27: a counter resets after it fires", () => {
    const stage = play([gold("game_counter", "count", { health: 3, spawnflags: 2, target: "A" })]);
    same(
      [times(7, "count").map((each) => use(stage, each).length), keyOf(stage, "count", "frags")],
      [[0, 0, 1, 0, 0, 1, 0], 1],
    );
  });

  it("28: a counter fires at its limit, or with flag 4 from there on", () => {
    const counter = (target: string, spawnflags: number) =>
      gold("game_counter", "count", { health: 2, spawnflags, target });
    const stage = play([counter("A", 0), counter("B", 4)]);
    same(
      times(4, "count").map((each) => use(stage, each)),
      [[], ["A toggle", "B toggle"], ["B toggle"], ["B toggle"]],
    );
  });

  it("29: setting a counter to its limit fires it", () => {
    const map = [
      gold("game_counter_set", "set", { frags: 5, target: "count" }),
      gold("game_counter", "count", { health: 5, target: "A" }),
    ];
    same(use(play(map), "set"), ["A toggle"]);
  });

  it("30: a multi_manager goes by its delays, and ignores a use while it runs", () => {
    const stage = play([gold("multi_manager", "mm", { A: "1", B: "0.5#1", "A#1": "2#0" })]);
    const inputs = stage
      .fire("mm,Use")
      .at(0.7)
      .fire("mm,Use")
      .wait(4)
      .inputs()
      .filter(({ target }) => target !== "mm");
    same(
      inputs.map(({ target, param }) => `${target} ${param}`),
      ["B on", "A toggle", "A off"],
    );
    sameTimes(
      inputs.map(({ time }) => time - 0.015),
      [0.5, 1, 2],
    );
  });

  it("31: a multisource fires when all of its members are set", () => {
    const relays = ["r1", "r2"].map((name) => gold("trigger_relay", name, { target: "all" }));
    const stage = play([...relays, gold("multisource", "all", { target: "P" })]).wait(0.15);
    same(
      ["r1", "r2", "r2", "r2"].map((each) => use(stage, each)),
      [[], ["P toggle"], [], ["P toggle"]],
    );
  });

  it("32: a unique trigger_random draws each once", () => {
    const stage = play([
      gold("trigger_random", "dice", {
        spawnflags: 16,
        target1: "A",
        target2: "B",
        target3: "C",
        trigger_on_exhaust: "P",
      }),
    ]);
    const [first, second, [third, exhaust], fourth] = times(4, "dice").map((each) => use(stage, each));
    same(
      [[...first, ...second, third].sort(), exhaust, fourth],
      [["A toggle", "B toggle", "C toggle"], "P toggle", []],
    );
  });

  it("33: a trigger_timer stops at its limit", () => {
    const stage = play([
      gold("trigger_timer", "timer", {
        min_delay: 1,
        max_delay: 0,
        trigger_number: 2,
        target: "A",
        trigger_on_limit: "B",
      }),
    ]);
    const inputs = stage.fire("timer,Use,on").wait(5).inputs().slice(1);
    same(
      inputs.map(({ target }) => target),
      ["A", "A", "B"],
    );
    sameTimes(
      inputs.map(({ time }) => time - 0.015),
      [1, 2, 2],
    );
  });

  it("34: calc_state fires its target, then the one for its result", () => {
    const keys = {
      operation: 4,
      left_operand: "on",
      right_operand: "off",
      target: "A",
      fire_when_true: "B",
      fire_when_false: "C",
    };
    const map = [
      gold("calc_state", "calc", keys),
      gold("env_state", "on", { spawnflags: 1 }),
      gold("env_state", "off"),
    ];
    same(use(play(map), "calc"), ["A on", "B toggle"]);
  });

  it("35: env_state fires only on a change", () => {
    const stage = play([gold("env_state", "state", { target: "A", noise1: "B" })]);
    same(
      ["state,on", "state,on", "state,off"].map((each) => use(stage, each)),
      [["A on", "B toggle"], [], ["A off"]],
    );
  });

  it("36: OR and XOR work on bits", () => {
    const stage = play([
      entity("info_target", "x", { $i_x: 65 }),
      changer("or", "x", "$i_x", 6, 64),
      changer("xor", "x", "$i_x", 13, 64),
    ]);
    same([keyOf(stage.fire("or,Use"), "x", "$i_x"), keyOf(stage.fire("xor,Use"), "x", "$i_x")], [65, 1]);
  });

  it("37: an axis that is left out stays", () => {
    const stage = play([
      entity("info_target", "x", { origin: "1 2 3" }),
      changer("add", "x", "origin", 1, "10 10 10", { spawnflags: 2 }),
    ]);
    same(keyOf(stage.fire("add,Use"), "x", "origin"), "11 2 13");
  });

  it("38: a vector is compared with a number by its length", () => {
    const stage = play([
      entity("info_target", "x", { $v_x: "3 4 -12" }),
      condition("test", "x.$v_x", 0, 5, { spawnflags: 40 }),
    ]);
    same(
      stage
        .fire("test,Use")
        .inputs()
        .slice(1)
        .map(({ target, activator }) => [target, activator]),
      [["A", "test"]],
    );
  });

  it("39: a float is appended with its decimals", () => {
    const keys = { m_iszValueType: 11, m_iFloatConversion: 10 };
    const stage = play([
      entity("info_target", "x", { $f_x: 3.14159, $s_x: "pi=" }),
      copier("copy", "x.$f_x", "x.$s_x", keys),
    ]);
    same([keyOf(stage.fire("copy,Use"), "x", "$s_x"), got(stage)], ["pi=3.14", []]);
  });

  it("40: an iterator passes each living match as the activator", () => {
    const keys = { name_filter: "z", status_filter: 1, triggerstate: 1, target: "A", trigger_after_run: "B" };
    const stage = play([
      gold("trigger_entity_iterator", "each", keys),
      ...[1, 2, 3].map((x) => entity("npc_zombie", "z", { origin: `${x} 0 0` })),
    ]);
    stage.lua(`ents.FindByName("z")[2]:SetHealth(0) seen = {}
      hook.Add("AcceptInput", "t", function(ent, _, by) if ent == E("A") then table.insert(seen, by:GetPos().x) end end)`);
    same(
      [use(stage, "each"), stage.lua("return seen")],
      [
        ["A on", "A on", "B toggle"],
        [1, 3],
      ],
    );
  });
});
