import type { NativeClass } from "../native-class";
import { funcBreakable } from "./breakable";
import { funcButton, funcRotButton } from "./button";
import { funcTank } from "./controls";
import { envGlobal, mathCounter } from "./counters";
import { logicBranch, logicBranchListener, logicCase, logicCompare, logicMulticompare } from "./decisions";
import { funcDoor, funcDoorRotating, funcWater } from "./door";
import { filterActivatorClass, filterActivatorName, filterDamageType, filterMulti } from "./filters";
import { logicAuto, logicRelay, logicTimer } from "./flow";
import { funcMovelinear } from "./move-linear";
import { propDoorRotating } from "./prop-door";
import { logicChoreographedScene } from "./scene";
import { logicCollisionPair, logicLineto, logicMeasureMovement, logicNavigation } from "./spatial";
import { funcAreaportal, funcBrush, funcWallToggle, light, npcMaker } from "./switches";
import {
  switchedTrigger,
  triggerAutosave,
  triggerHurt,
  triggerMultiple,
  triggerOnce,
  triggerTeleport,
} from "./triggers";

/** The engine's classes that have behaviour here. Every other is inert. */
export const NATIVE_CLASSES: Record<string, NativeClass> = {
  env_global: envGlobal,
  filter_activator_class: filterActivatorClass,
  filter_activator_name: filterActivatorName,
  filter_damage_type: filterDamageType,
  filter_multi: filterMulti,
  func_areaportal: funcAreaportal,
  func_breakable: funcBreakable,
  func_brush: funcBrush,
  func_button: funcButton,
  func_door: funcDoor,
  func_door_rotating: funcDoorRotating,
  func_movelinear: funcMovelinear,
  func_rot_button: funcRotButton,
  func_tank: funcTank,
  func_wall_toggle: funcWallToggle,
  func_water: funcWater,
  func_water_analog: funcMovelinear,
  light,
  light_spot: light,
  logic_auto: logicAuto,
  logic_branch: logicBranch,
  logic_branch_listener: logicBranchListener,
  logic_case: logicCase,
  logic_choreographed_scene: logicChoreographedScene,
  logic_collision_pair: logicCollisionPair,
  logic_compare: logicCompare,
  logic_lineto: logicLineto,
  logic_measure_movement: logicMeasureMovement,
  logic_multicompare: logicMulticompare,
  logic_navigation: logicNavigation,
  logic_relay: logicRelay,
  logic_timer: logicTimer,
  math_counter: mathCounter,
  momentary_door: funcMovelinear,
  npc_maker: npcMaker,
  prop_door_rotating: propDoorRotating,
  trigger_autosave: triggerAutosave,
  trigger_hurt: triggerHurt,
  trigger_multiple: triggerMultiple,
  trigger_once: triggerOnce,
  trigger_push: switchedTrigger,
  trigger_teleport: triggerTeleport,
};
