import { host } from "./host.ts";
import type { ProcessStdin, Sink } from "./interfaces/tty.ts";
import { isBeingRead } from "./io.ts";
import type { NodeTtyStream } from "./node_api/modules.ts";
import { divertCalls, watchCalls } from "./patches.ts";
import { tty } from "./tty.ts";

const NO_BYTES = /* @__PURE__ */ new Uint8Array();

function setBlocking(stdin: ProcessStdin, isBlocking: boolean): void {
  if (host.runtime === "Node") (stdin as NodeTtyStream)._handle?.setBlocking?.(isBlocking);
}

/**
 * Shares the terminal with the libraries that use `process.stdin`, such as Ink, clack and node:readline. Their
 * listeners, its flow and its ref are never touched.
 */
export class SharedStdin {
  readonly #sink: Sink;
  readonly #onRawMode: () => void;
  /** It is `undefined` for as long as nothing is known to use it. */
  #stdin: ProcessStdin | undefined;
  /** What ends the watch for a first use of the stream, and what takes the patches off it. */
  #endWatch: (() => void) | undefined;
  #unpatch: (() => void) | undefined;
  #isRedirected = false;
  /** Whether a library's raw mode has been suspended and is still to be resumed. */
  #isSuspended = false;
  /** Whether the call of `setRawMode` that is going on is ours, and not a library's. */
  #isOwnCall = false;

  /** `onRawMode` is called when a library has set the terminal's mode. */
  constructor(sink: Sink, onRawMode: () => void) {
    this.#sink = sink;
    this.#onRawMode = onRawMode;
  }

  /** Whether a library wants raw mode. */
  get isRaw(): boolean {
    return this.#isSuspended || this.#stdin?.isRaw === true;
  }

  /** Follows what libraries do with the stream, from its first use on. */
  watch(): void {
    if (this.#unpatch) return;
    if (this.#stdin) this.#patch(this.#stdin);
    else this.#endWatch ??= tty.watchStdin(this.#onUse);
  }

  /** Puts back what `watch` has patched. */
  unwatch(): void {
    this.#endWatch?.();
    this.#unpatch?.();
    this.#endWatch = undefined;
    this.#unpatch = undefined;
  }

  /**
   * `setRawMode(false)` puts back whatever `setRawMode(true)` found, which may be a mode of ours that is long over. So
   * a library's raw mode is suspended before we change the settings, and resumed afterwards.
   */
  suspendRawMode(): void {
    if (!this.#stdin?.isRaw) return;
    this.#isSuspended = true;
    this.#setRawMode(false);
  }

  /** Undoes `suspendRawMode`, and says whether there was anything to undo. */
  resumeRawMode(): boolean {
    if (!this.#isSuspended) return false;
    this.#isSuspended = false;
    this.#setRawMode(true);
    return true;
  }

  /** Has what the stream reads go to our sink. It races with our own read, even after its library is done. */
  redirect(): void {
    this.#isRedirected = true;
    const stdin = this.#stdin;
    if (!stdin) return;
    // In Node a child such as stty makes its stdin blocking. The stream would then hang on a key that we got first.
    setBlocking(stdin, false);
    this.takeUnclaimed();
  }

  /** Passes to our sink what the stream has read since its library left. */
  takeUnclaimed(): void {
    const stdin = this.#stdin;
    if (!stdin || stdin.readableLength === 0 || isBeingRead(stdin)) return;
    const unclaimed = stdin.read() ?? "";
    this.#sink(typeof unclaimed === "string" ? new TextEncoder().encode(unclaimed) : unclaimed);
  }

  endRedirect(): void {
    this.#isRedirected = false;
  }

  #setRawMode(isRaw: boolean): void {
    this.#isOwnCall = true;
    try {
      this.#stdin!.setRawMode(isRaw);
    } finally {
      this.#isOwnCall = false;
    }
  }

  readonly #onUse = (stdin: ProcessStdin): void => {
    // In a worker, or where a test has replaced it, it is no terminal's stream.
    if (typeof stdin.setRawMode !== "function") return;
    // Opening it has made the descriptor non-blocking in Node, and a plain `readSync` of the app's would fail.
    if (!isBeingRead(stdin)) setBlocking(stdin, true);
    this.#stdin = stdin;
    this.#patch(stdin);
    if (this.#isRedirected) this.redirect();
  };

  #patch(stdin: ProcessStdin): void {
    const unpatchRawMode = watchCalls(stdin, "setRawMode", () => {
      if (this.#isOwnCall) return;
      this.#isSuspended = false;
      this.#onRawMode();
    });
    const { push } = stdin;
    const unpatchPush = divertCalls(stdin, "push", (proceed, chunk) => {
      if (!this.#isRedirected || chunk === null) return proceed();
      this.#sink(chunk as Uint8Array);
      // An empty chunk tells the stream that its read is over.
      push.call(stdin, NO_BYTES);
      return true;
    });
    this.#unpatch = (): void => {
      unpatchRawMode();
      unpatchPush();
    };
  }
}
