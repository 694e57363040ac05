import { it } from "busted";
import { contains, same } from "../../support/expect";
import { describeOurs, entity, recording } from "../../support/stage";

/** Listeners run in no fixed order, so this replaces the call itself. */
const swallow = (event: string) =>
  `local call = hook.Call hook.Call = function(name, ...) if name ~= "${event}" then return call(name, ...) end end`;

describeOurs("a value from the engine or from Lua", ({ logic, play }) => {
  const counted = () =>
    play([
      entity("math_counter", "c", { OutValue: ["g,SetCounter", "b,SetValueTest"] }),
      logic("env_global", "g", { globalstate: "n", ...recording("Counter") }),
      logic("logic_branch", "b", recording("OnTrue", "OnFalse")),
    ]);

  it("keeps all of its digits", () => {
    same(counted().fire("c,SetValue,1500001", "g,GetCounter").received(), ["A.OnTrue", "A.Counter(1500001)"]);
  });

  it("is true as the float 0.5, or as a boolean", () => {
    const stage = counted().fire("c,SetValue,0.5");
    stage.lua(`for _, value in ipairs({ false, true, "true" }) do E("b"):Input("SetValueTest", nil, nil, value) end`);
    same(stage.ticks(2).received(), ["A.OnTrue", "A.OnFalse", "A.OnTrue", "A.OnFalse"]);
  });

  it("keeps its turn when a listener sends an input of its own meanwhile", () => {
    const stage = play([logic("math_counter", "c"), logic("math_counter", "d")]).ticks(1);
    // The listeners' order goes by their ids, so some of these come before ours.
    const results = stage.lua(`local results = {}
      for id = 1, 16 do
        hook.Add("AcceptInput", "addon" .. id, function(entity, input)
          if entity == E("c") and input == "Add" then E("d"):Input("SetValue", nil, nil, id % 2 == 0 and 1 or 1.5) end
        end)
        for _, step in ipairs({ { "SetValue", 0 }, { "Add", 0.5 }, { "Multiply", 4 } }) do
          E("c"):Input(step[1], nil, nil, step[2])
        end
        sim.wait(0.05)
        results[maplogic.logic_of(E("c")).state.value .. ""] = true
        hook.Remove("AcceptInput", "addon" .. id)
      end
      return table.GetKeys(results)`);
    same(results, ["2"]);
  });

  it("counts as text when another addon hides GM:AcceptInput", () => {
    const stage = counted();
    stage.lua(swallow("AcceptInput"));
    same(stage.fire("c,SetValue,0.5", "c,SetValue,2").received(), ["A.OnFalse", "A.OnTrue"]);
  });
});

describeOurs("the scheduler", ({ logic, play }) => {
  it("keeps the server's time during a player's command", () => {
    const stage = play([
      logic("logic_relay", "slow", { OnUser1: "P,Ping,,0.15" }),
      logic("logic_relay", "pressed", { OnUser1: "B,Ping" }),
    ]);
    stage.lua(`hook.Add("KeyPress", "t", function() E("pressed"):Input("FireUser1") end) ada = sim.join("Ada")`);
    stage.at(3).fire("slow,FireUser1").at(3.105).lua("sim.hold(ada, IN_JUMP, 0)");
    same(stage.wait(1).timesOf("P"), [3.15]);
  });

  it("keeps a tie in order between an event from a delivery and one from Lua in the same tick", () => {
    const stage = play([
      logic("logic_relay", "start", { OnUser1: "first,FireUser1,,0.15" }),
      logic("logic_relay", "first", { OnUser1: "A,Ping,,0.3" }),
      logic("logic_relay", "second", { OnUser1: "B,Ping,,0.3" }),
    ]).ticks(1);
    // The engine's queue is served after ours has finished.
    stage.lua(`hook.Add("AcceptInput", "t", function(entity, input)
      if entity == E("first") and input == "FireUser1" then E("second"):Fire("FireUser1") end end)`);
    same(stage.fire("start,FireUser1").wait(1).received(), ["A.Ping", "B.Ping"]);
  });

  it("drops the old map's events when another addon hides either cleanup hook", () => {
    for (const hidden of ["PreCleanupMap", "PostCleanupMap"]) {
      const stage = play([logic("logic_auto", "", { OnMapSpawn: "A,Late,,1", OnMultiNewRound: "A,Round" })]);
      stage.wait(0.3).lua(`${swallow(hidden)} game.CleanUpMap()`);
      same(stage.wait(2).received(), ["A.Round", "A.Late"], hidden);
    }
  });

  it("notices a new entity, an alarm and a cut-off cleanup on a map where nothing else goes on", () => {
    const stage = play().wait(1);
    stage.lua(`maplogic.define_entity({ class = "x",
      activate = function() print("activated") end, wake = function() print("woken") end })
      x = ents.Create("ml_x") x:Spawn()`);
    same(stage.ticks(1).printed(), ["activated"]);
    stage.wait(1).lua("maplogic.logic_of(x):wake_in(0.015)");
    same(stage.ticks(1).printed(), ["woken"]);
    stage.wait(1).lua(`hook.Add("MapLogicLayerApplied", "t", function() print("applied") end)
      ${swallow("PostCleanupMap")} game.CleanUpMap()`);
    same(stage.ticks(2).printed(), ["applied"]);
  });

  it("rings an alarm in its tick when an entity fails to activate in the same one", () => {
    const stage = play().ticks(1).expectErrors();
    stage.lua(`maplogic.define_entity({ class = "x", wake = function() print("woken") end })
      x = ents.Create("ml_x") x:Spawn()`);
    stage.ticks(1).lua(`maplogic.logic_of(x):wake_in(0.015) ents.Create("ml_x"):Spawn()
      FindMetaTable("Entity").NextThink = function() error("broken") end`);
    same([stage.ticks(1).printed(), stage.errors().length], [["woken"], 1]);
  });

  it("sends its own messages to none of the engine's entities", () => {
    const stage = play().ticks(1);
    stage.lua(
      `hook.Add("AcceptInput", "t", function(_, input) print(input) end) assert(maplogic.layer.fire(E("A"), "Ping"))`,
    );
    same(stage.ticks(2).printed(), ["Ping"]);
  });

  it("spends a connection before another addon's Entity:Fire can fire its output again", () => {
    const stage = play([logic("logic_relay", "r", { OnUser1: "A,Once,,0,1" })]).ticks(1);
    const wasCalled = stage.lua(`local relay, methods = maplogic.logic_of(E("r")), FindMetaTable("Entity")
      local fire = methods.Fire
      methods.Fire = function(...) methods.Fire = fire relay:fire("OnUser1") return fire(...) end
      relay:fire("OnUser1")
      return methods.Fire == fire`);
    same([wasCalled, stage.ticks(2).received()], [true, ["A.Once"]]);
  });

  it("keeps one clock when another addon replaces engine.TickCount", () => {
    const stage = play([logic("logic_timer", "t", { RefireTime: 0.3, StartDisabled: 1, OnTimer: "A,Ping" })]).ticks(1);
    stage.lua(`local count = engine.TickCount engine.TickCount = function() return count() + 1000 end`);
    same(stage.fire("t,Enable").wait(0.4).received(), ["A.Ping"]);
  });

  it("delivers what an owned entity fires in the tick of its owner's removal", () => {
    const stage = play([
      logic("logic_choreographed_scene", "s", { SceneFile: "a.vcd", ...recording("OnCanceled") }),
      logic("logic_relay", "r", { OnTrigger: ["s,Kill", "s,Cancel"] }),
    ]);
    same(stage.fire("s,Start", "r,Trigger").received(), ["A.OnCanceled"]);
  });
});

describeOurs("a class from Lua", ({ play }) => {
  const define = (inputs: string) =>
    `maplogic.define_entity({ class = "x", outputs = { OnA = {} }, inputs = { ${inputs} } })
    x = ents.Create("ml_x") x:SetKeyValue("OnA", "A,Ping") x:Spawn()`;

  it("is told of an activator or a caller that is no entity", () => {
    const stage = play().ticks(1).expectErrors();
    stage.lua(
      `${define(`Send = { run = function(self) self:send("Send", 0, "oops") end },
      Fire = { run = function(self) self:fire("OnA", nil, nil, true) end }`)} x:Input("Send") x:Input("Fire")`,
    );
    const [sent, fired, ...more] = stage.ticks(2).errors();
    contains(sent, "activator of Send");
    contains(fired, "caller of OnA");
    same(more, []);
  });

  it("may not have an input that differs from a common one by its case alone", () => {
    const failure = play().lua(`return select(2, pcall(function() ${define("use = { run = print }")} end))`);
    contains(failure as string, "is used twice");
  });

  it("may not give a number key a default that is no number", () => {
    const failure = play().lua(`return select(2, pcall(maplogic.define_entity,
      { class = "x", keys = { size = { type = "float", default = "abc" } } }))`);
    contains(failure as string, 'keys.size takes a number, not "abc"');
  });

  it("is told the full name of a type", () => {
    const failure = play().lua(`return select(2, pcall(maplogic.define_entity,
      { class = "x", keys = { size = { type = "int" } } }))`);
    contains(failure as string, 'did you mean "integer"');
  });

  it("can fire after its entity is gone", () => {
    const stage = play().ticks(1);
    stage.lua(`${define("")} logic = maplogic.logic_of(x) x:Remove()`);
    stage.ticks(3).lua(`logic:fire("OnA")`);
    same(stage.ticks(1).received(), ["A.Ping"]);
  });
});
