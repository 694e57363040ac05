import { withTraceback } from "./console";

/** Runs one part of a larger job, whose failure must cost nothing else. */
export function guarded(what: string, work: (this: void) => unknown): void {
  const [ok, failure] = xpcall(work, withTraceback);
  if (!ok) ErrorNoHalt(`[MapLogic] ${what} failed: ${tostring(failure)}\n`);
}
