/** Keeps a style in force over text that holds line breaks and other styles, ours or any other program's. */

import { ESC } from "../_traits.ts";
import {
  BACKGROUND,
  type Change,
  changeAt,
  changeOf,
  endingOf,
  firstPlace,
  FOREGROUND,
  PART_COUNT,
  type Parts,
} from "./_rendition.ts";

/** A style as one terminal is sent it. */
export interface Span {
  readonly start: string;
  readonly end: string;
  /** Whether `end` ends every style. If not, it ends only the parts that `start` starts. */
  readonly endsAll: boolean;
  /** What `start` does. It is read when it is first needed. */
  change?: Change;
}

const LINE = /[^\r\n]+/g;

/** Follows the styles inside one text. After each of their sequences, it adds what the outer style has lost. */
class Nest {
  readonly #span: Span;
  readonly #outer: Change;
  readonly #notWithColor: Parts;
  /** The parts that the text has started and not ended. They win over the outer style's. */
  #inner: Parts = 0;
  /** For each part in `#inner`, by its place, the sequence that started it. */
  readonly #innerSequences = new Array<string>(PART_COUNT);
  /** The parts that the terminal has on. */
  #shown: Parts = 0;

  constructor(span: Span, outer: Change, notWithColor: Parts) {
    this.#span = span;
    this.#outer = outer;
    this.#notWithColor = notWithColor;
  }

  /** The next line, which starts in the styles that the last one ended in, and leaves none on. */
  line(text: string): string {
    const span = this.#span;
    let result = span.start + this.#startsOf(this.#inner);
    this.#shown = this.#outer.starts | this.#inner;
    result += this.#correction();
    let copied = 0;
    for (let at = text.indexOf(ESC); at >= 0; at = text.indexOf(ESC, at + 1)) {
      const change = changeAt(text, at);
      const addition = change ? this.#follow(change) : "";
      if (addition === "") continue;
      const after = text.indexOf("m", at) + 1;
      result += text.slice(copied, after) + addition;
      copied = after;
    }
    const isAsStarted = span.endsAll || this.#shown === this.#outer.starts;
    return result + text.slice(copied) + (isAsStarted ? span.end : endingOf(this.#shown));
  }

  /** Notes a sequence of the text, and gives what must come after it. */
  #follow({ resets, ends, starts, sequences }: Change): string {
    this.#inner = this.#inner & ~ends | starts;
    this.#shown = this.#shown & ~ends | starts;
    // `rest &= rest - 1` drops the first part.
    for (let rest = starts; rest !== 0; rest &= rest - 1) {
      const place = firstPlace(rest);
      this.#innerSequences[place] = sequences[place];
    }
    if (!resets || starts !== 0) return this.#correction();
    // The whole start, since an entry's may hold more than known parts.
    this.#shown = this.#outer.starts;
    return this.#span.start;
  }

  /** Brings the terminal to the outer style with the inner ones on top. */
  #correction(): string {
    let wanted = this.#outer.starts | this.#inner;
    if (wanted & (FOREGROUND | BACKGROUND)) wanted &= ~this.#notWithColor;
    const shown = this.#shown;
    this.#shown = wanted;
    const clashing = shown & ~wanted;
    if (clashing === 0) return this.#startsOf(wanted & ~shown);
    return (this.#span.endsAll ? this.#span.end : endingOf(clashing)) + this.#startsOf(wanted);
  }

  #startsOf(parts: Parts): string {
    let starts = "";
    for (let rest = parts; rest !== 0; rest &= rest - 1) {
      const place = firstPlace(rest);
      starts += this.#inner & 1 << place ? this.#innerSequences[place] : this.#outer.sequences[place];
    }
    return starts;
  }
}

/**
 * Text in a style, for a terminal that takes the standard sequences.
 *
 * @param notWithColor The attributes that must be off wherever a colour is on.
 */
export function nest(text: string, span: Span, notWithColor: Parts): string {
  span.change ??= changeOf(span.start);
  const styles = new Nest(span, span.change, notWithColor);
  // A background that is on when the screen scrolls fills the whole new line, so each line is styled by itself.
  return text.includes("\n") ? text.replace(LINE, (line) => styles.line(line)) : styles.line(text);
}
