-- Loads what power_room.lua has saved, on a server that has just started:
--   maplogic run examples/yard.vmf --script examples/resume.lua --data saves

assert(maplogic.campaign.load("example"))
sim.wait(0.1)
print("The save is loaded, and the map is " .. game.GetMap() .. " again.")

local alyx = sim.join("Alyx")
sim.wait(0.1)
assert(alyx:HasWeapon("weapon_crowbar"), "she should have her gear back")
assert(maplogic.inventory.of(alyx)[1]:GetName() == "key_card", "she should still have the key card")
assert(maplogic.logic_of(ents.FindByName("has_power")[1]).keys.InitialValue, "the power should be on")
print("Alyx joins, with her crowbar and " .. alyx:Health() .. " health. The power is still on.")
