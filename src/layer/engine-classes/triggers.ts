import { DAMAGE_TYPES } from "./families";
import type { EngineClass, Members } from "./notation";

export const TRIGGER_FAMILIES: Record<string, Members> = {
  trigger: {
    like: "switched",
    keys: "filtername:filter | Filter | It ignores whoever fails this filter.",
    flags: `1* Players; 2 NPCs; 4 Pushables; 8 Physics objects; 16 Of NPCs only allies; 64 Everything but debris;
      512 Of players only those on foot; 1024 Debris`,
    inputs: `
      Toggle DisableAndEndTouch
      TouchTest | Fires OnTouching or OnNotTouching.`,
    outputs: `
      OnStartTouch | Fired for each one who enters.
      OnStartTouchAll | Fired for the first who enters.
      OnEndTouch | Fired for each one who leaves.
      OnEndTouchAll | Fired for the last who leaves.
      OnTouching OnNotTouching | The answer to TouchTest.`,
  },
};

const IN_VEHICLES = "32 Of players only those in vehicles";

export const TRIGGERS: Record<string, EngineClass> = {
  trigger_multiple: {
    help: "Fires while someone is in it.",
    like: "aimed trigger",
    outputs: "OnTrigger | Fired again after each wait.",
    keys: "wait:float=1 | Wait | Seconds between two OnTrigger. With -1 it fires once and is removed.",
    flags: IN_VEHICLES,
  },
  trigger_once: {
    help: "Fires for the first who enters, and is removed.",
    like: "aimed trigger",
    outputs: "OnTrigger",
    flags: IN_VEHICLES,
  },
  trigger_hurt: {
    help: "Hurts whoever is in it.",
    like: "trigger",
    inputs: "SetDamage:float",
    outputs: `
      OnHurtPlayer
      OnHurt | Fired for a victim who is no player.`,
    keys: `
      damage:float=10 | Damage a second | Below 0 it heals.
      damagetype:integer | Damage type | | ${DAMAGE_TYPES}
      damagemodel:integer | Damage is | | 0 Steady, 1 Doubling
      damagecap:float=20 | Doubles up to`,
  },
  trigger_push: {
    help: "Pushes whoever is in it.",
    like: "trigger",
    inputs: "SetPushDirection:vector",
    keys: `
      speed:float=40 | Speed
      pushdir:vector=0 0 0 | Direction | As pitch, yaw and roll.`,
    flags: "128 Pushes once",
  },
  trigger_teleport: {
    help: "Moves whoever enters to a destination.",
    like: "trigger",
    keys: `
      target:target | Destination
      landmark:target | Landmark | Their offset from this entity is kept at the destination.`,
    flags: "32 Keeps their angles",
  },
  trigger_look: {
    help: "Fires when a player in it looks at something.",
    like: "trigger",
    outputs: "OnTrigger OnTimeout",
    keys: `
      target:target | Thing to look at
      LookTime:float=0.5 | Seconds of looking
      FieldOfView:float=0.9 | Aim | 1 is dead on, and 0 is a right angle.
      Timeout:float | Gives up after | In seconds. With 0 it never does.`,
    flags: "128* Fires once; 256 Goes by their movement",
  },
  trigger_proximity: {
    help: "Tells how near to a point those in it are.",
    like: "trigger",
    outputs: "NearestEntityDistance:float",
    keys: `
      measuretarget:target | Point
      radius:float=256 | Radius`,
  },
  trigger_gravity: {
    help: "Sets the gravity of players who enter.",
    like: "trigger",
    keys: "gravity:float=1 | Gravity factor",
  },
  trigger_remove: { help: "Removes what enters.", like: "trigger", outputs: "OnRemove" },
  trigger_changelevel: {
    help: "Leads to another map.",
    like: "switched",
    inputs: "ChangeLevel",
    outputs: "OnChangeLevel",
    keys: `
      map:string | Map
      landmark:target | Landmark | An info_landmark that both maps have.`,
    flags: "2 Ignores touch",
  },
  trigger_transition: { help: "What is in it crosses to the next map. It has the name of its landmark." },
  trigger_autosave: {
    help: "Saves the game when a player enters.",
    like: "switched",
    keys: "NewLevelUnit:boolean | Forgets earlier maps",
  },
};
