import type { InputEvent } from "../../keys/events.ts";
import type { Clock } from "../input/_clock.ts";

/** How long to wait on a terminal that answers nothing at all. Only silence shows that. */
export const ANSWER_WAIT_MS = 2000;

/** The events that a terminal sends in answer to a question. */
const ANSWERS: readonly InputEvent["type"][] = [
  "deviceAttributes",
  "position",
  "modeReport",
  "kittyFlags",
  "colorScheme",
  "osc",
  "dcs",
];

/**
 * Sees to it that a terminal which answers nothing is waited for once. All waits for it share one deadline, which the
 * first unanswered request sets and any answer lifts. An input has one, whichever TermKey asks.
 */
export class Silence {
  readonly #clock: Clock;
  #deadline = Infinity;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** The milliseconds for which an answer is still worth waiting for. It is `Infinity` while none is owed. */
  get timeLeft(): number {
    return Math.max(this.#deadline - this.#clock.now(), 0);
  }

  noteRequest(): void {
    this.#deadline = Math.min(this.#deadline, this.#clock.now() + ANSWER_WAIT_MS);
  }

  noteEvent({ type }: InputEvent): void {
    if (this.#deadline < Infinity && ANSWERS.includes(type)) this.#deadline = Infinity;
  }

  /** Ends the waiting early, if nothing has been answered: a shorter wait has run out, and is not to be repeated. */
  giveUp(): void {
    if (this.#deadline < Infinity) this.#deadline = -Infinity;
  }

  /** Makes a read stop at the deadline. The read still sees what has arrived, where an answer may lift the deadline. */
  *limit<T>(read: Generator<number, T, boolean>): Generator<number, T, boolean> {
    try {
      let step = read.next(false);
      while (!step.done) {
        const isLastLook = this.timeLeft === 0;
        step = read.next(yield Math.min(step.value, this.timeLeft));
        if (!step.done && isLastLook && this.timeLeft === 0) step = read.next(true);
      }
      return step.value;
    } finally {
      // After an abort, the read's own `finally` blocks must run.
      read.return(undefined as T);
    }
  }
}
