/** The ways to read a standard stream with no permission. */

import { KeycapsError } from "../../internal/error.ts";
import { host, STDIN } from "../host.ts";
import { nodeModule } from "../node_api/modules.ts";
import { pipeReader } from "../node_api/pipe_reader.ts";
import { CHUNK_SIZE, fileReader, readFailure } from "../reading.ts";
import type { Mode, Reader, Sink, SyncWait } from "../tty.ts";
import { needsFfi } from "./ffi/libc.ts";
import { OldStdinReader } from "./old_stdin_reader.ts";
import { signals } from "./signals.ts";
import { ttyStreamOf } from "./tty_channel.ts";
import { BROKEN_TTY, isDenoAtLeast, NATIVE_TTY } from "./version.ts";
import { WindowsConsoleReader } from "./windows_console.ts";

function terminalReader(fd: 0 | 1 | 2): Reader {
  const stream = ttyStreamOf(fd);
  let mode: Mode | undefined;
  return {
    keepsTime: true,
    start: (sink) => stream.start(sink),
    catchUp: (_, done) => setTimeout(done, 1),
    readSync(sink: Sink, { timeout, maxBytes = CHUNK_SIZE }: SyncWait): void {
      const result = signals.worker().read({ fd, timeout, maxBytes, hasMode: mode !== undefined });
      if (result?.length !== 0) sink(result);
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
  try {
    length = Deno.stdin.readSync(buffer);
  } catch (error) {
    return sink(readFailure(error));
  }
  sink(length === null ? null : buffer.subarray(0, length));
}

function readPipeSync(sink: Sink, { mayOverrun }: SyncWait): void {
  if (!mayOverrun) throw needsFfi("a sync read of a pipe with a timeout");
  readBlocking(sink);
}

function isStdinFile(): boolean {
  try {
    return nodeModule("node:fs").fstatSync(STDIN).isFile();
  } catch {
    // On Windows a pipe has no status.
    return false;
  }
}

/** The reader for whatever a standard stream is. */
export function standardReader(fd: 0 | 1 | 2): Reader {
  const isTerminal = host.isTerminal(fd);
  if (Deno.version.deno === BROKEN_TTY && isTerminal) {
    const reason = `Deno ${BROKEN_TTY} cannot read a terminal without --allow-ffi; Deno ${NATIVE_TTY} and later can`;
    throw new KeycapsError("unsupported", reason);
  }
  if (isTerminal && isDenoAtLeast(NATIVE_TTY)) {
    return host.os === "windows" ? new WindowsConsoleReader() : terminalReader(fd);
  }
  if (fd !== STDIN) throw needsFfi("a descriptor other than stdin");
  if (!isTerminal && isStdinFile()) return fileReader(readBlocking);
  return isDenoAtLeast(BROKEN_TTY) ? pipeReader(readPipeSync, needsFfi) : new OldStdinReader(readBlocking);
}
