// Lua cannot hear an engine entity's output, so a tap is a connection from it to one entity of ours, which passes the
// event on as one of our connections would. The delay stays the engine's, whose relays lock and cancel by it.

import type { Connection } from "../core/connection";
import { ifExists, isPresent } from "../engine/entities";
import { addMapKey } from "../map/keys";
import { onMapSpawned } from "./activation";
import { TAP_INPUT } from "./event";
import { runIsolated } from "./failures";
import { newRoute, nextRouteId, type Route, RouteSlot } from "./route";
import { deliverAtOnce } from "./scheduler";
import { Servant } from "./servant";
import {
  answerToProbe,
  calibrateInputHook,
  declineUntilHook,
  hidesValue,
  isBlocked,
  mustRunHook,
  typedValue,
} from "./input-hook";

const HUB = "maplogic_hub";

export interface Tap extends Connection {
  route: Route;
  output: string;
  /** Is called in place of a delivery. */
  hear?: (this: void, activator: Entity | undefined) => void;
}

const tapsByInput = new LuaMap<string, Tap>();
const tapsBySender = new LuaMap<Entity, Tap[]>();
let inputPrefix: string | undefined;

/** The engine's own saves bring back the connections of earlier taps, which must not pass for those of today. */
function inputOf({ route }: Tap): string {
  inputPrefix ??= game.MapLoadType() === "newgame" ? TAP_INPUT : `${TAP_INPUT}${os.time()}_`;
  return `${inputPrefix}${route[RouteSlot.id]}`;
}

const hub = new Servant(HUB, {
  AcceptInput(input, activator, caller, parameter) {
    const handle = () => {
      passOn(this, input, activator, caller, parameter);
      return true;
    };
    if (!mustRunHook()) return answerToProbe(input) ?? handle();
    if (hidesValue(parameter)) return declineUntilHook({ receiver: this, input, activator, caller, parameter, handle });
    return isBlocked(this, input, activator, caller, parameter) || handle();
  },
  Initialize() {
    calibrateInputHook(this);
  },
});

export function isTapText(text: string): boolean {
  return text.startsWith(`${HUB},${TAP_INPUT}`);
}

/** The text of the connection that the engine needs for a tap. */
export function tapText(tap: Tap): string {
  return string.format("%s,%s,,%.9g,-1", HUB, inputOf(tap), tap.delay);
}

/** Makes a restricted tap, which the caller has yet to give to the engine. Call only once the map has loaded. */
export function createTap(sender: Entity, output: string, connection: Connection): Tap {
  hub.summon();
  const { target, input, parameter, delay, times } = connection;
  const route = newRoute(nextRouteId(), sender, target, input, delay, true);
  const tap = { target, input, parameter, delay, times, route, output };
  tapsByInput.set(inputOf(tap), tap);
  const taps = tapsBySender.get(sender) ?? [];
  tapsBySender.set(sender, taps);
  taps.push(tap);
  return tap;
}

export function tapOutput(sender: Entity, output: string, connection: Connection): Tap {
  const tap = createTap(sender, output, connection);
  sender.SetKeyValue(output, tapText(tap));
  addMapKey(sender, output, tapText(tap));
  return tap;
}

export function hearOutput(sender: Entity, output: string, hear: Tap["hear"]): void {
  tapOutput(sender, output, { target: "", input: "", parameter: "", delay: 0, times: -1 }).hear = hear;
}

/** Those that are spent are among them, with 0 for `times`. */
export function tapsOf(sender: Entity): readonly Tap[] {
  return tapsBySender.get(sender) ?? [];
}

export function hasTaps(): boolean {
  return !tapsByInput.isEmpty();
}

/** The engine keeps its connection, which then leads nowhere. */
export function removeTap(tap: Tap): void {
  tapsByInput.delete(inputOf(tap));
  const sender = tap.route[RouteSlot.sender];
  tapsBySender.set(
    sender,
    tapsOf(sender).filter((other) => other !== tap),
  );
}

function passOn(
  receiver: Entity,
  input: string,
  activator?: Entity,
  caller?: Entity,
  parameter?: InputParameter,
): void {
  const tap = tapsByInput.get(input);
  // Such a save brings back an earlier hub too.
  if (tap === undefined || tap.times === 0 || !hub.is(receiver)) return;
  const { hear } = tap;
  if (hear !== undefined) {
    runIsolated(() => hear(ifExists(activator)));
    return;
  }
  if (tap.times > 0) tap.times--;
  const [value, type] = typedValue(receiver, input, parameter === "" ? undefined : parameter);
  const sent = tap.parameter === "" ? { value, type } : { value: tap.parameter, type: "string" as const };
  deliverAtOnce(tap.route, {
    ...sent,
    activator: ifExists(activator),
    caller: ifExists(caller),
  });
}

function forgetOldMap(): void {
  for (const [sender, taps] of tapsBySender) {
    if (isPresent(sender)) hub.summon();
    else {
      for (const tap of taps) tapsByInput.delete(inputOf(tap));
      tapsBySender.delete(sender);
    }
  }
}

export function startTaps(): void {
  onMapSpawned(forgetOldMap);
}
