import { isRemovedByPlay } from "../../src/goldsrc/destruction";
import { dress, putAt } from "../../src/inventory/body";
import { activate, collect, destroy, mourn, release, sendHome, show } from "../../src/inventory/carrying";
import { type Item, itemFlags, itemKeys, itemOutputs, itemState, type Pose } from "../../src/inventory/item";
import { enrol, holderOf, strike } from "../../src/inventory/items";
import { crosses, thisMap } from "../../src/inventory/passports";
import { signalEveryone } from "../../src/inventory/signals";
import { tick } from "../../src/inventory/ticking";
import { takeByHand } from "../../src/inventory/touching";
import { defineEntity } from "../../src/io/definition";
import { highestSerial } from "../../src/io/instance";

function trigger(item: Item, activator: Entity | undefined): void {
  const holder = holderOf(item);
  if (holder === undefined) collect(item, activator);
  else signalEveryone(item, "use", holder);
}

/** An edit in a layer starts an item over on the same entity, which may have been carried off. */
const homesLeft = setmetatable(new LuaMap<Entity, Pose>(), { __mode: "k" });

function startAtHome(item: Item): void {
  const home = homesLeft.get(item.entity);
  if (home === undefined) return;
  homesLeft.delete(item.entity);
  putAt(item, home.position);
  item.entity.SetAngles(home.angles);
}

export const itemInventory = defineEntity({
  class: "item_inventory",
  help: "Something to carry: a key, a power-up or a flag.",
  notes: [
    "[Inventory](inventory.md) has the rules. A list is parted by `;` or spaces, and ignores letter case.",
    "The uses On and Toggle make the activator collect it.",
  ],
  keys: itemKeys,
  flags: itemFlags,
  state: itemState,
  outputs: itemOutputs,
  inputs: {
    Collect: {
      help: "Its activator collects it, if they may.",
      fires: ["OnCollect", "OnCantCollect"],
      run: (item, { activator }) => void collect(item, activator),
    },
    Activate: {
      help: "Its holder activates it, if they may.",
      fires: ["OnActivate", "OnCantActivate"],
      run: (item) => {
        const holder = holderOf(item);
        if (holder !== undefined) activate(item, holder);
      },
    },
    Drop: {
      help: "Its holder drops it, whether or not they may.",
      fires: ["OnDrop"],
      run: (item) => release(item, "map"),
    },
    Return: { help: "Sends it home.", fires: ["OnReturn"], run: (item) => sendHome(item) },
  },
  needs_use_type: true,
  use: (item, { type, activator }) => {
    if (type === "on" || type === "toggle") trigger(item, activator);
  },
  body: {
    pressed: (item, { activator, caller }) => {
      if (activator?.IsPlayer() === true && caller === activator) takeByHand(item, activator);
      else trigger(item, activator);
    },
    crosses,
  },
  spawn: (item) => {
    [item.state.map, item.state.id] = [thisMap(), `${thisMap()} ${highestSerial()} ${item.entity.EntIndex()}`];
    enrol(item);
    startAtHome(item);
    dress(item);
  },
  activate: (item) => {
    if (item.flags.singleplayer_only && !game.SinglePlayer()) destroy(item, true);
    else {
      // It has its parent only now.
      dress(item);
      item.wake_in(0);
    }
  },
  wake: tick,
  key_changed: show,
  restored: show,
  removed: (item) => {
    const { place, home } = item.state;
    if (place !== "home" && home !== undefined) homesLeft.set(item.entity, home);
    strike(item);
    if (isRemovedByPlay(item.entity)) mourn(item);
  },
});
