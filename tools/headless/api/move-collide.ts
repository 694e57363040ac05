// How a flying entity would meet the world. Here it is only kept.

import { addMethods } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity } from "./handles";

export function installMoveCollide({ realm }: World): void {
  addMethods(realm.metatable("Entity"), asEntity, {
    GetMoveCollide: ({ fields }) => fields.kept?.moveCollide ?? 0,
    SetMoveCollide: (entity, type) => entity.set("kept", { ...entity.fields.kept, moveCollide: asInteger(type) }),
  });
}
