// The traffic with the server: asking to watch, reading its stream, and sending requests no faster than it takes them.

import { readJson } from "../../../core/json-reader";
import { listen } from "../../../engine/hooks";
import { maySend, onMessage, sendRequest } from "../../../net/client";
import { TO_CLIENT, TO_SERVER } from "../../../net/messages";
import { CompactWriter } from "../../../storage/compact-writer";
import { isToolInHand } from "../../../ui/toolgun";
import { TOOL_MODE, type ToolRequest, type Update, UPDATE_END } from "../protocol";
import { applyUpdate, tell, view } from "./view";

const WATCH_INTERVAL = 1;

/** An answer can wait behind other updates, but one that takes longer than this is given up. */
const ANSWER_SECONDS = 5;

/** Keys that an edit has changed may come just after its notice. */
const SETTLING_SECONDS = 0.3;

const outbox: { text: string; isEdit: boolean }[] = [];
let unanswered = 0;
let settledAt = 0;
let nextWatch = 0;
let unfinishedUpdate = "";

function receive(data: string): void {
  const lines = (unfinishedUpdate + data).split(UPDATE_END);
  unfinishedUpdate = lines.pop() ?? "";
  for (const line of lines) {
    const { value, problem } = readJson(line);
    if (problem !== undefined) {
      ErrorNoHalt(`MapLogic: the logic tool cannot read an update: ${problem}\n`);
    } else {
      const update = value as Update;
      applyUpdate(update);
      if (update[0] === "notice" && unanswered > 0 && --unanswered === 0) settledAt = RealTime() + SETTLING_SECONDS;
    }
  }
}

function sendNext(): void {
  const next = outbox.length > 0 && maySend(TO_SERVER.editLogic) ? outbox.shift() : undefined;
  if (next === undefined) return;
  sendRequest(TO_SERVER.editLogic, next.text);
  if (!next.isEdit) return;
  unanswered = RealTime() < settledAt ? unanswered + 1 : 1;
  settledAt = RealTime() + ANSWER_SECONDS;
}

function keepWatching(): void {
  if (!isToolInHand(TOOL_MODE)) nextWatch = 0;
  else if (RealTime() >= nextWatch && maySend(TO_SERVER.watchLogic)) {
    nextWatch = RealTime() + WATCH_INTERVAL;
    sendRequest(TO_SERVER.watchLogic, "?");
  }
}

/** Whether the view shows what came of every request so far. */
export function isSettled(): boolean {
  return outbox.length === 0 && RealTime() >= settledAt;
}

/** Queues a request, or leaves a notice of why the server would not answer it. */
export function request(wanted: ToolRequest): void {
  const writer = new CompactWriter(() => undefined);
  writer.write(wanted);
  const text = writer.take();
  if (!isToolInHand(TOOL_MODE)) tell("maplogic.logic.needs_tool", "", true);
  else if (!view.hasHeard) tell("maplogic.logic.needs_privilege", "", true);
  else if (text.length > TO_SERVER.editLogic.mostBytes) tell("maplogic.logic.too_long", "", true);
  else outbox.push({ text, isEdit: wanted.do !== "select" && wanted.do !== "step" && wanted.do !== "target" });
}

export function startLink(): void {
  onMessage(TO_CLIENT.logicUpdates, receive);
  listen("Think", "logic-tool", () => {
    keepWatching();
    sendNext();
  });
}
