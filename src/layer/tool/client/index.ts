import { listen } from "../../../engine/hooks";
import { describeTool } from "../description";
import { startLink } from "./link";
import { drawHud } from "./overlay/hud";
import { drawHalos, drawWorld } from "./overlay/world";
import { buildPanel } from "./panel/index";

export function defineLogicTool(tool: TOOL): void {
  describeTool(tool);
  // A click is predicted here, perhaps several times. It only plays the beam, and the server decides.
  tool.LeftClick = tool.RightClick = tool.Reload = () => true;
  tool.DrawHUD = () => drawHud();
  tool.BuildCPanel = buildPanel;
  listen("PreDrawHalos", "logic-tool", drawHalos);
  listen("PostDrawTranslucentRenderables", "logic-tool", drawWorld);
  startLink();
}
