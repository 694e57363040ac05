// Puts the page together as one file. This one runs only on Node.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inProject } from "../paths.js";
import { escapeText } from "./markup.js";
import type { PageData } from "./page-data.js";

/** The build bundles tools/graph/page into here. */
export const PAGE_FOLDER = inProject("dist", "graph-page");

const hashOf = (source: string) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

export function htmlText(data: PageData): string {
  const read = (name: string) => readFileSync(`${PAGE_FOLDER}/${name}`, "utf8").replaceAll("\r\n", "\n");
  const [script, style] = [read("main.js"), read("style.css")];
  // The browser itself then refuses the network, and any script but ours.
  const policy = `default-src 'none'; script-src ${hashOf(script)} 'wasm-unsafe-eval'; style-src ${hashOf(style)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(data.wiring.map)}: wiring</title>
<style>${style}</style>
</head>
<body>
${read("body.html")}
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
