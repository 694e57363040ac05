// Draws the markers, and the popup of the one that the player aims at.

import { drawCaption, resetCamera } from "../../../ui/hud";
import { iconMaterial } from "../../../ui/icons";
import { asPlainText } from "../../../ui/texts";
import type { Marker } from "../protocol";
import type { Look } from "../reader";
import { factFieldsIn, popupLines } from "../template";
import { knownSets } from "./view";

const STOCK_ICON = "icon16/bullet_red.png";
const MOST_DRAWN = 500;
const LARGEST_ICON = 64;
const AIM_PIXELS = 64;
const LINE_HEIGHT = 15;

interface Aimed {
  look: Look;
  marker: Marker;
  place: Vector;
  screen: ToScreenData;
  miss: number;
}

/** An entity in view moves more smoothly than its marker. */
function placeOf(index: number, { place: [x, y, z] }: Marker): Vector {
  const entity = Entity(index);
  return entity.IsValid() && !entity.IsDormant() ? entity.GetPos() : Vector(x, y, z);
}

function drawIcon({ icon, anchor }: Look, { x, y }: ToScreenData): void {
  const material = iconMaterial(icon, STOCK_ICON);
  const [width, height] = [material.Width(), material.Height()];
  const scale = math.min(LARGEST_ICON / math.max(width, height, 1), 1);
  const [left, top] = anchor ?? [width / 2, height / 2];
  surface.SetMaterial(material);
  surface.DrawTexturedRect(
    math.floor(x - left * scale),
    math.floor(y - top * scale),
    math.floor(width * scale),
    math.floor(height * scale),
  );
}

function drawPopup({ look, marker, place, screen }: Aimed): void {
  const whole = (value: number) => string.format("%d", math.floor(value + 0.5));
  const values: Record<string, string> = { x: whole(place.x), y: whole(place.y), z: whole(place.z) };
  factFieldsIn(look.template).forEach((field, position) => (values[field] = marker.facts[position] ?? ""));
  popupLines(look.template, values).forEach((line, row) =>
    drawCaption(screen.x, screen.y + LARGEST_ICON / 2 + row * LINE_HEIGHT, asPlainText(line), TEXT_ALIGN_CENTER),
  );
}

function isWithin(reach: number | undefined, { x, y, z }: Vector, eye: Vector): boolean {
  return reach === undefined || (x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2 <= reach ** 2;
}

export function drawMarkers(): void {
  if (knownSets().length === 0) return;
  const [eye, own, width, height] = [LocalPlayer().EyePos(), LocalPlayer().EntIndex(), ScrW(), ScrH()];
  let [drawn, aimed] = [0, undefined as Aimed | undefined];
  surface.SetDrawColor(255, 255, 255, 255);
  resetCamera();
  for (const { looks, markers } of knownSets()) {
    for (const [index, marker] of markers) {
      const [look, place] = [looks[marker.filter], placeOf(index, marker)];
      if (look === undefined || index === own || !isWithin(look.maxDistance, place, eye)) continue;
      const screen = place.ToScreen();
      if (!screen.visible || screen.x < 0 || screen.x > width || screen.y < 0 || screen.y > height) continue;
      if (++drawn <= MOST_DRAWN) drawIcon(look, screen);
      const miss = math.abs(screen.x - width / 2) + math.abs(screen.y - height / 2);
      if (miss < (aimed?.miss ?? AIM_PIXELS)) aimed = { look, marker, place, screen, miss };
    }
  }
  if (aimed !== undefined) drawPopup(aimed);
}
