import { vec } from "./geometry";

export const HUMAN_HULL = { mins: vec(-16, -16, 0), maxs: vec(16, 16, 72) };
export const DUCKED_HULL = { mins: HUMAN_HULL.mins, maxs: vec(16, 16, 36) };
