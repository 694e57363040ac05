import { everyTick, stopTicking } from "../engine/hooks";
import { isInvited } from "./invitations";
import type { Request } from "./messages";

const lastSent = new LuaMap<Request, number>();

export function onMessage(name: string, handle: (this: void, data: string) => void): void {
  net.Receive(name, (bits) => handle(net.ReadData(math.floor(bits / 8))));
}

/** Whether a request that is sent now is sure to be heard: the client has loaded, and keeps under the server's rate. */
export function maySend(request: Request): boolean {
  return RealTime() - (lastSent.get(request) ?? -math.huge) > 1.25 / request.perSecond && IsValid(LocalPlayer());
}

export function sendRequest(request: Request, data: string): void {
  lastSent.set(request, RealTime());
  net.Start(request.name);
  net.WriteData(data, data.length);
  net.SendToServer();
}

/** Sends a request once, when the server has something to tell. */
export function askWhenInvited(request: Request, data = "?"): void {
  everyTick(request.name, () => {
    if (!maySend(request) || !isInvited(LocalPlayer(), request)) return;
    sendRequest(request, data);
    stopTicking(request.name);
  });
}
