// One person's connection: their player on the server, their client, and the wire between the two.

import type { Bits } from "./base/bits";
import { Client, type Snapshot } from "./client";
import { Convars, GRAVITY } from "./convars";
import { ENUMS, hasBits, NET_HEADER_BYTES } from "./enums";
import { FileSystem } from "./file-system";
import type { Game } from "./game";
import { runWeapon } from "./prediction";
import { enterGame, runPlayerCommand } from "./server/players";
import type { ServerEntity } from "./server/server-entity";
import { isTransmitted } from "./server/transmit";
import { type NumberedCommand, runMove, startCommand } from "./user-command";

export const LOADING_TICKS = 3;

const OVERFLOW_BYTES = 256 * 1024;

/** About a megabyte a second. */
const BYTES_PER_TICK = 16 * 1024;

const FIRST_BOT_ID = 2377216;

function sizeOf(message: Bits): number {
  // The name's 16 bits are in the stream, and count among the header's bytes.
  return math.ceil((message.length - 16) / 8) + NET_HEADER_BYTES;
}

/** A name always gives the same id. It has more digits than a Lua number holds, like a real one. */
function steamIdOf(name: string): string {
  let hash = 7;
  for (const position of $range(1, name.length)) hash = (hash * 131 + string.byte(name, position)) % 999999937;
  return string.format("76561198%09d", hash);
}

export class Session {
  readonly userId: number;
  readonly convars = new Convars();
  readonly files = new FileSystem();
  steamId64: string;
  isBot = false;
  player: ServerEntity | undefined;
  client: Client | undefined;
  /** The buttons that the person is holding. */
  buttons = 0;
  netBytes = 0;
  /** How long its commands take to reach the server. */
  lagTicks = 0;
  private commands: NumberedCommand[] = [];
  private commandsMade = 0;
  private lastCommand = 0;
  private lastCommandInSnapshot = 0;
  /** Stands in for the PVS, which needs world geometry. Change it through `see`. */
  private isInView: (this: void, entity: ServerEntity) => boolean = () => true;
  private ticksToEnter = 0;
  private ticksToLoad = 0;
  /** By id: whether each entity that the client has is being sent, or dormant. */
  private known = new LuaMap<number, boolean>();
  private snapshot: Snapshot | undefined;
  private toClient: Bits[] = [];
  private heldBack: Bits[] = [];
  private toServer: ((this: void) => void)[] = [];
  private queuedBytes = 0;
  private sendableBytes = 0;

  constructor(
    private readonly game: Game,
    readonly name: string,
    readonly usergroup: string,
    readonly slot: number,
    botNumber?: number,
  ) {
    this.convars.create(GRAVITY);
    this.userId = ++game.usersSeen + 1;
    this.isBot = botNumber !== undefined;
    this.steamId64 = botNumber === undefined ? steamIdOf(name) : `9007199684${FIRST_BOT_ID + botNumber}`;
  }

  isReady(): boolean {
    return this.client?.isReady === true;
  }

  enter(loadingTicks: number): void {
    if (!this.isBot) this.client = new Client(this.game, this);
    this.ticksToLoad = loadingTicks;
    enterGame(this.game.server, this);
    if (loadingTicks === 0) this.finishLoading();
  }

  private finishLoading(): void {
    this.client?.finishLoading(this.snapshotOf(this.game.server.entities));
  }

  reloadAfter(ticks: number): void {
    this.ticksToEnter = ticks;
  }

  closeClient(): void {
    this.client?.shutDown();
    this.client = this.player = this.snapshot = undefined;
    this.known = new LuaMap();
    this.toClient = [];
    this.heldBack = [];
    this.toServer = [];
    this.commands = [];
    this.queuedBytes = 0;
  }

  leave(): void {
    const { game, player } = this;
    if (!game.sessions.includes(this)) return;
    game.sessions = game.sessions.filter((session) => session !== this);
    // The game never tells of the host's leaving.
    if (player !== undefined && !game.isSinglePlayer) game.server.hook("PlayerDisconnected", player.handle);
    player?.remove();
    game.server.deleteMarked();
    this.closeClient();
  }

  see(isInView: (this: void, entity: ServerEntity) => boolean): void {
    this.isInView = isInView;
    for (const entity of this.game.server.entities) this.game.server.changed.add(entity);
  }

  /** The value of a client convar that the server may read. */
  userInfo(name: string): string | undefined {
    const convar = this.convars.find(name);
    return convar !== undefined && hasBits(convar.flags, ENUMS.FCVAR_USERINFO) ? convar.value : undefined;
  }

  sendToClient(message: Bits): void {
    if (this.isBot) return;
    this.netBytes += sizeOf(message);
    if (!this.isReady() && this.game.quirks.earlyMessagesArrive !== true) return;
    this.queuedBytes += sizeOf(message);
    this.toClient.push(message.copy());
  }

  /** Queues what a message or a command from the client does on the server. */
  sendToServer(arrive: (this: void) => void): void {
    this.toServer.push(arrive);
  }

  private snapshotOf(entities: Iterable<ServerEntity>): Snapshot {
    const snapshot: Snapshot = { deleted: [], hidden: [], visible: [] };
    for (const entity of entities) {
      const { id } = entity.fields;
      if (entity.isDeleted) {
        if (this.known.delete(id)) snapshot.deleted.push(id);
      } else if (isTransmitted(entity, this.player, this.isInView)) {
        this.known.set(id, true);
        snapshot.visible.push({ ...entity.fields });
      } else if (this.known.get(id) === true) {
        this.known.set(id, false);
        snapshot.hidden.push(id);
      }
    }
    return snapshot;
  }

  fullUpdate(): void {
    this.known = new LuaMap();
    // Deletions that were on their way are lost with it.
    this.snapshot = undefined;
    this.client?.fullUpdate(this.snapshotOf(this.game.server.entities));
  }

  beforeServerTick(): void {
    if (this.ticksToEnter > 0 && --this.ticksToEnter === 0) this.enter(LOADING_TICKS);
    if (this.toServer.length > 0) for (const arrive of this.toServer.splice(0)) arrive();
  }

  /** Makes this tick's user command, which the client predicts, and runs the one that has reached the server. */
  runCommand(): void {
    const { player, client, commands, game } = this;
    if (player === undefined || player.isMarkedForDeletion) return;
    const tick = game.server.tick + this.lagTicks;
    // When the lag falls, the commands that are on their way come first.
    const isMade = tick > (commands[commands.length - 1]?.tick ?? -1);
    const made = isMade ? { number: ++this.commandsMade, buttons: this.buttons, tick } : undefined;
    if (made !== undefined) commands.push(made);
    const due = (commands[0]?.tick ?? math.huge) <= game.server.tick ? commands.shift() : undefined;
    if (due !== undefined) {
      this.lastCommand = due.number;
      game.server.during(due, () => {
        runPlayerCommand(player, startCommand(player, due.buttons, client?.isReady === false));
        runMove(player);
        runWeapon(player);
      });
    }
    if (made !== undefined && client?.isReady === true) client.predictor.predict(made);
  }

  private receivable(): Bits[] {
    this.sendableBytes = this.toClient.length === 0 ? 0 : this.sendableBytes + BYTES_PER_TICK;
    let count = 0;
    for (const message of this.toClient) {
      if (sizeOf(message) > this.sendableBytes) break;
      this.sendableBytes -= sizeOf(message);
      this.queuedBytes -= sizeOf(message);
      count++;
    }
    return count === 0 ? [] : this.toClient.splice(0, count);
  }

  afterServerTick(): void {
    const { client } = this;
    if (client === undefined) return;
    if (this.queuedBytes > OVERFLOW_BYTES) {
      this.game.console.error(`${this.name} was disconnected: the reliable channel overflowed`);
      this.leave();
      return;
    }
    // Entities travel a tick behind messages, so a message can name one that the client does not have yet.
    const { snapshot, lastCommandInSnapshot } = this;
    this.lastCommandInSnapshot = this.lastCommand;
    const { changed } = this.game.server;
    this.snapshot = client.isReady && changed.size > 0 ? this.snapshotOf(changed) : undefined;
    if (this.game.quirks.entitiesArriveFirst === true) {
      client.step(this.snapshot, this.lastCommand, this.heldBack);
      this.heldBack = this.receivable();
    } else client.step(snapshot, lastCommandInSnapshot, this.receivable());
    if (this.ticksToLoad > 0 && --this.ticksToLoad === 0) this.finishLoading();
  }
}
