// Keeps the containers of the sets current. No hook tells of a move or a new name, so it goes round all entities.

import { isPresent } from "../../engine/entities";
import type { Container } from "../container";
import { type Predicate, setMember } from "../live/predicate";
import { noteMatch } from "./markers";
import { fitsClass, predicateOf, type Subject } from "./matching";
import type { SetDescription } from "./reader";

const ENTITIES_PER_TICK = 64;

export interface LiveSet {
  description: SetDescription;
  container: Container;
  /** Is another after each reload, so that a client's word about an earlier set means nothing. */
  slot: number;
  predicates: Predicate<Subject>[];
}

/** A set, and the positions of those of its filters that a class can match. */
type Candidate = [set: LiveSet, filters: number[]];

let sets: LiveSet[] = [];
let candidatesByClass = new LuaMap<string, Candidate[]>();
let round: Entity[] = [];
let cursor = 0;
let newcomers: Entity[] = [];
let lastSlot = 0;

export function liveSets(): readonly LiveSet[] {
  return sets;
}

export function liveSetOf(description: SetDescription, container: Container): LiveSet {
  return {
    description,
    container,
    slot: ++lastSlot,
    predicates: description.filters.map(({ conditions }) => predicateOf(conditions)),
  };
}

function candidatesFor(className: string): Candidate[] {
  const known = candidatesByClass.get(className);
  if (known !== undefined) return known;
  const fitting = ({ description }: LiveSet) =>
    description.filters.flatMap(({ conditions }, position) => (fitsClass(conditions, className) ? [position] : []));
  const candidates = sets.map((set): Candidate => [set, fitting(set)]).filter(([, filters]) => filters.length > 0);
  candidatesByClass.set(className, candidates);
  return candidates;
}

function firstMatch([{ predicates }, filters]: Candidate, subject: Subject): number | undefined {
  for (const position of filters) if ((predicates[position] as Predicate<Subject>)(subject)) return position;
  return undefined;
}

export function matches(container: Container, entity: Entity): boolean {
  const subject = { entity, class: entity.GetClass() };
  return candidatesFor(subject.class).some(
    (each) => each[0].container === container && firstMatch(each, subject) !== undefined,
  );
}

function look(entity: Entity): void {
  const index = isPresent(entity) ? entity.EntIndex() : 0;
  if (index <= 0) return;
  const subject = { entity, class: entity.GetClass() };
  for (const candidate of candidatesFor(subject.class)) {
    const [set] = candidate;
    const match = firstMatch(candidate, subject);
    if (set.container.container.has(index) !== (match !== undefined))
      setMember(set.container, entity, match !== undefined);
    // A listener may have removed it.
    if (match !== undefined && entity.IsValid()) noteMatch(set, index, match, subject);
  }
}

export function lookAtAll(): void {
  for (const entity of sets.length === 0 ? [] : ents.GetAll()) look(entity);
}

export function replaceSets(next: LiveSet[]): void {
  for (const { container } of sets) if (!next.some((set) => set.container === container)) container.clear();
  [sets, candidatesByClass] = [next, new LuaMap()];
  // No filter of the new ones may ever look at these.
  for (const { container } of sets)
    for (const member of container.get_entities()) setMember(container, member, matches(container, member));
}

export function noteNewcomer(entity: Entity): void {
  // Past that, the round will come to them sooner.
  if (sets.length > 0 && newcomers.length < ENTITIES_PER_TICK * 8) newcomers.push(entity);
}

export function scanSome(): void {
  if (sets.length === 0) return;
  const first = newcomers.length === 0 ? newcomers : newcomers.slice(0, ENTITIES_PER_TICK / 2);
  if (first.length > 0) newcomers = newcomers.slice(first.length);
  for (const entity of first) look(entity);
  if (cursor >= round.length) [round, cursor] = [ents.GetAll(), 0];
  const end = math.min(cursor + ENTITIES_PER_TICK - first.length, round.length);
  while (cursor < end) look(round[cursor++] as Entity);
}
