// Models, and the settings that change how one is drawn. No model is read.

import { toFloat32 } from "../../../src/core/numbers";
import type { BaseEntity } from "../entity";
import { asNumber, asText } from "../lua/arguments";
import { addMethods } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity } from "./handles";

/** Every model has this many, each with this many choices. */
const BODYGROUPS = 4;
const CHOICES = 4;

type Sequence = [name: string, activity: string];

/** And these animations, or if it is named like a view model, the others. */
const SEQUENCES = ["idle", "carried", "spin"].map((name): Sequence => [name, ""]);
const VIEW_SEQUENCES: Sequence[] = [
  ["idle", "ACT_VM_IDLE"],
  ["fire1", "ACT_VM_PRIMARYATTACK"],
  ["fire2", "ACT_VM_PRIMARYATTACK"],
  ["altfire", "ACT_VM_SECONDARYATTACK"],
  ["reload", "ACT_VM_RELOAD"],
  ["draw", "ACT_VM_DRAW"],
  ["fidget", "ACT_VM_FIDGET"],
  ["hit", "ACT_VM_HITCENTER"],
  ["miss", "ACT_VM_MISSCENTER"],
  ["reload_start", "ACT_SHOTGUN_RELOAD_START"],
  ["reload_end", "ACT_SHOTGUN_RELOAD_FINISH"],
  ["inspect", ""],
];

export function sequencesOf({ fields: { model } }: BaseEntity): Sequence[] {
  if (model === undefined) return [];
  return model.includes("/c_") || model.includes("/v_") ? VIEW_SEQUENCES : SEQUENCES;
}

/** The game turns a name down for any of these but the first, which stands for a file that it lacks. */
const REFUSED_PARTS = "missing _gestures _animations _postures _gst _pst _shd _ss _anm .bsp cs_fix".split(" ");

function isValidModel(value: unknown): boolean {
  const name = asText(value).toLowerCase();
  return name.startsWith("models") && name !== "models/error.mdl" && !REFUSED_PARTS.some((part) => name.includes(part));
}

export function installModels({ realm }: World): void {
  realm.define({ IsValidModel: isValidModel }, "util");
  addMethods(realm.metatable("Entity"), asEntity, {
    GetNumBodyGroups: ({ fields }) => (fields.model === undefined ? 0 : BODYGROUPS),
    GetBodygroupCount: ({ fields }, group) =>
      fields.model !== undefined && asInteger(group) < BODYGROUPS ? CHOICES : 0,
    GetBodygroup: ({ fields }, group) => fields.bodygroups?.[asInteger(group)] ?? 0,
    SetBodygroup: (entity, id, value) => {
      const [group, choice] = [asInteger(id), asInteger(value)];
      if (entity.fields.model !== undefined && group >= 0 && group < BODYGROUPS)
        entity.set("bodygroups", { ...entity.fields.bodygroups, [group]: choice });
    },
    GetSequenceCount: (entity) => sequencesOf(entity).length,
    LookupSequence: (entity, name) => sequencesOf(entity).findIndex(([each]) => each === asText(name).toLowerCase()),
    GetSequenceActivityName: (entity, sequence) => sequencesOf(entity)[asInteger(sequence)]?.[1] ?? "Not Found!",
    FrameAdvance: () => undefined,
    GetRenderMode: ({ fields }) => fields.renderMode ?? 0,
    SetRenderMode: (entity, mode) => entity.set("renderMode", asInteger(mode)),
    GetModelScale: ({ fields }) => fields.modelScale ?? 1,
    SetModelScale: (entity, scale) => entity.set("modelScale", toFloat32(asNumber(scale))),
  });
}
