// Each key of the Sven Co-op page is tried in a scene with and without it.

import { describe, it } from "busted";
import { sortedNames } from "../../../src/core/names";
import { HOLDER_EVENTS } from "../../../src/inventory/events";
import type { ClassSchema } from "../../../src/io/schema";
import { oneLine, same } from "../../support/expect";
import { act, conditionOf, heard, item, joined, placeIs } from "../../support/inventory";
import { brush, entity, type Keys, play } from "../../support/stage";

/** Lua for the scene, and the keys that both runs of it have. */
type Scene = [lua: string, base?: Keys];

const GIVE = `give(ada, "it")`;
const LIE: Scene = [""];
const HOLD: Scene = [GIVE];
const WITH_OTHER: Scene = [`give(ada, "other") ${GIVE}`];
const ACTIVATABLE = { holder_can_activate: 1 };
const TWICE: Scene = [
  `${GIVE} I.activate(ada, "it") I.activate(ada, "it")`,
  { ...ACTIVATABLE, target_on_activate: "A" },
];
const TIMED = { holder_timelimit: 0.2 };
const DROP = `${GIVE} ada:SetPos(Vector(900, 0, 0)) I.drop(ada, "it")`;
const HULL = `ada:SetPos(Vector(3050, 0, 0))`;

const EVENT_SCENES: Record<keyof typeof HOLDER_EVENTS, Scene> = {
  collect: HOLD,
  cantCollect: [GIVE, { weight: 101 }],
  drop: [DROP],
  cantDrop: [DROP, { holder_can_drop: 0 }],
  activate: [`${GIVE} I.activate(ada, "it")`, ACTIVATABLE],
  cantActivate: [`${GIVE} I.activate(ada, "it")`],
  use: [`${GIVE} maplogic.use("it")`],
  wearingOut: [GIVE, { holder_timelimit: 0.2, holder_time_wearout: 0.1 }],
  return: [GIVE, TIMED],
};

const TRIALS: Record<string, [value: string | number, scene: Scene]> = {
  ondestroyfn: ["gone", [`maplogic.register_function("gone", function() maplogic.use("A") end) E("it"):Remove()`]],
  angles: ["0 90 0", LIE],
  ...{ renderfx: [2, LIE], rendermode: [5, LIE], renderamt: [9, ["", { rendermode: 2 }]], rendercolor: ["9 0 0", LIE] },
  ...{ movetype: [5, LIE], solid: [2, LIE], model: ["models/other.mdl", LIE], skin: [1, LIE], body: [5, LIE] },
  ...{ sequencename: ["spin", LIE], sequence: [2, LIE], scale: [3, [HULL]] },
  ...{ minhullsize: ["40 -1 0", [HULL]], maxhullsize: ["40 1 1", [HULL]] },
  ...{ target: ["A", HOLD], delay: [5, [GIVE, { target: "A" }]], killtarget: ["other", HOLD] },
  item_name: ["other", [WITH_OTHER[0], { collect_limit: 1 }]],
  item_group: ["set", [`${GIVE} give(ada, "picky")`]],
  ...{ display_name: ["Shown", HOLD], description: ["Told", HOLD], item_icon: ["icon16/key.png", HOLD] },
  activate_limit: [1, TWICE],
  collect_limit: [1, [WITH_OTHER[0], { item_name: "other" }]],
  weight: [100, WITH_OTHER],
  ...{ filter_targetnames: ["vip", HOLD], filter_classnames: ["npc_*", HOLD], filter_teams: ["Red Team;3", HOLD] },
  filter_npc_classifications: [4, HOLD],
  filtername: ["nobody", HOLD],
  ...{ item_name_required: ["other", HOLD], item_group_required: ["set", HOLD] },
  item_group_required_num: [1, [WITH_OTHER[0], { item_group_required: "set" }]],
  ...{ item_name_moved: ["other", WITH_OTHER], item_name_not_moved: ["other", HOLD] },
  item_name_canthave: ["other", WITH_OTHER],
  item_group_canthave: ["set", [`give(ada, "spare") ${WITH_OTHER[0]}`]],
  item_group_canthave_num: [1, [WITH_OTHER[0], { item_group_canthave: "set" }]],
  ...{ carried_hidden: [0, HOLD], carried_skin: [2, HOLD], carried_body: [2, HOLD], carried_sequence: [2, HOLD] },
  carried_sequencename: ["spin", [GIVE, { carried_sequence: 0 }]],
  ...{ return_timelimit: [0.1, [DROP]], return_delay_respawn: [1, [GIVE, TIMED]] },
  ...{ holder_timelimit: [0.2, HOLD], holder_time_activate_wait: [1, TWICE] },
  holder_time_wearout: [0.1, [GIVE, { ...TIMED, target_on_wearing_out: "A" }]],
  holder_can_activate: [0, TWICE],
  holder_timelimit_wait_until_activated: [0, [GIVE, { ...TIMED, ...ACTIVATABLE }]],
  holder_can_drop: [0, [DROP]],
  holder_keep_on_death: [1, [`${GIVE} ada:Kill()`]],
  holder_keep_on_respawn: [1, [`${GIVE} ada:SetPos(Vector(700, 0, 0)) sim.wait(0.05) ada:Spawn()`]],
  ...{ target_on_materialise: ["A", [DROP]], target_on_destroy: ["A", [`E("it"):Remove()`]] },
  effects_wait_until_activated: [1, [GIVE, { ...ACTIVATABLE, effect_speed: 50 }]],
  effects_permanent: [1, [DROP, { effect_speed: 50 }]],
  ...{ effect_glow: ["0 9 0", HOLD], effect_block_weapons: [1, HOLD], effect_invulnerable: [1, HOLD] },
  ...{ effect_invisible: [1, HOLD], effect_nonsolid: [1, HOLD], effect_friction: [50, HOLD] },
  ...{ effect_gravity: [50, HOLD], effect_speed: [50, HOLD] },
  effect_respiration: [9, [`${GIVE} ada:SetPos(Vector(500, 0, 0))`]],
  effect_damage: [50, [`${GIVE} bob:TakeDamage(10, ada)`]],
  "spawnflags 128": [128, [`sim.use(ada, E("it"))`]],
  "spawnflags 256": [256, [`ada:SetPos(Vector(3000, 0, 0))`]],
  "spawnflags 512": [
    512,
    [`ada:SetPos(Vector(2950, 0, -60)) E("wall"):SetPos(Vector(2975, 0, 0)) sim.hold(ada, IN_USE, 0.03)`],
  ],
  "spawnflags 1024": [1024, [GIVE, TIMED]],
  "spawnflags 2048": [2048, LIE],
} as typeof TRIALS;

for (const [event, [key]] of pairs(HOLDER_EVENTS)) {
  for (const suffix of ["", "_team", "_other"]) TRIALS[key + suffix] = ["B", EVENT_SCENES[event]];
}

const WITHOUT_EFFECT = ["soundlist"];

const OTHERS = [
  ...["other", "spare"].map((name) => item(name, { item_group: "set", origin: "4000 0 0" })),
  item("picky", { item_group_required: "set", item_group_required_num: 1, origin: "4000 0 0" }),
  entity("ml_filter_targetname", "nobody", { filtername: "nobody" }),
  brush("func_water_analog", "pool", { maxs: "32 32 200" }),
  brush("func_wall", "wall", { origin: "9000 0 0", mins: "-1 -32 -32", maxs: "1 32 32" }),
];

function outcome([lua, base]: Scene, keys: Keys) {
  const stage = joined(play([item("it", { ...base, ...keys }), ...OTHERS]), "Ada", "Bob");
  act(stage, `${lua} sim.client(ada, [[RunConsoleCommand("maplogic_inventory")]]) sim.wait(0.3)`);
  const { model, skin, bodygroups, color, renderMode, moveType, collisionGroup, noDraw, angles, kept } =
    stage.game.server.findByName("it")[0]?.fields ?? ({} as never);
  const { client } = stage.game.sessions[0];
  return {
    looks: { model, skin, bodygroups, color, renderMode, moveType, collisionGroup, noDraw, angles, kept },
    places: ["it", "other", "picky"].map((name) => placeIs(stage, name)),
    shown: [client.frame.images, client.panels.map((panel) => (panel.GetText as () => string)())],
    bodies: act(stage, `return { ada:GetInternalVariable("m_AirFinished"), bob:Health() }`),
    heard: heard(stage),
    condition: conditionOf(stage),
    printed: stage.printed().length,
  };
}

function areEqual(a: unknown, b: unknown): boolean {
  if (type(a) !== "table" || type(b) !== "table") return a === b;
  return [...Object.keys(a), ...Object.keys(b)].every((key) => areEqual(a[key], b[key]));
}

describe("the keys of an item", () => {
  const plain = new LuaMap<Scene, ReturnType<typeof outcome>>();
  for (const name of sortedNames(TRIALS)) {
    it(`change behaviour: ${name}`, () => {
      const [value, scene] = TRIALS[name];
      if (!plain.has(scene)) plain.set(scene, outcome(scene, {}));
      const changed = outcome(scene, { [name.split(" ")[0]]: value });
      same([changed.printed, areEqual(changed, plain.get(scene))], [0, false]);
    });
  }

  it("are all tried here, or say that they have no effect", () => {
    const stage = play([item("it", { soundlist: "sounds.txt" })]).ticks(1);
    const classes = stage.lua("return maplogic.get_classes()") as ClassSchema[];
    const { keys, flags }: ClassSchema = classes.find((each) => each.class === "ml_item_inventory");
    const untried = keys.filter(({ name }) => TRIALS[name] === undefined);
    same(
      [untried.map(({ name }) => name), untried.every((key) => key.no_effect !== undefined)],
      [WITHOUT_EFFECT, true],
    );
    same(
      flags.filter(({ bit: value }) => TRIALS[`spawnflags ${value}`] === undefined),
      [],
    );
    oneLine(stage.printed(), "soundlist", "no effect");
  });

  it("know a team by its name or number", () => {
    for (const teams of ["blue; Red Team ", "1 2"]) {
      const stage = joined(play([item("it", { filter_teams: teams })]), "Ada");
      same(act(stage, `team.SetUp(2, "Red team") ada:SetTeam(2) return ${GIVE}`), true);
    }
  });
});
