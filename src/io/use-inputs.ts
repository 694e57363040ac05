// The input that a GoldSrc use becomes, for the classes that know only inputs. It makes no engine calls.

import { CLASS_PREFIX } from "./schema";

export const USE_TYPES = ["off", "on", "set", "toggle"] as const;
export type UseType = (typeof USE_TYPES)[number];

/** Inputs for Off, On and Toggle, or one for all. After a colon comes a parameter. Set acts as Toggle without a fourth. */
const ROWS: [inputs: string, classes: string][] = [
  ["Close Open Toggle", "func_door func_door_rotating prop_door_rotating func_areaportal"],
  ["Close Open Open", "func_movelinear func_water_analog"],
  ["Press", "func_button func_rot_button"],
  [
    "TurnOff TurnOn Toggle",
    `light light_spot light_dynamic light_environment env_beam env_laser env_steam env_smokestack env_global
    logic_navigation`,
  ],
  ["HideSprite ShowSprite ToggleSprite", "env_sprite env_sprite_oriented env_glow"],
  ["StopSpark StartSpark ToggleSpark", "env_spark"],
  ["StopSound PlaySound ToggleSound", "ambient_generic"],
  ["Stop Start Toggle", "func_rotating"],
  ["Stop StartForward Toggle", "func_tracktrain func_tanktrain"],
  ["GoDown GoUp Toggle", "func_platrot"],
  ["Deactivate Activate Toggle", "env_bubbles"],
  [
    "Disable Enable Toggle",
    `func_brush npc_maker npc_template_maker logic_timer logic_visibility volume trigger_gravity trigger_hurt trigger_multiple
    trigger_once trigger_push trigger_teleport trigger_look trigger_wind func_monitor`,
  ],
  ["Disable Enable Enable", "point_viewcontrol logic_measure_movement"],
  ["TurnOff TurnOn Hurt", "point_hurt"],
  ["Toggle", "func_wall_toggle"],
  ["Break", "func_breakable"],
  ["Display", "game_text"],
  ["ShowMessage", "env_message"],
  ["HideHudHint ShowHudHint ShowHudHint", "env_hudhint"],
  ["Explode", "env_explosion env_physexplosion"],
  ["Fade", "env_fade"],
  ["StartShake", "env_shake"],
  ["Shoot", "gibshooter env_shooter"],
  ["ForceSpawn", "point_template env_entity_maker"],
  ["Teleport", "point_teleport"],
  ["BeginSequence", "scripted_sequence"],
  ["BeginSentence", "scripted_sentence"],
  ["EndGame", "game_end"],
  ["ApplyScore", "game_score"],
  ["Strip", "player_weaponstrip"],
  ["ChangeLevel", "trigger_changelevel"],
  ["Trigger", "logic_relay"],
  ["SetValueTest:0 SetValueTest:1 ToggleTest", "logic_branch"],
  ["Subtract:1 Add:1 Add:1 SetValue", "math_counter"],
  ["PickRandom", "logic_case"],
  ["Compare", "logic_compare"],
  ["CompareValues", "logic_multicompare"],
  ["Save", "logic_autosave"],
  ["Cancel Start Start", "logic_choreographed_scene"],
  ["DisableCollisions EnableCollisions EnableCollisions", "logic_collision_pair"],
];

export interface FittingInput {
  name: string;
  parameter?: string;
  /** It takes the value of a Set. */
  takesValue: boolean;
}

type Fits = Record<UseType, FittingInput>;

function fitsOf(inputs: string): Fits {
  const read = (text: string, takesValue = false): FittingInput => {
    const [name = "", parameter] = text.split(":");
    return { name, parameter, takesValue };
  };
  const [off = "", on = off, toggle = off, set] = inputs.split(" ");
  return { off: read(off), on: read(on), toggle: read(toggle), set: read(set ?? toggle, set !== undefined) };
}

export const FITTING_INPUTS: Record<string, Fits | undefined> = {};
for (const [inputs, classes] of ROWS) {
  const fits = fitsOf(inputs);
  for (const [name] of string.gmatch(classes, "%S+")) FITTING_INPUTS[name as string] = fits;
}

const TEST_ACTIVATOR = fitsOf("TestActivator");

/** One of ours takes what the engine's class of its name takes. */
export function fittingInput(className: string, type: UseType): FittingInput | undefined {
  const name = className.startsWith(CLASS_PREFIX) ? string.sub(className, CLASS_PREFIX.length + 1) : className;
  return (name.startsWith("filter_") ? TEST_ACTIVATOR : FITTING_INPUTS[name])?.[type];
}

const BY_WORD: Record<string, UseType | undefined> = Object.fromEntries(USE_TYPES.map((type) => [type, type]));

export function parseUseType(text: unknown): UseType | undefined {
  return typeof text === "string" ? BY_WORD[text.toLowerCase()] : undefined;
}
