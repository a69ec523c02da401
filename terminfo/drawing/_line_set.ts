/** How one terminal shows boxes and the other characters of `acsc`, when it is not sent Unicode. */

import { host } from "../../platform/host.ts";
import { localeName } from "../database/environment.ts";
import { isMultiplexerName } from "../entry/multiplexers.ts";
import type { Terminfo } from "../terminfo.ts";

/**
 * Each piece: the letter that `acsc` knows it by, its stand-in in ASCII, and the characters that it draws. A terminal's
 * own set has one kind of line, which serves for the heavy, double, dashed and rounded ones too.
 */
const PIECES = [
  "l+┌┍┎┏╒╓╔╭",
  "k+┐┑┒┓╕╖╗╮",
  "m+└┕┖┗╘╙╚╰",
  "j+┘┙┚┛╛╜╝╯",
  "t+├┝┞┟┠┡┢┣╞╟╠",
  "u+┤┥┦┧┨┩┪┫╡╢╣",
  "w+┬┭┮┯┰┱┲┳╤╥╦",
  "v+┴┵┶┷┸┹┺┻╧╨╩",
  "n+┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬",
  "q-─━┄┅┈┉╌╍═╴╶╸╺╼╾",
  "x|│┃┆┇┊┋╎╏║╵╷╹╻╽╿",
  "o~⎺",
  "p-⎻",
  "r-⎼",
  "s_⎽",
  "+>→",
  ",<←",
  "-^↑",
  ".v↓",
  "0#█▮",
  "a:▒░▓",
  "`+◆♦",
  "~o·•",
  "f'°",
  "g#±",
  "h#␤",
  "i#␋☃",
  "y<≤",
  "z>≥",
  "{*π",
  "|!≠",
  "}f£",
];

/** What is sent for one character. */
interface Glyph {
  readonly text: string;
  /** Whether it is sent between `smacs` and `rmacs`. */
  readonly isInOwnSet: boolean;
}

/** Where a drawing goes. */
export interface Pen {
  text(text: string): void;
  put(capability: "enacs" | "smacs" | "rmacs"): void;
}

/** Whether it moves its cursor in a way from before the ANSI standard, as a VT52 does. None of those knows UTF-8. */
function isOlderThanAnsi(term: Terminfo): boolean {
  const move = term.string("cup");
  return move !== undefined && !move.includes("\x1b[");
}

/** Whether a terminal takes UTF-8, by the locale. Where there is no locale to read, it is taken to. */
export function takesUtf8(term: Terminfo): boolean {
  if (isOlderThanAnsi(term)) return false;
  const locale = localeName();
  if (locale) return /utf-?8/i.test(locale);
  return host.runtime === undefined || host.os === "windows" || !host.mayReadEnv("LANG");
}

/** The pairs of `acsc`. Where a change of mode takes up a cell (`xmc`), the set would push a box out of line. */
function ownPieces(term: Terminfo): Map<string, string> {
  const pairs = (term.number("xmc") ?? 0) > 0 ? "" : term.string("acsc") ?? "";
  const pieces = new Map<string, string>();
  for (let at = 0; at + 1 < pairs.length; at += 2) pieces.set(pairs[at], pairs[at + 1]);
  // A multiplexer's entry lists arrows and a block, but passes their letters on to a terminal that may have neither.
  if (isMultiplexerName(term.name)) {
    for (const letter of "+,-.0") pieces.delete(letter);
  }
  return pieces;
}

function glyphsOf(term: Terminfo): Map<string, Glyph> {
  const own = ownPieces(term);
  const canSwitch = Boolean(term.string("smacs") && term.string("rmacs"));
  const glyphs = new Map<string, Glyph>();
  for (const [letter, ascii, ...characters] of PIECES) {
    const piece = own.get(letter);
    // With no set to switch to, a PC's bytes above 0x7f are still lines, but letters and digits are only themselves.
    const isShown = piece !== undefined && (canSwitch || !/[\0-\x7f]/.test(piece));
    const glyph = isShown ? { text: piece, isInOwnSet: canSwitch } : { text: ascii, isInOwnSet: false };
    for (const character of characters) glyphs.set(character, glyph);
  }
  return glyphs;
}

const glyphsByEntry = /* @__PURE__ */ new WeakMap<Terminfo, Map<string, Glyph>>();

/**
 * Sends `text` with its pieces in the terminal's own set, or else in ASCII, and leaves the set switched off. `enacs`
 * goes with each text that uses the set, since a reset, `rc` or `rmcup` may have undone the last one.
 */
export function drawWithoutUnicode(term: Terminfo, text: string, pen: Pen): void {
  const glyphs = glyphsByEntry.get(term) ?? glyphsOf(term);
  glyphsByEntry.set(term, glyphs);
  let isEnabled = false;
  let isOn = false;
  for (const character of text) {
    const glyph = glyphs.get(character);
    const needsSet = glyph?.isInOwnSet ?? false;
    if (needsSet && !isEnabled) pen.put("enacs");
    if (needsSet !== isOn) pen.put(needsSet ? "smacs" : "rmacs");
    isEnabled ||= needsSet;
    isOn = needsSet;
    pen.text(glyph?.text ?? character);
  }
  if (isOn) pen.put("rmacs");
}
