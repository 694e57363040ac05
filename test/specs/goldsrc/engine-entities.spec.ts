import { it } from "busted";
import { load } from "../../support/campaign";
import { same, sameTimes } from "../../support/expect";
import { gold, got, use } from "../../support/goldsrc";
import { button, cleanUp, count, door, edit } from "../../support/layers";
import { brush, describeOurs, entity, type Stage } from "../../support/stage";

describeOurs("GoldSrc's keys on the engine's entities", ({ play }) => {
  const start = (...map: ReturnType<typeof entity>[]) => {
    const stage = play([gold("env_state", "gate"), ...map]);
    stage.lua(`ada = sim.join("Ada")`);
    return stage;
  };
  const press = (stage: Stage, name = "button") => {
    stage.lua(`sim.use(player.GetAll()[1], E("${name}"))`);
    return stage.wait(0.2);
  };
  const walk = (stage: Stage, x: number) => {
    stage.lua(`player.GetAll()[1]:SetPos(Vector(${x}, 0, 0))`);
    return stage.ticks(3);
  };
  const isShut = (stage: Stage) => stage.lua(`return E("door"):GetInternalVariable("m_toggle_state") == 1`);

  it("do nothing on a map that does not use MapLogic, until it does", () => {
    const stage = play([button("button", { target: "A" })]);
    same([got(stage.fire("button,Press").wait(0.2)), count(stage, "maplogic_*")], [[], 0]);
    edit(stage, `L.place("info_target", Vector())`);
    same(got(stage.ticks(1).fire("button,Press")), ["A toggle"]);
  });

  it("make a button kill and use its targets, with its use-type, delay and user, once after a cleanup too", () => {
    const stage = start(button("button", { target: "A", killtarget: "B", use_type: 1, delay: 0.5 }));
    for (const each of [() => stage, () => cleanUp(stage)]) {
      const time = each().game.time();
      const inputs = press(stage).wait(1).inputs();
      same(
        [
          inputs.map(({ target, param, activator, caller }) => `${target} ${param} ${activator} ${caller}`),
          count(stage, "B"),
        ],
        [["A on Ada button"], 0],
      );
      sameTimes([inputs[0].time - time], [0.51]);
    }
  });

  it("make a toggle button fire both ways, and a plain one hold a multisource only while it is in", () => {
    const stage = start(
      button("button", { target: "A", spawnflags: 1057 }),
      button("plain", { target: "all", wait: 1 }),
      gold("multisource", "all", { OnTurnOn: "B,On", OnTurnOff: "B,Off" }),
    );
    same(got(press(press(stage.wait(0.2)))), ["A toggle", "A toggle"]);
    same([got(press(stage, "plain")), got(stage.wait(1))], [["B.On"], ["B.Off"]]);
  });

  it("make a door fire at both ends, for whoever set it off", () => {
    const stage = start(door("door", { target: "A", wait: 0.2, speed: 1000 }));
    stage.lua(`maplogic.use("door", "on", ada)`);
    same(
      stage
        .wait(1)
        .inputs()
        .slice(1)
        .map(({ target, activator }) => `${target} ${activator}`),
      ["A Ada", "A Ada"],
    );
  });

  it("credit each move of a door to whoever caused it, by hand, by use or by input", () => {
    const stage = start(door("door", { target: "A", spawnflags: 256 + 32, speed: 1000 }));
    stage.lua(`bo = sim.join("Bo")`);
    const after = (source: string) => {
      stage.lua(source);
      const inputs = stage.wait(1).inputs();
      return inputs.filter(({ target }) => target === "A").map(({ activator }) => activator);
    };
    const moves = [
      `maplogic.use("door", "off", bo)`,
      `sim.use(ada, E("door"))`,
      `sim.use(bo, E("door"))`,
      `E("door"):Fire("Open", "", 0, ada)`,
      `maplogic.use("door", "off", ada)`,
      `sim.use(bo, E("door"))`,
    ];
    same(
      moves.map((move) => after(move)),
      [[], ["Ada"], ["Bo"], ["Ada"], ["Ada"], ["Bo"]],
    );
  });

  it("let a use release only a button that toggles and need not stay in", () => {
    const pressed = (keys: object) => {
      const stage = start(button("button", { OnPressed: "A,Pressed", ...keys }));
      for (let uses = 0; uses < 3; uses++) stage.wait(0.2).lua(`maplogic.use("button")`);
      return got(stage.wait(0.2)).length;
    };
    same(
      [{ wait: -1 }, { wait: 5 }, { wait: -1, spawnflags: 33 }, { spawnflags: 33 }].map((keys) => pressed(keys)),
      [1, 1, 1, 3],
    );
  });

  it("pass the use-type to the kin of a class too", () => {
    const stage = start(entity("env_sprite_oriented", "A"), entity("light_environment", "B"));
    stage.lua(`maplogic.use("A", "on") maplogic.use("B", "on")`);
    same(got(stage), ["A.ShowSprite", "B.TurnOn"]);
  });

  it("keep a button and a door shut while their master is Off, and leave the map's own lock as it was", () => {
    const stage = start(
      button("button", { target: "A", master: "gate", OnPressed: "B,Pressed" }),
      door("door", { master: "gate", spawnflags: 1024, origin: "500 0 0" }),
    );
    stage.lua(`maplogic.use("door", "on")`);
    same([got(press(walk(stage, 500).fire("door,Open", "button,Press", "button,Unlock"))), isShut(stage)], [[], true]);
    stage.fire("button,Lock").lua(`assert(maplogic.campaign.save("s"))`);
    for (const each of [() => stage, () => load(stage, "s").wait(0.3)]) {
      each().lua(`maplogic.use("gate", "on") maplogic.use("door", "on")`);
      same(
        [isShut(stage), got(press(stage)), got(press(stage.fire("button,Unlock"))).sort()],
        [false, [], ["A toggle", "B.Pressed"]],
      );
    }
  });

  it("invert a master with ~, and take a missing one for unlocked", () => {
    const stage = start(
      button("button", { target: "A", master: "~gate" }),
      button("free", { target: "B", master: "~nobody" }),
    );
    same(
      [got(press(stage)), use(stage, "gate,on"), got(press(press(stage), "free"))],
      [["A toggle"], [], ["B toggle"]],
    );
  });

  it("hold a trigger back until its master is On, and keep its own filter", () => {
    const keys = { spawnflags: 1, target: "A", master: "gate", OnStartTouch: "B,Touched" };
    const stage = start(
      brush("trigger_once", "zone", keys),
      brush("trigger_multiple", "picky", { ...keys, target: "C", filtername: "f" }),
      entity("filter_activator_name", "f", { filtername: "nobody" }),
    );
    same(got(walk(stage, 500).wait(1)), []);
    same([use(stage, "gate,on"), got(stage.wait(1)), count(stage, "zone")], [["A toggle"], [], 0]);
  });

  it("follow a change by trigger_changetarget, AddOutput, a layer or Lua, and keep it in a save", () => {
    const stage = start(button(), gold("trigger_changetarget", "change", { target: "button", m_iszNewTarget: "A" }));
    same(got(press(stage.fire("change,Use"))), ["A toggle"]);
    same(got(press(stage.fire("button,AddOutput,target B"))), ["B toggle"]);
    edit(stage, `L.set(E("button"), "target", "C")`);
    same(got(press(stage)), ["C toggle"]);
    stage.lua(`assert(maplogic.set(E("button"), "target", "P")) assert(maplogic.campaign.save("s"))`);
    same(got(press(load(stage, "s").wait(0.3))), ["P toggle"]);
  });

  it("outlast the unwiring of the same output, and do not fire as a save is loaded", () => {
    const stage = start(button("button", { target: "A", OnIn: "B,In", wait: 5 }));
    edit(stage, `L.disconnect(E("button"), "OnIn")`);
    same(got(press(stage)), ["A toggle"]);
    stage.lua(`assert(maplogic.campaign.save("s"))`);
    same(got(load(stage, "s").wait(1)), []);
  });
});
