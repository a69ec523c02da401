import { KeycapsError } from "../../internal/error.ts";
import type { InputEvent } from "../events.ts";
import { clocks, unreaders } from "../model/input_hooks.ts";
import { ClickCounter, type Stroke } from "./_strokes.ts";
import type { KeymapInput } from "./types.ts";

/** Gives the next event, or `null` when the milliseconds have passed or the input has ended. */
type Wait = (timeout: number) => Promise<InputEvent | null>;

/** The longest delay that `setTimeout` takes. */
const MAX_TIMER_MS = 0x7fffffff;

/** Waits on an iterator. Its `next` cannot be withdrawn, so one that outlasts a timeout is kept for the next wait. */
function waitOnIterable(input: AsyncIterable<InputEvent> | Iterable<InputEvent>): Wait {
  const iterator = Symbol.asyncIterator in input ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
  let step: Promise<IteratorResult<InputEvent>> | undefined;
  return async (timeout) => {
    step ??= Promise.resolve(iterator.next());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise<undefined>((resolve) => {
      if (timeout <= MAX_TIMER_MS) timer = setTimeout(() => resolve(undefined), timeout);
    });
    const result = await Promise.race([step, expiry]).finally(() => clearTimeout(timer));
    if (!result || result.done) return null;
    step = undefined;
    return result.value;
  };
}

function waitOn(input: KeymapInput): Wait {
  if (typeof input === "object" && input !== null) {
    if ("waitKey" in input) return (timeout) => input.waitKey(timeout === Infinity ? {} : { timeout });
    if (Symbol.asyncIterator in input || Symbol.iterator in input) return waitOnIterable(input);
  }
  throw new KeycapsError("invalid-argument", "a Keymap reads from a TermKey, or from an iterable of events");
}

const sources = /* @__PURE__ */ new WeakMap<KeymapInput, Source>();

/** An input as key maps read it. All loops over one input share it, so that what one hands back reaches the next. */
export class Source {
  readonly #input: KeymapInput;
  readonly #wait: Wait;
  readonly #clicks = new ClickCounter();
  /** The strokes that were handed back, and that the input could not take. */
  #kept: Stroke[] = [];
  /** The input takes back only events, so their strokes wait here to keep their time and their count of clicks. */
  #lent: Stroke[] = [];

  private constructor(input: KeymapInput) {
    this.#input = input;
    this.#wait = waitOn(input);
  }

  static of(input: KeymapInput): Source {
    const source = sources.get(input) ?? new Source(input);
    sources.set(input, source);
    return source;
  }

  /** The next stroke, or `null` at the deadline or at the end of the input. */
  async next(deadline: number, doubleClickTime: number): Promise<Stroke | null> {
    if (this.#kept.length > 0) return this.#kept.shift()!;
    const event = await this.#wait(Math.max(deadline - this.#now(), 0));
    if (!event) return null;
    // The app may have read some of those that were lent.
    const place = this.#lent.findIndex((stroke) => stroke.event === event);
    const known = this.#lent[place];
    this.#lent = known ? this.#lent.slice(place + 1) : [];
    return known ?? this.#clicks.strokeOf(event, this.#now(), doubleClickTime);
  }

  /** Puts strokes back, to be read before all others. */
  handBack(strokes: readonly Stroke[]): void {
    if (strokes.length === 0) return;
    const isTaken = this.#kept.length === 0 && unreaders.get(this.#input)?.(strokes.map(({ event }) => event));
    if (isTaken) this.#lent = strokes.concat(this.#lent);
    else this.#kept = strokes.concat(this.#kept);
  }

  /** Ends the sharing once the input has been read to its end, so that a list of events can be read again. */
  forget(): void {
    sources.delete(this.#input);
  }

  #now(): number {
    return clocks.get(this.#input)?.() ?? performance.now();
  }
}
