// Puts a weapon through a fixed routine, and writes down all that can be seen of it in each tick.

import { writeJson } from "../../tools/headless/base/json";
import { ENUMS } from "../../tools/headless/enums";
import { act } from "./inventory";
import { brush, entity, recording } from "./stage";
import { armed, clientOf, rewrite, taken, target } from "./weapons";

/** Chance must not depend on when a routine is run. */
const STEADY = `util.SharedRandom = function(name, least, most, extra) return (#name * 0.37 + extra * 0.61) % 1 end
  local ENTITY = FindMetaTable("Entity") local fire = ENTITY.FireBullets
  ENTITY.FireBullets = function(self, bullet)
    if SERVER then cone = string.format("%.2f %.2f", bullet.Spread.x, bullet.Spread.y) end
    bullet.Spread = Vector() return fire(self, bullet)
  end
  hook.Add("Move", "wish", function(_, mv) wish = mv:GetForwardSpeed() end)`;

const LOOK = `function look()
  local gun = ada:GetActiveWeapon()
  local seen = { cone or "", wish, gun:Clip1(), E("target"):Health(), E("aside"):Health(), gun:TranslateFOV(90), gun:GetHoldType() }
  for _, value in ipairs({ ada:GetViewPunchAngles(), ada:GetVelocity() }) do
    table.insert(seen, string.format("%.1f %.1f %.1f", value.x, value.y, value.z)) end
  for id, count in SortedPairs(ada:GetAmmo()) do table.insert(seen, id .. "=" .. count) end
  for _, ent in ipairs(ents.GetAll()) do
    if ent:GetOwner() == ada and not ent:IsWeapon() then table.insert(seen, ent:GetClass() .. math.floor(ent:GetAngles().y)) end end
  for _, name in ipairs({ "PrintName", "Slot", "Weight", "WorldModel", "ViewModelFlip" }) do table.insert(seen, tostring(gun[name])) end
  return table.concat(seen, " ") end`;

const REDEPLOY = `ada:SelectWeapon("weapon_crowbar") ada:SelectWeapon("ml_test")`;
const { IN_ATTACK, IN_ATTACK2, IN_FORWARD, IN_RELOAD } = ENUMS;

type Step = [buttons: number, ticks: number, before?: string];

const IN_ONE_MODE: Step[] = [
  [0, 24],
  [IN_ATTACK, 1],
  [IN_RELOAD, 2],
  [0, 10, "ada:SetEyeAngles(Angle(0, 30, 0))"],
  [0, 40, `ada:SetEyeAngles(Angle()) ${REDEPLOY}`],
  [IN_ATTACK | IN_FORWARD, 45],
  [0, 60],
  [IN_ATTACK, 35, `ada:RemoveAllAmmo()`],
  [0, 25],
  [0, 30, REDEPLOY],
  [0, 60, `ada:SetAmmo(30, "Pistol")`],
];

const ROUTINE: Step[] = [
  ...IN_ONE_MODE,
  [IN_ATTACK2, 30],
  [IN_ATTACK, 1],
  [0, 20],
  ...IN_ONE_MODE,
  [IN_ATTACK2, 1],
  [0, 20],
  [IN_ATTACK, 20, `ada:SetPos(Vector(0, 0, 1000))`],
  [IN_ATTACK, 1, `ada:SetPos(Vector(0, 0, -1000))`],
  [0, 30],
  [
    IN_ATTACK,
    10,
    `ada:SetPos(Vector()) ada:SetEyeAngles(Angle(20, 60, 0)) ada:AddFlags(FL_DUCKING) ada:SetGroundEntity(NULL)`,
  ],
];

export class Bench {
  private readonly stage = armed(
    {},
    {
      map: [
        target(40),
        target(40, "aside", "npc_zombie", 900),
        brush("func_water_analog", "pool", { origin: "0 0 1064" }),
        brush("func_wall", "wall", { origin: "60 0 -936" }),
        brush("func_wall", "floor", { origin: "0 0 0", mins: "-900 -900 -32", maxs: "900 900 -1" }),
        entity("ml_trigger_usetool", "zone", recording("OnToolUsed")),
      ],
    },
  );

  constructor() {
    act(this.stage, `${STEADY} sim.client(ada, [[${STEADY}]]) ${LOOK}`);
  }

  private look(): string {
    const [{ stage }, client] = [this, clientOf(this.stage)];
    const { realm } = stage.game.server;
    const [state] = realm.call(realm.globals.look);
    client.find(client.localPlayer()?.fields.player?.activeWeapon)?.callLua("DrawWorldModel");
    const { models, images, sprites } = client.frame;
    const shells = [...client.models].map(({ fields: { model, position } }) =>
      string.format("%s %.0f %.0f %.0f", model, position.x, position.y, position.z),
    );
    const lit = client.lights.get(1)?.size ?? 0;
    client.lights.delete(1);
    const drawn = [...models, ...images, ...sprites.map(({ size }) => size), ...shells, lit];
    const shown = [...taken(stage.game.server), ...taken(client)].map(
      (line) => string.gsub(line, "(%.%d)%d+", "%1")[0],
    );
    return [state, ...drawn, ...shown, ...stage.received()].join("; ");
  }

  /** It stops at the first tick that is not as `expected`. */
  transcript(template: object, expected?: string[], mostTicks = math.huge): string[] {
    const { stage } = this;
    const session = stage.game.sessions[0];
    session.buttons = 0;
    act(
      stage,
      `for _, ent in ipairs(ents.GetAll()) do if ent:GetOwner() == ada and not ent:IsWeapon() then ent:Remove() end end
      ada:StripWeapons() ada:RemoveAllAmmo() ada:RemoveFlags(FL_DUCKING) ada:SetGroundEntity(game.GetWorld())`,
    );
    const errors = rewrite(stage, writeJson({ test: template }))
      .printed()
      .filter((line) => line.includes("error"));
    if (errors.length > 0) error(errors.join("\n"));
    const client = clientOf(stage.ticks(12));
    for (const model of [...client.models]) client.realm.call(client.realm.metatable("Entity").Remove, model.handle);
    act(
      stage,
      `ada:SetPos(Vector()) ada:SetEyeAngles(Angle()) ada:SetLocalVelocity(Vector()) ada:SetViewPunchAngles(Angle())
      E("target"):SetHealth(100000) E("aside"):SetHealth(100000) cone = nil sim.client(ada, "math.randomseed(1)")
      ada:Give("ml_test") ada:Give("weapon_crowbar", true) ada:GiveAmmo(30, "Pistol") ada:GiveAmmo(5, "357")`,
    );
    taken(stage.game.server);
    taken(clientOf(stage));
    stage.received();
    const lines: string[] = [];
    for (const [buttons, ticks, before] of ROUTINE) {
      if (before !== undefined) act(stage, before);
      session.buttons = buttons;
      for (let left = ticks; left > 0; left--) {
        stage.ticks(1);
        lines.push(this.look());
        if (lines.length >= mostTicks) return lines;
        if (expected !== undefined && expected[lines.length - 1] !== lines[lines.length - 1]) return lines;
      }
    }
    return lines;
  }
}
