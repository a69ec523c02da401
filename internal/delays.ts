/** `$<` milliseconds, with at most one decimal that counts, then `*` for "per line" and `/` for "always" `>`. */
export const DELAY = /\$<(\d+(?:\.\d*)?|\.\d+)([*/]{0,2})>/g;

/** termcap's form of a delay: the same number and `*` at the start of the string. */
export const LEADING_DELAY = /^(\d+(?:\.\d*)?)(\*?)/;

export function withoutDelays(text: string): string {
  return text.includes("$<") ? text.replace(DELAY, "") : text;
}
