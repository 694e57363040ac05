// Turns a filter's conditions into a predicate.

import { matchesName } from "../../core/names";
import type { Regex } from "../../core/regex/index";
import { targetnameOf } from "../../io/console";
import { allOf, not, type Predicate } from "../live/predicate";
import { displayNameOf, instanceTest, spawnReasonOf, tagsOf, uuidOf } from "./facts";
import type { Conditions } from "./reader";

const MOST_REMEMBERED = 8192;

/** An entity, and what has been asked of it so far in this look, which all sets share. */
export interface Subject {
  entity: Entity;
  class: string;
  name?: string;
  targetname?: string;
  position?: Vector;
  reason?: string;
  tags?: string[];
}

export function positionOf(subject: Subject): Vector {
  return (subject.position ??= subject.entity.GetPos());
}

/** Names seldom change. */
function remembering(regex: Regex): Regex {
  let [answers, count] = [new LuaMap<string, boolean>(), 0];
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (++count > MOST_REMEMBERED) [answers, count] = [new LuaMap(), 1];
    const answer = regex(text);
    answers.set(text, answer);
    return answer;
  };
}

function within([minX = 0, maxX = 0, minY = 0, maxY = 0, minZ = 0, maxZ = 0]: number[]): Predicate<Subject> {
  return (subject) => {
    const { x, y, z } = positionOf(subject);
    return x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ;
  };
}

export function fitsClass({ type: pattern }: Conditions, className: string): boolean {
  return pattern === undefined || matchesName(pattern, className);
}

/** All but `type`, which is asked once for each class. */
export function predicateOf(conditions: Conditions): Predicate<Subject> {
  const { uuid, spawnReason, bounds, tags, exclude } = conditions;
  const [name, customName] = [
    conditions.name && remembering(conditions.name),
    conditions.customName && remembering(conditions.customName),
  ];
  const isInstance = conditions.instanceOf === undefined ? undefined : instanceTest(conditions.instanceOf);
  const tests: Predicate<Subject>[] = [];
  if (isInstance !== undefined) tests.push(({ entity }) => isInstance(entity));
  if (bounds !== undefined) tests.push(within(bounds));
  if (customName !== undefined)
    tests.push(
      (subject) => (subject.targetname ??= targetnameOf(subject.entity)) !== "" && customName(subject.targetname),
    );
  if (name !== undefined) tests.push((subject) => name((subject.name ??= displayNameOf(subject.entity))));
  if (spawnReason !== undefined)
    tests.push((subject) => (subject.reason ??= spawnReasonOf(subject.entity)) === spawnReason);
  if (uuid !== undefined) tests.push(({ entity }) => uuidOf(entity) === uuid);
  for (const tag of tags ?? []) tests.push((subject) => (subject.tags ??= tagsOf(subject.entity)).includes(tag));
  for (const excluded of exclude)
    tests.push(not(allOf([(subject) => fitsClass(excluded, subject.class), predicateOf(excluded)])));
  return allOf(tests);
}
