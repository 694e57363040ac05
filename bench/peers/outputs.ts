// Our outputs, against the game's StoreOutput and TriggerOutput.

import { nextRandom, seedRandom } from "../../src/core/random";
import type { Workload } from "../measure";
import type { NullEngine } from "../null-engine";
import { addEngineQueue, heap, type Queue, sortedList } from "./engine-queue";
import { compare, peerEngine, peerFolder, runFile } from "./peer";

const OUTPUTS_FILE = "gamemodes/base/entities/entities/base_entity/outputs.lua";
const RELAYS = 1000;
const ROUNDS_OF_ALL = 10;
/** Every sender has some connection, as a placed entity does. */
const IDLE = "nobody,Open,,0,-1";
const TICKS_TO_DRAIN = 110;

interface Sender {
  fire(output: string, activator: unknown): void;
}

interface StockEntity {
  StoreOutput(output: string, connection: string): void;
  TriggerOutput(output: string, activator: unknown): void;
}

/** An engine with senders of one output, and with the entities that they send to. */
interface Rig {
  engine: NullEngine;
  fireAll: (this: void) => void;
  fireOne: (this: void, index: number) => void;
}

const random = seedRandom(1);
const shares = Array.from({ length: RELAYS }, () => (0.5 + nextRandom(random)) / 1.5);

/** How many connections each sender has, the longest of their delays in seconds, and their parameter. */
type Wiring = [count: number, longest: number, parameter?: string];

function connectionsOf(sender: number, [count, longest, parameter = ""]: Wiring): string[] {
  return Array.from({ length: count }, (_, each) => {
    const to = (sender + each) % RELAYS;
    return `target${to},Open,${parameter},${(shares[to] ?? 0) * longest},-1`;
  });
}

/** Not the engine's count of inputs, which has our scheduler's calls to itself in it. */
let received = 0;

/** The receivers stand for the engine's own entities, which cost both sides the same. */
function engineWithTargets(queue: Queue): NullEngine {
  const engine = peerEngine();
  addEngineQueue(engine, queue);
  const nothing = () => undefined;
  engine.classes.door = { KeyValue: nothing, Initialize: nothing, AcceptInput: () => (received += 1) };
  for (const index of $range(0, RELAYS - 1)) engine.spawn("door", `target${index}`, {});
  return engine;
}

function ourRig(wiring: Wiring, queue: Queue): Rig {
  const engine = engineWithTargets(queue);
  const senders: Sender[] = [];
  const { define_entity: define } = engine.globals.maplogic as { define_entity: (this: void, spec: object) => void };
  define({ class: "sender", outputs: { OnTrigger: {} }, spawn: (logic: Sender) => senders.push(logic) });
  for (const index of $range(0, RELAYS - 1))
    engine.spawn("ml_sender", `sender${index}`, { OnTrigger: connectionsOf(index, wiring), OnUser1: IDLE });
  const activator = engine.entityAt(1);
  const fireAll = () => {
    for (const sender of senders) sender.fire("OnTrigger", activator);
  };
  const fireOne = (index: number) => (senders[index] as Sender).fire("OnTrigger", activator);
  if (wiring[0] > 0 && wiring[1] === 0) {
    // The addon loads before this queue is there, and could have kept the null engine's `Fire`, which is free.
    fireOne(0);
    if (queue.peek() === undefined) error("our call through the engine's queue would not be timed");
  }
  return { engine, fireAll, fireOne };
}

function stockRig(game: string, wiring: Wiring, queue: Queue): Rig {
  const engine = engineWithTargets(queue);
  const members = {} as StockEntity;
  const Explode = (separator: string, text: string) => text.split(separator);
  Object.assign(engine.globals, { ENT: members, string: { ...string, Explode } });
  runFile(engine, `${game}/${OUTPUTS_FILE}`);
  const senders = Array.from({ length: RELAYS }, (_, index) => {
    const sender = setmetatable({ fields: { ...members, m_tOutputs: {} } }, engine.metatable) as unknown as StockEntity;
    sender.StoreOutput("OnUser1", IDLE);
    for (const connection of connectionsOf(index, wiring)) sender.StoreOutput("OnTrigger", connection);
    return sender;
  });
  const activator = engine.entityAt(1);
  const fireAll = () => {
    for (const sender of senders) sender.TriggerOutput("OnTrigger", activator);
  };
  return { engine, fireAll, fireOne: (index) => (senders[index] as StockEntity).TriggerOutput("OnTrigger", activator) };
}

function firing({ engine, fireAll }: Rig, rounds: number): Workload {
  const run = () => {
    for (let left = rounds; left > 0; left--) fireAll();
    return rounds * RELAYS;
  };
  return { prepare: () => engine.run(TICKS_TO_DRAIN), run };
}

function delivering(play: (this: void) => void): Workload {
  const run = () => {
    const before = received;
    for (let left = ROUNDS_OF_ALL; left > 0; left--) play();
    return received > before ? received - before : error("nothing was delivered");
  };
  return { run };
}

function allAtOnce(rig: Rig): Workload {
  return delivering(() => {
    rig.fireAll();
    rig.engine.run(TICKS_TO_DRAIN);
  });
}

function twoEachTick(rig: Rig): Workload {
  return delivering(() => {
    for (const index of $range(0, RELAYS - 1, 2)) {
      rig.fireOne(index);
      rig.fireOne(index + 1);
      rig.engine.run(1);
    }
  });
}

export function benchAgainstStockOutputs(): void {
  const game = peerFolder("MAPLOGIC_GAME", "the game's TriggerOutput");
  if (game === undefined) return;
  const row = (what: string, wiring: Wiring, workload: (this: void, rig: Rig) => Workload, queue = heap) =>
    compare(
      what,
      () => workload(ourRig(wiring, queue())),
      () => workload(stockRig(game, wiring, queue())),
    );
  row("firing an unconnected output, against TriggerOutput", [0, 0], (rig) => firing(rig, 300));
  row("firing an output of 1 connection", [1, 1.5], (rig) => firing(rig, 1));
  row("firing an output of 8 connections", [8, 1.5], (rig) => firing(rig, 1));
  row("firing and delivering 8 connections", [8, 1.5], allAtOnce);
  row("firing and delivering 1 connection, through the engine's list", [1, 1.5], allAtOnce, sortedList);
  row("the same, if the engine had a heap", [1, 1.5], allAtOnce);
  row("2 events a tick with about 15 pending, through the engine's list", [1, 0.15], twoEachTick, sortedList);
  row("2 events a tick without a delay, through the engine's list", [1, 0], twoEachTick, sortedList);
  row("the same, with a parameter", [1, 0, "5"], twoEachTick, sortedList);
}
