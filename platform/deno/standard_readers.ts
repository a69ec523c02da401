/** The ways to read a standard stream with no permission. */

import { host, STDIN } from "../host.ts";
import type { Mode, Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { CHUNK_SIZE, fileReader, readFailure } from "../io.ts";
import { nodeModule } from "../node_api/modules.ts";
import { pipeReader } from "../node_api/stdin_reader.ts";
import type { TtyStream } from "../node_api/tty_stream.ts";
import { readsLines } from "../systems/modes.ts";
import { needsFfi } from "./ffi/libc.ts";
import { OldStdinReader } from "./old_stdin_reader.ts";
import { signals } from "./signals.ts";
import type { ReadRequest } from "./sync_worker_program.ts";
import { BROKEN_TTY, isDenoAtLeast } from "./version.ts";

const CTRL_Z = 0x1a;

function readInWorker(sink: Sink, request: ReadRequest): void {
  const input = signals.worker().read(request);
  if (input?.length !== 0) sink(input);
}

export function terminalReader(fd: number, stream: TtyStream, sink: Sink): Reader {
  let hasMode = false;
  return {
    start: stream.start,
    stop: stream.stop,
    catchUp: stream.catchUp,
    hasTimeouts: true,
    readSync: ({ timeout, maxBytes = CHUNK_SIZE }) => readInWorker(sink, { fd, timeout, maxBytes, hasMode }),
    setMode(mode: Mode | undefined): void {
      hasMode = mode !== undefined;
      stream.setMode(mode);
    },
  };
}

/**
 * Reads a Windows console. A read of a whole line cannot be withdrawn there, and would swallow what is typed next. So
 * the console is raw during every read, whatever the mode, and the editing of lines is left to the caller.
 */
export function consoleReader(stream: TtyStream, sink: Sink): Reader {
  let mode: Mode | undefined;
  return {
    hasTimeouts: true,
    lineEditing: { endOfInput: CTRL_Z },
    catchUp: stream.catchUp,
    start(): void {
      if (readsLines(mode)) stream.setMode("raw");
      stream.setRawMode(true);
      stream.start();
    },
    stop(): void {
      stream.stop();
      stream.setRawMode(!readsLines(mode));
      stream.setMode(mode);
    },
    readSync({ timeout, maxBytes = CHUNK_SIZE }: SyncWait): void {
      const rawMode = readsLines(mode) ? "during the read" : "from now on";
      readInWorker(sink, { fd: STDIN, timeout, maxBytes, hasMode: true, rawMode });
    },
    setMode(newMode: Mode | undefined): void {
      mode = newMode;
      stream.setMode(mode);
    },
  };
}

function readBlocking(sink: Sink): void {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let length: number | null;
  signals.hearWhileBlocked();
  try {
    length = Deno.stdin.readSync(buffer);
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
