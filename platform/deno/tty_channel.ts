/**
 * Under a `node:tty` stream is a handle that does all the reading. Using it directly saves loading Node's streams and
 * sockets, which takes 13 ms of a program's start. It is not documented, so it is used only in the versions of Deno
 * that the tests run on, and any other gets the stream.
 */

import { host } from "../host.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { type ChannelListener, openStreamChannel, type TtyChannel } from "../node_api/tty_channel.ts";
import { TtyStream } from "../node_api/tty_stream.ts";
import { EIO } from "./ffi/libc.ts";
import { isDenoAtLeast, TESTED_TTY_HANDLE } from "./version.ts";

interface TtyHandle {
  onread(): void;
  useUserBuffer(buffer: Uint8Array): void;
  readStart(): void;
  readStop(): void;
  setBlocking(isBlocking: boolean): void;
  setRawMode(isRaw: boolean): void;
  close(): void;
}

interface Bindings {
  binding(name: "tty_wrap"): { TTY: new (fd: number, failure: { code?: string }) => TtyHandle };
  binding(name: "stream_wrap"): { streamBaseState: Int32Array; kReadBytesOrError: number };
}

/** A read gives a count of bytes, or a negated error number. These two mean that the terminal's input has ended. */
const END_OF_FILE = -4095;
const TERMINAL_CLOSED = -EIO;

function openHandleChannel(fd: number, listener: ChannelListener): TtyChannel {
  const process = nodeProcess() as unknown as Bindings;
  const { TTY } = process.binding("tty_wrap");
  const { streamBaseState, kReadBytesOrError } = process.binding("stream_wrap");
  const failure: { code?: string } = {};
  const handle = new TTY(fd, failure);
  if (failure.code !== undefined) throw new Error(`cannot open the terminal on descriptor ${fd}: ${failure.code}`);
  handle.useUserBuffer(listener.buffer);
  handle.onread = (): void => {
    const result = streamBaseState[kReadBytesOrError];
    if (result > 0) listener.onRead(result);
    else if (result === END_OF_FILE || result === TERMINAL_CLOSED) listener.onEnd();
    else if (result < 0) listener.onEnd(new Error(`the system's error ${-result}`));
  };
  return {
    start: () => handle.readStart(),
    stop: () => handle.readStop(),
    setBlocking: (isBlocking) => handle.setBlocking(isBlocking),
    setRaw: (isRaw) => handle.setRawMode(isRaw),
    close: () => handle.close(),
  };
}

/** The stream of a standard descriptor that is a terminal. */
export function ttyStreamOf(fd: 0 | 1 | 2): TtyStream {
  const isTested = isDenoAtLeast(TESTED_TTY_HANDLE.from) && !isDenoAtLeast(TESTED_TTY_HANDLE.before);
  return TtyStream.of(fd, isTested && host.os === "linux" ? openHandleChannel : openStreamChannel);
}
