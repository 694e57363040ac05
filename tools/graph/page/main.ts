// The script of the page: it ties the picture, the panels and the filters together.

import { plural } from "../../text.js";
import { buildGraph, type GraphNode, isBroken } from "../graph.js";
import type { PageData } from "../page-data.js";
import { readView, requireSmallView, viewText } from "../view-file.js";
import { byId, download } from "./dom.js";
import { FilterEditor } from "./filter-editor.js";
import { details, findingList, legend, type Navigation, nodeList, search } from "./panels.js";
import { Picture } from "./picture.js";
import { Viewport, ZOOM_STEP } from "./viewport.js";

const part = (id: string) => byId(id, HTMLElement);
const searchBox = byId("search", HTMLInputElement);
const viewFile = byId("view-file", HTMLInputElement);

const { wiring, view } = JSON.parse(part("data").textContent) as PageData;
const graph = buildGraph(wiring);
const viewport = new Viewport(byId("canvas", SVGSVGElement), (target) => {
  const id = target.closest(".node")?.id;
  select(graph.nodes.find((node) => node.id === id));
});
const picture = new Picture(graph, viewport);
const editor = new FilterEditor(part("filters"), view, redraw);

let found: GraphNode[] = [];
let selected: GraphNode | undefined;
let isRedrawDue = false;

const navigation: Navigation = {
  isDrawn: (node) => picture.boxes.has(node),
  visit(node) {
    select(node);
    const box = picture.boxes.get(node);
    if (box !== undefined) viewport.visit(box.centre);
  },
};

function select(node: GraphNode | undefined): void {
  selected = node;
  part("details").replaceChildren(...(node === undefined ? [] : details(node, navigation)));
  picture.mark(found, selected);
}

/** Until something is searched for, the list is of what is broken. */
function showResults(): void {
  const query = searchBox.value.trim();
  found = query === "" ? [] : search(graph, query);
  const broken = graph.nodes.filter(({ state }) => state === "broken");
  const overview = () => [
    ...findingList("The layer", wiring.findings),
    ...(broken.length > 0 ? nodeList("Broken", broken, navigation) : []),
  ];
  const shown = query === "" ? overview() : nodeList(plural(found.length, "match", "matches"), found, navigation);
  part("results").replaceChildren(...shown);
  picture.mark(found, selected);
}

function showError(error: unknown): void {
  part("error").textContent = error instanceof Error ? error.message : String(error);
}

async function draw(): Promise<void> {
  isRedrawDue = false;
  await picture.show(editor.view).catch(showError);
  const drawn = [...picture.boxes.keys()].filter(({ isEntity }) => isEntity).length;
  const wires = `${plural(wiring.wires.length, "wire")}, ${wiring.wires.filter(isBroken).length} broken`;
  part("status").textContent = `${drawn} of ${plural(wiring.entities.length, "entity", "entities")} drawn; ${wires}`;
  showResults();
  select(selected);
}

function redraw(): void {
  part("error").textContent = "";
  part("status").textContent = "Drawing…";
  // The status gets a frame in which to show, since a layout holds up the page.
  if (!isRedrawDue) requestAnimationFrame(() => setTimeout(() => void draw()));
  isRedrawDue = true;
}

async function importView(file: File): Promise<void> {
  requireSmallView(file.name, file.size);
  editor.load(readView(file.name, new Uint8Array(await file.arrayBuffer())));
}

searchBox.oninput = showResults;
searchBox.onkeydown = ({ key }) => {
  const next = found[(found.findIndex((node) => node === selected) + 1) % found.length];
  if (key === "Enter" && next !== undefined) navigation.visit(next);
};
document.onkeydown = (event) => {
  if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  searchBox.focus();
};
viewFile.onchange = () => {
  const file = viewFile.files?.[0];
  if (file !== undefined) importView(file).catch(showError);
  // The same file may be chosen again once it is mended.
  viewFile.value = "";
};
part("import").onclick = () => viewFile.click();
part("export").onclick = () => download(`${graph.map}.view.xml`, "application/xml", viewText(editor.view));
part("save-svg").onclick = () => download(`${graph.map}.svg`, "image/svg+xml", picture.svgText());
part("zoom-in").onclick = () => viewport.zoom(ZOOM_STEP);
part("zoom-out").onclick = () => viewport.zoom(1 / ZOOM_STEP);
part("fit").onclick = () => viewport.fit();
part("map").textContent = graph.map;
part("legend").replaceChildren(...legend());
redraw();
