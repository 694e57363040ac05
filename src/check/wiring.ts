// Lists the wires of a map that has been checked, so that the graph shows what the checker saw.

import { leadingFloat } from "../core/numbers";
import { keyReferences } from "./key-references";
import type { MapKey, Problem } from "./map-data";
import { type MapModel, type Node, remembered } from "./map-model";
import { withoutTemplateSuffix } from "./targets";
import type { Finding, Wire, WiredEntity, Wiring } from "./wiring-data";

type LineTest = (this: void, line: number) => boolean;
type WireLabel = Pick<Wire, "target" | "kind" | "output" | "input" | "parameter" | "delay" | "isOnce">;

function findingsOf(problems: Problem[] = []): Finding[] {
  return problems.map(({ severity, code, message }) => ({ severity, code, message }));
}

function wiresOf(model: MapModel, isLayerLine: LineTest): Pick<Wiring, "wires" | "targetLists"> {
  const wires: Wire[] = [];
  const targetLists: number[][] = [];
  const listPositions = new LuaMap<readonly Node[], number>();

  function add(from: Node, key: MapKey, label: WireLabel, reached: readonly Node[]): void {
    const targets = reached.length > 0 ? reached : model.named(withoutTemplateSuffix(label.target));
    const targetList = listPositions.get(targets) ?? targetLists.length;
    if (targetList === targetLists.length) targetLists.push(targets.map(({ index }) => index));
    listPositions.set(targets, targetList);
    const findings = findingsOf(model.problemsOfKey.get(key));
    wires.push({ ...label, from: from.index, targetList, isInLayer: isLayerLine(key.line), findings });
  }

  for (const link of model.links) {
    const { from, key, target, input, parameter } = link;
    const timing = { delay: tostring(link.delay), isOnce: link.times === 1 };
    add(from, key, { kind: "connection", output: key.key, target, input, parameter, ...timing }, model.targetsOf(link));
  }
  for (const { from, key, target, role } of keyReferences(model)) {
    const label: WireLabel = {
      kind: role === "listed" ? "target" : role,
      output: role === "listed" ? "" : key.key,
      delay: role === "listed" ? tostring(leadingFloat(key.value)) : "0",
      ...{ target, input: "", parameter: "", isOnce: false },
    };
    add(from, key, label, target.toLowerCase() === "!self" ? [from] : model.named(target));
  }
  return { wires, targetLists };
}

export function wiringOf(map: string, model: MapModel, isLayerLine: LineTest): Wiring {
  const problemsOf = new LuaMap<number, Problem[]>();
  for (const problem of model.problems) remembered(problemsOf, problem.entity, () => []).push(problem);
  const entities = model.nodes.map(({ index, class: className, name, source }): WiredEntity => ({
    ...{ index, class: className, name },
    keys: source.keys.map(({ key, value }): [string, string] => [key, value]),
    isInLayer: source.keys.some(({ line }) => isLayerLine(line)),
    findings: findingsOf(problemsOf.get(index)),
  }));
  return { map, entities, ...wiresOf(model, isLayerLine), findings: findingsOf(problemsOf.get(-1)) };
}
