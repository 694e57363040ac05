// Maps are written with GoldSrc's numbers, and Source has others for the same things.

export type Numbering = readonly [goldsrc: number, source: number][];

/** Fly, swim, conveyor, client, in water, monster, god, no target, on ground, partly so, water jump, frozen, bot, ducking. */
export const FLAGS: Numbering = [
  [1, 2048],
  [2, 4096],
  [4, 8192],
  [8, 256],
  [16, 1024],
  [32, 16384],
  [64, 32768],
  [128, 65536],
  [512, 1],
  [1024, 262144],
  [2048, 8],
  [4096, 64],
  [8192, 512],
  [16384, 2],
];

/** Client, monster and bot, in GoldSrc's numbers. The engine casts an entity by these, so a wrong one crashes it. */
export const KIND_FLAGS = 8 | 32 | 8192;

/** Bright light, dim light, no interpolation, no drawing. */
export const EFFECTS: Numbering = [
  [4, 2],
  [8, 4],
  [32, 8],
  [128, 32],
];

/** None, walk, step, fly, toss, push, noclip. */
export const MOVE_TYPES: Numbering = [
  [0, 0],
  [3, 2],
  [4, 3],
  [5, 4],
  [6, 5],
  [7, 7],
  [8, 8],
];

/** Source's physics and its ladder read as toss and fly. */
export const NEAREST_MOVE_TYPES: Numbering = [...MOVE_TYPES, [6, 6], [5, 9]];

/** The buttons up to the first alternative attack have the same numbers. Then comes the scoreboard. */
export const BUTTONS: Numbering = [
  ...Array.from({ length: 15 }, (_, place): [number, number] => [2 ** place, 2 ** place]),
  [32768, 65536],
];

export function toGoldSrcBits(numbering: Numbering, has: (this: void, sourceBit: number) => boolean): number {
  return numbering.reduce((bits, [own, source]) => (has(source) ? bits | own : bits), 0);
}

/** Source's bits for those that are set in `bits`. */
export function toSourceBits(numbering: Numbering, bits: number): number {
  return numbering.reduce((all, [own, source]) => ((bits & own) === 0 ? all : all | source), 0);
}
