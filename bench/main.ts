import { benchConditions } from "./conditions";
import { benchEvents } from "./events";
import { benchFilters } from "./filters";
import { benchIdle } from "./idle";
import { benchLayers } from "./layers";
import { finish } from "./measure";
import { benchSaves } from "./saves";
import { benchSets } from "./sets";

benchIdle();
benchEvents();
benchConditions();
benchFilters();
benchSets();
benchSaves();
benchLayers();
finish();
