import type { Box, Point } from "../../../src/check/map-data";
import { leadingFloat, numberFields, toFloat32 } from "../../../src/core/numbers";

/** A position, or angles as pitch, yaw and roll. Never changed once made. */
export type Vec = Readonly<Point>;
export type { Box };

export interface Pose {
  position: Vec;
  angles: Vec;
}

/** The engine holds each component as a 32-bit float. */
export function vec(x: number, y: number, z: number): Vec {
  return { x: toFloat32(x), y: toFloat32(y), z: toFloat32(z) };
}

export const ZERO = vec(0, 0, 0);

export const add = (a: Vec, b: Vec) => vec(a.x + b.x, a.y + b.y, a.z + b.z);
export const subtract = (a: Vec, b: Vec) => vec(a.x - b.x, a.y - b.y, a.z - b.z);
export const scale = (a: Vec, factor: number) => vec(a.x * factor, a.y * factor, a.z * factor);
export const dot = (a: Vec, b: Vec) => a.x * b.x + a.y * b.y + a.z * b.z;
export const cross = (a: Vec, b: Vec) => vec(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
export const length = (a: Vec) => math.sqrt(dot(a, a));
export const equal = (a: Vec, b: Vec) => a.x === b.x && a.y === b.y && a.z === b.z;
export const normalized = (a: Vec) => (length(a) === 0 ? a : scale(a, 1 / length(a)));
export const centre = ({ mins, maxs }: Box) => scale(add(mins, maxs), 0.5);

export function parseVec(text: string): Vec {
  const [x = "", y = "", z = ""] = numberFields(text);
  return vec(leadingFloat(x), leadingFloat(y), leadingFloat(z));
}

/** The forward, left and up axes of an orientation. */
export function axesOf({ x, y, z }: Vec): [Vec, Vec, Vec] {
  // The sine of a right angle's double is not quite 0, and the rest would show in printed vectors.
  const exact = (value: number) => (math.abs(value) < 1e-12 ? 0 : value);
  const sin = (degrees: number) => exact(math.sin(math.rad(degrees)));
  const cos = (degrees: number) => exact(math.cos(math.rad(degrees)));
  const [sp, cp, sy, cy, sr, cr] = [sin(x), cos(x), sin(y), cos(y), sin(z), cos(z)];
  return [
    { x: cp * cy, y: cp * sy, z: 0 - sp },
    { x: sr * sp * cy - cr * sy, y: sr * sp * sy + cr * cy, z: sr * cp },
    { x: cr * sp * cy + sr * sy, y: cr * sp * sy - sr * cy, z: cr * cp },
  ];
}

function anglesOf(forward: Vec, left: Vec, up: Vec): Vec {
  const level = math.sqrt(forward.x ** 2 + forward.y ** 2);
  const degrees = (y: number, x: number) => math.deg(math.atan2(y, x));
  const pitch = degrees(0 - forward.z, level);
  if (level <= 0.001) return vec(pitch, degrees(0 - left.x, left.y), 0);
  return vec(pitch, degrees(forward.y, forward.x), degrees(left.z, up.z));
}

/** The angles that look along a direction, from 0 to 360. */
export function anglesAlong({ x, y, z }: Vec): Vec {
  return vec(math.deg(math.atan2(0 - z, math.sqrt(x * x + y * y))) % 360, math.deg(math.atan2(y, x)) % 360, 0);
}

function turn(angles: Vec, rotate: (this: void, axis: Vec) => Vec): Vec {
  const [forward, left, up] = axesOf(angles);
  return anglesOf(rotate(forward), rotate(left), rotate(up));
}

export function localToWorld(pose: Pose, frame: Pose): Pose {
  const [forward, left, up] = axesOf(frame.angles);
  const rotate = (v: Vec) => add(add(scale(forward, v.x), scale(left, v.y)), scale(up, v.z));
  return { position: add(rotate(pose.position), frame.position), angles: turn(pose.angles, rotate) };
}

export function worldToLocal(pose: Pose, frame: Pose): Pose {
  const [forward, left, up] = axesOf(frame.angles);
  const rotate = (v: Vec) => vec(dot(v, forward), dot(v, left), dot(v, up));
  return { position: rotate(subtract(pose.position, frame.position)), angles: turn(pose.angles, rotate) };
}

export function overlaps(a: Box, b: Box): boolean {
  const alongX = a.mins.x <= b.maxs.x && b.mins.x <= a.maxs.x;
  return alongX && a.mins.y <= b.maxs.y && b.mins.y <= a.maxs.y && a.mins.z <= b.maxs.z && b.mins.z <= a.maxs.z;
}

/** How far along `delta`, from 0 to 1, a ray enters a box. */
export function rayEntry(start: Vec, delta: Vec, { mins, maxs }: Box): number | undefined {
  let [entry, exit] = [0, 1];
  for (const axis of ["x", "y", "z"] as const) {
    if (delta[axis] !== 0) {
      const [a, b] = [(mins[axis] - start[axis]) / delta[axis], (maxs[axis] - start[axis]) / delta[axis]];
      entry = math.max(entry, math.min(a, b));
      exit = math.min(exit, math.max(a, b));
    } else if (start[axis] < mins[axis] || start[axis] > maxs[axis]) return undefined;
  }
  return entry <= exit ? entry : undefined;
}
