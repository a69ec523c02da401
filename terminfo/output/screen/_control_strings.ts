/** Titles, links and the clipboard. Each travels in a control string, which users' text must not be able to end. */

import { BIDI_OVERRIDES } from "../../../internal/unsafe_text.ts";
import type { Terminfo } from "../../terminfo.ts";
import { CSI, isModern, isScreen, type Quirks } from "../_traits.ts";

const OSC = "\x1b]";
const BEL = "\x07";
const ST = "\x1b\\";

const PUSH_TITLE = `${CSI}22;0t`;
const POP_TITLE = `${CSI}23;0t`;

/** GNU screen prints what follows the first 768 bytes of a control string. */
export const SCREEN_STRING_LENGTH = 760;
/** Several terminals keep 4,096 bytes of a control string. */
export const SHORT_STRING_LENGTH = 4000;
const MAX_TITLE_BYTES = 512;
/** VTE and iTerm2 ignore a longer address. */
const MAX_URL_LENGTH = 2083;
/** How many bytes are spread into the arguments of one call. */
const BASE64_PIECE = 8192;

const TITLE_START = /^\x1b\][02]?;$/;
const LINE_BREAKS_AND_TABS = /[\t-\r]+/g;
const CONTROLS = /* @__PURE__ */ new RegExp(`[\\0-\\x1f\\x7f-\\x9f${BIDI_OVERRIDES}]`, "g");
const NOT_PRINTABLE_ASCII = /[^!-~]+/g;

/** What goes before and after a title, if the terminal has a window to put it on. */
function titleMarks(term: Terminfo): [string, string] | undefined {
  // On hardware terminals the same capabilities write on a line of the screen.
  const start = term.expand("TS") ?? term.expand("tsl", 0) ?? "";
  const end = term.expand("fsl");
  if (TITLE_START.test(start) && (end === BEL || end === ST)) return [start, end];
  return term.flag("XT") || isModern(term) || isScreen(term) ? [`${OSC}2;`, BEL] : undefined;
}

function cleanTitle(text: string): string {
  // A lone surrogate would be written as a raw byte, which can be a control.
  const clean = text.toWellFormed().replace(LINE_BREAKS_AND_TABS, " ").replace(CONTROLS, "");
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(MAX_TITLE_BYTES));
  return clean.slice(0, read);
}

function base64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let binary = "";
  for (let at = 0; at < bytes.length; at += BASE64_PIECE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BASE64_PIECE));
  }
  return btoa(binary);
}

/** The control strings of one terminal. */
export class ControlStrings {
  readonly #term: Terminfo;
  readonly #titleMarks: [string, string] | undefined;
  readonly #maxLength: number;
  readonly hasTitle: boolean;
  readonly hasLinks: boolean;
  readonly hasClipboard: boolean;

  constructor(term: Terminfo, quirks: Quirks) {
    this.#term = term;
    this.#titleMarks = titleMarks(term);
    this.#maxLength = quirks.maxStringLength ?? (isScreen(term) ? SCREEN_STRING_LENGTH : Infinity);
    this.hasTitle = this.#titleMarks !== undefined;
    this.hasLinks = quirks.hasLinks ?? isModern(term);
    // Not every entry admits to the clipboard: kitty's own has long had no `Ms`.
    this.hasClipboard = quirks.hasClipboard ?? (term.string("Ms") !== undefined || isModern(term));
  }

  title(text: string): string {
    return this.#titleMarks?.join(cleanTitle(text)) ?? "";
  }

  saveTitle(): string {
    return this.hasTitle ? PUSH_TITLE : "";
  }

  /** A terminal that cannot save titles is left with an empty one, for which most show their own. */
  restoreTitle(): string {
    return this.hasTitle ? this.title("") + POP_TITLE : "";
  }

  link(text: string, url: string): string {
    if (!this.hasLinks || text === "" || url === "") return text;
    const address = url.toWellFormed().replace(NOT_PRINTABLE_ASCII, encodeURIComponent);
    const start = `${OSC}8;;${address}${ST}`;
    if (address.length > MAX_URL_LENGTH || start.length > this.#maxLength) return text;
    return `${start}${text}${OSC}8;;${ST}`;
  }

  copy(text: string): string {
    if (!this.hasClipboard) return "";
    // The text is put in afterwards, since an expansion is limited in length and a clipboard is not.
    const placeholder = "\ufffc";
    const template = this.#term.expand("Ms", "c", placeholder) ?? `${OSC}52;c;${placeholder}${BEL}`;
    const sequence = template.replace(placeholder, base64(text));
    if (sequence.length > this.#maxLength) return "";
    // Once a string has overflowed, VTE no longer takes BEL for its end, and swallows the text that follows.
    const mayOverflow = sequence.length > SHORT_STRING_LENGTH && sequence.endsWith(BEL);
    return mayOverflow ? sequence.slice(0, -BEL.length) + ST : sequence;
  }
}
