// Models, and the settings that change how one is drawn. No model is read.

import { toFloat32 } from "../../../src/core/numbers";
import { asNumber, asText } from "../lua/arguments";
import { addMethods } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity } from "./handles";

/** Every model has this many, each with this many choices. */
const BODYGROUPS = 4;
const CHOICES = 4;

/** And these animations. */
const SEQUENCES = ["idle", "carried", "spin"];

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
    GetSequenceCount: ({ fields }) => (fields.model === undefined ? 0 : SEQUENCES.length),
    LookupSequence: ({ fields }, name) =>
      fields.model === undefined ? -1 : SEQUENCES.indexOf(asText(name).toLowerCase()),
    FrameAdvance: () => undefined,
    GetRenderMode: ({ fields }) => fields.renderMode ?? 0,
    SetRenderMode: (entity, mode) => entity.set("renderMode", asInteger(mode)),
    GetModelScale: ({ fields }) => fields.modelScale ?? 1,
    SetModelScale: (entity, scale) => entity.set("modelScale", toFloat32(asNumber(scale))),
  });
}
