// What is wired to what in a map, as plain data for the graph.

import type { Problem } from "./map-data.js";

export type Finding = Pick<Problem, "severity" | "code" | "message">;

export interface WiredEntity {
  /** The position in the file, as a problem has it. */
  index: number;
  class: string;
  name: string;
  keys: [string, string][];
  /** A layer placed it, or gave it keys or connections. */
  isInLayer: boolean;
  findings: Finding[];
}

export interface Wire {
  from: number;
  /** A position in `targetLists`. */
  targetList: number;
  /** The name as the map writes it. */
  target: string;
  kind: "connection" | "target" | "master" | "filter";
  /** The output, or the key. A multi_manager's targets have none. */
  output: string;
  input: string;
  parameter: string;
  /** Text, since JSON has no infinite numbers. */
  delay: string;
  isOnce: boolean;
  isInLayer: boolean;
  findings: Finding[];
}

export interface Wiring {
  map: string;
  entities: WiredEntity[];
  wires: Wire[];
  /** Thousands of wires may each reach the same thousands of entities, so they share the list. */
  targetLists: number[][];
  /** What is wrong with the layer, and belongs to no entity. */
  findings: Finding[];
}
