// One Lua state of the game: a set of globals that shares no table with any other.

import { hasMatch } from "../../../src/core/patterns";
import type { Vec } from "../base/geometry";
import { translate } from "./dialect";
import { type Library, type LuaFunction, newObject } from "./objects";

const DEEPEST_TRACE = 12;

/** The chunks that are the user's, as opposed to the engine's own. Only these show in a stack trace. */
const userChunks = new LuaSet<string>();

/** Every client, and every map, loads the same files again. */
const compiled = new LuaMap<string, { source: string; bytecode: string }>();

// All strings of a LuaJIT process share one metatable, so it is pointed at whichever realm is running.
const stringMetatable = getmetatable("") as unknown as Library;

/** Adds the user's part of the stack to an error, and a place to one that the engine raised. */
export function describeError(failure: unknown): string {
  const places: string[] = [];
  for (let level = 2; places.length < DEEPEST_TRACE; level++) {
    const frame = debug.getinfo(level, "Sl");
    if (frame === undefined) break;
    const { source = "", currentline = 0 } = frame;
    if (userChunks.has(source)) places.push(`${string.sub(source, 2)}:${currentline}`);
  }
  const message = tostring(failure);
  const [first, ...callers] = places;
  const isPlaced = first === undefined || hasMatch(message, "^[^\n]-:%d+: ");
  return [isPlaced ? message : `${first}: ${message}`, ...callers.map((place) => `  from ${place}`)].join("\n");
}

export class Realm {
  readonly globals: Library = {};
  /** How many calls from the engine into this realm are under way. */
  depth = 0;
  private readonly metatables: Record<string, Library> = {};

  constructor(readonly onError: (this: void, text: string) => void) {}

  private readonly indexString: (this: void, text: string, key: unknown) => unknown = (text, key) =>
    (this.globals.string as Library)[key as string] ??
    (typeof key === "number" ? string.sub(text, key, key) : undefined);

  /** The metatable of that name, which is made on first use. */
  metatable(name: string): Library {
    return (this.metatables[name] ??= { MetaName: name });
  }

  findMetatable(name: string): Library | undefined {
    return this.metatables[name];
  }

  /** A library such as `util`, which is made on first use. */
  library(name: string): Library {
    return (this.globals[name] ??= {}) as Library;
  }

  /** Adds globals, or with a name, members of that library. */
  define(members: Library, library?: string): void {
    Object.assign(library === undefined ? this.globals : this.library(library), members);
  }

  vector({ x, y, z }: Vec): LuaUserdata {
    return newObject(this.metatable("Vector"), { x, y, z });
  }

  angle({ x, y, z }: Vec): LuaUserdata {
    return newObject(this.metatable("Angle"), { x, y, z });
  }

  /** Compiles Garry's Mod Lua. Returns the compiler's message when it is not valid. */
  compile(source: string, name: string, globals = this.globals): LuaFunction | string {
    userChunks.add(`@${name}`);
    const known = compiled.get(name);
    const isKnown = known?.source === source;
    const [chunk, failure] = load(
      isKnown ? known.bytecode : translate(source),
      `@${name}`,
      isKnown ? "b" : "t",
      globals,
    );
    if (!isKnown && chunk !== undefined && (name.startsWith("lua/") || name.startsWith("game/")))
      compiled.set(name, { source, bytecode: string.dump(chunk) });
    return (chunk as LuaFunction | undefined) ?? (failure as string);
  }

  /** Makes this the running realm, and returns what `leave` needs. */
  enter(): unknown {
    const outer = stringMetatable.__index;
    stringMetatable.__index = this.indexString;
    this.depth++;
    return outer;
  }

  leave(outer: unknown): void {
    stringMetatable.__index = outer;
    this.depth--;
  }

  private leaveWith(outer: unknown, ...results: unknown[]): LuaMultiReturn<unknown[]> {
    this.leave(outer);
    return $multi(...results);
  }

  /** Calls Lua in this realm, and returns what `pcall` would, with the user's stack added to an error. */
  attempt(callee: unknown, ...args: unknown[]): LuaMultiReturn<unknown[]> {
    return this.leaveWith(this.enter(), ...xpcall(callee as LuaFunction, describeError, ...args));
  }

  private reportOrReturn(ok?: unknown, ...results: unknown[]): LuaMultiReturn<unknown[]> {
    if (ok === true) return $multi(...results);
    this.onError(select(1, ...results)[0] as string);
    return $multi();
  }

  /** Calls Lua as the engine does: an error is reported, and the caller gets no results. */
  call(callee: unknown, ...args: unknown[]): LuaMultiReturn<unknown[]> {
    return this.reportOrReturn(...this.attempt(callee, ...args));
  }

  /** Compiles and runs. A syntax error is reported like any other. */
  run(source: string, name: string): LuaMultiReturn<unknown[]> {
    const chunk = this.compile(source, name);
    if (typeof chunk !== "string") return this.call(chunk);
    this.onError(chunk);
    return $multi();
  }
}
