// A weapon in a player's hands, at one moment.

import { type Design, designFor, type Mode, type Stages } from "../design";
import type { Fire, Range } from "../templates/template";
import { hasState, type State, stateOf } from "./state";

export interface Gun {
  weapon: Weapon;
  owner: Player;
  design: Design;
  state: State;
  now: number;
}

/** Times are 32-bit floats, so one that is meant to fall on a tick may miss it by a little. */
const SLACK = 0.0005;

export function gunOf(weapon: Entity): Gun | undefined {
  const design = weapon.IsValid() ? designFor(weapon.GetClass()) : undefined;
  if (design === undefined || !weapon.IsWeapon() || !hasState(weapon)) return undefined;
  const owner: Entity = weapon.GetOwner();
  if (!owner.IsValid() || !owner.IsPlayer()) return undefined;
  return { weapon, owner, design, state: stateOf(weapon), now: CurTime() };
}

export function heldBy(owner: Player): Gun | undefined {
  return gunOf(owner.GetActiveWeapon());
}

export function hasCome({ now }: Gun, time: number): boolean {
  return time <= now + SLACK;
}

/** A time need not come back from its NetworkVar bit for bit. */
export function isThisTick({ now }: Gun, time: number): boolean {
  return math.abs(now - time) < engine.TickInterval() / 2;
}

/** Whether a time that is set has come. */
export function isDue(gun: Gun, time: number): boolean {
  return time > 0 && hasCome(gun, time);
}

/** What follows on a time that came in this tick counts from that time, so that no rate depends on the tick rate. */
export function since({ now }: Gun, due: number): number {
  return now - due < engine.TickInterval() + SLACK ? due : now;
}

export function modeOf({ design, state }: Gun): Mode {
  return state.IsAlt ? design.alternative : design.primary;
}

export function fireOf({ design }: Gun, isAlt: boolean): Fire {
  return isAlt ? design.alternative.fire : design.primary.fire;
}

export function stagesOf(gun: Gun, isEmpty = gun.design.hasClip && gun.weapon.Clip1() <= 0): Stages {
  return isEmpty ? modeOf(gun).empty : modeOf(gun).loaded;
}

/** Both realms get the same in the same command, however often it is run. */
export function chance({ state }: Gun, name: string): number {
  return util.SharedRandom(`maplogic.${name}`, 0, 1, state.Shots);
}

export function within(gun: Gun, name: string, [least, most]: Range): number {
  return least === most ? least : least + (most - least) * chance(gun, name);
}

export function oneOf<Item>(gun: Gun, name: string, items: Item[]): Item | undefined {
  return items[math.min(math.floor(chance(gun, name) * items.length), items.length - 1)];
}
