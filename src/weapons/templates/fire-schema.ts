// The properties of `fire` and `alt_fire`.

import type { Field, ObjectField } from "./field-types";
import {
  choice,
  described,
  either,
  flag,
  list,
  names,
  number,
  object,
  range,
  seconds,
  secondsRange,
  whole,
} from "./fields";
import { animations, CONDITIONS, sound } from "./shared-types";

const FASTEST = 4000;
const STOCK_SHELL = "models/weapons/shell.mdl";

function rules(most: number, members: ObjectField["members"], required: string): Field {
  return list(object("", { conditions: CONDITIONS, ...members }, [required]), 1, most);
}

const ANGLE: Field = { ...either("", number(0, 1), { kind: "degrees", most: 20, share: 0.5 }), title: "cone" };
const CONE_FORMS = [
  ANGLE,
  object("", { vertical: described(ANGLE, "Up and down."), lateral: described(ANGLE, "To the sides.") }),
];

const SPREAD_BY_INACCURACY = {
  base: number(0, 1, "The spread at no inaccuracy."),
  factor: number(0, 10, "How much of the inaccuracy is added to it."),
};

const INACCURACY = object(
  "",
  {
    inaccuracy: number(0, 10, "That of the first shot."),
    max_inaccuracy: number(0, 10, "It grows no further."),
    type: names("How it grows: `recovering` with a `recovery_time`, and otherwise `qubic`, if left out.", [
      "qubic",
      "quadratic",
      "recovering",
    ]),
    inaccuracy_shift: number(-10, 10, "Added from the second shot on, unless it is `recovering`."),
    divisor: number(1, 1e6, "Divides the cube or the square of the shots fired. 200 if left out."),
    recovery_time: seconds("Shots that are closer together than this add inaccuracy, and others take it away."),
    factor: number(0, 10, "The inaccuracy for each second of that difference."),
    spread: either(
      "What spread comes of the inaccuracy.",
      { ...object("", SPREAD_BY_INACCURACY, ["factor"]), shortFor: "[]" },
      rules(5, SPREAD_BY_INACCURACY, "factor"),
    ),
  },
  ["inaccuracy", "max_inaccuracy", "spread"],
);

const SPREAD: Field = {
  ...either("How far bullets stray.", ...CONE_FORMS, INACCURACY, {
    ...rules(5, { spread: either("The spread under these conditions.", ...CONE_FORMS) }, "spread"),
    shortFor: "rules",
  }),
  replaces: true,
};

const KICKBACK_FORMS = [
  number(0, 90),
  object("", {
    vertical: number(0, 90, "Degrees for each shot."),
    lateral: number(0, 90, "Degrees for each shot."),
    vertical_modifier: number(0, 90, "Degrees more, for each shot fired."),
    lateral_modifier: number(0, 90, "Degrees more, for each shot fired."),
    vertical_max: number(0, 90, "With either maximum, the kickback adds up, and is no longer random."),
    lateral_max: number(0, 90, "With either maximum, the kickback adds up, and is no longer random."),
    vertical_persistance: whole(0, 1000, "After a shot it turns round with a chance of 1 in this plus 1. 0 is never."),
    lateral_persistance: whole(0, 1000, "After a shot it turns round with a chance of 1 in this plus 1. 0 is never."),
  }),
];

const KICKBACK: Field = {
  ...either("Degrees by which a shot turns the view, and the aim with it.", ...KICKBACK_FORMS, {
    ...rules(4, { kickback: either("The kickback under these conditions.", ...KICKBACK_FORMS) }, "kickback"),
    shortFor: "rules",
  }),
  replaces: true,
};

const SHELL = object("The spent shells, which only clients have.", {
  count: whole(0, 8, "How many for each shot."),
  left_side: flag("They fly to the left."),
  model: { kind: "model", stock: STOCK_SHELL, whenNull: "", help: "`null` for no shells." },
  model_alternating: { kind: "model", stock: STOCK_SHELL, whenNull: "", help: "The model of every second shot." },
  offset: object("Where they appear, from the eyes.", {
    up: number(-256, 256, "Units."),
    side: number(-256, 256, "Units to the right."),
    forward: number(-256, 256, "Units."),
  }),
  sound_type: { ...names("The sound of one that lands. `null` for none.", ["shell", "shotgun_shell"]), whenNull: "" },
  velocity: object("How they fly, besides the player's own velocity.", {
    up: range(-FASTEST, FASTEST, "Units a second."),
    side: range(-FASTEST, FASTEST, "Units a second."),
    forward: range(-FASTEST, FASTEST, "Units a second."),
  }),
});

export const FIRE: ObjectField = {
  ...object("The primary attack.", {
    type: choice("What it does.", { bullet: "bullet", bullets: "bullet", melee: "melee", projectile: "projectile" }),
    projectile: names("What the type `projectile` fires.", ["bolt", "rocket", "grenade", "hand_grenade", "flechette"]),
    allow_underwater: flag("It fires with the player's head under water."),
    ammo_per_fire: whole(0, 999, "The ammo that a shot takes."),
    anims: animations("One is picked for each shot."),
    anims_hit: animations("In their place, for a melee attack that hits."),
    anims_last_shot: animations("In their place, for the shot that empties the weapon."),
    autoaim: either(
      "Bullets turn to a hostile NPC in sight within this angle, given as its sine. They never turn to a player.",
      number(0, 1),
      { kind: "degrees", most: 10, share: 1 },
    ),
    bullet_count: whole(1, 64, "The pellets of a shot."),
    bullet_distance: number(1, 56756, "How far bullets go."),
    burst: whole(1, 32, "The shots for one pull of the trigger."),
    burst_interval: seconds("Seconds between those."),
    client_punch_pitch: range(-90, 90, "Degrees by which a shot turns the view, but not the aim. Below 0 is up."),
    client_punch_yaw: range(-90, 90, "The same sideways. Below 0 is to the right."),
    cycle_time: number(0.005, 3600, "Seconds from one pull of the trigger to the next."),
    damage: either("Of each bullet or blow, as a number or the name of a skill convar.", number(0, 1e6), {
      kind: "skill",
    }),
    delay_after_empty: seconds("Seconds after trying to fire without ammo."),
    delay_underwater: seconds("Seconds after trying to fire under water."),
    empty_sound: sound("Played when it cannot fire, in place of the standard click."),
    use_standard_empty_sound: flag("It clicks when it cannot fire."),
    hit_body_sound: sound("Of a melee attack that hits flesh."),
    hit_wall_sound: sound("Of a melee attack that hits anything else."),
    idle_delay: secondsRange("Seconds from a shot to the idle animation."),
    idle_delay_empty: secondsRange("In its place, after the shot that empties the weapon."),
    kickback: KICKBACK,
    laser_suspend_time: seconds("Seconds for which a shot hides the laser spot."),
    muzzleflash: flag("A shot lights up the view model."),
    prevent_movement: flag("The player cannot walk until the cycle is over."),
    pump_delay: seconds("Seconds from a shot to `pump_sound`."),
    pump_sound: sound("Played after a shot, on the item channel."),
    pushback_force: number(-FASTEST, FASTEST, "The speed that a shot gives the player, backwards."),
    pushback_vertical: flag("That goes up and down too."),
    range_modifier: number(0, 1, "The share of a bullet's damage that is left after each 500 units."),
    semiauto: flag("The trigger must be let go between shots."),
    shake: object("A shot shakes the screen.", {
      duration: seconds("Seconds. 0 is no shake."),
      frequency: number(0, 255, "Shakes a second."),
      amplitude: number(0, 16, "Units."),
    }),
    shell: SHELL,
    sound: sound("Of a shot, or of a melee attack that misses."),
    sound_additional: sound("Played with it, on the item channel."),
    spread: SPREAD,
    use_secondary_ammo: flag("It takes `secondary_ammo_name`, and no clip."),
    weapon_flash: either(
      "How far and how long a shot lights up the surroundings.",
      number(0, 1024),
      choice("", { dim: 128, normal: 256, bright: 512 }),
    ),
    weapon_volume: either(
      "How far NPCs hear a shot.",
      number(0, 16384),
      choice("", { quiet: 200, normal: 600, loud: 1000 }),
    ),
  }),
  moved: Object.fromEntries(
    Object.keys(SHELL.members).map((name) => [`shell_${name}`, { path: ["shell", name] }] as const),
  ),
};
