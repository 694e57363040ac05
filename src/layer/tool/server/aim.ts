// Finds what an editor aims at. A trace passes through point entities and triggers, so those are found by geometry.

import { type Box, boxOf } from "../../../map/boxes";
import { allSubjectIds, findSubject, type Subject, subjectOfEntity } from "../../subjects";
import { SIGHT_RANGE } from "../protocol";
import { centreOf, hasIcon, isVolume } from "./items";

/** An icon is hit within this many units, or this share of its distance, since it keeps its size on the screen. */
const ICON_RADIUS = 8;
const ICON_SPREAD = 0.02;

/** An icon that is sunk this far into what the trace hits still counts as in front of it. */
const SURFACE_DEPTH = 8;

const AXES = ["x", "y", "z"] as const;

/** The order in which what is under the crosshair is offered. */
const ICON_IN_FRONT = 0;
const HIT = 1;
const VOLUME_IN_FRONT = 2;
const BEHIND = 3;

/** How far along the ray it enters the box, if it does. */
function entryInto({ mins, maxs }: Box, start: Vector, direction: Vector): number | undefined {
  let [near, far] = [0, SIGHT_RANGE];
  for (const axis of AXES) {
    const step = direction[axis] === 0 ? 1e-9 : direction[axis];
    const [a, b] = [(mins[axis] - start[axis]) / step, (maxs[axis] - start[axis]) / step];
    [near, far] = [math.max(near, math.min(a, b)), math.min(far, math.max(a, b))];
  }
  return near <= far ? near : undefined;
}

function towards(point: Vector, start: Vector): Vector {
  return Vector(point.x - start.x, point.y - start.y, point.z - start.z);
}

/** What is under the crosshair, the likeliest first. */
export function aimedAt({ StartPos: start, HitPos: end, Entity: hit }: TraceResult): Subject[] {
  const direction = towards(end, start);
  const reach = math.sqrt(direction.Dot(direction)) + SURFACE_DEPTH;
  direction.Normalize();

  const struck = subjectOfEntity(hit);
  const candidates: { subject: Subject; rank: number }[] = struck === undefined ? [] : [{ subject: struck, rank: HIT }];
  for (const id of allSubjectIds()) {
    const subject = findSubject(id) as Subject;
    if (id === struck?.id || !hasIcon(subject)) continue;
    const offset = towards(centreOf(subject), start);
    const along = offset.Dot(direction);
    const miss =
      math.sqrt(math.max(offset.Dot(offset) - along * along, 0)) / math.max(ICON_RADIUS, along * ICON_SPREAD);
    const entry = isVolume(subject) ? entryInto(boxOf(subject.entity as Entity), start, direction) : undefined;
    if (along > 0 && along <= SIGHT_RANGE && miss < 1)
      candidates.push({ subject, rank: (along <= reach ? ICON_IN_FRONT : BEHIND) + miss });
    else if (entry !== undefined && entry <= reach)
      candidates.push({ subject, rank: VOLUME_IN_FRONT + entry / (SIGHT_RANGE + 1) });
  }
  table.sort(candidates, (a, b) => (a.rank === b.rank ? a.subject.id < b.subject.id : a.rank < b.rank));
  return candidates.map(({ subject }) => subject);
}
