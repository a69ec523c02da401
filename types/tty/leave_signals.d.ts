// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** The signals at which keycaps gives the terminal back and ends or stops the process. */ export type GuardedSignal = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGTSTP";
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
 */ export declare function leaveSignals(...signals: GuardedSignal[]): Disposable;

export {};
