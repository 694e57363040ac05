import { it } from "busted";
import { go, twoMaps } from "../../support/campaign";
import { contains, oneLine, same } from "../../support/expect";
import { DECLARATIONS, onClient, prop } from "../../support/filters";
import { describeOurs, entity, type Stage } from "../../support/stage";

const PATH = "data/maplogic/filter-sets/stage.conf";
const conf = (...sets: string[]) => `filter-sets {\n${sets.join("\n")}\n}`;
const files = (...sets: string[]) => ({ ...DECLARATIONS, [PATH]: conf(...sets) });
const members = (stage: Stage, id = "s") => stage.ticks(3).lua(`return names(maplogic.filters["${id}"])`);
const frameOf = (stage: Stage, position = 0) => stage.wait(0.5).game.sessions[position].client.frame;

const WORLD = [
  prop("crate", "100 0 0", { hammerid: 7, $s_tags: "Loot heavy" }),
  prop("barrel", "900 0 50", { $s_tags: "loot" }),
  entity("npc_zombie", "jeb_"),
  entity("npc_alyx", "friend"),
  entity("ml_item_inventory", "key", { display_name: "Red Key", origin: "3000 0 0" }),
];

describeOurs("a filter set", ({ play }) => {
  const CONDITIONS = {
    "type: PROP_physics": "barrel crate",
    'type: "npc_*", name: "^jeb"': "jeb_",
    'name: "(?i)red key"': "key",
    'custom-name: "^(cr|fr)"': "crate friend",
    "uuid: hammer-7": "crate",
    "instance-of: org.bukkit.entity.Monster": "jeb_",
    "instance-of: npc": "friend jeb_",
    "instance-of: base_anim": "key",
    "min-x: 100, max-x: 900, max-z: 49, min-y: 0, max-y: 0, min-z: 0": "crate",
    "scoreboard-tags: [loot, HEAVY]": "crate",
    "type: npc_alyx } { scoreboard-tags: [loot], spawn-reason: map": "barrel crate friend",
    "instance-of: prop, exclude: [{ scoreboard-tags: [loot], exclude: [{ min-z: 1 }] }]": "barrel",
  };

  it("matches by each condition", () => {
    const texts = Object.keys(CONDITIONS);
    const stage = play(WORLD, {
      files: files(...texts.map((text, index) => `s${index} { filters: [{ ${text.replace("} {", "}, {")} }] }`)),
    });
    texts.forEach((text, index) => same(members(stage, `s${index}`), CONDITIONS[text], text));
    same(stage.printed(), []);
  });

  it("follows moves, tags, spawns, removals and cleanups, among many entities too", () => {
    const crowd = Array.from({ length: 300 }, () => prop(""));
    const stage = play([...crowd, ...WORLD], {
      files: files(`s { filters: [{ scoreboard-tags: [loot], max-x: 500 }] }`),
    });
    const after = (lua: string) => stage.lua(`${lua} sim.wait(0.25) return names(maplogic.filters.s)`);
    same(after(`E("barrel"):SetPos(Vector())`), "barrel crate");
    same(
      after(`maplogic.tags.remove(E("crate"), "LOOT") maplogic.tags.add(prop("new"), "loot") E("barrel"):Remove()`),
      "new",
    );
    same(after(`game.CleanUpMap()`), "crate");
  });

  it("knows why an entity was spawned, and which it is, in the next map too", () => {
    const sets = ["map", "player", "script", "transition"].map(
      (reason) => `${reason} { filters: [{ instance-of: prop, spawn-reason: ${reason} }] }`,
    );
    const all = conf(...sets, `one { filters: [{ uuid: hammer-7 }] }`);
    const stage = twoMaps(play, WORLD, [], {
      files: { ...DECLARATIONS, [PATH]: all, "data_static/maplogic/filter-sets/NEXT.conf.txt": all },
    });
    stage.lua(
      `prop("mine"):SetCreator(sim.join("Ada")) prop("coded") E("mine"):SetPos(Vector(900, 0, 0)) E("coded"):SetPos(Vector(900, 0, 0))`,
    );
    const reasons = () => ["map", "player", "script", "transition", "one"].map((id) => members(stage, id));
    same(reasons(), ["barrel crate", "mine", "coded", "", "crate"]);
    go(stage, "next");
    same(reasons(), ["", "", "", "crate", "crate"]);
    go(stage, "stage");
    same(reasons(), ["barrel", "mine", "coded", "crate", "crate"]);
  });

  it("keeps its last good form through a reload, and says where the mistake is", () => {
    const stage = play(WORLD, {
      files: files(`s { filters: [{ type: npc_alyx }] }`, `t { filters: [{ type: npc_alyx }] }`),
    });
    const reload = (text: string) => {
      stage.game.files.write(PATH, text);
      stage.lua(`RunConsoleCommand("maplogic_sets_reload")`);
      return [members(stage), members(stage, "t")];
    };
    same(reload(conf(`s { filters: [{ tipe: x }] }`, `t { filters: [{ type: npc_zombie }] }`, `f { filters: [] }`)), [
      "friend",
      "jeb_",
    ]);
    const [typo, clash] = stage.printed();
    contains(typo, "stage.conf: line 2, column 17", '"type"');
    contains(clash, '"f"', "another filter");
    same(reload("filter-sets {"), ["friend", "jeb_"]);
    same(reload(conf(`t { filters: [{ uuid: hammer-7 }] }`)), ["", "crate"]);
  });

  it("has a starter file, which overwrites none", () => {
    const stage = play(WORLD, { files: DECLARATIONS });
    const start = () => stage.lua(`RunConsoleCommand("maplogic_sets_starter") sim.wait(0.05)`) ?? stage.printed();
    contains((start() as string[]).join(), "stage.conf.txt", "2 filter sets are live");
    oneLine(start() as string[], "there already");
    same(members(stage, "npcs"), "friend jeb_");
  });

  const MARKED = `s { label: "#Loot", default-hidden: false, filters: [
    { custom-name: "^crate", icon: "icon16/box.png", anchor: { x: 16, y: 0 }, popup-info-template: "{custom-name}<br>{x} {uuid}\\\\n{scoreboard-tags} {world}" }
    { instance-of: prop, max-distance: 500 } ] }`;
  const watching = (...sets: string[]) => {
    const stage = play(WORLD, { files: files(...sets) });
    stage.lua(`ada, bob = sim.join("Ada", "admin"), sim.join("Bob") E("crate"):SetPos(Vector(100, 0, 64))`);
    return stage;
  };

  it("shows admins a marker for each match, by its first filter, also out of view, and sends nothing while nothing changes", () => {
    const stage = watching(MARKED);
    stage.game.sessions[0].see(() => false);
    stage.lua(`E("crate"):SetPos(Vector(200, 0, 64)) E("crate"):SetName("crate {x}")`);
    const { images, imagePlaces, texts } = frameOf(stage);
    same(
      [images, imagePlaces, texts],
      [["icon16/box.png"], [[944, 540]], ["crate {x}", "200 hammer-7", "loot, heavy stage"]],
    );
    same(
      stage.lua(
        `local before = sim.net_bytes(ada) sim.wait(3) return { sim.net_bytes(ada) - before, sim.net_bytes(bob) < 20 }`,
      ),
      [0, true],
    );
    same(frameOf(stage, 1).images, []);
    stage.lua(`E("barrel"):SetPos(Vector(400, 90, 0)) E("crate {x}"):Remove()`);
    same(frameOf(stage).images, ["icon16/bullet_red.png"]);
    stage.lua(`ada:SetUserGroup("user")`);
    same(frameOf(stage.wait(1)).images, []);
  });

  it("shows them to its audience instead, if it names one", () => {
    const stage = watching(
      MARKED.replace("label", "audience: f, label"),
      `all { audience: everyone, toggleable: false, filters: [{ uuid: hammer-7 }] }`,
    );
    stage.lua(`F:add(bob)`);
    same([frameOf(stage).images.length, frameOf(stage, 1).images.length], [1, 2]);
  });

  it("is toggled in the spawn menu, and by nobody who may not have it", () => {
    const stage = watching(MARKED.replace("default-hidden: false,", ""));
    same(frameOf(stage).images, []);
    const click = `for _, section in ipairs(controlpanel.Get("maplogic_markers"):GetChildren()) do
      for _, box in ipairs(section:GetChildren()) do if box.Toggle then box:Toggle() return box:GetText() end end end`;
    onClient(stage, "ada", `hook.Run("PopulateToolMenu") controlpanel.Get("maplogic_markers")`);
    same([onClient(stage.ticks(2), "ada", click), frameOf(stage).images.length], [" #Loot", 1]);
    stage.lua(`RunConsoleCommand("maplogic_sets_reload")`);
    same(frameOf(stage.wait(0.5)).images.length, 1);
    onClient(stage, "ada", click);
    const forged = `for slot = 0, 7 do net.Start("maplogic.markers_toggle") net.WriteData(string.char(slot + 16), 1) net.SendToServer() end`;
    const bytes = stage.wait(0.5)
      .lua(`local a, b = sim.net_bytes(ada), sim.net_bytes(bob) sim.client(bob, [[${forged}]])
      E("crate"):SetPos(Vector(5, 5, 5)) sim.wait(1) return { sim.net_bytes(ada) - a, sim.net_bytes(bob) - b }`);
    same([bytes, frameOf(stage).images], [[0, 0], []]);
  });

  for (const thing of ['E("crate")', "maplogic.filters.s"]) {
    it(`sends no marker to a player from whom ${thing} is hidden`, () => {
      const stage = watching(MARKED.replace("label", 'audience: "@f", label'));
      const counts = (lua: string) => stage.lua(lua) ?? [0, 1].map((each) => frameOf(stage, each).images.length);
      same(counts(`F:add(ada) F:add(bob)`), [1, 1]);
      same(counts(`V = maplogic.visibility.new() V:set_visibility_for(bob, false) V:attach(${thing})`), [1, 0]);
      same(
        stage.lua(
          `local before = sim.net_bytes(bob) E("crate"):SetPos(Vector(150, 0, 64)) sim.wait(1) return sim.net_bytes(bob) - before`,
        ),
        0,
      );
      same(counts(`V:detach(${thing})`), [1, 1]);
    });
  }

  it("is toggled by a command where there is no spawn menu", () => {
    const stage = watching(MARKED.replace("default-hidden: false,", "")).wait(0.5);
    const after = (words: string) => {
      onClient(stage, "ada", `RunConsoleCommand("maplogic_markers", ${words})`);
      return frameOf(stage).images.length;
    };
    same(
      [`"none"`, `"s"`, `"s", "1"`, `"s", "0"`].map((words) => after(words)),
      [0, 1, 1, 0],
    );
  });
});
