/** Puts colours and attributes together into styled text. */

import type { Terminfo } from "../../terminfo.ts";
import { CSI, ESC, hasMemory, isFeatureless, isStandard } from "../_traits.ts";
import { ColorCodes } from "../color/_color_codes.ts";
import { NO_COLOR } from "../color/_parse_color.ts";
import type { ColorCount } from "../style.ts";
import { Attributes } from "./_attributes.ts";
import { type Look, plainLook, REVERSE } from "./_look.ts";
import { resume, withoutClashes } from "./_nesting.ts";

// Parameters of the standard `CSI n m`.
const END_ALL = 0;
const END_FOREGROUND = 39;
const END_BACKGROUND = 49;

/** An `op` that only does what the standard `sgr0` does anyway. */
const STANDARD_OP = /^(?:\x1b\[(?:0|39|49|;)*m)+$/;
/** Where bright colours are made with bold or blink, selecting a normal one ends that attribute. */
const ENDS_BOLD_OR_BLINK = /;2[25]m/;
const LINE = /[^\r\n]+/g;
const KIND_BITS = 3;

/** The styles of one terminal. */
export class Styler {
  readonly #term: Terminfo;
  readonly #attributes: Attributes;
  readonly #colors: ColorCodes;
  readonly #hasColors: boolean;
  readonly #isStandard: boolean;
  readonly #hasMemory: boolean;
  readonly #colorsGoFirst: boolean;
  /** The sequences of attributes that have been used together, by their bits and kind of underline. */
  readonly #starts = new Map<number, string>();
  /** The sequences of the attributes that must not meet a colour. */
  readonly #clashing: readonly string[];
  /** Whether text with no ESC in it is sure to hold no other style. */
  readonly #endHasEscape: boolean;
  /** The sequence that ends every style. */
  readonly end: string;

  constructor(term: Terminfo, colors: ColorCount) {
    this.#term = term;
    this.#attributes = new Attributes(term);
    this.#colors = new ColorCodes(term, colors);
    this.#hasColors = colors > 0;
    this.#isStandard = isStandard(term) || isFeatureless(term);
    this.#hasMemory = hasMemory(term);
    this.#colorsGoFirst = this.#hasColors && ENDS_BOLD_OR_BLINK.test(term.expand("setaf", 0) ?? "");
    this.#clashing = this.#hasColors ? this.#attributes.sequencesOf(this.#attributes.notWithColor) : [];
    this.end = this.#expandEnd();
    this.#endHasEscape = this.end.includes(ESC);
  }

  #expandEnd(): string {
    const op = this.#hasColors ? this.#term.expand("op") ?? "" : "";
    const attributes = this.#attributes.end();
    if (attributes !== "") return this.#isStandard && STANDARD_OP.test(op) ? attributes : op + attributes;
    return op || (this.#hasColors && this.#isStandard ? `${CSI}m` : "");
  }

  /** The sequence that starts a style. It is empty if the terminal shows none of it. */
  start(look: Look): string {
    // What cannot be ended is not begun.
    if (this.end === "") return "";
    const start = this.#expandStart(look);
    // The entry's variables must be as they will be once the terminal has had `end`.
    if (this.#hasMemory) this.#expandEnd();
    return start;
  }

  #expandStart(look: Look): string {
    let { fg, bg } = look;
    let bits = look.attributes === 0 ? 0 : this.#attributes.fit(look.attributes);
    if (this.#hasColors && (fg !== NO_COLOR || bg !== NO_COLOR)) {
      const lost = bits & this.#attributes.notWithColor;
      bits -= lost;
      if (lost & REVERSE && fg !== NO_COLOR && bg !== NO_COLOR) [fg, bg] = [bg, fg];
    }
    const attributes = bits === 0 ? "" : this.#startAttributes(bits, look.underlineKind);
    let colors = this.#colors.select(fg, bg);
    if (look.underlineColor !== NO_COLOR && this.#attributes.hasStyledUnderlines) {
      colors += this.#colors.selectUnderline(look.underlineColor);
    }
    // `sgr`, which some attributes need, resets the colours.
    return this.#colorsGoFirst ? colors + attributes : attributes + colors;
  }

  #startAttributes(bits: number, underlineKind: number): string {
    const key = bits << KIND_BITS | underlineKind;
    let start = this.#starts.get(key);
    if (start === undefined) {
      start = this.#attributes.start(bits, underlineKind);
      if (!this.#hasMemory) this.#starts.set(key, start);
    }
    return start;
  }

  /** Text in a style. `start` is what the method of that name gave for `look`. */
  apply(text: string, look: Look, start: string): string {
    if (start === "" || text === "") return text;
    const isSimple = this.#endHasEscape && !text.includes(ESC) && !text.includes("\n");
    return isSimple ? start + text + this.end : this.#applyInParts(text, look, start);
  }

  #applyInParts(text: string, look: Look, start: string): string {
    const { end } = this;
    // On other terminals a line feed may be a byte inside a cursor motion, so it is left alone.
    if (!this.#isStandard) return start + text.split(end).join(end + start) + end;
    // A background that is on when the screen scrolls fills the whole new line, so each line is styled by itself.
    if (text.includes("\n")) return text.replace(LINE, (line) => this.apply(line, look, start));
    const nested = start + resume(text, start, end, (parameter) => this.#startAfter(parameter, look, start)) + end;
    return this.#clashing.length === 0 ? nested : withoutClashes(nested, end, this.#clashing);
  }

  /** The part of a style to start again after another library's `CSI parameter m`. */
  #startAfter(parameter: number, look: Look, start: string): string {
    if (parameter === END_ALL) return start;
    if (parameter === END_FOREGROUND) return this.start({ ...plainLook(), fg: look.fg });
    if (parameter === END_BACKGROUND) return this.start({ ...plainLook(), bg: look.bg });
    return this.start({ ...look, fg: NO_COLOR, bg: NO_COLOR });
  }
}
