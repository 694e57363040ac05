// What is remembered of one map. Every field is a list, so that it can be encoded and stored in pieces.

import type { Connection } from "../../core/connection";
import type { KeyPair } from "../../core/names";
import type { SavedSender } from "../../io/engine-connections";
import type { SavedEvent, SavedLogic } from "../../io/instance-state";
import type { SavedParts } from "../../io/sections";
import type { MapReference } from "../../map/reference";
import type { Body } from "../bodies/body";
import type { Constraint } from "../bodies/constraints";

export interface EntityRecord {
  /** What references in the same snapshot know it by. */
  number: number;
  /** Which of the map's entities it is. Without this, it is made anew. */
  origin?: MapReference;
  /** For one that is made anew. */
  class?: string;
  keys?: KeyPair[];
  /** The connections that a layer gave it. */
  taps?: (Connection & { output: string })[];
  /** Left out while it is the map's. */
  name?: string;
  parent?: Entity;
  /** Lua made it as the map started, and may well do so again. This says how to know it. */
  early?: string;
  /** For a twin: the `globalname` of the entity that takes on its state. */
  twin?: string;
  position?: Vector;
  /** For one of ours that has a body. */
  angles?: Angle;
  logic?: SavedLogic;
  body?: Body;
  adapted?: unknown;
  sender?: SavedSender;
  parts?: SavedParts;
  /** It is a return trigger that was off only until players had stepped out of it. */
  held?: true;
}

export interface Snapshot {
  entities: EntityRecord[];
  removed: MapReference[];
  /** As `early`, for those that are gone. */
  removedEarly: string[];
  constraints: Constraint[];
  events: SavedEvent[];
  sections: { name: string; data: unknown }[];
  /** One item, in the memory of a map. */
  seeds: { seed: number; serial: number }[];
}

export function emptySnapshot(): Snapshot {
  return { entities: [], removed: [], removedEarly: [], constraints: [], events: [], sections: [], seeds: [] };
}
