import type { Connection } from "../../../src/core/connection";
import { quote } from "../../../src/core/messages";
import { add, length, localToWorld, type Pose, scale, subtract, type Vec, worldToLocal } from "../base/geometry";
import { BaseEntity, type Fields } from "../entity";
import { ENUMS, hasBits, TICK_SECONDS } from "../enums";
import type { Session } from "../session";
import type { NativeClass } from "./native-class";
import type { Server } from "./server";
import { textVariant, type Variant, VOID } from "./variant";

export class ServerEntity extends BaseEntity {
  name = "";
  spawnflags = 0;
  engineFlags = 0;
  useType = ENUMS.CONTINUOUS_USE;
  transmit = ENUMS.TRANSMIT_PVS;
  isSpawned = false;
  /** The type of a scripted entity: `point`, `anim` and so on. */
  scriptType: string | undefined;
  session: Session | undefined;
  thinkTick: number | undefined;
  /** The members of its class. */
  readonly data: object;
  /** The keys that the engine keeps for every entity, and does not act on here. */
  readonly storedKeys: Record<string, string | number> = {};
  /** By lower-case output, last added first. */
  readonly connections = new LuaMap<string, (Connection & { id: number })[]>();
  readonly hiddenFrom = new LuaSet<ServerEntity>();
  children: ServerEntity[] = [];
  /** What `DeleteOnRemove` has tied to it. */
  readonly dependants: ServerEntity[] = [];
  private localPose: Pose | undefined;
  private motion: { to: Vec; speed: number; done: (this: void) => void } | undefined;

  constructor(
    readonly server: Server,
    fields: Fields,
    readonly native: NativeClass,
  ) {
    super(server, fields);
    this.data = native.data?.() ?? {};
  }

  /** The entity as the hooks of its class take it. */
  self(): ServerEntity & { data: Record<string, unknown> } {
    return this as ServerEntity & { data: Record<string, unknown> };
  }

  override set<Name extends keyof Fields>(name: Name, value: Fields[Name]): void {
    super.set(name, value);
    this.server.changed.add(this);
    if (name === "position" || name === "bounds" || name === "solid" || name === "isNotSolid")
      this.server.touches.noteMoved(this);
    if (name === "position" || name === "angles") this.carryChildren();
  }

  describe(): string {
    return this.name === "" ? this.fields.class : `${this.fields.class} ${quote(this.name)}`;
  }

  hasFlags(bits: number): boolean {
    return hasBits(this.spawnflags, bits);
  }

  parent(): ServerEntity | undefined {
    return this.server.find(this.fields.parent);
  }

  /** The engine refuses a parent that would close a circle. */
  setParent(parent: ServerEntity | undefined): void {
    for (let ancestor = parent; ancestor !== undefined; ancestor = ancestor.parent()) {
      if (ancestor === this) return;
    }
    const previous = this.parent();
    if (previous !== undefined) previous.children = previous.children.filter((child) => child !== this);
    parent?.children.push(this);
    this.set("parent", parent?.fields.id);
    this.carryChildren();
  }

  private carryChildren(): void {
    const parent = this.parent();
    this.localPose = parent && worldToLocal(this.fields, parent.fields);
    for (const child of this.children.filter(({ isDeleted }) => !isDeleted)) {
      const { position, angles } = localToWorld(child.localPose as Pose, this.fields);
      child.fields.angles = angles;
      child.set("position", position);
    }
  }

  /** Moves in a straight line. A move of no length is done at once. */
  moveTo(to: Vec, speed: number, done: (this: void) => void): void {
    this.motion = { to, speed, done };
    this.server.movers.add(this);
    if (length(subtract(to, this.fields.position)) === 0) this.advance();
  }

  advance(): void {
    if (this.motion === undefined) return;
    const { to, speed, done } = this.motion;
    const way = subtract(to, this.fields.position);
    const stride = speed * TICK_SECONDS;
    if (length(way) > stride) {
      this.set("position", add(this.fields.position, scale(way, stride / length(way))));
      return;
    }
    this.motion = undefined;
    this.server.movers.delete(this);
    this.set("position", to);
    done();
  }

  thinkIn(seconds: number): void {
    this.server.scheduleThink(this, this.server.tick + math.floor(seconds / TICK_SECONDS + 0.5));
  }

  connectionsOf(output: string): Connection[] {
    return this.connections.get(output.toLowerCase()) ?? [];
  }

  fire(output: string, activator?: ServerEntity, value: Variant = VOID): void {
    this.fireAs(this, output, activator, value);
  }

  fireAs(caller: ServerEntity | undefined, output: string, activator?: ServerEntity, value: Variant = VOID): void {
    const connections = this.connections.get(output.toLowerCase());
    if (connections === undefined) return;
    for (const connection of connections) {
      const { target, input: name, parameter, delay, id } = connection;
      const sent = parameter === "" ? value : textVariant(parameter);
      this.server.events.add(target, { name, value: sent, activator, caller, connection: id }, delay);
      if (connection.times > 0) connection.times--;
    }
    this.connections.set(
      output.toLowerCase(),
      connections.filter(({ times }) => times !== 0),
    );
  }

  /** Queues an input to this entity. */
  post(name: string, delay: number, activator?: ServerEntity, caller?: ServerEntity, value: Variant = VOID): void {
    this.server.events.add(this, { name, value, activator, caller, connection: 0 }, delay);
  }

  /** Marks it, with its children and dependants. They stay valid until the next tick. */
  remove(): void {
    if (this.isMarkedForDeletion || this.isWorld()) return;
    this.isMarkedForDeletion = true;
    this.server.marked.push(this);
    this.native.removed?.(this.self());
    const weapons = (this.fields.player?.weapons ?? []).flatMap((id) => this.server.find(id) ?? []);
    for (const entity of [...this.children, ...this.dependants, ...weapons]) entity.remove();
  }
}
