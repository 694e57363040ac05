import { describe, it } from "busted";
import { sortedNames } from "../../../src/core/names";
import type { Field } from "../../../src/weapons/templates/field-types";
import { TEMPLATE } from "../../../src/weapons/templates/schema";
import { same } from "../../support/expect";
import { Bench } from "../../support/weapon-transcript";

type Members = Record<string, unknown>;

const SOUND = ["other.wav"];
const SHELL = "models/weapons/shell.mdl";

/** Its times are between ticks, so that rounding never decides. */
const GUN = {
  ...{ ammo_name: "9mm", max_clip: 4, secondary_attack: "switch_mode", viewmodel_body_alt: 1 },
  deploy: { duration: 0.05, idle_delay: 0.11 },
  idle: [
    { anim: 0, duration: 0.11, chance: 1 },
    { anim: 6, duration: 0.11 },
  ],
  fire: {
    ...{ cycle_time: 0.091, idle_delay: 0.11, delay_after_empty: 0.05, delay_underwater: 0.05, pushback_force: 1 },
    ...{ pump_sound: ["pump.wav"], pump_delay: 0.02, shake: { duration: 1 }, sound: { waves: ["shot.wav"] } },
  },
  start_reload: { anim: 9, duration: 0.05 },
  reload: { duration: 0.11, idle_delay: 0.05 },
  end_reload: { anim: 10, attack_delay: 0.02, idle_delay: 0.05 },
  switch_mode: { attack_delay: 0.5, mode_switch_delay: 0.05, end_anim: 11, end_anim_duration: 0.02 },
  switch_mode_common: { toggle_laser_spot: true },
  laser_spot: { start_on: true },
  tool: { trigger_delay: 0.02 },
};

/** A copy with values put in at paths such as `fire.burst`. A list counts from 1. */
function changed(template: object, changes: Members): Members {
  const copy = { ...template } as Members;
  for (const [path, value] of pairs(changes)) {
    const [first, ...rest] = path.split(".");
    const name = (tonumber(first) ?? first) as string;
    copy[name] = rest.length === 0 ? value : changed((copy[name] ?? {}) as object, { [rest.join(".")]: value });
  }
  return copy;
}

const GROWING = { inaccuracy: 0.1, max_inaccuracy: 0.9, divisor: 20, spread: { factor: 0.5 } };
const RECOVERING = { ...GROWING, recovery_time: 0.3, factor: 1 };
const ADDING = { vertical: 1, lateral: 1, vertical_max: 9, lateral_max: 9 };

/** Each has what is set beside `GUN`, and the properties that are then changed one at a time. */
const CASES: [setting: Members, changes: Members][] = [
  [
    {},
    {
      ...{ name: "Other", slot: 5, priority: 9, world_model: "models/other.mdl", view_model: "models/v_other.mdl" },
      ...{ player_model: "models/other.mdl", player_anim_ext: "mp5", max_clip: 3, ammo_amount: 9, ammo_name: "357" },
      ...{ mirror_viewmodel: true, viewmodel_body: 2, viewmodel_body_alt: 6, secondary_attack: "disabled" },
      ...{ start_in_alt_mode: true, reload_autostart: true, manual_reload: true },
      ...{ "deploy.anim": 11, "deploy.duration": 0.2, "deploy.idle_delay": 0.2 },
      ...{ "idle.1.anim": 11, "idle.1.duration": 0.05, "idle.1.chance": 0 },
      ...{ "fire.type": "melee", "fire.allow_underwater": true, "fire.ammo_per_fire": 2, "fire.anims": [11] },
      ...{ "fire.anims_last_shot": [11], "fire.autoaim": 1, "fire.bullet_count": 2, "fire.bullet_distance": 9 },
      ...{ "fire.burst": 2, "fire.client_punch_pitch": 3, "fire.client_punch_yaw": 3, "fire.cycle_time": 0.2 },
      ...{ "fire.damage": 3, "fire.delay_after_empty": 0.2, "fire.delay_underwater": 0.2, "fire.empty_sound": SOUND },
      ...{ "fire.use_standard_empty_sound": false, "fire.idle_delay": 0.02, "fire.idle_delay_empty": 0.02 },
      ...{ "fire.kickback": 2, "fire.laser_suspend_time": 0.2, "fire.muzzleflash": true, "fire.spread": 0.1 },
      ...{ "fire.prevent_movement": true, "fire.pump_delay": 0.05, "fire.pump_sound": SOUND, "fire.semiauto": true },
      ...{ "fire.pushback_force": 9, "fire.pushback_vertical": true, "fire.range_modifier": 0.01 },
      ...{ "fire.shake.duration": 2, "fire.shake.frequency": 2, "fire.shake.amplitude": 2 },
      ...{ "fire.sound.waves": SOUND, "fire.sound.channel": "body", "fire.sound.volume": 0.5, "fire.sound.pitch": 50 },
      ...{ "fire.sound.attenuation": "idle", "fire.sound": SOUND, "fire.sound_additional": SOUND },
      ...{ "fire.use_secondary_ammo": true, "fire.weapon_flash": "dim", "fire.weapon_volume": "loud" },
      ...{ "reload.anim": 11, "reload.duration": 0.2, "reload.sound": SOUND, "reload.wait_for_recoil": true },
      ...{ "reload.laser_suspend_time": 0.2, "start_reload.anim": 11, "start_reload.duration": 0.2 },
      ...{ "end_reload.anim": 11, "end_reload.attack_delay": 0.2, "end_reload.idle_delay": 0.2 },
      ...{ "end_reload.sound": SOUND, "switch_mode.attack_delay": 0.11, "switch_mode.anim": 11 },
      ...{ "switch_mode.body_switch_delay": 0.11, "switch_mode.mode_switch_delay": 0.11, "switch_mode.end_anim": 7 },
      ...{ "switch_mode.end_anim_duration": 0.2, "switch_mode_common.toggle_laser_spot": false },
      ...{ "laser_spot.start_on": false, "laser_spot.scale": 2, "laser_spot.activation_sound": SOUND },
      ...{ "laser_spot.deactivation_sound": SOUND, "tool.icon": "other.png", "tool.trigger_delay": 0.05 },
      ...{ alt_fire: { damage: 3 }, switch_mode_back: { anim: 11 }, recharge_alt: { interval: 0.05 } },
      ...Object.fromEntries(
        ["deploy", "idle", "reload", "start_reload", "end_reload"].flatMap((name) =>
          [`${name}_empty`, `alt_${name}`, `alt_${name}_empty`].map((form) => [
            form,
            name === "idle" ? { anim: 11, duration: 1 } : { anim: 11 },
          ]),
        ),
      ),
    },
  ],
  [
    {
      manual_reload: { continue_on_deploy: true },
      "reload.duration": 0,
      "reload.idle_delay": 0.2,
      "fire.burst": 2,
      "fire.burst_interval": 0.02,
    },
    {
      ...{ "manual_reload.continue_on_deploy": false, "manual_reload.restart_on_deploy": true },
      ...{ "reload.idle_delay": 0.11, "fire.burst_interval": 0.05 },
    },
  ],
  [{ "fire.type": "melee" }, { "fire.anims_hit": [11], "fire.hit_body_sound": SOUND, "fire.hit_wall_sound": SOUND }],
  [
    { "fire.type": "projectile", "fire.projectile": "rocket", "fire.use_secondary_ammo": true },
    { "fire.projectile": "bolt", "laser_spot.attract_rockets": true, secondary_ammo_name: "357" },
  ],
  [
    { "fire.shell": { model: SHELL }, "fire.cycle_time": 0.2 },
    {
      ...{ "fire.shell.count": 2, "fire.shell.left_side": true, "fire.shell.model": "models/other.mdl" },
      ...{ "fire.shell.model_alternating": "models/other.mdl", "fire.shell.sound_type": "shotgun_shell" },
      ...{ "fire.shell.offset.up": 9, "fire.shell.offset.side": 9, "fire.shell.offset.forward": 9 },
      ...{ "fire.shell.velocity.up": 300, "fire.shell.velocity.side": 300, "fire.shell.velocity.forward": 300 },
    },
  ],
  [
    { max_clip: 0, ammo_amount: 9, recharge: { interval: 0.11 } },
    {
      ...{ "recharge.interval": 0.2, "recharge.delay_after_fire": 0.5, "recharge.sound": SOUND },
      "recharge.only_when_deployed": true,
    },
  ],
  [
    { zoom: { fov: 40, fov2: 20, reset_on_fire: true, fade: { fade_time: 1 } }, "switch_mode.attack_delay": 0.26 },
    {
      ...{ "zoom.fov": 30, "zoom.fov2": 10, "zoom.sound": SOUND, "zoom.sound2": SOUND, "zoom.unzoom_sound": SOUND },
      ...{ "zoom.fade.color": [1, 2, 3], "zoom.fade.fade_time": 2, "zoom.fade.hold_time": 2, "zoom.fade.alpha": 2 },
      ...{ "zoom.reset_on_fire": false, "zoom.resume_after_reset": true, "zoom.hide_viewmodel": true },
    },
  ],
  [
    { "fire.spread": GROWING, "fire.kickback": ADDING },
    {
      ...{ "fire.spread.inaccuracy": 0.2, "fire.spread.max_inaccuracy": 0.2, "fire.spread.type": "quadratic" },
      ...{ "fire.spread.inaccuracy_shift": 0.1, "fire.spread.divisor": 99, "fire.spread.spread.base": 0.1 },
      ...{ "fire.spread.spread.factor": 0.1, "fire.kickback.vertical": 2, "fire.kickback.lateral": 2 },
      ...{ "fire.kickback.vertical_modifier": 1, "fire.kickback.lateral_modifier": 1 },
      ...{ "fire.kickback.vertical_max": 0.5, "fire.kickback.lateral_max": 0.5 },
      ...{ "fire.kickback.vertical_persistance": 1, "fire.kickback.lateral_persistance": 1 },
    },
  ],
  [{ "fire.spread": RECOVERING }, { "fire.spread.recovery_time": 0.5, "fire.spread.factor": 0.5 }],
  [
    { "fire.spread": { ...GROWING, spread: [{ factor: 1 }, { factor: 0 }] } },
    { "fire.spread.spread.1.conditions.ducking": true },
  ],
  [{ "fire.spread": { vertical: 0.1 } }, { "fire.spread.vertical": 0.2, "fire.spread.lateral": 0.2 }],
  [
    {
      "fire.spread": [{ spread: { vertical: 0.1 } }, { spread: 0 }],
      "fire.kickback": [{ kickback: 1 }, { kickback: 0 }],
    },
    {
      ...{ "fire.spread.1.spread.vertical": 0.2, "fire.spread.1.spread.lateral": 0.2 },
      ...{ "fire.spread.1.conditions.in_air": true, "fire.spread.1.conditions.ducking": true },
      ...{ "fire.spread.1.conditions.moving": true, "fire.kickback.1.conditions.ducking": true },
      "fire.kickback.1.kickback": 2,
    },
  ],
];

/** Each property without members, as its last two names. Shared types count once, and each use of them. */
function leavesOf(field: Field, path: string, found: Record<string, Field>) {
  if (field.kind === "either") for (const form of field.forms) leavesOf(form, path, found);
  else if (field.kind === "list") leavesOf(field.item, path, found);
  else if (field.kind === "object") {
    for (const [name, member] of pairs(field.members)) {
      const own = path === "" ? name : `${path}.${name}`;
      found[own] = member;
      if (member.sameAs === undefined) leavesOf(member, own, found);
    }
  }
  return found;
}

describe("each property of a template", () => {
  CASES.forEach(([setting, changes], index) => {
    it(`changes what the weapon does (${index + 1})`, () => {
      const [bench, template] = [new Bench(), changed(GUN, setting)];
      // Spread and kickback show in the first volley.
      const usual = bench.transcript(template, undefined, "fire.spread" in setting ? 130 : math.huge);
      let longest = 0;
      const differs = (other: object, mostTicks = usual.length) => {
        const lines = bench.transcript(other, usual, mostTicks);
        longest = math.max(longest, lines.length);
        return lines[lines.length - 1] !== usual[lines.length - 1];
      };
      same(
        sortedNames(changes).filter((path) => !differs(changed(template, { [path]: changes[path] }))),
        [],
      );
      same(differs(template, longest), false, "the same template must give the same");
    });
  });

  it("is among those, or is documented to have no effect", () => {
    const tried = CASES.flatMap(([, changes]) => sortedNames(changes).map((path) => string.gsub(path, "%.%d", "")[0]));
    const properties = leavesOf(TEMPLATE, "", {});
    // The members of a shared type need be tried in only one of its uses.
    const shared = (path: string) => {
      const holder = path.split(".").slice(0, -1).join(".");
      const isShared =
        properties[holder]?.title !== undefined ||
        properties[holder.split(".").slice(0, -1).join(".")]?.kind === "either";
      return isShared && tried.some((each) => each.endsWith(`.${path.split(".").pop()}`));
    };
    const untried = sortedNames(properties).filter(
      (path) => !tried.some((each) => each === path || each.startsWith(`${path}.`)) && !shared(path),
    );
    // What `from_scratch` does is tested with the reading of templates.
    same(untried, ["from_scratch", "model_sounds"]);
    same(properties.model_sounds.noEffect !== undefined, true);
  });
});
