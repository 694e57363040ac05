import type { ClassSchema } from "../../io/schema";

/** What is known of one of the engine's classes, with the members that every entity has. `ours` gives our own. */
export function engineSchema(
  className: string,
  ours: (this: void, className: string) => ClassSchema | undefined,
): ClassSchema | undefined {
  return ours(`ml_${className}`);
}

/** The members that every entity has, for a class of which nothing else is known. */
export function bareSchema(className: string): ClassSchema {
  return { class: className, help: "", is_filter: false, notes: [], keys: [], flags: [], inputs: [], outputs: [] };
}

/** The engine's point classes that the tool offers, sorted. */
export const PLACEABLE_ENGINE_CLASSES: readonly string[] = [];
