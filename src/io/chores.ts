// The scheduler's work besides the queue's: alarms, entities to activate, a cleanup to finish, held events to file.

export const NO_CHORES = math.huge;

/** The first tick in which there may be any. Until then, the scheduler does not ask those who keep them. */
export const chores = { tick: 0 };

/** Call on adding one. The next service then looks at all of them. */
export function noteChore(): void {
  chores.tick = 0;
}
