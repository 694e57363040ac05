// Puts edits on Sandbox's undo list.

import { askPrivilege } from "../../../net/privilege";
import { prepareToEdit, type Result } from "../../edits/commit";
import { type Step, takeBack } from "../../edits/history";

const UNDO_NAME = "maplogic.undo";

/** The list outlives a connection, so it is asked who is undoing, and whether they still may. */
export function offerUndo(
  player: Player,
  step: Step,
  report?: (this: void, undoer: Player, result: Result) => void,
): void {
  undo.Create(UNDO_NAME);
  undo.AddFunction(({ Owner: undoer }) => {
    // False makes the game go on to the entry before.
    if (step.isTakenBack) return false;
    askPrivilege(undoer, "maplogic_edit", (mayEdit) => {
      if (!mayEdit || step.isTakenBack) return;
      const result = prepareToEdit() ?? takeBack(step);
      report?.(undoer, result);
    });
    return true;
  });
  undo.SetPlayer(player);
  undo.Finish();
}
