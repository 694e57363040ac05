-- Plays the example campaign as a player would, there and back, and saves. resume.lua goes on from that save:
--   maplogic run examples/power_room.vmf --script examples/power_room.lua --data saves

local lastShown

-- A level change ends all hooks, so each map needs this anew.
local function narrate()
	hook.Add("AcceptInput", "narrator", function(entity, input)
		if entity:GetClass() == "game_text" and input == "Display" then
			lastShown = entity:GetName()
			print("    " .. entity:GetInternalVariable("message"))
		end
	end)
end

narrate()
local alyx = sim.join("Alyx")
print("Alyx joins the server.")
sim.wait(1)

local function press(name, what)
	print("Alyx presses " .. what .. ".")
	sim.use(alyx, ents.FindByName(name)[1])
	sim.wait(1.5)
end

press("exit_button", "the button by the door")
press("breaker_1", "the first breaker")
press("breaker_2", "the second breaker")
press("breaker_3", "the third breaker")
press("exit_button", "the button by the door again")
assert(lastShown == "text_open", "the door should have opened")

local function step_on(name)
	alyx:SetPos(ents.FindByName(name)[1]:GetPos())
	sim.wait(0.5)
end

print("Alyx looks in the corner.")
step_on("key_card")

print("Alyx walks through.")
step_on("way_out")
assert(lastShown == "text_out", "the trigger should have fired")

local function walk_into(trigger, map)
	player.GetAll()[1]:SetPos(ents.FindByName(trigger)[1]:GetPos() - Vector(0, 0, 63))
	sim.wait(0.1)
	assert(game.GetMap() == map, "the level should have changed")
	narrate()
	sim.wait(2)
end

print("She takes a crowbar, gets a scratch, and leaves for the yard.")
alyx:Give("weapon_crowbar")
alyx:SetHealth(80)
walk_into("to_yard", "yard")
alyx = player.GetAll()[1]
assert(alyx:HasWeapon("weapon_crowbar") and ents.FindByName("crate")[1], "her things should have come along")
print("She has her crowbar and " .. alyx:Health() .. " health, and the crate by the door came along.")

press("gate", "her hand to the gate")
assert(lastShown == "text_gate", "the key card should have come along")
step_on("stimulant")
assert(#maplogic.inventory.of(alyx) == 2, "she should hold the card and the stimulant")
sim.wait(5)
assert(#maplogic.inventory.of(alyx) == 1, "the stimulant should have worn out")

print("She pushes the crate away, and goes back.")
ents.FindByName("crate")[1]:SetPos(Vector(300, 0, 21))
walk_into("to_power_room", "power_room")
assert(ents.FindByName("exit_door")[1]:GetPos().z > 128, "the door should still be open")
assert(not ents.FindByName("crate")[1], "the crate should have stayed in the yard")
print("The door is still open, the alarm is still off, and the crate is gone.")

assert(maplogic.campaign.save("example"))
print("She saves the game.")
