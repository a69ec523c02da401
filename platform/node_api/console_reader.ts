import { STDIN } from "../host.ts";
import type { Mode, Reader, SyncWait } from "../interfaces/tty.ts";
import { CHUNK_SIZE } from "../io.ts";
import { readsLines } from "../systems/modes.ts";
import type { ReadRequest } from "./sync_worker.ts";
import type { TtyStream } from "./tty_stream.ts";

const CTRL_Z = 0x1a;

/**
 * Reads a Windows console. A read of a whole line cannot be withdrawn there, and would swallow what is typed next. So
 * the console is raw during every read, whatever the mode, and the editing of lines is left to the caller.
 */
export function consoleReader(stream: TtyStream, readInWorker: (request: ReadRequest) => void): Reader {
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
      readInWorker({ fd: STDIN, timeout, maxBytes, hasMode: true, rawMode });
    },
    setMode(newMode: Mode | undefined): void {
      mode = newMode;
      stream.setMode(mode);
    },
  };
}
