import { host } from "../host.ts";
import type { Mode, Settings, Sink } from "../interfaces/tty.ts";
import { afterPoll, CHUNK_SIZE } from "../io.ts";
import { isInterruption } from "../system_errors.ts";
import { readsLines } from "../systems/modes.ts";
import { passEnd } from "./stdin_reader.ts";
import type { OpenHandle, TtyHandle } from "./tty_handle.ts";

/** The handles that a read is waiting on without blocking. */
const nonBlocking = /* @__PURE__ */ new Set<TtyHandle>();

/** Runs `work` with every terminal blocking, even one that a read is waiting on. */
export function whileBlocking(work: () => void): void {
  for (const handle of nonBlocking) handle.setBlocking(true);
  try {
    work();
  } finally {
    for (const handle of nonBlocking) handle.setBlocking(false);
  }
}

/** Modes by a `setRawMode`, which knows nothing between reading lines and having no signal keys. */
export function rawModeSettings(setRawMode: (isRaw: boolean) => void): Settings {
  return {
    passesCr: true,
    passesSignalKeys: true,
    enter: (mode) => setRawMode(!readsLines(mode)),
    reenter: () => {},
    restore: () => setRawMode(false),
  };
}

/**
 * Reads a terminal through `node:tty`, which is the one way to withdraw a read that needs no permission.
 *
 * Such a stream opens the terminal anew and makes its own descriptor non-blocking. Where it may not, as after `su`, it
 * does that to the descriptor that it shares with the shell, and never undoes it. Hence two ways of working:
 *
 * - While keycaps has set a mode, one stream serves every wait, and is non-blocking only during them. However the
 *   process ends, giving the terminal back ends the wait first.
 * - With no mode set nothing watches for the process's end, so each wait has a stream of its own that stays blocking.
 *   A blocking stream cannot be used twice, because after a read it takes the terminal to be readable still.
 */
export class TtyStream {
  readonly #fd: 0 | 1 | 2;
  readonly #sink: Sink;
  readonly #openHandle: OpenHandle;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  #handle: TtyHandle | undefined;
  #isStarted = false;
  #hasMode = false;

  constructor(fd: 0 | 1 | 2, sink: Sink, openHandle: OpenHandle) {
    this.#fd = fd;
    this.#sink = sink;
    this.#openHandle = openHandle;
  }

  /** The handle keeps the settings that it finds when it is made raw, and puts them back. */
  readonly setRawMode = (isRaw: boolean): void => {
    if (isRaw) this.#open().setRawMode(true);
    else this.#handle?.setRawMode(false);
  };

  readonly setMode = (mode: Mode | undefined): void => {
    this.#hasMode = mode !== undefined;
    if (!this.#hasMode) this.#close();
  };

  readonly start = (): void => {
    // A terminal that has been closed is no longer one.
    if (!this.#handle && !host.isTerminal(this.#fd)) return this.#sink(null);
    const handle = this.#open();
    this.#isStarted = true;
    if (this.#hasMode) {
      handle.setBlocking(false);
      nonBlocking.add(handle);
    }
    handle.readStart();
  };

  readonly stop = (): void => {
    this.#isStarted = false;
    if (!this.#handle) return;
    this.#handle.readStop();
    this.#handle.setBlocking(true);
    nonBlocking.delete(this.#handle);
    if (!this.#hasMode) this.#close();
  };

  readonly catchUp = afterPoll;

  #open(): TtyHandle {
    if (this.#handle) return this.#handle;
    const handle = this.#openHandle(this.#fd, {
      buffer: this.#buffer,
      onRead: (length) => this.#sink(this.#buffer.subarray(0, length)),
      onEnd: (error) => {
        if (this.#handle !== handle) return;
        // After Ctrl+D the terminal can be read again, but only by a new stream.
        this.#close();
        if (!this.#isStarted) return;
        // Unlike libuv, Deno does not make an interrupted read again.
        if (isInterruption(error)) this.start();
        else passEnd(this.#sink, error);
      },
    });
    handle.setBlocking(true);
    this.#handle = handle;
    return handle;
  }

  #close(): void {
    const handle = this.#handle;
    if (!handle) return;
    this.#handle = undefined;
    nonBlocking.delete(handle);
    handle.setBlocking(true);
    handle.close();
  }
}
