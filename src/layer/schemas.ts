import type { ClassSchema } from "../io/schema";
import { bareSchema, engineSchema } from "./engine-classes/index";

export type OurSchemas = (this: void, className: string) => ClassSchema | undefined;

/** Whatever is known of a class, which is at least what every entity has. */
export function schemaAmong(ours: OurSchemas, className: string): ClassSchema {
  return ours(className) ?? engineSchema(className, ours) ?? bareSchema(className);
}
