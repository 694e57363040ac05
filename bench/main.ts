import { benchConditions } from "./conditions";
import { benchEvents } from "./events";
import { benchFilters } from "./filters";
import { benchIdle } from "./idle";
import { benchLayers } from "./layers";
import { finish } from "./measure";
import { benchSaves } from "./saves";

benchIdle();
benchEvents();
benchConditions();
benchFilters();
benchSaves();
benchLayers();
finish();
