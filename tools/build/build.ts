import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { loadClasses } from "../cli/classes.js";
import { fgdText } from "../cli/fgd.js";
import { listFiles, writeFile } from "../files.js";
import { ADDON_FOLDER, FGD_FILE, GMA_FILE } from "../paths.js";
import { ensureInstalled, LUAJIT } from "../system-packages.js";
import { layOutAddon } from "./addon.js";
import { type AddonInfo, packGma } from "./gma.js";
import { bundleGraphPage } from "./graph-page.js";
import { transpile, transpileTo } from "./transpile.js";

const INFO_FILE = "addon.json";

/** Touches only the files that changed, since a game that watches the folder reloads each one that is written. */
function updateAddonFolder(files: Map<string, Buffer>): void {
  for (const path of listFiles(ADDON_FOLDER)) {
    if (path !== INFO_FILE && !files.has(path)) rmSync(join(ADDON_FOLDER, path));
  }
  for (const [path, content] of files) {
    const target = join(ADDON_FOLDER, path);
    if (!existsSync(target) || !readFileSync(target).equals(content)) writeFile(target, content);
  }
}

export async function build(): Promise<void> {
  ensureInstalled([LUAJIT]);
  const lua = layOutAddon(transpile("tsconfig.json"));
  const files = new Map([...lua].map(([path, code]) => [path, Buffer.from(code)]));
  updateAddonFolder(files);
  writeFile(GMA_FILE, packGma(JSON.parse(readFileSync(join(ADDON_FOLDER, INFO_FILE), "utf8")) as AddonInfo, files));
  transpileTo("build/lua", "tools/headless/tsconfig.json");
  await bundleGraphPage();
  writeFile(FGD_FILE, fgdText(await loadClasses([], true)));
  console.error("Built lua-out/, dist/maplogic.gma and dist/maplogic.fgd");
}
