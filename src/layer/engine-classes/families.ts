// Members that classes of several kinds share.

import type { Members } from "./notation";

export const EVERY_ENTITY: Members = {
  inputs: `
    Kill KillHierarchy | Removes it and its children.
    Use | Acts as a use, which each class takes in its own way.
    AddOutput:string | Sets a key or adds a connection: the key, a space, then the value, with colons for commas.
    ClearAllOutputs:string | Removes its connections.
    FireUser1 FireUser2 FireUser3 FireUser4 | Fires the OnUser output of the same number.
    SetParent:string | Makes it move with the entity of this name.
    SetParentAttachment:string SetParentAttachmentMaintainOffset:string | Follows this point of its parent's model.
    ClearParent | Frees it from its parent.
    SetLocalOrigin:string SetLocalAngles:string | Three numbers, relative to its parent.`,
  outputs: "OnUser1 OnUser2 OnUser3 OnUser4 | Fired by the FireUser input of the same number.",
};

export const DAMAGE_TYPES =
  "0 Generic, 1 Crush, 2 Bullet, 4 Slash, 8 Burn, 32 Fall, 64 Blast, 128 Club, 256 Shock, 512 Sonic, 1024 Beam, " +
  "16384 Drown, 32768 Paralyse, 65536 Nerve gas, 131072 Poison, 262144 Radiation, 1048576 Acid, 2097152 Slow burn";

export const FAMILIES: Record<string, Members> = {
  switched: {
    inputs: "Enable Disable",
    keys: "StartDisabled:boolean | Starts disabled",
  },
  /** These are GoldSrc's, and it is we who honour them. */
  aimed: {
    keys: `
      target:target | Target | What it uses, as in GoldSrc.
      killtarget:target | Kill target | What it removes just before.
      delay:float | Delay | Seconds before both.
      use_type:integer==3 | Use-type | What the target gets. | 0 Off, 1 On, 2 Set, 3 Toggle
      master:string | Master | It works only while this master is On, or with a leading ~, Off.`,
  },
  /** The inventory's rules. */
  ruled: {
    keys: `
      item_name_required:string | Need items | Each of these must be held.
      item_group_required:string | Need from groups
      item_group_required_num:integer | How many needed | 0 is all that the map has.
      item_name_canthave:string | Can't have items
      item_group_canthave:string | Can't have from groups
      item_group_canthave_num:integer | How many are too many | 0 is the same as 1.
      target_on_fail:target | When refused | What it uses for someone who fails these rules.
      pass_ignore_use_triggers:boolean | Pass: items' OnUse stays silent
      pass_drop_item_name:string | Pass: drop items
      pass_drop_item_group:string | Pass: drop groups
      pass_ignore_drop_triggers:boolean | Pass: their OnDrop stays silent
      pass_return_item_name:string | Pass: return items
      pass_return_item_group:string | Pass: return groups
      pass_ignore_return_triggers:boolean | Pass: their OnReturn stays silent
      pass_destroy_item_name:string | Pass: destroy items
      pass_destroy_item_group:string | Pass: destroy groups
      pass_ignore_destroy_triggers:boolean | Pass: their OnDestroy stays silent`,
  },
  tank: { outputs: "OnFire OnGotPlayerController OnLostPlayerController" },
  weapon: {
    outputs: "OnCacheInteraction OnNPCPickup OnPlayerPickup OnPlayerUse",
    flags: "1 Starts fixed in place; 2 Players cannot pick it up",
  },
  lamp: { inputs: "TurnOn TurnOff Toggle" },
  tinted: {
    inputs: `
      Alpha:integer | Sets its opacity, from 0 to 255.
      Color:color | Sets its tint.`,
    keys: `
      rendermode:integer | Render mode | | 0 Normal, 1 Colour, 2 Texture, 3 Glow, 4 Solid, 5 Additive, 9 World glow, 10 Hidden
      renderamt:integer==255 | Opacity | From 0 to 255. The normal render mode ignores it.
      rendercolor:color==255 255 255 | Tint`,
  },
  shadowed: {
    inputs: "EnableShadow DisableShadow EnableReceivingFlashlight DisableReceivingFlashlight",
    keys: "disableshadows:boolean | Casts no shadow",
  },
  damageable: {
    inputs: "SetDamageFilter:string | Takes the name of a filter, or nothing to clear it.",
    keys: "damagefilter:filter | Damage filter | Damage that fails this filter does nothing.",
  },
  hideable: { inputs: "EnableDraw DisableDraw" },
  scalable: {
    inputs: "SetModelScale:string | A factor, and optionally the seconds to reach it.",
    keys: "modelscale:float==1 | Scale",
  },
  relit: { inputs: "SetLightingOrigin:string SetLightingOriginHack:string | Lights it as if at this entity." },
  burnable: { inputs: "Ignite IgniteLifetime:float IgniteNumHitboxFires:integer IgniteHitboxFireScale:float" },
  modelled: {
    like: "hideable shadowed",
    inputs: "SetModel:string Skin:integer SetCycle:float SetPlaybackRate:float AlternativeSorting:boolean",
    outputs: "OnIgnite",
    keys: `
      model:string | Model
      skin:integer | Skin`,
  },
  breakable: {
    like: "damageable shadowed",
    inputs: `
      Break SetHealth:integer AddHealth:integer RemoveHealth:integer
      SetMass:float EnablePhyscannonPickup DisablePhyscannonPickup`,
    outputs: `
      OnBreak OnTakeDamage
      OnHealthChanged:float | Carries the share of its health that is left, from 0 to 1.
      OnPhysCannonDetach OnPhysCannonAnimatePreStarted OnPhysCannonAnimatePullStarted
      OnPhysCannonPullAnimFinished OnPhysCannonAnimatePostStarted`,
    keys: `
      ExplodeDamage:float | Blast damage | Dealt around it when it breaks.
      ExplodeRadius:float | Blast radius`,
  },
  physical: {
    inputs: "Wake Sleep EnableMotion DisableMotion EnableDamageForces DisableDamageForces",
    outputs: `
      OnAwakened OnMotionEnabled OnPlayerUse
      OnPhysGunPickup OnPhysGunOnlyPickup OnPhysGunPunt OnPhysGunDrop`,
    keys: `
      massScale:float | Mass factor | 0 leaves its mass as it is.
      damagetoenablemotion:integer | Frees at health | A frozen one moves once its health is under this.`,
  },
};
