// `maplogic.audience`, `maplogic.visibility` and `maplogic.tags`.

import { hasMatch } from "../core/patterns";
import { exists } from "../engine/entities";
import { newAudience } from "../filters/live/audience";
import { UPDATE_MODES, Visibility } from "../filters/live/visibility";
import { setTags, tagsOf } from "../filters/sets/facts";

function checkedTag(entity: unknown, tag: unknown): string {
  if (!isentity(entity) || typeof tag !== "string" || !hasMatch(tag, "^[^%s;,]+$"))
    error("maplogic.tags needs an entity, and a tag without spaces, commas or semicolons", 3);
  return tag.toLowerCase();
}

const present = (entity: unknown) => (isentity(entity) && exists(entity) ? tagsOf(entity) : []);

function change(entity: unknown, tag: string, isWanted: boolean): void {
  const others = present(entity).filter((other) => other !== tag);
  if (exists(entity as Entity)) setTags(entity as Entity, isWanted ? [...others, tag] : others);
}

/** @noSelf */
interface LiveFilterApi {
  audience: { new: (this: void, spec: unknown, afterColon?: unknown) => unknown };
  visibility: typeof UPDATE_MODES & { new: (this: void) => Visibility };
  tags: Record<string, (this: void, entity: unknown, tag: unknown) => unknown>;
}

export const liveFilterApi: LiveFilterApi = {
  // The other containers are made with a colon, so that is taken too.
  audience: { new: (spec, afterColon) => newAudience(afterColon ?? spec) },
  visibility: { ...UPDATE_MODES, new: () => new Visibility() },
  tags: {
    of: (entity) => present(entity),
    has: (entity, tag) => present(entity).includes(checkedTag(entity, tag)),
    add: (entity, tag) => change(entity, checkedTag(entity, tag), true),
    remove: (entity, tag) => change(entity, checkedTag(entity, tag), false),
  },
};
