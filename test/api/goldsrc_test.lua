local suite = {}

function suite.test_keys_are_read_and_written_with_their_types()
	local mark = spawn("info_target", { targetname = "mark" })
	lu.assertTrue(maplogic.set(mark, "$i_coins", 2.9))
	lu.assertTrue(maplogic.set(mark, "$s_note", 12))
	lu.assertTrue(maplogic.set(mark, "origin", "1 2 3"))
	lu.assertEquals({ maplogic.get(mark, "$i_coins"), (maplogic.get(mark, "$S_Note")) }, { 2, "12" })
	lu.assertTrue(maplogic.get(mark, "origin") == Vector(1, 2, 3))
	lu.assertEquals(maplogic.get(mark, "$f_unset"), 0)

	local timer = spawn("ml_logic_timer", { RefireTime = "2" })
	lu.assertTrue(maplogic.set(timer, "refiretime", "0.5"))
	lu.assertEquals(maplogic.get(timer, "RefireTime"), 0.5)
end

function suite.test_a_refusal_has_a_reason()
	local mark = spawn("info_target")
	local done, reason = maplogic.set(mark, "classname", "lua_run")
	lu.assertFalse(done)
	lu.assertStrContains(reason, "classname")
	lu.assertStrContains(select(2, maplogic.get(mark, "nonsense")), "nonsense")
end

function suite.test_a_use_runs_at_once()
	local counter = spawn("ml_game_counter", { targetname = "count", health = "9" })
	maplogic.use("count")
	maplogic.use(counter, "on")
	lu.assertEquals(maplogic.get(counter, "frags"), 2)
	maplogic.use(counter, "set", nil, nil, 7)
	lu.assertEquals(maplogic.get(counter, "frags"), 7)
end

function suite.test_a_registered_function_hears_of_a_removal()
	local gone
	maplogic.register_function("Gone", function(entity) gone = entity:GetClass() end)
	spawn("ml_trigger_relay", { ondestroyfn = "Gone" }):Remove()
	sim.wait(0.1)
	lu.assertEquals(gone, "ml_trigger_relay")
end

function suite.test_a_class_of_ones_own_takes_uses_and_is_a_master()
	maplogic.define_entity({
		class = "lamp_switch",
		state = { on = false },
		use = function(self, use) self.state.on = use.type == "on" end,
		is_on = function(self) return self.state.on end,
	})
	spawn("ml_lamp_switch", { targetname = "switch" })
	local counter = spawn("ml_game_counter", { health = "9", master = "switch" })
	maplogic.use(counter)
	maplogic.use("switch", "on")
	maplogic.use(counter)
	lu.assertEquals(maplogic.get(counter, "frags"), 1)
end

return suite
