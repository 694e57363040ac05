local suite = {}

function suite.test_an_item_is_collected_activated_and_dropped()
	local inventory, ada, events = maplogic.inventory, sim.join("Ada"), {}
	local key = spawn("ml_item_inventory", { item_name = "key", holder_can_activate = "1", origin = "900 0 0" })
	for _, event in ipairs({ "Collected", "Activated", "Dropped", "Returned" }) do
		hook.Add("MapLogicItem" .. event, "test", function(ply, item)
			if ply == ada and item == key then table.insert(events, event) end
		end)
	end
	lu.assertTrue(inventory.collect(ada, key))
	lu.assertEquals({ inventory.of(ada), inventory.holder_of(key) }, { { key }, ada })
	lu.assertTrue(inventory.activate(ada, key))
	lu.assertTrue(inventory.drop(ada, "key"))
	lu.assertTrue(inventory.send_home(key))
	lu.assertEquals({ inventory.of(ada), events }, { {}, { "Collected", "Activated", "Dropped", "Returned" } })
end

function suite.test_a_refusal_has_a_reason()
	local ada, key = sim.join("Ada"), spawn("ml_item_inventory", { origin = "900 0 0" })
	lu.assertEquals({ maplogic.inventory.drop(ada, key) }, { false, "they do not hold it" })
	hook.Add("MapLogicCanCollectItem", "test", function() return false, "not now" end)
	lu.assertEquals({ maplogic.inventory.collect(ada, key) }, { false, "not now" })
end

return suite
