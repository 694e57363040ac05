import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { SaxesParser } from "saxes";
import { buildGraph } from "../../build/node/tools/graph/graph.js";
import { wireLabel } from "../../build/node/tools/graph/labels.js";
import { layOut } from "../../build/node/tools/graph/layout.js";
import { emptyView, looksOf, partToLayOut } from "../../build/node/tools/graph/view.js";
import { EXAMPLE, HOSTILE_MAP, HOSTILE_NAMES, VIEW_FIXTURE } from "./graph-support.js";
import { entityText, fileOf, folderOf, inShared, maplogic, NEEDS_SHARED } from "./support.js";

function draw(name, map, ...options) {
  const out = folderOf()(name);
  const { status, stderr } = maplogic("graph", map, "--out", out, ...options);
  assert.equal(status, 0, stderr);
  return readFileSync(out, "utf8");
}

const wiringOf = (...args) => JSON.parse(/id="data">(.*?)<\/script>/s.exec(draw("a.html", ...args))[1]).wiring;
const describeEdge = ({ from, to, wire, state }) => `${from.name} ${wireLabel(wire)} ${to.name}: ${state}`;

/** The elements of a picture, each with its own text. The parser throws on anything that is not XML. */
function elementsOf(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, ...attributes }));
  parser.on("text", (text) => elements.length > 0 && (elements.at(-1).text ??= text));
  parser.write(svg).close();
  return elements;
}

const textsOf = (elements) => elements.filter(({ name }) => name === "text").map(({ text }) => text);

const SMALL_MAP = entityText(
  { classname: "func_button", targetname: "button", OnPressed: "door*,Open,,0.5,1", OnIn: "!activator,Kill,,0,-1" },
  { classname: "func_door", targetname: "door1", master: "lock", OnOpen: "nobody,Kill,,0,-1" },
  { classname: "func_door", targetname: "door2", OnOpen: "relay,Explode,3,0,-1", OnClose: "!self,Lock,,0,-1" },
  { classname: "ml_logic_relay", targetname: "relay" },
  { classname: "multi_manager", targetname: "list", lock: "1", "lock#1": "2", gone: "0" },
  { classname: "multisource", targetname: "lock" },
  { classname: "monster_barney", targetname: "guard", target: "path" },
  { classname: "light", targetname: "lamp" },
);
const smallWiring = wiringOf(fileOf("a.ent", SMALL_MAP));
const small = buildGraph(smallWiring);

const action = (effect, on, field, pattern, flags) => ({
  effect,
  filter: { on, field, pattern, enabled: true, inverted: false, ...flags },
});
const hide = (...filter) => action({ kind: "hide" }, ...filter);
const namesIn = (view) => partToLayOut(small, { ...emptyView(), ...view }).nodes.map(({ name }) => name);

test("connections, wildcards, GoldSrc targets and masters all become edges", () => {
  assert.deepEqual(small.edges.map(describeEdge), [
    "button OnPressed → Open +0.5s once door1: ok",
    "button OnPressed → Open +0.5s once door2: ok",
    "button OnIn → Kill !activator: unresolved",
    "door1 OnOpen → Kill nobody: broken",
    "door2 OnOpen → Explode(3) relay: broken",
    "door2 OnClose → Lock door2: ok",
    "door1 master lock: ok",
    "list after 1s lock: ok",
    "list after 2s lock: ok",
    "list after 0s gone: broken",
    "guard target path: unresolved",
  ]);
});

test("the layer's entities and wires are marked, and what it takes away is gone", () => {
  const entities = [
    {
      id: 1,
      class: "ml_logic_relay",
      keys: { targetname: "nobody" },
      connections: [{ output: "OnTrigger", target: "lamp", input: "TurnOn" }],
    },
    { id: 2, map: { class: "multisource", name: "lock", unique_name: true }, removed: true },
  ];
  const layer = JSON.stringify({ format: "maplogic.layer", version: 1, entities });
  const path = folderOf({ "a.ent": SMALL_MAP, "data/maplogic/layers/a.json": layer });
  const { nodes, edges } = buildGraph(wiringOf(path("a.ent"), "--data", path("data")));
  assert.deepEqual(
    nodes.filter(({ isInLayer }) => isInLayer).map(({ name }) => name),
    ["nobody"],
  );
  assert.deepEqual(edges.filter(({ wire }) => wire.isInLayer).map(describeEdge), [
    "nobody OnTrigger → TurnOn lamp: ok",
  ]);
  assert.ok(edges.map(describeEdge).includes("door1 OnOpen → Kill nobody: ok"));
  assert.ok(edges.map(describeEdge).includes("door1 master lock: broken"));
});

test("the broken targets of a real map are those that check reports", NEEDS_SHARED, () => {
  const map = inShared("corpus", "goldsrc", "1test_numpad.bsp");
  const reported = maplogic("check", map, "--json")
    .json()[0]
    .problems.filter(({ code }) => code === "missing-target");
  const drawn = buildGraph(wiringOf(map)).nodes.flatMap((node) => (node.isEntity ? [] : node.findings));
  assert.ok(reported.length > 0);
  assert.deepEqual(drawn.map(({ message }) => message).sort(), reported.map(({ message }) => message).sort());
});

test("entities without wiring are drawn only when the view asks", () => {
  assert.ok(!namesIn({}).includes("lamp"));
  assert.ok(namesIn({ showsUnwired: true }).includes("lamp"));
});

test("a filter can be inverted and disabled, and keeps to nodes or to edges", () => {
  const inverted = { inverted: true };
  assert.deepEqual(namesIn({ before: [hide("nodes", "class", "FUNC_DOOR", inverted)] }), ["door1", "door2"]);
  assert.deepEqual(namesIn({ before: [hide("nodes", "circuit", "guard", inverted)] }), ["guard", "path"]);
  assert.deepEqual(namesIn({ before: [hide("nodes", "name", "x", { ...inverted, enabled: false })] }), namesIn({}));
  const part = partToLayOut(small, { ...emptyView(), before: [hide("edges", "kind", "master", inverted)] });
  assert.deepEqual(part.edges.map(describeEdge), ["door1 master lock: ok"]);
  assert.deepEqual(
    part.nodes,
    partToLayOut(small, emptyView()).nodes.filter(({ isEntity }) => isEntity),
  );
});

test("what is hidden after the layout keeps its place, and takes its edges along", () => {
  const view = { ...emptyView(), after: [hide("nodes", "name", "guard")] };
  assert.deepEqual(namesIn(view), namesIn({}));
  const hidden = [...looksOf(small, view).keys()].map((item) => item.name ?? describeEdge(item));
  assert.deepEqual(hidden, ["guard", "guard target path: unresolved", "path"]);
});

test("--view hides, colours and fades a picture, in the order of its lists", () => {
  const elements = elementsOf(draw("a.SVG", EXAMPLE, "--view", VIEW_FIXTURE));
  const texts = textsOf(elements);
  assert.ok(texts.includes("exit_door") && !texts.includes("game_text") && !texts.includes("to_yard"));
  const filled = (colour) => elements.filter(({ name, fill }) => name === "rect" && fill === colour).length;
  assert.deepEqual([filled("#ffd43b"), filled("#1971c2")], [3, 1]);
  const edges = elements.filter((element) => element.class === "edge");
  assert.ok(edges.length > 4);
  assert.equal(edges.filter(({ opacity }) => opacity !== "0.25").length, 4);
});

test("names stay text in a picture", () => {
  const elements = elementsOf(draw("a.svg", fileOf("a&'.ent", HOSTILE_MAP)));
  for (const name of HOSTILE_NAMES) assert.ok(textsOf(elements).includes(name), name);
  const kinds = [...new Set(elements.map(({ name }) => name))].sort();
  assert.deepEqual(kinds, ["g", "path", "polygon", "rect", "svg", "text", "title"]);
});

/** A graph of `count` relays, in which relay `from` reaches those of `targetsOf(from)`. */
function relays(count, targetsOf) {
  const indexes = [...Array(count).keys()];
  return buildGraph({
    map: "a",
    entities: indexes.map((index) => ({ ...smallWiring.entities[4], index })),
    wires: indexes.map((from) => ({ ...smallWiring.wires[0], from, targetList: from })),
    targetLists: indexes.map(targetsOf),
  });
}

test("boxes never overlap, and arrows run from their source to their target, in loops and tangles too", async () => {
  const ring = relays(3, (from) => [(from + 1) % 3]);
  const tangle = relays(150, (from) => [(from + 1) % 150, (from * 7 + 3) % 150, (from * 13 + 5) % 150]);
  for (const graph of [small, ring, tangle]) {
    const { boxes, arrows } = await layOut(graph);
    const isNear = ({ centre, width, height }, [x, y], slackX = 2, slackY = 2) =>
      Math.abs(centre[0] - x) < width / 2 + slackX && Math.abs(centre[1] - y) < height / 2 + slackY;
    const boxOf = (node) => boxes.find((box) => box.node === node);
    for (const { centre, width, height } of boxes)
      assert.equal(boxes.filter((box) => isNear(box, centre, width / 2 - 1, height / 2 - 1)).length, 1);
    assert.ok(arrows.length >= 3);
    for (const { from, to, curve, tip } of arrows)
      assert.ok(isNear(boxOf(from), curve[0]) && isNear(boxOf(to), tip, 4, 4));
  }
});

test("a graph past the limits is refused", async () => {
  const everyone = (count) => () => [...Array(count).keys()];
  assert.throws(() => relays(450, everyone(450)), /more than 200000 targets/);
  await assert.rejects(layOut(relays(101, everyone(101))), /10000 arrows.*before the layout/);
});

test("a wrong call or an unreadable file gives status 2, and writes nothing", () => {
  const path = folderOf({ "bad.xml": "\n<view/>", "big.xml": " ".repeat(2 ** 20 + 1) });
  const out = ["--out", path("a.svg")];
  for (const [args, message] of [
    [[EXAMPLE, "--out", path("a.png")], /must end in \.html or \.svg/],
    [[path("no.vmf"), ...out], /no\.vmf: no such file/],
    [[EXAMPLE, ...out, "--view", path("no.xml")], /no\.xml: no such file/],
    [[EXAMPLE, ...out, "--view", path("bad.xml")], /bad\.xml:2: <view> does not belong here/],
    [[EXAMPLE, ...out, "--view", path("big.xml")], /big\.xml: larger than 1 MB/],
  ]) {
    const { status, stderr } = maplogic("graph", ...args);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
  assert.ok(!existsSync(path("a.svg")));
});
