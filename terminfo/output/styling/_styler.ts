/** Puts colours and attributes together into styled text. */

import type { Terminfo } from "../../terminfo.ts";
import { CSI, endsAttributesSingly, endsColorsSingly, ESC, hasMemory, isFeatureless, isStandard } from "../_traits.ts";
import { ColorCodes } from "../color/_color_codes.ts";
import { NO_COLOR } from "../color/_parse_color.ts";
import type { ColorCount } from "../style.ts";
import { Attributes } from "./_attributes.ts";
import { type Look, REVERSE } from "./_look.ts";
import { nest, type Span } from "./_nesting.ts";
import {
  BACKGROUND,
  changeOf,
  endingOf,
  FOREGROUND,
  isOnlySgr,
  type Parts,
  startsOnePart,
  UNDERLINE_COLOR,
} from "./_rendition.ts";

/** An `op` that only does what the standard `sgr0` does anyway. */
const STANDARD_OP = /^(?:\x1b\[(?:0|39|49|;)*m)+$/;
/** Where bright colours are made with bold or blink, selecting a normal one ends that attribute. */
const ENDS_BOLD_OR_BLINK = /;2[25]m/;
const KIND_BITS = 3;
const RED = 1;

const UNSTYLED: Span = { start: "", end: "", endsAll: false };

/** The attributes of a style, as the terminal is sent them. */
interface AttributeStart {
  readonly start: string;
  readonly parts: Parts;
  /** Whether ending `parts` undoes `start`. */
  readonly endsSingly: boolean;
}

const NO_ATTRIBUTES: AttributeStart = { start: "", parts: 0, endsSingly: true };

/** The styles of one terminal. */
export class Styler {
  readonly #term: Terminfo;
  readonly #attributes: Attributes;
  readonly #colors: ColorCodes;
  readonly #hasColors: boolean;
  readonly #isStandard: boolean;
  readonly #hasMemory: boolean;
  readonly #colorsGoFirst: boolean;
  readonly #endsColorsSingly: boolean;
  /** The attributes that have been used together, by their bits and kind of underline. */
  readonly #starts = new Map<number, AttributeStart>();
  /** The attributes that must not meet a colour. */
  readonly #notWithColor: Parts;
  /** Whether text with no ESC in it is sure to hold no other style. */
  readonly #resetHasEscape: boolean;
  /** Whether the reset reads as one by the standard alone. */
  readonly #isResetStandard: boolean;
  /** The sequence that ends every style. */
  readonly reset: string;

  constructor(term: Terminfo, colors: ColorCount) {
    this.#term = term;
    this.#attributes = new Attributes(term);
    this.#colors = new ColorCodes(term, colors);
    this.#hasColors = colors > 0;
    this.#isStandard = isStandard(term) || isFeatureless(term);
    this.#hasMemory = hasMemory(term);
    this.#colorsGoFirst = this.#hasColors && ENDS_BOLD_OR_BLINK.test(term.expand("setaf", 0) ?? "");
    this.#endsColorsSingly = this.#isStandard && endsColorsSingly(term) &&
      startsOnePart(this.#colors.select(RED, NO_COLOR)) && startsOnePart(this.#colors.select(NO_COLOR, RED));
    const clashing = this.#hasColors ? this.#attributes.sequencesOf(this.#attributes.notWithColor) : [];
    // Some entries draw an attribute as a colour, which does not make colours clash with themselves.
    this.#notWithColor = changeOf(clashing.filter(startsOnePart).join("")).starts & ~(FOREGROUND | BACKGROUND);
    this.reset = this.#expandReset();
    this.#resetHasEscape = this.reset.includes(ESC);
    const { resets, starts } = changeOf(this.reset);
    this.#isResetStandard = isOnlySgr(this.reset) && resets && starts === 0;
  }

  #expandReset(): string {
    const op = this.#hasColors ? this.#term.expand("op") ?? "" : "";
    const attributes = this.#attributes.end();
    if (attributes !== "") return this.#isStandard && STANDARD_OP.test(op) ? attributes : op + attributes;
    return op || (this.#hasColors && this.#isStandard ? `${CSI}m` : "");
  }

  /** The sequences that start and end a style. The start is empty if the terminal shows none of it. */
  span(look: Look): Span {
    // What cannot be ended is not begun.
    if (this.reset === "") return UNSTYLED;
    const span = this.#expandSpan(look);
    // The entry's variables must be as they will be once the terminal has had the reset.
    if (this.#hasMemory) this.#expandReset();
    return span;
  }

  #expandSpan(look: Look): Span {
    let { fg, bg } = look;
    let bits = look.attributes === 0 ? 0 : this.#attributes.fit(look.attributes);
    const isColored = this.#hasColors && (fg !== NO_COLOR || bg !== NO_COLOR);
    if (isColored) {
      const lost = bits & this.#attributes.notWithColor;
      bits -= lost;
      if (lost & REVERSE && fg !== NO_COLOR && bg !== NO_COLOR) [fg, bg] = [bg, fg];
    }
    const attributes = bits === 0 ? NO_ATTRIBUTES : this.#startAttributes(bits, look.underlineKind);
    let { parts } = attributes;
    let colors = this.#colors.select(fg, bg);
    if (isColored && fg !== NO_COLOR) parts |= FOREGROUND;
    if (isColored && bg !== NO_COLOR) parts |= BACKGROUND;
    if (this.#hasColors && look.underlineColor !== NO_COLOR && this.#attributes.hasStyledUnderlines) {
      colors += this.#colors.selectUnderline(look.underlineColor);
      parts |= UNDERLINE_COLOR;
    }
    // `sgr`, which some attributes need, resets the colours.
    const start = this.#colorsGoFirst ? colors + attributes.start : attributes.start + colors;
    const endsAll = this.#hasMemory || !attributes.endsSingly || colors !== "" && !this.#endsColorsSingly;
    return { start, end: endsAll ? this.reset : endingOf(parts), endsAll };
  }

  #startAttributes(bits: number, underlineKind: number): AttributeStart {
    const key = bits << KIND_BITS | underlineKind;
    const known = this.#starts.get(key);
    if (known) return known;
    const start = this.#attributes.start(bits, underlineKind);
    const endsSingly = this.#isStandard && endsAttributesSingly(this.#term) &&
      start.split(/(?<=m)/).every(startsOnePart);
    const attributes = { start, parts: changeOf(start).starts, endsSingly };
    if (!this.#hasMemory) this.#starts.set(key, attributes);
    return attributes;
  }

  /** Text in a style. */
  apply(text: string, span: Span): string {
    if (span.start === "" || text === "") return text;
    const isSimple = this.#resetHasEscape && !text.includes(ESC) && !text.includes("\n");
    return isSimple ? span.start + text + span.end : this.#applyInParts(text, span);
  }

  #applyInParts(text: string, span: Span): string {
    const { reset } = this;
    // On other terminals a line feed may be a byte inside a cursor motion, so it is left alone.
    if (!this.#isStandard) return span.start + text.split(reset).join(reset + span.start) + reset;
    if (this.#isResetStandard) return nest(text, span, this.#notWithColor);
    // This entry's reset does more than SGR can tell, such as selecting the normal colours by their numbers.
    return text.split(reset).map((piece) => piece && nest(piece, span, this.#notWithColor)).join(reset);
  }
}
