import { describe, it } from "busted";
import { GOLDSRC_LOGIC_CLASSES } from "../../../src/check/known-classes";
import { nextInteger, seedRandom } from "../../../src/core/random";
import type { ClassSchema } from "../../../src/io/schema";
import { playsOnAfterSave } from "../../support/campaign";
import { prop } from "../../support/filters";
import { entity, play } from "../../support/stage";

describe("a save at any tick, among GoldSrc's classes", () => {
  const classes = (play().lua("return maplogic.get_classes()") as ClassSchema[]).filter(
    (schema) => GOLDSRC_LOGIC_CLASSES.has(schema.class.slice(3)) && schema.class !== "ml_trigger_auto",
  );
  const VALUE_KEYS = ["$i_n", "$f_n", "frags", "origin"];

  it("plays on as if there had been none, with any flags, masters and targets", () => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = seedRandom(seed, 6);
      const pick = <Item>(items: readonly Item[]) => items[nextInteger(random, 0, items.length - 1)];
      const names = classes.map((schema) => `${schema.class}_`);
      const map = classes.map((schema, position) => {
        // Only later entities are aimed at, so that no chain is endless.
        const aTarget = () => pick(["A", "rock", pick([...names.slice(position + 1), "B"])]);
        const keys = { spawnflags: schema.flags.reduce((bits, flag) => bits + pick([0, 0, flag.bit]), 0) };
        for (const { name, type, choices } of schema.keys) {
          if (name === "master") keys[name] = pick(["", "", "ml_env_state_", "~ml_calc_state_"]);
          else if (name === "killtarget" || name === "name_filter") continue;
          else if (string.find(name, "ValueName")[0] !== undefined) keys[name] = pick(VALUE_KEYS);
          else if (type === "target") keys[name] = aTarget();
          else if (choices !== undefined) keys[name] = pick(choices).value;
          else if (type === "float") keys[name] = pick([0, 0.1, 0.25, 1]);
          else if (type === "integer" || name.endsWith("Value")) keys[name] = pick([1, 2, 3]);
        }
        if (schema.takes_other_keys === true) Object.assign(keys, { A: 0.3, [aTarget()]: "0.7#1", C: 0 });
        return entity(schema.class, names[position], keys);
      });
      const script = Array.from({ length: 200 }, () => `${pick(names)},Use,${pick(["on", "on", "off", "toggle"])}`);
      const cut = nextInteger(random, 20, 100);
      playsOnAfterSave(play, [...map, prop("rock", "1 2 3")], { script, cut, seed });
    }
  });
});
