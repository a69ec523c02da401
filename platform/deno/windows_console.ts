import { STDIN } from "../host.ts";
import { CHUNK_SIZE } from "../reading.ts";
import { readsLines } from "../systems/modes.ts";
import type { Mode, Reader, Sink, SyncWait } from "../tty.ts";
import { signals } from "./signals.ts";
import { ttyStreamOf } from "./tty_channel.ts";

/**
 * Reads a Windows console. A read of a whole line cannot be withdrawn there, and would swallow what is typed next. So
 * the console is raw during every read, whatever the mode, and the editing of lines is left to the caller.
 */
export class WindowsConsoleReader implements Reader {
  readonly keepsTime = true;
  readonly leavesLineEditing = true;
  readonly #stream = ttyStreamOf(STDIN);
  #mode: Mode | undefined;

  start(sink: Sink): () => void {
    if (!readsLines(this.#mode)) return this.#stream.start(sink);
    const { settings } = this.#stream;
    this.#stream.setMode("raw");
    settings.enter("raw");
    const stop = this.#stream.start(sink);
    return () => {
      stop();
      settings.restore();
      this.#stream.setMode(this.#mode);
    };
  }

  catchUp(_: Sink, done: () => void): void {
    setTimeout(done, 1);
  }

  readSync(sink: Sink, { timeout, maxBytes = CHUNK_SIZE }: SyncWait): void {
    const rawMode = readsLines(this.#mode) ? "during the read" : "from now on";
    const result = signals.worker().read({ fd: STDIN, timeout, maxBytes, hasMode: true, rawMode });
    if (result?.length !== 0) sink(result);
  }

  setMode(mode: Mode | undefined): void {
    this.#mode = mode;
    this.#stream.setMode(mode);
  }
}
