import { describe, it } from "busted";
import { sortedNames } from "../../../src/core/names";
import { keyValueProblem } from "../../../src/io/problems";
import { type ClassSchema, KEY_TYPES, VALUE_TYPES } from "../../../src/io/schema";
import {
  bareSchema,
  DESCRIBED_ENGINE_CLASSES,
  engineSchema,
  PLACEABLE_ENGINE_CLASSES,
} from "../../../src/layer/engine-classes/index";
import { NATIVE_CLASSES } from "../../../tools/headless/server/classes/index";
import { same } from "../../support/expect";
import { play } from "../../support/stage";

describe("the engine's classes", () => {
  const ours = play().lua("return maplogic.get_classes()") as ClassSchema[];
  const schemaOf = (name: string) => engineSchema(name, (wanted) => ours.find((each) => each.class === wanted));
  const namesOf = (members: { name: string }[]) => members.map(({ name }) => name);

  it("have known types, and defaults that their keys accept", () => {
    for (const name of DESCRIBED_ENGINE_CLASSES) {
      const { inputs, outputs, keys, flags } = schemaOf(name);
      for (const member of [...inputs, ...outputs]) same(VALUE_TYPES.includes(member.type), true, member.name);
      for (const key of keys) {
        same([KEY_TYPES.includes(key.type), key.label !== ""], [true, true], `${name}.${key.name}`);
        same(keyValueProblem(key, key.default), undefined, name);
      }
      same([...new Set(namesOf(flags))], namesOf(flags), name);
    }
  });

  it("offer the outputs and inputs that the headless engine models", () => {
    // A map has no use for these: the engine sends them itself, or the FGD leaves them out.
    const unlisted = ["StartTouch", "EndTouch", "_OnLogicBranchChanged", "_OnLogicBranchRemoved"];
    const missing: string[] = [];
    for (const name of sortedNames(NATIVE_CLASSES)) {
      const { inputs, outputs } = schemaOf(name);
      const offered = namesOf([...inputs, ...outputs]).map((each) => each.toLowerCase());
      const native = NATIVE_CLASSES[name];
      for (const member of [...sortedNames(native.inputs ?? {}), ...(native.outputs ?? [])]) {
        if (!offered.includes(member.toLowerCase()) && !unlisted.includes(member)) missing.push(`${name}.${member}`);
      }
    }
    same(missing, []);
  });

  it("read types, defaults, choices and flags, and let a class replace its family's", () => {
    const door = schemaOf("func_door");
    same(door.inputs.find(({ name }) => name === "SetSpeed").type, "float");
    const wait = door.keys.find(({ name }) => name === "wait");
    same([wait.default, wait.absent], ["4", "0"]);
    same(door.keys.find(({ name }) => name === "spawnpos").choices[1], { value: 1, label: "Open" });
    same(
      door.flags.filter((flag) => flag.default).map((flag) => flag.bit),
      [1024],
    );
    const health = schemaOf("func_breakable_surf").keys.filter(({ name }) => name === "health");
    same([health.length, health[0].default], [1, "5"]);
  });

  it("mark as common just what every entity has", () => {
    const bare = bareSchema("anything");
    same(namesOf(bare.outputs), ["OnUser1", "OnUser2", "OnUser3", "OnUser4"]);
    for (const name of ["func_button", "logic_relay", "npc_vortigaunt"]) {
      same(
        schemaOf(name).inputs.filter(({ common }) => common),
        bare.inputs,
      );
    }
  });

  it("take a twin's members, less what only ours has", () => {
    same([schemaOf("logic_relay").class, namesOf(schemaOf("logic_relay").keys)], ["logic_relay", ["StartDisabled"]]);
    same(namesOf(schemaOf("filter_damage_type").keys), ["damagetype", "Negated"]);
    same(namesOf(schemaOf("filter_activator_name").keys).includes("filtername"), true);
    same(schemaOf("volume"), undefined);
  });

  it("know any NPC as an NPC, and nothing of a family's name or a grenade", () => {
    same(namesOf(schemaOf("npc_vortigaunt").outputs).includes("OnDeath"), true);
    for (const name of ["npc_grenade_frag", "door", "lua_run"]) same(schemaOf(name), undefined, name);
  });

  it("can be placed only if described, and never without the model or sound that they need", () => {
    for (const name of PLACEABLE_ENGINE_CLASSES) {
      same(DESCRIBED_ENGINE_CLASSES.includes(name), true, name);
      const needed = name === "ambient_generic" ? "message" : "model";
      for (const key of schemaOf(name).keys) same(key.name === needed && key.default === "", false, name);
    }
  });
});
