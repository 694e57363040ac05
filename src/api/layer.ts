// The `maplogic.layer` table. An edit gives true or the entity that it made, or else false and the reason.

import { connectionProblem, parseConnection } from "../core/connection";
import { quote } from "../core/messages";
import { type KeyPair, sortedNames } from "../core/names";
import { describeEntity } from "../io/console";
import { prepareToEdit, reloadLayer, type Result } from "../layer/edits/commit";
import { connect, disconnect, reconnect } from "../layer/edits/connections";
import { copy, move, place, placeVolume, remove, revert, tripleText } from "../layer/edits/entities";
import { History } from "../layer/edits/history";
import { rename, setKeys } from "../layer/edits/keys";
import { isIdle, type Link } from "../layer/entry";
import { findProblems, fire } from "../layer/inspection";
import { saveLayer } from "../layer/keeping";
import { keyKind } from "../layer/rules";
import { allEntries, findEntry, schemaOf } from "../layer/state";
import {
  describeSubject,
  entityOf,
  nameOf,
  settingOf,
  type Subject,
  subjectOfEntity,
  subjectOfEntry,
} from "../layer/subjects";
import { keptLinks } from "../layer/world/wiring";

type Answer = LuaMultiReturn<[boolean | Entity, string?]>;

/** Raised by what reads an argument, and given to the caller as a reason. */
interface Refusal {
  reason: string;
}

const history = new History();

function refuse(reason: string): never {
  error({ reason } satisfies Refusal as unknown as string, 0);
}

function attempt<Value>(work: (this: void) => Value | string): Value | string {
  const [ok, result] = pcall(work);
  if (ok) return result;
  return type(result) === "table" ? (result as unknown as Refusal).reason : error(result, 0);
}

const textOf = (value: unknown, what: string) =>
  typeof value === "string" ? value : refuse(`${what} must be a string`);
const vectorOf = (value: unknown) => (isvector(value) ? value : refuse("a position must be a vector"));

function givenName(subject: Subject, what: string): string {
  const name = nameOf(subject);
  return name === "" ? refuse(`${what} cannot refer to ${describeSubject(subject)}, which has no name`) : name;
}

function mapText(value: unknown, key: string): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "string" || typeof value === "number") return tostring(value);
  if (isvector(value)) return tripleText(value.x, value.y, value.z);
  if (isangle(value)) return tripleText(value.p, value.y, value.r);
  if (isentity(value)) return givenName(subjectOf(value), key);
  return IsColor(value) ? `${value.r} ${value.g} ${value.b} ${value.a}` : refuse(`${key} cannot be a ${type(value)}`);
}

/** An id from `list` reaches what has no entity. */
function subjectOf(which: unknown): Subject {
  if (isentity(which))
    return subjectOfEntity(which) ?? refuse(`${describeEntity(which)} is neither the map's nor the layer's`);
  const entry = typeof which === "number" ? findEntry(which) : refuse("it takes an entity, or an id from layer.list");
  return entry === undefined ? refuse(`the layer has no entity ${tostring(which)}`) : subjectOfEntry(entry);
}

function numberOf(value: unknown, what: string): number {
  return typeof value === "number" ? value : refuse(`${what} must be a number`);
}

/** A connection is a text, or a table whose target may be an entity. */
function linkOf(given: unknown, connection: unknown): { link: Link; target?: Subject } {
  const output = textOf(given, "the output");
  if (typeof connection === "string") {
    const problem = connectionProblem(connection);
    return problem === undefined
      ? { link: { ...parseConnection(connection), output } }
      : refuse(`${quote(connection)} ${problem}`);
  }
  if (type(connection) !== "table") refuse("a connection is a string or a table");
  const { target, input = "Use", parameter = "", delay = 0, times = -1 } = connection as Record<string, unknown>;
  const subject = typeof target === "string" ? undefined : subjectOf(target);
  const link = {
    ...{
      output,
      target: subject === undefined ? (target as string) : nameOf(subject),
      input: textOf(input, "the input"),
    },
    ...{
      parameter: mapText(parameter, "the parameter"),
      delay: numberOf(delay, "the delay"),
      times: numberOf(times, "times") >= 1 ? math.floor(times as number) : -1,
    },
  };
  return { link, target: subject };
}

/** An output may stand among the keys, with a connection or a list of them. */
function contentsOf(className: string, given: unknown = {}): { keys: KeyPair[]; links: Link[] } {
  if (type(given) !== "table") refuse("the keys must be a table");
  const values = given as Record<string, unknown>;
  for (const [key] of pairs(values)) textOf(key, "a key");
  const [keys, links]: [KeyPair[], Link[]] = [[], []];
  for (const key of sortedNames(values)) {
    const isTable = type(values[key]) === "table" && !IsColor(values[key]);
    const text = isTable ? undefined : mapText(values[key], key);
    if (text !== undefined && keyKind(schemaOf(className), key, text) !== "output") keys.push([key, text]);
    else {
      const isList = isTable && (values[key] as { target?: unknown }).target === undefined;
      for (const connection of isList ? (values[key] as unknown[]) : [text ?? values[key]]) {
        const { link, target } = linkOf(key, connection);
        links.push(target === undefined ? link : { ...link, target: givenName(target, key) });
      }
    }
  }
  return { keys, links };
}

function perform(work: (this: void) => Result): Result {
  const result = prepareToEdit() ?? attempt(work);
  if (typeof result !== "string" && result.length > 0) history.record(result);
  return result;
}

function answer(result: Result | undefined): Answer {
  if (typeof result === "string") return $multi(false, result);
  return $multi(true);
}

const edit = (work: (this: void) => Result): Answer => answer(perform(work));

function make(work: (this: void) => Result): Answer {
  const result = perform(work);
  if (typeof result === "string") return $multi(false, result);
  const entry = result[0]?.after;
  const entity = entry && entityOf(entry);
  if (entity !== undefined) return $multi(entity);
  history.undoLast();
  return $multi(false, "the engine did not create it");
}

function query<Value>(work: (this: void) => Value): LuaMultiReturn<[Value | undefined, string?]> {
  const result = attempt(() => ({ value: work() }));
  if (typeof result === "string") return $multi(undefined, result);
  return $multi(result.value);
}

function connectionsOf(subject: Subject) {
  const described = (source: string, links: readonly Link[] = []) =>
    links.map(({ output, target, input, parameter, delay, times }) => ({
      source,
      output,
      target,
      input,
      parameter,
      delay,
      times,
    }));
  const { entry } = subject;
  return [
    ...described("map", keptLinks(subject, entry)),
    ...described("layer", entry?.connections),
    ...described("unwired", entry?.disconnected),
  ];
}

/** Without a connection, all those of the output. */
function unwire(subject: Subject, output: unknown, connection: unknown): Result {
  if (connection !== undefined) return disconnect(subject, [linkOf(output, connection).link]);
  const name = textOf(output, "the output").toLowerCase();
  return disconnect(
    subject,
    connectionsOf(subject).filter((link) => link.source !== "unwired" && link.output.toLowerCase() === name),
  );
}

export const layerApi = {
  place: (className: unknown, position: unknown, keys: unknown): Answer =>
    make(() => {
      const name = textOf(className, "the class").toLowerCase();
      const contents = contentsOf(name, keys);
      return place(name, vectorOf(position), contents.keys, contents.links);
    }),
  place_volume: (first: unknown, second: unknown, keys: unknown): Answer =>
    make(() => {
      const contents = contentsOf("ml_volume", keys);
      return placeVolume(vectorOf(first), vectorOf(second), contents.keys, contents.links);
    }),
  copy: (which: unknown, position: unknown): Answer => make(() => copy(subjectOf(which), vectorOf(position))),
  set: (which: unknown, key: unknown, value: unknown): Answer =>
    edit(() =>
      setKeys(subjectOf(which), [
        [textOf(key, "a key"), value === undefined ? undefined : mapText(value, key as string)],
      ]),
    ),
  rename: (which: unknown, name: unknown): Answer => edit(() => rename(subjectOf(which), textOf(name, "the name"))),
  move: (which: unknown, position: unknown, angles: unknown): Answer =>
    edit(() =>
      move(
        subjectOf(which),
        vectorOf(position),
        angles === undefined || isangle(angles) ? angles : refuse("angles must be an Angle"),
      ),
    ),
  remove: (which: unknown): Answer => edit(() => remove(subjectOf(which))),
  revert: (which: unknown): Answer => edit(() => revert(subjectOf(which))),
  connect: (which: unknown, output: unknown, connection: unknown): Answer =>
    edit(() => {
      const { link, target } = linkOf(output, connection);
      return connect(subjectOf(which), link, target);
    }),
  disconnect: (which: unknown, output: unknown, connection: unknown): Answer =>
    edit(() => unwire(subjectOf(which), output, connection)),
  reconnect: (which: unknown, output: unknown, connection: unknown): Answer =>
    edit(() => reconnect(subjectOf(which), linkOf(output, connection).link)),
  undo: (): Answer => answer(prepareToEdit() ?? history.undoLast()),
  fire: (which: unknown, input: unknown, parameter: unknown = "", activator?: unknown): Answer => {
    const by = isentity(activator) ? activator : undefined;
    return answer(
      attempt(() => fire(subjectOf(which), textOf(input, "the input"), mapText(parameter, "the parameter"), by)),
    );
  },
  save: (): Answer => answer(saveLayer()),
  reload: (): Answer => answer(reloadLayer()),
  get: (which: unknown, key: unknown) => query(() => settingOf(subjectOf(which), textOf(key, "a key"))),
  connections: (which: unknown) => query(() => connectionsOf(subjectOf(which))),
  list: () =>
    allEntries()
      .filter((entry) => !isIdle(entry))
      .map((entry) => {
        const subject = subjectOfEntry(entry);
        const { id, map, removed = false } = entry;
        return {
          id,
          class: subject.class,
          name: nameOf(subject),
          entity: subject.entity,
          placed: map === undefined,
          removed,
        };
      }),
  problems: () =>
    findProblems().map(({ severity, code, message, subject }) => ({
      severity,
      code,
      message,
      entity: subject?.entity,
    })),
};
