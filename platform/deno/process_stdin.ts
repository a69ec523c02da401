/** Finding out whether a program uses Node's `process` and its stdin, without loading either. */

import { STDIN } from "../host.ts";
import type { ProcessStdin } from "../interfaces/tty.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { hasKnownInternals } from "./version.ts";

let isWatchingGetter = false;

/** Whether `process` may have been loaded. Before Deno 2.9 it always is. */
export function hasProcess(): boolean {
  const deno = Deno as unknown as Record<symbol, { __nodeProcessBootstrapped?: boolean }> & { internal: symbol };
  return !hasKnownInternals() || deno[deno.internal].__nodeProcessBootstrapped === true;
}

export function watchStdin(onUse: (stdin: ProcessStdin) => void): void {
  if (isWatchingGetter || !hasProcess()) return;
  const process = nodeProcess();
  const property = Object.getOwnPropertyDescriptor(process, "stdin");
  const open = property?.get;
  if (!open || process._getActiveHandles?.().some(({ fd }) => fd === STDIN)) return onUse(process.stdin);
  isWatchingGetter = true;
  const get = (): ProcessStdin => {
    Object.defineProperty(process, "stdin", property);
    onUse(process.stdin);
    return process.stdin;
  };
  Object.defineProperty(process, "stdin", { ...property, get });
}
