/** The questions that a terminal can be asked, and how to read each answer. */

import { fromBytes, toBytes, toHex } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { InputEvent } from "../../keys/events.ts";
import { unescapeString } from "../../terminfo/source/escapes.ts";
import type { CellSize, Color, TerminalVersion } from "../answers.ts";
import { withCursorKept } from "../modes/_traceless.ts";

/** The forms of request that some terminals cannot parse, and print: `CSI … $ p`, and `DCS … ST`. */
export type Syntax = "modeRequest" | "controlString";

/** What to send, and how to know its answer. */
export interface Question<T> {
  readonly request: string;
  /** The answer, `null` for an answer that says "I do not know", and `undefined` for any other event. */
  read(event: InputEvent): T | null | undefined;
  readonly syntax?: Syntax;
  /** Whether the answer is a cursor position, which the decoder must expect if it is to tell it from F3. */
  readonly isPosition?: boolean;
  /** Whether GNU screen passes the request on to the outer terminal, and so answers the sentinel first. */
  readonly mayFollowSentinel?: boolean;
}

const MAX_MODE = 0xffff;
const MAX_VERSION_LENGTH = 256;
/** A capability cannot hold NUL, so this stands for it. */
const NUL_STAND_IN = 0x80;

export const POSITION: Question<{ line: number; col: number }> = {
  request: "\x1b[6n",
  isPosition: true,
  read: (event) => event.type === "position" ? { line: event.line, col: event.col } : undefined,
};

export const KITTY_FLAGS: Question<number> = {
  request: /* @__PURE__ */ withCursorKept("\x1b[?u"),
  read: (event) => event.type === "kittyFlags" ? event.flags : undefined,
};

/** XTVERSION. The answer is `XTerm(379)` or `tmux 3.3a`. */
export const VERSION: Question<TerminalVersion> = {
  request: "\x1b[>0q",
  read(event: InputEvent): TerminalVersion | undefined {
    if (event.type !== "dcs") return undefined;
    const found = /^>\|([^( ]*)[( ]?(.*?)\)?$/s.exec(event.data.slice(0, MAX_VERSION_LENGTH));
    return found ? { name: found[1], version: found[2] } : undefined;
  },
};

/** XTQMODKEYS. A terminal that lacks it may take it for "underline", which restoring the cursor undoes. */
export const MODIFY_OTHER_KEYS_LEVEL: Question<number> = {
  request: /* @__PURE__ */ withCursorKept("\x1b[?4m"),
  read(event: InputEvent): number | undefined {
    const isAnswer = event.type === "unknownCsi" && event.command === ">m" && event.args[0] === 4;
    return isAnswer ? Math.max(event.args[1] ?? 0, 0) : undefined;
  },
};

export const COLOR_SCHEME: Question<"light" | "dark"> = {
  request: "\x1b[?996n",
  read: (event) => event.type === "colorScheme" ? event.scheme : undefined,
};

/** Sets a colour by its red, green and blue, and asks with DECRQSS whether the terminal has kept it exactly. */
export const KEEPS_TRUE_COLOR: Question<boolean> = {
  request: /* @__PURE__ */ withCursorKept("\x1b[48;2;1;2;3m\x1bP$qm\x1b\\"),
  syntax: "controlString",
  read(event: InputEvent): boolean | null | undefined {
    if (event.type !== "dcs" || !/^[01]\$r/.test(event.data)) return undefined;
    return event.data.endsWith("m") ? /1[:;]2[:;]3[;m]/.test(event.data) : null;
  },
};

/** One part of a colour, from any number of hex digits to the range 0 to 255. */
function colorPart(hex: string): number {
  return Math.round(parseInt(hex, 16) * 255 / (16 ** hex.length - 1));
}

/** A colour as X spells it, with one to four hex digits a part: `rgb:ffff/8080/0000`, or from Terminology `#ff8000`. */
function colorOf(spelling: string): Color | null {
  const found = /rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i.exec(spelling) ??
    /#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(spelling);
  if (!found) return null;
  const [red, green, blue] = found.slice(1).map(colorPart);
  return { red, green, blue };
}

/** OSC 10 asks for the colour of text, and OSC 11 for that of the background. */
export function color(layer: "foreground" | "background"): Question<Color> {
  const prefix = layer === "foreground" ? "10;" : "11;";
  return {
    request: `\x1b]${prefix}?\x1b\\`,
    mayFollowSentinel: true,
    read: (event) => event.type === "osc" && event.data.startsWith(prefix) ? colorOf(event.data) : undefined,
  };
}

/** One of xterm's window operations, which is answered with `CSI answerCode ; height ; width t`. */
function sizeInPixels(requestCode: number, answerCode: number): Question<CellSize> {
  return {
    request: `\x1b[${requestCode}t`,
    read(event: InputEvent): CellSize | null | undefined {
      if (event.type !== "unknownCsi" || event.command !== "t" || event.args[0] !== answerCode) return undefined;
      const [, height, width] = event.args;
      return width > 0 && height > 0 ? { width, height } : null;
    },
  };
}

export const CELL_PIXELS: Question<CellSize> = /* @__PURE__ */ sizeInPixels(16, 6);
export const WINDOW_PIXELS: Question<CellSize> = /* @__PURE__ */ sizeInPixels(14, 4);

/** DA1 or DA2. The first needs no request of its own, because it follows every question. */
export function deviceAttributes(level: 1 | 2): Question<readonly number[]> {
  return {
    request: level === 2 ? "\x1b[>c" : "",
    read: (event) => event.type === "deviceAttributes" && event.level === level ? event.attributes : undefined,
  };
}

/** DECRQM: the state of a mode. */
export function mode(number: number, isPrivate: boolean): Question<number> {
  if (!Number.isInteger(number) || number < 0 || number > MAX_MODE) {
    throw new KeycapsError(
      "invalid-argument",
      `the mode is ${quote(number)}; it must be a whole number from 0 to ${MAX_MODE}`,
    );
  }
  return {
    request: `\x1b[${isPrivate ? "?" : ""}${number}$p`,
    syntax: "modeRequest",
    read(event: InputEvent): number | undefined {
      const isAnswer = event.type === "modeReport" && event.mode === number && event.private === isPrivate;
      return isAnswer ? event.value : undefined;
    },
  };
}

/**
 * A capability's value from the hex of an answer. kitty leaves the escapes of terminfo source in: all of them in a
 * string with parameters, and elsewhere all but `\E`.
 */
function capabilityValue(hex: string): string {
  const value = fromBytes(Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16) || NUL_STAND_IN));
  const isSource = /^\^.$|\\[\\,]/.test(value) || (value.includes("\\E") && !value.includes("\x1b"));
  return isSource ? unescapeString(value, () => {}) : value;
}

/** XTGETTCAP: `DCS + q name ST`, answered by `DCS 1 + r name = value ST` or `DCS 0 + r ST`, with both in hex. */
export function capability(name: string): Question<string | true> {
  const hexName = toHex(toBytes(name)).toUpperCase();
  return {
    request: `\x1bP+q${hexName}\x1b\\`,
    syntax: "controlString",
    read(event: InputEvent): string | true | null | undefined {
      const found = event.type === "dcs" && /^([01])\+r([^=]*)(?:=([\da-f]*))?/i.exec(event.data);
      if (!found) return undefined;
      const [, status, answeredName, hexValue] = found;
      if (status === "0") return null;
      if (answeredName.toUpperCase() !== hexName) return undefined;
      // A boolean has no value.
      return hexValue === undefined ? true : capabilityValue(hexValue);
    },
  };
}
