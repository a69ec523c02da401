/** The ways to read stdin with no permission. */

import { listen } from "../node_api/listen.ts";
import { nodeModule } from "../node_api/modules.ts";
import { CHUNK_SIZE, nothingToStop, readFailure } from "../reading.ts";
import type { Reader, Sink } from "../tty.ts";
import { needsFfi } from "./ffi/libc.ts";
import { signals } from "./signals.ts";

/** Deno reads a pipe on another thread, which needs a moment. */
const PIPE_GRACE_MS = 10;

/** A terminal. A stream serves one wait: destroyed, it reads no more, and a new one can read past Ctrl+D. */
function terminalReader(): Reader {
  return {
    start(sink: Sink): () => void {
      if (!Deno.stdin.isTerminal()) {
        sink(null);
        return nothingToStop;
      }
      const { ReadStream } = nodeModule("node:tty");
      const stream = new ReadStream(0);
      const stopListening = listen(stream, sink);
      return () => {
        stopListening();
        stream.on("error", () => {}).destroy();
      };
    },
    catchUp: (_, done) => setTimeout(done, 1),
    readSync(sink: Sink, timeout: number): void {
      const result = signals.worker().read(timeout);
      if (result?.length !== 0) sink(result);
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

/** A file, which never blocks. */
function fileReader(): Reader {
  return {
    start(sink: Sink): () => void {
      readBlocking(sink);
      return nothingToStop;
    },
    catchUp: (_, done) => done(),
    readSync: readBlocking,
  };
}

/** A pipe or socket. Deno cannot withdraw a read of one, but `process.stdin` keeps what it brings for the next. */
function pipeReader(): Reader {
  let hasReadAhead = false;
  return {
    start(sink: Sink): () => void {
      const { stdin } = nodeModule("node:process");
      if (stdin.readableEnded) {
        sink(null);
        return nothingToStop;
      }
      const stopListening = listen(stdin, sink);
      hasReadAhead = true;
      stdin.resume();
      return () => {
        stopListening();
        stdin.pause();
      };
    },
    catchUp: (_, done) => setTimeout(done, PIPE_GRACE_MS),
    readSync(sink: Sink, _: number, mayOverrun: boolean): void {
      if (hasReadAhead) throw needsFfi("a sync read of a pipe after an async one");
      if (!mayOverrun) throw needsFfi("a sync read of a pipe with a timeout");
      readBlocking(sink);
    },
  };
}

/** The reader for whatever stdin is. */
export function stdinReader(): Reader {
  if (Deno.stdin.isTerminal()) return terminalReader();
  return nodeModule("node:fs").fstatSync(0).isFile() ? fileReader() : pipeReader();
}
