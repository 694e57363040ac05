import { describe, it } from "busted";
import { Hocon, type Value } from "../../../src/core/hocon/index";
import { mistakeIn } from "../../../src/core/json-fields";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { readSets } from "../../../src/filters/sets/reader";
import { contains, same } from "../../support/expect";
import { savedAs } from "../../support/text-files";

function read(source: string) {
  const hocon = new Hocon(source);
  const plain = (value: Value): unknown => {
    if (value?.kind !== "object") return value?.kind === "list" ? value.items.map((item) => plain(item)) : value?.text;
    const members = {};
    for (const { name } of hocon.membersOf(value)) members[name] = plain(hocon.get(value, name));
    return members;
  };
  return plain(hocon.root);
}

const SETS = `# Crème
filter-sets: {
  named { label = "Crème brûlée", default-hidden: no
    filters: [ { custom-name: "(?i)^x", exclude: [{ type: a, exclude: [{ min-x: -1.5 }] }], popup-info-template: \${popup} }
      { scoreboard-tags: [a, b,], anchor: { x: 8, y: 8 }, max-distance: \${far} } // more
    ] }
}
far: 100
popup: """
{name} "é"
"""
`;

describe("HOCON", () => {
  it("has comments, unquoted text and optional commas", () => {
    same(read(`# c\na: one two  // c\nb = [1, 2\n3,]\nc { d: "x\\ty", "e.f": 1.5 }, g.h: a/b`), {
      ...{ a: "one two", b: ["1", "2", "3"], c: { d: "x\ty", "e.f": "1.5" }, g: { h: "a/b" } },
    });
    same(read(`{ a: """x\\n"y"""" }\n# end`), { a: 'x\\n"y"' });
    same(read(""), {});
  });

  it("merges objects, and substitutes forwards, within text and within lists", () => {
    same(
      read(
        `a { x: 1, y: 2 }, a { y: 3 }, a.z: \${n}th \${?none}\nn: 4, b: \${a} { x: 0 }\nl: \${m} [2], m: [\${a.x}], o: \${?none}`,
      ),
      {
        ...{ a: { x: "1", y: "3", z: "4th " }, n: "4", b: { x: "0", y: "3", z: "4th " }, l: ["1", "2"], m: ["1"] },
      },
    );
  });

  it("names what it cannot read, and refuses what would grow without end", () => {
    const doubling = (first: string) =>
      `a0: ${first}\n${Array.from({ length: 30 }, (_, level) => `a${level + 1}: \${a${level}} \${a${level}}`).join("\n")}`;
    const mistakes = {
      ...{
        'a: "x': "not closed",
        'a: """x': "never end",
        "a: [1": "cut short",
        "a: x*": "needs quotes",
        "a 1": "cut short",
      },
      ...{
        'include "x"': "include",
        "a += 1": "+=",
        "a: ${b}": '"b"',
        "a: ${b}, b: ${a}": "itself",
        'a: "\\d"': "escape",
      },
      "a: [1] x": "cannot be joined",
      [`a: ${string.rep("[", 99)}`]: "nested",
      [doubling("x")]: "more than",
      [doubling("[1]")]: "more than",
    };
    for (const [source, expected] of pairs(mistakes))
      contains(mistakeIn(() => read(source as string))?.message, expected);
  });
});

describe("a file of filter sets", () => {
  const summary = (bytes: string) => {
    const { sets, mistakes } = readSets(bytes);
    return [
      mistakes,
      sets.map((set) =>
        typeof set === "string" ? set : [set.label, set.isHiddenAtFirst, set.filters.map(({ look }) => look)],
      ),
    ];
  };

  it("reads the same however it was saved", () => {
    const looks = [
      { icon: "", template: '\n{name} "é"\n' },
      { icon: "", template: "{name} ({type})\n{x}, {y}, {z}", anchor: [8, 8], maxDistance: 100 },
    ];
    for (const [form, bytes] of pairs(savedAs(SETS)))
      same(summary(bytes), [[], [["Crème brûlée", false, looks]]], form);
  });

  it("has each mistake reported by line, at the cost of its set alone", () => {
    const { sets, mistakes } = readSets(`filter-sets {
      a { filters: [{ tipe: cow }] }
      b { filters: [{ name: "(?=x)" }] }
      c { filters: [{ icon: x }] }
      d { filters: [{ type: x, popup-info-template: "{nmae}" }] }
      e { filters: [{ min-x: 2, max-x: 1 }] }
      f { filters: [\${loop}] }
      good { filters: [] }
    }, loop { exclude: [\${loop}] }`);
    same(
      sets.map((set) => typeof set === "string"),
      [true, true, true, true, true, true, false],
    );
    const expected = [
      ["line 2", '"type"'],
      ["line 3", "lookahead"],
      ["line 4", "condition"],
      ["line 5", '"name"'],
      ["line 6", "max"],
      ["line 9", "nested"],
    ];
    expected.forEach((parts, position) => contains(mistakes[position], ...parts));
  });

  it("survives seeded damage", () => {
    const random = seedRandom(3);
    const pieces = [
      ...'{}[]",:=#$.\\\n '.split(""),
      "${far}",
      "${filter-sets}",
      '"""',
      "//",
      string.char(0xff),
      string.char(0),
    ];
    let readable = 0;
    for (let round = 0; round < 3000; round++) {
      let source = SETS;
      for (let left = nextInteger(random, 1, 4); left > 0; left--) {
        const at = nextInteger(random, 0, source.length);
        source =
          string.sub(source, 1, at) +
          pieces[nextInteger(random, 0, pieces.length - 1)] +
          string.sub(source, at + nextInteger(random, 1, 6));
      }
      const { sets, mistakes } = readSets(source);
      if (mistakes.length === 0) readable++;
      same(sets !== undefined || mistakes[0].startsWith("line "), true, source);
    }
    same(readable > 50, true);
  });

  it("is quick with files that are small to write and large to work out", () => {
    const sets = (filter: string) =>
      `f: ${filter}\ns: { filters: [${"${f},".repeat(50)}] }\nfilter-sets {${Array.from({ length: 40 }, (_, id) => `s${id}: \${s}`).join(",")}}`;
    const start = os.clock();
    contains(readSets("a ".repeat(500000)).mistakes[0], "name is longer");
    contains(readSets(sets(`{ name: "(.{100}){9}" }`)).mistakes[0], "steps in all");
    same(readSets(sets(`{ ${"type: a,".repeat(30000)} }`)).mistakes, []);
    const nested = Array.from({ length: 31 }, (_, id) => `a${id}: ${"[".repeat(30)}\${a${id + 1}}${"]".repeat(30)}`);
    contains(readSets(`filter-sets: \${a0}\na31: x\n${nested.join("\n")}`).mistakes[0], "nested");
    same(os.clock() - start < 5, true);
  });
});
