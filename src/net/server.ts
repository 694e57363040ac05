import { BitReader } from "../core/bits";
import { Allowance } from "./allowance";
import { type Request, TO_CLIENT, TO_SERVER } from "./messages";
import { askPrivilege, type Privilege } from "./privilege";

const HEADER_BYTES = 3;
const BURST_SECONDS = 4;

/** About 256 KB waiting for one client disconnects it, and other addons share that room. */
const bandwidth = new Allowance(24 * 1024, 32 * 1024);

export function poolMessageNames(): void {
  for (const name of Object.values(TO_CLIENT)) util.AddNetworkString(name);
  for (const { name } of Object.values(TO_SERVER)) util.AddNetworkString(name);
}

/** Sends nothing, and returns false, when the player has had its share for now. The caller tries again later. */
export function trySend(player: Player, name: string, data: string): boolean {
  if (!bandwidth.spend(player, data.length + HEADER_BYTES)) return false;
  net.Start(name);
  net.WriteData(data, data.length);
  net.Send(player);
  return true;
}

/** Decides, now or later, whether a player's request goes ahead. */
export type Guard = (this: void, player: Player, proceed: (this: void) => void) => void;

export const anyone: Guard = (_, proceed) => proceed();

/** Refuses without a word, since a panel keeps asking. */
export function holdersOf(privilege: Privilege): Guard {
  return (player, proceed) =>
    askPrivilege(player, privilege, (hasIt) => {
      if (hasIt) proceed();
    });
}

/** Nothing is unpacked until the request has passed its size, its rate and its guard. */
export function onRequest(
  request: Request,
  guard: Guard,
  handle: (this: void, player: Player, reader: BitReader) => void,
): void {
  const allowance = new Allowance(request.perSecond, request.perSecond * BURST_SECONDS);
  net.Receive(request.name, (bits, player) => {
    const bytes = math.floor(bits / 8);
    if (!IsValid(player) || bytes === 0 || bytes > request.mostBytes || !allowance.spend(player, 1)) return;
    const data = net.ReadData(bytes);
    guard(player, () => handle(player, new BitReader(data)));
  });
}
