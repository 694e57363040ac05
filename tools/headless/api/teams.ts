// The names of teams.

import { asText } from "../lua/arguments";
import type { World } from "../world";
import { asInteger } from "./entity";

export function installTeams({ realm }: World): void {
  const names: Record<number, string | undefined> = { 0: "Joining/Connecting", 1001: "Unassigned", 1002: "Spectator" };
  realm.define(
    {
      SetUp: (id: unknown, name: unknown) => void (names[asInteger(id)] = asText(name)),
      GetName: (id: unknown) => names[asInteger(id)] ?? "",
    },
    "team",
  );
}
