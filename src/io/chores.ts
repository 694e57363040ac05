// The scheduler's work besides the queue's: alarms, entities to activate, a cleanup to finish, held events to file.

export const NO_CHORES = math.huge;

/** The first tick in which there may be a chore, or 0 for at once. Until then, the scheduler looks for none. */
export const chores = { tick: 0 };

/** Call on adding one. The next service then looks at all of them. */
export function noteChore(): void {
  chores.tick = 0;
}
