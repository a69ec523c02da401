/** Catching what others write to this process's terminal, through `console`, `process.stdout` and `process.stderr`. */

import { host, STDERR, STDOUT } from "./host.ts";
import { hasNodeApi, nodeModule, nodeProcess } from "./node_api/modules.ts";
import { divertCalls } from "./patches.ts";

export type StandardOutput = typeof STDOUT | typeof STDERR;

/** What is done with the writes of others. */
export interface Catcher {
  /** Takes a chunk in the terminal's place. It says `false` to have it written as usual. */
  take(chunk: string | Uint8Array): boolean;
  /** Makes a write whose text cannot be taken. */
  around(write: () => unknown): unknown;
}

/** The methods of `console` that write, by where they do. */
// deno-fmt-ignore
const CONSOLE_METHODS: Readonly<Record<StandardOutput, readonly string[]>> = {
  [STDOUT]: [
    "log", "info", "debug", "dir", "dirxml", "table", "count", "group", "groupCollapsed", "clear", "write",
    // Deno writes the first two of these to stdout and the last to stderr, and Bun does the opposite.
    "timeLog", "timeEnd", "trace",
  ],
  [STDERR]: ["error", "warn", "assert", "timeLog", "timeEnd", "trace"],
};

/** Whether stdout and stderr are known to be one terminal. */
function areOneTerminal(): boolean {
  try {
    const { fstatSync } = nodeModule("node:fs");
    return fstatSync(STDOUT).rdev === fstatSync(STDERR).rdev;
  } catch {
    // On Windows a console may have no status, and a process has only one.
    return host.os === "windows";
  }
}

/** The chunk that a call of a Node stream's `write` stands for, or `undefined` if the stream would refuse it. */
function chunkOf(data: unknown, encoding: unknown): string | Uint8Array | undefined {
  if (data instanceof Uint8Array) return data;
  if (typeof data !== "string") return undefined;
  return typeof encoding === "string" ? nodeModule("node:buffer").Buffer.from(data, encoding) : data;
}

function catchStream(fd: StandardOutput, home: StandardOutput, catcher: Catcher): () => void {
  const process = nodeProcess();
  let isHome = fd === home ? true : undefined;
  return divertCalls(fd === STDOUT ? process.stdout : process.stderr, "write", (proceed, data, ...rest) => {
    isHome ??= areOneTerminal();
    // It may yet be the same terminal under another name, such as /dev/tty.
    if (!isHome) return catcher.around(proceed);
    const chunk = chunkOf(data, rest[0]);
    if (chunk === undefined || !catcher.take(chunk)) return proceed();
    const callback = rest.find((argument) => typeof argument === "function");
    if (callback) process.nextTick(callback, null);
    return true;
  });
}

/**
 * Passes to `catcher` what others write to a terminal, and leaves alone what goes to a file or a pipe. Returns the
 * function that ends that.
 *
 * @param home The stream whose terminal the catcher draws on.
 */
export function catchOutput(home: StandardOutput, catcher: Catcher): () => void {
  const terminals = ([STDOUT, STDERR] as const).filter(host.isTerminal);
  const undoings = hasNodeApi() ? terminals.map((fd) => catchStream(fd, home, catcher)) : [];
  // Node's console writes through those streams. Deno's and Bun's do not, and tell nobody the text that they make.
  const methods = host.runtime === "Node" ? [] : terminals.flatMap((fd) => CONSOLE_METHODS[fd]);
  for (const name of new Set(methods.filter((method) => method in console))) {
    undoings.push(divertCalls(console, name, (proceed) => catcher.around(proceed)));
  }
  return () => undoings.forEach((undo) => undo());
}
