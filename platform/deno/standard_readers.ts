/** The ways to read a standard stream with no permission. */

import { host, STDIN } from "../host.ts";
import type { Mode, Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { CHUNK_SIZE, fileReader, readFailure } from "../io.ts";
import { nodeModule } from "../node_api/modules.ts";
import { pipeReader } from "../node_api/stdin_reader.ts";
import type { TtyStream } from "../node_api/tty_stream.ts";
import { retryInterrupted } from "../system_errors.ts";
import { needsFfi } from "./ffi/libc.ts";
import { OldStdinReader } from "./old_stdin_reader.ts";
import { signals } from "./signals.ts";
import { BROKEN_TTY, isDenoAtLeast } from "./version.ts";

export function terminalReader(fd: number, stream: TtyStream, sink: Sink): Reader {
  let hasMode = false;
  return {
    start: stream.start,
    stop: stream.stop,
    catchUp: stream.catchUp,
    hasTimeouts: true,
    readSync: ({ timeout, maxBytes = CHUNK_SIZE }) => signals.worker().read({ fd, timeout, maxBytes, hasMode }, sink),
    setMode(mode: Mode | undefined): void {
      hasMode = mode !== undefined;
      stream.setMode(mode);
    },
  };
}

function readBlocking(sink: Sink): void {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let length: number | null;
  signals.hearWhileBlocked();
  try {
    length = retryInterrupted(() => Deno.stdin.readSync(buffer));
  } catch (error) {
    return sink(readFailure(error));
  }
  sink(length === null ? null : buffer.subarray(0, length));
}

function isStdinFile(): boolean {
  try {
    return nodeModule("node:fs").fstatSync(STDIN).isFile();
  } catch {
    // On Windows a pipe has no status.
    return false;
  }
}

/** Reads stdin where it is a file or a pipe, or where this Deno has no better way to read a terminal. */
export function stdinReader(sink: Sink): Reader {
  const read = (): void => readBlocking(sink);
  if (!host.isTerminal(STDIN) && isStdinFile()) return fileReader(read);
  if (!isDenoAtLeast(BROKEN_TTY)) return new OldStdinReader(sink, read);
  const readSync = ({ mayOverrun }: SyncWait): void => {
    if (!mayOverrun) throw needsFfi("a sync read of a pipe with a timeout");
    read();
  };
  return pipeReader(sink, readSync, needsFfi);
}
