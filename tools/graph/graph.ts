// Turns a map's wiring into nodes and edges. Like the other files here, it runs both on Node and in the page.

import type { Finding, Wire, WiredEntity, Wiring } from "../../src/check/wiring-data.js";
import { Failure } from "../failure.js";
import { MOST_EDGES } from "./limits.js";

/** A target is broken when `check` says so. Any other that matches no entity is unresolved, as `!activator` is. */
export type State = "ok" | "broken" | "unresolved";

/** An entity, or a name that no entity has. */
export interface GraphNode extends Omit<WiredEntity, "index"> {
  id: string;
  isEntity: boolean;
  state: State;
  edges: GraphEdge[];
}

export interface GraphEdge {
  from: GraphNode;
  to: GraphNode;
  wire: Wire;
  state: State;
}

export interface Graph {
  map: string;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

const isError = ({ severity }: Finding) => severity === "error";
const isMissingTarget = ({ code }: Finding) => code === "missing-target";

export function isBroken({ findings }: Wire): boolean {
  return findings.some((finding) => isMissingTarget(finding) || isError(finding));
}

function entityNode({ index, ...entity }: WiredEntity): GraphNode {
  const state = entity.findings.some(isError) ? "broken" : "ok";
  return { ...entity, id: `e${index}`, isEntity: true, state, edges: [] };
}

export function buildGraph({ map, entities, wires, targetLists }: Wiring): Graph {
  const targetsOf = (wire: Wire) => targetLists[wire.targetList] ?? [];
  if (wires.reduce((count, wire) => count + Math.max(targetsOf(wire).length, 1), 0) > MOST_EDGES)
    throw new Failure(`${map}: its wires reach more than ${MOST_EDGES} targets in all, which is too many for a graph`);

  const byIndex = new Map(entities.map((entity) => [entity.index, entityNode(entity)]));
  const standIns = new Map<string, GraphNode>();

  function standInFor(wire: Wire): GraphNode {
    const findings = wire.findings.filter(isMissingTarget);
    const state = findings.length > 0 ? "broken" : "unresolved";
    // One `!activator` for the whole map would tie together logic that has nothing in common.
    const owner = wire.target.startsWith("!") ? wire.from : "";
    const key = `${state} ${owner} ${wire.target.toLowerCase()}`;
    const node = standIns.get(key) ?? {
      ...{ id: `t${standIns.size}`, name: wire.target, class: "", isEntity: false, isInLayer: false },
      ...{ state, keys: [], findings: [], edges: [] },
    };
    standIns.set(key, node);
    node.findings.push(...findings);
    return node;
  }

  const edges = wires.flatMap((wire) => {
    const from = byIndex.get(wire.from);
    if (from === undefined) return [];
    const reached = targetsOf(wire).flatMap((index) => byIndex.get(index) ?? []);
    const state: State = isBroken(wire) ? "broken" : reached.length > 0 ? "ok" : "unresolved";
    return (reached.length > 0 ? reached : [standInFor(wire)]).map((to) => ({ from, to, wire, state }));
  });
  for (const edge of edges) {
    for (const end of new Set([edge.from, edge.to])) end.edges.push(edge);
  }
  return { map, nodes: [...byIndex.values(), ...standIns.values()], edges };
}

/** The sets of nodes that are wired to each other, directly or not. */
export function circuitsOf(nodes: GraphNode[], edgesOf = (node: GraphNode) => node.edges): GraphNode[][] {
  const seen = new Set<GraphNode>();
  return nodes.flatMap((start) => {
    if (seen.has(start)) return [];
    const circuit = new Set([start]);
    for (const node of circuit) {
      seen.add(node);
      for (const { from, to } of edgesOf(node)) circuit.add(from).add(to);
    }
    return [[...circuit]];
  });
}
