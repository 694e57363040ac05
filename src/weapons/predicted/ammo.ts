import type { Fire } from "../templates/template";
import { type Gun, isDue, modeOf, since } from "./gun";
import { playSound } from "./sounds";

export function reserveOf({ owner, design }: Gun): number {
  return design.ammo_name === undefined ? 0 : owner.GetAmmoCount(design.ammo_name);
}

export function usesClip({ design }: Gun, fire: Fire): boolean {
  return design.hasClip && !fire.use_secondary_ammo;
}

function poolOf({ design }: Gun, fire: Fire): string | undefined {
  return fire.use_secondary_ammo ? design.secondary_ammo_name : design.ammo_name;
}

export function ammoFor(gun: Gun, fire: Fire): number {
  const pool = poolOf(gun, fire);
  if (pool === undefined) return math.huge;
  return usesClip(gun, fire) ? math.max(gun.weapon.Clip1(), 0) : gun.owner.GetAmmoCount(pool);
}

export function spendAmmo(gun: Gun, fire: Fire): void {
  const [pool, left] = [poolOf(gun, fire), ammoFor(gun, fire) - fire.ammo_per_fire];
  if (usesClip(gun, fire)) gun.weapon.SetClip1(left);
  else if (pool !== undefined) gun.owner.SetAmmo(left, pool);
}

export function roomInClip({ weapon, design }: Gun): number {
  return design.hasClip ? math.max(design.max_clip - math.max(weapon.Clip1(), 0), 0) : 0;
}

export function loadRounds(gun: Gun, most: number): void {
  const { weapon, owner, design } = gun;
  const rounds = math.min(most, roomInClip(gun), reserveOf(gun));
  if (rounds <= 0 || design.ammo_name === undefined) return;
  weapon.SetClip1(math.max(weapon.Clip1(), 0) + rounds);
  owner.SetAmmo(reserveOf(gun) - rounds, design.ammo_name);
}

export function putOffRecharge(gun: Gun): void {
  const { interval, delay_after_fire: delay } = modeOf(gun).recharge;
  if (interval > 0) gun.state.RechargeAt = gun.now + math.max(interval, delay);
}

export function recharge(gun: Gun): void {
  const { owner, design, state, now } = gun;
  const { interval, sound } = modeOf(gun).recharge;
  if (interval <= 0 || design.ammo_name === undefined) return;
  const missing = (design.ammo_amount?.[1] ?? math.max(design.max_clip, 1)) - reserveOf(gun);
  if (missing <= 0) state.RechargeAt = 0;
  else if (state.RechargeAt === 0) state.RechargeAt = now + interval;
  else if (isDue(gun, state.RechargeAt)) {
    const due = since(gun, state.RechargeAt);
    const rounds = 1 + math.max(math.floor((now - due) / interval), 0);
    state.RechargeAt = due + rounds * interval;
    owner.SetAmmo(reserveOf(gun) + math.min(rounds, missing), design.ammo_name);
    playSound(gun, sound, CHAN_WEAPON);
  }
}
