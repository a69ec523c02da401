import { KeycapsError } from "../../internal/error.ts";
import { host, STDIN } from "../host.ts";
import type { Shell, ShellScript } from "../interfaces/tty.ts";
import { nodeModule } from "../node_api/modules.ts";
import { isAllowed } from "./host.ts";

const SH = "/bin/sh";

/** Under `node --permission`, the error that names the flag which `what` needs to start a process. */
export function mayNotSpawn(what: string): KeycapsError | undefined {
  if (isAllowed("child")) return undefined;
  return new KeycapsError("permission", `${what} needs --allow-child-process`);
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
    return spawn({ stdio: [...io, terminal], env: { ...script.env }, encoding: "latin1", detached: true });
  } finally {
    if (reopens) fs.closeSync(terminal);
  }
}

export const nodeShell: Shell = {
  run(script: ShellScript, what: string): string {
    const { spawnSync } = nodeModule("node:child_process");
    const args = ["-c", script.text];
    return withOptions(script, what, ["ignore", "pipe"], (options) => spawnSync(SH, args, options)).stdout ?? "";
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
