// Bullets, blows, damage, and the randomness that both realms share.

import { nextRandom, seedRandom } from "../../../src/core/random";
import { add, anglesAlong, axesOf, normalized, scale, type Vec } from "../base/geometry";
import type { BaseEntity } from "../entity";
import { ENUMS, hasBits } from "../enums";
import { asBoolean, asNumber, asObject, asTable, asText, asVector } from "../lua/arguments";
import { addMethods, type Library, newObject } from "../lua/objects";
import { takeDamage } from "../server/damage";
import type { Damage } from "../server/native-class";
import type { ServerEntity } from "../server/server-entity";
import { traceLine, traceResult } from "../trace";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity, asPlayer, asServerEntity, optionalEntity } from "./handles";

const LONGEST_SHOT = 56756;

export const asDamage = (value: unknown) => asObject(value, "CTakeDamageInfo") as Damage;

export const spelled = ({ x, y, z }: Vec) => string.format("%.4f %.4f %.4f", x, y, z);

/** Outside a command nothing is shared. */
function sharedRandom(world: World, name: string, extra: number): number {
  if (world.command === undefined) return nextRandom(world.random);
  let hash = extra % 65536;
  for (const position of $range(1, name.length)) hash = (hash * 131 + string.byte(name, position)) % 999999937;
  return nextRandom(seedRandom(hash, world.command.number));
}

function fireBullets(shooter: BaseEntity, settings: unknown): void {
  const { world } = shooter;
  const { realm } = world;
  const bullet = asTable(settings) as unknown as Library;
  const [start, aim] = [asVector(bullet.Src), normalized(asVector(bullet.Dir))];
  const [[, left, up], spread] = [axesOf(anglesAlong(aim)), asVector(bullet.Spread ?? realm.vector(scale(aim, 0)))];
  for (const pellet of $range(1, asInteger(bullet.Num ?? 1))) {
    const stray = (axis: string, most: number) => (sharedRandom(world, axis, pellet) * 2 - 1) * most;
    const direction = normalized(add(aim, add(scale(left, stray("x", spread.x)), scale(up, stray("y", spread.y)))));
    const end = add(start, scale(direction, asNumber(bullet.Distance ?? LONGEST_SHOT)));
    const trace = traceLine(world, start, end, (entity) => entity !== shooter);
    const damage = {
      // Whether the game keeps a fraction is unconfirmed, and losing it is the harder case.
      ...{ amount: math.floor(asNumber(bullet.Damage ?? 1)), type: ENUMS.DMG_BULLET },
      ...{ attacker: optionalEntity(bullet.Attacker) ?? shooter, inflictor: optionalEntity(bullet.Inflictor) },
    } as Damage;
    world.show(`bullet ${spelled(direction)}`);
    const report = [shooter.handle, traceResult(world, trace), newObject(realm.metatable("CTakeDamageInfo"), damage)];
    const answer = bullet.Callback === undefined ? undefined : realm.call(bullet.Callback, ...report)[0];
    if (world.isServer && trace.hit !== undefined && (answer as Library | undefined)?.damage !== false)
      takeDamage(trace.hit as ServerEntity, damage);
  }
}

function installDamage(world: World): void {
  const metatable = world.realm.metatable("CTakeDamageInfo");
  metatable.__index = metatable;
  addMethods(metatable, asDamage, {
    GetDamage: (damage) => damage.amount,
    SetDamage: (damage, amount) => (damage.amount = asNumber(amount)),
    ScaleDamage: (damage, factor) => (damage.amount *= asNumber(factor)),
    GetDamageType: (damage) => damage.type,
    SetDamageType: (damage, bits) => (damage.type = asNumber(bits)),
    IsDamageType: (damage, bits) => hasBits(damage.type, asNumber(bits)),
    GetAttacker: (damage) => world.handleOf(damage.attacker),
    SetAttacker: (damage, attacker) => (damage.attacker = asServerEntity(attacker)),
    GetInflictor: (damage) => world.handleOf(damage.inflictor),
    SetInflictor: (damage, inflictor) => (damage.inflictor = asServerEntity(inflictor)),
    // Nothing is pushed.
    SetDamageForce: (_, force) => void asVector(force),
    SetDamagePosition: (_, position) => void asVector(position),
  });
  world.realm.define({ DamageInfo: () => newObject(metatable, { amount: 0, type: ENUMS.DMG_GENERIC }) });
}

const FRIENDS = "alyx barney citizen dog eli fisherman gman kleiner magnusson monk mossman odessa vortigaunt".split(
  " ",
);

export function installCombat(world: World): void {
  const { realm } = world;
  installDamage(world);
  const SharedRandom = (name: unknown, least: unknown, most: unknown, extra: unknown = 0) =>
    asNumber(least) + (asNumber(most) - asNumber(least)) * sharedRandom(world, asText(name), asInteger(extra));
  realm.define({ SharedRandom }, "util");
  realm.define({ IsFriendEntityName: (name: unknown) => FRIENDS.some((each) => asText(name) === `npc_${each}`) });
  addMethods(realm.metatable("Entity"), asEntity, { FireBullets: fireBullets });

  let compensated: BaseEntity | undefined;
  addMethods(realm.metatable("Player"), asPlayer, {
    // Nobody moves, so there is nothing to move back.
    LagCompensation: (player, isOn) => {
      if (world.command === undefined) error("LagCompensation was called outside a command", 0);
      if (asBoolean(isOn) === (compensated !== undefined)) error("LagCompensation calls must come in pairs", 0);
      compensated = asBoolean(isOn) ? player : undefined;
    },
  });
  if (!world.isServer) return;
  addMethods(realm.metatable("Entity"), asServerEntity, {
    DispatchTraceAttack: (victim, damage) => takeDamage(victim, asDamage(damage)),
  });
  // No effects are sent, so there are none to hold back.
  realm.define({ SuppressHostEvents: (player: unknown) => void optionalEntity(player) });
  const EmitHint = (kind: unknown, place: unknown, volume: unknown) =>
    world.show(`hint ${asInteger(kind)} at ${spelled(asVector(place))} for ${asInteger(volume)}`);
  realm.define({ EmitHint }, "sound");
}
