// What part an entity plays, as far as its class tells.

import type { GraphNode } from "./graph.js";

const TOUCHED_CLASSES =
  /^(trigger_(once|multiple|look|hurt|push|teleport|changelevel)|(func|momentary)_(rot_)?button)$/;
const LOGIC_CLASSES = /^(ml_|logic_|math_|filter_|trigger_|game_(?!text)|calc_|multi|env_(global|state)$)/;

export function roleOf(node: GraphNode): "trigger or button" | "logic" | "other" {
  if (TOUCHED_CLASSES.test(node.class)) return "trigger or button";
  return LOGIC_CLASSES.test(node.class) ? "logic" : "other";
}

/**
 * Numbers the nodes so that an edge runs to a higher number unless it closes a loop. The walk starts at what players
 * touch, so that a button stands to the left of the logic that later resets it.
 */
export function flowOrder(nodes: GraphNode[], next: (node: GraphNode) => GraphNode[]): Map<GraphNode, number> {
  const touched = nodes.filter((node) => roleOf(node) === "trigger or button");
  const unreached = nodes.filter((node) => node.edges.every(({ from }) => from === node));
  const seen = new Set<GraphNode>();
  const order = new Map<GraphNode, number>();
  // A chain may be too long for recursion.
  const path: { node?: GraphNode; waiting: GraphNode[] }[] = [
    { waiting: [...touched, ...unreached, ...nodes].reverse() },
  ];
  for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
    const node = step.waiting.pop();
    if (node === undefined) {
      if (step.node !== undefined) order.set(step.node, nodes.length - order.size);
      path.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, waiting: next(node) });
    }
  }
  return order;
}
