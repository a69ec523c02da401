// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions, WaitOptions } from "./options.js";
/** Options of {@linkcode readPassword}. */ export interface PasswordOptions extends DeviceOptions, WaitOptions {
  /** Shown on the terminal once echo is off, so that nothing typed early is seen. */ prompt?: string;
  /** `"tty"` asks on the user's terminal even when stdin is a pipe, as in `cat data | app`. */ input?: "tty";
}
/**
 * Reads a line without showing it. Backspace, Ctrl+U and Ctrl+W edit it. Ctrl+C ends the process or, where the app has
 * made it a key, the read. It needs no permission. If the input is not a terminal, it reads a line and shows no prompt.
 *
 * @param options The prompt, which terminal, and how long to wait.
 * @returns The password, or `null` at the timeout, the end of input, or Ctrl+D on an empty line.
 *
 * @example
 * ```ts ignore
 * import { readPassword } from "@keycaps/keycaps";
 *
 * const password = await readPassword({ prompt: "Password: " });
 * ```
 */ export declare function readPassword(options?: PasswordOptions): Promise<string | null>;

export {};
