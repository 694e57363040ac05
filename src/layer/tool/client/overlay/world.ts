// What is drawn in the world: boxes, connections and their pulses, and the highlights.

import { drawnEntity, isToolInHand } from "../../../../ui/toolgun";
import { type Item, SIGHT_RANGE, TOOL_MODE, type Triple } from "../../protocol";
import { itemOf, selectedItem, view } from "../view";
import { COLOURS } from "./colours";
import { currentScene, eyePlace, placeOf, remoteness } from "./scene";

const PULSE_SECONDS = 0.6;
const MOST_PULSES = 64;

const ORIGIN = Vector(0, 0, 0);
const UPRIGHT = Angle(0, 0, 0);
const MARKER = { low: Vector(-12, -12, -12), high: Vector(12, 12, 12) };
const SPARK = { low: Vector(-3, -3, -3), high: Vector(3, 3, 3) };

function modelOf(item: Item | undefined): Entity | undefined {
  return item?.index !== undefined && item.presence === "here" ? drawnEntity(item.index) : undefined;
}

function drawHalo(item: Item | undefined, colour: Color): void {
  const entity = modelOf(item);
  if (entity !== undefined) halo.Add([entity], colour, 2, 2, 1, true, true);
}

export function drawHalos(): void {
  if (!view.hasHeard || !isToolInHand(TOOL_MODE)) return;
  drawHalo(selectedItem(), COLOURS.selected);
  drawHalo(itemOf(view.state.target), COLOURS.target);
}

function drawMarker(item: Item | undefined, colour: Color): void {
  if (item !== undefined) render.DrawWireframeBox(placeOf(item), UPRIGHT, MARKER.low, MARKER.high, colour, false);
}

/** The line lights up, and a spark runs along it to show which way the input went. */
function drawPulse(start: Vector, end: Vector, progress: number): void {
  const between = (axis: "x" | "y" | "z") => start[axis] + (end[axis] - start[axis]) * progress;
  const spark = Vector(between("x"), between("y"), between("z"));
  render.DrawLine(start, end, COLOURS.pulse, false);
  render.DrawWireframeBox(spark, UPRIGHT, SPARK.low, SPARK.high, COLOURS.pulse, false);
}

function drawPulses(): void {
  let [eye, drawn] = [undefined as Triple | undefined, 0];
  for (const [pair, pulse] of view.pulses) {
    const [from, to, progress] = [itemOf(pulse.from), itemOf(pulse.to), (RealTime() - pulse.at) / PULSE_SECONDS];
    eye ??= eyePlace();
    if (from === undefined || to === undefined || progress > 1) view.pulses.delete(pair);
    else if (drawn < MOST_PULSES && math.min(remoteness(from, eye), remoteness(to, eye)) <= SIGHT_RANGE ** 2) {
      drawn++;
      drawPulse(placeOf(from), placeOf(to), progress);
    }
  }
}

function drawNewVolume([x, y, z]: Triple): void {
  const aim = LocalPlayer().GetEyeTrace().HitPos;
  const low = Vector(math.min(x, aim.x), math.min(y, aim.y), math.min(z, aim.z));
  const high = Vector(math.max(x, aim.x), math.max(y, aim.y), math.max(z, aim.z));
  render.DrawWireframeBox(ORIGIN, UPRIGHT, low, high, COLOURS.selected, false);
}

/** The volume or the connection that is being made. */
function drawUnfinished(): void {
  const { step, corner } = view.state;
  const [from, to] = [selectedItem(), itemOf(view.state.target)];
  if (step === "corner" && corner !== undefined) drawNewVolume(corner);
  if (from === undefined || (to === undefined && step !== "target")) return;
  const end = to === undefined ? LocalPlayer().GetEyeTrace().HitPos : placeOf(to);
  render.DrawLine(placeOf(from), end, COLOURS.target, false);
}

export function drawWorld(isDrawingDepth: boolean, _isDrawingSkybox: boolean, isDrawing3dSkybox: boolean): void {
  if (!view.hasHeard || isDrawingDepth || isDrawing3dSkybox || !isToolInHand(TOOL_MODE)) return;
  const { boxes, lines } = currentScene();
  for (const { id, low, high, colour } of boxes)
    render.DrawWireframeBox(ORIGIN, UPRIGHT, low, high, id === view.state.selected ? COLOURS.selected : colour, false);
  for (const { from, to, colour } of lines) render.DrawLine(from, to, colour, false);
  drawPulses();
  drawMarker(selectedItem(), COLOURS.selected);
  drawMarker(itemOf(view.state.target), COLOURS.target);
  drawUnfinished();
}
