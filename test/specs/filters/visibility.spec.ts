import { it } from "busted";
import { same } from "../../support/expect";
import { DECLARATIONS, prop } from "../../support/filters";
import { describeOurs, entity, type Stage } from "../../support/stage";

const HELPERS = `function nicks(players) local all = {} for i, ply in ipairs(players) do all[i] = ply:Nick() end return table.concat(all, " ") end
  function shown(ply, ent)
    return sim.client(ply, "local e = Entity(" .. ent:EntIndex() .. ") return not IsValid(e) and 'never' or e:GetNoDraw() and 'hidden' or e:IsDormant() and 'stale' or 'shown'")
  end`;

describeOurs("visibility", ({ play }) => {
  const started = (map = []) => {
    const stage = play([prop("box"), ...map], { files: DECLARATIONS });
    stage.lua(`${HELPERS} ada, bob, V = sim.join("Ada"), sim.join("Bob"), maplogic.visibility.new() sim.wait(0.1)`);
    return stage;
  };
  const peersAfter = (stage: Stage, lua: string) => stage.lua(`${lua} return nicks(V:get_visible_peers())`);

  it("goes by its default, then overrides, and any filter can refuse", () => {
    const stage = started();
    const steps = [
      `V.default_visibility = false`,
      `V:update_visibility({ bob })`,
      `V:set_visibility_for(bob, true) V:update_visibility()`,
      `function no_bob(ply) return ply ~= bob end V:add_visibility_filter(no_bob) V:add_visibility_filter(no_bob) V:update_visibility()`,
      `V:remove_visibility_filter(no_bob) assert(V:get_visibility_for(bob))`,
      `V:add_visibility_filter(no_bob) V:clear_visibility_filters() V:update_visibility()`,
      `V:unset_visibility_for(bob) V:update_visibility()`,
    ];
    same(
      steps.map((lua) => peersAfter(stage, lua)),
      ["Ada Bob", "Ada", "Bob", "", "", "Bob", ""],
    );
  });

  it("updates as its mode says", () => {
    const results = [0, 1, 2, 3, 4].map((mode) => {
      const stage = started();
      const ticked = peersAfter(stage, `V:set_update_mode(${mode}) V:set_visibility_for(ada, false) sim.wait(0.05)`);
      return `${ticked} / ${peersAfter(stage, `sim.join("Cy") sim.leave(bob)`)}`;
    });
    same(results, ["Ada Bob / Ada", "Ada Bob / Cy", "Bob / Cy", "Bob / Cy", "Bob / Cy"]);
    same(
      started().lua(
        `player.CreateNextBot("Bot") V:update_visibility() return { nicks(V:get_rpc_target_peers()), V:get_update_mode() }`,
      ),
      ["Ada Bob", 1],
    );
  });

  it("keeps an entity and its children, later ones too, from a player, whose copy goes dark", () => {
    const stage = started();
    const seen = (lua: string) =>
      stage.lua(`${lua} sim.wait(0.2) return { shown(ada, E("box")), shown(bob, E("box")), shown(bob, E("lid")) }`);
    const hide = `V:set_visibility_for(bob, false) V:attach(E("box")) sim.wait(0.1) prop("lid"):SetParent(E("box"))`;
    same(seen(hide), ["shown", "hidden", "never"]);
    same(seen(`V:unset_visibility_for(bob) V:update_visibility()`), ["shown", "shown", "shown"]);
    same(seen(`V.default_visibility = false V:update_visibility() E("lid"):SetParent(nil)`), [
      "hidden",
      "hidden",
      "shown",
    ]);
    same(stage.lua(`local cy = sim.join("Cy") sim.wait(0.2) return (shown(cy, E("box")))`), "never");
    same(
      seen(
        `W = maplogic.visibility.new():attach(E("box")) W:set_visibility_for(ada, false) W:update_visibility() V:detach(E("box"))`,
      ),
      ["hidden", "shown", "shown"],
    );
  });

  it("does not darken what takes the index of a hidden entity", () => {
    const stage = started();
    same(
      stage.lua(`V.default_visibility = false V:attach(E("box")) sim.wait(0.2) local index = E("box"):EntIndex()
      E("box"):Remove() sim.wait(0.01) local new = prop("new") sim.wait(0.2) return { new:EntIndex() == index, shown(bob, new) }`),
      [true, "shown"],
    );
  });

  it("sends a hidden player nothing of a filter, and empties their copy when they lose sight of it", () => {
    const stage = started();
    const counts = (lua: string) =>
      stage.lua(
        `${lua} sim.wait(0.1) return { sim.client(ada, "return F:get_count()"), (sim.client(bob, "return F:get_count()")) }`,
      );
    same(counts(`F:add(E("box"))`), [1, 1]);
    same(counts(`V:set_visibility_for(bob, false) V:attach(F)`), [1, 0]);
    same(counts(`before = sim.net_bytes(bob) F:add(ada) F:sync() V:update_visibility()`), [2, 0]);
    same(stage.lua(`return sim.net_bytes(bob) - before`), 0);
    same(counts(`V:detach(F)`), [2, 2]);
    same(
      stage.lua(
        `V.default_visibility = false V:attach(F):attach(M) local cy = sim.join("Cy") sim.wait(0.5) F:remove(ada) sim.wait(0.1) return sim.net_bytes(cy)`,
      ),
      0,
    );
  });

  it("is a map's through ml_logic_visibility", () => {
    const stage = started([entity("ml_logic_visibility", "veil", { target: "bo*", audience: "f" })]);
    const seen = (lua: string, name = "box") =>
      stage.lua(`${lua} sim.wait(0.4) return { shown(ada, E("${name}")), shown(bob, E("${name}")) }`);
    same(seen(`F:add(ada)`), ["shown", "never"]);
    same(seen(`prop("bowl")`, "bowl"), ["shown", "hidden"]);
    same(seen(`E("veil"):Fire("AddOutput", "inverted 1")`), ["hidden", "shown"]);
    same(seen(`E("veil"):Fire("Disable")`), ["shown", "shown"]);
    same(seen(`E("veil"):Fire("Toggle") E("veil"):Fire("SetAudience", "none")`), ["shown", "shown"]);
    same(seen(`E("veil"):Fire("SetAudience", "@F") sim.wait(0.1) E("veil"):Remove()`), ["shown", "shown"]);
  });

  it("hides from a player who is listed twice", () => {
    same(peersAfter(started(), `V.default_visibility = false V:update_visibility({ bob, bob })`), "Ada");
  });

  it("hides a player's weapons with them, though the server does not list those as children", () => {
    same(
      started()
        .lua(`local gun, meta = ada:Give("weapon_pistol"), FindMetaTable("Entity") local children = meta.GetChildren
      function meta:GetChildren() return self:IsPlayer() and {} or children(self) end
      sim.wait(0.1) V.default_visibility = false V:attach(ada) sim.wait(0.2) return { shown(ada, gun), (shown(bob, gun)) }`),
      ["shown", "hidden"],
    );
  });

  it("sends a player what they carry and ride, from when they do", () => {
    const stage = started();
    same(
      stage.lua(`V.default_visibility = false local seen = {}
      local function note(ent) sim.wait(0.2) seen[#seen + 1] = shown(ada, ent) .. " " .. shown(bob, ent) end
      V:attach(E("box")) note(E("box")) ada:SetParent(E("box")) note(E("box")) ada:SetParent(nil) note(E("box"))
      local model, hands = prop("model"), prop("hands") model:SetParent(ada) hands:SetParent(model) sim.wait(0.1)
      V:attach(ada) note(hands) return seen`),
      ["hidden hidden", "shown hidden", "hidden hidden", "shown hidden"],
    );
  });
});
