// A running game: a server that changes level, and the people who are connected to it. What is here outlives a map.

import type { MapData } from "../../src/check/map-data";
import { toFloat32 } from "../../src/core/numbers";
import { Console } from "./console";
import { Convars, GRAVITY } from "./convars";
import { ENUMS, TICK_SECONDS, ticksUntil } from "./enums";
import { FileSystem } from "./file-system";
import type { Host } from "./host";
import type { Quirks } from "./quirks";
import { startServer } from "./server/start";
import type { Server } from "./server/server";
import { Session } from "./session";

export interface GameOptions {
  seed?: number;
  maxPlayers?: number;
  singlePlayer?: boolean;
  convars?: Record<string, string>;
  quirks?: Partial<Quirks>;
}

const DEFAULT_MAX_PLAYERS = 32;

/** After a level change people come back one by one, this many ticks apart. */
const TICKS_BETWEEN_RELOADS = 2;

export class Game {
  readonly seed: number;
  readonly maxPlayers: number;
  readonly isSinglePlayer: boolean;
  readonly quirks: Partial<Quirks>;
  readonly console: Console;
  readonly files: FileSystem;
  readonly convars = new Convars();
  readonly globalStates = new LuaMap<string, { state: number; counter: number }>();
  sessions: Session[] = [];
  server: Server;
  /** Since the start of the run, across level changes and hibernation. */
  ticks = 0;
  realmsStarted = 0;
  usersSeen = 0;
  private botsSeen = 0;
  nextMap: string | undefined;
  /** Real clients take many seconds over a map. A test of that raises this. */
  ticksBetweenReloads = TICKS_BETWEEN_RELOADS;

  constructor(
    readonly host: Host,
    map: MapData,
    options: GameOptions = {},
  ) {
    this.seed = options.seed ?? 1;
    this.isSinglePlayer = options.singlePlayer ?? false;
    this.maxPlayers = this.isSinglePlayer ? 1 : math.max(options.maxPlayers ?? 0, DEFAULT_MAX_PLAYERS);
    this.quirks = options.quirks ?? {};
    this.console = new Console(host, () => this.time());
    this.files = new FileSystem(host);
    for (const [name, value] of pairs(options.convars ?? {})) this.convars.preset(name, value);
    for (const [name, value] of pairs({ sv_hibernate_think: "1", sv_cheats: "0", sv_lan: "0", developer: "0" })) {
      this.convars.create({ name, default: value, flags: ENUMS.FCVAR_NONE, help: "" });
    }
    this.convars.create(GRAVITY);
    this.server = startServer(this, map);
  }

  time(): number {
    return math.floor(this.ticks * TICK_SECONDS * 1000 + 0.5) / 1000;
  }

  /** The tick interval as Lua gets it. */
  tickInterval(): number {
    return toFloat32(TICK_SECONDS);
  }

  /** Connects someone. Their player spawns now, and their client is ready after `loadingTicks`. */
  join(name: string, usergroup: string, loadingTicks: number, isBot = false): Session {
    const taken = this.sessions.map((session) => session.slot);
    let slot = 1;
    while (taken.includes(slot)) slot++;
    if (slot > this.maxPlayers) error(`the server is full: it has ${this.maxPlayers} slots`, 0);
    const session = new Session(this, name, usergroup, slot, isBot ? this.botsSeen++ : undefined);
    this.sessions.push(session);
    session.enter(loadingTicks);
    return session;
  }

  isHibernating(): boolean {
    return this.sessions.length === 0 && tonumber(this.convars.find("sv_hibernate_think")?.value) === 0;
  }

  changeLevel(name: string): void {
    const map = this.host.readMap(name);
    if (map === undefined) {
      this.console.warn(`changelevel failed: there is no map ${name}`);
      return;
    }
    this.shutDown();
    this.server = startServer(this, map);
    this.sessions.forEach((session, position) => session.reloadAfter((position + 1) * this.ticksBetweenReloads));
  }

  step(): void {
    this.ticks++;
    this.server.runQueuedCommands();
    const { nextMap } = this;
    this.nextMap = undefined;
    if (nextMap !== undefined) this.changeLevel(nextMap);
    else if (!this.isHibernating()) {
      for (const session of this.sessions) session.beforeServerTick();
      this.server.step();
      for (const session of this.sessions) session.afterServerTick();
      this.server.changed.clear();
    }
    this.console.flush();
  }

  run(seconds: number): void {
    for (let left = ticksUntil(seconds); left > 0; left--) this.step();
  }

  shutDown(): void {
    this.server.shutDown();
    for (const session of this.sessions) session.closeClient();
    this.console.flush();
  }
}
