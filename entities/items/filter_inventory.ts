import { unmetNeed } from "../../src/inventory/conditions";
import { itemsHeldBy } from "../../src/inventory/items";
import { needKeys } from "../../src/inventory/rule-keys";
import { defineEntity } from "../../src/io/definition";

export const filterInventory = defineEntity({
  class: "filter_inventory",
  help: "Passes whoever holds the right items.",
  icon: "editor/filter_name.vmt",
  notes: [
    "It is the test of [the rules](inventory.md#rules) alone, and takes no item. For damage, it tests the attacker.",
  ],
  keys: needKeys,
  passes: ({ keys }, { activator }) =>
    unmetNeed(keys, activator === undefined ? [] : itemsHeldBy(activator), "any") === undefined,
});
