import type { EntityDefinition } from "../src/io/definition";
import { logicAutosave } from "./campaign/logic_autosave";
import { logicTransitionLevel } from "./campaign/logic_transition_level";
import { volume } from "./campaign/volume";
import { filterActivatorClass, filterClassname } from "./filters/classes";
import { filterContainer } from "./filters/filter_container";
import { filterDamageAmount } from "./filters/filter_damage_amount";
import { filterDamageType } from "./filters/filter_damage_type";
import { filterModel } from "./filters/filter_model";
import { filterMulti } from "./filters/filter_multi";
import { logicVisibility } from "./filters/logic_visibility";
import { filterActivatorName, filterTargetname } from "./filters/names";
import { calcState } from "./goldsrc/calc_state";
import { envState } from "./goldsrc/env_state";
import { gameCounter, gameCounterSet } from "./goldsrc/game_counter";
import { gamePlayerCounter } from "./goldsrc/game_player_counter";
import { multiManager } from "./goldsrc/multi_manager";
import { multisource } from "./goldsrc/multisource";
import { triggerAuto } from "./goldsrc/trigger_auto";
import { triggerChangetarget } from "./goldsrc/trigger_changetarget";
import { triggerChangevalue } from "./goldsrc/trigger_changevalue";
import { triggerCondition } from "./goldsrc/trigger_condition";
import { triggerCopyvalue } from "./goldsrc/trigger_copyvalue";
import { triggerCounter } from "./goldsrc/trigger_counter";
import { triggerEntityIterator } from "./goldsrc/trigger_entity_iterator";
import { triggerRandom, triggerRandomTime, triggerRandomUnique } from "./goldsrc/trigger_random";
import { triggerRelay } from "./goldsrc/trigger_relay";
import { triggerTimer } from "./goldsrc/trigger_timer";
import { filterInventory } from "./items/filter_inventory";
import { itemInventory } from "./items/item_inventory";
import { triggerUsetool } from "./items/trigger_usetool";
import { envGlobal } from "./source/env_global";
import { logicAuto } from "./source/logic_auto";
import { logicBranch } from "./source/logic_branch";
import { logicCase } from "./source/logic_case";
import { logicChoreographedScene } from "./source/logic_choreographed_scene";
import { logicCollisionPair } from "./source/logic_collision_pair";
import { logicCompare } from "./source/logic_compare";
import { logicLineto } from "./source/logic_lineto";
import { logicMeasureMovement } from "./source/logic_measure_movement";
import { logicMulticompare } from "./source/logic_multicompare";
import { logicNavigation } from "./source/logic_navigation";
import { logicRelay } from "./source/logic_relay";
import { logicTimer } from "./source/logic_timer";
import { mathCounter } from "./source/math_counter";

export const entityDefinitions: readonly EntityDefinition[] = [
  calcState,
  envGlobal,
  envState,
  filterActivatorClass,
  filterActivatorName,
  filterClassname,
  filterContainer,
  filterDamageAmount,
  filterDamageType,
  filterInventory,
  filterModel,
  filterMulti,
  filterTargetname,
  gameCounter,
  gameCounterSet,
  gamePlayerCounter,
  itemInventory,
  logicAuto,
  logicAutosave,
  logicBranch,
  logicCase,
  logicChoreographedScene,
  logicCollisionPair,
  logicCompare,
  logicLineto,
  logicMeasureMovement,
  logicMulticompare,
  logicNavigation,
  logicRelay,
  logicTimer,
  logicTransitionLevel,
  logicVisibility,
  mathCounter,
  multiManager,
  multisource,
  triggerAuto,
  triggerChangetarget,
  triggerChangevalue,
  triggerCondition,
  triggerCopyvalue,
  triggerCounter,
  triggerEntityIterator,
  triggerRandom,
  triggerRandomTime,
  triggerRandomUnique,
  triggerRelay,
  triggerTimer,
  triggerUsetool,
  volume,
];
