// Brushes that stay where they are, breakables and props.

import type { EngineClass, Members } from "./notation";

const BARREL = "models/props_c17/oildrum001.mdl";

export const SOLID_FAMILIES: Record<string, Members> = {
  breakable_brush: {
    like: "breakable tinted",
    inputs: "EnableDamageForces DisableDamageForces",
    keys: `
      health:integer=1 | Health | With 0, damage does not break it.
      material:integer | Material | | 0 Glass, 1 Wood, 2 Metal, 3 Flesh, 4 Concrete, 5 Tile, 6 Computer, 7 Unbreakable glass, 8 Rock`,
  },
  animated_prop: {
    like: "modelled breakable tinted scalable relit",
    inputs: `
      SetAnimation:string SetAnimationNoReset:string SetDefaultAnimation:string | Takes the name of a sequence.
      TurnOn TurnOff | Shows or hides it.
      EnableCollision DisableCollision SetBodyGroup:integer BecomeRagdoll FadeAndKill`,
    outputs: "OnAnimationBegun OnAnimationDone",
    keys: `
      solid:integer=6 | Collides | | 0 Not at all, 2 As a box, 6 As its model
      DefaultAnim:string | Idle sequence`,
    flags: "256 Starts without collisions",
  },
  loose_prop: {
    like: "modelled breakable physical burnable scalable",
    inputs: "DisableFloating SetBodyGroup:integer physdamagescale:float EnablePuntSound DisablePuntSound",
    outputs: "OnPlayerPickup OnOutOfWorld",
    keys: `
      model:string=${BARREL} | Model
      physdamagescale:float=0.1 | Impact damage factor`,
    flags: `1 Starts asleep; 2 Impacts do not hurt it; 4 Debris; 8 Frozen; 64 The gravity gun frees it;
      256* Fires OnPlayerUse; 512 Cannot be picked up`,
  },
};

export const SOLIDS: Record<string, EngineClass> = {
  func_brush: {
    help: "A brush that can be switched off.",
    like: "switched tinted shadowed",
    inputs: "Toggle",
    keys: "Solidity:integer | Solid | | 0 While enabled, 1 Never, 2 Always",
  },
  func_wall_toggle: {
    help: "A wall that comes and goes.",
    like: "tinted shadowed",
    inputs: "Toggle",
    flags: "1 Starts hidden",
  },
  func_areaportal: {
    help: "While it is closed, what lies behind it is not drawn.",
    inputs: "Open Close Toggle",
    keys: `
      target:target | Door | It opens and closes with this door.
      StartOpen:boolean==1 | Starts open`,
  },
  func_breakable: {
    help: "A brush that breaks.",
    like: "breakable_brush",
    keys: "minhealthdmg:integer | Least damage | Smaller hits do nothing.",
    flags: "1 Only an input breaks it; 2 Touch breaks it; 4 Weight breaks it; 1024 Impacts do not hurt it",
  },
  func_breakable_surf: {
    help: "A pane that breaks piece by piece.",
    like: "breakable_brush",
    inputs: `
      Restore
      Shatter:vector | Where on the pane, as two shares from 0 to 1, and then a radius.`,
    keys: "health:integer=5 | Health",
  },
  func_physbox: {
    help: "A brush that physics moves.",
    like: "breakable_brush physical",
    inputs: "ForceDrop",
    outputs: "OnDamaged",
    keys: "health:integer | Health | With 0, damage does not break it.",
    flags: "4096 Starts asleep; 8192 Cannot be picked up; 16384 Debris; 32768 Frozen; 524288* Fires OnPlayerUse",
  },
  prop_dynamic: {
    help: "A model that stays in place and can animate. The engine may refuse one that is made for physics.",
    like: "animated_prop switched",
    keys: "model:string=models/props_lab/keypad.mdl | Model",
  },
  prop_dynamic_override: {
    help: "A prop_dynamic that takes any model.",
    like: "animated_prop",
    keys: `
      model:string=${BARREL} | Model
      health:integer | Health | With 0, damage does not break it.`,
  },
  prop_physics: { help: "A model that physics moves.", like: "loose_prop tinted" },
  prop_physics_multiplayer: { help: "A prop_physics with simpler collisions.", like: "prop_physics" },
  prop_physics_override: {
    help: "A prop_physics that takes models which are not made for physics.",
    like: "loose_prop",
    keys: "health:integer | Health | With 0, damage does not break it.",
  },
  prop_ragdoll: {
    help: "A limp body.",
    like: "modelled switched",
    inputs: `
      EnableMotion DisableMotion
      StartRagdollBoogie:float FadeAndRemove:float | Takes a time in seconds.`,
    flags: "4* Debris; 16384 Frozen; 65536 Starts asleep",
  },
};
