import { it } from "busted";
import { load } from "../../support/campaign";
import { contains, oneLine, same } from "../../support/expect";
import { describeOurs, entity, recording, type Stage } from "../../support/stage";

const SHARED = `
  function nicks(filter) local all = {} for i, ply in ipairs(filter:get_entities()) do all[i] = ply:Nick() end return table.concat(all, " ") end
  hurt = maplogic.audience.new{ id = "hurt", filter = function(ply) return ply:Health() < 50 end, update = "tick" }
  a_names = maplogic.audience.new{ id = "a", parent = hurt, filter = function(ply) return ply:Nick():StartsWith("A") end }
  others = maplogic.audience.new{ id = "others", parent = "hurt", inverted = true, filter = function(ply) return ply:Nick():StartsWith("A") end }
  deep = maplogic.audience.new{ id = "deep", parent = a_names }`;

describeOurs("an audience", ({ play }) => {
  const started = (map = []) => {
    const stage = play(map, { files: { "lua/autorun/audiences.lua": SHARED } });
    stage.lua(`ada, bob = sim.join("Ada"), sim.join("Bob")`);
    return stage;
  };
  const after = (stage: Stage, lua: string) =>
    stage.lua(`${lua} sim.wait(0.03) return { nicks(hurt), nicks(a_names), nicks(others), nicks(deep) }`);

  it("considers only its parent's members, and loses those that leave it", () => {
    const stage = started();
    same(after(stage, `a_names:update_filter(ada, true) a_names:add(ada) a_names:add_id(ada:EntIndex())`), [
      "",
      "",
      "",
      "",
    ]);
    same(after(stage, `ada:SetHealth(9) bob:SetHealth(9)`), ["Ada Bob", "Ada", "Bob", "Ada"]);
    same(after(stage, `a_names:update_filter(ada, false) others:update_filter(ada, false)`), [
      "Ada Bob",
      "",
      "Ada Bob",
      "",
    ]);
    same(after(stage, `a_names:refresh(ada) others:refresh()`), ["Ada Bob", "Ada", "Bob", "Ada"]);
    same(after(stage, `ada:SetHealth(99) sim.leave(bob)`), ["", "", "", ""]);
  });

  it("updates by hand, or on hooks, also those that come before the change", () => {
    const stage = started();
    const sizes = stage.lua(`local function low(ply) return ply:Health() < 50 end
      local manual, hooked = maplogic.audience.new{ id = "m", filter = low }, maplogic.audience:new{ id = "h", filter = low, update = { "EntityTakeDamage", "Mine" } }
      local sizes = {}
      local function note() sim.wait(0.03) sizes[#sizes + 1] = manual:get_count() .. hooked:get_count() end
      bob:SetHealth(1) note() ada:TakeDamage(60) note() hook.Run("Mine") note() manual:refresh(bob) note()
      maplogic.audience.new{ id = "h", filter = low } ada:SetHealth(99) hook.Run("Mine") note()
      return sizes`);
    same(sizes, ["00", "01", "02", "12", "12"]);
  });

  it("serves as a target, a filter entity and a client's copy", () => {
    const stage = started([
      entity("ml_filter_container", "hurt", recording("OnAdded")),
      entity("ml_logic_relay", "r", { spawnflags: 2, OnTrigger: "@a,Ping" }),
    ]);
    stage.lua(`ada:SetHealth(9) sim.wait(0.3)`);
    const reached = stage
      .fire("r,Trigger")
      .inputs()
      .map(({ target, input }) => `${target}.${input}`);
    same(
      [reached, stage.lua(`return sim.client(bob, "return nicks(deep)")`)],
      [["A.OnAdded", "r.Trigger", "Ada.Ping"], "Ada"],
    );
  });

  it("is worked out anew after a load, and not taken from the save", () => {
    const stage = started();
    stage.lua(`sim.wait(0.03) hurt:update_filter(bob, true) assert(maplogic.campaign.save("s"))`);
    same(after(load(stage, "s").ticks(12), ""), ["", "", "", ""]);
  });

  it("lets nobody in while its filter fails, and says so once", () => {
    const stage = started().expectErrors();
    same(
      stage.lua(`local a = maplogic.audience.new{ id = "x", inverted = true, update = "tick", filter = function() error("oops") end }
      sim.wait(0.1) return a:get_count()`),
      0,
    );
    oneLine(stage.errors(), '"x"', "oops");
  });

  it("names what is wrong with its table", () => {
    const stage = started();
    const problem = (spec: string) => stage.lua(`return select(2, pcall(maplogic.audience.new, { ${spec} }))`);
    contains(problem(`id = "hurt", parent = deep`), "own ancestor");
    contains(problem(`id = "x", parent = "none"`), "parent");
    contains(problem(`id = "x", update = "often"`), '"tick"');
    contains(problem(`id = "x", invert = true`), 'did you mean "inverted"');
    contains(problem(""), "id");
  });

  it("hears a hook that one of its own listeners runs", () => {
    same(
      started()
        .lua(`local low = maplogic.audience.new{ id = "low", filter = function(ply) return ply:Health() < 50 end, update = { "Mine" } }
      low.event_added:add_listener("more", function() bob:SetHealth(1) hook.Run("Mine", bob) end)
      ada:SetHealth(1) hook.Run("Mine", ada) sim.wait(0.05) return nicks(low)`),
      "Ada Bob",
    );
  });

  it("drops what is no player from a container whose id it takes", () => {
    same(
      started().lua(`local box = ents.Create("prop_physics") assert(maplogic.filter:new("x"):add(box))
      return maplogic.audience.new{ id = "x" }:get_count()`),
      2,
    );
  });
});
