import { isLocked } from "../../src/goldsrc/masters";
import { aimKeys, masterKey } from "../../src/goldsrc/members";
import { defineEntity } from "../../src/io/definition";
import { useTargets } from "../../src/io/uses";
import { toolZones } from "../../src/weapons/server/tools";

export const triggerUsetool = defineEntity({
  class: "trigger_usetool",
  help: "A box in which a player uses a tool, by firing a weapon whose template has `tool`.",
  notes: ["The corners are relative to its origin, and the box does not turn. The player is the activator."],
  keys: {
    ...aimKeys,
    ...masterKey,
    toolname: { type: "string", label: "Tool", help: "The weapon's key or class. Empty for any tool." },
    mins: { type: "vector", label: "Lowest corner", default: "-32 -32 -32", help: "One corner." },
    maxs: { type: "vector", label: "Highest corner", default: "32 32 32", help: "The opposite corner." },
    StartDisabled: { type: "boolean", label: "Start disabled", help: "No tool works until it is enabled." },
  },
  flags: { remove_on_use: { bit: 1, help: "Remove after use" } },
  outputs: { OnToolUsed: { help: "Fired after the tool's `trigger_delay`, without `delay`." } },
  inputs: {
    Enable: { help: "Lets tools work.", run: ({ keys }) => void (keys.StartDisabled = false) },
    Disable: { help: "Keeps them from working.", run: ({ keys }) => void (keys.StartDisabled = true) },
  },
  spawn: (zone) => {
    const isOpen = (user: Player) =>
      !zone.keys.StartDisabled && !zone.entity.IsMarkedForDeletion() && !isLocked(zone, user);
    toolZones.set(zone.entity, {
      isOpen,
      tool: () => zone.keys.toolname,
      use: (user) => {
        if (!isOpen(user)) return;
        useTargets(zone.entity, zone.keys, { activator: user, caller: user });
        zone.fire("OnToolUsed", user);
        if (zone.flags.remove_on_use) zone.remove();
      },
    });
  },
  removed: ({ entity }) => toolZones.delete(entity),
});
