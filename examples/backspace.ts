// What Backspace does, for the other examples.
import { graphemes } from "@keycaps/keycaps/text";

/** An emoji, or a letter with its accent, is typed as one. A Thai or Indian syllable is typed a sign at a time. */
const TYPED_AS_ONE = /^[\p{sc=Common}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** Some terminals send Ctrl+H for the Backspace key, whatever their entry says. */
export const BACKSPACE = ["Backspace", "Ctrl+H"];

/** A text without what was typed last. */
export function eraseLast(text: string): string {
  const cluster = [...graphemes(text)].at(-1) ?? "";
  const erased = TYPED_AS_ONE.test(cluster) ? cluster : [...cluster].at(-1) ?? "";
  return text.slice(0, text.length - erased.length);
}
