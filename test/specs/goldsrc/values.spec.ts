import { it } from "busted";
import { go, load, twoMaps, who } from "../../support/campaign";
import { contains, oneLine, same, sameTimes } from "../../support/expect";
import { prop } from "../../support/filters";
import { changer, condition, copier, gold, got, keyOf, use } from "../../support/goldsrc";
import { brush, describeOurs, entity, type Keys } from "../../support/stage";

type Case = [
  key: string,
  old: string | number,
  operation: number,
  source: string | number,
  expected: unknown,
  keys?: Keys,
];

describeOurs("trigger_changevalue and trigger_copyvalue", ({ play }) => {
  const results = (cases: Case[]) => {
    const map = cases.flatMap(([key, old, operation, source, , keys], n) => [
      entity("info_target", `x${n}`, { [key]: old }),
      changer("go", `x${n}`, key, operation, source, keys),
    ]);
    const stage = play(map).fire("go,Use");
    const shown = (value: unknown) =>
      typeof value === "number" && value % 1 !== 0 ? string.format("%g", value) : tostring(value);
    same(
      cases.map(([key], n) => `${n}: ${shown(keyOf(stage, `x${n}`, key))}`),
      cases.map(([, , , , expected], n) => `${n}: ${shown(expected)}`),
    );
    return stage;
  };

  it("do arithmetic by the destination's type", () => {
    const stage = results([
      ["$f_x", 7, 0, 2.5, 2.5],
      ["$f_x", 7, 1, 2.5, 9.5],
      ["$f_x", 7, 2, 2.5, 17.5],
      ["$f_x", 7, 3, 2.5, 4.5],
      ["$f_x", 7, 4, 2, 3.5],
      ["$i_x", 7, 2, 2.9, 14],
      ["$i_x", -7, 4, 2, -3],
      ["$i_x", 63, 12, 13, 11],
      ["$f_x", -7.5, 12, 2, -1.5],
      ["$f_x", 2, 16, 3, 8],
      ["$f_x", 2, 15, 3, 9],
      ["$f_x", 0, 16, 0, 1],
      ["$f_x", -4, 16, 0.5, 2],
      ["$f_x", -2, 16, 3, -8],
      ["$i_x", 12, 5, 10, 8],
      ["$i_x", 12, 7, 10, -9],
      ["$i_x", 12, 8, 10, -15],
      ["$i_x", 12, 14, 10, -7],
      ["$i_x", 1073741824, 6, 16777217, 1090519041],
      ["$f_x", 5, 1, 2, -3, { spawnflags: 32 }],
      ["$f_x", 5, 1, 2, 3, { spawnflags: 64 }],
      ["$i_x", 9, 0, "", 0],
    ]);
    same(stage.printed(), []);
  });

  it("do trigonometry on the source, in degrees or radians", () => {
    results([
      ["$f_x", 9, 17, 30, 0.5],
      ["$f_x", 9, 18, 90, 0],
      ["$f_x", 9, 19, 45, 1],
      ["$f_x", 9, 23, 45, 1],
      ["$i_x", 9, 20, 0.5, 30],
      ["$f_x", 9, 21, 0, 90],
      ["$f_x", 9, 22, 1, 45],
      ["$f_x", 9, 24, -1, 135],
      ["$f_x", 9, 18, 0, 1, { m_trigonometricBehaviour: 1 }],
      ["$f_x", 9, 22, 1, 0.785398, { m_trigonometricBehaviour: 1 }],
    ]);
  });

  it("work on vectors by axis, and on strings by replacing and appending", () => {
    results([
      ["$v_x", "1 2 3", 2, 2, "2 4 6"],
      ["$v_x", "1 2 3", 0, 5, "5 5 5"],
      ["$v_x", "1 2 3", 0, "7 8 9", "1 8 3", { spawnflags: 5 }],
      ["$v_x", "2 2 2", 4, "2 0 1", "1 2 2", { spawnflags: 2 }],
      ["$f_x", 0, 0, "3 4 12", 13],
      ["$f_x", 0, 0, "3 4 12", 5, { spawnflags: 4 }],
      ["$f_x", 0, 0, "3 4 -12", -12, { spawnflags: 3 }],
      ["$v_x", "0 0 0", 9, "0 1 1", "315 90 0"],
      ["$v_x", "9 9 9", 10, "90 0 0", "0 0 -1"],
      ["$s_x", "a", 11, "b", "ab  ", { m_iAppendSpaces: 2 }],
      ["$s_x", "a", 0, "007", "007"],
    ]);
  });

  it("leave the key, stop the chain and warn once when there is no result", () => {
    const cases: Case[] = [
      ["$f_x", 7, 4, 0, 7],
      ["$i_x", 7, 4, 0.5, 7],
      ["$i_x", 7, 12, 0, 7],
      ["$v_x", "1 2 3", 4, "1 0 1", "1 2 3"],
      ["$f_x", 7, 20, 2, 7],
      ["$f_x", 1e30, 2, 1e30, 1.0000000150474662e30],
      ["$s_x", "a", 1, 1, "a"],
      ["$f_x", 7, 11, 1, 7],
      ["$s_x", "a", 11, "b", "a", { m_iAppendSpaces: 5000 }],
    ];
    for (const [key, old, operation, source, expected, keys] of cases) {
      const stage = results([[key, old, operation, source, expected, { ...keys, message: "A" }]]);
      same(use(stage, "go"), []);
      oneLine(stage.printed(), 'ml_trigger_changevalue "go" leaves', key);
    }
  });

  it("warn once of a missing entity or key and of classname, and go on", () => {
    const cases: [ReturnType<typeof entity>, string][] = [
      [changer("go", "nobody", "health", 0, 1, { message: "A" }), 'there is no "nobody"'],
      [changer("go", "B", "nothing", 1, 1, { message: "A" }), "no such key"],
      [changer("go", "go", "nothing", 0, 1, { message: "A" }), "no such key"],
      [changer("go", "B", "$x", 0, 1, { message: "A" }), "starts with $i_"],
      [changer("go", "B", "ClassName", 0, "prop", { message: "A" }), "can only be read"],
      [changer("go", "B", "$f_x", 0, "many", { message: "A" }), "for a number"],
      [copier("go", "nobody.health", "B.$f_x", { message: "A" }), 'there is no "nobody"'],
      [copier("go", "C.nothing", "B.$f_x", { message: "A" }), 'no key "nothing"'],
    ];
    for (const [writer, warning] of cases) {
      const stage = play([writer]);
      same(
        [use(stage, "go", "go"), keyOf(stage, "B", "classname"), keyOf(stage, "B", "$f_x")],
        [["A toggle", "A toggle"], "info_target", 0],
      );
      oneLine(stage.printed(), warning);
    }
  });

  it("convert as m_iFloatConversion says", () => {
    const cases: [string, string, number, unknown][] = [
      ["$f_x", "$s_y", 0, "-2.562500"],
      ["$f_x", "$s_y", 1, "-2.56250"],
      ["$f_x", "$s_y", 4, "-2.5625"],
      ["$f_x", "$s_y", 13, "-2.6"],
      ["$f_x", "$s_y", 16, "-3"],
      ["$f_x", "$s_y", 17, "-2"],
      ["$f_x", "$i_y", 18, -3],
      ["$f_x", "$i_y", 0, -2],
      ["$i_x", "$s_y", 0, "4"],
      ["$v_x", "$s_y", 7, "1.000 2.000 2.000"],
      ["$v_x", "$f_y", 0, 3],
      ["$s_x", "$v_y", 0, "4 5 6"],
    ];
    const map = cases.flatMap(([from, to, m_iFloatConversion], n) => [
      entity("info_target", `y${n}`),
      copier("go", `x.${from}`, `y${n}.${to}`, { m_iFloatConversion }),
    ]);
    const stage = play([
      ...map,
      entity("info_target", "x", { $f_x: -2.5625, $i_x: 4, $v_x: "1 2 2", $s_x: "4 5 6" }),
    ]).fire("go,Use");
    same(
      cases.map(([, to], n) => keyOf(stage, `y${n}`, to)),
      cases.map(([, , , expected]) => expected),
    );
  });

  it("write to all of a name from the same source, or for a copy to the first", () => {
    const map = [
      entity("info_target", "x", { $i_n: 1 }),
      entity("info_target", "x", { $i_n: 10 }),
      entity("info_target", "two", { $i_n: 2 }),
    ];
    const stage = play([
      ...map,
      changer("add", "x", "$i_n", 1, 2),
      ...[0, 128].map((spawnflags) =>
        copier(`copy${spawnflags}`, "two.$i_n", "x.$i_n", { m_iszValueType: 2, spawnflags }),
      ),
    ]);
    const both = (input: string) =>
      stage
        .fire(input)
        .lua(
          `local all = ents.FindByName("x") return maplogic.get(all[1], "$i_n") .. " " .. maplogic.get(all[2], "$i_n")`,
        );
    same([both("add,Use"), both("copy0,Use"), both("copy128,Use")], ["3 12", "6 12", "12 24"]);
  });

  it("keep copying while a constant one is on", () => {
    const stage = play([
      copier("copy", "!activator.targetname", "B.$s_x", { spawnflags: 8, dmg: 1, message: "A" }),
      copier("auto", "B.$i_x", "B.$i_y", { spawnflags: 24, message: "C" }),
    ]);
    same(got(stage.ticks(4)).length >= 3, true);
    stage.fire("auto,TurnOff").inputs();
    const time = stage.game.time();
    stage.lua(
      `maplogic.use("copy", "on", E("P")) sim.wait(0.5) maplogic.use("copy", "on") sim.wait(2) maplogic.use("copy") sim.wait(2)`,
    );
    sameTimes(
      stage.timesOf("A").map((each) => each - time),
      [0, 1, 2],
    );
    same(keyOf(stage, "B", "$s_x"), "P");
  });
});

describeOurs("trigger_condition", ({ play }) => {
  it("compares by the monitored key's type", () => {
    const cases: [string, number, string | number, boolean, number?][] = [
      ["$i_x", 0, 5.9, true],
      ["$f_x", 0, 0.1, true],
      ["$f_x", 1, 0.1, false],
      ["$i_x", 2, 6, true],
      ["$i_x", 3, 5, false],
      ["$i_x", 4, 5, true],
      ["$i_x", 5, 6, false],
      ["$i_x", 6, 4, true],
      ["$i_x", 6, 2, false],
      ["$i_unset", 0, "", true],
      ["$i_x", 0, "3 4 0", true],
      ["$s_x", 0, "Duck", true],
      ["$s_x", 0, "duck", false],
      ["$s_x", 1, "goose", true],
      ["$s_unset", 0, "", false],
      ["$v_x", 0, "3 4.01 -12", true],
      ["$v_x", 0, "4 3 -12", false],
      ["$v_x", 0, "3 9 -12", true, 4],
      ["$v_x", 3, "0 0 12", true],
      ["$v_x", 0, 13, true],
      ["$v_x", 2, 0, true, 6],
    ];
    const map = cases.map(([key, comparison, value, , skips = 0], n) =>
      condition(`c${n}`, `x.${key}`, comparison, value, { spawnflags: 32 + skips }),
    );
    const stage = play([...map, entity("info_target", "x", { $i_x: 5, $f_x: 0.1, $s_x: "Duck", $v_x: "3 4 -12" })]);
    same(
      cases.map((_, n) => `${n} ${use(stage, `c${n}`)[0]}`),
      cases.map(([, , , expected], n) => `${n} ${expected ? "A" : "B"} toggle`),
    );
  });

  it("compares with another entity's key, and a string with a vector as text", () => {
    const keys = { spawnflags: 32, m_iszSourceName: "x", m_iszSourceKey: "$v_x" };
    const stage = play([
      entity("info_target", "x", { $s_a: "0 0 0", $s_b: "0.000000 0.000000 0.000000" }),
      condition("a1", "x.$s_a", 0, "0 0 0", keys),
      condition("b1", "x.$s_b", 0, 9, keys),
    ]);
    same(use(stage, "a1", "b1"), ["B toggle", "A toggle"]);
  });

  it("leaves out a colour's alpha with flag 16", () => {
    const files = {
      "lua/autorun/c.lua": `maplogic.define_entity({ class = "lamp", keys = { tint = { type = "color" } } })`,
    };
    const map = [
      entity("ml_lamp", "lamp", { tint: "1 2 3 4" }),
      ...[32, 48].map((spawnflags) => condition(`c${spawnflags}`, "lamp.tint", 0, "1 2 3 9", { spawnflags })),
    ];
    same(use(play(map, { files }), "c32", "c48"), ["B toggle", "A toggle"]);
  });

  it("repeats results as its behaviour says, and may drop the first", () => {
    const cases: [Keys, string][] = [
      [{}, "BAB"],
      [{ m_iCheckBehaviour: 1 }, "BAAB"],
      [{ m_iCheckBehaviour: 2 }, "BBABB"],
      [{ m_iCheckBehaviour: 3 }, "BBAABB"],
      [{ spawnflags: 128 }, "AB"],
      [{ spawnflags: 1 }, ""],
    ];
    for (const [keys, expected] of cases) {
      const stage = play([condition("watch", "C.$i_x", 0, 1, { m_fCheckInterval: 1, ...keys })]);
      stage.lua(
        `sim.wait(1.5) maplogic.set(E("C"), "$i_x", 1) sim.wait(2) maplogic.set(E("C"), "$i_x", 0) sim.wait(2)`,
      );
      same(
        got(stage)
          .map((text) => text.slice(0, 1))
          .join(""),
        expected,
      );
    }
  });

  it("starts and stops by use-type, and keeps the activator that started it", () => {
    const stage = play([condition("watch", "!activator.targetname", 0, "C", { spawnflags: 65 })]).ticks(1);
    stage.lua(
      `maplogic.use("watch", "on", E("C")) maplogic.use("watch", "on") sim.wait(1) maplogic.use("watch") E("C"):SetName("D") sim.wait(1)`,
    );
    same(
      stage
        .inputs()
        .filter(({ target }) => target !== "watch")
        .map(({ target, activator }) => `${target} ${activator}`),
      ["A C"],
    );
  });

  it("fires nothing while its entity is missing, warns once, and follows the name", () => {
    const stage = play([condition("watch", "x.health", 0, 0), entity("info_target", "y")]).wait(1);
    oneLine(stage.printed(), 'there is no "x"');
    same([got(stage), got(stage.fire("y,AddOutput,targetname x").wait(0.2))], [[], ["A toggle"]]);
    stage.lua(`E("x"):SetName("y") E("C"):SetHealth(1) E("C"):SetName("x")`);
    same(got(stage.wait(0.2)), ["B toggle"]);
  });

  it("is false, with one warning, for a comparison that a string does not have", () => {
    const stage = play([condition("watch", "C.$s_x", 2, "z", { m_iCheckBehaviour: 0 })]).wait(1);
    same(got(stage), ["B toggle"]);
    oneLine(stage.printed(), "no meaning for a string");
  });
});

describeOurs("maplogic.get and maplogic.set", ({ play }) => {
  it("read back each variable that can be written", () => {
    const stage = play([prop("crate"), gold("trigger_relay", "logic")]);
    stage.lua(`sim.join("Ada"):SetName("ada")`);
    const common = {
      origin: "1 2 3",
      velocity: "4 5 6",
      avelocity: "7 8 9",
      rendercolor: "1 2 3",
      renderamt: 9,
      rendermode: 2,
      renderfx: 3,
      gravity: 0.5,
      friction: 0.25,
      health: 7,
      max_health: 8,
      frags: 3,
      armorvalue: 4,
      team: 2,
      target: "t",
      message: "m",
      noise2: "n",
      speed: 1.5,
      dmg: 2.5,
      scale: 2,
      framerate: 0.5,
      skin: 1,
      body: 27,
      sequence: 3,
      flags: 64 + 512,
      effects: 8,
      movetype: 5,
      v_angle: "1 2 0",
      punchangle: "3 2 1",
      spawnflags: 65,
    };
    for (const name of ["crate", "logic", "ada"]) {
      for (const [key, value] of Object.entries(common))
        stage.lua(`assert(maplogic.set(E("${name}"), "${key}", "${value}"))`);
      same(
        Object.fromEntries(Object.keys(common).map((key) => [key, keyOf(stage, name, key.toUpperCase())])),
        common,
        name,
      );
    }
  });

  it("translate GoldSrc's numbers, and keep a fraction only on logic", () => {
    const stage = play([prop("crate"), gold("trigger_relay", "logic")]);
    const source = `local ada, crate = sim.join("Ada"), E("crate")
      for key, value in pairs({ flags = 512 + 8, effects = 128, movetype = 5, solid = 0, health = 2.5 }) do maplogic.set(crate, key, value) end
      maplogic.set(E("logic"), "health", 2.5) maplogic.set(ada, "velocity", Vector(1, 0, 0)) maplogic.set(ada, "velocity", Vector(1, 0, 0))
      sim.hold(ada, IN_USE + IN_SCORE, 0.02)
      local alive = { maplogic.get(ada, "movetype"), maplogic.get(ada, "solid"), maplogic.get(ada, "button"), maplogic.get(ada, "deadflag"), ada:GetVelocity().x }
      ada:Kill()
      return { { crate:GetFlags(), crate:GetNoDraw(), crate:GetMoveType(), crate:IsSolid(), crate:Health(), maplogic.get(E("logic"), "health") },
        alive, { maplogic.get(ada, "deadflag"), maplogic.get(ada, "netname") } }`;
    same(stage.lua(source), [
      [1, true, 4, false, 2, 2.5],
      [3, 3, 32 + 32768, 0, 1],
      [2, "Ada"],
    ]);
  });

  it("give our own keys in their types, and refuse with a reason", () => {
    const stage = play([entity("ml_logic_timer", "timer", { RefireTime: 2, $i_n: "7" })]);
    same(
      stage.lua(`local timer = E("timer") assert(maplogic.set(timer, "startdisabled", true)) assert(maplogic.set(timer, "$i_n", 8.9))
      return { maplogic.get(timer, "StartDisabled"), maplogic.get(timer, "refiretime"), maplogic.get(timer, "$I_N"), maplogic.logic_of(timer).keys["$i_n"] }`),
      [true, 2, 8, "8"],
    );
    const refusals = [
      [`"classname", "x"`, "only be read"],
      [`"OnTimer", "A,B"`, "an output"],
      [`"model", "missing"`, "no such model"],
      [`"movetype", 99`, "no movetype"],
      [`"$f_x", 0 / 0`, "no key holds"],
      [`"$f_x", {}`, "no key holds"],
    ];
    for (const [args, reason] of refusals)
      contains(stage.lua(`return select(2, maplogic.set(E("timer"), ${args}))`), reason);
    contains(stage.lua(`return select(2, maplogic.get(NULL, "health"))`), "gone");
  });

  it("keep written variables over a load and a return, on brushes and points too", () => {
    const stage = twoMaps(play, [
      brush("func_brush", "wall", { origin: "900 0 0" }),
      entity("info_target", "spot", { origin: "900 0 0" }),
    ]);
    const written = {
      renderamt: 100,
      rendermode: 2,
      rendercolor: "1 2 3",
      solid: 0,
      health: 33,
      spawnflags: 8,
      origin: "930 0 0",
      angles: "0 30 0",
    };
    stage.lua(`sim.join("Ada"):SetPos(Vector(100, 0, 0))`);
    for (const name of ["wall", "spot"])
      for (const [key, value] of Object.entries(written))
        stage.lua(`assert(maplogic.set(E("${name}"), "${key}", "${value}"))`);
    stage.lua(`E("wall"):SetHealth(20) E("spot"):SetHealth(20) assert(maplogic.campaign.save("s"))`);
    for (const each of [() => load(stage, "s"), () => go(go(stage, "next"), "stage")]) {
      each().ticks(12);
      for (const name of ["wall", "spot"])
        same(Object.fromEntries(Object.keys(written).map((key) => [key, keyOf(stage, name, key)])), {
          ...written,
          health: 20,
        });
    }
  });

  it("leave what crosses where the campaign puts it, with its written variables", () => {
    const arrive = (source: string) => {
      const stage = twoMaps(play, [prop("crate", "100 0 0")]);
      stage.lua(`sim.join("Ada"):SetPos(Vector(100, 0, 0)) ${source}`);
      return [keyOf(go(stage, "next"), "crate", "origin"), keyOf(stage, "crate", "renderfx")];
    };
    same(arrive(`maplogic.set(E("crate"), "origin", "100 0 0") maplogic.set(E("crate"), "renderfx", 3)`), [
      arrive("")[0],
      3,
    ]);
  });

  it("read a mover's real speed, and an unset use_type as Toggle", () => {
    const stage = play([brush("func_door", "door"), changer("faster", "door", "speed", 2, 2)]);
    same([keyOf(stage, "door", "speed"), keyOf(stage, "door", "use_type")], [100, 3]);
    same(keyOf(stage.fire("door,SetSpeed,30", "faster,Use"), "door", "speed"), 60);
  });

  it("refuse a movetype that the engine cannot run, and keep physics when its own is written back", () => {
    const source = `local ada, crate = sim.join("Ada"), E("crate")
      return { (maplogic.set(crate, "movetype", 3)), (maplogic.set(ada, "movetype", 4)),
        (maplogic.set(crate, "movetype", (maplogic.get(crate, "movetype")))), crate:GetMoveType() == MOVETYPE_VPHYSICS }`;
    same(play([prop("crate")]).lua(source), [false, false, true, true]);
  });

  it("carry custom keys over a level change on players and on what crosses, and keep the rest for a return", () => {
    const stage = twoMaps(play, [prop("crate", "100 0 0", { $s_own: "map" }), entity("game_text", "sign")]);
    stage.lua(`local ada, bo = sim.join("Ada"), sim.join("Bo") ada:SetPos(Vector(100, 0, 0))
      maplogic.set(ada, "$i_keys", 3) maplogic.set(bo, "$v_at", Vector(1, 2, 3)) bo:Kill()
      maplogic.set(E("crate"), "$f_x", 0.1) maplogic.set(E("sign"), "message", "Hello, you")`);
    const carried = `return { maplogic.get(${who("Ada")}, "$i_keys"), maplogic.get(${who("Bo")}, "$v_at").z, maplogic.get(${who("Bo")}, "$i_keys"),
      string.format("%g", maplogic.get(E("crate"), "$f_x")), maplogic.get(E("crate"), "$s_own") }`;
    same(go(stage, "next").lua(carried), [3, 3, 0, "0.1", "map"]);
    go(stage, "stage").lua(`assert(maplogic.campaign.save("s"))`);
    same(
      [load(stage, "s").ticks(12).lua(carried), stage.lua(`return E("sign"):GetKeyValues().message`)],
      [[3, 3, 0, "0.1", "map"], "Hello, you"],
    );
  });
});
