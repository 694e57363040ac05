// The engine's classes that take GoldSrc's keys. It makes no engine calls.

export type EngineKind = "button" | "door" | "trigger";

export const ENGINE_KINDS: Record<string, EngineKind | undefined> = {
  func_button: "button",
  func_rot_button: "button",
  func_door: "door",
  func_door_rotating: "door",
  prop_door_rotating: "door",
  trigger_multiple: "trigger",
  trigger_once: "trigger",
};
