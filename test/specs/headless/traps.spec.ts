// The ways in which the real game differs from what a simple mock would do. Code that falls into one must fail here too.

import { contains, oneLine, same } from "../../support/expect";
import { brush, entity, mapOf, play, recording } from "../../support/stage";
import { gameFolder } from "../../support/test-host";

const POINT = `ENT.Type = "point" `;
const scripted = (body: string, type = "point") => ({
  "lua/entities/thing.lua": `AddCSLuaFile() ENT.Type = "${type}" ${body}`,
});
const shared = (source: string) => ({ "lua/autorun/test.lua": source });
const CREATE_PROP = `local function prop() local e = ents.Create("prop_physics") e:SetModel("a.mdl") e:Spawn() return e end `;

describe("trap", () => {
  it("1: realms share nothing, and each has only its own functions", () => {
    const stage = play([], {
      files: shared(`shared = {} function string.side() return SERVER and "server" or "client" end`),
    });
    stage.lua(`ada, bob = sim.join("Ada"), sim.join("Bob") shared.secret = 1 sim.client(ada, "shared.mine = 1")`);
    const seen = `return { shared.secret == nil, shared.mine == nil, ents.Create == nil, NULL.Fire == nil, ("x"):side() }`;
    same(stage.lua(`return sim.client(bob, [[${seen}]])`), [true, true, true, true, "client"]);
    same(stage.lua(`return { LocalPlayer == nil, net.SendToServer == nil, ("x"):side() }`), [true, true, "server"]);
  });

  it("1: a client can include only what it was sent, and nothing empty", () => {
    const files = {
      ...shared(`AddCSLuaFile("sent.lua") AddCSLuaFile("empty.lua")`),
      "lua/sent.lua": "return 1",
      "lua/kept.lua": "return 2",
      "lua/empty.lua": "",
    };
    const stage = play([], { files }).expectErrors();
    oneLine(stage.errors(), "empty.lua is empty");
    same(stage.lua(`return { sim.client(sim.join("Ada"), [[return include("sent.lua"), include("kept.lua")]]) }`), [1]);
    oneLine(stage.errors(), "client of Ada", "kept.lua");
  });

  it("2: require returns nothing, much of Lua is missing, and type names the game's objects", () => {
    const stage = play([], { files: { "lua/includes/modules/mine.lua": "loads = (loads or 0) + 1 return {}" } });
    same(stage.lua(`return { select("#", require("mine")), select("#", require("mine")), loads }`), [0, 0, 1]);
    const missing =
      "io, ffi, load, loadstring, loadfile, dofile, rawlen, table.pack, table.unpack, os.execute, coroutine.isyieldable, debug.setlocal";
    same(
      stage.lua(
        `return next({ ${missing} }) == nil and not pcall(collectgarbage, "isrunning") and getfenv(print) == _G`,
      ),
      true,
    );
    same(stage.lua(`return { type(E("A")), type(sim.join("Ada")), type(Vector()), type(NULL), ("abc")[2] }`), [
      "Entity",
      "Player",
      "Vector",
      "Entity",
      "b",
    ]);
  });

  it("3: autorun loads before the gamemode, and that before tool modes, weapons and entities", () => {
    const paths = [
      "autorun/a",
      "autorun/b",
      "autorun/server/a",
      "weapons/gmod_tool/stools/a",
      "weapons/a",
      "entities/a",
    ];
    const files = Object.fromEntries(
      paths.map((path) => [`lua/${path}.lua`, `if ENT then ENT.Type = "anim" end print("${path}", GAMEMODE ~= nil)`]),
    );
    same(
      play([], { files }).printed(),
      paths.map((path, index) => `${path}\t${index > 2}`),
    );
  });

  it("3: ents.Create is fatal before InitPostEntity even under pcall, and can give NULL", () => {
    oneLine(play([], { files: shared(`pcall(ents.Create, "info_target")`) }).errors(), "crash");
    same(play().lua(`return ents.Create("no_such_class") == NULL`), true);
    same(play().lua(`while IsValid(ents.Create("info_target")) do end return ents.GetEdictCount() > 8000`), true);
  });

  it("4: a class table is copied without its metatable, and the engine's methods hide its own", () => {
    const files = scripted(
      `ENT.list = {} setmetatable(ENT, { __index = { inherited = 1 } }) function ENT:GetName() return "mine" end`,
    );
    const stage = play([entity("thing", "one"), entity("thing", "two")], { files });
    same(stage.lua(`local one = E("one") return { one.inherited == nil, one.list ~= E("two").list, one:GetName() }`), [
      true,
      true,
      "one",
    ]);
  });

  it("5: registering over an engine class may or may not take effect", () => {
    const files = { "lua/entities/logic_relay.lua": POINT };
    const isScripted = (luaReplacesEngineClasses: boolean) =>
      play([entity("logic_relay", "r")], { files, quirks: { luaReplacesEngineClasses } }).lua(
        `return E("r"):IsScripted()`,
      );
    same([isScripted(false), isScripted(true)], [false, true]);
  });

  it("6: keys are strings, repeat, come before Initialize, and in any case and order", () => {
    const files = scripted(
      `function ENT:KeyValue(k, v) Msg(k, "=", type(v), " ") end function ENT:Initialize() MsgN("spawn") end`,
    );
    const keysSeen = (scrambledKeys: boolean) =>
      play([entity("thing", "", { Num: [`1`, `2`] })], { files, quirks: { scrambledKeys } }).printed()[0];
    same(
      [keysSeen(false), keysSeen(true)],
      ["classname=string Num=string Num=string spawn", "NUM=string NUM=string CLASSNAME=string spawn"],
    );
  });

  it("7: Fire is queued and Input immediate, and a missing activator is NULL", () => {
    const stage = play([entity("thing", "t")], {
      files: scripted(`function ENT:AcceptInput(name, activator) print(name, activator) end`),
    });
    stage.lua(`E("t"):Fire("Queued") E("t"):Input("Immediate")`);
    same([stage.printed(), stage.ticks(1).printed()], [["Immediate\t[NULL Entity]"], ["Queued\t[NULL Entity]"]]);
  });

  it("7: a zero-delay loop of the engine's entities, which hangs the game, is an error", () => {
    const stage = play([entity("logic_relay", "r", { OnUser1: "r,FireUser1" })]).expectErrors();
    stage.game.console.input = () => undefined;
    oneLine(stage.fire("r,FireUser1").errors(), "loop", '"r"');
  });

  it("8: true from AcceptInput or KeyValue cancels the engine's handling", () => {
    const stage = play([entity("thing", "t")], {
      files: scripted(`function ENT:AcceptInput() return true end function ENT:KeyValue() return true end`),
    });
    same(stage.fire("thing,Kill").lua(`return ents.FindByClass("thing")[1]:GetName()`), "");
  });

  it("9: the stock output helpers keep their flaws", () => {
    const files = scripted(`function ENT:KeyValue(key, value) self:AddOutputFromKeyValue(key, value) end`);
    const OnGo = [
      "A,Value,mine,0,-1",
      "B,Never,,0,0",
      "!caller,Never",
      "info_target,Never",
      "late,Never,,1",
      "C,,,0,-1",
    ];
    const stage = play([entity("thing", "t", { OnGo, OutValue: "A,Never" })], { files });
    stage.lua(
      `local t = E("t") t:TriggerOutput("OnGo", t, "fired") t:TriggerOutput("ongo") t:TriggerOutput("OutValue") E("P"):SetName("late")`,
    );
    same(
      stage
        .wait(2)
        .inputs()
        .map(({ target, input, param }) => `${target}.${input}(${param})`),
      ["C.(fired)", "A.Value(fired)"],
    );
  });

  it("10: a point entity gets no Use, and only a filter entity filters a trigger", () => {
    const outcome = (type: string) => {
      const files = scripted(`function ENT:Use() print("used") end function ENT:PassesFilter() return false end`, type);
      const stage = play(
        [
          entity("thing", "t"),
          brush("trigger_once", "once", { spawnflags: 1, filtername: "t", ...recording("OnTrigger") }),
        ],
        { files },
      );
      stage.lua(`local ada = sim.join("Ada") sim.use(ada, E("t")) ada:SetPos(E("once"):GetPos())`);
      return [
        stage
          .ticks(2)
          .printed()
          .filter((line) => line === "used").length,
        stage.received().length,
      ];
    };
    same(
      ["point", "anim", "filter"].map((type) => outcome(type)),
      [
        [0, 1],
        [1, 1],
        [0, 0],
      ],
    );
  });

  it("11: Think runs five times a second, unless it sets NextThink and returns true", () => {
    const thinks = (body: string) =>
      play([entity("thing")], { files: scripted(`function ENT:Think() print() ${body} end`) })
        .wait(1)
        .printed().length;
    same(
      [
        thinks(""),
        thinks("self:NextThink(CurTime())"),
        thinks("return true"),
        thinks("self:NextThink(CurTime()) return true"),
      ],
      [5, 5, 1, 61],
    );
  });

  it("12: Remove is deferred, NULL is truthy and its methods fail, and the world is not valid", () => {
    const stage = play();
    same(stage.lua(`a = E("A") a:Remove() return { IsValid(a), a:IsMarkedForDeletion(), E("A") == a }`), [
      true,
      true,
      true,
    ]);
    same(
      stage
        .ticks(1)
        .lua(`return { IsValid(a), a and true, a == NULL, (pcall(a.GetPos, a)), IsValid(game.GetWorld()) }`),
      [false, true, true, false, false],
    );
  });

  it("13: the engine's logic and filters have index 0, and a freed index is used again", () => {
    const stage = play([entity("logic_relay", "r"), entity("filter_multi", "f"), entity("ml_logic_relay", "ours")]);
    same(stage.lua(`return { E("r"):EntIndex(), E("f"):EntIndex(), E("ours"):EntIndex() > 0 }`), [0, 0, true]);
    same(
      stage.lua(
        `local index = E("A"):EntIndex() E("A"):Remove() sim.wait(0.01) return ents.Create("info_target"):EntIndex() == index`,
      ),
      true,
    );
  });

  it("14: a client lacks point, undrawn and unseen entities, and keeps one that it loses sight of", () => {
    const stage = play([
      entity("ml_logic_relay", "point"),
      entity("prop_physics", "crate"),
      entity("prop_physics", "hidden"),
    ]);
    stage.lua(`E("hidden"):SetNoDraw(true) ada = sim.join("Ada")`);
    const onClient = (name: string, method: string) =>
      stage.lua(`return sim.client(ada, "return Entity(" .. E("${name}"):EntIndex() .. "):${method}()")`);
    same(
      ["point", "hidden", "crate"].map((name) => onClient(name, "IsValid")),
      [false, false, true],
    );
    stage.game.sessions[0].see(() => false);
    stage.lua(`E("crate"):SetHealth(5) E("hidden"):SetNoDraw(false) sim.wait(0.1)`);
    same(
      [onClient("crate", "IsDormant"), onClient("crate", "Health"), onClient("hidden", "IsValid")],
      [true, 0, false],
    );
  });

  it("14: a message arrives before its entity, and then before its Lua fields", () => {
    const files = {
      ...scripted("ENT.field = 1", "anim"),
      ...shared(
        `if SERVER then util.AddNetworkString("m") end net.Receive("m", function() local e = net.ReadEntity() print(IsValid(e), e.field) end)`,
      ),
    };
    const stage = play([], { files });
    stage.lua(`sim.join("Ada") local e = ents.Create("thing") e:Spawn()
      for _ = 1, 3 do net.Start("m") net.WriteEntity(e) net.Broadcast() sim.wait(0.01) end`);
    same(stage.printed(), ["false\tnil", "true\tnil", "true\t1"]);
  });

  it("15: a full update removes living entities on the client, and hides a real deletion", () => {
    const files = shared(`if CLIENT then
      hook.Add("EntityRemoved", "t", function(e, full) if not e:IsPlayer() then print("removed", e:Health(), full) end end)
      hook.Add("NetworkEntityCreated", "t", function(e) if e:GetClass() == "prop_physics" then print("created", e:Health()) end end)
    end`);
    const stage = play(
      [entity("prop_physics", "stays", { health: 1 }), entity("prop_physics", "goes", { health: 2 })],
      { files },
    );
    stage.lua(`ada = sim.join("Ada")`);
    stage.printed();
    stage.lua(`E("goes"):Remove() sim.wait(0.01) sim.full_update(ada) sim.wait(0.1)`);
    same(stage.printed(), ["removed\t1\ttrue", "removed\t2\ttrue", "created\t1"]);
  });

  it("16: a cleanup replaces the map's entities, while players, Lua and timers live on", () => {
    const stage = play();
    stage.lua(`${CREATE_PROP} old, id, spawned, ada = E("A"), E("A"):MapCreationID(), prop(), sim.join("Ada")
      for _, event in ipairs({ "PreCleanupMap", "PostCleanupMap", "InitPostEntity" }) do hook.Add(event, "t", function() print(event) end) end
      timer.Simple(0.1, function() print("timer") end) game.CleanUpMap() sim.wait(0.2)`);
    same(stage.printed(), ["PreCleanupMap", "PostCleanupMap", "timer"]);
    same(stage.lua(`return { IsValid(old), IsValid(spawned), IsValid(ada), E("A"):MapCreationID() == id }`), [
      false,
      false,
      true,
      true,
    ]);
  });

  it("17: listeners run in no set order, and any result, even false, ends the chain", () => {
    const first = (seed: number) =>
      play([], { seed }).lua(
        `for id = 1, 9 do hook.Add("E", "" .. id, function() return id end) end return hook.Run("E")`,
      );
    // The game's own order is that of `pairs`, which no seed changes.
    same(new Set([1, 2, 3, 4, 5, 6].map((seed) => first(seed))).size > 1, gameFolder === undefined);
    same(
      play().lua(
        `local n = 0 for id = 1, 9 do hook.Add("E", "" .. id, function() n = n + 1 return false end) end hook.Run("E") return n`,
      ),
      1,
    );
  });

  const NET = shared(`if SERVER then util.AddNetworkString("m") end`);

  it("18: net is a lossy stream of bits, which reads zeros past its end", () => {
    const stage = play([entity("logic_relay", "r")], { files: NET });
    stage.lua(`local ada = sim.join("Ada")
      sim.client(ada, [[net.Receive("m", function(bits)
        print(bits, net.ReadUInt(3), net.ReadInt(4), net.ReadString(), net.ReadEntity():IsWorld(), net.ReadVector().x, net.ReadDouble(), net.ReadUInt(8))
      end)]])
      net.Start("m") net.WriteUInt(9.7, 3) net.WriteInt(-3, 4) net.WriteString("a\\0b") net.WriteEntity(E("r"))
      net.WriteVector(Vector(20000, 0, 0)) net.WriteDouble(0.1) net.Send(ada) sim.wait(0.1) print(sim.net_bytes(ada))`);
    same(stage.printed(), ["160\t1\t-3\ta\ttrue\t-12768\t0.1\t0", "23"]);
  });

  it("18: names must be pooled, a message has a limit, and too much at once disconnects", () => {
    const stage = play([], { files: NET }).expectErrors();
    stage.lua(
      `ada = sim.join("Ada") function send(bytes) net.Start("m") net.WriteData(("x"):rep(bytes)) net.Send(ada) end`,
    );
    same(stage.lua(`return { (pcall(net.Start, "unpooled")), (pcall(send, 65534)), (pcall(send, 65533)) }`), [
      false,
      false,
      true,
    ]);
    same(stage.lua(`for _ = 1, 10 do send(60000) sim.wait(0.1) end return IsValid(ada)`), true);
    same(stage.lua(`for _ = 1, 5 do send(60000) end sim.wait(0.1) return IsValid(ada)`), false);
    oneLine(stage.errors(), "Ada", "overflowed");
  });

  it("19: a joining client is not ready, and the loadout overrides a PlayerSpawn listener", () => {
    const files = shared(`if CLIENT then net.Receive("m", function() print(LocalPlayer()) end) return end
      util.AddNetworkString("m")
      hook.Add("PlayerInitialSpawn", "t", function(ply) net.Start("m") net.Send(ply) end)
      hook.Add("PlayerSpawn", "t", function(ply) ply:SetModel("mine.mdl") end)`);
    for (const earlyMessagesArrive of [false, true]) {
      const stage = play([], { files, quirks: { earlyMessagesArrive } });
      same(stage.lua(`return sim.join("Ada"):GetModel() == "mine.mdl"`), false);
      same(stage.wait(0.1).printed(), earlyMessagesArrive ? ["[NULL Entity]"] : []);
    }
  });

  it("20: file names are lower-cased and restricted, a short write reports true, and Rename may refuse", () => {
    const stage = play();
    const refused = `file.Write("a.tmp", "x") or file.Write("a:b.txt", "x") or file.Write("../a.txt", "x") or file.Write("no/folder.txt", "x")`;
    same(
      stage.lua(`return { ${refused}, file.Write("Big.TXT", "x"), file.Read("big.txt"), file.Read("Big.TXT") == nil }`),
      [false, true, "x", true],
    );
    const rename = `file.Write("a.txt", "a") file.Write("b.txt", "b") return file.Rename("a.txt", "b.txt")`;
    same([stage.lua(rename), play([], { quirks: { renameReplaces: true } }).lua(rename)], [false, true]);
    stage.game.files.freeBytes = 3;
    same(stage.lua(`return { file.Write("full.txt", "abcdef"), file.Read("full.txt") }`), [true, "abc"]);
  });

  it("21: JSON converts keys and vector-like strings, drops entities, and gives up past 15,000 keys", () => {
    const stage = play();
    const parsed = `util.JSONToTable('{"76561198000000001": "[1 2 3]"}')`;
    same(stage.lua(`local key, value = next(${parsed}) return { type(key), type(value) }`), ["number", "Vector"]);
    same(stage.lua(`return { util.TableToJSON({ e = E("A"), n = 1 }), util.TableToJSON({}) }`), ['{"n":1.0}', "[]"]);
    stage.lua(`big = "[" .. ("1,"):rep(15000) .. "1]"`);
    same(stage.lua(`return { util.JSONToTable(big) == nil, #util.JSONToTable(big, true) }`), [true, 15001]);
    same(
      stage.lua(
        `return util.JSONToTable(util.TableToJSON({ 0 / 0 })) or util.JSONToTable("[1,]") or util.JSONToTable("\\239\\187\\191[]")`,
      ),
      undefined,
    );
  });

  it("22: changelevel is deferred, wipes Lua and reports a new game, and trigger_changelevel does nothing", () => {
    const stage = play([brush("trigger_changelevel", "exit", { map: "next" })], { otherMaps: [mapOf("next", [])] });
    stage.lua(`kept = true local ada = sim.join("Ada") print(ada:UserID()) ada:SetPos(E("exit"):GetPos())`);
    same(stage.fire("exit,ChangeLevel").lua(`RunConsoleCommand("changelevel", "next") return game.GetMap()`), "stage");
    same(stage.ticks(1).lua(`return { game.GetMap(), game.MapLoadType(), kept == nil, #player.GetAll() }`), [
      "next",
      "newgame",
      true,
      0,
    ]);
    same([stage.wait(0.2).lua(`return tostring(player.GetAll()[1]:UserID())`)], stage.printed());
  });

  it("23: an empty server that hibernates runs no timers and no Think", () => {
    const stage = play([], { convars: { sv_hibernate_think: "0" } });
    stage.lua(`timer.Simple(0, function() print("timer") end)`);
    same([stage.wait(1).printed(), stage.lua("return CurTime()")], [[], 0]);
    stage.lua(`sim.join("Ada")`);
    same(stage.printed(), ["timer"]);
  });

  it("23: a bot's id depends on when it joins", () => {
    const ids = `local a = player.CreateNextBot("Bot") return { a:SteamID64(), player.CreateNextBot("Bot"):SteamID64(), a:SteamID() }`;
    same(play().lua(ids), ["90071996842377216", "90071996842377217", "BOT"]);
  });

  it("24: a toolgun click replays on a multiplayer client, and never runs on the singleplayer one", () => {
    const files = {
      "lua/weapons/gmod_tool/stools/mine.lua": `TOOL.ClientConVar.size = "1"
        function TOOL:LeftClick(trace) print(SERVER, IsFirstTimePredicted(), self:GetClientNumber("size"), trace.Entity:GetClass()) end`,
    };
    const clicks = (singlePlayer: boolean, target: string) => {
      const stage = play([entity("prop_physics", "crate")], { files, singlePlayer });
      stage.lua(`sim.tool(sim.join("Ada"), "mine", "left", E("${target}"), { size = 3 })`);
      return stage.printed().map((line) => line.replaceAll("\t", " "));
    };
    same(clicks(false, "crate"), [
      "true true 3 prop_physics",
      "false true 3 prop_physics",
      "false false 3 prop_physics",
      "false false 3 prop_physics",
    ]);
    same(clicks(true, "A"), ["true true 3 worldspawn"]);
  });

  it("24: a missing sbox_max convar refuses, except in singleplayer", () => {
    const allowed = (singlePlayer: boolean) =>
      play([], { singlePlayer }).lua(`return sim.join("Ada"):CheckLimit("things")`);
    same([allowed(false), allowed(true)], [false, true]);
  });

  it("25: a weapon that only the server registers is unknown on the client", () => {
    const stage = play();
    stage.lua(
      `weapons.Register({ power = 9 }, "weapon_mine") ada = sim.join("Ada") ada:Give("weapon_mine") sim.wait(0.1)`,
    );
    const onClient = `sim.client(ada, "local w = LocalPlayer():GetActiveWeapon() return w:GetClass(), w.power")`;
    same(stage.lua(`return { ada:GetActiveWeapon().power, ${onClient} }`), [9, "weapon_mine"]);
  });

  it("25: NetworkVar slots run out, and times in the save table are relative", () => {
    const files = scripted(
      `function ENT:SetupDataTables() for slot = 1, 5 do self:NetworkVar("String", "Text" .. slot) end self:SetText5("a") end`,
      "anim",
    );
    contains(play([entity("thing")], { files }).errors()[0], "slot from 0 to 3");
    const stage = play([brush("func_button", "button")]).wait(3);
    stage.lua(`E("button"):SetSaveValue("m_flUseLockedTime", 2) sim.wait(1.5)`);
    same(stage.lua(`return E("button"):GetInternalVariable("m_flUseLockedTime")`), 0.5);
  });
});
