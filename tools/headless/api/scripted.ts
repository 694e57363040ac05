// The `scripted_ents` and `weapons` libraries, which keep the classes that are written in Lua.

import type { BaseEntity } from "../entity";
import { ENUMS } from "../enums";
import { asTable, asText } from "../lua/arguments";
import { isTruthy, type Library, type Table } from "../lua/objects";
import type { World } from "../world";
import { BASE_MAGAZINE } from "./ammo";
import { deepCopy, merge } from "./helpers";
import { baseSpawnFunction } from "./spawn-menu";
import { stockOutputs } from "./stock-outputs";

const ENTITY_BASES: Record<string, string> = {
  anim: "base_anim",
  point: "base_point",
  brush: "base_brush",
  filter: "base_filter",
};

/** Fills in what a class lacks from its base. Tables that both have are filled too, and gain a `BaseClass`. */
function inherit(members: Table, base: Table): Table {
  for (const [key, value] of base) {
    const own = members.get(key);
    if (own === undefined) members.set(key, value);
    else if (key !== "BaseClass" && type(own) === "table" && type(value) === "table")
      inherit(own as Table, value as Table);
  }
  members.set("BaseClass", base);
  return members;
}

function classLibrary(world: World, defaultBase: (this: void, members: Library) => string | undefined) {
  const classes: Record<string, Library | undefined> = {};
  const baseOf = (members: Library) => (members.Base as string | undefined) ?? defaultBase(members);

  /** A copy that is made with `pairs`, so whatever the class gets from its own metatable is lost. */
  function get(name: unknown): Table | undefined {
    const members = classes[asText(name)];
    if (members === undefined) return undefined;
    const copy: Table = new LuaTable();
    for (const [key, value] of pairs(members)) copy.set(key, deepCopy(value));
    const baseName = baseOf(members);
    const base = baseName === undefined || baseName === name ? undefined : get(baseName);
    return base === undefined ? copy : inherit(copy, base);
  }

  /** Registering a class again merges it into its live entities. */
  function register(members: unknown, name: unknown): void {
    const isReload = classes[asText(name)] !== undefined;
    asTable(members).set("ClassName", name);
    classes[asText(name)] = members as Library;
    if (!isTruthy((members as Library).DisableDuplicator)) ask(world, "duplicator", "Allow", name);
    for (const entity of isReload ? world.entities : []) {
      if (entity.fields.class === name && entity.fields.isScripted) {
        merge(asTable(entity.luaTable), asTable(members));
        entity.callLua("OnReloaded");
      }
    }
  }

  function isBasedOn(name: unknown, base: unknown): boolean {
    const own = classes[asText(name)]?.Base;
    return own !== undefined && own !== name && (own === base || isBasedOn(own, base));
  }

  return { classes, baseOf, library: { Register: register, Get: get, IsBasedOn: isBasedOn } };
}

export function installScriptedClasses(world: World): void {
  const entities = classLibrary(world, (members) => ENTITY_BASES[members.Type as string]);
  const stored = (name: unknown) => {
    const members = entities.classes[asText(name)];
    return members && { t: members, type: members.Type, Base: entities.baseOf(members) };
  };
  const getType = (name: unknown): unknown => {
    const found = stored(name);
    return found?.type ?? (found?.Base === undefined || found.Base === name ? undefined : getType(found.Base));
  };
  const getMember = (name: unknown, member: unknown): unknown => {
    const found = stored(name);
    const own = found?.t[asText(member)];
    if (own !== undefined || found?.Base === undefined || found.Base === name) return own;
    return getMember(found.Base, member);
  };
  const GetList = () => Object.fromEntries(Object.keys(entities.classes).map((name) => [name, stored(name)]));
  world.realm.define(
    { ...entities.library, GetStored: stored, GetType: getType, GetMember: getMember, GetList },
    "scripted_ents",
  );

  const weapons = classLibrary(world, () => "weapon_base");
  const GetStored = (name: unknown) => weapons.classes[asText(name)];
  const Register = (members: Library, name: unknown) => {
    weapons.library.Register(members, name);
    const { PrintName = name, Category, Spawnable } = members;
    ask(world, "list", "Set", "Weapon", name, { ClassName: name, PrintName, Category, Spawnable });
  };
  const library = { ...weapons.library, Register, GetStored, GetList: () => Object.values(weapons.classes) };
  world.realm.define(library, "weapons");
}

function ask({ realm }: World, library: string, name: string, ...args: unknown[]): unknown {
  return realm.call(realm.library(library)[name], ...args)[0];
}

/** The type of a Lua class, `weapon` among them, if this realm has one of that name. */
export function scriptTypeOf(world: World, className: string): string | undefined {
  if (ask(world, "weapons", "GetStored", className) !== undefined) return "weapon";
  return ask(world, "scripted_ents", "GetType", className) as string | undefined;
}

/** Gives an entity its copy of its class. On a realm that lacks the class, it stays without. */
export function attachScript({ world, fields, luaTable, handle }: BaseEntity): void {
  Object.assign(luaTable, ask(world, fields.luaType === "Weapon" ? "weapons" : "scripted_ents", "Get", fields.class));
  if (luaTable.SetupDataTables !== undefined)
    world.realm.call(world.realm.metatable("Entity").InstallDataTable, handle);
}

/** The base gamemode's classes, as far as the engine calls on them. */
export function registerBaseClasses(world: World): void {
  const nothing = () => undefined;
  const yes = () => true;
  const transmit = (state: number) => () => state;
  const bases: Record<string, Library> = {
    base_entity: {
      Type: "anim",
      Base: "base_entity",
      Think: nothing,
      UpdateTransmitState: transmit(ENUMS.TRANSMIT_PVS),
    },
    base_anim: { Type: "anim", Base: "base_entity" },
    base_point: { Type: "point", Base: "base_entity", UpdateTransmitState: transmit(ENUMS.TRANSMIT_NEVER) },
    base_brush: { Type: "brush", Base: "base_entity", PassesTriggerFilters: yes },
    base_filter: { Type: "filter", Base: "base_entity", PassesFilter: yes, PassesDamageFilter: yes },
  };
  if (world.isServer)
    Object.assign(bases.base_entity as Library, stockOutputs(world), { SpawnFunction: baseSpawnFunction(world) });
  for (const [name, members] of pairs(bases)) ask(world, "scripted_ents", "Register", members, name);
  const magazine = () => ({ ...BASE_MAGAZINE, Automatic: false });
  const weaponBase = { Primary: magazine(), Secondary: magazine(), Holster: yes, Deploy: yes };
  ask(world, "weapons", "Register", weaponBase, "weapon_base");
}
