import { isFinished, sequenceEnd } from "./_sequences.ts";
import { Style } from "./_style.ts";

/** Takes pieces out of a styled text, from left to right. Each starts in the style that held there, and ends it. */
export class Cutter {
  readonly #text: string;
  readonly #style = new Style();
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Moves on to an offset, and gives the sequences on the way that are no part of the style, such as a new title. */
  skipTo(offset: number): string {
    let others = "";
    while (this.#at < offset) {
      const end = sequenceEnd(this.#text, this.#at);
      if (end > this.#at) {
        const sequence = this.#text.slice(this.#at, end);
        if (!this.#style.apply(sequence) && isFinished(sequence)) others += sequence;
      }
      this.#at = Math.max(end, this.#at + 1);
    }
    return others;
  }

  /** The text between two offsets, and then `ending` in the style that it ends in. */
  cut(start: number, end: number, ending = ""): string {
    this.skipTo(start);
    const { opening } = this.#style;
    this.skipTo(end);
    const piece = this.#text.slice(start, end) + (ending && this.#style.toLetters + ending);
    return piece && opening + piece + this.#style.closing;
  }
}
