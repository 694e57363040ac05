// Places, what acts on players, and the logic that has no twin of ours.

import { numbered } from "../../core/names";
import { DAMAGE_TYPES } from "./families";
import type { EngineClass } from "./notation";

function numberedKeys(prefix: string, count: number): string {
  return numbered(prefix, count, 2)
    .map((name, index) => `${name}:target | ${prefix} ${index + 1}`)
    .join("\n");
}

export const POINTS: Record<string, EngineClass> = {
  info_target: { help: "A named place for other entities to refer to." },
  info_landmark: { help: "The same place in two maps, by which a transition lines them up." },
  info_teleport_destination: { help: "Where a trigger_teleport leads." },
  info_player_start: { help: "Where players spawn." },
  game_text: {
    help: "Shows a message on the screen.",
    inputs: `
      Display | Shows it to the activator, or to all players.
      SetText:string SetPosX:float SetPosY:float SetTextColor:color SetTextColor2:color`,
    keys: `
      message:string | Text
      x:float=-1 | Across | From 0 to 1. With -1 it is centred.
      y:float=-1 | Down | From 0 to 1. With -1 it is centred.
      color:color=200 200 200 | Colour
      effect:integer | Appears by | | 0 Fading, 1 Flickering, 2 Typing
      color2:color=240 110 0 | Colour while typed
      fxtime:float=0.25 | Seconds in that colour
      fadein:float=1.5 | Seconds of fading in
      holdtime:float=1.2 | Seconds of holding
      fadeout:float=0.5 | Seconds of fading out
      channel:integer=1 | Channel | A message replaces the last one of its channel.`,
    flags: "1 For all players",
  },
  env_hudhint: {
    help: "Shows a hint at the side of the screen.",
    inputs: "ShowHudHint HideHudHint",
    keys: "message:string | Text",
    flags: "1 For all players",
  },
  game_end: { help: "Ends a multiplayer game.", inputs: "EndGame" },
  game_ui: {
    help: "Turns a player's keys into outputs.",
    inputs: `
      Activate:string | Takes over the player of this name, or the activator.
      Deactivate`,
    outputs: `
      PlayerOn PlayerOff
      PressedForward PressedBack PressedMoveLeft PressedMoveRight PressedAttack PressedAttack2
      UnpressedForward UnpressedBack UnpressedMoveLeft UnpressedMoveRight UnpressedAttack UnpressedAttack2
      XAxis:float YAxis:float AttackAxis:float Attack2Axis:float`,
    keys: "FieldOfView:float=-1 | Aim | It lets go of a player who looks away. 1 is dead on, and -1 is any direction.",
    flags: "32* Freezes the player; 64* Hides the weapon; 128* Use lets go; 256* Jumping lets go",
  },
  game_player_equip: {
    help: "Gives players weapons and items.",
    inputs: "TriggerForAllPlayers TriggerForActivatedPlayer:string",
    flags: "1 Not when they spawn; 2 Takes their weapons first",
  },
  player_speedmod: {
    help: "Changes how fast a player moves.",
    inputs: "ModifySpeed:float | A factor. 1 gives all back.",
    flags: "1 No weapons; 2 No HUD; 4 No jumping; 8 No crouching; 16 No using; 32 No sprinting; 64 No attacks",
  },
  player_weaponstrip: { help: "Takes a player's weapons.", inputs: "Strip StripWeaponsAndSuit" },
  point_teleport: {
    help: "Brings an entity to itself.",
    inputs: `
      Teleport | Brings it to where this entity was at the start.
      TeleportToCurrentPos | Brings it to where this entity is now.
      TeleportEntity:string | Brings the entity of this name.`,
    keys: "target:target | Entity to bring | It may be !activator.",
    flags: "1 Sends it back to where it started",
  },
  point_hurt: {
    help: "Hurts those near it, or one entity.",
    like: "lamp",
    inputs: "Hurt | Hurts once.",
    keys: `
      DamageTarget:target | Victim | Without one, it hurts all in range.
      Damage:integer=5 | Damage
      DamageRadius:float=256 | Range
      DamageDelay:float=1 | Seconds between hits
      DamageType:integer | Damage type | | ${DAMAGE_TYPES}`,
  },
  point_template: {
    help: "Makes copies of entities that it took from the map as that loaded.",
    inputs: "ForceSpawn",
    outputs: "OnEntitySpawned",
    keys: numberedKeys("Template", 16),
    flags: "1 Leaves the originals; 2* Copies keep their names",
  },
  env_entity_maker: {
    help: "Spawns a point_template's entities at its own place.",
    inputs: `
      ForceSpawn
      ForceSpawnAtEntityOrigin:string | Spawns them at the entity of this name.`,
    outputs: "OnEntitySpawned OnEntityFailedSpawn",
    keys: `
      EntityTemplate:target | Template
      PostSpawnSpeed:float | Throws them at`,
    flags: "1 Spawns by itself; 2 Waits until the last is gone; 8 Needs room; 16 Not while seen",
  },
  point_viewcontrol: {
    help: "A camera that takes over a player's view.",
    inputs: `
      Enable Disable ReturnToEyes TeleportToView
      SetTarget:string SetTargetAttachment:string SetTrackSpeed:float SetPath:string`,
    outputs: "OnEndFollow",
    keys: `
      target:target | Looks at
      wait:float=10 | Seconds
      moveto:target | Path`,
    flags: "1* Starts at the player; 2* Follows the player; 4 Freezes the player; 8 Holds until disabled",
  },
  math_remap: {
    help: "Maps a number from one range to another.",
    like: "switched",
    inputs: "InValue:float",
    outputs: "OutValue:float",
    keys: `
      in1:float | Input from
      in2:float=1 | Input to
      out1:float | Output from
      out2:float | Output to`,
    flags: "1* Ignores input out of range; 2 Keeps the output in range",
  },
  logic_branch_listener: {
    help: "Fires when its logic_branch entities come to agree, or cease to.",
    inputs: "Test",
    outputs: "OnAllTrue OnAllFalse OnMixed",
    keys: numberedKeys("Branch", 16),
  },
};
