/**
 * Which settings stdin's terminal is left with when Deno exits.
 *
 * Deno remembers the settings that it finds at the first `setRaw`, and also at the first `setRawMode` of `node:tty`,
 * and puts them back after all JavaScript has run. If a prompt library makes that first call while keycaps has changed
 * the mode through the C library, Deno would leave the shell in keycaps' mode.
 */

import type { Libc } from "./libc.ts";

let hasShownSettings = false;

/** Has Deno remember the settings as they are now. Those from `setRaw` are put back last. */
export function restoreSettingsAtExit(): void {
  if (hasShownSettings) return;
  hasShownSettings = true;
  Deno.stdin.setRaw(true, { cbreak: true });
  Deno.stdin.setRaw(false);
}

/** Lets a change that is meant to last outlive the process, by closing stdin before Deno can put anything back. */
export function keepSettingsAtExit(c: Libc): void {
  if (hasShownSettings) c.closeStdinAtExit();
}
