import { it } from "busted";
import { mapName } from "../../support/campaign";
import { same } from "../../support/expect";
import { edit } from "../../support/layers";
import { act, heard, held, item, joined, placeIs, walkTo } from "../../support/inventory";
import { brush, describeOurs, entity, type Keys, mapOf, recording } from "../../support/stage";

const RULES = { item_name_required: "key", target_on_fail: "B", pass_destroy_item_name: "key" };
const USE = `sim.use(ada, E("it"))`;
const TOUCH = `ada:SetPos(Vector(500, 0, 0))`;
const input = (name: string) => `E("it"):Fire("${name}", nil, 0, ada)`;

const CASES: [className: string, keys: Keys, how: string, output: string][] = [
  ["func_button", { spawnflags: 1025 }, USE, "OnPressed"],
  ["func_button", { spawnflags: 257, wait: -1 }, TOUCH, "OnPressed"],
  ["func_button", { spawnflags: 769 }, `E("it"):TakeDamage(1, ada)`, "OnPressed"],
  ["func_button", { spawnflags: 257 }, input("Press"), "OnPressed"],
  ["func_rot_button", {}, USE, "OnPressed"],
  ["func_door", { spawnflags: 256 }, USE, "OnOpen"],
  ["func_door", { spawnflags: 1024, wait: -1 }, TOUCH, "OnOpen"],
  ["func_door", {}, input("Open"), "OnOpen"],
  ["func_door_rotating", { spawnflags: 256 }, USE, "OnOpen"],
  ["prop_door_rotating", {}, USE, "OnOpen"],
  ["func_water", {}, input("Open"), "OnOpen"],
  ["momentary_door", { MoveDistance: 8 }, input("Open"), "OnFullyOpen"],
  ["func_tank", { spawnflags: 32, control_volume: "it" }, `${TOUCH} ${USE}`, "OnGotPlayerController"],
  ["trigger_once", { spawnflags: 1 }, TOUCH, "OnTrigger"],
  ["trigger_multiple", { spawnflags: 1 }, TOUCH, "OnTrigger"],
  ["trigger_hurt", { spawnflags: 1, damage: 2 }, TOUCH, "OnHurtPlayer"],
  ["trigger_teleport", { spawnflags: 1, target: "P" }, TOUCH, "OnEndTouch"],
];

describeOurs("inventory rules", ({ play }) => {
  for (const [className, keys, how, output] of CASES) {
    it(`hold on a ${className}, by ${how}`, () => {
      const outputs = recording(
        output,
        ...(className.includes("door")
          ? ["OnLockedUse"]
          : className.includes("button")
            ? ["OnUseLocked", "OnDamaged"]
            : []),
      );
      const ruled = brush(className, "it", { ...keys, ...RULES, ...outputs });
      const stage = joined(play([ruled, item("key", { target_on_use: "C" })]), "Ada");
      act(stage, how);
      same(heard(stage.wait(1.5)), ["B.Use Ada"]);
      act(walkTo(stage, "0 0 0").wait(1), `give(ada, "key") ${how}`);
      const passed = heard(stage.wait(1.5))
        .map((line) => line.split(" ")[0])
        .filter((line) => line !== "A.OnDamaged");
      table.sort(passed);
      same([passed, placeIs(stage, "key")], [[`A.${output}`, "C.Use"], "gone"]);
    });
  }

  it("hold on a train's controls", () => {
    const map = [
      brush("func_tracktrain", "train"),
      brush("func_traincontrols", "it", { ...RULES, target: "train", origin: "500 0 64" }),
    ];
    const stage = walkTo(joined(play([...map, item("key")]), "Ada"), "500 0 32");
    const drives = (lua: string) =>
      act(
        stage.wait(1),
        `${lua} sim.hold(ada, IN_USE, 0.05) sim.wait(1) return ada:GetInternalVariable("m_afPhysicsFlags")`,
      );
    same([drives(""), heard(stage), drives(`give(ada, "key")`), held(stage)], [0, ["B.Use Ada"], 1, []]);
  });

  it("hold on a stock level change, and keep the engine's own from a refused player", () => {
    const mark = entity("info_landmark", "mark");
    const map = [brush("trigger_changelevel", "it", { ...RULES, map: "next", landmark: "mark" }), mark, item("key")];
    const stage = joined(play(map, { otherMaps: [mapOf("next", [mark])], convars: { maplogic_campaign: "1" } }), "Ada");
    act(walkTo(stage, "500 0 0").wait(1), input("ChangeLevel"));
    same([heard(stage), mapName(stage)], [["B.Use Ada"], "stage"]);
    act(stage.wait(1), `give(ada, "key")`);
    same([mapName(stage.wait(1)), held(stage)], ["next", []]);

    const alone = joined(play(map, { singlePlayer: true }), "Ada");
    const senses = () => walkTo(alone, "500 0 0").game.server.findByName("it")[0].fields.kept.isTrigger;
    same([senses(), act(alone, `return give(ada, "key")`), senses()], [0, true, 1]);
  });

  it("take nothing at an exit that leads nowhere", () => {
    const map = [brush("trigger_changelevel", "it", { ...RULES, map: "next", landmark: "none" }), item("key")];
    const stage = joined(play(map, { convars: { maplogic_campaign: "1" } }), "Ada");
    act(stage, `give(ada, "key")`);
    same([held(walkTo(stage, "500 0 0")), stage.printed().length], [["key"], 1]);
  });

  it("take nothing from one who passes while the entity does not work", () => {
    const stage = joined(play([brush("func_door", "it", { ...RULES, spawnflags: 256 + 2048 }), item("key")]), "Ada");
    act(stage, `give(ada, "key") ${USE}`);
    same(held(stage.wait(1).fire("it,Unlock", "it,Open").wait(1)), ["key"]);
  });

  it("do not let a refused player in by standing beside one who passes", () => {
    const door = brush("func_door", "it", { item_name_required: "key", spawnflags: 1024, ...recording("OnOpen") });
    const stage = joined(play([door, item("key")]), "Ada", "Bob");
    act(stage, `give(bob, "key") bob:SetPos(Vector(560, 0, 0)) ada:SetPos(Vector(440, 0, 0))`);
    same(heard(walkTo(stage.ticks(3), "460 0 0")), []);
  });

  const cards = [item("red", { item_group: "cards" }), item("blue", { item_group: "Cards;loot" }), item("coin")];
  const passesWith = (keys: Keys) =>
    [[], ["red"], ["red", "blue"], ["red", "coin"]].map((names) => {
      const button = brush("func_button", "it", { ...keys, spawnflags: 1025, ...recording("OnPressed") });
      const stage = joined(play([button, entity("ml_filter_inventory", "filter", keys), ...cards]), "Ada");
      const isPassed = act(
        stage,
        `${names.map((name) => `give(ada, "${name}")`).join(" ")} ${USE} return E("filter"):PassesFilter(ada, ada)`,
      );
      same(heard(stage).length > 0, isPassed);
      return isPassed === true ? 1 : 0;
    });

  it("count names and groups, as the filter does", () => {
    same(passesWith({ item_name_required: "RED coin" }), [0, 0, 0, 1]);
    same(passesWith({ item_name_canthave: "blue;coin" }), [1, 1, 0, 0]);
    same(passesWith({ item_group_required: "cards" }), [0, 0, 1, 0]);
    same(passesWith({ item_group_required: "cards", item_group_required_num: 1 }), [0, 1, 1, 1]);
    same(passesWith({ item_group_canthave: "cards" }), [1, 0, 0, 0]);
    same(passesWith({ item_group_canthave: "cards", item_group_canthave_num: 2 }), [1, 1, 0, 1]);
  });

  it("drop, return or destroy by name or group, in silence if asked", () => {
    for (const [action, place] of [
      ["drop", "dropped"],
      ["return", "home"],
      ["destroy", "gone"],
    ]) {
      for (const [by, isQuiet] of [
        ["name", 0],
        ["group", 1],
      ] as const) {
        const keys = {
          [`pass_${action}_item_${by}`]: "key",
          [`pass_ignore_${action}_triggers`]: isQuiet,
          pass_ignore_use_triggers: isQuiet,
        };
        const key = item("key", {
          item_group: "key",
          holder_can_drop: 0,
          [`target_on_${action}`]: "A",
          target_on_use: "C",
        });
        const stage = joined(
          play([brush("func_button", "it", { ...keys, item_name_required: "key", spawnflags: 1025 }), key]),
          "Ada",
        );
        act(stage, `give(ada, "key") ${USE}`);
        same([heard(stage.ticks(2)), placeIs(stage, "key")], [isQuiet === 1 ? [] : ["C.Use Ada", "A.Use Ada"], place]);
      }
    }
  });

  it("can be set and taken off in a layer, beside the map's own filter", () => {
    const trigger = brush("trigger_multiple", "it", {
      spawnflags: 1,
      wait: 0.1,
      filtername: "named",
      ...recording("OnStartTouch"),
    });
    const stage = joined(play([trigger, entity("filter_activator_class", "named", { filterclass: "player" })]), "Ada");
    const enters = () => heard(walkTo(walkTo(stage, "0 0 0"), "500 0 0")).length;
    edit(
      stage,
      `L.set(E("it"), "item_name_required", "key") L.place("ml_item_inventory", Vector(900, 0, 0), { item_name = "key", targetname = "key" })`,
    );
    same([enters(), held(walkTo(stage, "900 0 0")), enters()], [0, ["key"], 1]);
    edit(stage, `L.remove(E("key"))`);
    same(enters(), 0);
    edit(stage, `L.set(E("it"), "item_name_required", nil)`);
    same(enters(), 1);
  });

  it("hold for a dead player", () => {
    const door = brush("func_door", "it", { ...RULES, spawnflags: 256, ...recording("OnOpen") });
    const stage = joined(play([door, item("key")]), "Ada");
    same(act(stage, `ada:Kill() ${input("Open")} return hook.Run("PlayerUse", ada, E("it"))`), false);
    same(heard(stage.wait(1)), []);
  });

  it("keep a button deaf to the touch that follows a refused use or hit", () => {
    const stage = joined(
      play([brush("func_button", "it", { ...RULES, spawnflags: 1 + 256 + 512 + 1024 }), item("key")]),
      "Ada",
    );
    // In the game, either of our two listeners may be the first.
    const locksAfter = (event: string, given: string) =>
      act(
        stage.wait(1),
        `local hit = { GetAttacker = function() return ada end }
        hook.GetTable().${event}["MapLogic.masters"](${given}) return E("it"):GetInternalVariable("m_bLocked")`,
      );
    same([locksAfter("PlayerUse", `ada, E("it")`), locksAfter("EntityTakeDamage", `E("it"), hit`)], [true, true]);
  });

  it("take nothing for a +use that cannot work the entity", () => {
    for (const [className, keys] of [
      ["func_tank", { spawnflags: 32, control_volume: "it" }],
      ["momentary_door", { MoveDistance: 8 }],
    ] as [string, Keys][]) {
      const stage = joined(play([brush(className, "it", { ...RULES, ...keys }), item("key")]), "Ada");
      act(stage, `give(ada, "key") ${USE}`);
      same(held(stage.wait(1)), ["key"], className);
    }
  });
});
