// What the logic tool's client and server say to each other. Both directions are JSON.

import type { Severity } from "../../check/map-data";
import type { Phrase } from "../../core/phrases";
import type { ClassSchema } from "../../io/schema";

export const TOOL_MODE = "maplogic_logic";

/** Names an entity of the map or of the layer, through cleanups too, whether or not it exists now. */
export type ItemId = number;

/** A `watch` is good for this long, so a client sends one about each second. */
export const WATCH_SECONDS = 2.5;

/** Beyond this, nothing is drawn or picked by aim. */
export const SIGHT_RANGE = 2048;

/** Ends each update. A message is any run of that stream of bytes, so one update may span several. */
export const UPDATE_END = "\n";

export type Triple = [x: number, y: number, z: number];

export interface WireFields {
  output: string;
  target: string;
  input: string;
  parameter: string;
  delay: number;
  /** Negative means without end. */
  times: number;
}

/** `unwired` is one of the map's that the layer takes away. */
export type WireSource = "map" | "layer" | "unwired";

export type WireRow = [
  source: WireSource,
  output: string,
  target: string,
  input: string,
  parameter: string,
  delay: number,
  times: number,
];

/** `gone`: play has removed it. `removed`: the layer has. `missing`: the map no longer has it, or it cannot be made. */
export type Presence = "here" | "gone" | "removed" | "missing";

export interface Item {
  id: ItemId;
  class: string;
  name: string;
  /** `changed` is one of the map's that the layer touches. */
  owner: "map" | "changed" | "layer";
  presence: Presence;
  /** Its centre, as it was when this was sent. */
  at: Triple;
  /** Its entity index, if it has a model. A client that has the entity can follow it. */
  index?: number;
  /** It is logic, a trigger or placed, and so gets an icon and a name in the world. */
  icon?: true;
  /** The lowest and the highest corner of a trigger or an `ml_volume`, in the world. */
  box?: [Triple, Triple];
  wires: WireRow[];
}

/** What the next left click does. */
export type Step = "place" | "corner" | "target" | "move" | "copy";

export interface EditorState {
  step: Step;
  selected?: ItemId;
  /** The first corner of an `ml_volume`, in the step `corner`. */
  corner?: Triple;
  /** Of the connection that is being made. The target is there once it has been chosen. */
  output?: string;
  target?: ItemId;
}

export interface ProblemRow {
  severity: Severity;
  message: string;
  item?: ItemId;
}

export type Update =
  /** The classes that can be placed, sorted, each with its help. */
  | [kind: "classes", classes: [name: string, help: string][]]
  /** Comes once for a class, before the selection or target that needs it. An `open` class has more than it lists. */
  | [kind: "schema", schema: ClassSchema, open: boolean]
  | [kind: "item", item: Item]
  | [kind: "drop", id: ItemId]
  | [kind: "state", state: EditorState]
  /** The selected entity's keys as the map and the layer give them, by lower-case name. `changed` are the layer's. */
  | [kind: "keys", id: ItemId, keys: [name: string, value: string, changed: boolean][], revision: number]
  /** The selected entity as it is now. */
  | [kind: "live", id: ItemId, values: [name: string, value: string][]]
  /** Inputs that have just gone from one item to another. */
  | [kind: "pulse", pairs: [from: ItemId, to: ItemId][]]
  /** The worst first, and how many more there are. */
  | [kind: "problems", rows: ProblemRow[], more: number]
  | [kind: "notice", phrase: Phrase, detail: string];

export type ToolRequest =
  /** Without an id, nothing is selected. */
  | { do: "select"; id?: ItemId }
  /** Chooses what the next left click does with the selected entity. `place` cancels. */
  | { do: "step"; step: "place" | "move" | "copy" }
  | { do: "step"; step: "target"; output: string }
  /** In place of a click on the target. */
  | { do: "target"; id: ItemId }
  /** `was` is the value that the editor saw, or none. Without a `value`, the key goes back to the map's. */
  | { do: "set"; id: ItemId; key: string; value?: string; was?: string }
  | { do: "rename"; id: ItemId; name: string; was: string }
  /** With `target_id`, `target` is ignored, and a target that has no name is given one. */
  | ({ do: "connect"; id: ItemId; target_id?: ItemId } & WireFields)
  | ({ do: "disconnect"; id: ItemId } & WireFields)
  /** Brings back a connection of the map's that the layer has taken away. */
  | ({ do: "reconnect"; id: ItemId } & WireFields)
  /** `revision` is that of the `keys` which the editor saw. */
  | { do: "remove"; id: ItemId; revision: number }
  /** Takes back all that the layer does to one of the map's entities, or forgets one that the map has lost. */
  | { do: "revert"; id: ItemId; revision: number }
  | { do: "fire"; id: ItemId; input: string; parameter: string }
  | { do: "undo" };
