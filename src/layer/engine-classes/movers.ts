// Buttons, doors, and other brushes that move.

import type { EngineClass, Members } from "./notation";

const PRESS_FLAGS = "32 Toggles; 256 Touch presses it; 512 Damage presses it; 2048 Starts locked";
const DOOR_OUTPUTS = `
  OnOpen OnClose | Fired as it starts to move.
  OnFullyOpen OnFullyClosed | Fired when it gets there.
  OnBlockedOpening OnBlockedClosing OnUnblockedOpening OnUnblockedClosing
  OnLockedUse | Fired when a player uses it while it is locked.`;

export const MOVER_FAMILIES: Record<string, Members> = {
  button: {
    like: "aimed",
    inputs: "Press PressIn PressOut Lock Unlock",
    outputs: `
      OnPressed OnDamaged
      OnIn OnOut | Fired when it gets there.
      OnUseLocked | Fired when a player uses it while it is locked.`,
  },
  door: {
    like: "aimed tinted shadowed",
    inputs: `
      Open Close Toggle Lock Unlock SetSpeed:float
      SetToggleState:float | Puts it in place at once: 0 is open, and 1 is closed.`,
    outputs: DOOR_OUTPUTS,
    keys: `
      speed:float=100 | Speed
      wait:float=4 | Stays open for | In seconds. With -1 it stays open.
      spawnpos:integer | Starts | | 0 Closed, 1 Open
      dmg:float | Crush damage | Dealt to what blocks it.
      forceclosed:boolean | Closes even when blocked
      noise1:string | Sound as it starts
      noise2:string | Sound as it stops
      locked_sound:string | Sound when locked`,
    flags: `4 Players pass through; 8 Not solid; 32 Toggles; 256 Use opens it; 512 NPCs cannot open it;
      1024* Touch opens it; 2048 Starts locked; 4096 Silent`,
  },
};

export const MOVERS: Record<string, EngineClass> = {
  func_button: {
    help: "A button that slides in.",
    like: "button tinted damageable",
    keys: `
      wait:float=0.5 | Stays in for | In seconds. With -1 it stays in.
      speed:float=200 | Speed
      lip:float | Lip | How much less than its own depth it travels.
      movedir:vector=0 0 0 | Direction | As pitch, yaw and roll.`,
    flags: `1 Does not move; ${PRESS_FLAGS}; 1024* Use presses it; 4096 Sparks; 16384 Not solid`,
  },
  func_rot_button: {
    help: "A button that turns, such as a lever.",
    like: "button switched",
    keys: `
      wait:float=3 | Stays in for | In seconds. With -1 it stays in.
      speed:float=50 | Speed
      distance:float=90 | Degrees`,
    flags: `1 Not solid; 2 Turns the other way; ${PRESS_FLAGS}; 1024 Use presses it`,
  },
  momentary_rot_button: {
    help: "A wheel that turns while it is used.",
    like: "tinted",
    inputs: `
      Lock Unlock
      SetPosition:float SetPositionImmediately:float | From 0 to 1.`,
    outputs: `
      Position:float | From 0 to 1, as it turns.
      OnPressed OnUnpressed OnFullyOpen OnFullyClosed OnReachedPosition`,
    keys: `
      speed:float=50 | Speed
      distance:float=90 | Degrees
      returnspeed:float | Speed back
      startposition:float | Starts at | From 0 to 1.`,
    flags: "1* Not solid; 32* Stays where it is left; 1024* Use turns it; 2048 Starts locked",
  },
  func_door: {
    help: "A sliding door.",
    like: "door",
    keys: `
      lip:float | Lip | How much less than its own length it travels.
      movedir:vector=0 0 0 | Direction | As pitch, yaw and roll.`,
  },
  func_door_rotating: {
    help: "A brush door on a hinge.",
    like: "door",
    keys: "distance:float=90 | Degrees",
    flags: "2 Turns the other way; 16 Opens one way only",
  },
  prop_door_rotating: {
    help: "A model door on a hinge.",
    like: "aimed modelled",
    inputs: `
      Open Close Toggle Lock Unlock SetSpeed:float SetRotationDistance:float MoveToRotationDistance:float
      OpenAwayFrom:string | Swings away from the entity of this name.`,
    outputs: `${DOOR_OUTPUTS}
      OnRotationDone`,
    keys: `
      speed:float=100 | Speed
      distance:float=90 | Degrees
      returndelay:float=-1 | Stays open for | In seconds. With -1 it stays open.
      spawnpos:integer | Starts | | 0 Closed, 1 Open forwards, 2 Open backwards, 3 Ajar
      opendir:integer | Opens | | 0 Both ways, 1 Forwards, 2 Backwards
      forceclosed:boolean | Closes even when blocked`,
    flags: "2048 Starts locked; 4096 Silent; 8192* Use closes it; 32768 Players cannot use it",
  },
  func_water: { help: "Water that moves as a door does.", like: "door" },
  func_water_analog: { help: "Water that moves to any point of a line.", like: "func_movelinear" },
  func_movelinear: {
    help: "A brush that slides to any point of a line.",
    like: "tinted",
    inputs: `
      Open Close SetSpeed:float
      SetPosition:float | From 0, closed, to 1, open.`,
    outputs: "OnFullyOpen OnFullyClosed",
    keys: `
      speed:float=100 | Speed
      movedistance:float=100 | Distance
      movedir:vector=0 0 0 | Direction | As pitch, yaw and roll.
      startposition:float | Starts at | From 0 to 1.
      blockdamage:float | Crush damage`,
    flags: "8 Not solid",
  },
  func_rotating: {
    help: "A brush that spins, such as a fan.",
    like: "tinted shadowed",
    inputs: `
      Start Stop Toggle Reverse StartForward StartBackward StopAtStartPos SnapToStartPos GetSpeed
      SetSpeed:float | A share of its top speed.`,
    outputs: "OnGetSpeed:integer",
    keys: `
      maxspeed:float=100 | Top speed | In degrees a second.
      fanfriction:float=20 | Friction | In percent.
      dmg:float | Crush damage`,
    flags: "1 Starts on; 2 Turns the other way; 16 Gathers and loses speed; 32 Hurts to touch; 64 Not solid",
  },
  func_tracktrain: {
    help: "A train or lift that follows path_track entities.",
    like: "tinted shadowed",
    inputs: `
      StartForward StartBackward Stop Resume Reverse Toggle LockOrientation UnlockOrientation
      SetSpeed:float SetSpeedDir:float SetSpeedDirAccel:float | A share of its top speed.
      SetSpeedReal:float SetMaxSpeed:float | In units a second.
      SetSpeedForwardModifier:float
      MoveToPathNode:string TeleportToPathNode:string TeleportToPathTrack:string | Takes the name of a path_track.`,
    outputs: "OnStart OnNextPoint:string OnArrivedAtDestinationNode",
    keys: `
      target:target | First stop
      startspeed:float=100 | Top speed
      speed:float | Speed at the start
      dmg:float | Crush damage`,
    flags: "1 Stays level; 2 Players cannot drive it; 8 Not solid; 16 Never turns; 512 Players cannot block it",
  },
  path_track: {
    help: "A point on a train's path.",
    inputs: "EnablePath DisablePath TogglePath EnableAlternatePath DisableAlternatePath ToggleAlternatePath",
    outputs: "OnPass OnTeleport",
    keys: `
      target:target | Next stop
      altpath:target | Branch
      speed:float | New speed | 0 leaves the train's speed as it is.`,
    flags: "1 Disabled; 2 Fires once; 16 Trains jump to it",
  },
};
