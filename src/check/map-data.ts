// A map as the checker takes it, and what the checker finds in it.

export interface MapKey {
  key: string;
  value: string;
  line: number;
}

export interface Point {
  x: number;
  y: number;
  z: number;
}

export interface Box {
  mins: Point;
  maxs: Point;
}

export interface MapEntity {
  /** In the order of the file. Connections are keys too, and any key may repeat. */
  keys: MapKey[];
  line: number;
  /** The box around its brushes, relative to its origin. */
  bounds?: Box;
  /** A layer takes it out. It keeps its position, so that the others do. */
  isRemoved?: boolean;
}

export interface MapData {
  name: string;
  entities: MapEntity[];
  /** Mistakes in the text that the reader could read past. */
  repairs: { line: number; entity: number; message: string }[];
}

/** An error is sure to misbehave in Garry's Mod. A warning may be meant. A note is only worth knowing. */
export type Severity = "error" | "warning" | "note";

export interface Problem {
  severity: Severity;
  code: string;
  message: string;
  line: number;
  /** The line is one of the layer's file. */
  isInLayer?: boolean;
  /** The entity's position in the file, from 0. A layer's own come after the map's, and -1 stands for none. */
  entity: number;
  class: string;
  name: string;
}

export interface CheckResult {
  entities: number;
  connections: number;
  problems: Problem[];
}
