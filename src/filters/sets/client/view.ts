// The sets that the server lets this player have, and their markers.

import { BitReader } from "../../../core/bits";
import { everyTick } from "../../../engine/hooks";
import { askWhenInvited, maySend, onMessage, sendRequest } from "../../../net/client";
import { TO_CLIENT, TO_SERVER } from "../../../net/messages";
import { type Marker, packToggle, type SetInfo, unpackMessage } from "../protocol";

export interface ClientSet extends SetInfo {
  slot: number;
  markers: LuaMap<number, Marker>;
}

let sets: ClientSet[] = [];
/** By id, so that they outlast a reload. */
const choices = new LuaMap<string, boolean>();
const unsent: ClientSet[] = [];

/** The list is replaced when a set comes or goes. */
export function knownSets(): ClientSet[] {
  return sets;
}

function sendChoices(): void {
  const set = unsent.length > 0 && maySend(TO_SERVER.markers) ? unsent.shift() : undefined;
  if (set !== undefined) sendRequest(TO_SERVER.markers, packToggle(set.slot, set.isShown));
}

export function toggle(set: ClientSet, isShown: boolean): void {
  if (!set.isToggleable || set.isShown === isShown) return;
  choices.set(set.id, isShown);
  [set.isShown, set.markers] = [isShown, new LuaMap()];
  if (!unsent.includes(set)) unsent.push(set);
  everyTick("marker-choices", sendChoices);
}

function receive(data: string): void {
  const message = unpackMessage(new BitReader(data));
  const { slot } = message;
  if (message.kind === "changes") {
    const markers = sets.find((set) => set.slot === slot && set.isShown)?.markers;
    for (const [index, marker] of message.changes) {
      if (marker === undefined) markers?.delete(index);
      else markers?.set(index, marker);
    }
    return;
  }
  sets = sets.filter((set) => set.slot !== slot);
  if (message.kind === "gone") return;
  const set = { ...message.info, slot, markers: new LuaMap<number, Marker>() };
  sets.push(set);
  table.sort(sets, (a, b) => a.slot < b.slot);
  toggle(set, choices.get(set.id) ?? set.isShown);
}

export function startView(): void {
  onMessage(TO_CLIENT.markers, receive);
  askWhenInvited(TO_SERVER.markers, packToggle(0, false));
}
