// What the headless engine must get right for bodies, constraints and gear to be tested on it.

import { same } from "../../support/expect";
import { brush, entity, play } from "../../support/stage";

const MAKE = `function make(class) local e = ents.Create(class) e:SetModel("models/a.mdl") e:Spawn() return e end `;

describe("the headless engine", () => {
  it("has the checksum of zip files", () => {
    same(play([]).lua(`return { util.CRC("123456789"), util.CRC("") }`), ["3421780262", "0"]);
  });

  it("clears an entity's outputs", () => {
    const stage = play([entity("logic_relay", "relay", { OnTrigger: "A,Kill,,0,-1" })]);
    stage.lua(`E("relay"):ClearAllOutputs()`);
    same(stage.fire("relay,Trigger").wait(0.1).lua(`return #ents.FindByName("A")`), 1);
  });

  it("gives default ammo with a weapon, unless it is told not to", () => {
    const script = `local ada = sim.join("Ada") ada:Give("weapon_pistol") ada:Give("weapon_smg1", true)
      return { ada:GetAmmoCount("pistol"), ada:GetAmmoCount("SMG1"), ada:GetAmmo()[3], game.GetAmmoID("none") }`;
    same(play([]).lua(script), [24, 0, 24, -1]);
  });

  it("renumbers added ammo types by name", () => {
    const script = `game.AddAmmoType({ name = "zz" }) local before = game.GetAmmoID("zz")
      game.AddAmmoType({ name = "za" }) return game.GetAmmoName(before)`;
    same(play([]).lua(script), "za");
  });

  it("does not push what is frozen, and has no physics for a point or a removed prop", () => {
    const script = `${MAKE} local prop = make("prop_physics") local body = prop:GetPhysicsObject()
      body:EnableMotion(false) body:SetVelocity(Vector(1, 0, 0)) local speed = body:GetVelocity().x
      prop:Remove() sim.wait(0.1)
      return { speed, IsValid(body), E("A"):GetPhysicsObjectNum(0) == nil, make("prop_ragdoll"):GetPhysicsObjectCount() }`;
    same(play([]).lua(script), [0, false, true, 3]);
  });

  it("arms an NPC from its key, and adds to that with Give", () => {
    const stage = play([entity("npc_citizen", "npc", { additionalequipment: "weapon_smg1" })]);
    const script = `local first = E("npc"):GetActiveWeapon():GetClass() E("npc"):Give("weapon_pistol")
      local count = #E("npc"):GetWeapons() E("npc"):Remove() sim.wait(0.1)
      return { first, count, #ents.FindByClass("weapon_*") }`;
    same(stage.lua(script), ["weapon_smg1", 2, 0]);
  });

  it("seats one driver, who outlives the vehicle", () => {
    const script = `${MAKE} local car, ada, bob = make("prop_vehicle_jeep"), sim.join("Ada"), sim.join("Bob")
      ada:EnterVehicle(car) bob:EnterVehicle(car) local driver = car:GetDriver():Nick() car:Remove() sim.wait(0.1)
      return { driver, bob:InVehicle(), IsValid(ada), ada:InVehicle() }`;
    same(play([]).lua(script), ["Ada", false, true, false]);
  });

  it("refuses a second weld, and removes a constraint with either end", () => {
    const script = `${MAKE} local a, b = make("prop_physics"), make("prop_physics")
      constraint.Weld(a, b, 0, 0) local again = duplicator.ConstraintType.Weld.Func(b, a, 0, 0)
      local kind = constraint.GetTable(b)[1].Type a:Remove() sim.wait(0.1)
      return { again, kind, #constraint.GetTable(b) }`;
    same(play([]).lua(script), [false, "Weld", 0]);
  });

  it("traces hulls against boxes, and only against brushes with such a mask", () => {
    const script = `${MAKE} make("prop_physics")
      local function hits(x, mask)
        local at, size = Vector(x, 0, 0), Vector(16, 16, 16)
        return util.TraceHull({ start = at, endpos = at, mins = -size, maxs = size, mask = mask }).StartSolid
      end
      return { hits(20), hits(30), hits(20, MASK_SOLID_BRUSHONLY), hits(460, MASK_SOLID_BRUSHONLY) }`;
    same(play([brush("func_brush", "wall")]).lua(script), [true, false, false, true]);
  });
});
