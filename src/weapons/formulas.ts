// The arithmetic of spread, kickback and damage. It makes no engine calls.

import { clamp } from "../core/numbers";
import type { Conditions, Inaccuracy, Kickback, KickbackAxes, Rule, Spread } from "./templates/template";

const FALLOFF_UNITS = 500;
const USUAL_DIVISOR = 200;

export interface Stance {
  isInAir: boolean;
  isDucking: boolean;
  /** Along the ground. */
  speed: number;
}

/** Gives a number from 0 to 1 for each name. */
export type Chance = (this: void, name: string) => number;

function holds({ in_air: inAir, ducking, moving }: Conditions, { isInAir, isDucking, speed }: Stance): boolean {
  const isMovingRight = typeof moving === "number" ? speed > moving : (moving ?? speed > 0) === speed > 0;
  return (inAir ?? isInAir) === isInAir && (ducking ?? isDucking) === isDucking && isMovingRight;
}

/** The first rule that holds, or else the last. */
export function ruleFor<Some extends Rule>(rules: Some[], stance: Stance): Some {
  return rules.find(({ conditions }) => holds(conditions ?? {}, stance)) ?? (rules[rules.length - 1] as Some);
}

export function inaccuracyOf(spread: Spread): Inaccuracy | undefined {
  return typeof spread !== "number" && "inaccuracy" in spread ? spread : undefined;
}

export function isRecovering({ type: kind, recovery_time: recovery }: Inaccuracy): boolean {
  return kind === "recovering" || (kind === undefined && recovery !== undefined);
}

/** The inaccuracy after a shot, which `shotsFired` counts. */
export function nextInaccuracy(rule: Inaccuracy, current: number, shotsFired: number, sinceLastShot: number): number {
  const grown = isRecovering(rule)
    ? current + ((rule.recovery_time ?? 0) - sinceLastShot) * (rule.factor ?? 0)
    : shotsFired ** (rule.type === "quadratic" ? 2 : 3) / (rule.divisor ?? USUAL_DIVISOR) +
      rule.inaccuracy +
      (rule.inaccuracy_shift ?? 0);
  return clamp(grown, rule.inaccuracy, math.max(rule.max_inaccuracy, rule.inaccuracy));
}

/** The sines of the cone's half angles. */
export function coneOf(spread: Spread, stance: Stance, inaccuracy: number): { lateral: number; vertical: number } {
  if (typeof spread === "number") return { lateral: spread, vertical: spread };
  if ("rules" in spread) return coneOf(ruleFor(spread.rules, stance).spread, stance, inaccuracy);
  if (!("inaccuracy" in spread)) return { lateral: spread.lateral ?? 0, vertical: spread.vertical ?? 0 };
  const { base = 0, factor } = ruleFor(spread.spread, stance);
  return coneOf(base + inaccuracy * factor, stance, inaccuracy);
}

/** In the engine's angles, where up and right are below 0. */
export interface Kick {
  pitch: number;
  yaw: number;
  goesDown: boolean;
  goesLeft: boolean;
}

function axesOf(kickback: Kickback, stance: Stance): KickbackAxes {
  if (typeof kickback === "number") return { vertical: kickback, lateral: kickback };
  return "rules" in kickback ? axesOf(ruleFor(kickback.rules, stance).kickback, stance) : kickback;
}

/** The kick after a shot, which `shotsFired` counts. */
export function nextKick(kickback: Kickback, stance: Stance, kick: Kick, shotsFired: number, chance: Chance): Kick {
  const axes = axesOf(kickback, stance);
  const { vertical = 0, lateral = 0 } = axes;
  if (axes.vertical_max === undefined && axes.lateral_max === undefined) {
    const within = (most: number, name: string) => (chance(name) * 2 - 1) * most;
    return { ...kick, pitch: kick.pitch + within(vertical, "pitch"), yaw: kick.yaw + within(lateral, "yaw") };
  }
  const grow = (angle: number, isPositive: boolean, base: number, modifier = 0, most = math.huge) =>
    clamp(angle + (base + shotsFired * modifier) * (isPositive ? 1 : -1), -most, most);
  const turns = (name: string, persistence = 0) => persistence > 0 && chance(name) < 1 / (persistence + 1);
  return {
    pitch: grow(kick.pitch, kick.goesDown, vertical, axes.vertical_modifier, axes.vertical_max),
    yaw: grow(kick.yaw, kick.goesLeft, lateral, axes.lateral_modifier, axes.lateral_max),
    goesDown: kick.goesDown !== turns("down", axes.vertical_persistance),
    goesLeft: kick.goesLeft !== turns("left", axes.lateral_persistance),
  };
}

/** The share of a recoil that is left. GoldSrc takes 10 degrees and half of the rest a second; this is the integral. */
export function recoilLeft(degrees: number, seconds: number): number {
  return degrees <= 0 ? 0 : math.max((degrees + 20) * math.exp(-math.max(seconds, 0) / 2) - 20, 0) / degrees;
}

export function damageAt(damage: number, rangeModifier: number, distance: number): number {
  return damage * rangeModifier ** (distance / FALLOFF_UNITS);
}
