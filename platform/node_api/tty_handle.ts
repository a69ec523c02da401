import { nodeModule } from "./modules.ts";

/** A terminal, opened on the runtime's event loop. The names are those of the handle under a `node:tty` stream. */
export interface TtyHandle {
  /** Reads until `readStop`, which withdraws the read at once. */
  readStart(): void;
  readStop(): void;
  setBlocking(isBlocking: boolean): void;
  setRawMode(isRaw: boolean): void;
  close(): void;
}

/** Where a handle's input goes. */
export interface HandleListener {
  readonly buffer: Uint8Array;
  /** That many bytes are at the start of `buffer`. */
  onRead(length: number): void;
  /** The input has ended, or has failed with `error`. */
  onEnd(error?: unknown): void;
}

export type OpenHandle = (fd: number, listener: HandleListener) => TtyHandle;

/** Opens a terminal as a `node:tty` stream. */
export function openStreamHandle(fd: number, { buffer, onRead, onEnd }: HandleListener): TtyHandle {
  const { ReadStream } = nodeModule("node:tty");
  const stream = new ReadStream(fd, { onread: { buffer, callback: onRead } });
  stream.on("end", onEnd).on("error", onEnd);
  return {
    readStart(): void {
      stream.resume();
      // A first `resume` makes this call a tick later, which would start the stream again though it had been paused.
      stream.read(0);
    },
    readStop: () => stream.pause(),
    setBlocking: (isBlocking) => stream._handle?.setBlocking?.(isBlocking),
    setRawMode: (isRaw) => stream.setRawMode(isRaw),
    close: () => stream.destroy(),
  };
}
