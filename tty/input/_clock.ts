/** The time by which reads wait. A fake terminal hands in one that a test can skip. */
export interface Clock {
  /** The time in milliseconds. */
  now(): number;
  /** Calls `ring` after that many milliseconds. Returns the function that cancels it. */
  setAlarm(milliseconds: number, ring: () => void): () => void;
}

export const REAL_TIME: Clock = {
  now: () => performance.now(),
  setAlarm(milliseconds: number, ring: () => void): () => void {
    const timer = setTimeout(ring, Math.ceil(milliseconds));
    return () => clearTimeout(timer);
  },
};
