import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR, STDOUT } from "../host.ts";
import type { ExitHooks, Tty } from "../interfaces/tty.ts";
import { consoleIsNotStdin, noTerminal } from "../io.ts";
import { codeOf, handlesErrors, nodeModule, nodeProcess } from "../node_api/modules.ts";
import { needsStty, NodeDevice } from "./device.ts";
import { nodeShell } from "./shell.ts";
import { NodeSignals } from "./signals.ts";

function findTerminal(): number {
  if (host.os === "windows") throw consoleIsNotStdin();
  try {
    return nodeModule("node:fs").openSync("/dev/tty", "r+");
  } catch (error) {
    if (codeOf(error) !== "ERR_ACCESS_DENIED") throw noTerminal();
    const standard = ([STDERR, STDOUT] as const).find(host.isTerminal);
    if (standard) return standard;
    const what = "finding the terminal when stdin, stdout and stderr are all redirected";
    throw new KeycapsError("permission", `${what} needs --allow-fs-read=/dev/tty and --allow-fs-write=/dev/tty`);
  }
}

function addExitHooks({ onIdle, onExit, onUncaught }: ExitHooks): () => void {
  const process = nodeProcess();
  // Bun outlives an error while a top-level await is pending. Setting the terminal up again has the app draw, which may
  // be what throws. So only the first error gives the terminal back before the exit does.
  let hasHadError = false;
  const listeners: [string, (cause: unknown) => void][] = Object.entries({
    beforeExit: onIdle,
    exit: onExit,
    // The terminal is given back before the error is printed, or leaving the alternate screen would wipe it.
    uncaughtExceptionMonitor(): void {
      if (hasHadError || handlesErrors()) return;
      hasHadError = true;
      setTimeout(onUncaught());
    },
  });
  // Bun prints an unhandled rejection without telling the monitor. Node throws it, and so does this.
  const throwRejection = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") === 1) throw reason;
  };
  if (host.runtime === "Bun") listeners.push(["unhandledRejection", throwRejection]);
  for (const [event, listener] of listeners) process.prependListener(event, listener);
  return () => {
    for (const [event, listener] of listeners) process.off(event, listener);
  };
}

/** The answers of Node and of Bun. */
export const nodeTty: Tty = {
  signals: /* @__PURE__ */ new NodeSignals(),
  shell: nodeShell,
  device: (fd) => new NodeDevice(fd),
  findTerminal,
  // The descriptor is looked at first, because the first use of `process.stdin` opens it.
  isStdin: (value) => (value as { fd?: unknown } | undefined)?.fd === 0 && value === nodeProcess().stdin,
  watchStdin(onUse): () => void {
    onUse(nodeProcess().stdin);
    return () => {};
  },
  lacksTermios: needsStty,
  addExitHooks,
};
