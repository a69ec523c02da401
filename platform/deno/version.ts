/** The versions of Deno at which something that matters here changed. */

/** The first with `process.getBuiltinModule`, through which a terminal is read. */
export const OLDEST_DENO = "2.2";

/** The one whose `node:tty` throws a RangeError of its own. */
export const BROKEN_TTY = "2.7.6";

/** The first whose `node:tty` can withdraw a read, and can read another descriptor than stdin. */
export const NATIVE_TTY = "2.7.7";

/** The first whose `--watch` tells a program of a restart with SIGTERM. */
export const WATCH_SENDS_SIGTERM = "2.7.7";

/** The first in which a process needs no permission to send itself a signal. */
export const FREE_SELF_SIGNALS = "2.9";

/** The first that is known to hand a signal that was caught to a listener that was added later. */
export const KEEPS_CAUGHT_SIGNALS = "2.5";

/** Those whose undocumented parts are known to be as `tty_handle.ts` and `process_stdin.ts` expect. */
const KNOWN_INTERNALS = { from: "2.9", before: "2.10" };

/** Whether this Deno is `version` or a later one. */
export function isDenoAtLeast(version: string): boolean {
  const own = Deno.version.deno.split(".").map((part) => parseInt(part));
  for (const [i, part] of version.split(".").map(Number).entries()) {
    if (own[i] !== part) return own[i] > part;
  }
  return true;
}

export function hasKnownInternals(): boolean {
  return isDenoAtLeast(KNOWN_INTERNALS.from) && !isDenoAtLeast(KNOWN_INTERNALS.before);
}
