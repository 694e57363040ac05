// Sends clients the templates that are not built in, and keeps each such weapon from a client until it has confirmed.

import { everyTick, listen } from "../../engine/hooks";
import { isKeptFrom } from "../../filters/live/transmission";
import { CLASS_PREFIX } from "../../io/schema";
import { invite } from "../../net/invitations";
import { TO_CLIENT, TO_SERVER } from "../../net/messages";
import { anyone, onRequest, trySend } from "../../net/server";
import { encode } from "../../storage/encoding";
import type { Parcel } from "../protocol";

interface Recipient {
  isListening: boolean;
  sent: number;
  confirmed: number;
}

interface Outgoing {
  className: string;
  serial: number;
  /** That of the first template of its class. A client that has this one can be sent the weapon. */
  firstSerial: number;
  bytes: string;
}

/** In the order of their serials. */
let outgoing: Outgoing[] = [];
let lastSerial = 0;
const recipients = new LuaMap<Player, Recipient>();
const liveWeapons = new LuaSet<Weapon>();

function firstSerialOf(weapon: Weapon): number {
  const className = weapon.GetClass().toLowerCase();
  return outgoing.find((each) => each.className === className)?.firstSerial ?? 0;
}

/** Weapons that need no template above `known` are left alone. */
function updateGates(peer: Player, { confirmed }: Recipient, known: number): void {
  for (const weapon of liveWeapons) {
    const needed = weapon.IsValid() ? firstSerialOf(weapon) : 0;
    if (needed > known) weapon.SetPreventTransmit(peer, needed > confirmed || isKeptFrom(peer, weapon));
  }
}

function recipientOf(peer: Player): Recipient | undefined {
  if (lastSerial === 0 || peer.IsBot()) return undefined;
  const known = recipients.get(peer);
  if (known !== undefined) return known;
  const recipient = { isListening: false, sent: 0, confirmed: 0 };
  recipients.set(peer, recipient);
  updateGates(peer, recipient, 0);
  invite(peer, TO_SERVER.weapons);
  return recipient;
}

export function gateWeapon(weapon: Weapon): void {
  liveWeapons.add(weapon);
  const needed = firstSerialOf(weapon);
  for (const peer of needed > 0 ? player.GetAll() : [])
    if ((recipientOf(peer)?.confirmed ?? needed) < needed) weapon.SetPreventTransmit(peer, true);
}

function deliver(): void {
  for (const [peer] of recipients) if (!peer.IsValid()) recipients.delete(peer);
  for (const peer of player.GetAll()) {
    const recipient = recipientOf(peer);
    if (recipient?.isListening !== true || recipient.sent === lastSerial) continue;
    for (const { serial, bytes } of outgoing) {
      if (serial <= recipient.sent) continue;
      if (!trySend(peer, TO_CLIENT.weapon, bytes)) break;
      recipient.sent = serial;
    }
  }
}

export function publish(parcel: Omit<Parcel, "serial">): void {
  const [className, serial] = [(CLASS_PREFIX + parcel.key).toLowerCase(), ++lastSerial];
  const firstSerial = outgoing.find((each) => each.className === className)?.firstSerial ?? serial;
  const [bytes] = string.gsub(encode({ ...parcel, serial }).value ?? "", "\n *", "");
  outgoing = [...outgoing.filter((each) => each.className !== className), { className, serial, firstSerial, bytes }];
  everyTick("weapon_delivery", deliver);
}

export function startDelivery(): void {
  listen("PlayerInitialSpawn", "weapons", recipientOf);
  listen("EntityRemoved", "weapons", (entity) => liveWeapons.delete(entity as Weapon));
  onRequest(TO_SERVER.weapons, anyone, (peer, reader) => {
    const recipient = recipientOf(peer);
    if (recipient === undefined) return;
    const before = recipient.confirmed;
    recipient.isListening = true;
    recipient.confirmed = math.max(before, math.min(reader.count(), recipient.sent));
    if (recipient.confirmed > before) updateGates(peer, recipient, before);
  });
}
