// The `undo` library, and the command that takes back a player's last action.

import { asFunction, asText } from "../lua/arguments";
import type { Server } from "../server/server";
import type { ServerEntity } from "../server/server-entity";
import { asServerEntity, asServerPlayer, optionalServerEntity } from "./handles";

interface Action {
  name: string;
  player?: ServerEntity;
  entities: ServerEntity[];
  functions: ((this: void, details: object) => unknown)[];
}

export function installUndo({ realm }: Server): void {
  const done: Action[] = [];
  let open: Action | undefined;
  realm.define(
    {
      Create: (name: unknown) => void (open = { name: asText(name), entities: [], functions: [] }),
      AddEntity: (entity: unknown) => void open?.entities.push(asServerEntity(entity)),
      AddFunction: (callback: unknown, ...args: unknown[]) =>
        void open?.functions.push((details) => asFunction(callback)(details, ...args)[0]),
      SetPlayer: (player: unknown) => void (open &&= { ...open, player: asServerPlayer(player) }),
      Finish: () => {
        if (open?.player !== undefined) done.push(open);
        open = undefined;
      },
    },
    "undo",
  );
  /** The list goes by who a player is, and an action that has nothing left to undo gives way to the one before. */
  const undoLast = (caller: unknown) => {
    const steamId = optionalServerEntity(caller)?.fields.player?.steamId64;
    const last = done.filter(({ player }) => player?.fields.player?.steamId64 === steamId).pop();
    if (last === undefined) return;
    done.splice(done.indexOf(last), 1);
    const failures = last.functions.filter((work) => work({ Name: last.name, Owner: caller }) === false);
    const living = last.entities.filter((entity) => !entity.isDeleted);
    for (const entity of living) entity.remove();
    if (failures.length === last.functions.length && living.length === 0) undoLast(caller);
  };
  for (const name of ["undo", "gmod_undo"]) realm.call(realm.library("concommand").Add, name, undoLast);
}
