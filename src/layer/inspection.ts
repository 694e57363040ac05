// What an editor can ask of the running map without changing the layer.

import type { MapEntity, Severity } from "../check/map-data";
import { isPresent } from "../engine/entities";
import { describeClasses } from "../io/registry";
import { newRoute } from "../io/route";
import { enqueue } from "../io/scheduler";
import { checkLayeredMap } from "./checking";
import { weaponSchema } from "./engine-classes/index";
import type { Entry } from "./entry";
import { fileProblems } from "./keeping";
import { inputFormProblem } from "./rules";
import { allEntries, allowsCommands } from "./state";
import { allSubjectIds, compiledOf, describeSubject, findSubject, type Subject, subjectOfEntry } from "./subjects";
import { weaponClasses } from "./weapon-classes";
import { inputRefusal } from "./world/screen";

export interface Finding {
  severity: Severity;
  code: string;
  message: string;
  subject?: Subject;
}

/** What `maplogic check` finds in the map as the engine has read it, with the layer over it. */
export function findProblems(): Finding[] {
  const subjects = allSubjectIds().flatMap((id) => (id % 2 === 0 ? [findSubject(id) as Subject] : []));
  const positions = new LuaMap<Entry, number>();
  let line = 0;
  const entities = subjects.map((subject, position): MapEntity => {
    if (subject.entry !== undefined) positions.set(subject.entry, position);
    const keys = compiledOf(subject).keys.map(([key, value]) => ({ key, value, line: ++line }));
    return { line, keys: [{ key: "classname", value: subject.class, line }, ...keys] };
  });
  const overlay = {
    entries: allEntries(),
    mistakes: [],
    lines: new LuaMap<object, number>(),
    positions,
    allowsCommands: allowsCommands(),
  };
  const { problems, entryOf } = checkLayeredMap(
    { name: game.GetMap(), entities, repairs: [] },
    describeClasses().concat(weaponClasses().map((name) => weaponSchema(name))),
    overlay,
  );

  const ofFile = fileProblems().map((message): Finding => ({ severity: "error", code: "layer-syntax", message }));
  return ofFile.concat(
    problems.map((problem) => {
      const entry = entryOf.get(problem);
      const { severity, code, message } = problem;
      return {
        severity,
        code,
        message,
        subject: entry === undefined ? subjects[problem.entity] : subjectOfEntry(entry),
      };
    }),
  );
}

/** Sends an input as a connection of the layer would. Returns why it cannot, if it cannot. */
export function fire(subject: Subject, input: string, parameter: string, activator?: Entity): string | undefined {
  const { entity } = subject;
  if (!isPresent(entity)) return `${describeSubject(subject)} is not there now`;
  const problem = inputFormProblem(input, parameter) ?? inputRefusal(entity.GetClass(), parameter);
  if (problem !== undefined) return problem;
  const route = newRoute(-1, entity, "", input, 0, true);
  enqueue(route, parameter === "" ? undefined : parameter, parameter === "" ? "void" : "string", activator, activator);
  return undefined;
}
