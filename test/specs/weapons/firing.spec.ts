import { describe, it } from "busted";
import { sortedNames } from "../../../src/core/names";
import { BUILT_IN } from "../../../src/weapons/built-in/index";
import { contains, near, same } from "../../support/expect";
import { act, heard, withAda } from "../../support/inventory";
import { brush, describeOurs, entity, recording } from "../../support/stage";
import { armed, ask, clientOf, hold, hurt, rounds, shots, taken, target } from "../../support/weapons";

const CLIP = { ammo_name: "9mm", max_clip: 5 };

describeOurs("a weapon's trigger", ({ play }) => {
  it("keeps its rate, whatever the tick", () => {
    for (const cycle of [0.1, 0.067, 0.02, 0.01]) {
      const stage = hold(armed({ fire: { cycle_time: cycle } }, { play }), "IN_ATTACK", 3);
      near(shots(stage), 3 / cycle, 1.01);
    }
  });

  it("fires a burst for one pull, as far as the clip goes, and waits to be let go if it is semiautomatic", () => {
    const fire = { burst: 3, burst_interval: 0.05, cycle_time: 0.2, semiauto: true };
    const stage = hold(armed({ ...CLIP, fire }, { play }), "IN_ATTACK", 1).ticks(1);
    same([shots(stage), shots(hold(stage, "IN_ATTACK").wait(0.15)), rounds(stage)], [3, 5, [0, 100]]);
  });

  it("does the damage that is left at a distance, for each pellet", () => {
    const fire = { damage: 50.5, range_modifier: 0.8, bullet_count: 2 };
    same(hurt(hold(armed({ fire }, { play, map: [target(1000)] }), "IN_ATTACK")), 64);
    same(hurt(hold(armed({ fire: { damage: 0 } }, { play, map: [target(100)] }), "IN_ATTACK")), 0);
  });

  it("works in singleplayer, where the client only shows", () => {
    const fire = { shell: { model: "models/weapons/shell.mdl" } };
    const stage = hold(armed({ ...CLIP, fire }, { play, singlePlayer: true, map: [target(100)] }), "IN_ATTACK").ticks(
      3,
    );
    same(
      [hurt(stage), rounds(stage), taken(clientOf(stage), "bullet"), clientOf(stage).models.size],
      [10, [4, 100], [], 1],
    );
    same(clientOf(stage.wait(3)).models.size, 0);
  });
});

describe("a shot", () => {
  const aims = (stage: ReturnType<typeof armed>) => taken(stage.game.server, "bullet");

  it("goes where the kickback has turned the aim, but not where the punch has turned the view", () => {
    const punched = hold(armed({ fire: { cycle_time: 0.03, client_punch_pitch: -10 } }), "IN_ATTACK", 0.045);
    same(
      [aims(punched)[1], ask(punched, "ada:GetViewPunchAngles().p")],
      [aims(hold(punched.wait(2), "IN_ATTACK"))[0], -10],
    );
    const kicked = hold(
      armed({ fire: { cycle_time: 0.03, kickback: { vertical: 30, vertical_max: 30 } } }),
      "IN_ATTACK",
      0.045,
    );
    near(tonumber(aims(kicked)[1].split(" ")[3]) as number, math.sin(math.rad(29.26)), 0.001);
    same(ask(kicked.wait(3), "ada:GetViewPunchAngles():IsZero()"), true);
  });

  it("spreads by the shots before it, and by none after a rest", () => {
    const spread = { inaccuracy: 0.2, max_inaccuracy: 0.9, divisor: 10, spread: { factor: 1 } };
    const stage = armed({ fire: { cycle_time: 0.09, spread } });
    const after = (seconds: number) =>
      ask(hold(stage.wait(seconds), "IN_ATTACK"), "math.floor(gun:GetInaccuracy() * 100 + 0.5)");
    same([after(0), after(0.1), after(0.1), after(1)], [20, 30, 90, 20]);
  });

  it("turns to a hostile NPC, and to no friend", () => {
    const map = [target(400, "target", "npc_zombie", 50), target(400, "friend", "npc_alyx", -40)];
    const stage = hold(armed({ fire: { autoaim: "10degrees" } }, { map }), "IN_ATTACK");
    same([hurt(stage), hurt(stage, "friend")], [10, 0]);
  });

  it("only clicks under water", () => {
    const map = [brush("func_water_analog", "pool", { origin: "0 0 64" })];
    const stage = hold(armed({}, { map }), "IN_ATTACK");
    same([shots(stage), taken(stage.game.server, "sound")], [0, ["sound Weapon_Pistol.Empty 75 100 1 1"]]);
  });

  it("may cost its owner's life", () => {
    const stage = armed({ fire: { burst: 3, burst_interval: 0 } }, { map: [target(100)] });
    act(stage, `hook.Add("EntityTakeDamage", "thorns", function() ada:Kill() end)`);
    same(hurt(hold(stage, "IN_ATTACK").ticks(3)), 10);
  });

  it("waits for an addon that holds the weapon back", () => {
    const stage = armed({});
    ask(stage, "gun:SetNextPrimaryFire(CurTime() + 1)");
    same([shots(hold(stage, "IN_ATTACK", 0.9)), shots(hold(stage, "IN_ATTACK", 0.2))], [0, 1]);
  });

  it("that only the server makes has its effects sent to its owner too", () => {
    for (const kind of ["melee", "projectile"]) {
      const stage = armed({ fire: { type: kind } }, { map: [target(50)] });
      stage.lua(`log = {} function SuppressHostEvents(ply) table.insert(log, IsValid(ply) and "held" or "sent") end
        for _, event in ipairs({ "EntityTakeDamage", "OnEntityCreated" }) do
          hook.Add(event, "log", function() table.insert(log, "effect") end) end`);
      same(hold(stage, "IN_ATTACK").lua("return log"), ["sent", "effect", "held"]);
    }
  });

  it("throws a rocket upwards, since it falls until it ignites", () => {
    const stage = hold(armed({ fire: { type: "projectile", projectile: "rocket" } }), "IN_ATTACK");
    same(stage.lua(`return ents.FindByClass("rpg_missile")[1]:GetVelocity().z > 100`), true);
  });

  it("of a melee weapon reaches what is near", () => {
    const strike = (distance: number) =>
      hurt(hold(armed({ fire: { type: "melee" } }, { map: [target(distance)] }), "IN_ATTACK"));
    same([strike(60), strike(70)], [10, 0]);
  });

  it("plays an animation by index, name or activity, and the usual one for any that the model lacks", () => {
    const played = (anim: unknown, view_model = "models/v_gun.mdl") =>
      taken(hold(armed({ view_model, fire: { anims: [anim] } }), "IN_ATTACK").game.server, "animation")[0];
    same(
      [played(3), played("Inspect"), played("act_vm_fidget")],
      ["animation altfire", "animation inspect", "animation fidget"],
    );
    for (const usual of [played(99), played("none"), played(3, "models/missing.mdl")])
      contains(usual, "animation fire");
  });
});

describe("a reload", () => {
  const manual = { ...CLIP, ammo_amount: 1, manual_reload: true, reload: { duration: 0, idle_delay: 0.3 } };
  const switchBack = (stage: ReturnType<typeof armed>) =>
    act(stage, `ada:Give("weapon_crowbar") ada:SelectWeapon("weapon_crowbar") sim.wait(1) ada:SelectWeapon("ml_test")`);

  it("fills the clip at its end, and not if the weapon is put away", () => {
    const stage = hold(armed({ ...CLIP, ammo_amount: 1, reload: { duration: 0.3 } }), "IN_RELOAD").wait(0.2);
    switchBack(stage);
    same(rounds(stage.wait(1)), [1, 100]);
    same(
      [rounds(hold(stage, "IN_RELOAD").wait(0.27)), rounds(stage.wait(0.03))],
      [
        [1, 100],
        [5, 96],
      ],
    );
  });

  it("goes round by round between its start and its end", () => {
    const stage = armed({
      ...manual,
      ammo_amount: 3,
      start_reload: { anim: 9, duration: 0.3 },
      end_reload: { anim: 10 },
    });
    same(rounds(hold(stage, "IN_RELOAD").wait(0.65)), [4, 99]);
    const names = taken(stage.wait(0.3).game.server, "animation").map((line) => line.slice(10));
    same(
      [names, rounds(stage)],
      [
        ["reload_start", "reload", "reload", "reload_end"],
        [5, 98],
      ],
    );
  });

  it("round by round is cut short by a shot, and goes on after a switch", () => {
    const stage = hold(hold(armed(manual), "IN_RELOAD").wait(0.4), "IN_ATTACK").wait(1);
    same(rounds(stage), [1, 99]);
    switchBack(hold(stage, "IN_RELOAD").wait(0.4));
    same(rounds(stage.wait(2)), [5, 95]);
  });
});

describe("ammo", () => {
  it("recharges up to what the weapon came with, also while it is put away", () => {
    const stage = armed({ ammo_name: "Hornets", ammo_amount: 8, recharge: { interval: 0.1 } });
    act(stage, `ada:SetAmmo(0, "ml_hornets") ada:Give("weapon_crowbar") ada:SelectWeapon("weapon_crowbar")`);
    const left = () => ask(stage, `ada:GetAmmoCount("ml_hornets")`);
    same([stage.wait(0.55) && left(), stage.wait(2) && left()], [5, 8]);
  });

  it("comes in an amount within the range", () => {
    const stage = armed({ ...CLIP, ammo_amount: [3, 8] });
    const amounts = act(
      stage,
      `local seen = {} for _ = 1, 60 do
        ada:StripWeapons() ada:RemoveAllAmmo() local gun = ada:Give("ml_test")
        assert(gun:Clip1() == 5 or ada:GetAmmoCount("Pistol") == 0)
        seen[tostring(gun:Clip1() + ada:GetAmmoCount("Pistol"))] = true
      end return seen`,
    );
    same(sortedNames(amounts as object), ["3", "4", "5", "6", "7", "8"]);
  });
});

describe("a scope", () => {
  it("goes through both levels, and comes back after a shot", () => {
    const zoom = { fov: 40, fov2: 10, reset_on_fire: true, resume_after_reset: true };
    const stage = armed({ secondary_attack: "switch_mode", zoom });
    const after = (buttons: string, seconds = 0.6) => ask(hold(stage, buttons).wait(seconds), "gun:TranslateFOV(90)");
    same(
      [after("IN_ATTACK2"), after("IN_ATTACK2"), after("IN_ATTACK", 0.1), after("0"), after("IN_ATTACK2")],
      [40, 10, 90, 10, 90],
    );
    same(ask(hold(stage, "IN_ATTACK2"), "{ gun:GetIsAlt(), gun:GetNetworkVars().IsAlt }"), [true, false]);
  });
});

describeOurs("a tool", ({ play }) => {
  const zone = (keys = {}) =>
    entity("ml_trigger_usetool", "zone", { target: "B", ...recording("OnToolUsed"), ...keys });
  const tool = { tool: { icon: "icon16/camera.png", trigger_delay: 0.3 } };

  it("shows its icon in a zone, and sets that off after its delay", () => {
    const stage = armed(tool, { play, map: [zone({ toolname: "test", spawnflags: 1 })] }).ticks(3);
    same([clientOf(stage).frame.images, heard(hold(stage, "IN_ATTACK").wait(0.15))], [["icon16/camera.png"], []]);
    same([heard(stage.wait(0.3)), clientOf(stage.ticks(3)).frame.images], [["B.Use Ada", "A.OnToolUsed Ada"], []]);
  });

  it("does nothing if it is put away first, is another tool, or is outside", () => {
    const stage = hold(armed(tool, { play, map: [zone()] }), "IN_ATTACK");
    act(
      stage,
      `ada:Give("weapon_crowbar") ada:SelectWeapon("weapon_crowbar") sim.wait(0.1) ada:SelectWeapon("ml_test")`,
    );
    same(heard(stage.wait(1)), []);
    for (const keys of [{ toolname: "other" }, { origin: "100 0 0" }, { StartDisabled: 1 }])
      same(heard(hold(armed(tool, { play, map: [zone(keys)] }), "IN_ATTACK").wait(0.5)), []);
  });
});

describe("each built-in weapon", () => {
  it("hurts, or launches something", () => {
    const stage = withAda([target(50)]);
    for (const key of sortedNames(BUILT_IN)) {
      act(stage, `ada:StripWeapons() ada:SetAmmo(9, "SMG1_Grenade") assert(IsValid(ada:Give("ml_${key}")), "${key}")`);
      const before = hurt(stage) as number;
      hold(stage.wait(0.6), "IN_ATTACK");
      const launched = act(
        stage,
        `for _, ent in ipairs(ents.GetAll()) do
        if ent:GetOwner() == ada and not ent:IsWeapon() then ent:Remove() return true end end return false`,
      );
      const isProjectile = BUILT_IN[key]?.fire?.type === "projectile";
      same([key, launched, (hurt(stage) as number) > before], [key, isProjectile, !isProjectile]);
      hold(hold(stage.wait(0.4), "IN_ATTACK2").ticks(1), "IN_RELOAD");
      act(stage, `for _, ent in ipairs(ents.GetAll()) do if ent:GetOwner() == ada then ent:Remove() end end`);
      stage.ticks(1);
    }
    same(stage.printed(), []);
  });

  it("steers its rockets for the laser spot", () => {
    const stage = withAda([]);
    act(
      stage,
      `ada:Give("ml_weapon_rpg") sim.wait(0.6) sim.hold(ada, IN_ATTACK, 0.01) ada:SetEyeAngles(Angle(0, 90, 0))`,
    );
    near(stage.wait(1).lua(`return ents.FindByClass("rpg_missile")[1]:GetAngles().y`) as number, 90, 1);
  });
});
