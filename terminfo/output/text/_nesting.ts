/** Keeps a style in force over text that holds other styles. Every style ends with the same sequence, `end`. */

import { ESC } from "../_traits.ts";

/** How other libraries end a style: all of it, or one attribute, or one colour. */
const FOREIGN_END = /\x1b\[(0?|2[2-9]|[34]9)m/y;
const ANY_STYLE = /\x1b\[[\d;:]*m/g;
const ANY_COLOR = /\x1b\[(?:[34][0-8]|9[0-7]|10[0-7])[;:m]/;

/**
 * Puts `start` after each `end` in the text. After another library's ending it puts what `startAfter` gives for that
 * sequence's parameter.
 */
export function resume(text: string, start: string, end: string, startAfter: (parameter: number) => string): string {
  if (end[0] !== ESC) return text.split(end).join(end + start);
  let result = "";
  let copied = 0;
  for (let at = text.indexOf(ESC); at >= 0; at = text.indexOf(ESC, Math.max(at + 1, copied))) {
    if (text.startsWith(end, at)) {
      result += text.slice(copied, at + end.length) + start;
      copied = at + end.length;
      continue;
    }
    FOREIGN_END.lastIndex = at;
    const foreign = FOREIGN_END.exec(text);
    if (!foreign) continue;
    result += text.slice(copied, FOREIGN_END.lastIndex) + startAfter(Number(foreign[1]));
    copied = FOREIGN_END.lastIndex;
  }
  return result + text.slice(copied);
}

/** Takes the attributes that the sequences `clashing` start off every coloured part of the text. */
export function withoutClashes(text: string, end: string, clashing: readonly string[]): string {
  const strip = (part: string) => part.replace(ANY_STYLE, (sequence) => clashing.includes(sequence) ? "" : sequence);
  // Between two endings, styles only add up, so all that follows the first colour is coloured.
  const mend = (stretch: string): string => {
    const colorAt = stretch.search(ANY_COLOR);
    if (colorAt < 0) return stretch;
    const before = stretch.slice(0, colorAt);
    const inForce = before.match(ANY_STYLE)?.join("") ?? "";
    const allowed = strip(inForce);
    const restart = allowed === inForce ? "" : end + allowed;
    return before + restart + strip(stretch.slice(colorAt));
  };
  return text.split(end).map(mend).join(end);
}
