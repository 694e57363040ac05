import { it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { contains, same } from "../../support/expect";
import { describeOurs, entity } from "../../support/stage";

const RELAYS = 8;

describeOurs("a plain connection", ({ logic, play }) => {
  /** A limit that is never reached makes a connection take the long way, and changes nothing else. */
  function inputsOfRandomMap(seed: number, times: number) {
    const random = seedRandom(seed);
    const pick = <Item>(items: Item[]) => items[nextInteger(random, 0, items.length - 1)];
    const connection = (from: number) => {
      const later = `r${nextInteger(random, from + 1, RELAYS)}`;
      const ends = ["A,Ping", "twin,Ping", "info_null,Ping", "info_target,Ping", "earth,Ping", "B,Kill", "B,Ping"];
      const aim = pick([`${later},FireUser1`, `${later},FireUser1`, `r${from},Kill`, pick(ends), pick(ends)]);
      return `${aim},${pick(["", "", "0.5", "text"])},${pick([0, 0, 0, -1, 0.0001, 0.02, 0.1, 4])},${times}`;
    };
    const relays = Array.from({ length: RELAYS }, (_, index) =>
      logic("logic_relay", `r${index}`, {
        OnUser1: Array.from({ length: pick([1, 1, 2, 4]) }, () => connection(index)),
      }),
    );
    const stage = play([...relays, entity("info_target", "twin"), entity("info_target", "twin")]).ticks(1);
    stage.lua(`game.GetWorld():SetName("earth")`);
    for (const step of $range(1, 24)) {
      const activator = pick(["nil", `E("B")`, `E("r0")`, "game.GetWorld()"]);
      stage.lua(`local relay = E("r${step % RELAYS}") if relay then relay:Input("FireUser1", ${activator}) end`);
      stage.ticks(pick([0, 1, 3]));
    }
    return stage.wait(9).inputs();
  }

  it("sends what the long way sends, in its order and with its activator and caller", () => {
    let count = 0;
    for (const seed of $range(1, 8)) {
      const inputs = inputsOfRandomMap(seed, -1);
      same(inputs, inputsOfRandomMap(seed, 100000), `seed ${seed}`);
      count += inputs.length;
    }
    same(count > 400, true, `${count} inputs`);
  });

  it("is reported under its target when the input fails, and the next still arrives in that tick", () => {
    const files = {
      "lua/autorun/00_first.lua": `local methods = FindMetaTable("Entity") local input = methods.Input
        function methods:Input(name, ...) if name == "Break" then error("broken") end return input(self, name, ...) end`,
    };
    const stage = play([logic("logic_relay", "r", { OnUser1: ["B,Ping", "A,Break"] })], { files }).expectErrors();
    const [failure, ...more] = stage.fire("r,FireUser1").errors();
    contains(failure, 'info_target "A" failed');
    same(more, []);
    same(stage.timesOf("B"), [0.015]);
  });

  it("gives nil, not NULL, for an activator or a caller that has gone meanwhile", () => {
    for (const [gone, expected] of [
      ["B", "nil r"],
      ["r", "B nil"],
    ]) {
      const stage = play([logic("logic_relay", "r", { OnUser1: "x,Tell,,0.1" })]).ticks(1);
      stage.lua(`local function name(entity) return entity and entity:GetName() or "nil" end
        maplogic.define_entity({ class = "x", inputs = { Tell = { run = function(_, input)
          print(name(input.activator) .. " " .. name(input.caller)) end } } })
        local x = ents.Create("ml_x") x:SetName("x") x:Spawn()
        E("r"):Input("FireUser1", E("B")) E("${gone}"):Remove()`);
      same(stage.wait(0.2).printed(), [expected]);
    }
  });

  it("follows its class when the output gains a value, or goes", () => {
    const define = (outputs: string) => `maplogic.define_entity({ class = "x", outputs = { ${outputs} } })`;
    const stage = play().ticks(1);
    stage.lua(`${define("OnA = {}")} x = ents.Create("ml_x") x:SetKeyValue("OnA", "A,Ping") x:Spawn()`);
    const fire = `maplogic.logic_of(x):fire("OnA", nil, 7)`;
    stage.lua(`${fire} ${define(`OnA = { type = "integer" }`)} ${fire}`);
    same(stage.ticks(1).received(), ["A.Ping", "A.Ping(7)"]);
    contains(stage.lua(`${define("OnB = {}")} return select(2, pcall(function() ${fire} end))`) as string, "no output");
  });
});
