// Bundles the script and the style of the graph's page, which `maplogic graph` then copies into each .html.

import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { writeFile } from "../files.js";
import { PAGE_FOLDER } from "../graph/html.js";
import { inProject } from "../paths.js";

const NOTICE = `/*! MapLogic (MIT), with Viz.js (MIT), Graphviz (EPL, source at graphviz.org), Expat (MIT), saxes (ISC) and
xmlchars (MIT). */`;

export async function bundleGraphPage(): Promise<void> {
  const source = (name: string) => inProject("tools", "graph", "page", name);
  const { outputFiles } = await build({
    entryPoints: [source("main.ts"), source("style.css")],
    outdir: PAGE_FOLDER,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2023",
    banner: { js: NOTICE },
    logLevel: "error",
    write: false,
  });
  // esbuild escapes `</script`, but the start of a comment also changes how HTML reads a script.
  for (const { path, text } of outputFiles) writeFile(path, text.replaceAll("<!--", "\\x3c!--"));
  writeFile(`${PAGE_FOLDER}/body.html`, readFileSync(source("body.html")));
}
