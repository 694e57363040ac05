local suite = {}

function suite.test_a_built_in_weapon_fires_and_reloads()
	local ada = sim.join("Ada")
	local gun = ada:Give("ml_weapon_shotgun")
	sim.wait(1)
	sim.hold(ada, IN_ATTACK2, 0.1)
	lu.assertEquals({ gun:Clip1(), ada:GetAmmoCount("Buckshot") }, { 6, 4 })
	sim.wait(2)
	sim.hold(ada, IN_RELOAD, 0.1)
	sim.wait(2)
	lu.assertEquals({ gun:Clip1(), ada:GetAmmoCount("Buckshot") }, { 8, 2 })
end

function suite.test_a_template_makes_a_class_after_the_reload_command()
	file.CreateDir("maplogic/templates")
	file.Write("maplogic/templates/weapons.json", '{ "carbine": { "ammo_name": "9mm", "max_clip": 20 } }')
	RunConsoleCommand("maplogic_weapons_reload")
	sim.wait(0.1)
	lu.assertTrue(weapons.IsBasedOn("ml_carbine", "ml_weapon_base"))
	lu.assertEquals(sim.join("Ada"):Give("ml_carbine"):Clip1(), 20)
end

return suite
