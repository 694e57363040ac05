// The search results, an entity's details and the legend.

import type { Finding } from "../../../src/check/wiring-data.js";
import type { Graph, GraphEdge, GraphNode } from "../graph.js";
import { nodeLines, wireLabel } from "../labels.js";
import { LEGEND } from "../svg.js";
import { element } from "./dom.js";

const MOST_ROWS = 500;

export interface Navigation {
  isDrawn: (node: GraphNode) => boolean;
  visit: (node: GraphNode) => void;
}

/** Whole names first, then parts of names and classes, then keys. */
export function search({ nodes }: Graph, query: string): GraphNode[] {
  const wanted = query.toLowerCase();
  const has = (text: string) => text.toLowerCase().includes(wanted);
  const tests: ((node: GraphNode) => boolean)[] = [
    (node) => node.name.toLowerCase() === wanted,
    (node) => has(node.name) || has(node.class),
    (node) => node.keys.some(([key, value]) => has(`${key}=${value}`)),
  ];
  return [...new Set(tests.flatMap((test) => nodes.filter(test)))];
}

function list<Item>(items: Item[], row: (item: Item) => (Node | string)[]): HTMLElement {
  const rows = items.slice(0, MOST_ROWS).map((item) => element("li", {}, row(item)));
  if (items.length > MOST_ROWS)
    rows.push(element("li", { className: "quiet" }, [`and ${items.length - MOST_ROWS} more`]));
  return element("ul", {}, rows);
}

function linkTo(node: GraphNode, { isDrawn, visit }: Navigation): Node[] {
  const [title = "", ...remarks] = nodeLines(node);
  if (!isDrawn(node)) remarks.push("not drawn");
  return [
    element("button", { className: `link ${node.state}`, onclick: () => visit(node) }, [title]),
    element("span", { className: "quiet" }, [` ${remarks.join(", ")}`]),
  ];
}

export function nodeList(heading: string, nodes: GraphNode[], navigation: Navigation): Node[] {
  return [element("h3", {}, [heading]), list(nodes, (node) => linkTo(node, navigation))];
}

export function findingList(heading: string, findings: Finding[]): Node[] {
  const row = ({ severity, message }: Finding) => [
    element("span", { className: severity }, [`${severity}: ${message}`]),
  ];
  return findings.length === 0 ? [] : [element("h3", {}, [heading]), list(findings, row)];
}

export function details(node: GraphNode, navigation: Navigation): Node[] {
  function edgeList(heading: string, near: "from" | "to", far: "from" | "to"): Node[] {
    const edges = node.edges.filter((edge) => edge[near] === node);
    const row = (edge: GraphEdge) => [`${wireLabel(edge.wire)}: `, ...linkTo(edge[far], navigation)];
    return edges.length === 0 ? [] : [element("h3", {}, [heading]), list(edges, row)];
  }
  const keys = node.keys.map((pair) => {
    // Newer maps part the fields of a connection with an escape character.
    const cells = pair.map((text) => element("td", {}, [text.replaceAll("\x1b", ",")]));
    return element("tr", {}, cells);
  });
  const remark = "No entity of the map has this name. It may stand for one during play.";
  return [
    element("h2", {}, nodeLines(node).slice(0, 1)),
    ...(node.state === "unresolved" ? [element("p", {}, [remark])] : []),
    ...findingList("Problems", node.findings),
    ...(keys.length > 0 ? [element("table", {}, keys)] : []),
    ...edgeList("Outgoing", "from", "to"),
    ...edgeList("Incoming", "to", "from"),
  ];
}

export function legend(): Node[] {
  return Object.entries(LEGEND).map(([name, { fill, stroke }]) => {
    const sample = element("span", {}, [name]);
    Object.assign(sample.style, { background: fill, borderColor: stroke, color: name === "broken" ? "#fff" : "" });
    if (name === "unresolved") sample.style.borderStyle = "dashed";
    return sample;
  });
}
