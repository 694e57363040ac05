import { it } from "busted";
import { load } from "../../support/campaign";
import { same } from "../../support/expect";
import { cleanUp, restart } from "../../support/layers";
import { describeOurs, entity, type Stage } from "../../support/stage";

const SEEDS = 5;
const EDITS = 60;
const FILE = "maplogic/layers/stage.json";

/** Many of these are refused, which must change nothing either. */
const randomEdits = (seed: number) => `local L, state = maplogic.layer, ${seed} * 7919
  local function pick(list) state = state * 16807 % 2147483647 return list[state % #list + 1] end
  local function any()
    local all = {}
    for _, ent in ipairs(ents.GetAll()) do
      if ent:GetClass():find("relay") and not ent:IsMarkedForDeletion() then all[#all + 1] = ent end
    end
    return all[1] and pick(all)
  end
  local function name() return pick({ "one", "two", "three", "four", "five", "six" }) end
  local function spot() return Vector(pick({ 100, 200, 300 }), pick({ 10, 20, 30 }), 0) end
  local function connect()
    L.connect(any(), "OnUser1", { target = pick({ "A", "B" }), input = "Got", times = pick({ -1, -1, 1, 2 }) })
  end
  local function some(ent) return pick({ 1, 2, 3 }), L.connections(ent) or {} end
  local edits = {
    connect, connect, connect, connect, L.undo, L.undo, L.undo, L.reload,
    function() L.place(pick({ "logic_relay", "ml_logic_relay" }), spot()) end,
    function() L.connect(any(), "OnUser1", { target = any() or "A", input = "Enable" }) end,
    function() L.copy(any(), spot()) end,
    function() L.rename(any(), name()) end,
    function() L.move(any(), spot()) end,
    function() L.set(any(), "StartDisabled", pick({ 0, 1 })) end,
    function() L.remove(any()) end,
    function() L.revert(pick({ 1, 2, 3, 4, 5, 6 })) end,
    function()
      local ent = any()
      local position, links = some(ent)
      local link = links[position]
      if link then (link.source == "unwired" and L.reconnect or L.disconnect)(ent, link.output, link) end
    end,
  }
  function EDIT() pick(edits)() end`;

/** Each relay, with what it sends when it is set off three times. */
function worldOf(stage: Stage) {
  const described = stage.ticks(2).lua(`RELAYS = {}
    local lines = {}
    for _, ent in ipairs(ents.GetAll()) do
      if ent:GetClass():find("relay") then
        RELAYS[#RELAYS + 1] = ent
        lines[#RELAYS] = ent:GetClass() .. " " .. ent:GetName() .. " " .. tostring(ent:GetPos())
      end
    end
    return lines`) as string[];
  const lines = described.map((line, index) => {
    stage.inputs();
    for (let left = 3; left > 0; left--) {
      stage.lua(`RELAYS[${index + 1}]:Fire("FireUser1")`);
      stage.ticks(2);
    }
    return `${line}: ${stage
      .inputs()
      .map(({ target, input }) => `${target}.${input}`)
      .join(" ")}`;
  });
  return lines.sort();
}

describeOurs("a layer after random edits", ({ play }) => {
  const OnUser1 = ["C,First", "C,Second"];
  const map = [
    entity("logic_relay", "one", { OnUser1, origin: "1 0 0", hammerid: 11 }),
    entity("logic_relay", "", { OnUser1, origin: "2 0 0", hammerid: 12 }),
    entity("ml_logic_relay", "two", { OnUser1, origin: "3 0 0" }),
    entity("ml_logic_relay", "", { OnUser1, origin: "4 0 0" }),
  ];

  /** Edits at random, and calls `midway` once among the edits. */
  const edited = (seed: number, midway: (this: void, stage: Stage) => void) => {
    const stage = play(map).ticks(1);
    stage.lua(randomEdits(seed));
    for (const step of $range(1, EDITS)) {
      stage.lua("EDIT()");
      if (step === 15 + ((seed * 7) % 40)) midway(stage.ticks(2));
      else if (step % 3 === 0) stage.ticks(1);
    }
    return stage;
  };
  const sameAsFresh = (stage: Stage, seed: number) => {
    const live = worldOf(stage);
    same(live, worldOf(restart(stage, play, map)), `seed ${seed}`);
  };

  it("is in the running map what it is in a fresh start on its file", () => {
    for (const seed of $range(1, SEEDS))
      sameAsFresh(
        edited(seed, (stage) => seed % 2 === 0 && cleanUp(stage)),
        seed,
      );
  });

  it("is so too when an earlier version of the file is put back", () => {
    for (const seed of $range(1, SEEDS)) {
      const stage = edited(seed, (early) => early.lua(`maplogic.layer.save() EARLY = file.Read("${FILE}")`));
      stage.lua(`maplogic.layer.save() file.Write("${FILE}", EARLY) assert(maplogic.layer.reload())`);
      sameAsFresh(stage, seed);
    }
  });

  it("is so too when a save from among the edits is loaded", () => {
    for (const seed of $range(1, SEEDS))
      sameAsFresh(
        load(
          edited(seed, (stage) => stage.lua(`assert(maplogic.campaign.save("s"))`)),
          "s",
        ).ticks(3),
        seed,
      );
  });
});
