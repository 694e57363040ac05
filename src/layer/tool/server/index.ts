// The ways into the logic tool: a click, and the panel's requests. Each asks for the privilege first.

import { Allowance } from "../../../net/allowance";
import { TO_SERVER } from "../../../net/messages";
import { askPrivilege } from "../../../net/privilege";
import { holdersOf, onRequest } from "../../../net/server";
import { prepareToEdit } from "../../edits/commit";
import { place } from "../../edits/entities";
import { describeTool } from "../description";
import { leftClick, reload, rightClick } from "./clicks";
import type { Editor } from "./editor";
import { editorOf, startFeed } from "./feed";
import { handleRequest } from "./requests";
import { offerUndo } from "./undo";

const clickRate = new Allowance(10, 40);

/** Returns whether the beam plays. It does not for an admin mod that answers later, though the edit is made. */
function click(tool: Tool, work: (this: void, editor: Editor) => void): boolean {
  const player = tool.GetOwner();
  let isAllowed = false;
  if (!clickRate.spend(player, 1)) return false;
  askPrivilege(player, "maplogic_edit", (mayEdit) => {
    isAllowed = mayEdit;
    if (!mayEdit || !player.IsValid()) return;
    const editor = editorOf(player);
    // `SetPos` is documented to fail during a weapon's attack.
    if (editor.state.step === "move") timer.Simple(0, () => player.IsValid() && work(editor));
    else work(editor);
  });
  return isAllowed;
}

export function defineLogicTool(tool: TOOL): void {
  describeTool(tool);
  tool.LeftClick = function (trace) {
    const className = this.GetClientInfo("class");
    return click(this, (editor) => leftClick(editor, trace, className));
  };
  tool.RightClick = function (trace) {
    return click(this, (editor) => rightClick(editor, trace));
  };
  tool.Reload = function () {
    return click(this, reload);
  };
}

/** Places an entity in the layer for another tool, whose user may edit. Returns why it failed, if it did. */
export function placeForPlayer(
  player: Player,
  className: string,
  position: Vector,
  keys: [string, string][],
): string | undefined {
  const result = prepareToEdit() ?? place(className, position, keys);
  if (typeof result === "string") return result;
  offerUndo(player, editorOf(player).history.record(result));
  return undefined;
}

export function startLogicTool(): void {
  startFeed();
  onRequest(TO_SERVER.watchLogic, holdersOf("maplogic_edit"), (player) => editorOf(player));
  onRequest(TO_SERVER.editLogic, holdersOf("maplogic_edit"), (player, reader) =>
    handleRequest(editorOf(player), reader.bytes()),
  );
}
