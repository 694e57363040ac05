// What a player can take control of, as far as getting it. Nothing is fired or driven.

import { groundOf } from "../../api/movement";
import { overlaps } from "../../base/geometry";
import { type NativeClass, nativeClass } from "../native-class";
import type { ServerEntity } from "../server-entity";
import { BRUSH_BODY } from "./inert";

const CONTROLLABLE = 32;

export const funcTank: NativeClass = nativeClass(() => ({ control_volume: "" }), {
  isInert: true,
  body: BRUSH_BODY,
  outputs: ["OnGotPlayerController"],
  keys: { control_volume: "string" },
  use: (tank, activator) => {
    const [volume] = tank.server.findByName(tank.data.control_volume);
    if (activator?.fields.player === undefined || volume === undefined || !tank.hasFlags(CONTROLLABLE)) return;
    if (overlaps(volume.box(), activator.box())) tank.fire("OnGotPlayerController", tank);
  },
});

/** Whether a player stands on a train, within its func_traincontrols. */
export function isAtTrainControls(player: ServerEntity): boolean {
  const { server } = player;
  return server.findByClass("func_traincontrols").some((controls) => {
    const [train] = server.findByName(tostring(controls.storedKeys.target ?? ""));
    return train !== undefined && groundOf(player) === train && overlaps(controls.box(), player.box());
  });
}
