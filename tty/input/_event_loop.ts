import type { InputEvent } from "../../keys/events.ts";

type Step = IteratorResult<InputEvent, void>;

/** What a loop needs of its TermKey. */
export interface LoopHost {
  begin(): void;
  /** The next event, if it has been read already. */
  take(): InputEvent | null;
  wait(): Promise<InputEvent | null>;
  end(): void;
}

const ASCII_COUNT = 128;
const DONE: Step = { done: true, value: undefined };

/**
 * The iterator of a `for await` loop over a TermKey. It behaves as an async generator does, but an event that has been
 * read already costs it one resolved promise, where a generator takes several turns of the microtask queue.
 */
export class EventLoop implements AsyncGenerator<InputEvent, void, undefined> {
  readonly #host: LoopHost;
  #state: "new" | "running" | "over" = "new";
  /** The step that is waiting for input. As in a generator, later calls queue up behind it. */
  #waiting: Promise<Step> | undefined;

  readonly #asciiEvents = new Array<InputEvent | undefined>(ASCII_COUNT).fill(undefined);
  readonly #asciiSteps = new Array<Promise<Step>>(ASCII_COUNT);

  constructor(host: LoopHost) {
    this.#host = host;
  }

  next(): Promise<Step> {
    if (this.#waiting) return this.#after(() => this.next());
    if (this.#state !== "running") {
      if (this.#state === "over") return Promise.resolve(DONE);
      this.#state = "running";
      this.#host.begin();
    }
    try {
      const event = this.#host.take();
      if (event) return this.#resolved(event);
    } catch (error) {
      return this.throw(error);
    }
    this.#waiting = this.#host.wait().then(this.#onEvent, this.#onError);
    return this.#waiting;
  }

  return(): Promise<Step> {
    if (this.#waiting) return this.#after(() => this.return());
    this.#end();
    return Promise.resolve(DONE);
  }

  async throw(error: unknown): Promise<Step> {
    await this.return();
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.return();
  }

  readonly #onEvent = (event: InputEvent | null): Step => {
    this.#waiting = undefined;
    if (event) return { done: false, value: event };
    this.#end();
    return DONE;
  };

  readonly #onError = (error: unknown): Promise<Step> => {
    this.#waiting = undefined;
    return this.throw(error);
  };

  /** The decoder makes each plain key's event once, so its promise need be made only once too. */
  #resolved(event: InputEvent): Promise<Step> {
    const code = event.type === "key" ? event.codepoint : 0;
    if (code <= 0 || code >= ASCII_COUNT) return Promise.resolve({ done: false, value: event });
    if (this.#asciiEvents[code] !== event) {
      this.#asciiEvents[code] = event;
      this.#asciiSteps[code] = Promise.resolve(Object.freeze({ done: false, value: event }));
    }
    return this.#asciiSteps[code];
  }

  #after(call: () => Promise<Step>): Promise<Step> {
    return this.#waiting!.then(call, call);
  }

  #end(): void {
    const wasRunning = this.#state === "running";
    this.#state = "over";
    if (wasRunning) this.#host.end();
  }
}
