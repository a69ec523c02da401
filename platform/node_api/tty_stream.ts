import { host } from "../host.ts";
import { CHUNK_SIZE, nothingToStop } from "../reading.ts";
import { readsLines } from "../systems/modes.ts";
import type { Mode, SavedSettings, Sink } from "../tty.ts";
import { passEnd } from "./pipe_reader.ts";
import type { OpenChannel, TtyChannel } from "./tty_channel.ts";

const streams = new Map<number, TtyStream>();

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
  readonly #fd: number;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  readonly #openChannel: OpenChannel;
  #channel: TtyChannel | undefined;
  #sink: Sink | undefined;
  #hasMode = false;
  #isRaw = false;

  private constructor(fd: number, openChannel: OpenChannel) {
    this.#fd = fd;
    this.#openChannel = openChannel;
  }

  static of(fd: 0 | 1 | 2, openChannel: OpenChannel): TtyStream {
    const stream = streams.get(fd) ?? new TtyStream(fd, openChannel);
    streams.set(fd, stream);
    return stream;
  }

  /** Runs `work` with every terminal blocking, even one that a read is waiting on. */
  static whileBlocking(work: () => void): void {
    const waiting = [...streams.values()].filter((stream) => stream.#sink && stream.#hasMode);
    for (const stream of waiting) stream.#channel?.setBlocking(true);
    try {
      work();
    } finally {
      for (const stream of waiting) stream.#channel?.setBlocking(false);
    }
  }

  /** Modes by the stream's own `setRawMode`, which knows nothing between reading lines and having no signal keys. */
  get settings(): SavedSettings {
    return {
      passesCr: true,
      passesSignalKeys: true,
      enter: (mode) => this.#setRaw(!readsLines(mode)),
      reenter: () => {},
      restore: () => this.#setRaw(false),
    };
  }

  setMode(mode: Mode | undefined): void {
    this.#hasMode = mode !== undefined;
    if (!this.#hasMode) this.#close();
  }

  start(sink: Sink): () => void {
    // A terminal that has been closed is no longer one.
    if (!this.#channel && !host.isTerminal(this.#fd as 0 | 1 | 2)) {
      sink(null);
      return nothingToStop;
    }
    const channel = this.#open();
    this.#sink = sink;
    if (this.#hasMode) channel.setBlocking(false);
    channel.start();
    return this.#stop;
  }

  readonly #stop = (): void => {
    this.#sink = undefined;
    this.#channel?.stop();
    this.#channel?.setBlocking(true);
    if (!this.#hasMode) this.#close();
  };

  #open(): TtyChannel {
    if (this.#channel) return this.#channel;
    const channel = this.#openChannel(this.#fd, {
      buffer: this.#buffer,
      onRead: (length) => this.#sink?.(this.#buffer.subarray(0, length)),
      onEnd: (error) => {
        if (this.#channel !== channel) return;
        // After Ctrl+D the terminal can be read again, but only by a new stream.
        this.#close();
        if (this.#sink) passEnd(this.#sink, error);
      },
    });
    channel.setBlocking(true);
    this.#channel = channel;
    return channel;
  }

  #close(): void {
    const channel = this.#channel;
    this.#channel = undefined;
    this.#isRaw = false;
    channel?.setBlocking(true);
    channel?.close();
  }

  #setRaw(isRaw: boolean): void {
    if (isRaw === this.#isRaw) return;
    this.#open().setRaw(isRaw);
    this.#isRaw = isRaw;
  }
}
