import { describe, it } from "busted";
import { same } from "../../support/expect";
import { brush, play } from "../../support/stage";

describe("Sandbox's ways to bring in an entity", () => {
  function start() {
    const stage = play([brush("func_brush", "wall", { origin: "200 0 64" })]).ticks(1);
    stage.lua(`
      maplogic.define_entity({ class = "coin" })
      scripted_ents.Register({ Type = "point" }, "other_addon")
      function spawns(ply, class)
        local before = #ents.FindByClass(class)
        ply:ConCommand("gm_spawnsent " .. class)
        sim.wait(0.2)
        return #ents.FindByClass(class) > before
      end
      function ours(test)
        local names = {}
        for _, each in ipairs(maplogic.get_classes()) do
          if test(each.class) then names[#names + 1] = each.class end
        end
        return names
      end`);
    return stage;
  }

  it("take another addon's point class, from an admin", () => {
    const stage = start();
    same(stage.lua(`return spawns(sim.join("Ann"), "other_addon")`), false);
    same(stage.lua(`return spawns(sim.join("Bob", "superadmin"), "other_addon")`), true);
    same(stage.lua(`return duplicator.IsAllowed("other_addon")`), true);
  });

  it("spawn none of our classes, even for an admin whom another addon's hook allows all", () => {
    const spawned = start().lua(`
      hook.Add("PlayerSpawnSENT", "other_addon", function() return true end)
      local admin = sim.join("Bob", "superadmin")
      return ours(function(class) return spawns(admin, class) end)`);
    same(spawned, []);
  });

  it("duplicate none of our classes", () => {
    same(start().lua(`return ours(duplicator.IsAllowed)`), []);
  });
});
