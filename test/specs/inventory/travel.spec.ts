import { describe, it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { go, load, mapName, placeOf, twoMaps } from "../../support/campaign";
import { same } from "../../support/expect";
import { dataOf } from "../../support/filters";
import { act, conditionOf, heard, held, item, joined, placeIs, walkTo } from "../../support/inventory";
import { brush, describeOurs, entity, play, recording, type Stage } from "../../support/stage";

const copies = (stage: Stage, name: string) => stage.ticks(1).lua(`return #ents.FindByName("${name}")`);

describeOurs("an item in a campaign", ({ play }) => {
  const door = brush("func_door", "gate", { item_name_required: "key", spawnflags: 256, ...recording("OnOpen") });
  const carried = (keys = {}) => {
    const stage = joined(twoMaps(play, [item("key", keys)], [door]), "Ada");
    act(stage, `give(ada, "key")`);
    return stage;
  };

  it("crosses with its holder, opens a door there, and is gone from its own map", () => {
    const stage = go(carried(), "next");
    act(stage, `sim.use(ada, E("gate"))`);
    same([held(stage), heard(stage)], [["key"], ["A.OnOpen gate"]]);
    act(stage, `ada:SetPos(Vector(900, 0, 0)) I.drop(ada, "key")`);
    same(copies(go(stage, "stage"), "key"), 0);
    same([placeIs(go(stage, "next"), "key"), placeOf(stage, `E("key")`)], ["dropped", "900 0 16"]);
    same([placeIs(walkTo(stage, "900 900 0").wait(60), "key"), placeOf(stage, `E("key")`)], ["home", "-50 20 0"]);
  });

  it("returns to its own home once it is back in its own map", () => {
    const stage = go(go(carried(), "next"), "stage");
    same([held(stage), copies(stage, "key"), placeOf(stage.fire("key,Return"), `E("key")`)], [["key"], 1, "3000 0 0"]);
  });

  it("keeps its timer, its effects and its connections through a crossing and a save", () => {
    const stage = carried({ holder_timelimit: 10, effect_speed: 200, ...recording("OnReturn") });
    go(stage.wait(4), "next").wait(2).lua(`assert(maplogic.campaign.save("s"))`);
    load(stage.wait(9), "s").wait(3).inputs();
    same(
      [
        conditionOf(stage).speed,
        heard(stage.wait(1.2)),
        conditionOf(walkTo(stage, "900 0 0").fire("key,Return")).speed,
      ],
      [400, ["A.OnReturn Ada"], 200],
    );
  });

  it("leaves permanent effects that cross too", () => {
    const stage = carried({ effect_speed: 200, effects_permanent: 1 }).fire("key,Kill");
    same(conditionOf(go(stage, "next")).speed, 400);
  });

  it("outlives a cleanup of another map, and is never doubled by one of its own", () => {
    const stage = go(carried(), "next");
    stage.lua("game.CleanUpMap()");
    same([held(stage.ticks(2)), copies(stage, "key")], [["key"], 1]);
    act(stage, `ada:SetPos(Vector(900, 0, 0)) I.drop(ada, "key")`);
    go(stage, "stage").lua("game.CleanUpMap()");
    same([copies(stage, "key"), copies(go(stage, "next"), "key"), copies(go(stage, "stage"), "key")], [1, 0, 1]);
  });

  it("is not doubled by a map that has been forgotten", () => {
    const stage = joined(twoMaps(play, [item("key")], [entity("ml_logic_autosave", "s", { NewLevelUnit: 1 })]), "Ada");
    act(stage, `give(ada, "key")`);
    go(go(stage, "next").fire("s,Save"), "stage");
    same([held(stage), copies(stage, "key")], [["key"], 1]);
  });

  it("waits for its holder after a load, and returns if others play on without them", () => {
    const first = carried({ holder_timelimit: 5 });
    first.lua(`assert(maplogic.campaign.save("s"))`);
    const resumed = () => joined(load(twoMaps(play, [item("key")], [], { files: dataOf(first) }), "s"), "Bob");
    same(held(joined(resumed().wait(20), "Ada")), ["key"]);
    const without = resumed().wait(121);
    same([placeIs(without, "key"), held(joined(without, "Ada"))], ["home", []]);
  });
});

describe("random play with items", () => {
  const NAMES = ["i1", "i2", "i3", "i4", "i5"];
  const PLAYERS = ["Ada", "Bob", "Cy"];

  it("finds each item in exactly one place, and a player without items as they began", () => {
    for (let seed = 1; seed <= 4; seed++) {
      const random = seedRandom(seed, 7);
      const pick = <Item>(items: readonly Item[]) => items[nextInteger(random, 0, items.length - 1)];
      const map = NAMES.map((name, index) => {
        const keys = {
          origin: `${3000 + index * 200} 0 0`,
          weight: pick([10, 40]),
          holder_timelimit: pick([0, 0, 1]),
          return_timelimit: pick([-1, 0.5, 60]),
        };
        for (const key of [
          "holder_keep_on_death",
          "holder_keep_on_respawn",
          "holder_can_activate",
          "effect_block_weapons",
          "effect_invulnerable",
          "effect_invisible",
          "effect_nonsolid",
        ])
          keys[key] = pick([0, 1]);
        for (const key of ["effect_friction", "effect_gravity", "effect_speed"]) keys[key] = pick([33, 100, 170]);
        return item(name, { ...keys, effect_glow: pick(["0 0 0", "9 200 9"]) });
      });
      const stage = joined(twoMaps(play, map, [], { seed }), ...PLAYERS);
      const fresh = conditionOf(stage);
      /** Where the items that are not in this map were left. */
      let abroad: string[] = [];
      let saved: string[] | undefined;
      const here = () => NAMES.filter((name) => stage.lua(`return E("${name}") ~= nil`));
      for (let step = 1; step <= 60; step++) {
        const [name, it] = [pick(PLAYERS), pick(NAMES)];
        const ply = name.toLowerCase();
        const walk = (each: string) => `if E("${it}") then ${each}:SetPos(E("${it}"):GetPos()) end`;
        const choice = nextInteger(random, 1, 20);
        if (choice <= 7) act(stage, walk(ply) + (choice === 1 ? ` ${walk("ada")}` : ""));
        else if (choice <= 10)
          act(stage, `for _, e in ipairs(I.of(${ply})) do I.${pick(["drop", "activate"])}(${ply}, e) end`);
        else if (choice <= 13) act(stage, `${ply}:Kill() sim.wait(${pick([0, 0.1])}) ${ply}:Spawn()`);
        else if (choice <= 15) act(stage, `sim.leave(${ply}) sim.wait(0.05) sim.join("${name}")`);
        else if (choice === 16) saved = stage.lua(`return maplogic.campaign.save("s")`) === true ? abroad : saved;
        else if (choice === 17 && saved !== undefined)
          [abroad] = [saved, load(stage, "s").ticks(12)] as [string[], Stage];
        else if (choice === 18) {
          stage.lua("game.CleanUpMap()");
          if (mapName(stage) === "stage") abroad = [];
        } else if (choice === 19) {
          const before = [here(), abroad];
          go(stage, mapName(stage) === "stage" ? "next" : "stage");
          abroad = before[0].filter((each) => !here().includes(each));
        }
        stage.wait(pick([0.05, 0.3]));
        const label = `seed ${seed}, step ${step}, choice ${choice}`;
        const counts = NAMES.map((each) => (copies(stage, each) as number) + (abroad.includes(each) ? 1 : 0));
        same(counts, [1, 1, 1, 1, 1], label);
        const holdings = PLAYERS.map((each) => held(stage, each.toLowerCase()) as string[]);
        same(holdings.flat().length, NAMES.filter((each) => placeIs(stage, each) === "held").length, label);
        if (holdings[PLAYERS.indexOf(name)].length > 0) continue;
        const condition = conditionOf(stage, ply);
        if ((held(stage, ply) as string[]).length === 0) same(condition, fresh, label);
      }
    }
  });
});
