import { describe, it } from "busted";
import { coneOf, damageAt, nextInaccuracy, nextKick, recoilLeft, ruleFor } from "../../../src/weapons/formulas";
import { near, same } from "../../support/expect";

const still = { isInAir: false, isDucking: false, speed: 0 };
const rest = { pitch: 0, yaw: 0, goesDown: false, goesLeft: false };
const close = (actual: number, expected: number) => near(actual, expected, 1e-6);

describe("inaccuracy", () => {
  const growing = { inaccuracy: 0.2, max_inaccuracy: 0.9, inaccuracy_shift: 0.2, divisor: 175, spread: [] };

  it("grows with the cube of the shots, up to its maximum", () => {
    close(nextInaccuracy(growing, 0, 1, 0), 0.405714);
    close(nextInaccuracy(growing, 0, 4, 0), 0.765714);
    close(nextInaccuracy(growing, 0, 5, 0), 0.9);
  });

  it("or with their square", () => {
    close(nextInaccuracy({ ...growing, type: "quadratic" }, 0, 5, 0), 0.542857);
  });

  it("or with the time that a shot came too early, and never falls below its base", () => {
    const recovering = { inaccuracy: 0.1, max_inaccuracy: 0.4, recovery_time: 0.325, factor: 0.275, spread: [] };
    close(nextInaccuracy(recovering, 0.1, 1, 0.125), 0.155);
    close(nextInaccuracy(recovering, 0.3, 9, 0.725), 0.19);
    close(nextInaccuracy(recovering, 0.3, 9, 5), 0.1);
    close(nextInaccuracy(recovering, 0.39, 9, 0), 0.4);
  });

  it("gives the spread of the first rule that holds", () => {
    const spread = [
      { conditions: { in_air: true }, base: 0.045, factor: 0.5 },
      { conditions: { moving: 140 }, base: 0.045, factor: 0.095 },
      { factor: 0.03 },
    ];
    close(coneOf({ ...growing, spread }, { ...still, isInAir: true, speed: 200 }, 0.4).lateral, 0.245);
    close(coneOf({ ...growing, spread }, { ...still, speed: 141 }, 0.4).vertical, 0.083);
    close(coneOf({ ...growing, spread }, { ...still, speed: 140 }, 0.4).vertical, 0.012);
  });
});

describe("movement conditions", () => {
  const rules = [{ ducking: true, moving: true }, { moving: false }, { in_air: true }].map((conditions, index) => ({
    conditions,
    index,
  }));

  it("must all hold, and the last rule stands in for none", () => {
    const stances = [{ isDucking: true, speed: 1 }, { isDucking: true }, { speed: 1 }];
    same(
      stances.map((stance) => ruleFor(rules, { ...still, ...stance }).index),
      [0, 1, 2],
    );
  });
});

describe("kickback", () => {
  const rifle = {
    ...{ vertical: 0.9, lateral: 0.45, vertical_modifier: 0.25, lateral_modifier: 0.035 },
    ...{ vertical_max: 3.5, lateral_max: 2.75, lateral_persistance: 7 },
  };

  it("is random within its bounds", () => {
    const kick = nextKick({ vertical: 2, lateral: 1 }, still, rest, 1, (name) => (name === "pitch" ? 0 : 0.75));
    same([kick.pitch, kick.yaw, nextKick(2, still, rest, 1, () => 1).yaw], [-2, 0.5, 2]);
  });

  it("or adds up, upwards and to the right, as far as its maximum", () => {
    let kick = rest;
    const expected = [
      [-1.15, -0.485],
      [-2.55, -1.005],
      [-3.5, -1.56],
    ];
    expected.forEach(([pitch, yaw], index) => {
      kick = nextKick(rifle, still, kick, index + 1, () => 0.5);
      close(kick.pitch, pitch);
      close(kick.yaw, yaw);
    });
  });

  it("turns round once in its persistence plus one", () => {
    const turned = nextKick(rifle, still, rest, 1, () => 0.124);
    same(
      [turned.goesLeft, turned.goesDown, nextKick(rifle, still, rest, 1, () => 0.126).goesLeft],
      [true, false, false],
    );
    close(nextKick(rifle, still, turned, 2, () => 0.5).yaw, 0.035);
  });

  it("wears off", () => {
    close(recoilLeft(10, 0.5) * 10, 3.364023);
    same([recoilLeft(10, 0), recoilLeft(10, 0.82)], [1, 0]);
  });
});

describe("damage", () => {
  it("keeps the share of its range modifier for each 500 units", () => {
    close(damageAt(50, 0.8, 0), 50);
    close(damageAt(50, 0.8, 250), 44.72136);
    close(damageAt(50, 0.8, 1000), 32);
  });
});
