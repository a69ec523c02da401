/** The little of `node:stream` that it takes to stand in for `process.stdin`. It is loaded on first use. */

import { KeycapsError } from "../internal/error.ts";
import { hasNodeApi, nodeProcess } from "./node_api/modules.ts";
import { watchCalls } from "./patches.ts";

export interface Readable {
  readonly destroyed: boolean;
  readonly readableFlowing: boolean | null;
  push(chunk: Uint8Array | null): boolean;
  destroy(error?: unknown): void;
  emit(event: string, ...args: unknown[]): boolean;
  listenerCount(event: string): number;
}

/** What a stream tells the source of its data. */
export interface ReadableHooks {
  /** It has passed on all that it had, and wants more. */
  onAsk(): void;
  /** It has been paused or resumed, or its listeners have changed. */
  onChange(): void;
  onDestroy(): void;
}

/** The methods by which a stream gains or loses its readers. Its events tell of that too, but can be unsubscribed. */
const FLOW_METHODS = ["pause", "resume", "on", "addListener", "off", "removeListener", "removeAllListeners"];

/** A stream that reads nothing ahead. `what` names the caller, for the error where there are no such streams. */
export function createReadable(what: string, { onAsk, onChange, onDestroy }: ReadableHooks): Readable {
  if (!hasNodeApi()) throw new KeycapsError("unsupported", `${what} needs node:stream, which this runtime lacks`);
  const modules = nodeProcess() as unknown as {
    getBuiltinModule(name: "node:stream"): { Readable: new (options: object) => Readable };
  };
  const stream = new (modules.getBuiltinModule("node:stream").Readable)({
    highWaterMark: 0,
    read: onAsk,
    destroy(error: unknown, done: (error: unknown) => void): void {
      onDestroy();
      done(error);
    },
  });
  for (const name of FLOW_METHODS) watchCalls(stream, name, onChange);
  return stream;
}

export function processStdout(): object {
  return nodeProcess().stdout;
}

/** Resolves after a time, for which it does not keep the process alive, or else at an abort. */
export function sleepUnreferenced(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds) as unknown as number | { unref(): void };
    if (typeof timer === "number") Deno.unrefTimer(timer);
    else timer.unref();
    signal.addEventListener("abort", () => resolve());
  });
}
