/** How a capability asks for a pause, which old terminals needed after slow operations. */

/**
 * terminfo's form, such as `$<2.5*>`. The first group is the milliseconds. The second holds the flags: `*` for "per
 * line affected" and `/` for "even with flow control".
 */
export const DELAY = /\$<(\d+(?:\.\d*)?|\.\d+)([*/]{0,2})>/g;

/** termcap's form: the milliseconds and an optional `*` at the start of the string. */
export const LEADING_DELAY = /^(\d+(?:\.\d*)?)(\*?)/;

/** A capability without its `$<...>` marks. */
export function withoutDelays(text: string): string {
  return text.includes("$<") ? text.replace(DELAY, "") : text;
}
