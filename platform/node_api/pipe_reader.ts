import type { KeycapsError } from "../../internal/error.ts";
import { nothingToStop, readFailure } from "../reading.ts";
import type { Reader, Sink, SyncWait } from "../tty.ts";
import { codeOf, nodeProcess } from "./modules.ts";

/** A pipe may be read on another thread, which needs a moment. */
const PIPE_GRACE_MS = 10;

/** Passes the end of input, or the error that ended it, to a sink. A terminal that has been closed gives EIO. */
export function passEnd(sink: Sink, error?: unknown): void {
  const isEnd = !error || codeOf(error) === "EIO" || codeOf(error) === "EOF";
  sink(isEnd ? null : readFailure(error));
}

/** Passes what `process.stdin` gives to `sink`. Returns the function that pauses it again. */
export function listenToStdin(sink: Sink): () => void {
  const { stdin } = nodeProcess();
  if (stdin.readableEnded) {
    sink(null);
    return nothingToStop;
  }
  const onEnd = (error?: unknown): void => passEnd(sink, error);
  stdin.on("data", sink).on("end", onEnd).on("error", onEnd);
  stdin.resume();
  return () => {
    stdin.off("data", sink).off("end", onEnd).off("error", onEnd);
    stdin.pause();
  };
}

/**
 * Reads a pipe or a socket on stdin. Such a read cannot always be withdrawn, but `process.stdin` keeps what it brings
 * for the next.
 *
 * @param readSync Serves sync reads, for as long as there has been no async one.
 * @param refusal Makes the error for what cannot be done.
 */
export function pipeReader(readSync: Reader["readSync"], refusal: (what: string) => KeycapsError): Reader {
  let hasReadAhead = false;
  return {
    keepsTime: false,
    start(sink: Sink): () => void {
      hasReadAhead = true;
      return listenToStdin(sink);
    },
    catchUp: (_, done) => setTimeout(done, PIPE_GRACE_MS),
    readSync(sink: Sink, wait: SyncWait): void {
      if (hasReadAhead) throw refusal("a sync read of a pipe after an async one");
      readSync(sink, wait);
    },
  };
}
