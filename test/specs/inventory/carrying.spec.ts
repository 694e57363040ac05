import { it } from "busted";
import { placeOf } from "../../support/campaign";
import { oneLine, same, sameTimes } from "../../support/expect";
import { act, heard, held, item, joined, placeIs, walkTo } from "../../support/inventory";
import { edit } from "../../support/layers";
import { describeOurs, entity, type Keys, recording } from "../../support/stage";

describeOurs("an item", ({ play }) => {
  const lone = (keys: Keys = {}, ...others) => joined(play([item("key", keys), ...others]), "Ada");

  it("is collected by touch, use or trigger, as its flags say", () => {
    const ways = [
      `ada:SetPos(Vector(3000, 0, 0))`,
      `sim.use(ada, E("key"))`,
      `maplogic.use("key", "on", ada)`,
      `E("key"):Fire("Use", nil, 0, ada, E("A"))`,
      `maplogic.use("key", "off", ada)`,
    ];
    const results = (keys: Keys) =>
      ways.map((way) => {
        const stage = lone(keys);
        act(stage, way);
        return placeIs(stage.ticks(3), "key") === "held" ? 1 : 0;
      });
    same(results({}), [1, 1, 1, 1, 0]);
    same(results({ spawnflags: 128 }), [1, 0, 1, 1, 0]);
    same(results({ spawnflags: 256 }), [0, 1, 1, 1, 0]);
    same(results({ spawnflags: 384 }), [0, 0, 1, 1, 0]);
    same(results({ solid: -1 }), [0, 0, 1, 1, 0]);
  });

  it("goes to one of two who touch it in one tick", () => {
    const stage = joined(lone(recording("OnCollect", "OnCantCollect")), "Bob");
    act(stage, `bob:SetPos(Vector(3000, 0, 0)) ada:SetPos(Vector(3000, 5, 0))`);
    same([heard(stage), held(stage), held(stage, "bob")], [["A.OnCollect Ada"], ["key"], []]);
  });

  it("tells of a refusal once for each touch, and is collected when the reason has gone", () => {
    const stage = lone(
      { weight: 60, ...recording("OnCantCollect") },
      item("anvil", { weight: 41, origin: "4000 0 0" }),
    );
    act(stage, `give(ada, "anvil")`);
    same(heard(walkTo(stage, "3000 0 0").wait(1)), ["A.OnCantCollect Ada"]);
    act(stage, `I.drop(ada, "anvil")`);
    same(held(stage.ticks(2)), ["key"]);
  });

  it("allows exactly 100 in weight, and 50 items", () => {
    const tenths = Array.from({ length: 10 }, (_, index) => item(`i${index}`, { weight: index < 5 ? 9.9 : 10.1 }));
    const feathers = Array.from({ length: 41 }, (_, index) =>
      item(`i${index + 10}`, { weight: 0, description: string.rep("é", 200) }),
    );
    const stage = lone({ weight: 0.1 }, ...tenths, ...feathers);
    const answers = act(
      stage,
      `for i = 0, 9 do assert(give(ada, "i" .. i)) end local _, heavy = give(ada, "key")
      for i = 10, 49 do assert(give(ada, "i" .. i)) end return { heavy, (select(2, give(ada, "i50"))) }`,
    );
    same(answers, ["You carry too much to take this.", "You cannot carry more of these."]);
    same(stage.wait(1).game.sessions[0].client.frame.images.length, 50);
  });

  it("fires for its holder, their team and the others", () => {
    const outputs = recording("OnCollect", "OnCollectTeam", "OnCollectOther");
    const stage = joined(lone({ target_on_collect: "B", target_on_collect_other: "C", ...outputs }), "Bob", "Cy");
    act(stage, `cy:SetTeam(2) give(ada, "key")`);
    same(heard(stage), [
      ...["B.Use Ada", "C.Use Bob", "C.Use Cy", "A.OnCollect Ada", "A.OnCollectTeam Ada", "A.OnCollectTeam Bob"],
      ...["A.OnCollectOther Bob", "A.OnCollectOther Cy"],
    ]);
  });

  it("is not taken again by whoever drops it until they have stepped away, and returns in time", () => {
    const stage = lone({ return_timelimit: 3, ...recording("OnReturn") });
    walkTo(walkTo(stage, "3000 0 0"), "500 0 0");
    act(stage, `assert(I.drop(ada, E("key")))`);
    same([placeIs(stage.wait(1), "key"), placeOf(stage, `E("key")`)], ["dropped", "500 0 16"]);
    same(held(walkTo(walkTo(stage, "700 0 0"), "500 0 0")), ["key"]);
    act(stage, `I.drop(ada, "key")`);
    const dropped = stage.game.time();
    sameTimes(stage.wait(4).timesOf("A"), [dropped + 3]);
    same([placeIs(stage, "key"), placeOf(stage, `E("key")`)], ["home", "3000 0 0"]);
  });

  it("wears out, returns and respawns on time", () => {
    const keys = { holder_timelimit: 9, holder_time_wearout: 3, return_delay_respawn: 1 };
    const stage = lone({ ...keys, ...recording("OnWearingOut", "OnReturn", "OnMaterialise") });
    act(stage, `give(ada, "key")`);
    const start = stage.game.time();
    same([placeIs(stage.wait(20), "key"), act(stage, `return (give(ada, "key"))`)], ["respawning", false]);
    sameTimes(stage.wait(20).timesOf("A"), [start + 6, start + 9, start + 39]);
    same(placeIs(stage, "key"), "home");
  });

  it("counts its activations, and starts its time with the first", () => {
    const keys = { holder_can_activate: 1, activate_limit: 2, holder_time_activate_wait: 1, holder_timelimit: 5 };
    const stage = lone({ ...keys, ...recording("OnActivate", "OnCantActivate") });
    act(stage, `give(ada, "key")`);
    const tries = [8, 0.5, 0.6, 1.1].map((seconds) => act(stage.wait(seconds), `return (I.activate(ada, "key"))`));
    same([tries, heard(stage).length], [[true, false, true, false], 4]);
    same([placeIs(stage.wait(2.7), "key"), placeIs(stage.wait(0.2), "key")], ["held", "home"]);
  });

  it("follows its keys through a death and a respawn, also when an addon hides them", () => {
    const hide = `for _, event in ipairs({ "PostPlayerDeath", "PlayerSpawn", "PlayerDisconnected" }) do
      for id in pairs(hook.GetTable()[event]) do hook.Remove(event, id) end end`;
    for (const setup of ["", hide]) {
      const places = (keys: Keys) => {
        const stage = lone(keys);
        act(stage, `${setup} give(ada, "key") ada:SetPos(Vector(500, 0, 0)) sim.wait(0.05) ada:Kill()`);
        const dead = placeIs(stage.ticks(2), "key");
        act(stage, `ada:Spawn()`);
        const alive = placeIs(stage.ticks(2), "key");
        act(stage, `sim.leave(ada)`);
        return [dead, alive, placeIs(stage.ticks(2), "key"), stage.lua(`return E("key"):GetPos().x`)];
      };
      same(places({ holder_can_drop: 0 }), ["dropped", "dropped", "dropped", 500]);
      same(places({ holder_keep_on_death: 1 }), ["held", "dropped", "dropped", 500]);
      same(places({ holder_keep_on_death: 1, holder_keep_on_respawn: 1 }), ["held", "held", "dropped", 0]);
    }
  });

  it("is carried by an NPC only if it asks for one, and is dropped at its death", () => {
    const zombie = entity("npc_zombie", "foe", { origin: "3000 0 0" });
    same(placeIs(lone({}, zombie), "key"), "home");
    same(placeIs(lone({ filter_npc_classifications: 4 }, zombie), "key"), "home");
    const stage = lone({ filter_npc_classifications: 7, holder_keep_on_death: 1 }, zombie);
    same(act(stage, `return I.holder_of(E("key")):GetName()`), "foe");
    same(placeIs(stage.fire("foe,Kill"), "key"), "dropped");
  });

  it("is taken from its holder by a kill, which a cleanup is not", () => {
    const stage = lone({ target_on_destroy: "B", effect_friction: 50 });
    act(stage, `give(ada, "key") game.CleanUpMap()`);
    same(
      [heard(stage), held(stage), placeIs(stage, "key"), act(stage, "return ada:GetFriction()")],
      [[], [], "home", 1],
    );
    act(stage, `give(ada, "key")`);
    same([heard(stage.fire("key,Kill")), held(stage), act(stage, "return ada:GetFriction()")], [["B.Use Ada"], [], 1]);
  });

  it("gets a stock model and icon, with a warning for each", () => {
    const stage = play([item("key", { model: "models/missing.mdl", item_icon: "missing/key.spr" })]);
    const [model, icon] = stage.ticks(1).printed();
    oneLine([model], '"key"', "models/missing.mdl");
    oneLine([icon], "missing/key.spr");
    act(joined(stage, "Ada"), `give(ada, "key")`);
    same(stage.wait(0.5).game.sessions[0].client.frame.images, ["icon16/box.png"]);
    same(stage.lua(`return E("key"):GetModel()`), "models/props_junk/cardboard_box004a.mdl");
  });

  it("tells scripts, which may refuse, fail or take it back", () => {
    const stage = lone({ holder_can_activate: 1 }).expectErrors();
    const log = act(
      stage,
      `local log = {}
      for _, event in ipairs({ "Collected", "Activated", "Dropped" }) do
        hook.Add("MapLogicItem" .. event, "a", function() error("broken") end)
        hook.Add("MapLogicItem" .. event, E("A"), function(_, ply, it, why) log[#log + 1] = event .. ply:Nick() .. it:GetName() .. (why or "") end)
      end
      for action, event in pairs({ collect = "Collect", activate = "Activate", drop = "Drop" }) do
        hook.Add("MapLogicCan" .. event .. "Item", "once", function() hook.Remove("MapLogicCan" .. event .. "Item", "once") return false, "no " .. action end)
      end
      for _, action in ipairs({ "collect", "activate", "drop" }) do
        local _, why = I[action](ada, E("key")) log[#log + 1] = why I[action](ada, E("key"))
      end
      hook.Add("MapLogicCanCollectItem", "thief", function(_, it) it:Remove() end)
      log[#log + 1] = select(2, I.collect(ada, E("key")))
      return log`,
    );
    same(log, [
      ...["no collect", "CollectedAdakey", "no activate", "ActivatedAdakey", "no drop", "DroppedAdakeywill"],
      "it is not there to be collected",
    ]);
    same(stage.errors().length, 3);
  });

  it("bounces to a rest when it is thrown", () => {
    same(act(lone({ movetype: 5 }), `give(ada, "key") I.drop(ada, "key") return E("key"):GetMoveCollide()`), 1);
  });

  it("starts its sequence again in the tick after it gets a model", () => {
    const starts = act(
      lone(),
      `local meta, starts = FindMetaTable("Entity"), 0
      local reset = meta.ResetSequence
      E("key"):SetModel("models/error.mdl") maplogic.set(E("key"), "skin", 1)
      meta.ResetSequence = function(...) starts = starts + 1 reset(...) end
      sim.wait(0.1) meta.ResetSequence = reset return starts`,
    );
    same(starts, 1);
  });

  it("is not reached by a spectator, nor hidden behind one that takes no +use", () => {
    const stage = joined(play([item("pad", { spawnflags: 512 + 384 }), item("key", { spawnflags: 512 + 256 })]), "Ada");
    const reach = (mode: number) => {
      act(
        stage,
        `FindMetaTable("Player").GetObserverMode = function() return ${mode} end
        for _, name in ipairs({ "pad", "key" }) do E(name):SetPos(ada:EyePos() + ada:EyeAngles():Forward() * 50) end
        hook.Run("KeyPress", ada, IN_USE)`,
      );
      return held(stage.ticks(2));
    };
    same([reach(6), reach(0)], [[], ["key"]]);
  });

  it("stays with whoever a listener hands it to while its holder dies or leaves", () => {
    for (const end of ["ada:Kill()", "sim.leave(ada)"]) {
      const stage = joined(lone({}, item("flag")), "Bob");
      act(
        stage,
        `give(ada, "key") give(ada, "flag") bob:SetPos(Vector(900, 0, 0))
        hook.Add("MapLogicItemDropped", "heir", function(_, it)
          if it == E("key") then I.send_home(E("flag")) give(bob, "flag") end end) ${end}`,
      );
      same(act(stage, `return I.holder_of(E("flag")) == bob`), true, end);
    }
  });

  it("starts over at its home when it is edited while held", () => {
    const stage = lone();
    act(stage, `give(ada, "key")`);
    edit(walkTo(stage, "500 0 0"), `L.set(E("key"), "weight", "3")`);
    same([placeIs(stage.ticks(3), "key"), placeOf(stage, `E("key")`), held(stage)], ["home", "3000 0 0", []]);
  });
});
