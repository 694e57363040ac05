// Filters pick nodes and edges by one of their fields.

import { circuitsOf, type Graph, type GraphEdge, type GraphNode } from "./graph.js";
import { nodeLines, wireLabel } from "./labels.js";

export const SUBJECTS = ["nodes", "edges", "both"] as const;
export type Subject = (typeof SUBJECTS)[number];

export interface Filter {
  on: Subject;
  field: string;
  /** `*` stands for any text, and case does not count. */
  pattern: string;
  enabled: boolean;
  inverted: boolean;
}

/** A field may have several values, and any of them may match. */
type Fields<Item> = Record<string, (item: Item) => string[]>;

const sourceOf = ({ isInLayer }: { isInLayer: boolean }) => [isInLayer ? "layer" : "map"];

const NODE_FIELDS: Fields<GraphNode> = {
  name: (node) => [node.name],
  class: (node) => [node.class],
  key: (node) => node.keys.map(([key, value]) => `${key}=${value}`),
  // It passes on to everything that is wired to a match.
  circuit: (node) => [node.name],
  label: nodeLines,
  state: (node) => [node.state],
  source: sourceOf,
};

const EDGE_FIELDS: Fields<GraphEdge> = {
  output: ({ wire }) => [wire.output],
  input: ({ wire }) => [wire.input],
  parameter: ({ wire }) => [wire.parameter],
  kind: ({ wire }) => [wire.kind],
  from: ({ from }) => [from.name],
  to: ({ to }) => [to.name],
  label: ({ wire }) => [wireLabel(wire)],
  state: (edge) => [edge.state],
  source: ({ wire }) => sourceOf(wire),
};

export function fieldsOf(on: Subject): string[] {
  if (on === "both") return Object.keys(NODE_FIELDS).filter((field) => field in EDGE_FIELDS);
  return Object.keys(on === "nodes" ? NODE_FIELDS : EDGE_FIELDS);
}

/** It never backtracks, so no pattern can make it hang. */
export function compilePattern(pattern: string): (text: string) => boolean {
  const [first = "", ...middle] = pattern.toLowerCase().split("*");
  const last = middle.pop();
  return (original) => {
    const text = original.toLowerCase();
    if (last === undefined) return text === first;
    if (!text.startsWith(first)) return false;
    let position = first.length;
    for (const part of middle) {
      const found = text.indexOf(part, position);
      if (found < 0) return false;
      position = found + part.length;
    }
    return text.length - last.length >= position && text.endsWith(last);
  };
}

/** A filter on nodes picks no edges, inverted or not, and the other way round. */
export function pick(graph: Graph, { on, field, pattern, enabled, inverted }: Filter): (GraphNode | GraphEdge)[] {
  if (!enabled) return [];
  const matches = compilePattern(pattern);
  const isNodeMatch = (node: GraphNode) => NODE_FIELDS[field]?.(node).some(matches) === true;
  const isEdgeMatch = (edge: GraphEdge) => EDGE_FIELDS[field]?.(edge).some(matches) === true;
  if (field === "circuit")
    return circuitsOf(graph.nodes)
      .filter((nodes) => nodes.some(isNodeMatch) !== inverted)
      .flat();
  return [
    ...(on === "edges" ? [] : graph.nodes.filter((node) => isNodeMatch(node) !== inverted)),
    ...(on === "nodes" ? [] : graph.edges.filter((edge) => isEdgeMatch(edge) !== inverted)),
  ];
}
