import { KeycapsError, quote } from "../internal/error.ts";
import { guard } from "./signals/_guard.ts";

/** The signals at which keycaps gives the terminal back and ends or stops the process. */
export type GuardedSignal = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGTSTP";

const SIGNALS: readonly GuardedSignal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP"];

/**
 * Says that the app has its own listener for these signals, so keycaps does nothing when they come. The terminal is
 * still given back when the app exits. On Windows, Ctrl+C reaches only a listener from `process.on`, and with none it
 * still ends the program.
 *
 * @param signals The signals that the app handles.
 * @returns What to dispose of when the app no longer handles them.
 *
 * @example
 * ```ts ignore
 * import { leaveSignals } from "@keycaps/keycaps";
 *
 * leaveSignals("SIGTERM");
 * process.on("SIGTERM", () => process.exit(0));
 * ```
 */
export function leaveSignals(...signals: GuardedSignal[]): Disposable {
  const unknown = signals.findIndex((signal) => !SIGNALS.includes(signal));
  if (unknown >= 0) {
    throw new KeycapsError("invalid-argument", `unknown signal ${quote(signals[unknown])}: use ${SIGNALS.join(", ")}`);
  }
  for (const signal of signals) guard.leaveToApp(signal, 1);
  return {
    [Symbol.dispose](): void {
      // Emptying the list makes a second disposal do nothing.
      for (const signal of signals.splice(0)) guard.leaveToApp(signal, -1);
    },
  };
}
