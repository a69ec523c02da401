import type { InputEvent } from "../keys/events.ts";
import { unescapeString } from "../terminfo/source/escapes.ts";
import { fromBytes, toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { Color, TerminalVersion } from "./answers.ts";

/** What to send, and how to know its answer: `read` gives `undefined` for any other event. */
export interface Question<T> {
  readonly request: string;
  read(event: InputEvent): T | null | undefined;
}

/**
 * Every terminal answers this, and answers in order. Sent after a question, its answer means that no other is coming.
 */
export const PRIMARY_ATTRIBUTES = "\x1b[c";

export const POSITION: Question<{ line: number; col: number }> = {
  request: "\x1b[6n",
  read: (event) => event.type === "position" ? { line: event.line, col: event.col } : undefined,
};

export const KITTY_FLAGS: Question<number> = {
  request: "\x1b[?u",
  read: (event) => event.type === "kittyFlags" ? event.flags : undefined,
};

/** XTVERSION. The answer is `XTerm(379)` or `tmux 3.3a`. */
export const VERSION: Question<TerminalVersion> = {
  request: "\x1b[>0q",
  read(event: InputEvent): TerminalVersion | undefined {
    const found = event.type === "dcs" ? /^>\|([^( ]*)[( ]?(.*?)\)?$/s.exec(event.data.slice(0, 256)) : null;
    return found ? { name: found[1], version: found[2] } : undefined;
  },
};

/** OSC 11. Each part of the answer has one to four hex digits. */
export const BACKGROUND: Question<Color> = {
  request: "\x1b]11;?\x1b\\",
  read(event: InputEvent): Color | null | undefined {
    if (event.type !== "osc" || !event.data.startsWith("11;")) return undefined;
    const parts = /rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i.exec(event.data)?.slice(1);
    const [red, green, blue] = parts?.map((hex) => Math.round(parseInt(hex, 16) * 255 / (16 ** hex.length - 1))) ?? [];
    return parts ? { red, green, blue } : null;
  },
};

export function deviceAttributes(level: 1 | 2): Question<readonly number[]> {
  return {
    request: level === 2 ? "\x1b[>c" : "",
    read: (event) => event.type === "deviceAttributes" && event.level === level ? event.attributes : undefined,
  };
}

/** DECRQM. */
export function mode(number: number, isPrivate: boolean): Question<number> {
  if (!Number.isInteger(number) || number < 0 || number > 0xffff) {
    throw new KeycapsError(
      "invalid-argument",
      `the mode is ${quote(number)}; it must be a whole number from 0 to 65535`,
    );
  }
  return {
    request: `\x1b[${isPrivate ? "?" : ""}${number}$p`,
    read: (event) =>
      event.type === "modeReport" && event.mode === number && event.private === isPrivate ? event.value : undefined,
  };
}

/** XTGETTCAP: `DCS + q name ST`, answered by `DCS 1 + r name = value ST` or `DCS 0 + r ST`, with both in hex. */
export function capability(name: string): Question<string | true> {
  const hexName = Array.from(toBytes(name), (byte) => byte.toString(16).padStart(2, "0")).join("").toUpperCase();
  return {
    request: `\x1bP+q${hexName}\x1b\\`,
    read(event: InputEvent): string | true | null | undefined {
      const found = event.type === "dcs" ? /^([01])\+r([^=]*)(?:=([\da-f]*))?/i.exec(event.data) : null;
      if (!found || (found[1] === "1" && found[2].toUpperCase() !== hexName)) return undefined;
      if (found[1] === "0" || found[3] === undefined) return found[1] === "1" || null;
      const value = fromBytes(Uint8Array.from(found[3].match(/../g) ?? [], (pair) => parseInt(pair, 16) || 0x80));
      // kitty leaves the escapes of terminfo source in: all of them in a parameterised string, and elsewhere all but
      // \E.
      const isSource = /^\^.$|\\[\\,]/.test(value) || (value.includes("\\E") && !value.includes("\x1b"));
      return isSource ? unescapeString(value, () => {}) : value;
    },
  };
}
