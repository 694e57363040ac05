// The built-in weapons that strike or throw.

import type { Projectile, Template } from "../templates/template";
import { clip, CROSSBOW, exactly, LAUNCHER, models, RIFLE, script, shot, SHOTGUN, SMG } from "./parts";

function blow(sounds: string, miss: string, damage: number, cycle: number): Template["fire"] {
  return {
    ...{ type: "melee", damage, cycle_time: cycle, allow_underwater: true, weapon_volume: 128, idle_delay: [1, 2] },
    ...{ anims: ["ACT_VM_MISSCENTER"], anims_hit: ["ACT_VM_HITCENTER"], sound: script(`${sounds}.${miss}`) },
    ...{ hit_body_sound: script(`${sounds}.Melee_Hit`), hit_wall_sound: script(`${sounds}.Melee_HitWorld`) },
  };
}

function launch(projectile: Projectile, sound: string, damage: number, cycle: number, punch: number): Template["fire"] {
  return { ...shot(sound, damage, cycle, 0, punch), type: "projectile", projectile };
}

const UNLIT = { muzzleflash: false, weapon_flash: 0, weapon_volume: 200, allow_underwater: true };

export const OTHERS: Record<string, Template> = {
  weapon_crowbar: {
    ...{ ...models("crowbar", "crowbar", "melee", 1), name: "Crowbar" },
    fire: blow("Weapon_Crowbar", "Single", 10, 0.4),
  },
  weapon_pipewrench: {
    ...{ ...models("stunstick", "stunbaton", "melee", 1), name: "Heavy club", secondary_attack: "alt_fire" },
    fire: blow("Weapon_StunStick", "Swing", 20, 0.75),
    alt_fire: { damage: 45, cycle_time: 1.5 },
  },
  weapon_crossbow: {
    ...{ ...CROSSBOW, ...clip("XBowBolt", 5), name: "Crossbow", priority: 10, secondary_attack: "switch_mode" },
    fire: { ...launch("bolt", "Weapon_Crossbow.Single", 50, 0.75, 2), ...UNLIT },
    deploy_empty: { anim: "ACT_CROSSBOW_DRAW_UNLOADED" },
    idle_empty: [{ anim: "ACT_VM_FIDGET", duration: exactly(4) }],
    reload: { duration: 1.9, sound: script("Weapon_Crossbow.Reload") },
    switch_mode: { attack_delay: 1 },
    zoom: { fov: 20 },
  },
  weapon_rpg: {
    ...{ ...LAUNCHER, ...clip("RPG_Round", 1), name: "Rocket launcher", priority: 20, secondary_attack: "switch_mode" },
    fire: { ...launch("rocket", "Weapon_RPG.Single", 100, 1.5, 5), weapon_flash: 512, weapon_volume: 1000 },
    reload: { duration: 2, wait_for_recoil: true },
    switch_mode_common: { toggle_laser_spot: true },
    laser_spot: {
      ...{ start_on: true, attract_rockets: true },
      ...{ activation_sound: script("Weapon_RPG.LaserOn"), deactivation_sound: script("Weapon_RPG.LaserOff") },
    },
  },
  weapon_hornetgun: {
    ...{ ...SMG, ...clip("ml_hornets", 0, 8), name: "Hornet gun", priority: 10, secondary_attack: "alt_fire" },
    fire: { ...launch("flechette", "NPC_Hunter.FlechetteShoot", 7, 0.25, 1), ...UNLIT },
    alt_fire: { cycle_time: 0.1 },
    recharge: { interval: 0.5 },
  },
  weapon_shockrifle: {
    ...{ ...RIFLE, ...clip("ml_shocks", 0, 10), name: "Shock rifle", priority: 15 },
    fire: launch("flechette", "NPC_Hunter.FlechetteShoot", 10, 0.2, 1),
    recharge: { interval: 0.5, delay_after_fire: 1, only_when_deployed: true },
  },
  weapon_sporelauncher: {
    ...{ ...SHOTGUN, ...clip("ml_spores", 5), name: "Spore launcher", priority: 20, secondary_attack: "alt_fire" },
    ...{ manual_reload: {}, reload_autostart: true },
    fire: { ...launch("grenade", "Weapon_SMG1.Double", 50, 0.5, 3), allow_underwater: true },
    alt_fire: { projectile: "hand_grenade" },
    start_reload: { anim: "ACT_SHOTGUN_RELOAD_START", duration: 0.5 },
    reload: { duration: 0, idle_delay: 0.8, sound: script("Weapon_Shotgun.Reload") },
    end_reload: { anim: "ACT_SHOTGUN_RELOAD_FINISH" },
  },
  weapon_handgrenade: {
    ...{ ...models("grenade", "grenade", "grenade", 5), ...clip("Grenade", 0, 5), name: "Hand grenade", priority: 5 },
    fire: {
      ...{ ...launch("hand_grenade", "WeaponFrag.Throw", 100, 1, 0), ...UNLIT },
      ...{ anims: ["ACT_VM_THROW"], idle_delay: exactly(0.6) },
    },
  },
};
