import type { Connection } from "../input/_connection.ts";
import type { Claim } from "../modes/_terminal.ts";

/** What a library can ask of the terminal. Until it does, that is as the TermKey has it. */
const CLAIMS = {
  raw: { mode: "keys-raw", isKeyboard: true },
  lines: { hides: (older) => older.isKeyboard === true },
} satisfies Record<string, Claim>;

type State = keyof typeof CLAIMS | "initial";

const STREAM_MODE = Symbol("stream mode");

/** The mode that `setRawMode` sets. As on a tty, all the streams of one TermKey share it. */
export class StreamMode {
  readonly #connection: Connection;
  #state: State = "initial";
  #release: (() => void) | undefined;
  #isStreamReading = false;

  static of(connection: Connection & { [STREAM_MODE]?: StreamMode }): StreamMode {
    connection[STREAM_MODE] ??= new StreamMode(connection);
    return connection[STREAM_MODE];
  }

  private constructor(connection: Connection) {
    this.#connection = connection;
    // A library that is done has given the keyboard back, and a read of the app's own takes it again.
    connection.onRead = (): void => {
      if (this.#state === "lines" && !this.#isStreamReading) this.enter("initial");
    };
  }

  get state(): State {
    return this.#state;
  }

  /** Begins a read that is a stream's, and so leaves the mode as it is. */
  read<T>(begin: () => T): T {
    this.#isStreamReading = true;
    try {
      return begin();
    } finally {
      this.#isStreamReading = false;
    }
  }

  enter(state: State): void {
    if (state === this.#state) return;
    const releaseOld = this.#release;
    const isClaimed = state !== "initial" && !this.#connection.options.noTermios;
    this.#release = isClaimed ? this.#connection.addClaim(CLAIMS[state]) : undefined;
    this.#state = state;
    releaseOld?.();
  }
}
