import { it } from "busted";
import { same } from "../../support/expect";
import { act, conditionOf, item, joined, walkTo } from "../../support/inventory";
import { brush, describeOurs, entity } from "../../support/stage";

describeOurs("an item's effects", ({ play }) => {
  const boots = item("boots", { effect_speed: 150, effect_friction: 50, effect_glow: "200 0 0", effect_invisible: 1 });
  const cloak = item("cloak", {
    ...{ effect_speed: 50, effect_friction: 50, effect_glow: "100 0 9", effect_invisible: 1, effect_nonsolid: 1 },
    ...{ effect_invulnerable: 1, effect_block_weapons: 1, effect_gravity: 25 },
  });

  it("stack, and come off in either order", () => {
    for (const order of [
      ["boots", "cloak"],
      ["cloak", "boots"],
    ]) {
      const stage = joined(play([boots, cloak]), "Ada");
      const before = conditionOf(stage);
      act(stage, `give(ada, "${order[1]}")`);
      const alone = conditionOf(stage);
      act(stage, `give(ada, "${order[0]}")`);
      same(conditionOf(stage), {
        ...{ speed: 150, client_speed: 150, friction: 0.25, glow: 0xff0009, flags: 65536, group: 11 },
        ...{ hurt: 0, attacks: false, pull: 0.25, gravity: 0 },
      });
      const after = order.map((name) => act(stage, `return I.drop(ada, "${name}")`) && conditionOf(stage));
      same(after, [alone, before]);
    }
  });

  it("leave what other addons set, before or meanwhile", () => {
    const stage = joined(play([cloak]), "Ada");
    act(stage, `ada:SetFriction(2) ada:AddFlags(FL_NOTARGET) ada:SetGravity(0.5) give(ada, "cloak")`);
    same(conditionOf(stage).friction, 1);
    act(stage, `ada:SetFriction(3) ada:SetCollisionGroup(COLLISION_GROUP_DEBRIS_TRIGGER)`);
    same([conditionOf(stage).friction, conditionOf(stage).group], [1.5, 11]);
    act(stage, `I.drop(ada, "cloak")`);
    const { friction, flags, group, gravity } = conditionOf(stage);
    same([friction, flags, group, gravity], [3, 65536, 2, 0.5]);
  });

  it("act on the client's own commands as on the server's", () => {
    const stage = joined(play([cloak]), "Ada", "Bob");
    const probe = `hook.Add("SetupMove", "t", function(ply, mv, cmd) mv:SetVelocity(Vector()) attacks = cmd:KeyDown(IN_ATTACK) end)
      hook.Add("FinishMove", "t", function(ply, mv)
        if ply:Nick() == "Ada" then seen = { mv:GetMaxSpeed(), math.Round(mv:GetVelocity().z, 3), attacks } end end)`;
    const both = act(
      stage,
      `give(ada, "cloak") ada:SetGroundEntity(NULL) ${probe} sim.client(ada, [[${probe}]])
      sim.hold(ada, IN_ATTACK, 0.1) return { seen, (sim.client(ada, "return seen")) }`,
    );
    // Three quarters of the engine's 600 in a tick of 15 ms.
    same(both, [
      [100, 6.75, false],
      [100, 6.75, false],
    ]);
    same(stage.game.sessions[1].client.frame.halos, [[1]]);
  });

  it("scale the damage that the holder deals", () => {
    const stage = joined(play([item("rage", { effect_damage: 250 }), entity("npc_zombie", "foe")]), "Ada");
    same(
      act(
        stage,
        `give(ada, "rage") E("foe"):TakeDamage(10, ada) ada:TakeDamage(10, E("foe")) return { E("foe"):Health(), ada:Health() }`,
      ),
      [75, 90],
    );
  });

  it("lengthen or shorten a breath, once for each dive", () => {
    const pool = brush("func_water_analog", "pool", { maxs: "32 32 200" });
    const stage = joined(
      play([item("tank", { effect_respiration: 20 }), item("rock", { effect_respiration: -5 }), pool]),
      "Ada",
    );
    const air = (lua: string) =>
      act(stage, `${lua} sim.wait(0.99) return math.Round(ada:GetInternalVariable("m_AirFinished"))`);
    const dive = `give(ada, "tank") ada:SetPos(Vector(500, 0, 0))`;
    same([air(dive), air(`give(ada, "rock")`), air(`I.drop(ada, "tank")`)], [26, 20, -1]);
    walkTo(stage, "0 0 0");
    same([air(""), air(dive)], [7, 21]);
  });

  it("last until a respawn if they are permanent, and do not pile up", () => {
    const stage = joined(
      play([item("potion", { effect_speed: 200, effects_permanent: 1, holder_timelimit: 1 })]),
      "Ada",
    );
    const speeds = [`give(ada, "potion")`, `give(ada, "potion")`, `ada:Kill() ada:Spawn()`].map((lua) => {
      act(stage, lua);
      return conditionOf(stage.wait(2)).speed;
    });
    same(speeds, [400, 400, 200]);
  });

  it("end at a respawn that drops several items, also when an addon hides it", () => {
    const hide = `for id in pairs(hook.GetTable().PlayerSpawn) do hook.Remove("PlayerSpawn", id) end`;
    for (const [setup, isKept] of [
      ["", 1],
      [hide, 1],
      [hide, 0],
    ] as const) {
      const keys = { holder_keep_on_death: isKept, effect_speed: 200, effects_permanent: 1 };
      const stage = joined(play([item("first", keys), item("second", keys)]), "Ada");
      const before = conditionOf(stage);
      act(
        stage,
        `${setup} give(ada, "first") give(ada, "second") ada:SetPos(Vector(500, 0, 0)) sim.wait(0.05)
        ada:Kill() sim.wait(0.05) ada:Spawn()`,
      );
      same(conditionOf(stage.ticks(3)), before);
    }
  });
});
