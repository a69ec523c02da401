/** Finding out whether a program uses Node's `process` and its stdin, without loading either. */

import { STDIN } from "../host.ts";
import type { ProcessStdin } from "../interfaces/tty.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { hasKnownInternals } from "./version.ts";

/** Whether `process` may have been loaded. Before Deno 2.9 it always is. */
export function hasProcess(): boolean {
  const deno = Deno as unknown as Record<symbol, { __nodeProcessBootstrapped?: boolean }> & { internal: symbol };
  return !hasKnownInternals() || deno[deno.internal].__nodeProcessBootstrapped === true;
}

export function watchStdin(onUse: (stdin: ProcessStdin) => void): (() => void) | undefined {
  if (!hasProcess()) return undefined;
  const process = nodeProcess();
  const property = Object.getOwnPropertyDescriptor(process, "stdin");
  const open = property?.get;
  if (!open || process._getActiveHandles?.().some(({ fd }) => fd === STDIN)) {
    onUse(process.stdin);
    return () => {};
  }
  let isWatching = true;
  const stop = (): void => {
    isWatching = false;
    // Whoever has replaced the getter since keeps theirs.
    const isOurs = Object.getOwnPropertyDescriptor(process, "stdin")?.get === get;
    if (isOurs) Object.defineProperty(process, "stdin", property);
  };
  const get = (): ProcessStdin => {
    const wasWatching = isWatching;
    stop();
    const stdin = open.call(process);
    if (wasWatching) onUse(stdin);
    return stdin;
  };
  Object.defineProperty(process, "stdin", { ...property, get });
  return stop;
}
