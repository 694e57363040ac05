// The engine API behind scripted weapons, which both realms run.
/** @noSelfInFile */

declare const CHAN_ITEM: number;
declare const CHAN_WEAPON: number;
declare const MASK_SHOT: number;
declare const MASK_SHOT_HULL: number;
declare const MAT_FLESH: number;
declare const PLAYER_ATTACK1: number;
declare const PLAYER_RELOAD: number;

interface Angle {
  Right(): Vector;
  Up(): Vector;
}

interface Vector {
  Angle(): Angle;
  Distance(otherVector: Vector): number;
  Length(): number;
}

interface Entity {
  EmitSound(soundName: string, soundLevel?: number, pitchPercent?: number, volume?: number, channel?: number): void;
  FireBullets(bulletInfo: Bullet): void;
  GetBodygroup(bodyGroupId: number): number;
  GetBodygroupCount(bodygroup: number): number;
  GetNumBodyGroups(): number;
  GetOwner(): Entity;
  GetSequenceActivityName(sequenceId: number): string;
  GetSequenceCount(): number;
  GetTable(): Record<string, unknown>;
  GetVelocity(): Vector;
  Health(): number;
  InstallDataTable(): void;
  IsNextBot(): boolean;
  IsNPC(): this is NPC;
  IsWeapon(): this is Weapon;
  LookupSequence(name: string): LuaMultiReturn<[number, number]>;
  MuzzleFlash(): void;
  NetworkVar(type: "Bool" | "Float" | "Int" | "Vector", slot: number, name: string): void;
  SendViewModelMatchingSequence(seq: number): void;
  SetAnimation(playerAnim: number): void;
  SetBodygroup(bodyGroupId: number, subModelId: number): void;
  SetPlaybackRate(fSpeed: number): void;
}

interface NPC extends Entity {
  GetActiveWeapon(): Entity;
}

interface Weapon extends Entity {
  Clip1(): number;
  GetNextPrimaryFire(): number;
  GetNextSecondaryFire(): number;
  SetClip1(ammo: number): void;
  SetDeploySpeed(speed: number): void;
  SetHoldType(name: string): void;
}

interface Player {
  Crouching(): boolean;
  GetAmmoCount(ammotype: string): number;
  GetShootPos(): Vector;
  GetViewModel(): Entity;
  GetWeapons(): Weapon[];
  KeyDown(key: number): boolean;
  LagCompensation(lagCompensation: boolean): void;
  SetAmmo(ammoCount: number, ammoType: number | string): void;
  SetViewPunchAngles(punchAngle: Angle): void;
  SetViewPunchVelocity(punchVel: Angle): void;
}

interface CMoveData {
  SetForwardSpeed(speed: number): void;
  SetSideSpeed(speed: number): void;
}

interface CTakeDamageInfo {
  ScaleDamage(scale: number): void;
}

interface Bullet {
  Attacker: Entity;
  Callback: (
    this: void,
    attacker: Entity,
    tr: TraceResult,
    dmgInfo: CTakeDamageInfo,
  ) => { damage: boolean; effects: boolean };
  Damage: number;
  Dir: Vector;
  Distance: number;
  Force: number;
  Inflictor: Entity;
  Num: number;
  Spread: Vector;
  Src: Vector;
  Tracer: number;
}

interface Trace {
  start: Vector;
  endpos: Vector;
  mask: number;
  filter?: Entity;
}

interface HullTrace {
  start: Vector;
  endpos: Vector;
  mins: Vector;
  maxs: Vector;
  mask: number;
  collisiongroup?: number;
  filter: Entity;
}

interface TraceResult {
  Hit: boolean;
  MatType: number;
}

/** The hooks of a scripted weapon's class table. */
interface WEAPON {
  Deploy(this: Weapon): boolean;
  Holster(this: Weapon): boolean;
  Initialize(this: Weapon): void;
  OnReloaded(this: Weapon): void;
  PrimaryAttack(this: Weapon): void;
  Reload(this: Weapon): void;
  SecondaryAttack(this: Weapon): void;
  SetupDataTables(this: Weapon): void;
  Think(this: Weapon): void;
  TranslateFOV(this: Weapon, fov: number): number;
}

/** @noSelf */
interface GM {
  FinishMove(ply: Player, mv: CMoveData): void;
  SetupMove(ply: Player, mv: CMoveData): void;
}

declare function IsFriendEntityName(className: string): boolean;

declare namespace game {
  function AddAmmoType(ammoData: { name: string }): void;
}

declare namespace util {
  function SharedRandom(uniqueName: string, min: number, max: number, additionalSeed: number): number;
  function TraceHull(traceData: HullTrace): TraceResult;
  function TraceLine(traceConfig: Trace): TraceResult;
}

declare namespace weapons {
  function Get(classname: string): Record<string, unknown> | undefined;
  function GetList(): Record<string, unknown>[];
  function GetStored(weapon_class: string): Record<string, unknown> | undefined;
  function Register(swep_table: object, classname: string): void;
}
