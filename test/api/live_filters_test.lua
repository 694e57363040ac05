local suite = {}

function suite.test_an_audience_follows_its_filter_and_its_parent()
	local ada, bob = sim.join("Ada"), sim.join("Bob")
	local hurt = maplogic.audience.new({ id = "hurt", filter = function(ply) return ply:Health() < 50 end })
	local rest = maplogic.audience.new({ id = "rest", parent = hurt, inverted = true, filter = function(ply)
		return ply == ada
	end })
	bob:SetHealth(10)
	hurt:refresh(bob)
	hurt:update_filter(ada, true)
	lu.assertEquals({ hurt:get_count(), rest:get_entities(), #rest:get_considered() }, { 2, { bob }, 2 })
	lu.assertIs(maplogic.filters.rest, rest)
end

function suite.test_visibility_has_the_methods_of_its_page()
	local ada, bob, visibility = sim.join("Ada"), sim.join("Bob"), maplogic.visibility.new()
	lu.assertEquals({ visibility.default_visibility, visibility.update_mode }, { true, maplogic.visibility.ON_PEER })
	visibility:set_update_mode(maplogic.visibility.NEVER)
	visibility:set_visibility_for(bob, false)
	lu.assertEquals({ visibility:get_visibility_for(bob), #visibility:get_visible_peers() }, { false, 2 })
	visibility:attach(maplogic.filter:new("secret"))
	lu.assertEquals({ visibility:get_visible_peers(), visibility:get_rpc_target_peers() }, { { ada }, { ada } })
end

function suite.test_tags()
	local tags, mark = maplogic.tags, spawn("info_target")
	tags.add(mark, "One")
	tags.add(mark, "two")
	tags.remove(mark, "two")
	lu.assertEquals({ tags.of(mark), tags.has(mark, "ONE"), (maplogic.get(mark, "$s_tags")) }, { { "one" }, true, "one" })
end

return suite
