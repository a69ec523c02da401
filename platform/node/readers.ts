/** The ways in which Node and Bun read a descriptor. */

import { KeycapsError } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { host, STDIN } from "../host.ts";
import type { Device, Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { CHUNK_SIZE, fileReader, readFailure, RETRY_MS } from "../io.ts";
import { codeOf, nodeModule } from "../node_api/modules.ts";
import { passEnd, pipeReader, processStdinReader } from "../node_api/stdin_reader.ts";
import type { TtyStream } from "../node_api/tty_stream.ts";
import { retryInterrupted } from "../system_errors.ts";
import { canWatchTerminals, watchTerminal } from "./bun_readable.ts";
import { reopen, withReopened } from "./reopen.ts";

const buffer = /* @__PURE__ */ new Uint8Array(CHUNK_SIZE);

function unsupported(what: string): KeycapsError {
  return new KeycapsError("unsupported", `${what} is not possible in ${host.runtime} on this system`);
}

/** The error for `what`, which needs a descriptor to be opened once more. */
function cannotReopen(device: Device, what: string): KeycapsError {
  const path = device.isControlling() ? "/dev/tty" : `/proc/self/fd/${device.fd}`;
  return host.mayRead(path)
    ? unsupported(what)
    : new KeycapsError("permission", `${what} needs --allow-fs-read=${path}`);
}

/** Reads once. Says `false` if the descriptor is non-blocking and has nothing. */
function readOnce(fd: number, sink: Sink, maxBytes = CHUNK_SIZE): boolean {
  let length: number;
  try {
    length = retryInterrupted(() => nodeModule("node:fs").readSync(fd, buffer.subarray(0, maxBytes)));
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
  while (!readOnce(fd, sink, maxBytes) && performance.now() < deadline) sleep(Math.min(RETRY_MS, timeout));
}

/** Calls `look` again and again. Returns the function that ends that. */
function repeat(look: () => void): () => void {
  const timer = setInterval(look, RETRY_MS);
  return () => clearInterval(timer);
}

/** Reads a terminal or a pipe by looking at a non-blocking descriptor of it: when it is readable, or now and then. */
function pollingReader(device: Device, sink: Sink): Reader {
  const wasTerminal = device.isTerminal();
  const hasHungUp = (): boolean => wasTerminal && !device.isTerminal();
  let stop: (() => void) | undefined;
  const readSync = ({ timeout, mayOverrun, maxBytes }: SyncWait): void => {
    if (withReopened(device, (own) => readWithin(own, sink, timeout, maxBytes))) return;
    if (hasHungUp()) return sink(null);
    if (!mayOverrun) throw cannotReopen(device, `a sync read of descriptor ${device.fd} with a timeout`);
    readWithin(device.fd, sink, Infinity);
  };
  return {
    hasTimeouts: withReopened(device),
    readSync,
    start(): void {
      const own = reopen(device);
      if (own === undefined) {
        return sink(hasHungUp() ? null : cannotReopen(device, `an async read of descriptor ${device.fd}`));
      }
      const look = (): boolean => readOnce(own, sink);
      const stopLooking = (wasTerminal && canWatchTerminals() && watchTerminal(device, look)) || repeat(look);
      stop = (): void => {
        stopLooking();
        nodeModule("node:fs").closeSync(own);
      };
    },
    stop(): void {
      stop?.();
      stop = undefined;
    },
    catchUp(done: () => void): void {
      readSync({ timeout: 0 });
      done();
    },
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

/** The reader for whatever a descriptor leads to. `stream` serves the async reads, where there is one. */
export function readerOf(device: Device, sink: Sink, stream: TtyStream | undefined): Reader {
  const { fd } = device;
  // Node cannot tell a file's offset, and so could not tell when a descriptor is closed and the same file is opened
  // under its number. Then whatever had been read ahead would be given twice, so nothing is.
  if (isFile(fd)) return fileReader(() => readOnce(fd, sink, fd === STDIN ? CHUNK_SIZE : 1));
  const polling = pollingReader(device, sink);
  if (stream) {
    return { ...polling, start: stream.start, stop: stream.stop, catchUp: stream.catchUp, setMode: stream.setMode };
  }
  if (fd !== STDIN) return polling;
  if (!device.isTerminal()) return pipeReader(sink, polling.readSync, unsupported);
  if (canWatchTerminals() && polling.hasTimeouts) return polling;
  // Of Bun's streams only `process.stdin` withdraws a read. Any other leaves it pending, or drops what it has read.
  return { ...polling, ...processStdinReader(sink) };
}
