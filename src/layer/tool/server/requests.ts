// What the tool's panel asks for. The caller has checked the privilege, and nothing else about a request is trusted.

import { readJson } from "../../../core/json-reader";
import { toFloat32 } from "../../../core/numbers";
import { isPresent } from "../../../engine/entities";
import { instances } from "../../../io/instances";
import { OVERTAKEN, prepareToEdit, type Result } from "../../edits/commit";
import { connect, disconnect, reconnect } from "../../edits/connections";
import { remove, revert } from "../../edits/entities";
import { rename, setKeys } from "../../edits/keys";
import { describeLink, type Link } from "../../entry";
import { fire } from "../../inspection";
import { revisionOf } from "../../state";
import { describeSubject, findSubject, nameOf, settingOf, type Subject } from "../../subjects";
import { POSE_KEYS } from "../../world/keys";
import type { ToolRequest, WireFields } from "../protocol";
import type { Editor } from "./editor";
import { tellSelection } from "./feed";
import { answer, conclude } from "./outcome";

type Fields = Record<string, "string" | "number" | "string?" | "number?">;
type Edit = Exclude<ToolRequest, { do: "select" | "step" | "target" | "undo" }>;

const WIRE: Fields = {
  id: "number",
  output: "string",
  target: "string",
  input: "string",
  parameter: "string",
  delay: "number",
  times: "number",
};

const FIELDS: Record<ToolRequest["do"], Fields> = {
  select: { id: "number?" },
  step: { step: "string", output: "string?" },
  target: { id: "number" },
  set: { id: "number", key: "string", value: "string?", was: "string?" },
  rename: { id: "number", name: "string", was: "string" },
  connect: { ...WIRE, target_id: "number?" },
  disconnect: WIRE,
  reconnect: WIRE,
  remove: { id: "number", revision: "number" },
  revert: { id: "number", revision: "number" },
  fire: { id: "number", input: "string", parameter: "string" },
  undo: {},
};

const LONGEST_OUTPUT = 64;

/** Gives nothing for garbage. */
function parseRequest(text: string): ToolRequest | undefined {
  const { value } = readJson(text);
  const given = (type(value) === "table" ? value : {}) as Record<string, unknown>;
  const fields = (FIELDS as Record<string, Fields | undefined>)[tostring(given.do)];
  if (fields === undefined) return undefined;
  for (const [name, kind] of pairs(fields)) {
    const member = given[name];
    const isRight = member === undefined ? kind.endsWith("?") : kind.startsWith(type(member));
    if (!isRight || (typeof member === "number" && !(math.abs(member) < 2 ** 40))) return undefined;
  }
  return given as ToolRequest;
}

function linkOf({ output, target, input, parameter, delay, times }: WireFields): Link {
  return { output, target, input, parameter, delay: toFloat32(delay), times: math.floor(times) };
}

function setKey(editor: Editor, subject: Subject, { key, value, was }: Extract<Edit, { do: "set" }>): void {
  const result = (settingOf(subject, key) ?? "") === (was ?? "") ? setKeys(subject, [[key, value]]) : OVERTAKEN;
  const { entity, reference } = subject;
  const isAtOnce =
    reference === undefined || POSE_KEYS.includes(key.toLowerCase()) || (isPresent(entity) && instances.has(entity));
  conclude(editor, result, isAtOnce ? "maplogic.done.changed" : "maplogic.done.changed_later", key);
}

function wire(editor: Editor, subject: Subject, request: Extract<Edit, { do: "connect" }>): void {
  const target = request.target_id === undefined ? undefined : findSubject(request.target_id);
  const result: Result =
    request.target_id !== undefined && target === undefined ? OVERTAKEN : connect(subject, linkOf(request), target);
  const made = typeof result === "string" ? undefined : result[result.length - 1]?.after?.connections;
  if (made !== undefined) editor.state = { step: "place", selected: editor.state.selected };
  conclude(
    editor,
    result,
    "maplogic.done.connected",
    made === undefined ? "" : describeLink(made[made.length - 1] as Link),
  );
}

function edit(editor: Editor, subject: Subject, request: Edit): void {
  const described = describeSubject(subject);
  if (request.do === "set") setKey(editor, subject, request);
  else if (request.do === "connect") wire(editor, subject, request);
  else if (request.do === "fire")
    answer(
      editor,
      fire(subject, request.input, request.parameter, editor.player),
      "maplogic.done.fired",
      request.input,
    );
  else if (request.do === "rename")
    conclude(
      editor,
      nameOf(subject) === request.was ? rename(subject, request.name) : OVERTAKEN,
      "maplogic.done.changed",
      described,
    );
  else if (request.do === "disconnect")
    conclude(editor, disconnect(subject, [linkOf(request)]), "maplogic.done.disconnected", describeLink(request));
  else if (request.do === "reconnect")
    conclude(editor, reconnect(subject, linkOf(request)), "maplogic.done.connected", describeLink(request));
  else if (revisionOf(subject.entry) !== request.revision) answer(editor, OVERTAKEN, "maplogic.done.changed");
  else if (request.do === "remove") conclude(editor, remove(subject), "maplogic.done.remove", described);
  else conclude(editor, revert(subject), "maplogic.done.changed", described);
}

function choose(editor: Editor, request: Extract<ToolRequest, { do: "select" | "step" | "target" }>): void {
  const { selected, step } = editor.state;
  if (request.do === "select") editor.state = { step: "place", selected: request.id };
  else if (request.do === "target") editor.state.target = step === "target" ? request.id : undefined;
  else if (selected === undefined && request.step !== "place") editor.notify("maplogic.refused.unselected");
  else if (request.step === "target")
    editor.state = { step: "target", selected, output: string.sub(tostring(request.output), 1, LONGEST_OUTPUT) };
  else if (["place", "move", "copy"].includes(request.step)) editor.state = { step: request.step, selected };
  if (!editor.isBehind()) tellSelection(editor);
}

export function handleRequest(editor: Editor, text: string): void {
  const request = parseRequest(text);
  if (request === undefined) return;
  if (request.do === "select" || request.do === "step" || request.do === "target") {
    choose(editor, request);
    return;
  }
  const problem = request.do === "fire" ? undefined : prepareToEdit();
  if (problem !== undefined || request.do === "undo") {
    answer(editor, problem ?? editor.history.undoLast(), "maplogic.done.undone");
    return;
  }
  const subject = findSubject(request.id);
  if (subject === undefined) answer(editor, OVERTAKEN, "maplogic.done.changed");
  else edit(editor, subject, request);
}
