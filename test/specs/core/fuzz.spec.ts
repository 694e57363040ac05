// Damages good files at random. A reader must then give a result or tell a mistake, and never fail itself.

import { describe, it } from "busted";
import { connectionProblem, parseAddOutput, parseConnection } from "../../../src/core/connection";
import { readJson } from "../../../src/core/json-reader";
import { nextInteger, seedRandom } from "../../../src/core/random";
import { readLayer } from "../../../src/layer/file/reader";
import { designOf } from "../../../src/weapons/design";
import { readLibrary } from "../../../src/weapons/templates/library";
import { same } from "../../support/expect";

const PIECES = [
  ...'{}[]",:\\\n -'.split(""),
  ...["null", "true", "[]", "{}", '""', "1e999", "-1", "0.5", "//", "/*", "\\u", "\\ud800"],
  ...[string.char(0xff), string.char(0), string.char(0x1b)],
];
const VALUES = ["null", "true", "[]", "{}", '""', '"x"', "-1", "1e999", "[null]", "[[]]", '{"a":null}', "[1,{}]"];

function fixture(name: string) {
  const [file] = io.open(`test/fixtures/${name}`, "rb");
  const text = file!.read("*a") as string;
  file!.close();
  return text;
}

/** Half the rounds damage the text, and the others put another kind of value in place of one. */
function fuzz(good: string, rounds: number, isAccepted: (text: string) => boolean) {
  const random = seedRandom(good.length);
  const pick = (items: string[]) => items[nextInteger(random, 0, items.length - 1)];
  let accepted = 0;
  for (const round of $range(1, rounds)) {
    const at = nextInteger(random, 1, good.length);
    const [first, last] = string.find(good, ': ["%w][^,\n}]*', at);
    const text =
      first === undefined || round % 2 === 1
        ? string.sub(good, 1, at) + pick(PIECES) + string.sub(good, at + nextInteger(random, 1, 5))
        : string.sub(good, 1, first) + pick(VALUES) + string.sub(good, last + 1);
    const [ok, result] = pcall(() => isAccepted(text));
    same(ok, true, `${result}\n${text}`);
    if (result === true) accepted++;
  }
  same([accepted > 0, accepted < rounds], [true, true]);
}

const WEAPONS = `{ "weapon_shotgun": { "max_clip": 6, "ammo_amount": 3, "manual_reload": true, "kickback": 2,
  "fire": { "spread": { "inaccuracy": 0.1, "max_inaccuracy": 1, "spread": [{ "conditions": { "moving": 9 }, "factor": 1 }] },
    "sound": { "waves": ["a.wav"], "pitch": "90,110" }, "shell_left_side": true, "shell": "x", "shell": { "model": null } },
  "alt_fire": null, "idle": [{ "anim": 0, "duration": 2 }], "zoom": null, "tool": true, "tool": { "icon": "a" } },
  "other": { "view_model": "models/v_a.mdl", "reload": 1, "reload": { "anim": "reload" }, "ammo_name": "9mm" } }`;

describe("seeded damage", () => {
  it("never breaks the reader of JSON", () => {
    fuzz(fixture("filter-v1.json"), 2000, (text) => readJson(text).problem === undefined);
  });

  it("or of layers", () => {
    fuzz(fixture("layer-v1.json"), 1000, (text) => readLayer(text).mistakes.length === 0);
  });

  it("or of weapon templates, whose results all make a weapon", () => {
    const surroundings = {
      isModel: () => true,
      convar: () => 1,
      isTaken: () => false,
      findReferenced: () => undefined,
    };
    fuzz(WEAPONS, 1500, (bytes) => {
      const { weapons, problems } = readLibrary({ path: "weapons.json", isOwn: true, bytes }, surroundings);
      for (const [key, template] of pairs(weapons)) {
        const { primary, alternative } = designOf(key, template);
        same([type(primary.fire.shell.offset.up), type(alternative.empty.reload.duration)], ["number", "number"]);
      }
      return problems.every(({ severity }) => severity !== "error");
    });
  });

  it("or of connections", () => {
    fuzz("OnTrigger door,Open,a b,0.5,-1", 2000, (text) => {
      parseAddOutput(text);
      return parseConnection(text).delay >= 0 && connectionProblem(text) === undefined;
    });
  });
});
