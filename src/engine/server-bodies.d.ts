// What the server needs of the engine to capture and recreate physical things.
/** @noSelfInFile */

declare const COLLISION_GROUP_DEBRIS: number;
declare const COLLISION_GROUP_PLAYER: number;
declare const FL_DUCKING: number;
declare const MASK_PLAYERSOLID: number;
declare const MASK_PLAYERSOLID_BRUSHONLY: number;
declare const MOVETYPE_VPHYSICS: number;

interface Entity {
  AddFlags(flag: number): void;
  GetBodygroup(bodyGroupId: number): number;
  GetCollisionGroup(): number;
  GetColor(): Color;
  GetKeyValues(): Record<string, unknown>;
  GetMaterial(): string;
  GetMaxHealth(): number;
  GetModelScale(): number;
  GetNumBodyGroups(): number;
  GetOwner(): Entity;
  GetParent(): Entity;
  GetPhysicsObjectCount(): number;
  GetPhysicsObjectNum(physNum: number): PhysObj | undefined;
  GetRenderMode(): number;
  GetSkin(): number;
  GetSpawnFlags(): number;
  GetTable(): Record<string, unknown>;
  GetVelocity(): Vector;
  Health(): number;
  IsNextBot(): boolean;
  IsNPC(): this is NPC;
  IsScripted(): boolean;
  IsSolid(): boolean;
  IsVehicle(): this is Vehicle;
  IsWeapon(): this is Weapon;
  SetBodygroup(bodyGroupId: number, subModelId: number): void;
  SetCollisionGroup(group: number): void;
  SetColor(color: Color): void;
  SetHealth(newHealth: number): void;
  SetLocalVelocity(velocity: Vector): void;
  SetMaterial(materialName: string): void;
  SetMaxHealth(maxhealth: number): void;
  SetModel(modelName: string): void;
  SetModelScale(scale: number): void;
  SetRenderMode(renderMode: number): void;
  SetSkin(skinIndex: number): void;
  /** On a player it adds. */
  SetVelocity(velocity: Vector): void;
}

interface PhysObj {
  EnableMotion(enable: boolean): void;
  GetAngles(): Angle;
  GetAngleVelocity(): Vector;
  GetPos(): Vector;
  GetVelocity(): Vector;
  IsAsleep(): boolean;
  IsMotionEnabled(): boolean;
  IsValid(): boolean;
  SetAngles(angles: Angle): void;
  SetAngleVelocity(angularVelocity: Vector): void;
  SetPos(position: Vector, teleport: boolean): void;
  SetVelocity(velocity: Vector): void;
  Sleep(): void;
  Wake(): void;
}

interface NPC extends Entity {
  GetActiveWeapon(): Entity;
  GetWeapons(): Weapon[];
  Give(weapon: string): Weapon;
}

interface Vehicle extends Entity {
  GetDriver(): Entity;
  GetVehicleClass(): string;
  IsValidVehicle(): boolean;
  SetVehicleClass(className: string): void;
}

interface Weapon extends Entity {
  Clip1(): number;
  Clip2(): number;
  SetClip1(ammo: number): void;
  SetClip2(ammo: number): void;
}

interface Player {
  Armor(): number;
  Crouching(): boolean;
  EnterVehicle(vehicle: Vehicle): void;
  EquipSuit(): void;
  ExitVehicle(): void;
  GetAmmo(): LuaMap<number, number>;
  GetHull(): LuaMultiReturn<[Vector, Vector]>;
  GetHullDuck(): LuaMultiReturn<[Vector, Vector]>;
  GetMaxArmor(): number;
  GetVehicle(): Vehicle;
  GetWeapons(): Weapon[];
  Give(weaponClassName: string, bNoAmmo: boolean): Weapon;
  IsSuitEquipped(): boolean;
  RemoveAllAmmo(): void;
  RemoveSuit(): void;
  SelectWeapon(className: string): void;
  SetAmmo(ammoCount: number, ammoType: number): void;
  SetArmor(amount: number): void;
  SetEyeAngles(angle: Angle): void;
  SetMaxArmor(maxarmor: number): void;
  StripWeapons(): void;
}

interface Trace {
  start: Vector;
  endpos: Vector;
  mask: number;
}

interface HullTrace {
  start: Vector;
  endpos: Vector;
  mins: Vector;
  maxs: Vector;
  mask: number;
  collisiongroup: number;
  filter: Entity;
}

interface TraceResult {
  Hit: boolean;
  StartSolid: boolean;
}

declare namespace constraint {
  function GetTable(ent: Entity): Record<string, unknown>[];
}

declare namespace duplicator {
  const ConstraintType: Record<
    string,
    { Func: (this: void, ...args: unknown[]) => unknown; Args: string[] } | undefined
  >;
}

declare namespace ents {
  function GetEdictCount(): number;
}

declare namespace game {
  function GetAmmoID(name: string): number;
  function GetAmmoName(id: number): string | undefined;
}

declare namespace util {
  function IsInWorld(position: Vector): boolean;
  function IsValidModel(modelName: string): boolean;
  function TraceHull(traceData: HullTrace): TraceResult;
  function TraceLine(traceConfig: Trace): TraceResult;
}
