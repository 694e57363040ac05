// The words on boxes and arrows, and the room that they take.

import type { Wire } from "../../src/check/wiring-data.js";
import type { GraphNode } from "./graph.js";

export const NAME_SIZE = 13;
export const SMALL_SIZE = 11;
export const LINE_HEIGHT = 14;

const LONGEST_LINE = 44;
const MOST_LINES = 6;
const WIDE_CHARACTERS = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{10000}-\u{10ffff}]/gu;

export function shorten(text: string): string {
  const characters = Array.from(text.slice(0, 4 * LONGEST_LINE));
  return characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE - 1).join("")}…` : text;
}

/** The font is monospaced, so the command can tell a width as well as a browser can. */
export function textWidth(text: string, size: number): number {
  return Math.ceil(text.replace(WIDE_CHARACTERS, "..").length * size * 0.61);
}

/** A title, and what goes under it. */
export function nodeLines({ name, class: className, isEntity, state }: GraphNode): string[] {
  if (!isEntity) return [name === "" ? "(no target)" : name, ...(state === "broken" ? ["matches nothing"] : [])];
  const kind = className === "" ? "(no class)" : className;
  return name === "" ? [kind] : [name, kind];
}

export function wireLabel({ output, input, parameter, delay, isOnce }: Wire): string {
  if (output === "") return `after ${delay}s`;
  const call = parameter === "" ? input : `${input}(${parameter})`;
  return [output, call !== "" && `→ ${call}`, Number(delay) !== 0 && `+${delay}s`, isOnce && "once"]
    .filter((part) => part !== false)
    .join(" ");
}

/** A line for each wire of an arrow, as far as there is room. */
export function arrowLines(wires: Wire[]): string[] {
  const listed = wires.length > MOST_LINES ? wires.slice(0, MOST_LINES - 1) : wires;
  const lines = listed.map((wire) => shorten(wireLabel(wire)));
  return listed === wires ? lines : [...lines, `and ${wires.length - listed.length} more`];
}
