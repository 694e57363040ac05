// Values that the engine would move or draw an entity by. Here they are only kept.

import { toFloat32 } from "../../../src/core/numbers";
import { type Vec, ZERO } from "../base/geometry";
import type { BaseEntity } from "../entity";
import { asAngle, asBoolean, asNumber } from "../lua/arguments";
import { addMethods, type Methods } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity, asPlayer } from "./handles";

const NO_DRAW = 32;

function keep(entity: BaseEntity, name: string, value: number | Vec): void {
  entity.set("kept", { ...entity.fields.kept, [name]: value });
}

const asFloat = (value: unknown) => toFloat32(asNumber(value));

function keptNumber(name: string, initial: number, check: (this: void, value: unknown) => number): Methods<BaseEntity> {
  return {
    [`Get${name}`]: ({ fields }) => fields.kept?.[name] ?? initial,
    [`Set${name}`]: (entity, value) => keep(entity, name, check(value)),
  };
}

function keptAngle({ realm }: World, name: string): Methods<BaseEntity> {
  return {
    [`Get${name}`]: ({ fields }) => realm.angle((fields.kept?.[name] as Vec | undefined) ?? ZERO),
    [`Set${name}`]: (entity, value) => keep(entity, name, asAngle(value)),
  };
}

const effectsOf = ({ fields }: BaseEntity) =>
  ((fields.kept?.effects as number | undefined) ?? 0) | (fields.noDraw ? NO_DRAW : 0);

function setEffects(entity: BaseEntity, effects: number): void {
  keep(entity, "effects", effects & ~NO_DRAW);
  entity.set("noDraw", (effects & NO_DRAW) !== 0);
}

export function installKeptValues(world: World): void {
  const { realm } = world;
  addMethods(realm.metatable("Entity"), asEntity, {
    ...{ ...keptNumber("Gravity", 0, asFloat), ...keptNumber("Friction", 1, asFloat) },
    ...{ ...keptNumber("PlaybackRate", 1, asFloat), ...keptNumber("RenderFX", 0, asInteger) },
    ...{ ...keptNumber("Sequence", 0, asInteger), ...keptAngle(world, "LocalAngularVelocity") },
    ResetSequence: (entity, sequence) => keep(entity, "Sequence", asInteger(sequence)),
    GetEffects: effectsOf,
    AddEffects: (entity, bits) => setEffects(entity, effectsOf(entity) | asInteger(bits)),
    RemoveEffects: (entity, bits) => setEffects(entity, effectsOf(entity) & ~asInteger(bits)),
  });
  addMethods(realm.metatable("Player"), asPlayer, {
    ...{ ...keptAngle(world, "ViewPunchAngles"), ...keptAngle(world, "ViewPunchVelocity") },
    GetObserverMode: () => 0,
  });
  if (world.isServer)
    addMethods(realm.metatable("Entity"), asEntity, {
      SetTrigger: (entity, isOn) => keep(entity, "isTrigger", asBoolean(isOn) ? 1 : 0),
    });
}
