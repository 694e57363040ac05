import { it } from "busted";
import { engineSchema } from "../../../src/layer/engine-classes/index";
import type { ClassSchema } from "../../../src/io/schema";
import { FITTING_INPUTS } from "../../../src/io/use-inputs";
import { load } from "../../support/campaign";
import { contains, oneLine, same, sameTimes } from "../../support/expect";
import { changer, gold, got, keyOf, use } from "../../support/goldsrc";
import { cleanUp, count, edit } from "../../support/layers";
import { describeOurs, entity } from "../../support/stage";

describeOurs("GoldSrc's uses", ({ play }) => {
  const relay = (name: string, target: string, keys = {}) =>
    gold("trigger_relay", name, { target, triggerstate: 2, ...keys });

  it("run depth first, within the call", () => {
    const stage = play([relay("go", "step"), relay("step", "inner"), relay("step", "B"), relay("inner", "A")]).ticks(1);
    stage.lua(`maplogic.use("go")`);
    same(
      stage.inputs().map(({ target, caller }) => `${caller}>${target}`),
      [">go", "go>step", "step>inner", "inner>A", "go>step", "step>B"],
    );
  });

  it("carry the use-type, the activator and the caller that a relay's keys say", () => {
    const cases: [object, string, string][] = [
      [{ triggerstate: 0 }, "on", "off r"],
      [{ triggerstate: 1, spawnflags: 64 }, "off", "on B"],
      [{ triggerstate: -1, spawnflags: 192 }, "set", "set C"],
      [{ triggerstate: -2 }, "on", "off r"],
      [{ triggerstate: -2 }, "toggle", "toggle r"],
    ];
    for (const [keys, type, expected] of cases) {
      const stage = play([relay("r", "A", keys)]).ticks(1);
      stage.lua(`maplogic.use(E("r"), "${type}", E("B"), E("C"))`);
      same(
        stage
          .inputs()
          .slice(1)
          .map(({ param, activator }) => `${param} ${activator}`),
        [expected],
      );
    }
    same(use(play([gold("trigger_relay", "r", { target: "A" })]), "r"), ["A off"]);
  });

  it("know !activator, !caller, wildcards and Featureful's names, and no class names", () => {
    const cases = { "!activator": ["B"], "*locus": ["B"], "!caller": ["C"], "p*": ["P"], info_target: [] };
    for (const [target, expected] of Object.entries(cases)) {
      const stage = play([relay("r", target, { spawnflags: 64 })]).ticks(1);
      stage.lua(`maplogic.use(E("r"), "on", E("B"), E("C"))`);
      same(
        got(stage),
        expected.map((name) => `${name} toggle`),
        target,
      );
    }
  });

  it("wait out a delay, each by itself, past their sender's end and through a save", () => {
    const stage = play([relay("r", "A", { delay: 1, killtarget: "B", triggerstate: 1 })]);
    stage.fire("r,Use").at(0.5).fire("r,Use", "r,Kill").lua(`assert(maplogic.campaign.save("s"))`);
    same(count(stage, "B"), 1);
    sameTimes(stage.wait(2).timesOf("A"), [1.015, 1.5]);
    same([got(load(stage, "s").wait(2)), count(stage, "B")], [["A on", "A on"], 0]);
  });

  it("that are waiting end with a cleanup, and a relay is deaf until its reset", () => {
    same(got(cleanUp(play([relay("r", "A", { delay: 1 })]).fire("r,Use")).wait(2)), []);
    const stage = play([relay("r", "A", { m_flDelayBeforeReset: 1 }), relay("once", "B", { spawnflags: 1 })]);
    same(
      [use(stage, "r", "r", "once"), use(stage.wait(1), "r"), count(stage, "once")],
      [["A toggle", "B toggle"], ["A toggle"], 0],
    );
  });

  it("never kill a player or the world", () => {
    const stage = play([gold("trigger_relay", "r", { killtarget: "!players" })]);
    stage.lua(`ada = sim.join("Ada")`);
    same(stage.fire("r,Use").lua("return IsValid(ada)"), true);
  });

  it("are stopped in a loop, which is named, and work again afterwards", () => {
    const maps = [
      [relay("ping", "pong"), relay("pong", "ping")],
      [relay("ping", "p*"), relay("pong", "p*")],
      [
        changer("ping", "A", "$i_n", 1, 1, { message: "pong" }),
        gold("multi_manager", "pong", { ping: 0, spawnflags: 1025 }),
      ],
      [
        gold("trigger_entity_iterator", "ping", { name_filter: "A", target: "pong", triggerstate: 1 }),
        relay("pong", "ping", { triggerstate: 1 }),
      ],
      [relay("ping", "pong"), entity("ml_logic_relay", "pong", { spawnflags: 2, OnTrigger: "ping,Trigger" })],
    ];
    for (const map of maps) {
      const stage = play([...map, relay("other", "A")]);
      oneLine(stage.fire("ping,Use").printed(), "Stopped a zero-delay loop", '"ping"');
      stage.inputs();
      same(use(stage, "other"), ["A toggle"]);
    }
  });

  it("work again in the tick after their loop was stopped", () => {
    const stage = play([relay("ping", "pong"), relay("pong", "ping")]);
    oneLine(stage.fire("ping,Use").printed(), "Stopped a zero-delay loop");
    stage.fire("pong,AddOutput,target A").inputs();
    same(use(stage, "ping"), ["A toggle"]);
  });

  it("may be 390 deep", () => {
    const chain = Array.from({ length: 390 }, (_, step) =>
      changer(`s${step}`, "A", "$i_n", 1, 1, { message: `s${step + 1}` }),
    );
    const stage = play(chain).fire("s0,Use");
    same([keyOf(stage, "A", "$i_n"), stage.printed()], [390, []]);
  });

  it("can be blocked by another addon, and by a filter", () => {
    const stage = play([
      relay("r", "A"),
      relay("picky", "B", { filtername: "f" }),
      entity("ml_filter_targetname", "f", { filtername: "C" }),
    ]).ticks(1);
    stage.lua(`hook.Add("AcceptInput", "t", function(ent) if ent == E("r") then return true end end)
      maplogic.use("r") maplogic.use("picky", "on", E("P")) maplogic.use("picky", "on", E("C"))`);
    same(got(stage), ["B toggle"]);
  });

  it("become the fitting input of an engine entity", () => {
    const cases = {
      func_door: "Close Open Toggle Toggle",
      light: "TurnOff TurnOn Toggle Toggle",
      game_text: "Display Display Display Display",
      math_counter: "Subtract1 Add1 Add1 SetValue7",
      func_wall_toggle: "Toggle Toggle Toggle Toggle",
      env_unknown: "Useoff Useon Usetoggle Useset",
    };
    for (const [className, expected] of Object.entries(cases)) {
      const stage = play([entity(className, "it")]).ticks(1);
      stage.lua(`for _, type in ipairs({ "off", "on", "toggle", "set" }) do maplogic.use("it", type, nil, nil, 7) end`);
      same(
        stage
          .inputs()
          .map(({ input, param }) => input + param)
          .join(" "),
        expected,
      );
    }
    const stage = play([entity("func_wall_toggle", "wall")]).ticks(1);
    stage.lua(`maplogic.use("wall", "on")`);
    same(stage.inputs(), []);
  });

  it("name only inputs that the classes have", () => {
    const ours = play().lua("return maplogic.get_classes()") as ClassSchema[];
    const find = (name: string) => ours.find((schema) => schema.class === name);
    const lacking = Object.entries(FITTING_INPUTS).flatMap(([className, fits]) => {
      const schema = engineSchema(className, find) ?? find(`ml_${className}`);
      const names = Object.values(fits!).map(({ name }) => name);
      return schema === undefined
        ? []
        : names
            .filter((name) => !schema.inputs.some((input) => input.name === name))
            .map((name) => `${className}.${name}`);
    });
    same(lacking, []);
  });

  it("mix with Source's connections, both ways", () => {
    const stage = play([
      entity("logic_relay", "start", { OnTrigger: "count,Increment" }),
      gold("game_counter", "count", { health: 1, target: "sum", OnLimit: "B,Limit" }),
      entity("ml_math_counter", "sum", { OutValue: "A,Is" }),
      gold("game_counter_set", "set", { frags: 9, target: "sum" }),
    ]);
    same(got(stage.fire("start,Trigger", "set,Trigger", "sum,Use,off", "sum,Use")), [
      "A.Is(1)",
      "B.Limit",
      "A.Is(9)",
      "A.Is(8)",
    ]);
  });

  it("do not reach what runs commands, and neither does a write", () => {
    const stage = play([
      entity("lua_run", "runner"),
      relay("r", "runner"),
      changer("code", "runner", "code", 0, "x"),
      changer("name", "runner", "targetname", 0, "x"),
      entity("logic_relay", "theirs"),
      changer("wire", "theirs", "OnTrigger", 0, "runner,RunCode"),
    ]);
    const inputs = stage.fire("r,Use", "code,Use", "name,Use", "wire,Use", "theirs,Trigger").inputs();
    same(
      [
        inputs.filter(({ target }) => target === "runner"),
        stage.lua(`return E("runner"):GetKeyValues().code == nil`),
        stage.printed().length,
      ],
      [[], true, 4],
    );
  });

  it("call ondestroyfn when play removes an entity, and at no other time", () => {
    const files = {
      "lua/autorun/server/f.lua": `maplogic.register_function("Mine::Gone", function(ent) print("gone " .. ent:GetClass()) end)`,
    };
    const keys = { ondestroyfn: "mine::gone" };
    const map = [
      relay("r", "", { ...keys, spawnflags: 1, killtarget: "x*" }),
      entity("info_target", "x1", keys),
      entity("info_target", "stays", keys),
      entity("info_target", "x2", { ondestroyfn: "typo" }),
    ];
    const stage = play(map, { files });
    const lines = stage.fire("r,Use").printed();
    same([lines[0], lines[2], lines.length], ["gone info_target", "gone ml_trigger_relay", 3]);
    contains(lines[1], '"typo", which no script has registered');
    stage.lua(`assert(maplogic.campaign.save("s"))`);
    same(cleanUp(load(stage, "s").ticks(3)).printed(), []);
  });

  it("can be placed, listed and wired in a layer", () => {
    const stage = play([]).ticks(1);
    edit(
      stage,
      `local mm = L.place("ml_multi_manager", Vector(), { targetname = "mm", A = 0, ["A#2"] = "0.1#0" })
      L.set(mm, "B", "0.05#on") L.connect(mm, "OnFinished", "C,Done")`,
    );
    for (const each of [stage, cleanUp(stage)])
      same(got(each.fire("mm,Trigger").wait(0.3)), ["A toggle", "B on", "A off", "C.Done"]);
  });
});
