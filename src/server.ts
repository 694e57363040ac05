import { entityDefinitions } from "../entities/index";
import { campaignApi } from "./api/campaign";
import { entityApi } from "./api/entities";
import { goldsrcApi } from "./api/goldsrc";
import { layerApi } from "./api/layer";
import { startCampaign } from "./campaign/index";
import { filterApi, startFilters } from "./filters/server/index";
import { defineFilterTool, startFilterEditing } from "./filters/tool/server/index";
import { startDestruction } from "./goldsrc/destruction";
import { startEngineEntities } from "./goldsrc/engine-entities/index";
import { startVariables } from "./goldsrc/variables/index";
import { onMapSpawned } from "./io/activation";
import { watchEngineConnections } from "./io/engine-connections";
import { registerClass } from "./io/registry";
import { startScheduler } from "./io/scheduler";
import { startTaps } from "./io/taps";
import { watchInputValues } from "./io/typed-inputs";
import { hasLayer, keyRefusalFor, startLayer } from "./layer/index";
import { defineLogicTool, placeForPlayer, startLogicTool } from "./layer/tool/server/index";
import { noteSpawnedMap } from "./map/identity";
import { watchMapKeys } from "./map/keys";
import { poolMessageNames } from "./net/server";

/** Starts the addon on the server, and returns the `maplogic` table. */
export function start(): object {
  startScheduler();
  watchEngineConnections();
  watchInputValues();
  poolMessageNames();
  watchMapKeys();
  // When the map has spawned, these take their turns in this order.
  onMapSpawned(noteSpawnedMap);
  startTaps();
  startLayer();
  startLogicTool();
  startVariables(keyRefusalFor);
  startEngineEntities(hasLayer);
  startFilters();
  startFilterEditing();
  startCampaign();
  startDestruction();
  const builtInClasses = entityDefinitions.map((definition) => registerClass(definition));
  return {
    ...entityApi(builtInClasses),
    ...filterApi,
    ...goldsrcApi,
    campaign: campaignApi,
    layer: layerApi,
    _tools: { filter: (tool: TOOL) => defineFilterTool(tool, placeForPlayer), logic: defineLogicTool },
  };
}
