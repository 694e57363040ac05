// A view is two ordered lists of actions, each with its filter.

import { type Filter, pick } from "./filters.js";
import type { Graph, GraphEdge, GraphNode } from "./graph.js";

export const ACTION_KINDS = ["hide", "colour", "opacity"] as const;
export const STAGES = ["before", "after"] as const;
export type Stage = (typeof STAGES)[number];

export type Effect = { kind: "hide" } | { kind: "colour"; value: string } | { kind: "opacity"; value: number };

export interface Action {
  effect: Effect;
  filter: Filter;
}

/** What `before` hides is left out of the layout. What `after` hides leaves a gap, and nothing else moves. */
export interface View extends Record<Stage, Action[]> {
  showsUnwired: boolean;
}

export interface Look {
  isHidden?: boolean;
  colour?: string;
  opacity?: number;
}

export type Looks = Map<GraphNode | GraphEdge, Look>;

export function emptyView(): View {
  return { showsUnwired: false, before: [], after: [] };
}

function lookOf(effect: Effect): Look {
  if (effect.kind === "hide") return { isHidden: true };
  return effect.kind === "colour" ? { colour: effect.value } : { opacity: effect.value };
}

/** A later colour or opacity replaces an earlier one. An edge is hidden with either of its ends. */
function applyActions(graph: Graph, actions: Action[]): Looks {
  const looks: Looks = new Map();
  for (const { effect, filter } of actions) {
    for (const item of pick(graph, filter)) looks.set(item, { ...looks.get(item), ...lookOf(effect) });
  }
  for (const edge of graph.edges) {
    if ([edge.from, edge.to].some((end) => looks.get(end)?.isHidden === true)) looks.set(edge, { isHidden: true });
  }
  // A name that no entity has is only there for the wires that aim at it.
  for (const node of graph.nodes) {
    if (!node.isEntity && node.edges.every((edge) => looks.get(edge)?.isHidden === true))
      looks.set(node, { isHidden: true });
  }
  return looks;
}

/** The part of the graph that is laid out. */
export function partToLayOut(graph: Graph, { before, showsUnwired }: View): Graph {
  const looks = applyActions(graph, before);
  const isKept = (item: GraphNode | GraphEdge) => looks.get(item)?.isHidden !== true;
  const isWorthABox = (node: GraphNode) => showsUnwired || node.edges.length > 0 || node.state === "broken";
  return { ...graph, nodes: graph.nodes.filter(isWorthABox).filter(isKept), edges: graph.edges.filter(isKept) };
}

export function looksOf(graph: Graph, { before, after }: View): Looks {
  return applyActions(graph, [...before, ...after]);
}
