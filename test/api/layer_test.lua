local suite = {}

local function named(name) return ents.FindByName(name)[1] end

function suite.test_placed_logic_is_wired_saved_and_back_after_a_cleanup()
	local layer = maplogic.layer
	local relay = layer.place("ml_logic_relay", Vector(1, 2, 3), { targetname = "relay" })
	layer.place("ml_math_counter", Vector(), { targetname = "count", startvalue = 1 })
	lu.assertTrue(layer.connect(relay, "OnTrigger", "count,Add,2,0,-1"))
	lu.assertTrue(layer.save())
	lu.assertEquals(util.JSONToTable(file.Read("maplogic/layers/stage.json", "DATA")).format, "maplogic.layer")

	game.CleanUpMap()
	lu.assertTrue(layer.fire(named("relay"), "Trigger"))
	sim.wait(0.1)
	lu.assertEquals({ #ents.FindByName("relay"), maplogic.logic_of(named("count")).state.value }, { 1, 3 })
end

function suite.test_every_edit_and_question()
	local layer = maplogic.layer
	local zone = layer.place_volume(Vector(0, 0, 0), Vector(10, 20, 30), { targetname = "zone" })
	lu.assertEquals({ layer.get(zone, "origin"), layer.get(zone, "maxs") }, { "5 10 0", "5 10 30" })
	lu.assertTrue(layer.set(zone, "StartDisabled", true))
	lu.assertTrue(layer.rename(zone, "hall"))
	lu.assertTrue(layer.move(zone, Vector(7, 8, 9), Angle(0, 90, 0)))
	lu.assertTrue(layer.connect(zone, "OnTrigger", { target = named("A"), input = "Ping", delay = 0.5, times = 2 }))
	lu.assertEquals(layer.connections(layer.copy(zone, Vector())), {
		{ source = "layer", output = "OnTrigger", target = "A", input = "Ping", parameter = "", delay = 0.5, times = 2 },
	})
	lu.assertTrue(layer.undo())
	lu.assertTrue(layer.disconnect(zone, "OnTrigger"))
	lu.assertTrue(layer.remove(named("B")))

	local first, second = layer.list()[1], layer.list()[2]
	lu.assertEquals(first, { id = 1, class = "ml_volume", name = "hall", entity = zone, placed = true, removed = false })
	lu.assertEquals({ second.name, second.placed, second.removed }, { "B", false, true })
	lu.assertTrue(layer.revert(second.id))
	lu.assertTrue(layer.reload())
	lu.assertEquals({ #layer.list(), layer.problems() }, { 1, {} })
end

function suite.test_a_refusal_has_a_reason()
	local entity, reason = maplogic.layer.place("lua_run", Vector())
	lu.assertFalse(entity)
	lu.assertStrContains(reason, "maplogic_layer_allow_commands")
	lu.assertStrContains(select(2, maplogic.layer.reconnect(named("A"), "OnUser1", "B,Ping")), "does not take")
end

return suite
