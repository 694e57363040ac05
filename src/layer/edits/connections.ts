// Edits of connections.

import { findMember } from "../../check/map-model";
import { didYouMean, nearestName, quote } from "../../core/messages";
import { toFloat32 } from "../../core/numbers";
import { findByName } from "../../io/name-search";
import { CLASS_PREFIX } from "../../io/schema";
import { findByClassFallback, findNamed } from "../../io/targets";
import type { Change } from "../changes";
import { describeLink, type Entry, type Link, withKey, withoutLinks } from "../entry";
import { linkFormProblem, mentionRefusal, outputRefusal } from "../rules";
import { allowsCommands, schemaOf } from "../state";
import { describeSubject, nameOf, type Subject } from "../subjects";
import { inputRefusal } from "../world/screen";
import { keptLinks } from "../world/wiring";
import { changeTo, commit, entryFor, type Result } from "./commit";

/** A name that says what the entity is, and that nothing else has. */
export function freshName(className: string, id: number): string {
  const stem = `${className.startsWith(CLASS_PREFIX) ? className.slice(CLASS_PREFIX.length) : className}_${id}`;
  let name = stem;
  for (let number = 2; findByName(name).length > 0; number++) name = `${stem}_${number}`;
  return name;
}

/** Refuses what could never arrive. What else a name comes to mean is screened on delivery. */
function targetRefusal({ target, parameter }: Link): string | undefined {
  if (allowsCommands()) return undefined;
  const named = findNamed(target);
  const refusals = (named.length > 0 ? named : findByClassFallback(target)).map(
    (each) => inputRefusal(each.GetClass(), "") ?? "",
  );
  return (refusals.includes("") ? undefined : (refusals[0] ?? mentionRefusal(target))) ?? mentionRefusal(parameter);
}

/** Gives the link as it is stored, or why it cannot be. */
export function checkedLink(className: string, link: Link): Link | string {
  const schema = schemaOf(className);
  const output = findMember(schema.outputs, link.output)?.name;
  const problem = linkFormProblem(link) ?? outputRefusal(schema, link.output) ?? targetRefusal(link);
  if (problem !== undefined) return problem;
  if (output === undefined && className.startsWith(CLASS_PREFIX)) {
    const nearest = nearestName(
      link.output,
      schema.outputs.map(({ name }) => name),
    );
    return `${className} has no output ${quote(link.output)}${didYouMean(nearest)}`;
  }
  const { target, input, parameter, delay, times } = link;
  const count = times >= 1 ? math.min(math.floor(times), 2 ** 31 - 1) : -1;
  return { output: output ?? link.output, target, input, parameter, delay: toFloat32(delay), times: count };
}

const linked = (entry: Entry, link: Link): Entry => ({ ...entry, connections: [...entry.connections, link] });

/** Brings back one of the map's connections, which is not screened as a new one would be. */
export function reconnect(subject: Subject, link: Link): Result {
  const { entry } = subject;
  const disconnected = withoutLinks(entry?.disconnected ?? [], [link]);
  if (entry === undefined || disconnected.length === entry.disconnected.length)
    return `the layer does not take ${describeLink(link)} from ${describeSubject(subject)}`;
  return commit([changeTo({ ...entry, disconnected })]);
}

/** With `target`, the link's own is ignored, and an entity that has no name is given one. */
export function connect(subject: Subject, wanted: Link, target?: Subject): Result {
  const isUnnamed = target !== undefined && target.id !== subject.id && nameOf(target) === "";
  let name = target === undefined ? wanted.target : nameOf(target);
  if (isUnnamed) name = freshName(target.class, entryFor(target).id);
  else if (target?.id === subject.id && name === "") name = "!self";

  const link = (target && inputRefusal(target.class, "")) ?? checkedLink(subject.class, { ...wanted, target: name });
  if (typeof link === "string") return link;
  const naming: Change[] = isUnnamed
    ? [{ ...changeTo(withKey(entryFor(target), "targetname", name)), isNaming: true }]
    : [];
  return commit([...naming, changeTo(linked(entryFor(subject), link))]);
}

/** Takes each link away, the layer's before the map's. */
export function disconnect(subject: Subject, links: readonly Link[]): Result {
  let entry = entryFor(subject);
  for (const link of links) {
    const [connections, kept] = [withoutLinks(entry.connections, [link]), keptLinks(subject, entry)];
    const { output, target, input, parameter, delay, times } = link;
    if (connections.length < entry.connections.length) entry = { ...entry, connections };
    else if (withoutLinks(kept, [link]).length < kept.length)
      entry = { ...entry, disconnected: [...entry.disconnected, { output, target, input, parameter, delay, times }] };
    else return `${describeSubject(subject)} has no connection ${describeLink(link)}`;
  }
  return commit([changeTo(entry)]);
}
