import { describe, it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { ENUMS } from "../../../tools/headless/enums";
import type { World } from "../../../tools/headless/world";
import { go, load, twoMaps } from "../../support/campaign";
import { contains, oneLine, same } from "../../support/expect";
import { act, heard, joined } from "../../support/inventory";
import { cleanUp, count, edit } from "../../support/layers";
import { describeOurs, entity, play, type Stage } from "../../support/stage";
import {
  armed,
  ask,
  clientOf,
  hold,
  hurt,
  rewrite,
  rounds,
  shots,
  taken,
  target,
  TEMPLATES,
} from "../../support/weapons";

const RIFLE = {
  ...{ ammo_name: "9mm", max_clip: 12, secondary_attack: "switch_mode", reload: { duration: 0.3 } },
  switch_mode: { attack_delay: 0.2, mode_switch_delay: 0.1 },
  fire: {
    ...{ cycle_time: 0.07, client_punch_yaw: [-1, 1], pushback_force: 20, anims: [1, 2, 3] },
    sound: { waves: ["a.wav", "b.wav"], pitch: [90, 110] },
    kickback: { vertical: 0.9, lateral: 0.45, vertical_modifier: 0.25, vertical_max: 5, lateral_persistance: 2 },
    spread: {
      ...{ inaccuracy: 0.2, max_inaccuracy: 0.9 },
      spread: [{ conditions: { moving: 60 }, factor: 0.2 }, { factor: 0.03 }],
    },
  },
  alt_fire: { burst: 3, burst_interval: 0.02, cycle_time: 0.2, bullet_count: 2, kickback: 2 },
};
const SHOTGUN = { ...RIFLE, max_clip: 4, manual_reload: true, reload: { duration: 0, idle_delay: 0.1 } };
const BUTTONS = [0, 0, ENUMS.IN_ATTACK, ENUMS.IN_ATTACK, ENUMS.IN_ATTACK, ENUMS.IN_ATTACK2, ENUMS.IN_RELOAD];

/** Notes Ada's state as each command finds it, which is how the one before has left it, in every run of it. */
const RECORDER = `states = {}
  hook.Add("SetupMove", "recorder", function(ply, mv) if SERVER then note(ply) end end)
  function note(ply)
    local gun, punch = ply:GetActiveWeapon(), ply:GetViewPunchAngles()
    local state = table.concat({ gun:Clip1(), ply:GetAmmoCount("Pistol"), punch.p, punch.y, tostring(ply:GetVelocity()) }, " ")
    local time = string.format("%.3f", CurTime())
    if (states[time] or state) ~= state then ErrorNoHalt("a replay differs: ", state, " after ", states[time]) end
    states[time] = state
  end
  if CLIENT then
    local gun = LocalPlayer():GetActiveWeapon() local think = gun.Think
    gun.Think = function(self) note(LocalPlayer()) think(self) end
  end`;

describeOurs("prediction", ({ play }) => {
  const playAtRandom = (stage: Stage, seed: number) => {
    const [random, session] = [seedRandom(seed), stage.game.sessions[0]];
    const logs: [World, string[]][] = [
      [stage.game.server, []],
      [clientOf(stage), []],
    ];
    for (const step of $range(1, 44)) {
      session.buttons = step > 40 ? 0 : BUTTONS[nextInteger(random, 0, BUTTONS.length - 1)];
      stage.ticks(step > 40 ? 20 : nextInteger(random, 1, 15));
      for (const [world, log] of logs) log.push(...taken(world).filter((line) => !line.includes("idle")));
    }
    return logs.map(([, log]) => log);
  };

  for (const [seed, template, lag] of [
    [1, RIFLE, 0],
    [2, RIFLE, 0.1],
    [3, SHOTGUN, 0.2],
  ] as const) {
    it(`agrees with the server on every shot, clip and recoil angle, under a lag of ${lag} seconds`, () => {
      const stage = armed(template, { play });
      act(stage, `sim.lag(ada, ${lag}) sim.wait(0.5) ${RECORDER} sim.client(ada, [[${RECORDER}]])`);
      const [onServer, onClient] = playAtRandom(stage, seed);
      same(onClient, onServer);
      same(onServer.filter((line) => line.startsWith("bullet")).length > 15, true);
      const compared = act(
        stage,
        `local n = 0 for time, state in pairs(sim.client(ada, "return states")) do
          if states[time] then assert(states[time] == state, time .. ": " .. states[time] .. " / " .. state) n = n + 1 end
        end return n`,
      );
      same((compared as number) > 300, true);
    });
  }

  it("shows a shot before the server has it, and gives way to the server", () => {
    const stage = armed(RIFLE, { play });
    const predicted = () => act(stage, `return sim.client(ada, "return LocalPlayer():GetActiveWeapon():Clip1()")`);
    act(stage, "sim.lag(ada, 0.2) sim.wait(0.5)");
    same([shots(hold(stage, "IN_ATTACK")), predicted()], [0, 11]);
    ask(stage, "gun:SetClip1(5)");
    same([stage.ticks(3) && predicted(), rounds(stage.wait(0.3))], [4, [4, 100]]);
  });
});

describeOurs("templates", ({ play }) => {
  const files = { [TEMPLATES]: `{ "new": { "name": "New" }, "weapon_357": { "max_clip": 3 } }` };
  const WATCHER = `local seen = {} hook.Add("NetworkEntityCreated", "watcher", function(ent)
    if ent:IsWeapon() then local stored = weapons.GetStored(ent:GetClass())
      print(ent:GetClass(), stored and stored.Primary.ClipSize) end end)
    if SERVER then AddCSLuaFile() hook.Add("PlayerSpawn", "loadout", function(ply) ply:Give("ml_new") end) end`;

  it("reach a client before any weapon of theirs", () => {
    const map = [entity("ml_weapon_357"), entity("ml_weapon_uzi")];
    const stage = joined(play(map, { files: { ...files, "lua/autorun/watcher.lua": WATCHER } }), "Ada").wait(1);
    same(stage.printed().sort(), ["ml_new\t-1", "ml_weapon_357\t3", "ml_weapon_uzi\t32"]);
    const listed = act(stage, `return sim.client(ada, 'return list.Get("Weapon").ml_new')`);
    same(listed, { ClassName: "ml_new", PrintName: "New", Category: "MapLogic", Spawnable: true });
  });

  it("mend a weapon that has come ahead of them all the same", () => {
    const leaky = `if SERVER then FindMetaTable("Entity").SetPreventTransmit = function() end end ${WATCHER}`;
    const stage = joined(play([], { files: { ...files, "lua/autorun/watcher.lua": leaky } }), "Ada").wait(1);
    same([stage.printed(), taken(clientOf(hold(stage, "IN_ATTACK")), "bullet").length], [["ml_new\tnil"], 1]);
  });

  it("cost a client nothing on a server that has none", () => {
    same(act(joined(play([]), "Ada").wait(1), "return sim.net_bytes(ada)"), 0);
  });

  it("are read again by a command, and one with a mistake stays as it was", () => {
    const stage = armed({ fire: { cycle_time: 10 } }, { play });
    oneLine(rewrite(stage, `{ "test": { "fire": { "cycle_time": 0.1 } } }`).printed(), "Weapons from templates: 1");
    contains(rewrite(stage, `{ "test": { "fier": {} } }`).printed()[0], `${TEMPLATES}:1: error: test.fier`);
    contains(rewrite(stage, "{ oops").printed()[0], "expected a name in quotes");
    hold(stage.wait(0.5), "IN_ATTACK", 0.25);
    same([shots(stage), taken(clientOf(stage), "bullet").length], [3, 3]);
    rewrite(stage, "{}").wait(0.5);
    same(act(stage, `return sim.client(ada, 'return list.Get("Weapon").ml_test.Spawnable')`), false);
  });

  it("change how a live weapon is held", () => {
    const stage = rewrite(armed({}, { play }), `{ "test": { "player_anim_ext": "rpg" } }`);
    oneLine(stage.printed(), "Weapons from templates: 1");
    same(ask(stage, "gun:GetHoldType()"), "rpg");
  });

  it("take the damage that a skill convar has when a player comes", () => {
    const stage = play([target(100)], {
      files: {
        [TEMPLATES]: `{ "new": { "fire": { "damage": "sk_late" } } }`,
        "lua/autorun/0_a_skill.lua": `if SERVER then CreateConVar("sk_late", "0") end`,
      },
    });
    stage.lua(`GetConVar("sk_late"):SetString("7")`);
    act(joined(stage, "Ada").wait(1), `ada:Give("ml_new")`);
    same(hurt(hold(stage.wait(0.6), "IN_ATTACK")), 7);
  });

  it("may be shipped in an addon", () => {
    const shipped = { "data_static/maplogic/templates/weapons.json": `{ "a": "A" }` };
    const stage = play([], { files: { ...shipped, "data_static/maplogic/templates/weapons/a.json": `{ "slot": 4 }` } });
    same(stage.lua(`return weapons.GetStored("ml_a").Slot`), 3);
  });
});

describeOurs("a weapon in a campaign", ({ play }) => {
  const condition = (stage: Stage) => ask(stage, "{ gun:GetClass(), gun:Clip1(), gun:GetIsAlt() }");

  it("keeps its clip and mode through a level change and a save, and is ready on the new clock", () => {
    const stage = joined(twoMaps(play), "Ada").wait(20);
    act(stage, `ada:Give("ml_weapon_eagle")`);
    hold(hold(stage.wait(0.6), "IN_ATTACK2").wait(0.1), "IN_ATTACK");
    same(condition(go(stage, "next")), ["ml_weapon_eagle", 6, true]);
    stage.lua(`assert(maplogic.campaign.save("s"))`);
    same(condition(hold(hold(stage.wait(0.6), "IN_ATTACK2").wait(0.6), "IN_ATTACK")), ["ml_weapon_eagle", 5, false]);
    same(condition(load(stage, "s").ticks(12)), ["ml_weapon_eagle", 6, true]);
  });
});

describe("a weapon in a layer", () => {
  it("is placed, made again after a cleanup, and found in order", () => {
    const stage = joined(play([], { files: { [TEMPLATES]: `{ "new": {} }` } }), "Ada");
    edit(stage, `L.place("ml_new", Vector(90, 0, 0), { targetname = "prize" })`);
    edit(stage, `L.connect(E("prize"), "OnUser1", { target = "A", input = "Taken" })`);
    same([count(cleanUp(stage), "prize"), stage.lua("return maplogic.layer.problems()")], [1, []]);
    contains(heard(stage.fire("prize,FireUser1"))[0], "A.Taken");
  });
});
