import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR, STDIN } from "../host.ts";
import type { Shell, ShellScript } from "../interfaces/tty.ts";

/** The name as it was granted. Deno looks a bare one up in `$PATH` once, as it starts. */
function shellPath(what: string): string {
  const isGranted = (command: string): boolean =>
    Deno.permissions.querySync({ name: "run", command }).state === "granted";
  const path = ["/bin/sh", "sh"].find(isGranted);
  if (path) return path;
  throw new KeycapsError("permission", `${what} needs --allow-run=/bin/sh`);
}

function command({ text, env, terminal }: ShellScript, what: string, options: Deno.CommandOptions): Deno.Command {
  // Deno takes a descriptor's number too, though its types do not say so.
  const stderr = terminal === STDIN && host.isTerminal(STDERR) ? "inherit" : terminal as unknown as "inherit";
  return new Deno.Command(shellPath(what), { ...options, args: ["-c", text], env, clearEnv: true, stderr });
}

export const denoShell: Shell = {
  run: (script, what) => new TextDecoder().decode(command(script, what, { stdin: "null" }).outputSync().stdout),
  start(script: ShellScript, what: string): () => void {
    const child = command(script, what, { stdin: "piped", stdout: "null", detached: true }).spawn();
    child.unref();
    return () => {
      try {
        child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
      child.stdin.close().catch(() => {});
    };
  },
};
