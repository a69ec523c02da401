/** The terminals that have been changed: giving them all back, and taking them again. */

/**
 * How a terminal is given back. An orderly way has time to take the reports that are still on their way. After a signal
 * there is none, and the terminal may already be the shell's.
 */
export type Pace = "orderly" | "at once";

/** A terminal that has been changed. */
export interface Guarded {
  /** Whether its keys send this process signals. */
  readonly isControlling: boolean;
  /** Undoes the changes, and returns the function that makes them again. */
  giveBack(pace: Pace): () => void;
  /** Sets the mode again after something else may have changed it. */
  refresh(): void;
}

/** Why the screen should be drawn again: the window's size has changed, or another program has had the terminal. */
export type RedrawCause = "resize" | "return";

/** Time for a signal or an exit that is on its way to arrive. */
export const SETTLING_MS = 20;

/** Oldest first. */
export const guarded: Set<Guarded> = new Set();

const redrawListeners = new Set<(cause: RedrawCause) => void>();
const pendingTakeBacks: (() => void)[] = [];

/** Calls `listener` whenever the screen should be drawn again. Returns the function that ends this. */
export function onRedraw(listener: (cause: RedrawCause) => void): () => void {
  redrawListeners.add(listener);
  return () => redrawListeners.delete(listener);
}

export function askForRedraw(cause: RedrawCause): void {
  for (const listener of redrawListeners) listener(cause);
}

/** Gives back every terminal, newest first, and returns the function that takes them again. */
export function giveBackAll(pace: Pace): () => void {
  const takeBacks = [...guarded].reverse().map((terminal) => terminal.giveBack(pace));
  return () => {
    for (const takeBack of takeBacks.toReversed()) takeBack();
    if (takeBacks.length > 0) askForRedraw("return");
  };
}

/** Takes the terminals again shortly, so that a signal or an exit that is on its way finds them still given back. */
export async function takeBackSoon(takeBack: () => void): Promise<void> {
  pendingTakeBacks.push(takeBack);
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  takeBackNow();
}

export function isTakeBackPending(): boolean {
  return pendingTakeBacks.length > 0;
}

/** Does at once what `takeBackSoon` has put off. */
export function takeBackNow(): void {
  for (const takeBack of pendingTakeBacks.splice(0).reverse()) takeBack();
}

/** Gives back every terminal as the process ends. */
export function giveBackForGood(): void {
  pendingTakeBacks.length = 0;
  giveBackAll("orderly");
}
