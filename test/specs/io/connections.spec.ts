import { oneLine, same, sameTimes } from "../../support/expect";
import { brush, describeBoth, describeOurs, entity, recording } from "../../support/stage";

const ESC = string.char(27);

describeBoth("a connection", ({ logic, play }) => {
  const sender = (...connections: string[]) => logic("logic_relay", "r", { spawnflags: 2, OnTrigger: connections });

  it("keeps commas in its parameter when ESC separates the fields", () => {
    same(
      play([sender(["A", "Say", "one, two", "0", "-1"].join(ESC))])
        .fire("r,Trigger")
        .received(),
      ["A.Say(one, two)"],
    );
  });

  it("sends Use when its input is empty, and nothing when its target is", () => {
    const stage = play([sender("A,,,,", ",,,0,-1")]).fire("r,Trigger");
    same(
      stage.inputs().map(({ input }) => input),
      ["Trigger", "Use"],
    );
    same(stage.printed(), []);
  });

  it("is spent even when its target is missing", () => {
    const stage = play([sender("late,Ping,,0,1")]).fire("r,Trigger", "A,AddOutput,targetname late", "r,Trigger");
    same(stage.timesOf("late"), []);
  });

  it("leaves the others of its output in their order when it is spent, wherever it stands", () => {
    const lives = [1, 2, -1];
    const mixes = lives.flatMap((first) => lives.flatMap((second) => lives.map((third) => [first, second, third])));
    const relays = mixes.map((mix, number) =>
      logic("logic_relay", `r${number}`, {
        spawnflags: 2,
        OnTrigger: mix.map((times, position) => `A,Ping${position},,0,${times}`),
      }),
    );
    const stage = play(relays);
    mixes.forEach((mix, number) => {
      for (const firing of [1, 2, 3]) {
        const left = [2, 1, 0].filter((position) => mix[position] < 0 || mix[position] >= firing);
        same(
          stage.fire(`r${number},Trigger`).received(),
          left.map((position) => `A.Ping${position}`),
          `firing ${firing} with times ${mix.join(", ")}`,
        );
      }
    });
  });

  it("can be added to an output whose last one is spent", () => {
    const stage = play([sender("A,Old,,0,1")]).fire("r,Trigger", "r,AddOutput,OnTrigger A:New", "r,Trigger");
    same(stage.received(), ["A.Old", "A.New"]);
  });

  it("looks its target up on delivery", () => {
    const stage = play([sender("late,Ping,,1")])
      .fire("r,Trigger", "A,AddOutput,targetname late")
      .wait(1);
    sameTimes(stage.timesOf("late"), [1.015]);
  });

  it("is ordered by time within a tick, and first in, first out on a tie", () => {
    const stage = play([sender("A,Fourth,,0.012", "A,Third,,0.002", "A,Second,,0.002", "A,First,,0.001")]);
    same(stage.fire("r,Trigger").received(), ["A.First", "A.Second", "A.Third", "A.Fourth"]);
  });

  it("goes ahead of the others with a negative delay", () => {
    same(
      play([sender("A,First,,-1", "A,Second")])
        .fire("r,Trigger")
        .received(),
      ["A.First", "A.Second"],
    );
  });

  it("keeps its turn among those with a negative delay when another entity cancels its own", () => {
    const stage = play([
      sender("late,Trigger,,-1", "other,CancelPending,,-1", "early,Trigger,,-1"),
      logic("logic_relay", "early", { OnTrigger: "A,First,,-1" }),
      logic("logic_relay", "late", { OnTrigger: "A,Second,,-1" }),
      logic("logic_relay", "other"),
    ]);
    same(stage.fire("r,Trigger").received(), ["A.First", "A.Second"]);
  });

  it("comes before what a timer fires in the same tick", () => {
    const stage = play([sender("A,First,,0.3"), logic("logic_timer", "t", { RefireTime: 0.315, OnTimer: "A,Second" })]);
    same(stage.fire("r,Trigger").wait(0.4).received(), ["A.First", "A.Second"]);
  });

  it("is not a tick late when its delay is a whole number of ticks", () => {
    same(
      play([sender("P,Ping,,3", "P,Ping,,30")])
        .fire("r,Trigger")
        .wait(31)
        .timesOf("P"),
      [3.015, 30.015],
    );
  });

  it("goes ahead of the map's own when AddOutput makes it", () => {
    same(
      play([sender("A,Ping")])
        .fire("r,AddOutput,OnTrigger B:Ping", "r,Trigger")
        .received(),
      ["B.Ping", "A.Ping"],
    );
  });

  it("ignores letter case in keys, outputs, names and inputs, and a #2 after a key", () => {
    const counter = logic("math_counter", "Count", { STARTVALUE: 4, "outvalue#2": "a,Value" });
    same(
      play([sender("cOUNT,aDD,1"), counter])
        .fire("R,tRIGGER")
        .received(),
      ["A.Value(5)"],
    );
  });

  it("still arrives after its sender is killed", () => {
    same(
      play([sender("A,Ping,,1")])
        .fire("r,Trigger", "r,Kill")
        .wait(1)
        .received(),
      ["A.Ping"],
    );
  });

  it("misses an entity that was killed earlier in the tick", () => {
    same(
      play([sender("A,Ping", "A,Kill")])
        .fire("r,Trigger")
        .received(),
      ["A.Kill"],
    );
  });

  it("reaches its sender as !self in the tick of the sender's removal", () => {
    const keys = { spawnflags: 1, OnTrigger: "!self,FireUser1", ...recording("OnUser1") };
    same(
      play([logic("logic_relay", "r", keys)])
        .fire("r,Trigger")
        .received(),
      ["A.OnUser1"],
    );
  });

  it("is removed by ClearAllOutputs, by pattern or all at once", () => {
    const stage = play([logic("logic_relay", "r", recording("OnTrigger", "OnUser1"))]);
    same(stage.fire("r,ClearAllOutputs,onuser*", "r,FireUser1", "r,Trigger").received(), ["A.OnTrigger"]);
    same(stage.fire("r,ClearAllOutputs", "r,Trigger").received(), []);
  });

  it("is dropped by a cleanup while it is pending", () => {
    const stage = play([sender("A,Ping,,1")]).fire("r,Trigger");
    stage.lua("game.CleanUpMap()");
    same(stage.wait(2).received(), []);
    same(stage.fire("r,Trigger").wait(2).received(), ["A.Ping"]);
  });
});

describeBoth("every class", ({ logic, play }) => {
  it("fires OnUser1 to OnUser4, once each", () => {
    const stage = play([logic("logic_compare", "e", recording("OnUser1", "OnUser2", "OnUser3", "OnUser4"))]);
    stage.fire("e,FireUser4", "e,FireUser3", "e,FireUser2", "e,FireUser1,ignored");
    same(stage.received(), ["A.OnUser4", "A.OnUser3", "A.OnUser2", "A.OnUser1"]);
  });

  it("takes its children with it when killed", () => {
    for (const input of ["Kill", "KillHierarchy"]) {
      const stage = play([logic("logic_relay", "r"), entity("info_target", "child", { parentname: "r" })]).fire(
        `r,${input}`,
      );
      same(stage.lua(`return E("r") == nil and E("child") == nil`), true);
    }
  });

  it("leaves SetParent and Use to the engine", () => {
    const stage = play([logic("logic_relay", "r"), brush("func_door", "door", recording("OnOpen"))]);
    same(stage.fire("r,SetParent,door", "r,Use").received(), ["A.OnOpen"]);
    same(stage.printed(), []);
  });

  it("sets keys and flags through AddOutput", () => {
    const stage = play([logic("logic_relay", "r", recording("OnTrigger"))]);
    same(stage.fire("r,AddOutput,StartDisabled 1", "r,Trigger").received(), []);
    stage.fire("r,Enable", "r,AddOutput,spawnflags 1", "r,Trigger");
    same([stage.received(), stage.lua(`return E("r") == nil`)], [["A.OnTrigger"], true]);
  });

  it("warns of AddOutput without a space", () => {
    oneLine(
      play([logic("logic_relay", "r")])
        .fire("r,AddOutput,OnTrigger", "r,AddOutput,x")
        .printed(),
      '"r"',
      "AddOutput",
      "space",
    );
  });
});

describeOurs("between our entities and the engine's", ({ logic, play }) => {
  it("a chain that crosses back and forth ends in its own tick", () => {
    const stage = play([
      brush("func_button", "button", { spawnflags: 1025, OnPressed: "count,Add,2" }),
      logic("math_counter", "count", { OutValue: "native,Add" }),
      entity("math_counter", "native", { startvalue: 1, OutValue: "compare,SetValueCompare" }),
      logic("logic_compare", "compare", { CompareValue: 3, OnEqualTo: "door,Open" }),
      brush("func_door", "door", { OnOpen: "A,Opened" }),
    ]);
    const inputs = stage.fire("button,Press").inputs();
    same(
      inputs.map(({ input, time }) => `${input} ${time}`),
      ["Press", "Add", "Add", "SetValueCompare", "Open", "Opened"].map((input) => `${input} 0.015`),
    );
  });

  it("a chain ends in its own tick after an earlier one of that tick was cancelled", () => {
    const stage = play([
      entity("logic_relay", "first", { OnTrigger: ["second,Trigger", "r,CancelPending", "r,Trigger"] }),
      entity("logic_relay", "second", { OnTrigger: "r,Trigger" }),
      logic("logic_relay", "r", { spawnflags: 2, OnTrigger: "A,Ping" }),
    ]);
    same(stage.fire("first,Trigger").timesOf("A"), [0.015]);
  });

  it("the activator comes through, and the caller is the last sender", () => {
    const stage = play([
      brush("func_button", "button", { spawnflags: 1025, OnPressed: "r,Trigger" }),
      logic("logic_relay", "r", { OnTrigger: "A,Ping" }),
    ]);
    stage.lua(`sim.use(sim.join("Ada"), E("button"))`);
    const [ping] = stage
      .ticks(1)
      .inputs()
      .filter(({ target }) => target === "A");
    same([ping.activator, ping.caller], ["Ada", "r"]);
  });

  it("GM:AcceptInput sees what ours send each other, and can block it", () => {
    const stage = play([
      logic("logic_relay", "r", { OnTrigger: "c,Add,1" }),
      logic("math_counter", "c", recording("OutValue")),
    ]);
    stage.lua(`hook.Add("AcceptInput", "block", function(_, input) if input == "Add" then return true end end)`);
    same(stage.fire("r,Trigger").received(), []);
  });

  it("a hook can send the input again with another parameter", () => {
    const stage = play([
      logic("logic_relay", "r", { OnTrigger: "c,Add,1" }),
      logic("math_counter", "c", recording("OutValue")),
    ]);
    stage.lua(`hook.Add("AcceptInput", "rewrite", function(target, input, activator, caller, value)
      if value == "1" then target:Input(input, activator, caller, "10") return true end
    end)`);
    same(stage.fire("r,Trigger").received(), ["A.OutValue(10)"]);
  });

  it("Lua can send numbers and booleans, at once or through the queue", () => {
    const stage = play([logic("math_counter", "c", recording("OutValue"))]);
    stage.lua(`E("c"):Input("Add", NULL, NULL, 1.5) E("c"):Fire("Add", 2, 0.1)`);
    same(stage.wait(0.2).received(), ["A.OutValue(1.5)", "A.OutValue(3.5)"]);
  });

  it("the scheduler runs on when another addon swallows the Tick hook", () => {
    const stage = play([logic("logic_timer", "t", { RefireTime: 1, OnTimer: "P,Ping" })]);
    stage.lua(`for id = 1, 50 do hook.Add("Tick", "greedy" .. id, function() return false end) end`);
    sameTimes(stage.wait(1.5).timesOf("P"), [1]);
  });

  it("entities are activated when another addon swallows InitPostEntity", () => {
    const files = {
      "lua/autorun/greedy.lua": `for id = 1, 50 do hook.Add("InitPostEntity", "g" .. id, function() return true end) end`,
    };
    sameTimes(
      play([logic("logic_auto", "", { OnMapSpawn: "P,Ping" })], { files })
        .wait(1)
        .timesOf("P"),
      [0.2],
    );
  });
});

describeOurs("a burst of events", ({ logic, play }) => {
  function shareKept(delay: number, ending: string) {
    const stage = play([logic("logic_relay", "r", { OnUser1: "nobody,Ping,,-1", OnTrigger: `nobody,Ping,,${delay}` })]);
    const kilobytes = `collectgarbage() and collectgarbage("count")`;
    const [before, pending] = stage.lua(`local relay, before = maplogic.logic_of(E("r")), ${kilobytes}
      relay:fire("OnUser1")
      for _ = 1, 31000 do relay:fire("OnTrigger") end
      local pending = ${kilobytes}
      ${ending}
      return { before, pending }`) as number[];
    same(pending - before > 4000, true);
    return ((stage.wait(0.2).lua(`return ${kilobytes}`) as number) - before) / (pending - before);
  }

  it("gives most of its memory back once it is delivered", () => {
    same([shareKept(0, "") < 0.5, shareKept(0.1, "") < 0.5], [true, true]);
  });

  it("gives its memory back when it is cancelled", () => {
    same(shareKept(0, "relay:cancel_pending()") < 0.2, true);
  });
});
