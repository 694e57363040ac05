import { same } from "../../support/expect";
import { entity, play } from "../../support/stage";

const results = (source: string) => play().lua(source);

describe("the game's utilities", () => {
  it("pass names and choices through", () => {
    same(results(`return { Sound("a.wav"), Model("a.mdl"), (pcall(Model)), Either(0, false, 1), Either(nil, 1, 2) }`), [
      "a.wav",
      "a.mdl",
      false,
      false,
      2,
    ]);
  });

  it("interpolate", () => {
    const lerps = `Lerp(0.25, 0, 8), Lerp(2, 0, 8), Lerp(-1, 0, 8), Lerp(0.5, Vector(), Vector(4)).x`;
    same(results(`return { ${lerps}, LerpVector(0.5, Vector(0, 2), Vector(0, 4)).y }`), [2, 8, 0, 2, 3]);
    const steps = `math.Approach(0, 5, -2), math.Approach(0, -1, 2), math.Remap(15, 0, 10, 100, 200)`;
    same(results(`return { ${steps} }`), [2, -1, 250]);
  });

  it("make accessors that force a type", () => {
    const source = `local function through(value, force)
        local t = {} AccessorFunc(t, "field", "It", force) t:SetIt(value)
        assert(t.field == t:GetIt()) return t.field
      end
      return { through("1"), through(1, FORCE_STRING), through("2", FORCE_NUMBER), through("0", FORCE_BOOL),
        through("1 2 3", FORCE_ANGLE).yaw, through("1 2 3", FORCE_COLOR).a, through(Vector(1), FORCE_COLOR).r,
        through(Color(1, 2, 3, 4), FORCE_COLOR).a, through(color_white, FORCE_VECTOR).z }`;
    same(results(source), ["1", "1", 2, false, 2, 255, 255, 4, 1]);
  });

  it("give the position from table.insert", () => {
    same(play().lua(`local t = { "a" } return { table.insert(t, "b"), table.insert(t, 1, "c"), t }`), [
      2,
      1,
      ["c", "a", "b"],
    ]);
  });

  it("merge a table into an entity", () => {
    same(play().lua(`table.Merge(E("A"), { mark = 3 }) return E("A").mark`), 3);
  });

  it("keep lists, and hand out copies", () => {
    const source = `list.Set("a", "k", { 1 }) list.Get("a").k[1] = 2 list.GetEntry("a", "k")[1] = 3
      list.Add("b", "x") list.GetForEdit("b").off = false list.Set("b", "gone", 1) list.RemoveEntry("b", "gone")
      return { list.Get("a").k[1], list.Add("b", "y"), list.Contains("b", "x"), list.HasEntry("b", "off"),
        list.HasEntry("b", "gone"), list.Contains("c", 1), list.GetForEdit("c", true) == nil,
        table.HasValue(list.GetTable(), "a") }`;
    same(results(source), [1, 2, true, true, false, false, true, true]);
  });

  it("sort by value and by member", () => {
    const byValue = (isDescending: boolean) =>
      results(
        `local s = "" for k, v in SortedPairsByValue({ a = 2, b = 3, c = 1 }, ${isDescending}) do s = s .. k .. v end return s`,
      );
    same([byValue(false), byValue(true)], ["c1a2b3", "b3a2c1"]);
    const byMember = (isAscending: boolean) =>
      results(`local t = { { n = "B" }, { n = "c" }, { n = "a" } } table.SortByMember(t, "n", ${isAscending})
        return t[1].n .. t[2].n .. t[3].n`);
    same([byMember(false), byMember(true)], ["cBa", "aBc"]);
  });

  it("pick and shuffle by the seed", () => {
    same(results(`return { select("#", table.Random({})), table.Random({ k = "v" }) }`), [0, "v", "k"]);
    const source = `local t = string.Explode("", "abcdefghij") table.Shuffle(t) return t`;
    const shuffled = (seed: number) => play([], { seed }).lua(source) as string[];
    same([shuffled(1), shuffled(1).join("") === shuffled(2).join("")], [shuffled(1), false]);
    same(shuffled(1).sort().join(""), "abcdefghij");
  });

  it("read convars, with a fallback", () => {
    const reads = `cvars.Number("size"), cvars.String("size"), cvars.Bool("size", true), cvars.Number("none", 7)`;
    same(results(`CreateConVar("size", "0.5") return { ${reads} }`), [0.5, "0.5", false, 7]);
  });

  it("find players", () => {
    const source = `local ada, bob = sim.join("Ada"), sim.join("Bob")
      return { player.GetByID(2) == bob, player.GetByID(0) == NULL, player.GetBySteamID(bob:SteamID():lower()) == bob,
        player.GetBySteamID("nobody") }`;
    same(results(source), [true, true, true, false]);
  });

  it("remove an entity later, but never a player", () => {
    const source = `local ada, t = sim.join("Ada"), E("t")
      for _, each in ipairs({ t, t, ada, NULL }) do SafeRemoveEntityDelayed(each, 1) end
      sim.wait(0.9) local before = IsValid(t) sim.wait(0.2) return { before, IsValid(t), IsValid(ada) }`;
    const stage = play([entity("info_target", "t")]);
    same([stage.lua(source), stage.errors()], [[true, false, true], []]);
  });
});

describe("global variables", () => {
  it("have defaults, keep false, and take network names", () => {
    const source = `SetGlobalBool("b", false) SetGlobalVar("v", Vector(1)) SetGlobalVar("gone", 1) SetGlobalVar("gone", nil)
      return { GetGlobalBool("b", true), GetGlobalVector("v").x, GetGlobalVar("gone", 7), GetGlobalInt("none"),
        GetGlobalString("none"), GetGlobalEntity("none") == NULL, util.NetworkStringToID("b") > 0 }`;
    same(results(source), [false, 1, 7, 0, "", true, true]);
  });

  it("reach clients late, and replace what a client has set for itself", () => {
    const stage = play([], { files: { "lua/autorun/server/round.lua": `SetGlobalInt("round", 1)` } });
    const source = `local ada, seen = sim.join("Ada"), {}
      local function look() table.insert(seen, sim.client(ada, [[return GetGlobalInt("round")]])) end
      look() SetGlobalInt("round", 2) SetGlobalEntity("who", ada) look() sim.wait(0.1) look()
      sim.client(ada, [[SetGlobalInt("round", 9)]]) sim.wait(0.1) look() table.insert(seen, GetGlobalInt("round"))
      SetGlobalInt("round", 3) sim.wait(0.1) look()
      return { seen, sim.client(ada, [[return GetGlobalEntity("who") == LocalPlayer()]]) }`;
    same(stage.lua(source), [[1, 1, 2, 9, 2, 3], true]);
  });
});
