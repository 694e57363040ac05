import { it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import type { ClassSchema } from "../../../src/io/schema";
import { go, load, placeOf, playsOnAfterSave, twoMaps, who } from "../../support/campaign";
import { oneLine, same, sameTimes } from "../../support/expect";
import { dataOf, DECLARATIONS, prop } from "../../support/filters";
import { brush, describeOurs, entity, recording, type Stage } from "../../support/stage";

const thereAndBack = (stage: Stage) => {
  go(go(stage, "next").wait(3), "stage").inputs();
  return stage;
};

describeOurs("a map that is revisited", ({ logic, play }) => {
  it("has its pending events, with their time left and their activator", () => {
    const stage = twoMaps(play, [logic("logic_relay", "r", { OnTrigger: "P,Ping,7,5" })]);
    stage.lua(`E("r"):Input("Trigger", sim.join("Ada"))`);
    thereAndBack(stage.wait(2));
    // Its clock stood still until Ada had loaded: she spawned in the second tick, and took four more.
    const back = stage.game.time() - stage.game.server.time() + 0.09;
    const [ping] = stage
      .wait(4)
      .inputs()
      .filter(({ target }) => target === "P");
    same([ping.param, ping.activator, ping.caller], ["7", "Ada", "r"]);
    sameTimes([ping.time - back], [2.965]);
  });

  it("has our entities' keys, custom keys and spent or added connections", () => {
    const stage = twoMaps(play, [logic("math_counter", "c", { OutValue: "A,Once,,0,1" })]);
    stage.fire("c,Add,2", "c,AddOutput,OutValue B:Value", "c,AddOutput,$s_note hello", "c,AddOutput,targetname d");
    same(thereAndBack(stage).fire("d,Add,1").received(), ["B.Value(3)"]);
    same(stage.lua(`return maplogic.logic_of(E("d")).keys["$s_note"]`), "hello");
  });

  it("has the connections of an output in their order, with the times that they have left", () => {
    const connections = ["A,Always", "A,Once,,0,1", "A,Twice,,0,2"];
    const stage = twoMaps(play, [logic("logic_relay", "r", { OnUser1: connections })]);
    thereAndBack(stage.fire("r,AddOutput,OnUser1 A:Added", "r,FireUser1"));
    same(stage.fire("r,FireUser1").received(), ["A.Added", "A.Twice", "A.Always"]);
    same(stage.fire("r,FireUser1").received(), ["A.Added", "A.Always"]);
  });

  it("has the engine's entities as they were left", () => {
    const stage = twoMaps(play, [
      ...[prop("moved", "900 0 0"), prop("killed", "950 0 0"), entity("npc_zombie", "foe", { origin: "990 0 0" })],
      brush("func_door", "gate", { movedir: "-90 0 0", wait: -1, speed: 500 }),
      entity("math_counter", "c", recording("OutValue")),
      entity("logic_relay", "off", recording("OnTrigger")),
    ]);
    stage.lua(`E("moved"):SetPos(Vector(800, 1, 2)) E("foe"):Remove()`);
    stage.fire("killed,Kill", "gate,Open", "c,Add,2.5", "off,Disable").wait(1);
    const open = placeOf(stage, `E("gate")`);
    same([placeOf(thereAndBack(stage), `E("moved")`), placeOf(stage, `E("gate")`)], ["800 1 2", open]);
    same(stage.lua(`return E("killed") == nil and E("foe") == nil`), true);
    same(stage.fire("off,Trigger", "c,Add,1").received(), ["A.OutValue(3.5)"]);
  });

  it("has what Lua made during play, and doubles nothing that an addon makes at each start", () => {
    const addon = `hook.Add("InitPostEntity", "t", function()
      if SERVER and game.GetMap() == "stage" then perma = prop("perma") perma:SetPos(Vector(700, 0, 0)) end end)`;
    const stage = twoMaps(play, [], [], { files: { ...DECLARATIONS, "lua/autorun/perma.lua": addon } });
    stage.lua(`perma:SetHealth(5) prop("made"):SetPos(Vector(900, 0, 0))
      local c = ents.Create("ml_logic_timer") c:SetKeyValue("RefireTime", "1") c:SetKeyValue("OnTimer", "A,Tick") c:Spawn()`);
    same(thereAndBack(stage).wait(1).received(), ["A.Tick"]);
    same(stage.lua(`return { #ents.FindByName("perma"), perma:Health(), #ents.FindByName("made") }`), [1, 5, 1]);
  });

  it("lacks an addon's entity that has crossed, and a weapon that was picked up", () => {
    const addon = `hook.Add("InitPostEntity", "t", function() if SERVER and game.GetMap() == "stage" then prop("perma") end end)`;
    const files = { ...DECLARATIONS, "lua/autorun/perma.lua": addon };
    const stage = twoMaps(play, [entity("weapon_shotgun", "gun", { origin: "900 0 0" })], [], { files });
    stage.lua(`E("gun"):SetOwner(sim.join("Ada"))`);
    go(stage, "next").lua(`E("perma"):SetPos(Vector(900, 0, 0))`);
    for (let visit = 1; visit <= 2; visit++) {
      same(go(stage, "stage").lua(`return E("perma") == nil and E("gun") == nil`), true);
      same(go(stage, "next").lua(`return #ents.FindByName("perma")`), 1);
    }
  });

  it("keeps what refers to a player through a save that was taken without them", () => {
    const map = [logic("logic_relay", "r", { OnTrigger: "P,Ping,,5" }), logic("filter_container", "keys")];
    const first = play(map);
    first.lua(`local ada = sim.join("Ada") E("r"):Input("Trigger", ada) E("keys"):Input("Add", ada)
      maplogic.logic_of(E("r")).state.friend = ada maplogic.campaign.save("s")`);
    const stage = load(play(map, { files: dataOf(first) }), "s");
    stage.lua(`maplogic.campaign.save("s")`);
    const known = `local ada = sim.join("Ada") return { maplogic.filters.keys:is_in(ada), maplogic.logic_of(E("r")).state.friend == ada }`;
    same(load(stage, "s").lua(known), [true, true]);
    same(
      stage
        .wait(5)
        .inputs()
        .filter(({ target }) => target === "P")[0].activator,
      "Ada",
    );
  });

  it("has the contents of filters, players too", () => {
    const stage = twoMaps(play, [prop("ay", "900 0 0"), prop("bee", "950 0 0")], [], { files: DECLARATIONS });
    stage.lua(`M:add(E("ay")) M:save() M:remove(E("ay")) M:add(E("bee")) F:add(E("ay")) F:add(sim.join("Ada"))`);
    same(thereAndBack(stage).lua(`return { names(M), F:is_in(E("ay")), F:is_in(${who("Ada")}) }`), ["bee", true, true]);
  });

  it("keeps a class through an adapter from Lua", () => {
    const addon = `if SERVER then maplogic.campaign.adapters.info_target = {
      save = function(ent) return ent.friend end, restore = function(ent, friend) ent.friend = friend end } end`;
    const stage = twoMaps(play, [], [], { files: { "lua/autorun/adapter.lua": addon } });
    stage.lua(`E("A").friend = E("B")`);
    same(thereAndBack(stage).lua(`return E("A").friend:GetName()`), "B");
  });

  it("tells logic_auto, ours and the engine's, how it was loaded", () => {
    for (const className of ["ml_logic_auto", "logic_auto"]) {
      const auto = entity(className, "", recording("OnNewGame", "OnMapTransition", "OnLoadGame"));
      const stage = twoMaps(play, [auto], [auto]);
      same(stage.wait(1).received(), ["A.OnNewGame"]);
      for (const map of ["next", "stage"]) same(go(stage, map).wait(2).received(), ["A.OnMapTransition"], className);
      same(load(stage, "auto2").wait(1).received(), ["A.OnLoadGame"], className);
      stage.lua("game.CleanUpMap()");
      same(stage.wait(1).received(), ["A.OnNewGame"]);
    }
  });

  it("is forgotten by a new level unit", () => {
    const stage = twoMaps(play, [prop("killed", "950 0 0")], [logic("logic_autosave", "s", { NewLevelUnit: 1 })]);
    go(go(stage.fire("killed,Kill"), "next").fire("s,Save"), "stage");
    same(stage.lua(`return E("killed") ~= nil`), true);
  });

  it("survives a recompile, and says what it cannot find", () => {
    const counter = logic("math_counter", "c", { hammerid: 4, ...recording("OutValue") });
    const first = play([counter, prop("lost")]).fire("c,Add,2");
    first.lua(`maplogic.campaign.save("s")`);
    const stage = load(play([prop("new", "5 5 5"), counter], { files: dataOf(first) }), "s");
    oneLine(stage.printed(), '"lost"');
    same(stage.fire("c,Add,1").received(), ["A.OutValue(3)"]);
  });
});

describeOurs("a save at any tick", ({ play }) => {
  const classes = play().lua("return maplogic.get_classes()") as ClassSchema[];
  // These would end the run or say that it was loaded, and a scene does not resume; each has specs of its own.
  const LEFT_OUT = ["TransitionLevel", "OnLoadGame", "OnNewGame", "OnMapSpawn", "OnMultiNewMap", "Start", "Resume"];

  it("plays on as if there had been none, for every class", () => {
    for (let seed = 1; seed <= 4; seed++) {
      const random = seedRandom(seed, 9);
      const pick = <Item>(items: readonly Item[]) => items[nextInteger(random, 0, items.length - 1)];
      const valueFor = (type: string) =>
        type === "boolean"
          ? pick(["0", "0", "1"])
          : type === "target"
            ? pick(["rock", "stick"])
            : pick(["1", "2", "3", "0.25"]);
      const anInput = (schema = pick(classes)) => {
        const usable = schema.inputs.filter(({ name, common }) =>
          common ? name === "FireUser1" : !LEFT_OUT.includes(name),
        );
        const { name, type } = pick(usable);
        return `${schema.class}_,${name},${type === "void" ? "" : name === "Add" && type === "string" ? "rock" : valueFor(type)}`;
      };
      const map = classes.map((schema) => {
        const keys = { spawnflags: pick([0, 0, 2]) };
        for (const { name, type, choices } of schema.keys) {
          if (["filter", "vector", "scene"].includes(type) || name === "filter_id" || name === "soundlist") continue;
          keys[name] = choices === undefined ? valueFor(type) : pick(choices).value;
        }
        for (const { name } of schema.outputs.filter(
          (output) => !LEFT_OUT.includes(output.name) && output.name !== "Line",
        )) {
          keys[name] = [`A,${name}`, `${anInput()},${pick([0.1, 0.33, 1])},${pick([1, 2, 3])}`];
        }
        return entity(schema.class, `${schema.class}_`, keys);
      });
      const script = Array.from({ length: 240 }, (_, step) => anInput(classes[step % classes.length]));
      const cut = nextInteger(random, 20, 200);

      playsOnAfterSave(play, [...map, prop("rock", "1 2 3"), prop("stick", "9 9 9")], { script, cut, seed });
    }
  });
});
