// The engine API behind things that can be carried.
/** @noSelfInFile */

declare const COLLISION_GROUP_NONE: number;
declare const COLLISION_GROUP_WEAPON: number;
declare const EFL_KEEP_ON_RECREATE_ENTITIES: number;
declare const FL_NOTARGET: number;
declare const MOVETYPE_FLY: number;
declare const MOVETYPE_FLYGRAVITY: number;
declare const MOVETYPE_NONE: number;
declare const SIMPLE_USE: number;
declare const SOLID_BBOX: number;

interface Entity {
  AddEFlags(flag: number): void;
  FrameAdvance(): void;
  GetGroundEntity(): Entity;
  SetCollisionBounds(mins: Vector, maxs: Vector): void;
  SetGroundEntity(ground: Entity): void;
  SetMoveCollide(moveCollideType: number): void;
  SetTrigger(maketrigger: boolean): void;
  SetUseType(useType: number): void;
}

interface Player {
  GetObserverMode(): number;
}

interface NPC {
  Classify(): number;
}

interface ENTITY {
  Use?(this: Entity, activator?: Entity, caller?: Entity): void;
}

/** @noSelf */
interface GM {
  EntityTakeDamage(target: Entity, dmg: CTakeDamageInfo): void;
  KeyPress(ply: Player, key: number): void;
  PlayerSpawn(player: Player): void;
}

declare namespace team {
  function GetName(teamIndex: number): string;
}
