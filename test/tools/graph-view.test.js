import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { compilePattern } from "../../build/node/tools/graph/filters.js";
import { readView, viewText } from "../../build/node/tools/graph/view-file.js";
import { HOSTILE_NAMES, VIEW_FIXTURE } from "./graph-support.js";
import { inProject } from "./support.js";

const FIXTURE = readFileSync(VIEW_FIXTURE, "utf8");
const read = (content) => readView("v.xml", Buffer.from(content));
const action = (effect, on, field, pattern, flags) => ({
  effect,
  filter: { on, field, pattern, enabled: true, inverted: false, ...flags },
});

test("a view of version 1 opens", () => {
  assert.deepEqual(read(FIXTURE), {
    showsUnwired: false,
    before: [
      action({ kind: "hide" }, "nodes", "class", "game_text"),
      action({ kind: "hide" }, "nodes", "circuit", "breakers", { inverted: true }),
    ],
    after: [
      action({ kind: "colour", value: "#ffd43b" }, "nodes", "name", "breaker*"),
      action({ kind: "colour", value: "#1971c2" }, "nodes", "key", "classname=*counter"),
      action({ kind: "opacity", value: 0.25 }, "edges", "output", "OnPressed", { inverted: true }),
      action({ kind: "hide" }, "both", "label", "*é & <*", { enabled: false }),
    ],
  });
});

test("the manual's view opens", () => {
  const [, text] = /```xml\n([^]*?)```/.exec(readFileSync(inProject("docs", "graph.md"), "utf8"));
  assert.equal(read(text).after.length, 2);
});

test("a view reads the same with a BOM, as UTF-16 and with CRLF", () => {
  const windows = FIXTURE.replaceAll("\n", "\r\n");
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const marked = `\ufeff${windows}`;
  for (const bytes of [windows, marked, utf16(marked), utf16(windows), utf16(marked).swap16()]) {
    assert.deepEqual(read(bytes), read(FIXTURE));
  }
});

test("what is written is read back, whatever its patterns hold", () => {
  const view = { ...read(FIXTURE), showsUnwired: true };
  for (const pattern of [...HOSTILE_NAMES, '"/><hide a="', " a\tb\r\n", ""]) {
    view.after.push(action({ kind: "opacity", value: 1e-7 }, "nodes", "name", pattern));
  }
  assert.deepEqual(read(viewText(view)), view);
});

test("a mistake is named, with its file and line", () => {
  for (const [good, bad, message] of [
    ['view version="1"', 'view version="2"', /^v\.xml:2: <maplogic-view> has version="2": expected 1/],
    ['view version="1"', "view", /^v\.xml:2: .* lacks the attribute "version"/],
    ["<maplogic-view", "<!DOCTYPE a [<!ENTITY b 'c'>]><maplogic-view", /^v\.xml:2: .*DOCTYPE/],
    [/before/g, "first", /^v\.xml:3: <first> does not belong here: expected <before> or <after>/],
    ['field="class"', 'field="input"', /^v\.xml:5: <filter> has field="input": expected name, class/],
    [' on="nodes"', '\n on="constructor"', /^v\.xml:5: .* expected nodes, edges, both/],
    ["game_text", "x".repeat(501), /^v\.xml:5: .* more than 500 characters/],
    [/<filter.*/, "", /^v\.xml:4: <hide> must hold exactly one <filter>/],
    ["</hide>", "</hid>", /^v\.xml:6: not well-formed XML/],
    ["</before>", "oops\n\n</before>", /^v\.xml:10: stray text/],
    ["inverted", "invert", /^v\.xml:8: .* unknown attribute "invert"/],
    ['inverted="true"', 'inverted="yes"', /^v\.xml:8: .* expected true, false/],
    ["#ffd43b", "url(//a)", /^v\.xml:13: .* a colour such as/],
    ["0.25", "0,25", /^v\.xml:19: .* a number from 0 to 1/],
    ["0.25", "25", /^v\.xml:19: .* a number from 0 to 1/],
    ["<before>", `<before>${'<hide><filter on="nodes" field="name" pattern=""/></hide>'.repeat(201)}`, /at most 200/],
    ["<before>", "<a>".repeat(10_000), /^v\.xml:3: .*nested/],
    [/[^]*/, "", /^v\.xml:1: not well-formed XML/],
  ]) {
    assert.throws(() => read(FIXTURE.replace(good, bad)), { message, exitStatus: 2 });
  }
});

test("a pattern covers the whole text, in any case, and only * is special", () => {
  const matching = (pattern) => ["", "a", "aa", "Aba", "a.a"].filter(compilePattern(pattern));
  assert.deepEqual(matching(""), [""]);
  assert.deepEqual(matching("a.a"), ["a.a"]);
  assert.deepEqual(matching("A*a"), ["aa", "Aba", "a.a"]);
  assert.deepEqual(matching("*b*"), ["Aba"]);
  assert.equal(compilePattern(`${"*a".repeat(200)}*b`)("a".repeat(10_000)), false);
});
