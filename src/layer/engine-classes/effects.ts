// Lights, sounds, and what else is there to be seen or heard.

import type { EngineClass } from "./notation";

export const EFFECTS: Record<string, EngineClass> = {
  light: {
    help: "A compiled light. It can be switched only if it had a name when the map was compiled.",
    like: "lamp",
    inputs: "SetPattern:string FadeToPattern:string | Letters from a, dark, to z, bright.",
    keys: "pattern:string | Flicker | Letters from a, dark, to z, bright.",
    flags: "1 Starts off",
  },
  light_spot: { help: "A compiled cone of light.", like: "light" },
  light_dynamic: {
    help: "A light that can move and change.",
    like: "lamp",
    inputs: `
      Color:color brightness:integer distance:float style:integer
      _inner_cone:integer _cone:integer spotlight_radius:float`,
    keys: `
      _light:color=255 255 255 200 | Colour
      brightness:integer | Brightness | Each step doubles it.
      distance:float=120 | Reach
      _inner_cone:integer=30 | Inner angle | With both angles 0 it shines all round.
      _cone:integer=45 | Outer angle
      spotlight_radius:float=80 | Spot radius`,
    flags: "1 Does not light the world; 2 Does not light models",
  },
  point_spotlight: {
    help: "A visible beam of light.",
    like: "tinted",
    inputs: "LightOn LightOff SetColor:color ForceUpdate",
    outputs: "OnLightOn OnLightOff",
    keys: `
      spotlightlength:float=500 | Length
      spotlightwidth:float=50 | Width
      HDRColorScale:float==1 | Brightness in HDR`,
    flags: "1* Starts on; 2* Lights nothing",
  },
  env_sprite: {
    help: "A flat picture that faces the viewer, such as a glow.",
    like: "tinted",
    inputs: `
      ShowSprite HideSprite ToggleSprite SetScale:float
      ColorRedValue:float ColorGreenValue:float ColorBlueValue:float | From 0 to 255.`,
    keys: `
      model:string=sprites/glow01.spr | Sprite
      scale:float=1 | Scale
      rendermode:integer=5 | Render mode | | 0 Normal, 3 Glow, 5 Additive, 9 World glow
      framerate:float=10 | Frames a second`,
    flags: "1 Starts on; 2 Plays once",
  },
  ambient_generic: {
    help: "Plays a sound.",
    inputs: `
      PlaySound StopSound ToggleSound
      Volume:float | From 0 to 10.
      Pitch:float | 100 is normal.
      FadeIn:float FadeOut:float | Takes a time in seconds.`,
    keys: `
      message:string=buttons/button1.wav | Sound | A file or a sound script. Without one, the entity is removed.
      health:integer=10 | Volume | From 0 to 10.
      pitch:integer=100 | Pitch | 100 is normal.
      radius:float=1250 | Range
      SourceEntityName:target | Comes from`,
    flags: "1 Heard everywhere; 16* Starts silent; 32* Does not loop",
  },
  env_soundscape: {
    help: "Sets the background sound for players near it.",
    like: "switched",
    inputs: "ToggleEnabled",
    outputs: "OnPlay",
    keys: "radius:float=128 | Range | With -1 it has no limit.",
  },
  env_spark: {
    help: "Throws sparks.",
    inputs: "SparkOnce StartSpark StopSpark ToggleSpark",
    keys: `
      MaxDelay:float | Longest pause | In seconds.
      Magnitude:integer=1 | Size | | 1 Small, 2 Medium, 5 Large, 8 Huge
      TrailLength:integer=1 | Trails | | 1 Short, 2 Medium, 3 Long`,
    flags: "64 Starts on; 128 Glows; 256 Silent; 512 Throws them forwards",
  },
  env_explosion: {
    help: "Explodes.",
    inputs: "Explode",
    keys: `
      iMagnitude:integer=100 | Damage
      iRadiusOverride:integer | Radius | With 0 it follows from the damage.`,
    flags: "1 Harmless; 2 Can explode again; 4 No fireball; 8 No smoke; 16 No scorch; 32 No sparks; 64 Silent",
  },
  env_physexplosion: {
    help: "An unseen blast that throws physics objects.",
    inputs: "Explode",
    outputs: "OnPushedPlayer",
    keys: `
      magnitude:float=100 | Force
      radius:float | Radius | With 0 it follows from the force.
      targetentityname:target | Throws only`,
    flags: "1* Harmless; 2 Pushes players; 8 Walls stop it",
  },
  env_shake: {
    help: "Shakes the view.",
    inputs: "StartShake StopShake Amplitude:float Frequency:float",
    keys: `
      amplitude:float=4 | Strength | From 0 to 16.
      frequency:float=2.5 | Frequency
      duration:float=1 | Seconds
      radius:float=500 | Range`,
    flags: "1 Felt everywhere; 4 Felt in the air; 8 Shakes physics objects; 16 Shakes ropes",
  },
  env_fade: {
    help: "Fades the screen to or from a colour.",
    inputs: "Fade",
    outputs: "OnBeginFade",
    keys: `
      duration:float=2 | Seconds of fading
      holdtime:float | Seconds of holding
      rendercolor:color=0 0 0 | Colour
      renderamt:integer==255 | Opacity`,
    flags: "1 Fades from the colour; 2 Multiplies by the colour; 4 Only for the activator; 8 Stays faded",
  },
  env_fire: {
    help: "A fire.",
    like: "switched",
    inputs: `
      StartFire
      Extinguish:float ExtinguishTemporary:float | Takes the seconds in which it dies down.`,
    outputs: "OnIgnited OnExtinguished",
    keys: `
      health:integer=30 | Seconds of burning
      firesize:float=64 | Height
      fireattack:float=4 | Seconds of growing
      damagescale:float=1 | Damage factor`,
    flags: "1 Burns for ever; 2 No smoke; 4 Starts lit; 8 Starts at full size; 16 Does not drop; 128 Removed once out",
  },
  env_steam: {
    help: "A jet of steam.",
    like: "lamp",
    inputs: "JetLength:float Rate:float Speed:float SpreadSpeed:float",
    keys: `
      InitialState:boolean | Starts on
      JetLength:float=80 | Length
      Speed:float=120 | Speed
      Rate:float=26 | Puffs a second`,
  },
  env_laser: {
    help: "A beam that can hurt.",
    like: "lamp",
    keys: `
      LaserTarget:target | Aims at
      damage:float=100 | Damage a second
      width:float=2 | Width`,
    flags: "1 Starts on",
  },
  info_particle_system: {
    help: "Plays a particle effect.",
    inputs: "Start Stop",
    keys: `
      effect_name:string | Effect
      start_active:boolean | Starts on`,
  },
  env_fog_controller: {
    help: "Sets the map's fog.",
    inputs: `
      TurnOn TurnOff SetStartDist:float SetEndDist:float SetFarZ:integer SetAngles:string
      SetColor:color SetColorSecondary:color SetColorHDR:color SetColorSecondaryHDR:color
      SetColorLerpTo:color SetColorSecondaryLerpTo:color | Waits for StartFogTransition.
      SetStartDistLerpTo:float SetEndDistLerpTo:float SetMaxDensityLerpTo:float | Waits for StartFogTransition.
      StartFogTransition`,
    keys: `
      fogenable:boolean | Starts on
      fogcolor:color=255 255 255 | Colour
      fogstart:float=500 | Begins at
      fogend:float=2000 | Thickest at
      fogmaxdensity:float==1 | Density | From 0 to 1.
      foglerptime:float | Seconds of a transition`,
  },
};
