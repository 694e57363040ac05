// Lays one template over another.

import type { Field, ObjectField } from "./field-types";
import { TEMPLATE } from "./schema";
import type { Template } from "./template";

type Members = Record<string, unknown>;

/** Stands for `null` in a template that is yet to be laid over another. */
export const REMOVED = {};

const KEPT_FROM_SCRATCH = [
  ...["world_model", "view_model", "player_model", "player_anim_ext", "priority", "idle", "deploy"],
  ...["name", "slot"],
];

/** Objects are merged. Anything else is replaced. */
export function layOver(field: Field | undefined, under: unknown, over: unknown): unknown {
  if (over === undefined) return under;
  if (over === REMOVED) return undefined;
  if (field?.kind !== "object" || field.replaces === true) return over;
  return layMembersOver(field, (under ?? {}) as Members, over as Members);
}

function layMembersOver({ members }: ObjectField, under: Members, over: Members): Members {
  const merged = { ...under };
  for (const [name, value] of pairs(over)) merged[name] = layOver(members[name], under[name], value);
  return merged;
}

export function customize(builtIn: Template, custom: Template): Template {
  const kept = Object.fromEntries(KEPT_FROM_SCRATCH.map((name) => [name, (builtIn as Members)[name]]));
  const template = layMembersOver(TEMPLATE, custom.from_scratch === true ? kept : builtIn, custom) as Template;
  // `true` is short for an object with no details.
  if ((custom.manual_reload as unknown) === true) template.manual_reload = {};
  return template;
}
