/** Follows the sequences that last until they are ended: attributes, colours, links and character sets. */

const SGR = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^]*?)(\x07|\x1b\\|\x9c)$/;
const CHARACTER_SET = /^\x1b\([ -/]*[0-~]$/;

const RESET = "\x1b[0m";
const ASCII_SET = "\x1b(B";
const SHIFT_OUT = "\x0e";
const SHIFT_IN = "\x0f";

const UNDERLINE = 4;
const FOREGROUND = 38;
const BACKGROUND = 48;
const UNDERLINE_COLOR = 58;
/** No attribute has a higher number. */
const LAST_ATTRIBUTE = 107;

/** The attributes that each parameter ends, by the numbers that `slotOf` gives. */
const ENDS: Readonly<Record<number, readonly number[]>> = {
  10: [11],
  22: [1, 2],
  23: [3, 20],
  24: [UNDERLINE],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [FOREGROUND],
  49: [BACKGROUND],
  50: [26],
  54: [51, 52],
  55: [53],
  59: [UNDERLINE_COLOR],
  65: [60, 61, 62, 63, 64],
  75: [73, 74],
};

/** How many parameters follow 38, 48 or 58, by the first of them: 5 for the palette, and 2 for red, green and blue. */
const COLOR_LENGTHS: Readonly<Record<number, number>> = { 5: 2, 2: 4 };

/** One number for all the attributes that replace each other: colours, kinds of underline, and fonts. */
function slotOf(code: number): number {
  if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) return FOREGROUND;
  if ((code >= 40 && code <= 47) || (code >= 100 && code <= 107)) return BACKGROUND;
  if (code >= 11 && code <= 19) return 11;
  return code === 21 ? UNDERLINE : code;
}

/** A sequence that is in force, and the one that ends it. */
interface Span {
  readonly opening: string;
  readonly closing: string;
}

/** What is in force at one place in a text. Its size is bounded, however many sequences led to it. */
export class Style {
  /** The parameters of each attribute, by its slot. */
  readonly #attributes = new Map<number, string>();
  readonly #spans = new Map<"link" | "characterSet" | "shift", Span>();

  /** The sequences that start this style on a terminal that has none. */
  get opening(): string {
    let opening = "";
    for (const parameters of this.#attributes.values()) opening += `\x1b[${parameters}m`;
    for (const span of this.#spans.values()) opening += span.opening;
    return opening;
  }

  get closing(): string {
    let closing = this.#attributes.size > 0 ? RESET : "";
    for (const span of this.#spans.values()) closing = span.closing + closing;
    return closing;
  }

  /** What ends a character set for drawing lines, in which letters would show as other signs. */
  get toLetters(): string {
    return (this.#spans.get("characterSet")?.closing ?? "") + (this.#spans.get("shift")?.closing ?? "");
  }

  /** Takes a sequence into account, and says whether it is one that bears on the style. */
  apply(sequence: string): boolean {
    const sgr = SGR.exec(sequence);
    const link = LINK.exec(sequence);
    if (sgr) this.#applyAttributes(sgr[1].split(";"));
    else if (link) this.#setSpan("link", link[1] !== "", sequence, `\x1b]8;;${link[2]}`);
    else if (CHARACTER_SET.test(sequence)) this.#setSpan("characterSet", sequence !== ASCII_SET, sequence, ASCII_SET);
    else if (sequence === SHIFT_OUT || sequence === SHIFT_IN) {
      this.#setSpan("shift", sequence === SHIFT_OUT, sequence, SHIFT_IN);
    } else return false;
    return true;
  }

  #setSpan(name: "link" | "characterSet" | "shift", isOn: boolean, opening: string, closing: string): void {
    if (isOn) this.#spans.set(name, { opening, closing });
    else this.#spans.delete(name);
  }

  #applyAttributes(parameters: string[]): void {
    for (let at = 0; at < parameters.length; at++) {
      const [code, subParameter] = parameters[at].split(":", 2).map(Number);
      const isColor = code === FOREGROUND || code === BACKGROUND || code === UNDERLINE_COLOR;
      const following = isColor && subParameter === undefined ? COLOR_LENGTHS[Number(parameters[at + 1])] ?? 1 : 0;
      if (code === 0) this.#attributes.clear();
      else if (code === UNDERLINE && subParameter === 0) this.#attributes.delete(UNDERLINE);
      else if (code in ENDS) ENDS[code].forEach((slot) => this.#attributes.delete(slot));
      else if (code <= LAST_ATTRIBUTE) {
        this.#attributes.set(slotOf(code), parameters.slice(at, at + following + 1).join(";"));
      }
      at += following;
    }
  }
}
