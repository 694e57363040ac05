import { describe, it } from "busted";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { compileRegex } from "../../../src/core/regex/index";
import { contains, same } from "../../support/expect";

const CASES: [pattern: string, matching: string[], others: string[]][] = [
  ["Villager", ["A Villager here"], ["villager"]],
  ["^Villager$", ["Villager"], ["Villagers", " Villager"]],
  ["(?i)^é[a-c][^x]$", ["ÉBy", "éaé"], ["eay", "éaX"]],
  ["(?i)^ёЇж$", ["ЁїЖ"], ["еїж"]],
  [".*", ["", "x"], []],
  ["^(cat|dog)s?$", ["cat", "dogs"], ["catdog", ""]],
  ["^(?:ab)+c*?$", ["abab", "abcc"], ["c", "aba"]],
  ["^\\d{2,3}\\.\\w\\s\\S$", ["12._ x", "123.a\t."], ["1.a x", "1234.a x", "12xa x"]],
  ["^a{2}b{1,}$", ["aab", "aabbb"], ["ab", "aa"]],
  ["^[]\\-\\D-]+$", ["]-x"], ["1"]],
  ["\\bred\\b", ["a red door", "red"], ["bored"]],
  ["^(a*)*(|b)$", ["", "aab"], ["ba"]],
];

describe("a regular expression", () => {
  for (const [pattern, matching, others] of CASES) {
    it(`matches as ${pattern} says`, () => {
      const regex = compileRegex(pattern).value;
      same([matching.filter((text) => !regex(text)), others.filter((text) => regex(text))], [[], []]);
    });
  }

  it("is refused by the name of what it has", () => {
    const refused = {
      ...{ "(a)\\1": "backreference", "a(?=b)": "lookahead", "(?<!a)b": "lookbehind", "(?<n>a)": "named group" },
      ...{ "a++": "possessive", "(?>a)": "atomic", "\\p{L}": "Unicode property", "a(?i)": "flag", "\\Q": "escape \\Q" },
      ...{ "[[:alpha:]]": "class within", "(a": "without its )", "a)": "without its (", "[a": "without its ]" },
      ...{
        "*": "nothing to repeat",
        "[z-a]": "range",
        "a{3,2}": "count",
        "(a{100}){100}": "1000 steps",
        "a\\": "backslash",
      },
      [string.rep("(", 40)]: "nested",
      [string.rep("a", 300)]: "longer",
    };
    for (const [pattern, name] of pairs(refused)) contains(compileRegex(pattern as string).problem, name);
  });

  it("does work that is linear in the text, where backtracking would never end", () => {
    const regex = compileRegex("^(a|a?)+(a*)*b$").value;
    const instructions = (length: number) => {
      let count = 0;
      const [wasOn] = jit.status();
      jit.off();
      jit.flush();
      debug.sethook(() => count++, "", 100);
      const isMatch = regex(string.rep("a", length));
      debug.sethook();
      if (wasOn) jit.on();
      same(isMatch, false);
      return count;
    };
    same(instructions(2000) < instructions(200) * 11, true);
  });

  it("agrees with Lua's patterns on what both can say, and survives any text", () => {
    const random = seedRandom(8);
    const pick = (items: string[]) => items[nextInteger(random, 0, items.length - 1)];
    const some = (most: number, make: () => string) =>
      Array.from({ length: nextInteger(random, 0, most) }, () => make()).join("");
    const wild = [..."()[]{}|*+?^$\\.-,1a:i=<".split(""), "é", string.char(0xff), string.char(0)];
    let accepted = 0;
    for (let round = 0; round < 3000; round++) {
      const common =
        pick(["", "^"]) +
        some(4, () => pick(["a", "b", ".", "[ab]", "[^a]"]) + pick(["", "*", "+", "?"])) +
        pick(["", "$"]);
      const text = some(6, () => pick(["a", "b", "c"]));
      same(compileRegex(common).value(text), string.find(text, common)[0] !== undefined, `${common} on ${text}`);
      const { value, problem } = compileRegex(some(10, () => pick(wild)));
      if (value === undefined) same(string.find(problem, "%.lua:")[0], undefined, problem);
      else accepted += value(some(6, () => pick(wild))) ? 1 : 0;
    }
    same(accepted > 100, true);
  });
});
