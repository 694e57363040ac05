export function scaled({ x, y, z }: Vector, factor: number): Vector {
  return Vector(x * factor, y * factor, z * factor);
}

/** The point that is `steps` times `step` away from `from`. */
export function along(from: Vector, step: Vector, steps: number): Vector {
  return Vector(from.x + step.x * steps, from.y + step.y * steps, from.z + step.z * steps);
}

export function directionTo(from: Vector, to: Vector): Vector {
  const direction = along(to, from, -1);
  direction.Normalize();
  return direction;
}
