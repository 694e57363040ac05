// The part of a user command that both realms run, and how a client runs it ahead of the server.

import type { Client } from "./client";
import type { BaseEntity, Fields, PlayerFields } from "./entity";
import { ENUMS, hasBits } from "./enums";
import type { Library } from "./lua/objects";
import { type NumberedCommand, runMove, startCommand } from "./user-command";

const ATTACKS = [
  { button: ENUMS.IN_ATTACK, hook: "PrimaryAttack", settings: "Primary", next: "nextPrimary" },
  { button: ENUMS.IN_ATTACK2, hook: "SecondaryAttack", settings: "Secondary", next: "nextSecondary" },
] as const;

/** Runs the hooks of the scripted weapon in a player's hands. */
export function runWeapon({ world, fields: { player } }: BaseEntity): void {
  const weapon = world.find(player?.activeWeapon);
  if (player === undefined || weapon?.fields.isScripted !== true || weapon.isMarkedForDeletion) return;
  weapon.callLua("Think");
  for (const { button, hook, settings, next } of ATTACKS) {
    const isAutomatic = (weapon.luaTable[settings] as Library | undefined)?.Automatic === true;
    const isPulled = hasBits(player.buttons, button) && (isAutomatic || !hasBits(player.previousButtons, button));
    if (isPulled && weapon.fields[next] <= world.time()) weapon.callLua(hook);
  }
  if (hasBits(player.buttons, ENUMS.IN_RELOAD)) weapon.callLua("Reload");
}

type PredictedCommand = NumberedCommand & { previousButtons: number };

/** Most commands are like the last, and setting a player's field copies them all. */
function holdButtons(player: BaseEntity, { buttons, previousButtons }: PredictedCommand): void {
  const held = player.fields.player;
  if (held?.buttons !== buttons || held.previousButtons !== previousButtons)
    player.setPlayer({ buttons, previousButtons });
}

/** In multiplayer a command runs when it is made, and again after each update, until the server has run it. */
export class Predictor {
  private unconfirmed: PredictedCommand[] = [];
  private buttons = 0;
  /** By id: the player and the weapons, as the server last sent them. */
  private readonly confirmed = new LuaMap<number, Fields>();

  constructor(private readonly client: Client) {}

  noteSent(fields: Fields): void {
    if (fields.luaType === "Weapon" || fields.index === this.client.session.slot)
      this.confirmed.set(fields.id, { ...fields });
  }

  private scriptedWeaponOf({ fields }: BaseEntity): BaseEntity | undefined {
    const weapon = this.client.find(fields.player?.activeWeapon);
    return weapon?.fields.isScripted === true ? weapon : undefined;
  }

  /** The weapon comes before the movement here, and after it on the server. */
  private run(player: BaseEntity, command: PredictedCommand): void {
    holdButtons(player, command);
    this.client.during(command, () => {
      runWeapon(player);
      runMove(player);
    });
  }

  private replay(player: BaseEntity): void {
    const weapon = this.scriptedWeaponOf(player);
    const [ofPlayer, ofWeapon] = [this.confirmed.get(player.fields.id), this.confirmed.get(weapon?.fields.id ?? 0)];
    if (weapon === undefined || ofPlayer === undefined || ofWeapon === undefined) return;
    const { variables, clip1, clip2, nextPrimary, nextSecondary } = ofWeapon;
    Object.assign(weapon.fields, { variables, clip1, clip2, nextPrimary, nextSecondary });
    Object.assign(player.fields, { velocity: ofPlayer.velocity, kept: ofPlayer.kept ?? {} });
    player.setPlayer({ ammo: (ofPlayer.player as PlayerFields).ammo });
    this.client.isFirstTimePredicted = false;
    for (const command of this.unconfirmed) this.run(player, command);
    this.client.isFirstTimePredicted = true;
  }

  predict(pressed: NumberedCommand): void {
    const player = this.client.localPlayer();
    if (player?.fields.player === undefined) return;
    const command = { ...pressed, buttons: startCommand(player, pressed.buttons), previousButtons: this.buttons };
    this.buttons = command.buttons;
    if (this.client.game.isSinglePlayer) {
      holdButtons(player, command);
      this.scriptedWeaponOf(player)?.callLua("Think");
      return;
    }
    this.unconfirmed.push(command);
    this.run(player, command);
    this.replay(player);
  }

  /** An update has come, from when the server had run the command of this number. */
  confirm(number: number): void {
    this.unconfirmed = this.unconfirmed.filter((command) => command.number > number);
    const player = this.client.localPlayer();
    if (player !== undefined && !this.client.game.isSinglePlayer) this.replay(player);
  }
}
