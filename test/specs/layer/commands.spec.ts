import { it } from "busted";
import { load } from "../../support/campaign";
import { contains, same } from "../../support/expect";
import { button, cleanUp, count, edit, layerFile, refusal } from "../../support/layers";
import { describeOurs, entity, type Stage } from "../../support/stage";

const CLASSES = ["lua_run", "point_servercommand", "point_clientcommand", "point_commentary_node"];

describeOurs("a layer and the entities that run commands", ({ play }) => {
  const mapWith = (className: string) => [
    entity(className, "runner"),
    entity("logic_relay", "theirs", { spawnflags: 2, OnUser4: "runner,Own" }),
    entity("ml_logic_relay", "ours", { spawnflags: 2 }),
    entity("ml_filter_classname", "filter", { Negated: 1 }),
    entity("env_thing", "unknown"),
    button(),
  ];
  const reached = (stage: Stage) =>
    stage
      .inputs()
      .filter((input) => CLASSES.includes(input.class))
      .map(({ input }) => input);
  const wired = (target: string, input: string, parameter = "") =>
    `{ "class": "ml_logic_relay", "keys": { "targetname": "go" }, "connections": [
      { "output": "OnTrigger", "target": "${target}", "input": "${input}", "parameter": "${parameter}" } ] }`;

  it("refuses to place them, change them, aim at them or name them", () => {
    for (const className of CLASSES) {
      const stage = play(mapWith(className)).ticks(1);
      const calls = [
        `place("${className.toUpperCase()}", Vector())`,
        `place("npc_maker", Vector(), { NPCType = "${className}" })`,
        `place("game_player_equip", Vector(), { ${className} = 1 })`,
        `copy(E("runner"), Vector())`,
        `set(E("runner"), "code", "print(1)")`,
        `rename(E("runner"), "harmless")`,
        `connect(E("button"), "OnPressed", "RUN*,Command")`,
        `connect(E("button"), "OnPressed", "${className},Command")`,
        `connect(E("ours"), "OnTrigger", { target = E("runner"), input = "Command" })`,
        `fire(E("runner"), "Command")`,
      ];
      for (const call of calls) contains(refusal(stage, call), "maplogic_layer_allow_commands");
    }
  });

  it("delivers nothing to them from a file, by any name", () => {
    for (const className of CLASSES) {
      for (const target of ["runner", "RUN*", "*", className, "!activator", "@all"]) {
        const stage = play(mapWith(className), { files: layerFile(wired(target, "Command")) }).ticks(1);
        stage.lua(`maplogic.filter:new("all"):add(E("runner")) E("go"):Input("Trigger", E("runner"))`);
        same(reached(stage.ticks(2)), [], target);
        contains(stage.printed().join("\n"), `${className} "runner" does not get "Command"`);
      }
    }
  });

  it("screens what AddOutput connects, however often it is passed on", () => {
    const relays = ["theirs", "ours", "filter", "unknown"];
    for (const relay of relays) {
      const stage = play(mapWith("lua_run")).ticks(1);
      const added = (key: string, text: string) => `L.fire(E("${relay}"), "AddOutput", "${key} ${text}")`;
      edit(
        stage,
        [
          added("OnUser1", "runner:RunPassedCode:x:0:-1"),
          added("onuser1#2", "runner"),
          added("OnUser1", "A:Fine"),
        ].join(" "),
      );
      for (const next of relays) edit(stage, added("OnUser1", `${next}:AddOutput:OnUser2 run*:0:-1`));
      stage.ticks(2).fire(`${relay},FireUser1`, ...relays.map((next) => `${next},FireUser2`));
      const inputs = stage.inputs();
      same(
        inputs.filter(({ target }) => target === "runner" || target === "A").map(({ input }) => input),
        ["Fine"],
        relay,
      );
    }
  });

  it("takes no connection in the guise of a key", () => {
    const keys = `"Position": "runner,Command", "onopen": "runner", "Speed": "3"`;
    const stage = play(mapWith("lua_run"), {
      files: layerFile(`{ "map": { "class": "env_thing", "name": "unknown" }, "keys": { ${keys} } }`),
    });
    contains(stage.ticks(1).printed().join("\n"), "does not get Position", "does not get onopen");
    edit(stage, `L.fire(E("unknown"), "AddOutput", "Position runner:Command")`);
    contains(stage.ticks(2).printed().join("\n"), "could read Position as a connection");
    same(stage.lua(`local keys = E("unknown"):GetKeyValues() return { keys.speed, keys.position }`), ["3"]);
  });

  it("cannot forge one of the map's own connections", () => {
    const forged = `{ "map": { "class": "logic_relay", "name": "theirs" },
      "disconnected": [ { "output": "OnTrigger", "target": "runner", "input": "Command" } ] }`;
    const stage = play(mapWith("lua_run"), { files: layerFile(forged) }).ticks(1);
    edit(stage, `L.reconnect(E("theirs"), "OnTrigger", "runner,Command")`);
    same(reached(stage.fire("theirs,Trigger")), []);
  });

  it("still screens after a save and a load", () => {
    const stage = play(mapWith("lua_run")).ticks(1);
    edit(stage, `L.fire(E("ours"), "AddOutput", "OnTrigger runner:Command::1:-1")`);
    stage.ticks(2).fire("ours,Trigger").lua(`assert(maplogic.campaign.save("s"))`);
    same(reached(load(stage, "s").wait(2).fire("ours,Trigger").wait(2)), []);
  });

  it("leaves the map's own connections to them alone", () => {
    const stage = play(mapWith("lua_run")).ticks(1);
    edit(stage, `L.connect(E("theirs"), "OnUser4", "A,Too")`);
    same(reached(stage.fire("theirs,FireUser4")), ["Own"]);
  });

  it("allows it all with the convar, even one that is set after the map has started", () => {
    const files = layerFile(`{ "class": "lua_run", "keys": { "targetname": "placed" } }`, wired("placed", "RunCode"));
    const stage = play([], { files }).ticks(1);
    same(count(stage, "placed"), 0);
    stage.lua(`RunConsoleCommand("maplogic_layer_allow_commands", "1")`);
    same([count(stage.ticks(2), "placed"), reached(stage.fire("go,Trigger"))], [1, ["RunCode"]]);
    same(count(cleanUp(stage), "placed"), 1);
    stage.lua(`RunConsoleCommand("maplogic_layer_allow_commands", "0")`);
    same(count(stage.ticks(2), "placed"), 0);
  });
});
