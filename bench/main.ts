import { resetCompiler } from "./compiler";
import { benchConditions } from "./conditions";
import { benchEvents } from "./events";
import { benchFilters } from "./filters";
import { benchIdle } from "./idle";
import { benchLayers } from "./layers";
import { finish } from "./measure";
import { benchAgainstGuthscp } from "./peers/containers";
import { benchAgainstStockOutputs } from "./peers/outputs";
import { benchSaves } from "./saves";
import { benchSets } from "./sets";

const OWN = [benchIdle, benchEvents, benchConditions, benchFilters, benchSets, benchSaves, benchLayers];

for (const bench of [...OWN, benchAgainstStockOutputs, benchAgainstGuthscp]) {
  resetCompiler();
  bench();
}
finish();
