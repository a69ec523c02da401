import { host } from "./host.ts";
import type { ProcessStdin, Sink } from "./interfaces/tty.ts";
import { isBeingRead } from "./io.ts";
import type { NodeTtyStream } from "./node_api/modules.ts";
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
  #isRedirected = false;
  /** Whether a library's raw mode has been suspended and is still to be resumed. */
  #isSuspended = false;
  /** The stream's own method, which a library's calls reach through ours. */
  #setRawMode: (isRaw: boolean) => unknown = () => {};

  /** `onRawMode` is called when a library has set the terminal's mode. */
  constructor(sink: Sink, onRawMode: () => void) {
    this.#sink = sink;
    this.#onRawMode = onRawMode;
  }

  /** Whether a library wants raw mode. */
  get isRaw(): boolean {
    return this.#isSuspended || this.#stdin?.isRaw === true;
  }

  /** Looks for a library, unless one is known. */
  watch(): void {
    if (!this.#stdin) tty.watchStdin(this.#onUse);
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
    const { push } = Object.getPrototypeOf(stdin) as ProcessStdin;
    stdin.push = (chunk): boolean => {
      if (chunk === null) return push.call(stdin, null);
      this.#sink(chunk);
      // An empty chunk tells the stream that its read is over.
      push.call(stdin, NO_BYTES);
      return true;
    };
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
    if (this.#stdin) Reflect.deleteProperty(this.#stdin, "push");
  }

  readonly #onUse = (stdin: ProcessStdin): void => {
    // In a worker, or where a test has replaced it, it is no terminal's stream.
    if (typeof stdin.setRawMode !== "function") return;
    // Opening it has made the descriptor non-blocking in Node, and a plain `readSync` of the app's would fail.
    if (!isBeingRead(stdin)) setBlocking(stdin, true);
    this.#stdin = stdin;
    this.#setRawMode = stdin.setRawMode.bind(stdin);
    stdin.setRawMode = (isRaw): unknown => {
      const result = this.#setRawMode(isRaw);
      this.#isSuspended = false;
      this.#onRawMode();
      return result;
    };
    if (this.#isRedirected) this.redirect();
  };
}
