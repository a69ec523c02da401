import { KeycapsError } from "../../internal/error.ts";
import { host, STDIN } from "../host.ts";
import type { Shell, ShellScript } from "../interfaces/tty.ts";
import { nodeModule, type SpawnResult } from "../node_api/modules.ts";
import { isAllowed } from "./host.ts";

const SH = "/bin/sh";

/** Under `node --permission`, the error that names the flag which `what` needs to start a process. */
export function mayNotSpawn(what: string): KeycapsError | undefined {
  if (isAllowed("child")) return undefined;
  return new KeycapsError("permission", `${what} needs --allow-child-process`);
}

/**
 * Runs a program to its end, in a session of its own. In our job a Ctrl+Z would stop it, even before it has begun, and
 * this thread would wait for ever.
 */
export function runDetached(program: string, args: readonly string[], options: object): SpawnResult {
  const { spawnSync } = nodeModule("node:child_process");
  while (true) {
    const result = spawnSync(program, args, { ...options, encoding: "latin1", detached: true });
    // A key that was typed before it had left our job has ended it.
    if (result.signal !== "SIGINT" && result.signal !== "SIGQUIT") return result;
  }
}

/** Calls `spawn` with what both kinds of script are started with. `io` is the script's stdin and stdout. */
function withOptions<T>(script: ShellScript, what: string, io: string[], spawn: (options: object) => T): T {
  const refusal = mayNotSpawn(what);
  if (refusal) throw refusal;
  const fs = nodeModule("node:fs");
  // Bun refuses to make stdin a child's stderr.
  const reopens = script.terminal === STDIN && host.runtime === "Bun";
  const terminal = reopens ? fs.openSync("/dev/tty", "r+") : script.terminal;
  try {
    // In a session of its own, no key stops or ends it, and nor does a signal to our group.
    return spawn({ stdio: [...io, terminal], env: { ...script.env }, detached: true });
  } finally {
    if (reopens) fs.closeSync(terminal);
  }
}

export const nodeShell: Shell = {
  run(script: ShellScript, what: string): string {
    const args = ["-c", script.text];
    return withOptions(script, what, ["ignore", "pipe"], (options) => runDetached(SH, args, options)).stdout ?? "";
  },
  start(script: ShellScript, what: string): () => void {
    const { spawn } = nodeModule("node:child_process");
    const child = withOptions(script, what, ["pipe", "ignore"], (options) => spawn(SH, ["-c", script.text], options));
    child.on("error", () => {});
    child.unref();
    child.stdin.unref?.();
    return () => child.kill("SIGKILL");
  },
};
