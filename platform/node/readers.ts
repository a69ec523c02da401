/** The ways in which Node and Bun read a descriptor. */

import { KeycapsError } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { host, STDIN } from "../host.ts";
import { codeOf, nodeModule } from "../node_api/modules.ts";
import { listenToStdin, passEnd, pipeReader } from "../node_api/pipe_reader.ts";
import { openStreamChannel } from "../node_api/tty_channel.ts";
import { TtyStream } from "../node_api/tty_stream.ts";
import { CHUNK_SIZE, fileReader, nothingToStop, readFailure } from "../reading.ts";
import type { Reader, Sink, SyncWait } from "../tty.ts";
import { isTerminal } from "./host.ts";

/** The time between two looks at a descriptor that the runtime cannot wait for. */
const POLL_MS = 5;
/** Bun reads a terminal on another thread, which needs a moment. */
const GRACE_MS = 5;

const buffer = /* @__PURE__ */ new Uint8Array(CHUNK_SIZE);

function unsupported(what: string): KeycapsError {
  return new KeycapsError("unsupported", `${what} is not possible in ${host.runtime} on this system`);
}

/** Reads once. Says `false` if the descriptor is non-blocking and has nothing. */
function readOnce(fd: number, sink: Sink, maxBytes = CHUNK_SIZE): boolean {
  let length: number;
  try {
    length = nodeModule("node:fs").readSync(fd, buffer.subarray(0, maxBytes));
  } catch (error) {
    if (codeOf(error) === "EAGAIN") return false;
    passEnd(sink, error);
    return true;
  }
  sink(length === 0 ? null : buffer.subarray(0, length));
  return true;
}

/** Reads once, looking again and again while there is nothing, until the time is up. */
function readWithin(fd: number, sink: Sink, timeout: number, maxBytes?: number): void {
  const deadline = performance.now() + timeout;
  while (!readOnce(fd, sink, maxBytes) && performance.now() < deadline) sleep(Math.min(POLL_MS, timeout));
}

/** Opens what a descriptor leads to once more, non-blocking. Its own flags are shared with other programs. */
function reopen(fd: number, isControlling: boolean): number | undefined {
  const { constants, openSync } = nodeModule("node:fs");
  const paths = [...host.os === "linux" ? [`/proc/self/fd/${fd}`] : [], ...isControlling ? ["/dev/tty"] : []];
  for (const path of paths) {
    try {
      return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      // After `su` the terminal cannot be opened by its own name, and a socket never can.
    }
  }
  return undefined;
}

/** Reads a terminal or a pipe by looking at a non-blocking descriptor of it now and then. */
function pollingReader(fd: number, isControlling: boolean): Reader {
  const { closeSync } = nodeModule("node:fs");
  const readSync = (sink: Sink, { timeout, mayOverrun, maxBytes }: SyncWait): void => {
    const own = reopen(fd, isControlling);
    if (own === undefined) {
      if (!mayOverrun) throw unsupported(`a sync read of descriptor ${fd} with a timeout`);
      return readWithin(fd, sink, Infinity);
    }
    try {
      readWithin(own, sink, timeout, maxBytes);
    } finally {
      closeSync(own);
    }
  };
  return {
    keepsTime: host.os !== "windows",
    readSync,
    start(sink: Sink): () => void {
      const own = reopen(fd, isControlling);
      if (own === undefined) {
        sink(unsupported(`an async read of descriptor ${fd}`));
        return nothingToStop;
      }
      const timer = setInterval(() => readOnce(own, sink), POLL_MS);
      return () => {
        clearInterval(timer);
        closeSync(own);
      };
    },
    catchUp(sink: Sink, done: () => void): void {
      readSync(sink, { timeout: 0 });
      done();
    },
  };
}

function stdinTerminalReader(polling: Reader): Reader {
  // On Bun, only pausing `process.stdin` withdraws a read. Pausing or destroying another stream leaves it pending.
  if (host.runtime === "Bun") {
    return {
      ...polling,
      start: listenToStdin,
      catchUp: (_, done) => setTimeout(done, GRACE_MS),
    };
  }
  const stream = TtyStream.of(STDIN, openStreamChannel);
  return {
    ...polling,
    start: (sink) => stream.start(sink),
    catchUp: (_, done) => setTimeout(done, 1),
    setMode: (mode) => stream.setMode(mode),
  };
}

function isFile(fd: number): boolean {
  try {
    return nodeModule("node:fs").fstatSync(fd).isFile();
  } catch (error) {
    // On Windows a pipe has no status.
    if (fd === STDIN) return false;
    throw readFailure(error);
  }
}

/** The reader for whatever a descriptor leads to. */
export function readerOf(fd: number, isControlling: boolean): Reader {
  // Node cannot tell a file's offset, and so could not tell when a descriptor is closed and the same file is opened
  // under its number. Then whatever had been read ahead would be given twice, so nothing is.
  if (isFile(fd)) return fileReader((sink) => readOnce(fd, sink, fd === STDIN ? CHUNK_SIZE : 1));
  const polling = pollingReader(fd, isControlling);
  if (fd !== STDIN) return polling;
  return isTerminal(fd) ? stdinTerminalReader(polling) : pipeReader(polling.readSync, unsupported);
}
