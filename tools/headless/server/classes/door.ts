import { ENUMS } from "../../enums";
import { inWorld } from "../keys";
import { type Native, nativeClass } from "../native-class";
import type { ServerEntity } from "../server-entity";
import { BRUSH_BODY } from "./inert";
import {
  AT_BOTTOM,
  AT_TOP,
  clockMembers,
  findAngles,
  findEnds,
  GOING_DOWN,
  GOING_UP,
  HIDDEN_SLIDER_KEYS,
  keepTurning,
  lock,
  slide,
  SLIDER_KEYS,
  sliderData,
  unlock,
  WAIT_MEMBER,
} from "./slider";

/** The obsolete way to start open, which also swaps OnFullyOpen and OnFullyClosed. */
const STARTS_OPEN = 1;
const PASSABLE = 8;
const TOGGLE = 32;
const USE_OPENS = 256;
const TOUCH_OPENS = 1024;
const STARTS_LOCKED = 2048;
const NEW_USE_RULES = 65536;

const doorData = () => ({ ...sliderData(), spawnpos: 0, chainstodoor: "", ignoresTouch: false });
type Door = Native<ReturnType<typeof doorData>>;

function close(door: Door): void {
  slide(door, GOING_DOWN, () => {
    Object.assign(door.data, { m_toggle_state: AT_BOTTOM, ignoresTouch: false });
    door.fire(door.hasFlags(STARTS_OPEN) ? "OnFullyOpen" : "OnFullyClosed", door.data.m_hActivator);
  });
  door.fire("OnClose", door);
}

function open(door: Door): void {
  const { data } = door;
  slide(door, GOING_UP, () => {
    data.m_toggle_state = AT_TOP;
    if (door.hasFlags(TOGGLE)) data.ignoresTouch = false;
    else if (data.wait >= 0) door.thinkIn(data.wait);
    door.fire(door.hasFlags(STARTS_OPEN) ? "OnFullyClosed" : "OnFullyOpen", door);
  });
  door.fire("OnOpen", door);
}

function isShut({ data }: Door): boolean {
  return data.m_toggle_state === AT_BOTTOM || data.m_toggle_state === GOING_DOWN;
}

function operate(door: Door): void {
  if (isShut(door)) open(door);
  else if (door.hasFlags(TOGGLE) && door.data.m_toggle_state === AT_TOP) close(door);
}

function useAlone(door: Door, activator?: ServerEntity, caller?: ServerEntity): void {
  const { m_toggle_state: state, m_bLocked: isLocked } = door.data;
  door.data.m_hActivator = activator;
  if (activator?.fields.player !== undefined && !door.hasFlags(USE_OPENS)) return;
  const isAtRest = state === AT_BOTTOM || state === AT_TOP;
  if ((!isAtRest && !door.hasFlags(NEW_USE_RULES)) || (!isShut(door) && !door.hasFlags(TOGGLE))) return;
  if (isLocked) door.fireAs(caller, "OnLockedUse", activator);
  else operate(door);
}

function touchAlone(door: Door, toucher: ServerEntity): void {
  const { data } = door;
  if (data.ignoresTouch || toucher.fields.player === undefined || !door.hasFlags(TOUCH_OPENS)) return;
  if (data.m_bLocked) {
    door.fireAs(toucher, "OnLockedUse", toucher);
    return;
  }
  data.m_hActivator = toucher;
  operate(door);
  data.ignoresTouch = true;
}

/** The doors that `chainstodoor` links it to, then the door itself. */
function withLinked(door: Door): Door[] {
  const linked = door.server.findByName(door.data.chainstodoor).filter((other) => other !== door);
  return [...(linked.filter((other) => other.native === door.native) as Door[]), door];
}

/** The obsolete flag swaps its ends, so that it starts open and counts as closed. It always swings the map's way here. */
function placeRotating(door: Door): void {
  const { data } = door;
  findAngles(door);
  if (door.hasFlags(STARTS_OPEN)) [data.m_vecAngle1, data.m_vecAngle2] = [data.m_vecAngle2, data.m_vecAngle1];
  else if (data.spawnpos === 1) data.m_toggle_state = AT_TOP;
  door.set("angles", inWorld(door, "angles", data.m_toggle_state === AT_TOP ? data.m_vecAngle2 : data.m_vecAngle1));
}

const doorClass = (rotates: boolean) =>
  nativeClass(doorData, {
    body: BRUSH_BODY,
    keys: { ...SLIDER_KEYS, spawnpos: "integer", chainstodoor: "string" },
    hidden: HIDDEN_SLIDER_KEYS,
    members: { ...clockMembers(true), ...WAIT_MEMBER },
    outputs: [
      ...["OnOpen", "OnClose", "OnFullyOpen", "OnFullyClosed", "OnLockedUse"],
      ...["OnBlockedOpening", "OnBlockedClosing", "OnUnblockedOpening", "OnUnblockedClosing"],
    ],
    inputs: {
      Lock: lock,
      Unlock: unlock,
      Open: (door) => {
        if (isShut(door) && !door.data.m_bLocked) open(door);
      },
      Close: (door) => {
        if (door.data.m_toggle_state !== AT_BOTTOM) close(door);
      },
      Toggle: (door) => {
        if (door.data.m_bLocked) return;
        if (door.data.m_toggle_state === AT_BOTTOM) open(door);
        else if (door.data.m_toggle_state === AT_TOP) close(door);
      },
      SetSpeed: { takes: "float", run: ({ data }, _, speed) => (data.speed = speed) },
      SetToggleState: {
        takes: "float",
        run: (door, _, state) => {
          const { data } = door;
          const [part, top, bottom] = rotates
            ? (["angles", data.m_vecAngle2, data.m_vecAngle1] as const)
            : (["position", data.m_vecPosition2, data.m_vecPosition1] as const);
          door.set(part, inWorld(door, part, state === AT_TOP ? top : bottom));
        },
      },
    },
    spawn: (door) => {
      const { data } = door;
      if (data.speed === 0) data.speed = 100;
      data.m_bLocked = door.hasFlags(STARTS_LOCKED);
      findEnds(door);
      if (door.hasFlags(PASSABLE)) door.set("solid", ENUMS.SOLID_NONE);
      if (rotates) placeRotating(door);
      if (rotates || (data.spawnpos !== 1 && !door.hasFlags(STARTS_OPEN))) return;
      data.m_toggle_state = AT_TOP;
      door.set("position", inWorld(door, "position", data.m_vecPosition2));
    },
    think: (door) => {
      if (!keepTurning(door)) close(door);
    },
    use: (door, activator, caller) => {
      for (const each of withLinked(door)) useAlone(each, activator, each === door ? caller : undefined);
    },
    isTouchable: (door) => !door.hasFlags(PASSABLE),
    touch: (door, toucher) => {
      for (const each of withLinked(door)) touchAlone(each, toucher);
    },
  });

export const funcDoor = doorClass(false);
export const funcDoorRotating = doorClass(true);
export const funcWater = { ...funcDoor, isTouchable: () => false };
