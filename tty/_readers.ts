/**
 * The ways of getting bytes. Each can stop reading without taking anything that arrives afterwards, where Deno allows.
 */

import { KeycapsError, reasonOf } from "../internal/error.ts";
import { syncWorker } from "./_guard.ts";
import { EINTR, EIO, type Libc, libc, needsFfi, requireLibc, systemError } from "./_libc.ts";
import { nodeModule, type NodeStream } from "./_node.ts";

/** Bytes, the end of input (`null`), or a failure. */
export type Sink = (result: Uint8Array | null | KeycapsError) => void;

export interface Reader {
  /** Starts to wait for input. Returns the function that stops it. */
  start(sink: Sink): () => void;
  /** Calls `done` once what had arrived by now has reached the sink that `start` was given. */
  settle(sink: Sink, done: () => void): void;
  /** Blocks until there is input, the time is up or a signal comes. With `mayOverrun` it need not keep to the time. */
  readSync(sink: Sink, timeout: number, mayOverrun: boolean): void;
}

const CHUNK_SIZE = 65536, POLLIN = 1;
/** A signal usually cuts poll(2) short, but not if it comes just before, or goes to another thread. */
const LONGEST_POLL = 500;
/** Deno reads a pipe on another thread, which needs a moment. */
const PIPE_GRACE = 10;

function ioError(cause: unknown): KeycapsError {
  return new KeycapsError("io", `cannot read the input: ${reasonOf(cause)}`, { cause });
}

/** Any descriptor, through poll(2) and read(2). */
function pollReader(c: Libc, fd: number): Reader {
  const buffer = new Uint8Array(CHUNK_SIZE);
  const readSync = (sink: Sink, timeout: number): void => {
    if (c.poll(Int32Array.of(fd, POLLIN), 1, Math.ceil(Math.min(timeout, LONGEST_POLL))) <= 0) return;
    const length = Number(c.read(fd, buffer, BigInt(buffer.length))), errno = length < 0 ? c.lastError() : 0;
    if (length > 0) sink(buffer.subarray(0, length));
    else if (length === 0 || errno === EIO) sink(null);
    else if (errno !== EINTR && errno !== c.layout.EAGAIN) sink(systemError(c, `cannot read descriptor ${fd}`, errno));
  };
  const start = (sink: Sink): () => void => {
    // A byte in this pipe is how a poll on another thread is ended.
    const wake = new Int32Array(2);
    if (c.pipe(wake, c.layout.pipe[1]) !== 0) return sink(systemError(c, "cannot wait for input")), () => {};
    let isStopped = false;
    const run = async (): Promise<void> => {
      const descriptors = Int32Array.of(fd, POLLIN, wake[0], POLLIN);
      while (!isStopped) {
        await c.pollAsync(descriptors, 2, -1);
        if (!isStopped) readSync(sink, 0);
      }
      for (const end of wake) c.close(end);
    };
    run();
    return () => (isStopped = true, void c.write(wake[1], buffer, 1n));
  };
  return { start, readSync, settle: (sink, done) => (readSync(sink, 0), done()) };
}

function listen(stream: NodeStream, sink: Sink): () => void {
  const onEnd = (error?: Error & { code?: string }): void =>
    sink(!error || error.code === "EIO" ? null : ioError(error));
  stream.on("data", sink).on("end", onEnd).on("error", onEnd);
  return () => stream.off("data", sink).off("end", onEnd).off("error", onEnd);
}

/** A terminal on stdin. A stream serves one wait: destroyed, it reads no more, and a new one can read past Ctrl+D. */
function terminalReader(): Reader {
  return {
    start(sink: Sink): () => void {
      if (!Deno.stdin.isTerminal()) return sink(null), () => {};
      const stream = new (nodeModule("node:tty").ReadStream)(0), stop = listen(stream, sink);
      return () => (stop(), stream.on("error", () => {}).destroy());
    },
    settle: (_, done) => setTimeout(done, 1),
    readSync(sink: Sink, timeout: number): void {
      const result = syncWorker().read(timeout);
      if (result?.length !== 0) sink(result);
    },
  };
}

function readStdinSync(sink: Sink): void {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let result: Parameters<Sink>[0];
  try {
    const length = Deno.stdin.readSync(buffer);
    result = length === null ? null : buffer.subarray(0, length);
  } catch (error) {
    result = ioError(error);
  }
  sink(result);
}

/** A file on stdin, which never blocks. */
function fileReader(): Reader {
  return { start: (sink) => (readStdinSync(sink), () => {}), settle: (_, done) => done(), readSync: readStdinSync };
}

/**
 * A pipe or socket on stdin. Deno cannot withdraw a read of one, but `process.stdin` keeps what it brings for the next.
 */
function pipeReader(): Reader {
  let hasReadAhead = false;
  return {
    start(sink: Sink): () => void {
      const { stdin } = nodeModule("node:process");
      if (stdin.readableEnded) return sink(null), () => {};
      const stop = listen(stdin, sink);
      hasReadAhead = true;
      stdin.resume();
      return () => (stop(), stdin.pause());
    },
    settle: (_, done) => setTimeout(done, PIPE_GRACE),
    readSync(sink: Sink, _: number, mayOverrun: boolean): void {
      if (hasReadAhead || !mayOverrun) {
        throw needsFfi(`a sync read of a pipe ${hasReadAhead ? "after an async one" : "with a timeout"}`);
      }
      readStdinSync(sink);
    },
  };
}

export function descriptorReader(fd: number): Reader {
  if (fd !== 0) return pollReader(requireLibc("a descriptor other than stdin"), fd);
  // On macOS, poll(2) does not work on every terminal device.
  const c = Deno.build.os === "linux" || !Deno.stdin.isTerminal() ? libc() : undefined;
  if (c) return pollReader(c, fd);
  if (Deno.stdin.isTerminal()) return terminalReader();
  return nodeModule("node:fs").fstatSync(0).isFile() ? fileReader() : pipeReader();
}

/** A web stream. It is locked only during a wait; releasing the lock withdraws the read and leaves its chunk queued. */
export function streamReader(stream: ReadableStream<Uint8Array>): Reader {
  return {
    start(sink: Sink): () => void {
      if (stream.locked) return sink(ioError("another reader has locked the stream")), () => {};
      const reader = stream.getReader();
      let isStopped = false;
      reader.read().then(
        ({ done, value }) =>
          sink(done ? null : value instanceof Uint8Array ? value : ioError("the stream's chunks must be Uint8Arrays")),
        (error) => isStopped || sink(ioError(error)),
      );
      return () => (isStopped = true, reader.releaseLock());
    },
    settle: (_, done) => done(),
    readSync(): void {
      throw new KeycapsError("unsupported", "a stream cannot be read synchronously");
    },
  };
}
