/** Reading the Windows console in Node, where `fs.readSync` would give the bytes of its code page. */

import { KeycapsError } from "../../internal/error.ts";
import type { Reader, Sink } from "../interfaces/tty.ts";
import { consoleReader } from "../node_api/console_reader.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { SyncWorker } from "../node_api/sync_worker.ts";
import type { TtyStream } from "../node_api/tty_stream.ts";
import { isAllowed } from "./host.ts";

const BS = 0x08;
const DEL = 0x7f;

let worker: SyncWorker | undefined;

/** Whether this Node asks the console for a terminal's sequences, as it does from 22.17 and 24.2. */
function getsSequences(): boolean {
  const [major, minor] = nodeProcess().versions.node!.split(".").map(Number);
  if (major === 22) return minor >= 17;
  return major === 24 ? minor >= 2 : major > 24;
}

/** A console that is not asked for sequences sends BS for Backspace and DEL for Ctrl+Backspace, unlike its entry. */
function swapBackspaces(byte: number): number {
  if (byte === BS) return DEL;
  return byte === DEL ? BS : byte;
}

/** A sink for a console's input, which gives `sink` the same Backspace in every version of Node. */
export function consoleSink(sink: Sink): Sink {
  if (getsSequences()) return sink;
  return (input) => sink(input instanceof Uint8Array ? input.map(swapBackspaces) : input);
}

export function nodeConsoleReader(stream: TtyStream, sink: Sink): Reader {
  const mayStartWorker = isAllowed("worker");
  const reader = consoleReader(stream, (request) => {
    if (!mayStartWorker) throw new KeycapsError("permission", "on Windows, a sync read needs --allow-worker");
    worker ??= new SyncWorker();
    worker.read(request, sink);
  });
  return { ...reader, hasTimeouts: mayStartWorker };
}
