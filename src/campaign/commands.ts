// The console commands, and the list of saves for the spawn menu.

import { BitWriter } from "../core/bits";
import { addCommand } from "../net/commands";
import { TO_CLIENT, TO_SERVER } from "../net/messages";
import { holdersOf, onRequest, trySend } from "../net/server";
import { listSaves } from "./files/slots";
import { loadSlot, newGame } from "./loading";
import { saveNow } from "./saving";

const DEFAULT_SLOT = "quick";
const MOST_LISTED = 100;

const shownTime = (time: number) => os.date("%Y-%m-%d %H:%M", time);

const outcome = (done: string, problem: string | undefined) => [problem === undefined ? done : `Refused: ${problem}`];

function sendSaves(player: Player): void {
  const saves = listSaves().slice(0, MOST_LISTED);
  const writer = new BitWriter().count(saves.length);
  for (const { slot, map, time } of saves) writer.text(slot).text(map).text(shownTime(time));
  trySend(player, TO_CLIENT.saves, writer.finish());
}

export function startCommands(): void {
  addCommand("maplogic_save", "maplogic_saves", "Saves the campaign: maplogic_save [SLOT]", ([slot = DEFAULT_SLOT]) =>
    outcome(`Saved ${slot}`, saveNow(slot)),
  );
  addCommand("maplogic_load", "maplogic_saves", "Loads a save, or else the latest: maplogic_load [SLOT]", ([given]) => {
    const slot = given ?? listSaves()[0]?.slot ?? DEFAULT_SLOT;
    return outcome(`Loading ${slot}`, loadSlot(slot));
  });
  addCommand("maplogic_saves", "maplogic_saves", "Lists the saves", () => {
    const lines = listSaves().map(({ slot, map, time }) => `${slot}  ${map}  ${shownTime(time)}`);
    return lines.length === 0 ? ["There are no saves"] : lines.slice(0, MOST_LISTED);
  });
  addCommand("maplogic_new_game", "maplogic_saves", "Starts the campaign again: maplogic_new_game [MAP]", ([map]) =>
    outcome("Starting a new game", newGame(map)),
  );
  onRequest(TO_SERVER.listSaves, holdersOf("maplogic_saves"), sendSaves);
}
