// What the toolgun's three buttons do.

import { quote } from "../../../core/messages";
import { isPresent } from "../../../engine/entities";
import { prepareToEdit, type Result } from "../../edits/commit";
import { copy, move, nextName, place, placeVolume } from "../../edits/entities";
import { describeSubject, settingOf, type Subject, subjectOfEntry } from "../../subjects";
import { aimedAt } from "./aim";
import type { Editor } from "./editor";
import { offeredClasses, tellSelection } from "./feed";
import { centreOf, rounded } from "./items";
import { answer, conclude } from "./outcome";

/** An icon floats, so that it is not half in the wall. */
const HEIGHT_ABOVE_SURFACE = 16;

/** Two corners on a floor or a wall give a box of this thickness. */
const THINNEST_VOLUME = 8;
const VOLUME_THICKNESS = 96;

function spotFor(className: string, { HitPos: hit, HitNormal: normal }: TraceResult): Vector {
  const isGrounded = className === "ml_volume" || className.startsWith("prop_") || className.startsWith("info_");
  const above = (axis: "x" | "y" | "z") => hit[axis] + normal[axis] * (isGrounded ? 0 : HEIGHT_ABOVE_SURFACE);
  return Vector(...rounded(Vector(above("x"), above("y"), above("z"))));
}

/** What has been made is selected. */
function concludePlacing(editor: Editor, result: Result): void {
  const entry = typeof result === "string" ? undefined : result[0]?.after;
  const subject = entry && subjectOfEntry(entry);
  editor.state = { step: "place", selected: subject?.id ?? editor.state.selected };
  conclude(editor, result, "maplogic.done.placed", subject === undefined ? "" : describeSubject(subject));
}

function finishVolume(editor: Editor, first: Vector, trace: TraceResult): void {
  const second = spotFor("ml_volume", trace);
  for (const axis of ["x", "y", "z"] as const) {
    const outwards = axis !== "z" && trace.StartPos[axis] < second[axis] ? -1 : 1;
    const isCeiling = axis === "z" && trace.HitNormal.z < -0.99 && trace.StartPos.z < second.z;
    if (math.abs(second[axis] - first[axis]) < THINNEST_VOLUME)
      second[axis] = first[axis] + (isCeiling ? -1 : outwards) * VOLUME_THICKNESS;
  }
  concludePlacing(editor, placeVolume(first, second, [["targetname", nextName("ml_volume")]]));
}

function placeChosen(editor: Editor, className: string, trace: TraceResult): void {
  const { step, corner, selected } = editor.state;
  if (!offeredClasses().includes(className))
    answer(editor, `the tool does not offer the class ${quote(className)}`, "maplogic.done.placed");
  else if (className !== "ml_volume")
    concludePlacing(editor, place(className, spotFor(className, trace), [["targetname", nextName(className)]]));
  else if (step === "corner" && corner !== undefined) finishVolume(editor, Vector(...corner), trace);
  else editor.state = { step: "corner", corner: rounded(trace.HitPos), selected };
}

/** A brush's origin can be anywhere, so it is its middle that goes to the spot. */
function destinationOf(subject: Subject, spot: Vector): Vector {
  if (!isPresent(subject.entity) || !(settingOf(subject, "model") ?? "").startsWith("*")) return spot;
  spot.Add(subject.entity.GetPos());
  spot.Sub(centreOf(subject));
  return spot;
}

function actOnSelected(editor: Editor, subject: Subject, trace: TraceResult): void {
  const { step, target } = editor.state;
  const spot = spotFor(subject.class, trace);
  if (step === "copy") concludePlacing(editor, copy(subject, spot));
  else if (step === "move") {
    editor.state = { step: "place", selected: subject.id };
    conclude(editor, move(subject, destinationOf(subject, spot)), "maplogic.done.changed", describeSubject(subject));
  } else {
    editor.state.target = nextAfter(target, trace)?.id ?? target;
    if (editor.state.target === undefined) editor.notify("maplogic.refused.invalid");
  }
}

/** Clicking again goes on to what is behind. */
function nextAfter(id: number | undefined, trace: TraceResult): Subject | undefined {
  const candidates = aimedAt(trace);
  return candidates[candidates.findIndex((each) => each.id === id) + 1] ?? candidates[0];
}

export function leftClick(editor: Editor, trace: TraceResult, className: string): void {
  const problem = prepareToEdit();
  const [{ step }, subject] = [editor.state, editor.selected()];
  if (problem !== undefined) answer(editor, problem, "maplogic.done.placed");
  else if (step === "place" || step === "corner") placeChosen(editor, className.toLowerCase(), trace);
  else if (subject === undefined) editor.notify("maplogic.refused.unselected");
  else actOnSelected(editor, subject, trace);
  tellSelection(editor);
}

export function rightClick(editor: Editor, trace: TraceResult): void {
  editor.state = { step: "place", selected: nextAfter(editor.state.selected, trace)?.id };
  tellSelection(editor);
}

export function reload(editor: Editor): void {
  const { step, selected } = editor.state;
  editor.state = { step: "place", selected: step === "place" ? undefined : selected };
  tellSelection(editor);
}
