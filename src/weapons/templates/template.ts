// A template once it is validated: every shorthand is spelled out, and every named constant is a number.

export type Range = [least: number, most: number];

/** An index, the name of a sequence, or that of an activity. -1 is none. */
export type Animation = number | string;

export const NO_ANIMATION = -1;

export interface Sound {
  waves: string[];
  channel?: number;
  volume?: Range;
  attenuation?: number;
  pitch?: Range;
}

export interface Conditions {
  in_air?: boolean;
  ducking?: boolean;
  moving?: boolean | number;
}

export interface Rule {
  conditions?: Conditions;
}

export type Cone = number | { vertical?: number; lateral?: number };

export interface Inaccuracy {
  inaccuracy: number;
  max_inaccuracy: number;
  type?: "qubic" | "quadratic" | "recovering";
  inaccuracy_shift?: number;
  divisor?: number;
  recovery_time?: number;
  factor?: number;
  spread: (Rule & { base?: number; factor: number })[];
}

export type Spread = Cone | Inaccuracy | { rules: (Rule & { spread: Cone })[] };

export interface KickbackAxes {
  vertical?: number;
  lateral?: number;
  vertical_modifier?: number;
  lateral_modifier?: number;
  vertical_max?: number;
  lateral_max?: number;
  vertical_persistance?: number;
  lateral_persistance?: number;
}

export type Kickback = number | KickbackAxes | { rules: (Rule & { kickback: number | KickbackAxes })[] };

export interface Shell {
  count: number;
  left_side: boolean;
  model: string;
  model_alternating: string;
  offset: { up: number; side: number; forward: number };
  sound_type: string;
  velocity: { up: Range; side: Range; forward: Range };
}

export type Projectile = "bolt" | "rocket" | "grenade" | "hand_grenade" | "flechette";

export interface Fire {
  type: "bullet" | "melee" | "projectile";
  projectile: Projectile;
  allow_underwater: boolean;
  ammo_per_fire: number;
  anims: Animation[];
  anims_hit: Animation[];
  anims_last_shot: Animation[];
  autoaim: number;
  bullet_count: number;
  bullet_distance: number;
  burst: number;
  burst_interval: number;
  client_punch_pitch: Range;
  client_punch_yaw: Range;
  cycle_time: number;
  damage: number;
  delay_after_empty: number;
  delay_underwater: number;
  empty_sound?: Sound;
  hit_body_sound?: Sound;
  hit_wall_sound?: Sound;
  idle_delay: Range;
  idle_delay_empty?: Range;
  kickback: Kickback;
  laser_suspend_time: number;
  muzzleflash: boolean;
  prevent_movement: boolean;
  pump_delay: number;
  pump_sound?: Sound;
  pushback_force: number;
  pushback_vertical: boolean;
  range_modifier: number;
  semiauto: boolean;
  shake: { duration: number; frequency: number; amplitude: number };
  shell: Shell;
  sound?: Sound;
  sound_additional?: Sound;
  spread: Spread;
  use_secondary_ammo: boolean;
  use_standard_empty_sound: boolean;
  weapon_flash: number;
  weapon_volume: number;
}

export interface Deploy {
  anim: Animation;
  duration: number;
  idle_delay: number;
}

export interface Idle {
  anim: Animation;
  duration: Range;
  chance?: number;
}

export interface Reload {
  anim: Animation;
  duration: number;
  idle_delay: number;
  sound?: Sound;
  wait_for_recoil: boolean;
  laser_suspend_time: number;
}

export interface StartReload {
  anim: Animation;
  duration: number;
}

export interface EndReload {
  anim: Animation;
  attack_delay: number;
  idle_delay: number;
  sound?: Sound;
}

export interface Recharge {
  interval: number;
  delay_after_fire: number;
  only_when_deployed: boolean;
  sound?: Sound;
}

export interface SwitchMode {
  attack_delay: number;
  anim: Animation;
  body_switch_delay: number;
  mode_switch_delay: number;
  end_anim: Animation;
  end_anim_duration: number;
}

export interface Zoom {
  fov: number;
  fov2: number;
  sound?: Sound;
  sound2?: Sound;
  unzoom_sound?: Sound;
  fade: { color: [number, number, number]; fade_time: number; hold_time: number; alpha: number };
  reset_on_fire: boolean;
  resume_after_reset: boolean;
  hide_viewmodel: boolean;
}

export interface LaserSpot {
  start_on: boolean;
  attract_rockets: boolean;
  scale: number;
  activation_sound?: Sound;
  deactivation_sound?: Sound;
}

/** A template with the defaults filled in. */
export interface Settings {
  name?: string;
  slot: number;
  world_model: string;
  view_model: string;
  /** Empty for none. */
  player_model?: string;
  player_anim_ext: string;
  priority: number;
  max_clip: number;
  ammo_amount?: Range;
  ammo_name?: string;
  secondary_ammo_name?: string;
  mirror_viewmodel: boolean;
  viewmodel_body: number;
  viewmodel_body_alt?: number;
  secondary_attack: "alt_fire" | "switch_mode" | "disabled";
  start_in_alt_mode: boolean;
  reload_autostart: boolean;
  manual_reload: false | { continue_on_deploy?: boolean; restart_on_deploy?: boolean };
  deploy: Deploy;
  idle: Idle[];
  fire: Fire;
  reload: Reload;
  start_reload: StartReload;
  end_reload: EndReload;
  recharge: Recharge;
  switch_mode: SwitchMode;
  switch_mode_common: { toggle_laser_spot: boolean };
  laser_spot: LaserSpot;
  zoom: Zoom;
  tool?: { icon?: string; trigger_delay?: number };
}

type Some<Value> = Value extends unknown[] | string | number | boolean | undefined
  ? Value
  : { [Name in keyof Value]?: Some<Value[Name]> };

type Staged = "deploy" | "idle" | "reload" | "start_reload" | "end_reload";

export type Template = Some<Settings> & {
  [Name in Staged as `${Name}_empty` | `alt_${Name}` | `alt_${Name}_empty`]?: Some<Settings[Name]>;
} & {
  alt_fire?: Some<Fire>;
  recharge_alt?: Some<Recharge>;
  switch_mode_back?: Some<SwitchMode>;
  from_scratch?: boolean;
  /** The view model that the template names is missing, so its numbered animations mean nothing. */
  has_stock_model?: boolean;
};
