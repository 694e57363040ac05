/** The globals that a file in this folder finds. */
interface StoolGlobals {
  TOOL: TOOL;
  maplogic: { _tools: Record<"filter" | "logic", (this: void, tool: TOOL) => void> };
}
