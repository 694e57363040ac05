// Keeps the drawing in step with the view.

import type { Graph, GraphNode } from "../graph.js";
import { type Box, EMPTY_LAYOUT, layOut } from "../layout.js";
import { drawLayout, svgText } from "../svg.js";
import { type Looks, looksOf, partToLayOut, type View } from "../view.js";
import type { Viewport } from "./viewport.js";

function isSameList<Item>(a: Item[], b: Item[]): boolean {
  return a.length === b.length && a.every((item, position) => item === b[position]);
}

export class Picture {
  /** Of the nodes that can be seen. */
  boxes = new Map<GraphNode, Box>();
  private laidOut: Graph | undefined;
  private layout = EMPTY_LAYOUT;
  private looks: Looks = new Map();

  constructor(
    private readonly graph: Graph,
    private readonly viewport: Viewport,
  ) {}

  /** The layout is the slow part, so it is made again only when other nodes or edges go into it. */
  async show(view: View): Promise<void> {
    const { graph, laidOut, viewport } = this;
    const part = partToLayOut(graph, view);
    if (laidOut === undefined || !isSameList(part.nodes, laidOut.nodes) || !isSameList(part.edges, laidOut.edges)) {
      this.layout = await layOut(part);
      this.laidOut = part;
      viewport.size = this.layout;
      viewport.fit();
    }
    this.looks = looksOf(graph, view);
    const seen = this.layout.boxes.filter(({ node }) => this.looks.get(node)?.isHidden !== true);
    this.boxes = new Map(seen.map((box) => [box.node, box]));
    viewport.content.innerHTML = drawLayout(this.layout, this.looks);
  }

  mark(found: GraphNode[], selected: GraphNode | undefined): void {
    const foundIds = new Set(found.map(({ id }) => id));
    for (const { id, classList, dataset } of this.viewport.content.querySelectorAll<SVGElement>(".node, .edge")) {
      classList.toggle("found", foundIds.has(id));
      classList.toggle("selected", selected !== undefined && [id, dataset.from, dataset.to].includes(selected.id));
    }
  }

  svgText(): string {
    return svgText(this.graph.map, this.layout, this.looks);
  }
}
