// Draws a layout. It uses no style sheet, which not every viewer of SVG would follow.

import type { GraphEdge, GraphNode } from "./graph.js";
import { arrowLines, LINE_HEIGHT, NAME_SIZE, nodeLines, shorten, SMALL_SIZE, wireLabel } from "./labels.js";
import type { Arrow, Box, Layout, Point } from "./layout.js";
import { type Attributes, escapeText, tag } from "./markup.js";
import { roleOf } from "./roles.js";
import type { Looks } from "./view.js";

export const MARGIN = 16;

const INK = "#1f2933";
const QUIET_INK = "#52606d";
const FONT = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace";

export const LEGEND = {
  logic: { fill: "#e3effd", stroke: "#3b74b9" },
  "trigger or button": { fill: "#fdf1d6", stroke: "#b7821b" },
  other: { fill: "#f1f3f5", stroke: "#7b8794" },
  layer: { fill: "#dff5e5", stroke: "#1f8a48" },
  unresolved: { fill: "#ffffff", stroke: "#7b8794" },
  broken: { fill: "#d42222", stroke: "#d42222" },
};

const round = (value: number) => Math.round(value * 10) / 10;
const pointsText = (points: Point[]) => points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");
const tooltip = (lines: string[]) => tag("title", {}, escapeText(lines.join("\n")));

function legendEntry(node: GraphNode): keyof typeof LEGEND {
  if (node.state !== "ok") return node.state;
  return node.isInLayer ? "layer" : roleOf(node);
}

function isDark(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue < 130;
}

function textLine(text: string, [x, y]: Point, row: number, rows: number, attributes: Attributes): string {
  const baseline = y + (row - (rows - 1) / 2) * LINE_HEIGHT + 4;
  return tag("text", { x: round(x), y: round(baseline), ...attributes }, escapeText(text));
}

function drawBox({ node, centre, width, height }: Box, looks: Looks): string {
  const { isHidden, colour, opacity } = looks.get(node) ?? {};
  if (isHidden === true) return "";
  const usual = LEGEND[legendEntry(node)];
  const fill = colour ?? usual.fill;
  const outline = tag("rect", {
    ...{ x: round(centre[0] - width / 2), y: round(centre[1] - height / 2), width, height },
    ...{ rx: node.isEntity ? 5 : 14, fill, stroke: usual.stroke },
    "stroke-width": node.state === "broken" ? 3 : undefined,
    "stroke-dasharray": node.state === "unresolved" ? "4 3" : undefined,
  });
  const lines = nodeLines(node);
  const texts = lines.map((line, row) => {
    const font = row === 0 ? { "font-size": NAME_SIZE, "font-weight": "bold" } : {};
    return textLine(shorten(line), centre, row, lines.length, { ...font, fill: isDark(fill) ? "#ffffff" : INK });
  });
  const title = tooltip([...lines, ...node.findings.map(({ message }) => message)]);
  return tag("g", { id: node.id, class: `node ${node.state}`, opacity }, title + outline + texts.join(""));
}

function arrowHead([x, y]: Point, tip: Point): Point[] {
  const [acrossX, acrossY] = [(y - tip[1]) * 0.4, (tip[0] - x) * 0.4];
  return [tip, [x + acrossX, y + acrossY], [x - acrossX, y - acrossY]];
}

function drawArrow({ from, to, edges, curve, tip, labelCentre }: Arrow, looks: Looks): string {
  const isShown = (edge: GraphEdge) => looks.get(edge)?.isHidden !== true;
  const opacityOf = (edge: GraphEdge) => looks.get(edge)?.opacity ?? 1;
  const shown = edges.filter(isShown);
  if (shown.length === 0) return "";

  function colourOf(some: GraphEdge[]): string {
    const chosen = some.map((edge) => looks.get(edge)?.colour).findLast((colour) => colour !== undefined);
    if (chosen !== undefined) return chosen;
    if (some.some(({ state }) => state === "broken")) return LEGEND.broken.stroke;
    return some.some(({ wire }) => wire.isInLayer) ? LEGEND.layer.stroke : QUIET_INK;
  }

  const isBroken = shown.some(({ state }) => state === "broken");
  const onlyAsks = shown.every(({ wire }) => wire.kind === "master" || wire.kind === "filter");
  const colour = colourOf(shown);
  const opacity = shown.reduce((most, edge) => Math.max(most, opacityOf(edge)), 0);
  const line = tag("path", {
    ...{ d: `M${pointsText(curve.slice(0, 1))}C${pointsText(curve.slice(1))}`, fill: "none", stroke: colour },
    "stroke-width": isBroken ? 2.5 : undefined,
    "stroke-dasharray": onlyAsks ? "5 4" : undefined,
  });
  const head = tag("polygon", { points: pointsText(arrowHead(curve.at(-1) ?? tip, tip)), fill: colour });
  const texts = arrowLines(shown.map(({ wire }) => wire)).map((text, row, { length }) => {
    // The last line speaks for all that found no room.
    const described = row === length - 1 ? shown.slice(row) : shown.slice(row, row + 1);
    const own = described.reduce((most, edge) => Math.max(most, opacityOf(edge)), 0);
    const look = { fill: colourOf(described), opacity: own < opacity ? own / opacity : undefined };
    return textLine(text, labelCentre, row, length, look);
  });
  const title = tooltip(shown.flatMap(({ wire }) => [wireLabel(wire), ...wire.findings.map(({ message }) => message)]));
  const attributes = { class: isBroken ? "edge broken" : "edge", "data-from": from.id, "data-to": to.id };
  return tag("g", { ...attributes, opacity: opacity < 1 ? opacity : undefined }, title + line + head + texts.join(""));
}

/** The boxes and arrows, as one group. */
export function drawLayout({ boxes, arrows, width, height }: Layout, looks: Looks): string {
  const parts = [...arrows.map((arrow) => drawArrow(arrow, looks)), ...boxes.map((box) => drawBox(box, looks))];
  if (boxes.length === 0) parts.push(textLine("No wiring to draw", [width / 2, height / 2], 0, 1, { fill: QUIET_INK }));
  const font = { "font-family": FONT, "font-size": SMALL_SIZE, "text-anchor": "middle" };
  return tag("g", font, `\n${parts.filter((part) => part !== "").join("\n")}\n`);
}

export function svgText(map: string, layout: Layout, looks: Looks): string {
  const size = { width: Math.ceil(layout.width) + 2 * MARGIN, height: Math.ceil(layout.height) + 2 * MARGIN };
  const viewBox = `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`;
  const paper = tag("rect", { x: -MARGIN, y: -MARGIN, ...size, fill: "#ffffff" });
  const content = tooltip([`The wiring of ${map}`]) + paper + drawLayout(layout, looks);
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox }, content)}\n`;
}
