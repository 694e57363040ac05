// How the effects of several items add up. Order does not matter. It makes no engine calls.

import type { Item } from "../item";

export interface Effects {
  glow: number[];
  blocksWeapons: boolean;
  isInvulnerable: boolean;
  isInvisible: boolean;
  isNotSolid: boolean;
  breath: number;
  friction: number;
  gravity: number;
  speed: number;
  damage: number;
}

export const NO_EFFECTS: Effects = {
  ...{ glow: [0, 0, 0], blocksWeapons: false, isInvulnerable: false, isInvisible: false, isNotSolid: false },
  ...{ breath: 0, friction: 1, gravity: 1, speed: 1, damage: 1 },
};

export function hasEffectsOn({ keys, state }: Item): boolean {
  return state.isActivated || !keys.holder_can_activate || !keys.effects_wait_until_activated;
}

export function effectsOf({ keys }: Item): Effects {
  const { r, g, b } = keys.effect_glow;
  const factor = (percent: number) => math.max(percent, 0) / 100;
  return {
    glow: [r, g, b],
    blocksWeapons: keys.effect_block_weapons,
    isInvulnerable: keys.effect_invulnerable,
    isInvisible: keys.effect_invisible,
    isNotSolid: keys.effect_nonsolid,
    breath: keys.effect_respiration,
    friction: factor(keys.effect_friction),
    gravity: keys.effect_gravity / 100,
    speed: factor(keys.effect_speed),
    damage: factor(keys.effect_damage),
  };
}

export function combined(a: Effects, b: Effects): Effects {
  return {
    glow: a.glow.map((channel, index) => math.min(channel + (b.glow[index] ?? 0), 255)),
    blocksWeapons: a.blocksWeapons || b.blocksWeapons,
    isInvulnerable: a.isInvulnerable || b.isInvulnerable,
    isInvisible: a.isInvisible || b.isInvisible,
    isNotSolid: a.isNotSolid || b.isNotSolid,
    breath: a.breath + b.breath,
    friction: a.friction * b.friction,
    gravity: a.gravity * b.gravity,
    speed: a.speed * b.speed,
    damage: a.damage * b.damage,
  };
}
