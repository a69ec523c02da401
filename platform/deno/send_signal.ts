/** Sending a signal in Deno, by whatever means the permissions leave. */

import { KeycapsError } from "../../internal/error.ts";
import type { Signal } from "../interfaces/tty.ts";
import { lacksSignals, OWN_GROUP, signalNumber } from "../systems/signals.ts";
import { libc } from "./ffi/libc.ts";
import { grantedShell } from "./shell.ts";
import { FREE_SELF_SIGNALS, isDenoAtLeast } from "./version.ts";

/** The shell is in our job, so it ignores the signal that it sends. Stopped, it would be waited for in vain. */
const SIGNAL_OWN_GROUP = `trap '' "$1"; kill -s "$1" 0`;

function mayRunAnything(): boolean {
  const { state, partial } = Deno.permissions.querySync({ name: "run" });
  return state === "granted" && !partial;
}

/** Whether `Deno.kill` may be called for this process. */
export function mayKillSelf(): boolean {
  return isDenoAtLeast(FREE_SELF_SIGNALS) || mayRunAnything();
}

/** Why this process cannot send itself a signal, which `what` needs, if it cannot. */
export function cannotSend(what: string): KeycapsError | undefined {
  const refusal = lacksSignals(what);
  if (refusal || mayKillSelf() || libc()) return refusal;
  return new KeycapsError("permission", `${what} needs --allow-ffi or --allow-run before Deno ${FREE_SELF_SIGNALS}`);
}

/** Says whether the system and the permissions allow it. */
export function sendToSelf(signal: Deno.Signal): boolean {
  if (cannotSend(signal)) return false;
  if (mayKillSelf()) Deno.kill(Deno.pid, signal);
  else libc()!.kill(Deno.pid, signalNumber(signal));
  return true;
}

/** Sends a signal to every process of this job, as a key would. Says whether the permissions allow that. */
export function sendToJob(signal: Signal): boolean {
  const c = libc();
  if (c) return c.kill(OWN_GROUP, signalNumber(signal)) === 0;
  if (mayRunAnything()) {
    Deno.kill(OWN_GROUP, signal);
    return true;
  }
  const shell = grantedShell();
  if (!shell) return false;
  const args = ["-c", SIGNAL_OWN_GROUP, "sh", signal.slice("SIG".length)];
  return new Deno.Command(shell, { args, clearEnv: true, stdin: "null" }).outputSync().success;
}
