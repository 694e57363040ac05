import type { Phrase } from "../../../core/phrases";
import { OVERTAKEN, type Result } from "../../edits/commit";
import type { Editor } from "./editor";
import { editorOf, tellSelection } from "./feed";
import { offerUndo } from "./undo";

/** Tells an editor what came of something. A form that was refused gets its keys again. */
export function answer(editor: Editor, result: Result | undefined, done: Phrase, detail = ""): void {
  if (typeof result === "string") editor.forget("keys");
  if (result === OVERTAKEN) editor.notify("maplogic.refused.overtaken");
  else if (typeof result === "string") editor.notify("maplogic.refused.other", result);
  else editor.notify(done, detail);
  if (!editor.isBehind()) tellSelection(editor);
}

/** As `answer`, for an edit that can be undone. */
export function conclude(editor: Editor, result: Result, done: Phrase, detail: string): void {
  if (typeof result !== "string" && result.length > 0) {
    offerUndo(editor.player, editor.history.record(result), (undoer, undone) =>
      answer(editorOf(undoer), undone, "maplogic.done.undone"),
    );
  }
  answer(editor, result, done, detail);
}
