import { type Animation, NO_ANIMATION } from "../templates/template";
import { chance, type Gun, hasCome, oneOf, stagesOf, within } from "./gun";

const SECONDS_WITHOUT_IDLE = 0.5;

/** By model, and then by the name of the activity. */
const activities: Record<string, Record<string, number[] | undefined> | undefined> = {};

/** The engine's own choice among an activity's sequences would not be the same in both realms. */
function sequencesOf(view: Entity, activity: string): number[] {
  const model = view.GetModel() ?? "";
  if (activities[model] === undefined && view.GetSequenceCount() > 0) {
    const found: Record<string, number[] | undefined> = {};
    for (const sequence of $range(0, view.GetSequenceCount() - 1)) {
      const name = view.GetSequenceActivityName(sequence).toUpperCase();
      found[name] = [...(found[name] ?? []), sequence];
    }
    activities[model] = found;
  }
  return activities[model]?.[activity.toUpperCase()] ?? [];
}

function find(gun: Gun, view: Entity, animation: Animation): number | undefined {
  if (typeof animation === "number")
    return !gun.design.hasStockModel && animation < view.GetSequenceCount() ? animation : undefined;
  const [sequence] = view.LookupSequence(animation);
  const ofActivity = oneOf(gun, "sequence", sequencesOf(view, animation));
  return ofActivity ?? (sequence >= 0 ? sequence : undefined);
}

/** `usual` is the activity that stands in for an animation that the model lacks. */
export function animate(gun: Gun, animation: Animation | undefined, usual?: string): void {
  const view = gun.owner.GetViewModel();
  if (animation === undefined || animation === NO_ANIMATION || !view.IsValid()) return;
  const sequence = find(gun, view, animation) ?? (usual === undefined ? undefined : find(gun, view, usual));
  if (sequence === undefined) return;
  view.SendViewModelMatchingSequence(sequence);
  // The engine leaves it at the speed of its own deploy.
  view.SetPlaybackRate(1);
}

export function idle(gun: Gun): void {
  if (!hasCome(gun, gun.state.IdleAt)) return;
  const idles = stagesOf(gun).idle;
  let rest = chance(gun, "idle") * idles.reduce((sum, each) => sum + (each.chance ?? 1), 0);
  const picked = idles.find((each) => (rest -= each.chance ?? 1) < 0) ?? idles[0];
  animate(gun, picked?.anim, "ACT_VM_IDLE");
  gun.state.IdleAt = gun.now + (picked === undefined ? SECONDS_WITHOUT_IDLE : within(gun, "idling", picked.duration));
}
