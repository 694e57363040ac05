// The types that several properties have.

import type { Field } from "./field-types";
import { choice, described, either, flag, list, number, object, range, text, whole } from "./fields";
import { NO_ANIMATION } from "./template";

const MOST_WAVES = 4;
const MOST_SEQUENCES = 1023;

const ANIMATION: Field = { ...either("", whole(NO_ANIMATION, MOST_SEQUENCES), text("")), title: "animation" };

export const animation = (help: string) => described(ANIMATION, help);
export const animations = (help: string): Field => ({ ...list(ANIMATION, 0, 16, help), whenNull: [] });

const waves = list(text(""), 0, MOST_WAVES, "Files under `sound/`, or the game's sound scripts. One is picked.");

const SOUND: Field = {
  ...either(
    "",
    { ...waves, shortFor: "waves" },
    object(
      "",
      {
        waves,
        channel: choice("A sound cuts off the one before it on its channel.", {
          auto: 0,
          weapon: 1,
          voice: 2,
          item: 3,
          body: 4,
          stream: 5,
          static: 6,
        }),
        volume: range(0, 1, "1 if left out."),
        attenuation: either(
          "How fast it fades with distance. `norm` if left out.",
          number(0, 4),
          choice("", { none: 0, norm: 0.8, static: 1.25, idle: 2 }),
        ),
        pitch: range(1, 255, "100 if left out."),
      },
      ["waves"],
    ),
  ),
  title: "sound",
  replaces: true,
  whenNull: { waves: [] },
};

export const sound = (help: string) => described(SOUND, help);

export const CONDITIONS: Field = {
  ...object("All that it names must hold.", {
    in_air: flag("The player is off the ground, or on a ladder."),
    ducking: flag("The player is crouching."),
    moving: either("The player has any speed along the ground, or more than this.", flag(""), number(0, 10000)),
  }),
  title: "conditions",
};
