/** Each has a key and an output for its holder, for each of their team, and for each other player. */
export const HOLDER_EVENTS = {
  collect: ["target_on_collect", "OnCollect", "it is collected"],
  cantCollect: ["target_cant_collect", "OnCantCollect", "someone fails to collect it"],
  drop: ["target_on_drop", "OnDrop", "it is dropped"],
  cantDrop: ["target_cant_drop", "OnCantDrop", "its holder may not drop it"],
  activate: ["target_on_activate", "OnActivate", "it is activated"],
  cantActivate: ["target_cant_activate", "OnCantActivate", "its holder may not activate it"],
  use: ["target_on_use", "OnUse", "it passes a rule, or is used while held"],
  wearingOut: ["target_on_wearing_out", "OnWearingOut", "it begins to wear out"],
  return: ["target_on_return", "OnReturn", "it returns"],
} as const;

export type HolderEvent = keyof typeof HOLDER_EVENTS;
