import { describe, it } from "busted";
import { sortedNames } from "../../../src/core/names";
import { BUILT_IN } from "../../../src/weapons/built-in/index";
import { designOf } from "../../../src/weapons/design";
import { readLibrary } from "../../../src/weapons/templates/library";
import { describeProblem } from "../../../src/weapons/templates/problem";
import { contains, near, oneLine, same } from "../../support/expect";
import { savedAs } from "../../support/text-files";

function read(bytes: string, files: Record<string, string | undefined> = {}) {
  const asked: string[] = [];
  const library = readLibrary(
    { path: "weapons.json", isOwn: true, bytes },
    {
      isModel: (path) => !path.includes("missing"),
      convar: (name) => (name === "sk_plr_dmg_pistol" ? 5 : undefined),
      isTaken: (key) => key === "logic_relay",
      findReferenced: (path) => {
        asked.push(path);
        return files[path] === undefined ? undefined : { path, isOwn: true, bytes: files[path] };
      },
    },
  );
  return { ...library, asked, lines: library.problems.map((problem) => describeProblem(problem)) };
}

function design(key: string, body: string) {
  const { weapons, lines } = read(`{ "${key}": ${body} }`);
  return designOf(key, weapons[key] ?? error(lines.join("\n")));
}

describe("a template", () => {
  it("is laid over the built-in one, and alt_fire over fire", () => {
    const { primary, alternative, max_clip } = design("weapon_9mmhandgun", `{ "fire": { "damage": 3, "spread": 0 } }`);
    same([max_clip, primary.fire.cycle_time, primary.fire.spread], [17, 0.3, 0]);
    same([alternative.fire.damage, alternative.fire.spread, alternative.fire.allow_underwater], [3, 0.1, true]);
  });

  it("keeps only the looks from scratch", () => {
    const shotgun = design("weapon_shotgun", `{ "from_scratch": true }`);
    same([shotgun.view_model, shotgun.priority, shotgun.hasClip], ["models/weapons/c_shotgun.mdl", 15, false]);
    same([shotgun.manual_reload, shotgun.primary.fire.bullet_count, shotgun.secondary_attack], [false, 1, "disabled"]);
  });

  it("falls back option by option, the alternative form before the empty one", () => {
    const { primary, alternative } = design(
      "new",
      `{ "deploy": { "anim": 1, "duration": 1, "idle_delay": 1 }, "deploy_empty": { "anim": 2, "duration": 2 },
         "alt_deploy": { "anim": 3 }, "alt_deploy_empty": { "idle_delay": 4 }, "idle_empty": [] }`,
    );
    same(primary.empty.deploy, { anim: 2, duration: 2, idle_delay: 1 });
    same(alternative.loaded.deploy, { anim: 3, duration: 1, idle_delay: 1 });
    same(alternative.empty.deploy, { anim: 3, duration: 2, idle_delay: 4 });
    same([alternative.loaded.idle.length, alternative.empty.idle.length], [1, 0]);
  });

  it("removes a default with null", () => {
    const pistol = design("weapon_9mmhandgun", `{ "idle_empty": null, "alt_fire": { "shell": { "model": null } } }`);
    same([pistol.primary.empty.idle.length, pistol.alternative.fire.shell.model], [1, ""]);
    same(pistol.primary.fire.shell.model, "models/weapons/shell.mdl");
    same(design("weapon_crossbow", `{ "deploy_empty": null }`).primary.empty.deploy.anim, "ACT_VM_DRAW");
  });

  it("has its shorthands spelled out", () => {
    const { fire } = design(
      "new",
      `{ "Fire": { "spread": "10degrees", "autoaim": "5degrees", "weapon_volume": "LOUD", "sound": ["a.wav"],
         "damage": "sk_plr_357_bullet", "idle_delay": "3,1", "client_punch_yaw": { "min": -1, "max": 2 } } }`,
    ).primary;
    near(fire.spread as number, 0.08716, 1e-5);
    near(fire.autoaim, 0.08716, 1e-5);
    same([fire.weapon_volume, fire.sound, fire.damage], [1000, { waves: ["a.wav"] }, 40]);
    same([...fire.idle_delay, ...fire.client_punch_yaw], [1, 3, -1, 2]);
    same(design("new", `{ "fire": { "damage": "sk_plr_dmg_pistol" } }`).primary.fire.damage, 5);
  });

  it("is read however the file was saved", () => {
    for (const [how, bytes] of pairs(savedAs(`{\n"new": { "name": "Gewehr für alle", }, // ours\n}`)))
      same(read(bytes).weapons.new?.name, "Gewehr für alle", how);
  });

  it("is built in for every weapon that the original can configure", () => {
    const configurable = `9mmAR 9mmhandgun 357 crowbar crossbow eagle hornetgun m249 pipewrench rpg shotgun shockrifle sniperrifle sporelauncher uzi pistol pistol2 smg smg2 rifle rifle2 shotgun2 sniperrifle2 gauss handgrenade`;
    same(
      sortedNames(BUILT_IN).sort(),
      configurable
        .split(" ")
        .map((name) => `weapon_${name}`)
        .sort(),
    );
  });
});

describe("a mistake in a template", () => {
  const only = (body: string, ...parts: string[]) => oneLine(read(`{ "new":\n${body} }`).lines, ...parts);

  it("is told with its line, its path and the nearest name, and costs only that weapon", () => {
    const { weapons, lines, failed } = read(`{ "good": {},\n"bad": {\n"fire": {\n"cycle_tiem": 1 } } }`);
    same(lines, ['weapons.json:4: error: bad.fire.cycle_tiem: is no property; did you mean "cycle_time"?']);
    same([sortedNames(weapons), failed], [["good"], ["bad"]]);
  });

  it("says what is wanted", () => {
    only(`{ "max_clip": 1.5 }`, ":2: error: new.max_clip: must be a whole number from 0 to 9999");
    only(`{ "fire": { "spread": true } }`, "new.fire.spread: must be a number from 0 to 1 or");
    only(`{ "fire": { "spread": "21degrees" } }`, '"1degrees" to "20degrees"');
    only(`{ "fire": { "spread": [{ "conditions": {} }] } }`, 'new.fire.spread[0]: needs "spread"');
    only(`{ "fire": { "kickback": { "vertcal": 1 } } }`, 'did you mean "vertical"?');
    only(`{ "fire": { "sound": ["a", "b", "c", "d", "e"] } }`, "must have 0 to 4 items");
    only(`{ "fire": { "anims": [null] } }`, "new.fire.anims[0]: must be");
    only(`{ "fire": { "idle_delay": [1, 2, 3] } }`, "or a list of two");
    only(`{ "fire": { "damage": "sk_plr_375_bullet" } }`, 'did you mean "sk_plr_357_bullet"?');
    only(`{ "ammo_name": "bukshot" }`, 'did you mean "buckshot"?');
    only(`{ "name": "a\\nb" }`, "must be one line");
    only("3", "error: new: must be an object");
    only("null", "error: new: must be an object");
  });

  it("is only a warning where the meaning is clear", () => {
    only(`{ "fire": { "spread": "2degress" } }`, 'warning: new.fire.spread: "2degress" is read as "2degrees"');
    only(`{ "kickback": 2 }`, "warning: new.kickback: belongs at fire.kickback");
    only(`{ "zoom": { "fov": 20 } }`, "warning", 'zoom does nothing unless secondary_attack is "switch_mode"');
    only(`{ "max_clip": 3 }`, "warning", "without an ammo_name");
    const { fire } = design("new", `{ "kickback": 2, "burst": 2, "fire": { "burst": 3, "shell_left_side": true } }`);
    same([fire.kickback, fire.burst, fire.shell.left_side], [2, 3, true]);
  });

  it("falls back from a missing model", () => {
    only(`{ "view_model": "models/missing.mdl" }`, "warning: new.view_model: the game has no model");
    const revolver = design("weapon_357", `{ "view_model": "models/missing.mdl" }`);
    same([revolver.view_model, revolver.hasStockModel], ["models/weapons/c_357.mdl", true]);
  });

  it("names a key that cannot be a weapon", () => {
    const { lines, weapons } = read(`{ "a b": {}, "logic_relay": {}, "weapon_base": {}, "weapon_egon": {},
      "weapon_shotgnu": {}, "WEAPON_9MMAR": {} }`);
    ["letters, digits", "is taken", "is taken", "is left out", 'did you mean "weapon_shotgun"'].forEach((part, index) =>
      contains(lines[index], part),
    );
    same([lines.length, sortedNames(weapons)], [5, ["weapon_9mmAR", "weapon_shotgnu"]]);
  });

  it("in the first file's syntax has a line, and leaves nothing to go by", () => {
    const { lines, failed } = read(`{\n"new": { "max_clip" 3 } }`);
    same([lines, failed === undefined], [["weapons.json:2: error: column 21: expected a colon"], true]);
  });

  it("of being too large for one message costs only that weapon", () => {
    const list = (count: number) => `[${Array.from({ length: count }, () => `"${"a".repeat(200)}"`).join(",")}]`;
    const fire = `{ "anims": ${list(16)}, "anims_hit": ${list(16)}, "anims_last_shot": ${list(16)} }`;
    const { weapons, lines } = read(
      `{ "a": { "fire": ${fire}, "alt_fire": ${fire}, "model_sounds": ${list(64)} }, "b": {} }`,
    );
    same(sortedNames(weapons), ["b"]);
    oneLine(lines, "a: is too large to send");
  });

  it("is told after any number of warnings", () => {
    const warned = Array.from({ length: 250 }, (_, index) => `"w${index}": { "view_model": "missing" }`);
    const { lines } = read(`{ ${warned.join(",")}, "last": { "priorty": 1 } }`);
    contains(lines[lines.length - 1], 'last.priorty: is no property; did you mean "priority"?');
  });

  it("of having too many is told", () => {
    const { weapons, lines } = read(`{${Array.from({ length: 300 }, (_, index) => `"w${index}": {}`).join(",")}}`);
    same(sortedNames(weapons).length, 256);
    oneLine(lines, "w256: only the first 256");
  });
});

describe("a reference", () => {
  it("leads to a file, with or without .json, whose mistakes are its own", () => {
    const files = { "cs/m3.json": `{ "priority": 3 }`, "bad.json": `{\n"priorty": 3 }` };
    const { weapons, lines } = read(`{ "a": "cs/m3", "b": "cs\\\\m3.json", "c": "bad", "d": "none" }`, files);
    same([weapons.a?.priority, weapons.b?.priority, lines.length], [3, 3, 2]);
    contains(lines[0], "bad.json:2: error: c.priorty");
    contains(lines[1], 'weapons.json:1: error: d: there is no file "templates/weapons/none.json"');
  });

  it("is not followed once the files before it are too much to read", () => {
    const files = { "big.json": `{${" ".repeat(2 ** 20 - 2)}}` };
    const { weapons, lines, asked } = read(`{ "a": "big", "b": "big", "c": "big", "d": {} }`, files);
    same([sortedNames(weapons), asked.length], [["a", "b", "d"], 2]);
    oneLine(lines, "c: the files before it");
  });

  it("cannot leave the folder", () => {
    for (const reference of ["../x", "a/../../x", "/etc/x", "C:/x", "..\\\\x", "a/.. /x", "*", "", "a\\u0000"]) {
      const { lines, asked } = read(`{ "a": "${reference}" }`);
      oneLine(lines, "is no path inside templates/weapons/");
      same(asked, []);
    }
  });
});
