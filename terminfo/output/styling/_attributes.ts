/** The sequences that switch a terminal's attributes on, such as bold and underline, and all of them off. */

import { withoutDelays } from "../../../internal/delays.ts";
import type { Terminfo } from "../../terminfo.ts";
import { CSI, isScreen, isStandard } from "../_traits.ts";
import { BLINK, BOLD, DIM, HIDDEN, ITALIC, REVERSE, SINGLE, STANDOUT, STRIKETHROUGH, UNDERLINE } from "./_look.ts";
import { isOnlySgr } from "./_rendition.ts";

interface Attribute {
  readonly bit: number;
  readonly on: string;
  /** The capability that ends it alone, if there is one. */
  readonly off?: string;
}

/** The first seven are in the order of the parameters of `sgr`. */
const ATTRIBUTES: readonly Attribute[] = [
  { bit: STANDOUT, on: "smso", off: "rmso" },
  { bit: UNDERLINE, on: "smul", off: "rmul" },
  { bit: REVERSE, on: "rev" },
  { bit: BLINK, on: "blink" },
  { bit: DIM, on: "dim" },
  { bit: BOLD, on: "bold" },
  { bit: HIDDEN, on: "invis" },
  { bit: ITALIC, on: "sitm", off: "ritm" },
  { bit: STRIKETHROUGH, on: "smxx", off: "rmxx" },
];
const SGR_PARAMETERS = 7;

/** What stands in for an attribute that the terminal lacks. */
const SUBSTITUTES = [{ wanted: REVERSE, given: STANDOUT }, { wanted: ITALIC, given: UNDERLINE }];

/** A standard sequence that adds to the attributes in force. Most others replace them. */
const ADDITIVE = /^\x1b\[[1-9]\d*m$/;

/** What leaves the line-drawing characters, which no style enters. Libraries that strip or cut styles trip over it. */
const CHARACTER_SET_RESET = /\x1b\(B|\x0f/g;

function withoutCharacterSet(reset: string): string {
  const rest = reset.replace(CHARACTER_SET_RESET, "");
  return isOnlySgr(rest) ? rest : reset;
}

/** The attributes of one terminal. */
export class Attributes {
  readonly #term: Terminfo;
  readonly #usable: readonly Attribute[];
  readonly #usableBits: number;
  /** The attributes that cannot be shown together with a colour. */
  readonly notWithColor: number;
  /** Whether underlines come in kinds and colours. Other terminals show those sequences as italics or reverse. */
  readonly hasStyledUnderlines: boolean;

  constructor(term: Terminfo) {
    this.#term = term;
    const canEndAll = Boolean(term.string("sgr0") ?? term.string("sgr"));
    const isUsable = ({ on, off }: Attribute) => term.string(on) && (canEndAll || off && term.string(off));
    // With `xmc`, each change of attribute takes up cells on the screen, which would push the text out of place.
    this.#usable = term.number("xmc") ? [] : ATTRIBUTES.filter(isUsable);
    this.#usableBits = this.#usable.reduce((bits, { bit }) => bits | bit, 0);
    this.notWithColor = term.number("ncv") ?? 0;
    this.hasStyledUnderlines = !isScreen(term) &&
      (term.flag("Su") || term.string("Smulx") !== undefined || term.string("Setulc") !== undefined);
  }

  /** The attributes that the terminal shows for those wanted. */
  fit(wanted: number): number {
    let bits = wanted;
    const missing = wanted & ~this.#usableBits;
    for (const substitute of SUBSTITUTES) {
      if (missing & substitute.wanted) bits |= substitute.given;
    }
    return bits & this.#usableBits;
  }

  /** The sequence of each attribute in `bits`. */
  sequencesOf(bits: number): string[] {
    return this.#usable.filter(({ bit }) => bits & bit).map(({ on }) => this.#term.expand(on) ?? "");
  }

  /** The sequence that switches on attributes that `fit` gave. */
  start(bits: number, underlineKind: number): string {
    const isStyled = bits & UNDERLINE && underlineKind !== SINGLE && this.hasStyledUnderlines;
    if (!isStyled) return this.#combine(bits);
    const standard = `${CSI}4:${underlineKind}m`;
    return this.#combine(bits) + (this.#term.expand("Smulx", underlineKind) ?? standard);
  }

  #combine(bits: number): string {
    const sgr = this.#term.string("sgr");
    const chosen = this.#usable.filter(({ bit }) => bits & bit);
    const addUp = chosen.every(({ on }) => ADDITIVE.test(withoutDelays(this.#term.string(on) ?? "")));
    if (chosen.length < 2 || addUp || sgr === undefined) return this.sequencesOf(bits).join("");
    const parameters = ATTRIBUTES.slice(0, SGR_PARAMETERS).map(({ bit }) => (bits & bit) !== 0);
    const inSgr = parameters.reduce((sum, _, i) => sgr.includes(`%p${i + 1}`) ? sum | ATTRIBUTES[i].bit : sum, 0);
    return this.#term.expand("sgr", ...parameters) + this.sequencesOf(bits & ~inSgr).join("");
  }

  /** The sequence that ends every attribute. */
  end(): string {
    if (this.#term.number("xmc")) return "";
    const all = this.#term.expand("sgr0") ?? this.#term.expand("sgr", 0);
    if (all !== undefined && isStandard(this.#term)) return withoutCharacterSet(all);
    // Elsewhere `sgr0` covers only what `sgr` sets.
    const left = this.#usable.filter(({ bit }) => all === undefined || bit & (ITALIC | STRIKETHROUGH));
    const endings = new Set(left.map(({ off }) => off && this.#term.expand(off)));
    return [...endings, all].join("");
  }
}
