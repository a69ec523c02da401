import { nodeModule } from "./modules.ts";

/** A terminal, opened on the runtime's event loop. */
export interface TtyChannel {
  /** Reads until `stop`, which withdraws the read at once. */
  start(): void;
  stop(): void;
  setBlocking(isBlocking: boolean): void;
  setRaw(isRaw: boolean): void;
  close(): void;
}

/** Where a channel's input goes. */
export interface ChannelListener {
  readonly buffer: Uint8Array;
  /** That many bytes are at the start of `buffer`. */
  onRead(length: number): void;
  /** The input has ended, or has failed with `error`. */
  onEnd(error?: unknown): void;
}

export type OpenChannel = (fd: number, listener: ChannelListener) => TtyChannel;

/** Opens a terminal as a `node:tty` stream. */
export function openStreamChannel(fd: number, { buffer, onRead, onEnd }: ChannelListener): TtyChannel {
  const { ReadStream } = nodeModule("node:tty");
  const stream = new ReadStream(fd, { onread: { buffer, callback: onRead } });
  stream.on("end", onEnd).on("error", onEnd);
  return {
    start(): void {
      stream.resume();
      // A first `resume` makes this call a tick later, which would start the stream again though it had been paused.
      stream.read(0);
    },
    stop: () => stream.pause(),
    setBlocking: (isBlocking) => stream._handle?.setBlocking?.(isBlocking),
    setRaw: (isRaw) => stream.setRawMode(isRaw),
    close: () => stream.destroy(),
  };
}
