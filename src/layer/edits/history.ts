// Undo. It takes back one edit and nothing that others have done since, or else refuses.

import type { Change } from "../changes";
import { changedKeys, type Entry, valueIn, withKey, withoutLinks } from "../entry";
import { entryText } from "../file/writer";
import { allEntries, findEntry } from "../state";
import { commit, OVERTAKEN, type Result } from "./commit";

const DEEPEST_HISTORY = 200;

export interface Step {
  changes: Change[];
  isTakenBack: boolean;
}

/** Each editor has one, and Lua another. */
export class History {
  private readonly steps: Step[] = [];

  record(changes: Change[]): Step {
    const step = { changes, isTakenBack: false };
    this.steps.push(step);
    if (this.steps.length > DEEPEST_HISTORY) this.steps.shift();
    return step;
  }

  /** A step that is refused is passed over from then on. */
  undoLast(): Result {
    while (this.steps[this.steps.length - 1]?.isTakenBack === true) this.steps.pop();
    const step = this.steps.pop();
    return step === undefined ? "there is nothing to undo" : takeBack(step);
  }
}

/** `now` without what turned `before` into `after`. Gives nothing when some of that has been changed again. */
function unmerged(before: Entry, after: Entry, now: Entry): Entry | undefined {
  if (now.class !== after.class || now.map?.class !== after.map?.class) return undefined;
  let entry = before.removed === after.removed ? now : { ...now, removed: before.removed };
  if (before.comment !== after.comment) entry = { ...entry, comment: now.comment ?? before.comment };
  for (const key of changedKeys(before.keys, after.keys)) {
    if (valueIn(now.keys, key) !== valueIn(after.keys, key)) return undefined;
    entry = withKey(entry, key, valueIn(before.keys, key));
  }
  for (const list of ["connections", "disconnected"] as const) {
    const [gained, lost] = [withoutLinks(after[list], before[list]), withoutLinks(before[list], after[list])];
    if (withoutLinks(gained, now[list]).length > 0) return undefined;
    const isBack = withoutLinks(now[list], after[list]);
    entry = { ...entry, [list]: withoutLinks(now[list], gained).concat(withoutLinks(lost, isBack)) };
  }
  return entry;
}

function inverseOf({ id, before, after }: Change): Change | undefined {
  const now = findEntry(id);
  if ((now && entryText(now)) === (after && entryText(after))) return { id, before: now, after: before };
  const entry = before && after && now && unmerged(before, after, now);
  return entry && { id, before: now, after: entry };
}

/** Whether more connections than the one that it was given for have come to rely on a name. */
function isInUse({ after }: Change): boolean {
  const name = (valueIn(after?.keys ?? [], "targetname") ?? "").toLowerCase();
  return (
    allEntries().flatMap(({ connections }) => connections.filter(({ target }) => target.toLowerCase() === name))
      .length > 1
  );
}

export function takeBack(step: Step): Result {
  step.isTakenBack = true;
  const inverses: Change[] = [];
  for (const change of step.changes) {
    const inverse = inverseOf(change);
    if (inverse === undefined) return OVERTAKEN;
    if (change.isNaming !== true || !isInUse(change)) inverses.push(inverse);
  }
  return commit(inverses);
}
