import { TOOL_MODE } from "./protocol";

/** What the toolgun needs to know of the mode on both realms. */
export function describeTool(tool: TOOL): void {
  tool.Category = "MapLogic";
  tool.Name = `#tool.${TOOL_MODE}.name`;
  tool.ClientConVar.class = "ml_logic_relay";
  tool.Information = [{ name: "left" }, { name: "right" }, { name: "reload" }];
}
