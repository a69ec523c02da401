import { type Clock, REAL_TIME } from "../input/_clock.ts";

interface Alarm {
  /** The value of `#skipped` at which it rings. */
  readonly at: number;
  readonly ring: () => void;
}

/**
 * Resolves once all the work that needs only promises is done. A message is used, and not a timer, because it takes no
 * time and goes on working where a test has replaced the timers.
 */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", () => {
      port1.close();
      port2.close();
      resolve();
    });
    // Deno 2.8 and later hand over a message that is already there without a turn of the event loop. So the port is
    // started before the post: `onmessage` would start it afterwards, once `node:worker_threads` has been imported.
    port1.start();
    port2.postMessage(null);
  });
}

/** Time that a test can skip. */
export class FakeClock implements Clock {
  readonly #alarms = new Set<Alarm>();
  #skipped = 0;

  now(): number {
    return REAL_TIME.now() + this.#skipped;
  }

  /** It rings once that many milliseconds have passed, or have been skipped. */
  setAlarm(milliseconds: number, ring: () => void): () => void {
    const alarm = { at: this.#skipped + milliseconds, ring };
    this.#alarms.add(alarm);
    const cancelReal = REAL_TIME.setAlarm(milliseconds, ring);
    return () => {
      this.#alarms.delete(alarm);
      cancelReal();
    };
  }

  /** Skips from one alarm to the next, and lets the app run after each, since it may set another. */
  async skip(milliseconds: number): Promise<void> {
    const end = this.#skipped + milliseconds;
    while (true) {
      const [first] = [...this.#alarms].sort((a, b) => a.at - b.at);
      if (!first || first.at > end) break;
      this.#alarms.delete(first);
      this.#skipped = Math.max(this.#skipped, first.at);
      first.ring();
      await nextTurn();
    }
    this.#skipped = Math.max(this.#skipped, end);
  }
}
