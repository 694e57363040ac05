// What a player sees with the tool in hand: the members, the chosen filter, and what came of the last click.

import { TOOL_MODE } from "../protocol";
import { drawLine } from "../../../ui/hud";
import { translate } from "../../../ui/texts";
import { drawnEntity, isToolInHand } from "../../../ui/toolgun";
import { chosenId, keepViewFresh, view } from "./view";

const NOTICE_SECONDS = 5;
/** Just below the crosshair. */
const HEIGHT = 0.6;
const MARKER_SIZE = 12;

const MEMBER_COLOUR = Color(0, 160, 255);
const REFUSAL_COLOUR = Color(255, 110, 90);

/** All in one call, since each costs several passes over the screen. */
export function drawHalos(): void {
  if (!isToolInHand(TOOL_MODE)) return;
  keepViewFresh();
  const drawn = view.members.flatMap(({ key, state }) =>
    state === "present" ? (drawnEntity(tonumber(key) ?? 0) ?? []) : [],
  );
  if (drawn.length > 0) halo.Add(drawn, MEMBER_COLOUR, 2, 2, 1, true, true);
}

/** A member without a model, or that the client is not sent, gets a box. */
export function drawMarkers(isDrawingDepth: boolean, _isDrawingSkybox: boolean, isDrawing3dSkybox: boolean): void {
  if (isDrawingDepth || isDrawing3dSkybox || !isToolInHand(TOOL_MODE)) return;
  const [low, high] = [Vector(-MARKER_SIZE, -MARKER_SIZE, -MARKER_SIZE), Vector(MARKER_SIZE, MARKER_SIZE, MARKER_SIZE)];
  const upright = Angle(0, 0, 0);
  for (const { key, state, place } of view.members) {
    if (state === "present" && drawnEntity(tonumber(key) ?? 0) === undefined) {
      const entity = Entity(tonumber(key) ?? 0);
      const centre = entity.IsValid() && !entity.IsDormant() ? entity.WorldSpaceCenter() : Vector(...place);
      render.DrawWireframeBox(centre, upright, low, high, MEMBER_COLOUR, false);
    }
  }
}

export function drawHud(): void {
  const [id, { notice }] = [chosenId(), view];
  drawLine(HEIGHT, 0, id === "" ? translate("maplogic.refused.unchosen") : translate("maplogic.hud.filter", id));
  if (notice !== undefined && RealTime() - notice.at < NOTICE_SECONDS) {
    drawLine(HEIGHT, 1, notice.text, notice.isRefusal ? REFUSAL_COLOUR : MEMBER_COLOUR);
  }
}
