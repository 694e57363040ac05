import { contains, oneLine, same } from "../../support/expect";
import { describeOurs, entity, recording } from "../../support/stage";

describeOurs("a mistake", ({ logic, play }) => {
  it("in an input's name gives one warning, with the nearest name", () => {
    const stage = play([logic("logic_relay", "gate")]).fire("gate,Trigerr", "gate,TRIGERR", "gate,Trigerr");
    oneLine(stage.printed(), 'ml_logic_relay "gate"', '"Trigerr"', 'did you mean "Trigger"?');
  });

  it("in a key's name is reported with the entity's name, though that key came first", () => {
    oneLine(play([logic("logic_timer", "zed", { RefireTme: 2 })]).printed(), '"zed"', 'did you mean "RefireTime"?');
  });

  it("in an output's name suggests the output", () => {
    oneLine(play([logic("logic_relay", "r", { OnTriger: "A,Ping" })]).printed(), 'did you mean "OnTrigger"?');
  });

  it("on an unnamed entity says where it is", () => {
    oneLine(
      play([logic("math_counter", "", { origin: "1 2 3", max: "ten" })]).printed(),
      "ml_math_counter at 1 2 3",
      '"ten"',
      "a number",
    );
  });

  it("in a choice lists the choices", () => {
    oneLine(
      play([logic("env_global", "g", { globalstate: "x", initialstate: 5 })]).printed(),
      "initialstate",
      "0, 1, 2",
    );
    oneLine(play([logic("logic_navigation", "n", { navprop: "Ignor" })]).printed(), 'did you mean "Ignore"?');
  });

  it("in a parameter gives one warning, and counts as Source would count it", () => {
    const stage = play([logic("math_counter", "c", recording("OutValue"))]).fire("c,Add,12x", "c,Add,oops");
    oneLine(stage.printed(), '"c"', '"12x"', "Add");
    same(stage.received(), ["A.OutValue(12)", "A.OutValue(12)"]);
  });

  it("in a connection's fields is pointed out", () => {
    oneLine(play([logic("logic_relay", "r", { OnTrigger: "A,Say,one,two,0,-1" })]).printed(), "OnTrigger", "6 fields");
    oneLine(play([logic("logic_relay", "r", { OnTrigger: "A,Say,,soon,-1" })]).printed(), '"soon"', "delay");
  });

  it("cannot flood the console, or forge a line of it", () => {
    const stage = play([logic("logic_relay", "r")]);
    stage.lua(`for number = 1, 500 do E("r"):Input("Bad\\n" .. number) end`);
    const lines = stage.printed();
    same([lines.length, lines.every((line) => line.startsWith("[MapLogic] Warning"))], [32, true]);
  });

  it("is not seen in the keys that editors and the engine add", () => {
    const keys = { hammerid: 7, angles: "0 0 0", $i_mine: 1, _note: "x", comment: "hi", parentname: "A" };
    same(
      play([logic("logic_relay", "r", keys)])
        .fire("r,Alpha,3", "r,ClearParent")
        .printed(),
      [],
    );
  });
});

describeOurs("a zero-delay loop", ({ logic, play }) => {
  const fast = (name: string, ...connections: string[]) =>
    logic("logic_relay", name, { spawnflags: 2, OnTrigger: connections });

  /** Half a million reports would only slow the test down. */
  function quiet(entities) {
    const stage = play(entities);
    stage.game.console.input = (record) => {
      if (record.input === "Ping") stage.host.reports.push({ kind: "input", ...record });
    };
    return stage;
  }

  it("is stopped by name, and costs nobody else their events", () => {
    const stage = quiet([
      fast("start", "ping,Trigger", "A,Ping,,1"),
      fast("ping", "pong,Trigger"),
      fast("pong", "ping,Trigger", "B,Late,,5"),
    ]);
    const lines = stage.fire("start,Trigger").printed();
    oneLine(lines, "loop", '"ping"', '"pong"');
    same(lines[0].includes('"start"'), false);
    same(stage.wait(1).received(), ["A.Ping"]);
  });

  it("is stopped when it passes through the engine's entities, and names those too", () => {
    const stage = quiet([
      fast("ours", "theirs,Trigger"),
      entity("logic_relay", "theirs", { spawnflags: 2, OnTrigger: "ours,Trigger" }),
    ]);
    oneLine(stage.fire("ours,Trigger").printed(), "loop", '"ours"', '"theirs"');
  });

  it("is stopped when it doubles at every step, and its entities work again afterwards", () => {
    const stage = quiet([logic("logic_relay", "r", { OnUser1: ["r,FireUser1", "r,FireUser1"], OnTrigger: "A,Ping" })]);
    oneLine(stage.fire("r,FireUser1").printed(), "loop", '"r"');
    same(stage.fire("r,Trigger").received(), ["A.Ping"]);
  });

  it("gets far fewer events when a timer starts it again, until it has kept quiet", () => {
    const stage = quiet([
      fast("r", "r,Trigger"),
      logic("logic_timer", "t", { RefireTime: 0.01, StartDisabled: 1, OnTimer: "r,Trigger" }),
    ]);
    stage.lua(`count = 0 local accept = E("r").AcceptInput
      E("r").AcceptInput = function(...) count = count + 1 return accept(...) end`);
    const thousands = () => stage.lua("local seen = count count = 0 return math.floor(seen / 1000)");
    stage.fire("r,Trigger");
    same(thousands(), 200);
    stage.fire("t,Enable").ticks(3).fire("t,Disable");
    same((thousands() as number) <= 7, true, "at most a thousand in each of the 7 ticks");
    stage.wait(11).fire("r,Trigger");
    same(thousands(), 200);
  });

  it("is not blamed on an entity that came close to the limit in an earlier tick", () => {
    const stage = quiet([fast("busy", "nobody,Ping"), fast("r", "r,Trigger")]);
    stage.lua(`local busy = maplogic.logic_of(E("busy")) for _ = 1, 190000 do busy:fire("OnTrigger") end`);
    const lines = stage.ticks(2).fire("r,Trigger").printed();
    oneLine(lines, "loop", '"r"');
    same(lines[0].includes('"busy"'), false);
  });

  it("is not seen in a chain of 50,000 steps that ends", () => {
    const counter = logic("math_counter", "c", {
      max: 50000,
      OutValue: "again,Trigger",
      OnHitMax: ["again,Disable", "A,Ping"],
    });
    const stage = quiet([counter, fast("again", "c,Add,1")]).fire("c,Add,1");
    same([stage.printed(), stage.timesOf("A")], [[], [0.015]]);
  });

  it("is not seen in 50,000 events at once", () => {
    const stage = quiet([
      logic("logic_relay", "burst", { OnTrigger: Array.from({ length: 50000 }, () => "c,Add,1") }),
      logic("math_counter", "c", { OnGetValue: "A,Ping" }),
    ]);
    stage.fire("burst,Trigger", "c,GetValue");
    same([stage.printed(), stage.received()], [[], ["A.Ping(50000)"]]);
  });
});

describeOurs("maplogic_trace", ({ logic, play }) => {
  const map = [logic("logic_relay", "r", { spawnflags: 2, OnTrigger: ["nobody,Ping", "A,Say,hi"] })];

  it("prints each event once, and those that find no target", () => {
    const lines = play(map, { convars: { maplogic_trace: "1" } })
      .fire("r,Trigger")
      .printed();
    same(lines.length, 3);
    contains(lines[0], "0.015", 'ml_logic_relay "r" Trigger()');
    contains(lines[1], 'ml_logic_relay "r" -> info_target "A" Say("hi")');
    contains(lines[2], '"nobody" (no such entity) Ping()');
  });

  it("is off to begin with", () => same(play(map).fire("r,Trigger").printed(), []));
});
