import type { Signal } from "../tty.ts";

/** The console's events that a runtime offers as signals. */
export const WINDOWS_SIGNALS: readonly Signal[] = ["SIGINT", "SIGBREAK"];

/** A Windows process cannot end by a signal, so it exits with the status that a shell gives for Ctrl+C. */
export const INTERRUPTED_STATUS = 130;
