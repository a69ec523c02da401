import { KeycapsError } from "../../internal/error.ts";
import type { Shell, ShellScript } from "../interfaces/tty.ts";
import { nodeModule, nodeProcess } from "../node_api/modules.ts";

const SH = "/bin/sh";

/** Under `node --permission`, the error that names the flag which `what` needs to start a process. */
export function mayNotSpawn(what: string): KeycapsError | undefined {
  if (nodeProcess().permission?.has("child") !== false) return undefined;
  return new KeycapsError("permission", `${what} needs --allow-child-process`);
}

function requireSpawning(what: string): void {
  const refusal = mayNotSpawn(what);
  if (refusal) throw refusal;
}

export const nodeShell: Shell = {
  run({ text, env, terminal }: ShellScript, what: string): string {
    requireSpawning(what);
    // In a session of its own, a Ctrl+Z cannot stop it while this thread waits.
    const options = { stdio: ["ignore", "pipe", terminal], env: { ...env }, encoding: "latin1", detached: true };
    return nodeModule("node:child_process").spawnSync(SH, ["-c", text], options).stdout ?? "";
  },
  start({ text, env, terminal }: ShellScript, what: string): () => void {
    requireSpawning(what);
    const options = { stdio: ["pipe", "ignore", terminal], env: { ...env }, detached: true };
    const child = nodeModule("node:child_process").spawn(SH, ["-c", text], options);
    child.on("error", () => {});
    child.unref();
    child.stdin.unref?.();
    return () => child.kill("SIGKILL");
  },
};
