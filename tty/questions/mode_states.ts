/** The answers about a mode, other than 0 for one that is unknown and 4 for one that is always reset. */
const MODE_STATE = { set: 1, reset: 2, alwaysSet: 3 };

/** Whether the answer about a mode says that it is set, for now or for good. */
export function isModeOn(state: unknown): boolean {
  return state === MODE_STATE.set || state === MODE_STATE.alwaysSet;
}

/** Whether the answer about a mode says that it is set, or that it can be. */
export function canModeBeOn(state: unknown): boolean {
  return isModeOn(state) || state === MODE_STATE.reset;
}
