// The programs that npm cannot install.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Failure } from "./failure.js";

interface Requirement {
  /** A command that succeeds once it is installed. */
  probe: [string, ...string[]];
  debian: string;
  /** Its name for LuaRocks. LuaJIT itself has none. */
  rock?: string;
}

export const LUAJIT: Requirement = { probe: ["luajit", "-v"], debian: "luajit" };

export const TEST_TOOLS: Requirement[] = [
  LUAJIT,
  { probe: ["busted", "--lua=luajit", "--version"], debian: "lua-busted", rock: "busted" },
  { probe: ["luajit", "-e", "require('luaunit')"], debian: "lua-unit", rock: "luaunit" },
  { probe: ["luacheck", "--version"], debian: "lua-check", rock: "luacheck" },
];

/** By the command that shows which system this is. */
const INSTALLERS = [
  { manager: "brew", luajit: "brew install luajit", luarocks: "brew install luarocks" },
  { manager: "dnf", luajit: "sudo dnf install luajit luajit-devel", luarocks: "sudo dnf install luarocks" },
  { manager: "pacman", luajit: "sudo pacman -S luajit", luarocks: "sudo pacman -S luarocks" },
  { manager: "zypper", luajit: "sudo zypper install luajit luajit-devel", luarocks: "sudo zypper install luarocks" },
  { manager: "apk", luajit: "sudo apk add luajit luajit-dev", luarocks: "sudo apk add luarocks" },
  { manager: "scoop", luajit: "scoop install luajit", luarocks: "scoop install luarocks" },
];

/** LuaRocks puts batch files on the path on Windows, and only a shell starts those. */
export function needsShell(command: string): boolean {
  return process.platform === "win32" && ["busted", "luacheck", "scoop"].includes(command);
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "ignore", shell: needsShell(command) }).status === 0;
}

export function installCommands(missing: Requirement[], platform: string, has: (command: string) => boolean): string[] {
  if (has("apt-get")) return [`sudo apt-get install ${missing.map((each) => each.debian).join(" ")}`];
  const usual = platform === "win32" ? "scoop" : platform === "darwin" ? "brew" : undefined;
  const installer = INSTALLERS.find(({ manager }) => (usual === undefined ? has(manager) : manager === usual));
  const rocks = missing.flatMap((each) => each.rock ?? []);
  const commands: string[] = [];
  if (missing.includes(LUAJIT))
    commands.push(installer?.luajit ?? "(build LuaJIT from luajit.org, and put it on PATH)");
  if (rocks.length > 0 && installer !== undefined && !has("luarocks")) commands.push(installer.luarocks);
  const sudo = platform === "linux" ? "sudo " : "";
  return [...commands, ...rocks.map((rock) => `${sudo}luarocks --lua-version=5.1 install ${rock}`)];
}

function installWithApt(packages: string[]): void {
  console.error(`Installing ${packages.join(", ")} with apt`);
  // Without a terminal, sudo must not wait for a password.
  const sudo = process.getuid?.() === 0 ? [] : process.stdin.isTTY ? ["sudo"] : ["sudo", "-n"];
  for (const args of [
    ["update", "-qq"],
    ["install", "-qq", "-y", "--no-install-recommends", ...packages],
  ]) {
    const [command = "", ...rest] = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    spawnSync(command, rest, { stdio: ["inherit", "ignore", "inherit"] });
  }
}

function findMissing(requirements: Requirement[]): Requirement[] {
  return requirements.filter(({ probe }) => !succeeds(...probe));
}

export function missingFailure(missing: Requirement[]): Failure {
  const commands = installCommands(missing, process.platform, (command) => succeeds(command, "--version"));
  const names = missing.map((each) => each.rock ?? "LuaJIT").join(", ");
  return new Failure(`cannot find ${names}. To install:\n  ${commands.join("\n  ")}`);
}

/** Installs what is missing where apt is at hand, and elsewhere fails with the commands for that system. */
export function ensureInstalled(requirements: Requirement[]): void {
  let missing = findMissing(requirements);
  if (missing.length > 0 && succeeds("apt-get", "--version")) {
    installWithApt(missing.map((each) => each.debian));
    missing = findMissing(missing);
  }
  if (missing.length > 0) throw missingFailure(missing);
}

const CHROMIUM_COMMANDS = ["chromium", "chromium-browser", "google-chrome"];

/** On macOS and Windows a browser is not on the path. */
const CHROMIUM_PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

function findChromium(): string | undefined {
  const { CHROMIUM, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => CHROMIUM_COMMANDS.map((name) => join(folder, name)));
  return [CHROMIUM ?? "", ...onPath, ...CHROMIUM_PLACES].find((path) => existsSync(path));
}

/** The path of a browser for the tests of the graph's page. Any that is built on Chromium will do. */
export function ensureChromium(): string {
  if (findChromium() === undefined && succeeds("apt-get", "--version"))
    installWithApt(["chromium", "fonts-dejavu-core"]);
  const path = findChromium();
  if (path === undefined) throw new Failure("cannot find Chromium. Install it or Chrome, or set CHROMIUM to its path");
  return path;
}
