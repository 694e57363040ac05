import { it } from "busted";
import { contains, same } from "../../support/expect";
import { onClient } from "../../support/filters";
import { button, count, edit, LAYER_PATH, layerFile } from "../../support/layers";
import { describeOurs, entity, type Stage } from "../../support/stage";

/** The ids of the first entry, and of the first of the map's entities. */
const [RELAY, BUTTON] = [3, 2470];
const WIRE = `"output":"OnTrigger","target":"A","input":"Ping","parameter":"","delay":0,"times":-1`;

const REQUESTS = [
  `{"do":"select","id":${RELAY}}`,
  `{"do":"step","step":"move"}`,
  `{"do":"target","id":${BUTTON}}`,
  `{"do":"set","id":${RELAY},"key":"StartDisabled","value":"1"}`,
  `{"do":"rename","id":${RELAY},"name":"mine","was":"secret"}`,
  `{"do":"connect","id":${RELAY},${WIRE}}`,
  `{"do":"disconnect","id":${RELAY},${WIRE}}`,
  `{"do":"reconnect","id":${RELAY},${WIRE}}`,
  `{"do":"fire","id":${RELAY},"input":"Kill","parameter":""}`,
  `{"do":"revert","id":${RELAY},"revision":1}`,
  `{"do":"remove","id":${BUTTON},"revision":0}`,
  `{"do":"undo"}`,
];

/** An admin mod whose answers a test can change. */
const CAMI = {
  "lua/autorun/zz_admin.lua": `CAMI = { editors = { Ada = true, Bo = true }, RegisterPrivilege = function() end }
    function CAMI.PlayerHasAccess(ply, _, answer) answer(CAMI.editors[ply:Nick()] == true) end`,
};

describeOurs("those who edit a layer", ({ play }) => {
  const files = { ...CAMI, ...layerFile(`{ "class": "ml_logic_relay", "keys": { "targetname": "secret" } }`) };
  const start = () => {
    const stage = play([button(), entity("ml_logic_timer", "timer", { RefireTime: 0.1, OnTimer: "secret,Enable" })], {
      files,
    });
    stage.lua(`ada, bo, eve = sim.join("Ada"), sim.join("Bo"), sim.join("Eve", "superadmin")`);
    return stage;
  };
  const send = (stage: Stage, who: string, text: string, name = "logic_edit") => {
    onClient(
      stage,
      who,
      `local text = [=[${text}]=] net.Start("maplogic.${name}") net.WriteData(text, #text) net.SendToServer()`,
    );
    return stage.ticks(2);
  };
  const hold = (stage: Stage, who: string) => stage.lua(`sim.tool(${who}, "maplogic_logic", "reload") sim.wait(3)`);
  const undo = (stage: Stage, who: string) => {
    onClient(stage, who, `RunConsoleCommand("gmod_undo")`);
    return stage.ticks(3);
  };
  const bytes = (stage: Stage, who: string) => stage.lua(`return sim.net_bytes(${who})`) as number;
  const keyOf = (stage: Stage, key: string) => edit(stage, `return L.get(1, "${key}")`);
  const set = (key: string, value: string, was = "") =>
    `{"do":"set","id":${RELAY},"key":"${key}","value":"${value}","was":"${was}"}`;

  it("need the privilege to change or learn anything", () => {
    const stage = start();
    hold(stage, "ada");
    for (const click of ["left", "right", "reload"])
      stage.lua(`sim.tool(eve, "maplogic_logic", "${click}", E("button"))`);
    send(stage, "eve", "w", "logic_watch");
    for (const request of REQUESTS) send(stage, "eve", request);
    for (const word of ["status", "check", "reload", "save"])
      onClient(stage, "eve", `RunConsoleCommand("maplogic_layer", "${word}")`);
    undo(stage, "eve").wait(3);
    same([bytes(stage, "eve"), bytes(stage, "bo"), bytes(stage, "ada") > 0], [0, 0, true]);
    same([stage.host.files[LAYER_PATH], count(stage, "secret"), count(stage, "button")], [files[LAYER_PATH], 1, 1]);
    same(
      stage.printed().filter((line) => !line.includes("You need the privilege")),
      [],
    );
  });

  it("are sent nothing once the tool is put away or the privilege is gone, and cannot undo then", () => {
    const stage = start();
    hold(stage, "ada");
    hold(stage, "bo");
    send(stage, "ada", set("StartDisabled", "1"));
    stage.lua(`CAMI.editors.Ada = nil`);
    onClient(stage, "bo", `RunConsoleCommand("gmod_toolmode", "maplogic_filter")`);
    const before = [bytes(stage.wait(3), "ada"), bytes(stage, "bo")];
    send(stage, "bo", "w", "logic_watch");
    edit(stage, `L.place("info_target", Vector())`);
    same([bytes(stage.wait(3), "ada"), bytes(stage, "bo")], before);
    // The game's undo sends messages of its own.
    same(keyOf(undo(stage, "ada").wait(3), "StartDisabled"), "1");
  });

  it("do not overwrite each other, by an edit or by an undo", () => {
    const stage = start();
    send(send(stage, "ada", set("$s_a", "ada")), "bo", set("$s_b", "bo"));
    send(stage, "bo", set("$s_a", "unseen"));
    send(stage, "bo", `{"do":"remove","id":${RELAY},"revision":1}`);
    same([keyOf(stage, "$s_a"), keyOf(stage, "$s_b")], ["ada", "bo"]);
    same([keyOf(undo(stage, "ada"), "$s_a") ?? "none", keyOf(stage, "$s_b")], ["none", "bo"]);
    send(stage, "ada", set("$s_b", "ada", "bo"));
    same(keyOf(undo(stage, "bo"), "$s_b"), "ada");
  });

  it("cannot undo the placing of what another has wired since", () => {
    const stage = start();
    stage.lua(`sim.tool(ada, "maplogic_logic", "left", E("button")) sim.wait(0.1)`);
    send(stage, "bo", `{"do":"connect","id":5,${WIRE}}`);
    same(undo(stage, "ada").fire("logic_relay_2,Trigger").received(), ["A.Ping"]);
  });

  it("are held to a rate and a size, and garbage does nothing", () => {
    const stage = start();
    const garbage = [
      "{",
      "[]",
      "7",
      `{"do":"set"}`,
      `{"do":"select","id":1e999}`,
      `{"do":"select","id":0.5}`,
      `{"do":"step","step":"corner"}`,
      `{"do":{}}`,
    ];
    for (const text of [...garbage, set("$s_a", "x") + string.rep(" ", 4096)]) send(stage, "ada", text);
    same(stage.wait(5).host.files[LAYER_PATH], files[LAYER_PATH]);
    onClient(
      stage,
      "ada",
      `local text = [[{"do":"connect","id":${RELAY},${WIRE}}]]
      for _ = 1, 100 do net.Start("maplogic.logic_edit") net.WriteData(text, #text) net.SendToServer() end`,
    );
    same(edit(stage.ticks(3), "return #L.connections(1)"), 40);
  });

  it("have a console command that tells of problems", () => {
    const stage = start();
    edit(stage, `L.connect(1, "OnTrigger", "buton,Lock")`);
    onClient(stage, "ada", `RunConsoleCommand("maplogic_layer", "check")`);
    contains(stage.ticks(3).printed().join("\n"), 'did you mean "button"', "Problems: 1");
  });
});
