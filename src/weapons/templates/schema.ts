// Every property of a template.

import { AMMO_TYPES } from "./ammo";
import type { Field, ObjectField } from "./field-types";
import { choice, either, flag, list, names, number, object, range, seconds, secondsRange, text, whole } from "./fields";
import { FIRE } from "./fire-schema";
import { animation, sound } from "./shared-types";

const HOLD_TYPES = "ar2 camera crossbow duel fist grenade knife magic melee melee2 normal passive physgun pistol";
const MORE_HOLD_TYPES = "revolver rpg shotgun slam smg";

const HOLDS: Record<string, string> = {
  ...Object.fromEntries(`${HOLD_TYPES} ${MORE_HOLD_TYPES}`.split(" ").map((name) => [name, name])),
  bow: "crossbow",
  crowbar: "melee",
  egon: "physgun",
  gauss: "ar2",
  mp5: "smg",
  onehanded: "pistol",
  python: "revolver",
  squeak: "grenade",
  trip: "slam",
};

const like = (name: string, field: Field, help: string): Field => ({ ...field, sameAs: name, help });

/** A property with its forms for an empty clip, the alternative mode, and both. */
function staged(name: string, field: Field): ObjectField["members"] {
  return {
    [name]: field,
    [`${name}_empty`]: like(name, field, "With an empty clip."),
    [`alt_${name}`]: like(name, field, "In the alternative mode."),
    [`alt_${name}_empty`]: like(name, field, "In the alternative mode, with an empty clip."),
  };
}

const DEPLOY = object("Taking the weapon out.", {
  anim: animation("Played at once."),
  duration: seconds("Seconds until it can be used."),
  idle_delay: seconds("Seconds until the idle animation, which waits for `duration` too."),
});

const IDLE = object(
  "",
  {
    anim: animation("Played while nothing else is."),
    duration: secondsRange("Seconds until the next is picked."),
    chance: number(0, 1000, "Its weight among the others. 1 if left out."),
  },
  ["anim", "duration"],
);

const IDLES: Field = {
  ...either("The idle animations. An empty list is none.", { ...IDLE, shortFor: "[]" }, list(IDLE, 0, 16)),
  replaces: true,
};

const RELOAD = object("Filling the clip, or with `manual_reload`, putting one round in.", {
  anim: animation("Played at once."),
  duration: seconds("Seconds until it can be used, and a whole clip is in."),
  idle_delay: seconds("Seconds until the idle animation, or with `manual_reload`, until the round is in."),
  sound: sound("Played at once, on the item channel."),
  wait_for_recoil: flag("A reload waits for the last shot's `cycle_time`."),
  laser_suspend_time: seconds("Seconds for which it hides the laser spot."),
});

const START_RELOAD = object("What comes before a reload.", {
  anim: animation("Without one, this stage is left out."),
  duration: seconds("Seconds until the reload."),
});

const END_RELOAD = object("What comes after a reload.", {
  anim: animation("Without one, this stage is left out."),
  attack_delay: seconds("Seconds until it can be used."),
  idle_delay: seconds("Seconds until the idle animation."),
  sound: sound("Played at once, on the item channel."),
});

const RECHARGE = object("The player's ammo comes back, up to `ammo_amount`.", {
  interval: seconds("Seconds for each round. 0 is never."),
  delay_after_fire: seconds("Seconds from a shot to the first, if that is longer."),
  only_when_deployed: flag("It stops while the weapon is put away."),
  sound: sound("Played for each round."),
});

const SWITCH_MODE = object("Switching to the alternative mode.", {
  attack_delay: seconds("Seconds until it can switch again."),
  anim: animation("Played at once."),
  body_switch_delay: seconds("Seconds until the view model has the other body."),
  mode_switch_delay: seconds("Seconds until the mode changes. It cannot be used meanwhile."),
  end_anim: animation("Played then, if that took any time."),
  end_anim_duration: seconds("Seconds from `end_anim` until it can be used."),
});

const ZOOM = object("The alternative mode is a scope. It needs `switch_mode` as the secondary attack.", {
  fov: number(0, 179, "The field of view, in degrees. 0 is no scope."),
  fov2: number(0, 179, "That of a second level."),
  sound: sound("Of zooming in."),
  sound2: sound("In its place, for the second level."),
  unzoom_sound: sound("Of zooming out."),
  fade: object("The screen fades in from a colour at each change.", {
    color: list(whole(0, 255), 3, 3, "Red, green and blue."),
    fade_time: number(0, 60, "Seconds."),
    hold_time: number(0, 60, "Seconds before that."),
    alpha: whole(0, 255, "How much the colour covers."),
  }),
  reset_on_fire: flag("A shot zooms out."),
  resume_after_reset: flag("It then zooms in again, once it can fire."),
  hide_viewmodel: flag("The view model is hidden while it is zoomed."),
});

const LASER_SPOT = object("A spot of light where the player aims.", {
  start_on: flag("It is on in the primary mode."),
  attract_rockets: flag("The rockets that the player has fired from these weapons steer for it."),
  scale: number(0.01, 100, "Its size."),
  activation_sound: sound("Played when a switch turns it on."),
  deactivation_sound: sound("Played when a switch turns it off."),
});

const ammo = (help: string): Field => ({ ...choice(help, AMMO_TYPES), title: "ammo" });

const MEMBERS: ObjectField["members"] = {
  from_scratch: flag("Of the built-in template, only the models, hold, priority, `deploy` and `idle` are kept."),
  name: text("What players see it called."),
  slot: whole(1, 6, "Its column in the weapon selection."),
  world_model: { kind: "model", help: "Its model on the ground, and in a player's hands." },
  view_model: { kind: "model", help: "Its model in the first person." },
  player_model: { kind: "model", whenNull: "", help: "Another model for a player's hands, or `null` for none." },
  player_anim_ext: choice("How the player holds it.", HOLDS),
  priority: whole(-1000, 1000, "The game prefers the weapon with the highest, when it picks one."),
  model_sounds: { ...list(text(""), 0, 64), noEffect: "Source loads a model's sounds by itself." },
  max_clip: whole(0, 9999, "The size of the clip. With 0 it fires from the player's ammo."),
  ammo_amount: { ...range(0, 9999, "The ammo that it comes with. A clip's worth if left out."), isWhole: true },
  ammo_name: ammo("Without one, it needs no ammo."),
  secondary_ammo_name: ammo("For an attack with `use_secondary_ammo`."),
  mirror_viewmodel: flag("The view model is mirrored."),
  viewmodel_body: whole(0, 65535, "The view model's body groups, as one number."),
  viewmodel_body_alt: whole(0, 65535, "In its place, in the alternative mode."),
  secondary_attack: names("What the second button does.", ["alt_fire", "switch_mode", "disabled"]),
  start_in_alt_mode: flag("A new weapon is in the alternative mode, unless that is a scope."),
  reload_autostart: flag("Pulling the trigger on an empty clip reloads."),
  manual_reload: {
    ...either(
      "It is loaded a round at a time, and a shot can cut that short.",
      flag(""),
      object("", {
        continue_on_deploy: flag("It goes on loading when it is taken out again. True if left out."),
        restart_on_deploy: flag("It then begins with `start_reload`."),
      }),
    ),
    replaces: true,
  },
  fire: FIRE,
  alt_fire: like("fire", FIRE, "The secondary attack, or the attack of the alternative mode."),
  ...staged("deploy", DEPLOY),
  ...staged("idle", IDLES),
  ...staged("reload", RELOAD),
  ...staged("start_reload", START_RELOAD),
  ...staged("end_reload", END_RELOAD),
  recharge: RECHARGE,
  recharge_alt: like("recharge", RECHARGE, "In the alternative mode."),
  switch_mode: SWITCH_MODE,
  switch_mode_back: like("switch_mode", SWITCH_MODE, "Switching back."),
  switch_mode_common: object("Of both switches.", { toggle_laser_spot: flag("They turn the laser spot on and off.") }),
  laser_spot: LASER_SPOT,
  zoom: ZOOM,
  tool: object("A shot within an `ml_trigger_usetool` sets that off.", {
    icon: text("A material, shown while the player is in one."),
    trigger_delay: seconds("Seconds until it does. Putting the weapon away calls it off."),
  }),
};

/** The original's manual lists these among the weapon's own properties. */
const LISTED_OUTSIDE = ["autoaim", "empty_sound", "use_standard_empty_sound"];

function firePropertiesOutside(): ObjectField["moved"] {
  const moved: ObjectField["moved"] = {};
  for (const name of Object.keys(FIRE.members))
    moved[name] = { path: ["fire", name], isExpected: LISTED_OUTSIDE.includes(name) };
  for (const [name, inner] of pairs(FIRE.moved ?? {})) moved[name] = { path: ["fire", ...inner.path] };
  return moved;
}

export const TEMPLATE: ObjectField = { ...object("A weapon.", MEMBERS), moved: firePropertiesOutside() };
