// A client may not be sent anything before it asks, and should not ask on a server that has nothing for it.
// So the server sets a flag on the player, and the client asks once when it sees that.

import type { Request } from "./messages";

/** For the server. */
export function invite(guest: Player, { name }: Request): void {
  if (!guest.GetNW2Bool(name, false)) guest.SetNW2Bool(name, true);
}

export function isInvited(guest: Player, { name }: Request): boolean {
  return guest.GetNW2Bool(name, false);
}
