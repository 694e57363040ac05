import { quote } from "../core/messages";

/** An entity as the map spawns it. A reference from an older source may have only `map_id`. */
export interface MapReference {
  map_id: number;
  class?: string;
  name?: string;
  hammer_id?: number;
  /** The centre of its box, in whole units. */
  place?: string;
  /** No other entity of its class had its name. */
  unique_name?: boolean;
  /** For an entity that a layer has placed: its id there. */
  layer_id?: number;
}

export function placeText({ x, y, z }: { x: number; y: number; z: number }): string {
  return string.format("%d %d %d", math.floor(x + 0.5), math.floor(y + 0.5), math.floor(z + 0.5));
}

/** Reads a stored reference, or a bare `MapCreationID`. */
export function parseReference(stored: unknown): MapReference | undefined {
  if (typeof stored === "number") return { map_id: stored };
  if (type(stored) !== "table") return undefined;
  const { map_id: mapId, hammer_id: hammerId, class: className, name, place } = stored as Record<string, unknown>;
  const hasTexts = [className ?? "", name ?? "", place ?? ""].every((each) => typeof each === "string");
  return hasTexts && typeof mapId === "number" && typeof (hammerId ?? 0) === "number"
    ? (stored as MapReference)
    : undefined;
}

export function describeReference({ map_id: mapId, class: className, name = "", place = "?" }: MapReference): string {
  if (className === undefined) return `map entity ${mapId}`;
  return name === "" ? `${className} at ${place}` : `${className} ${quote(name)}`;
}
