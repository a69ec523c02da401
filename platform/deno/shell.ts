import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR } from "../host.ts";
import type { Shell, ShellScript } from "../interfaces/tty.ts";
import { isDenoAtLeast } from "./version.ts";

/** Before this version, a child that is given a descriptor as its stderr gets ours. */
const ANY_DESCRIPTOR = "2.8";

/** The shell's name as it was granted, if it was. Deno looks a bare one up in `$PATH` once, as it starts. */
export function grantedShell(): string | undefined {
  return ["/bin/sh", "sh"].find((command) => Deno.permissions.querySync({ name: "run", command }).state === "granted");
}

function command({ text, env, terminal }: ShellScript, what: string, options: Deno.CommandOptions): Deno.Command {
  if (!isDenoAtLeast(ANY_DESCRIPTOR) && !host.isTerminal(STDERR)) {
    throw new KeycapsError("unsupported", `before Deno ${ANY_DESCRIPTOR}, ${what} needs stderr to be the terminal`);
  }
  const shell = grantedShell();
  if (!shell) throw new KeycapsError("permission", `${what} needs --allow-run=/bin/sh`);
  // Deno takes a descriptor's number too, though its types do not say so.
  const stderr = terminal as unknown as "inherit";
  const args = ["-c", text];
  // In a session of its own, a signal to our group misses it. `outputSync` ignores this, and so does Deno 2.2.
  return new Deno.Command(shell, { ...options, args, env, clearEnv: true, stderr, detached: true });
}

export const denoShell: Shell = {
  run: (script, what) => new TextDecoder().decode(command(script, what, { stdin: "null" }).outputSync().stdout),
  start(script: ShellScript, what: string): () => void {
    const child = command(script, what, { stdin: "piped", stdout: "null" }).spawn();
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
