import { it } from "busted";
import { go, load, twoMaps } from "../../support/campaign";
import { oneLine, same, sameTimes } from "../../support/expect";
import { gold, got, use } from "../../support/goldsrc";
import { count } from "../../support/layers";
import { describeOurs, entity, type Keys, type Stage } from "../../support/stage";

const since = (time: number, times: number[]) => times.map((each) => each - time);

describeOurs("multi_manager", ({ play }) => {
  it("knows every suffix, and takes no variable for a target", () => {
    const keys = {
      "A#1": "0.1#forward",
      "A#2": "0.2#reverse",
      "A#3": "0.3#toggle",
      B: "0.4#kill",
      "B#1": 0.5,
      C: "0.6#2",
      wait: 1,
      message: 1,
    };
    const stage = play([gold("multi_manager", "mm", { ...keys, spawnflags: 8 }), entity("info_target", "wait")])
      .fire("mm,Use,on")
      .wait(2);
    same(
      [
        stage.inputs().map(({ target, param }) => `${target} ${param}`),
        ["B", "C", "mm"].map((name) => count(stage, name)),
      ],
      [
        ["mm on", "A on", "A off", "A toggle"],
        [0, 0, 0],
      ],
    );
  });

  it("runs side by side when threaded, and stops when it is removed", () => {
    const stage = play([gold("multi_manager", "mm", { A: 1, "A#1": 2, spawnflags: 1 })]);
    stage.at(0.3).fire("mm,Use").at(0.6).fire("mm,Use").at(2.4).fire("mm,Kill").wait(2);
    sameTimes(stage.timesOf("A"), [1.3, 1.6, 2.3]);
  });

  it("starts in the next tick unless it is instant, and cannot start itself unless it is threaded", () => {
    const stage = play([
      gold("multi_manager", "slow", { A: 0, slow: 0.1 }),
      gold("multi_manager", "fast", { B: 0, spawnflags: 1024 }),
    ]).ticks(1);
    stage.lua(`maplogic.use("slow") maplogic.use("fast")`);
    same([got(stage), got(stage.wait(1))], [["B toggle"], ["A toggle"]]);
  });

  it("holds runs that multiply to a limit, and warns of a bad value", () => {
    oneLine(
      play([gold("multi_manager", "mm", { mm: 0.1, "mm#1": 0.1, spawnflags: 1 })])
        .fire("mm,Use")
        .wait(1.5)
        .printed(),
      "no more than 1000 runs",
    );
    oneLine(play([gold("multi_manager", "mm", { A: "soon" })]).printed(), '"soon"');
  });
});

describeOurs("trigger_entity_iterator", ({ play }) => {
  const start = (keys: Keys, ...more: ReturnType<typeof entity>[]) => {
    const own = { classname_filter: "npc_zombie", target: "A", triggerstate: 2, trigger_after_run: "B", ...keys };
    return play([
      gold("trigger_entity_iterator", "each", own),
      ...["z1", "z2", "z3"].map((name) => entity("npc_zombie", name)),
      ...more,
    ]);
  };
  const visits = (stage: Stage) =>
    stage
      .inputs()
      .filter(({ caller }) => caller === "each")
      .map(({ target, activator }) => (target === "B" ? "end" : activator))
      .join(" ");

  it("needs both filters to match, and knows the dead and our classes", () => {
    same(visits(start({ name_filter: "z2" }, entity("info_target", "z2")).fire("each,Use")), "z2 end");
    same(visits(start({ classname_filter: "env_state" }, gold("env_state", "s")).fire("each,Use")), "s end");
    same(visits(start({ classname_filter: "" }).fire("each,Use")), "each z1 z2 z3 A B C P end");
    const stage = start({ status_filter: 2 });
    same(visits(stage.fire("each,Use")), "end");
    stage.lua(`E("z3"):SetHealth(0)`);
    same(visits(stage.fire("each,Use")), "z3 end");
  });

  it("in mode 0 starts over on On, and stops on anything else", () => {
    const cases = { on: "z1 z2 z1 z2 z3 end", toggle: "z1 z2", off: "z1 z2" };
    for (const [type, expected] of Object.entries(cases))
      same(
        visits(start({ delay_between_triggers: 1 }).fire("each,Use").at(1.5).fire(`each,Use,${type}`).wait(5)),
        expected,
      );
  });

  it("in mode 1 runs side by side", () => {
    same(
      visits(start({ delay_between_triggers: 1, run_mode: 1 }).fire("each,Use").at(1.5).fire("each,Use").wait(5)),
      "z1 z2 z1 z3 end z2 z3 end",
    );
  });

  it("in mode 2 repeats after the longer delay, and is removed after its last run", () => {
    const stage = start({ delay_between_triggers: 0.3, delay_between_runs: 0.9, run_mode: 2, maximum_runs: 2 })
      .fire("each,Use")
      .wait(5);
    sameTimes(since(0.015, stage.timesOf("A")), [0, 0.3, 0.6, 1.5, 1.8, 2.1]);
    same(count(stage, "each"), 0);
    same(
      start({ delay_between_runs: 0, run_mode: 2 }).fire("each,TurnOn", "each,TurnOff").wait(1).timesOf("B").length <=
        3,
      true,
    );
  });

  it("goes on, with one warning, when an entity or its target is removed in the middle", () => {
    const skipping = start({ target: "kill" }, gold("trigger_relay", "kill", { killtarget: "z2" })).fire("each,Use");
    same(visits(skipping), "z1 z3 end");
    oneLine(skipping.printed(), "skips an entity");
    const aimless = start({ delay_between_triggers: 1 }).fire("each,Use", "A,Kill").wait(3);
    same(visits(aimless), "z1 end");
    oneLine(aimless.printed(), 'without "A"');
    const culling = start(
      { target: "kill" },
      gold("trigger_relay", "kill", { killtarget: "!activator", spawnflags: 64 }),
    ).fire("each,Use");
    same([count(culling, "z*"), culling.printed()], [0, []]);
  });
});

describeOurs("trigger_random and trigger_timer", ({ play }) => {
  const SLOTS = { target1: "A", target2: "B", target3: "C" };
  const draws = (stage: Stage, times: number) => {
    stage.lua(`for _ = 1, ${times} do maplogic.use("dice") end`);
    return got(stage)
      .map((text) => text.slice(0, 1))
      .join("");
  };
  const share = (text: string, letter: string) => text.split(letter).length - 1;
  const dice = (keys: Keys, className = "trigger_random") =>
    play([gold(className, "dice", { ...SLOTS, ...keys })]).ticks(1);

  it("draw evenly from the slots that count, the empty ones too", () => {
    const all = draws(dice({}), 900);
    for (const letter of ["A", "B", "C"]) same(math.abs(share(all, letter) - 300) < 50, true, letter);
    same(share(draws(dice({ target_count: 2 }), 100), "C"), 0);
    same(math.abs(draws(dice({ target6: "nobody" }), 900).length - 450) < 60, true);
  });

  it("with flag 32 never repeat a slot, though two slots have one target", () => {
    const stage = dice({ spawnflags: 32, target2: "A", OnTarget1: "P,One", OnTarget2: "P,Two", OnTarget3: "P,Three" });
    stage.lua(`for _ = 1, 100 do maplogic.use("dice") end`);
    const slots = got(stage.ticks(1)).filter((text) => text.startsWith("P."));
    same([slots.length, slots.filter((slot, n) => slot === slots[n + 1])], [100, []]);
  });

  it("force the first draw, never repeat with flag 32, and refill when reusable", () => {
    for (const seed of [1, 2, 3])
      same(draws(play([gold("trigger_random", "dice", { ...SLOTS, first_target: 3 })], { seed }).ticks(1), 1), "C");
    for (const spawnflags of [32, 32 + 16 + 4])
      same(string.match(draws(dice({ spawnflags }), 300), "(%a)%1")[0], undefined);
    const reused = draws(dice({ spawnflags: 1, trigger_on_exhaust: "P" }, "trigger_random_unique"), 30);
    same(
      reused
        .split("P")
        .slice(0, 10)
        .map((round) => round.split("").sort().join("")),
      Array.from({ length: 10 }, () => "ABC"),
    );
  });

  it("count a slot that only has a connection", () => {
    const stage = play([
      gold("trigger_random", "dice", { OnTarget1: "A,One", OnTarget2: "B,Two", spawnflags: 16, OnExhausted: "C,Out" }),
    ]);
    same(stage.fire("dice,Trigger", "dice,Trigger", "dice,Trigger").received().sort(), ["A.One", "B.Two", "C.Out"]);
  });

  it("draw after each delay when timed, until a use, the limit, once or the last slot", () => {
    const timed = (keys: Keys) => dice({ min_delay: 0.9, target2: "A", target3: "A", ...keys }, "trigger_random_time");
    sameTimes(timed({ spawnflags: 1 }).at(3).fire("dice,Use,on").wait(3).timesOf("A"), [1, 1.9, 2.8]);
    same(got(timed({ spawnflags: 1, trigger_number: 2, trigger_on_limit: "P" }).wait(9)), [
      "A toggle",
      "A toggle",
      "P toggle",
    ]);
    same(
      [
        got(timed({ spawnflags: 2 }).fire("dice,Use,off").wait(9)).length,
        got(timed({ spawnflags: 17 }).wait(9)).length,
      ],
      [1, 3],
    );
    const times = timed({ spawnflags: 1, max_delay: 2 }).wait(60).timesOf("A");
    const gaps = times.slice(1).map((time, n) => time - times[n]);
    same(
      [math.min(...gaps) > 0.89, math.min(...gaps) < 1.1, math.max(...gaps) > 1.8, math.max(...gaps) < 2.01],
      [true, true, true, true],
    );
  });

  it("keep a schedule when a map is entered again from an earlier save, and only then", () => {
    const crossings = (spawnflags: number) => {
      const keys = { target1: "A", target2: "door", spawnflags };
      const timer = gold("trigger_timer", "timer", { target: "A", max_delay: 1, spawnflags: spawnflags * 2 });
      const stage = twoMaps(play, [], [gold("trigger_random", "dice", keys), timer]);
      stage.lua(`assert(maplogic.campaign.save("s"))`);
      return [1, 2].map(() => {
        go(load(stage, "s").ticks(2), "next").inputs();
        stage.lua(`for _ = 1, 30 do maplogic.use("dice") end`);
        const order = stage
          .inputs()
          .map(({ target }) => target)
          .join();
        const time = stage.game.time();
        return [
          order,
          since(time, stage.fire("timer,TurnOn").wait(5).timesOf("A"))
            .map((each) => string.format("%.3f", each))
            .join(),
        ];
      });
    };
    const [[first, second], [third, fourth]] = [crossings(64), crossings(0)];
    same([second, third[0] === fourth[0], third[1] === fourth[1]], [first, false, false]);
  });

  it("run a timer by its flags", () => {
    const timer = (spawnflags: number) =>
      play([gold("trigger_timer", "timer", { target: "A", min_delay: 0.9, trigger_number: 3, spawnflags })]).ticks(1);
    sameTimes(timer(1).wait(9).timesOf("A"), [1, 1.9, 2.8]);
    sameTimes(timer(32).at(0.3).fire("timer,TurnOn", "timer,TurnOn").wait(9).timesOf("A"), [0.315, 1.215, 2.115]);
    for (const [spawnflags, expected] of [
      [0, 5],
      [256, 3],
    ])
      same(got(timer(spawnflags).fire("timer,Use").wait(2).fire("timer,Use", "timer,Use").wait(9)).length, expected);
    const keeping = timer(64);
    keeping.lua(`maplogic.use("timer", "on", E("C"))`);
    same([keeping.wait(1).inputs()[1].activator, use(timer(0), "timer,off")], ["C", []]);
  });
});
