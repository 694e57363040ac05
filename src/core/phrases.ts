// Every text that a player sees, in English. The build writes these into the game's localisation file, and `%s` stands
// for a detail.

export const PHRASES = {
  "tool.maplogic_filter.name": "Map Entities Filter",
  "tool.maplogic_filter.desc": "Choose the entities that a filter holds",
  "tool.maplogic_filter.left": "Add to the filter",
  "tool.maplogic_filter.right": "Remove from the filter",
  "tool.maplogic_filter.reload": "Place an entity that stands for the filter",

  "tool.maplogic_logic.name": "Logic",
  "tool.maplogic_logic.desc": "Place and wire logic, and keep it with the map",
  "tool.maplogic_logic.left": "Place an entity, or do what the HUD asks for",
  "tool.maplogic_logic.right": "Select. Click again for what is behind",
  "tool.maplogic_logic.reload": "Cancel, or deselect",

  "maplogic.undo": "Logic edit",

  "maplogic.panel.help": "Pick a filter, click entities, then save. You need the privilege maplogic_edit.",
  "maplogic.panel.id": "Id",
  "maplogic.panel.name": "Name",
  "maplogic.panel.class": "Class",
  "maplogic.panel.state": "State",
  "maplogic.panel.new": "New filter",
  "maplogic.panel.save": "Save",
  "maplogic.panel.load": "Load",
  "maplogic.panel.clear": "Clear",
  "maplogic.panel.target": "Name or class",
  "maplogic.panel.add": "Add all of that name or class",
  "maplogic.panel.remove": "Remove the selected member",
  "maplogic.member.present": "Here",
  "maplogic.member.gone": "Removed in play",
  "maplogic.member.missing": "Not in this map",
  "maplogic.hud.filter": "Filter: %s",

  "maplogic.saves.title": "Saves",
  "maplogic.saves.help": "You need the privilege maplogic_saves. The console tells what came of a button.",
  "maplogic.saves.map": "Map",
  "maplogic.saves.time": "Saved",
  "maplogic.saves.load": "Load the selected save",
  "maplogic.saves.new": "New game",
  "maplogic.countdown.seconds": "The level changes in %s s",
  "maplogic.countdown.missing": "Players still needed at the exit: %s",

  "maplogic.done.add": "Added %s",
  "maplogic.done.remove": "Removed %s",
  "maplogic.done.place": "Placed an ml_filter_container for %s",
  "maplogic.done.new": "Created %s",
  "maplogic.done.save": "Saved %s",
  "maplogic.done.load": "Loaded %s",
  "maplogic.done.clear": "Cleared %s",

  "maplogic.done.placed": "Placed %s",
  "maplogic.done.changed": "Changed %s",
  "maplogic.done.changed_later": "Changed %s. The engine reads some keys only at a cleanup or a restart",
  "maplogic.done.connected": "Connected %s",
  "maplogic.done.disconnected": "Disconnected %s",
  "maplogic.done.fired": "Sent %s",
  "maplogic.done.undone": "Took back the last edit",

  "maplogic.refused.unselected": "Select an entity first",
  "maplogic.refused.overtaken": "Someone else has just changed that. Look again",
  "maplogic.refused.privilege": "You need the privilege maplogic_edit",
  "maplogic.refused.unchosen": "Choose a filter in the tool's panel first",
  "maplogic.refused.unknown": "There is no filter %s",
  "maplogic.refused.exists": "There is a filter %s already",
  "maplogic.refused.id": "An id has 1 to 64 letters, digits, underscores and hyphens",
  "maplogic.refused.many": "This map has too many filters",
  "maplogic.refused.unnamed": "No entity has the name or class %s",
  "maplogic.refused.other": "Refused: %s",
  "maplogic.refused.client": "Only the server can change a filter",
  "maplogic.refused.invalid": "There is no entity there",
  "maplogic.refused.index": "The world and server-only entities have index 0, so a filter cannot hold them",
  "maplogic.refused.removed": "That entity is being removed",
  "maplogic.refused.filter": "The filter does not take that entity",
  "maplogic.refused.spawned": "That entity is not part of the map",
  "maplogic.refused.member": "That entity is in the filter already",
  "maplogic.refused.stranger": "That entity is not in the filter",
};

export type Phrase = keyof typeof PHRASES;

/** Not `string.format`, which a translator's stray `%` would break. */
export function fillPhrase(text: string, detail = ""): string {
  return text.split("%s").join(detail);
}
