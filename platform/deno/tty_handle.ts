/**
 * Under a `node:tty` stream is a handle that does all the reading. Using it directly saves loading Node's streams and
 * sockets, which takes 13 ms of a program's start. It is not documented, so it is used only in the versions of Deno
 * that the tests run on, and any other gets the stream.
 */

import { host } from "../host.ts";
import type { Sink } from "../interfaces/tty.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { type HandleListener, openStreamHandle, type TtyHandle } from "../node_api/tty_handle.ts";
import { TtyStream } from "../node_api/tty_stream.ts";
import { EIO, nameOfError } from "../system_errors.ts";
import { hasKnownInternals } from "./version.ts";

interface BareHandle extends TtyHandle {
  onread(): void;
  useUserBuffer(buffer: Uint8Array): void;
}

interface Bindings {
  binding(name: "tty_wrap"): { TTY: new (fd: number, failure: { code?: string }) => BareHandle };
  binding(name: "stream_wrap"): { streamBaseState: Int32Array; kReadBytesOrError: number };
}

/** A read gives a count of bytes, or a negated error number. These two mean that the terminal's input has ended. */
const END_OF_FILE = -4095;
const TERMINAL_CLOSED = -EIO;

function openBareHandle(fd: number, listener: HandleListener): TtyHandle {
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
    else if (result < 0) listener.onEnd(new Error(nameOfError(-result)));
  };
  return handle;
}

/** A stream for a standard descriptor that is a terminal. */
export function ttyStreamOf(fd: 0 | 1 | 2, sink: Sink): TtyStream {
  return new TtyStream(fd, sink, hasKnownInternals() && host.os === "linux" ? openBareHandle : openStreamHandle);
}
