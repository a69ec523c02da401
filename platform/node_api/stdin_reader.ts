import { toBytes } from "../../internal/bytes.ts";
import type { KeycapsError } from "../../internal/error.ts";
import type { Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { keepAlive, readFailure, READING_THREAD_MS } from "../io.ts";
import { codeOf, nodeProcess, type NodeTtyStream } from "./modules.ts";

/** Passes the end of input, or the error that ended it, to a sink. A terminal that has been closed gives EIO. */
export function passEnd(sink: Sink, error?: unknown): void {
  const isEnd = !error || codeOf(error) === "EIO" || codeOf(error) === "EOF";
  sink(isEnd ? null : readFailure(error));
}

/** Bun carries out a pause a tick later, even on a `readable` listener that has come since. A new one undoes that. */
function wakeLateReader(stdin: NodeTtyStream): void {
  const { nextTick } = nodeProcess() as unknown as { nextTick(callback: () => void): void };
  nextTick(() => {
    if (stdin.listenerCount("readable") === 0) return;
    const listener = (): void => {};
    stdin.on("readable" as "data", listener).off("readable", listener);
  });
}

/** Has `process.stdin` flow, whatever a library asks meanwhile. Returns the function that grants its last wish. */
function keepFlowing(stdin: NodeTtyStream, addListeners: () => void): () => void {
  const { pause, resume } = stdin;
  // A `readable` listener stops the flow, but only for as long as it stays.
  let wanted = stdin.listenerCount("readable") > 0 ? null : stdin.readableFlowing;
  const noteWish = (isFlowing: boolean): NodeTtyStream => {
    wanted = isFlowing;
    return stdin;
  };
  addListeners();
  stdin.resume();
  Object.assign(stdin, { pause: () => noteWish(false), resume: () => noteWish(true) });
  return () => {
    Object.assign(stdin, { pause, resume });
    if (wanted || stdin.listenerCount("readable") > 0) return;
    stdin.pause();
    // A stream that nobody has paused starts to flow when it gets a listener.
    Object.assign(stdin, { readableFlowing: wanted });
    wakeLateReader(stdin);
  };
}

/** Passes what `process.stdin` gives to `sink`, until the function that it returns is called. */
function listenToStdin(sink: Sink): () => void {
  const { stdin } = nodeProcess();
  const onEnd = (error?: unknown): void => passEnd(sink, error);
  // A library may have set an encoding.
  const onData = (chunk: Uint8Array | string): void => sink(typeof chunk === "string" ? toBytes(chunk) : chunk);
  const restoreFlow = keepFlowing(stdin, () => stdin.on("data", onData).on("end", onEnd).on("error", onEnd));
  // A library may have called `unref`.
  const letExit = keepAlive();
  return () => {
    stdin.off("data", onData).off("end", onEnd).off("error", onEnd);
    restoreFlow();
    letExit();
  };
}

/** Reads through `process.stdin`. Such a read cannot always be withdrawn, but it keeps what that brings for the next. */
export function processStdinReader(sink: Sink): Pick<Reader, "start" | "stop" | "catchUp"> {
  let stop: (() => void) | undefined;
  return {
    start(): void {
      if (nodeProcess().stdin.readableEnded) sink(null);
      else stop = listenToStdin(sink);
    },
    stop(): void {
      stop?.();
      stop = undefined;
    },
    catchUp: (done) => setTimeout(done, READING_THREAD_MS),
  };
}

/**
 * Reads a pipe or a socket on stdin.
 *
 * @param readSync Serves sync reads, for as long as there has been no async one.
 * @param refusal Makes the error for what cannot be done.
 */
export function pipeReader(sink: Sink, readSync: Reader["readSync"], refusal: (what: string) => KeycapsError): Reader {
  const reader = processStdinReader(sink);
  let hasReadAhead = false;
  return {
    ...reader,
    hasTimeouts: false,
    start(): void {
      hasReadAhead = true;
      reader.start();
    },
    readSync(wait: SyncWait): void {
      if (hasReadAhead) throw refusal("a sync read of a pipe after an async one");
      readSync(wait);
    },
  };
}
