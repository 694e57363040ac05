// Values that the server sends along with an entity: NetworkVars, and those of `SetNW*`.

import { toFloat32 } from "../../../src/core/numbers";
import { ZERO } from "../base/geometry";
import type { BaseEntity, Portable } from "../entity";
import { asAngle, asBoolean, asNumber, asText, asVector } from "../lua/arguments";
import { addMethods, callMethod, type Library, type Methods } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity, fromPortable, optionalEntity } from "./handles";
import { poolKey } from "./network-names";

interface VariableType {
  slots: number;
  initial: Portable;
  check: (this: void, value: unknown) => Portable;
}

const TYPES: Record<string, VariableType> = {
  String: { slots: 4, initial: "", check: (value) => string.sub(asText(value), 1, 511) },
  Bool: { slots: 32, initial: false, check: asBoolean },
  Int: { slots: 32, initial: 0, check: asInteger },
  Float: { slots: 32, initial: 0, check: (value) => toFloat32(asNumber(value)) },
  Vector: { slots: 32, initial: { vector: ZERO }, check: (value) => ({ vector: asVector(value) }) },
  Angle: { slots: 32, initial: { angle: ZERO }, check: (value) => ({ angle: asAngle(value) }) },
  Entity: { slots: 32, initial: { entity: 0 }, check: (value) => ({ entity: optionalEntity(value)?.fields.id ?? 0 }) },
};

/** The types of `SetNW*` and `SetGlobal*`, which have shorter strings, and send an Int as a float. */
export const KEYED_TYPES: Record<string, Omit<VariableType, "slots">> = {
  ...TYPES,
  String: { initial: "", check: (value) => string.sub(asText(value), 1, 199) },
  Int: TYPES.Float as VariableType,
};

/** A NetworkVar that `GetNetworkVars` tells of, which is any but an entity. */
interface Listed {
  key: string;
  initial: Portable;
}

function store(entity: BaseEntity, key: string, value: Portable): void {
  entity.set("variables", { ...entity.fields.variables, [key]: value });
}

/** The slots themselves, on which the game's Lua builds `NetworkVar`. */
export function installDataTableSlots(world: World): void {
  const methods: Methods<BaseEntity> = {};
  for (const [typeName, { slots, initial, check }] of pairs(TYPES)) {
    const keyOf = (slot: unknown) =>
      asInteger(slot) < slots
        ? `${typeName} ${asInteger(slot)}`
        : error(`a ${typeName} has a slot from 0 to ${slots - 1}`, 0);
    methods[`SetDT${typeName}`] = (entity, slot, value) => store(entity, keyOf(slot), check(value));
    methods[`GetDT${typeName}`] = ({ fields }, slot) => fromPortable(world, fields.variables[keyOf(slot)] ?? initial);
  }
  addMethods(world.realm.metatable("Entity"), asEntity, methods);
  // It would hide the one that `InstallDataTable` gives each entity.
  world.realm.metatable("Entity").NetworkVar = undefined;
}

export function installNetworkVars(world: World): void {
  const usedSlots = setmetatable(new LuaMap<BaseEntity, LuaSet<string>>(), { __mode: "k" });

  const listed = setmetatable(new LuaMap<BaseEntity, Record<string, Listed | undefined>>(), { __mode: "k" });

  /** The two functions are members of the entity's table, so an entity without NetworkVars lacks them. */
  function listVariable(entity: BaseEntity, name: string, variable: Listed | undefined): void {
    const variables = listed.get(entity) ?? {};
    listed.set(entity, variables);
    variables[name] = variable;
    entity.luaTable.GetNetworkVars = (handle: unknown) => {
      const values: Library = {};
      for (const [each, { key, initial }] of pairs(variables))
        values[each] = fromPortable(world, asEntity(handle).fields.variables[key] ?? initial);
      return next(values)[0] === undefined ? undefined : values;
    };
    entity.luaTable.RestoreNetworkVars = (handle: unknown, values: Library = {}) => {
      for (const [each] of pairs(variables))
        if (values[each] !== undefined) callMethod(handle, `Set${each}`, values[each]);
    };
  }

  /** The slot may be left out, and is then the first that is free. */
  function declare(entity: BaseEntity, typeName: unknown, slotOrName: unknown, name?: unknown): void {
    const { slots, initial, check } = TYPES[asText(typeName)] ?? error(`no NetworkVar type ${tostring(typeName)}`, 0);
    const used = usedSlots.get(entity) ?? new LuaSet();
    usedSlots.set(entity, used);
    let slot = typeof slotOrName === "number" ? slotOrName : 0;
    while (typeof slotOrName !== "number" && used.has(`${asText(typeName)} ${slot}`)) slot++;
    if (slot < 0 || slot >= slots)
      error(`a NetworkVar of type ${asText(typeName)} has a slot from 0 to ${slots - 1}`, 0);

    const key = `${asText(typeName)} ${slot}`;
    const accessor = asText(typeof slotOrName === "string" ? slotOrName : name);
    used.add(key);
    listVariable(entity, accessor, typeName === "Entity" ? undefined : { key, initial });
    entity.luaTable[`Get${accessor}`] = (handle: unknown) =>
      fromPortable(world, asEntity(handle).fields.variables[key] ?? initial);
    entity.luaTable[`Set${accessor}`] = (handle: unknown, value: unknown) => store(asEntity(handle), key, check(value));
  }

  const methods: Methods<BaseEntity> = {
    NetworkVar: declare,
    InstallDataTable: (entity) => void usedSlots.delete(entity),
  };
  for (const [typeName, { initial, check }] of pairs(KEYED_TYPES)) {
    methods[`SetNW${typeName}`] = (entity, key, value) => {
      const checked = check(value);
      if (poolKey(world, asText(key))) store(entity, `NW ${asText(key)}`, checked);
    };
    methods[`GetNW${typeName}`] = ({ fields }, key, fallback) =>
      fromPortable(world, fields.variables[`NW ${asText(key)}`]) ?? fallback ?? fromPortable(world, initial);
  }
  for (const [typeName, { initial, check }] of pairs(TYPES)) {
    methods[`SetNW2${typeName}`] = (entity, key, value) => store(entity, `NW2 ${asText(key)}`, check(value));
    methods[`GetNW2${typeName}`] = ({ fields }, key, fallback) =>
      fromPortable(world, fields.variables[`NW2 ${asText(key)}`]) ?? fallback ?? fromPortable(world, initial);
  }
  addMethods(world.realm.metatable("Entity"), asEntity, methods);
}
