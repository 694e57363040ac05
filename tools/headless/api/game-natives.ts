// What the game's own Lua needs of the engine, and our stand-ins for that Lua do not.

import { ENUMS } from "../enums";
import { asText } from "../lua/arguments";
import { addMethods, type Library, typeName } from "../lua/objects";
import type { World } from "../world";
import { asInteger } from "./entity";
import { asEntity, asPlayer } from "./handles";
import { isEntity } from "./helpers";
import { installDataTableSlots } from "./network-vars";

const TYPE_IDS: Record<string, number> = {
  ...{ nil: ENUMS.TYPE_NIL, boolean: ENUMS.TYPE_BOOL, number: ENUMS.TYPE_NUMBER, string: ENUMS.TYPE_STRING },
  ...{ table: ENUMS.TYPE_TABLE, Vector: ENUMS.TYPE_VECTOR, Angle: ENUMS.TYPE_ANGLE },
};
const TYPE_NONE = -1;

function installModules({ realm }: World): void {
  const seeall = (members: Library) => setmetatable(members, { __index: realm.globals });
  realm.define({ seeall }, "package");
  realm.define({
    module: (name: unknown, option?: (this: void, members: Library) => void) => {
      const members = realm.library(asText(name));
      option?.(members);
      setfenv(2, members);
    },
  });
}

export function installGameNatives(world: World): void {
  const { realm } = world;
  const nothing = () => undefined;
  installModules(world);
  installDataTableSlots(world);
  realm.define({
    ...{ TYPE_MATRIX: 29, RENDERGROUP_OPAQUE: 7 },
    TypeID: (value: unknown) => (isEntity(value) ? ENUMS.TYPE_ENTITY : (TYPE_IDS[typeName(value)] ?? TYPE_NONE)),
    ProtectedCall: (callee: unknown, ...args: unknown[]) => void realm.call(callee, ...args),
  });
  realm.define({ GetGamemode: () => realm.globals.GAMEMODE }, "gmod");
  // The engine's own saves are never made.
  realm.define({ AddSaveHook: nothing, AddRestoreHook: nothing }, "saverestore");
  if (!world.isServer) realm.define({ GetTextureID: () => 0 }, "surface");
  realm.metatable("Color").Unpack = ({ r, g, b, a }: Library): LuaMultiReturn<unknown[]> => $multi(r, g, b, a);
  addMethods(realm.metatable("Player"), asPlayer, { UniqueID: ({ fields }) => fields.player.steamId64 });
  addMethods(realm.metatable("Entity"), asEntity, {
    DropToFloor: nothing,
    GetColor4Part: ({ fields }): LuaMultiReturn<number[]> => $multi(...fields.color),
    SetColor4Part: (entity, r, g, b, a) =>
      entity.set("color", [asInteger(r), asInteger(g), asInteger(b), asInteger(a)]),
  });
}
