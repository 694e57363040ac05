import { report, timeEach } from "./measure";
import { NullEngine } from "./null-engine";
import { allowEditing, populate } from "./null-world";

const MOST_GROWTH = 1.5;
const MOST_EDIT_BYTES = 1000;
const ROUNDS = 7;

/** `populate` numbers the map's entities from here, and every fourth is an engine relay. */
const FIRST_ENGINE_RELAY = 35;

/** Three quarters are placed relays, and the rest are connections from the map's engine entities. */
function layerOf(entities: number): string {
  const entries = Array.from({ length: entities }, (_, index) => {
    const wiring = `"connections": [{ "output": "OnTrigger", "target": "placed${(index + 1) % entities}", "input": "Enable" }]`;
    if (index % 4 !== 0)
      return `{ "class": "ml_logic_relay", "keys": { "targetname": "placed${index}", "origin": "${index} 0 0" }, ${wiring} }`;
    const number = FIRST_ENGINE_RELAY + index;
    const place = string.format("%d %d 64", math.floor(number * 1.25 + 0.5), math.floor(number * -0.7 + 0.5));
    return `{ "map": { "class": "logic_relay", "place": "${place}" }, ${wiring} }`;
  });
  return `{ "entities": [${entries.join(",\n")}] }`;
}

function prepared(entities: number): NullEngine {
  const engine = new NullEngine();
  populate(engine, entities + 4, { "maplogic/layers/null.json": [layerOf(entities)] }, false);
  allowEditing(engine);
  return engine;
}

/** The addon reads the file, and applies it in the first tick. */
function start(engine: NullEngine): number {
  const { layer } = engine.globals.maplogic as { layer: { reload: (this: void) => boolean } };
  engine.run(1);
  layer.reload();
  engine.cleanUp();
  return engine.counts.created;
}

/** One for all sizes: a large world that stayed alive would put the collector off until a small run is over. */
let timedEngine: NullEngine;

function applying(entities: number) {
  return {
    prepare: () => {
      // Compiled code would keep that world alive too.
      jit.flush();
      timedEngine = prepared(entities);
      collectgarbage("collect");
    },
    run: () => (start(timedEngine) >= entities * 1.5 ? entities : error("the layer was not applied")),
  };
}

function costOfEdit(entities: number): { bytes: number; messages: number } {
  const engine = prepared(entities);
  const watch = (seconds: number) => {
    for (let left = seconds; left > 0; left--) {
      engine.receive("maplogic.logic_watch", "w");
      engine.run(66);
    }
  };
  start(engine);
  // The placed entity of the second entry.
  engine.receive("maplogic.logic_edit", '{"do":"select","id":5}');
  watch(90);
  const before = { ...engine.counts };
  const link = '"output":"OnTrigger","target":"placed2","input":"Disable","parameter":"","delay":1,"times":-1';
  engine.receive("maplogic.logic_edit", `{"do":"connect","id":5,${link}}`);
  watch(5);
  return { bytes: engine.counts.netBytes - before.netBytes, messages: engine.counts.messages - before.messages };
}

export function benchLayers(): void {
  const { small, medium, large } = timeEach(
    { small: applying(250), medium: applying(1000), large: applying(4000) },
    ROUNDS,
  );
  report(
    math.max(medium / small, large / medium) <= MOST_GROWTH,
    string.format(
      "reading a layer and applying it twice, for each entity: 1,000 take %.2f times as long as 250, and 4,000 %.2f times as long as 1,000 (at most %g); 1,000 take %.0f ms",
      medium / small,
      large / medium,
      MOST_GROWTH,
      medium / 1000,
    ),
  );
  const [few, many] = [costOfEdit(12), costOfEdit(4000)];
  report(
    few.messages === 1 && many.messages === 1 && many.bytes <= math.min(few.bytes + 8, MOST_EDIT_BYTES),
    `one edit: ${few.messages} message of ${few.bytes} bytes in a layer of 12, and ${many.messages} of ${many.bytes} in one of 4,000`,
  );
}
