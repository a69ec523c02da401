import { type Answer, ESC, OPENED, type Scan } from "../decoder/_scan.ts";
import type { StringEvent } from "../events.ts";

const BEL = 0x07, ST = 0x9c;

/** How replies start. Alt+], Alt+P and Alt+_ send the same introducers, but nobody types these after them in time. */
const CLEAR_START = { osc: /^\d+;/, dcs: /^(?:[\d;]*[!$+][|~a-z]|>\||@kitty)/, apc: /^G[A-Za-z]=/ };
const CLEAR_LENGTH = 128;

/** Whether a string cannot go on over this byte. */
export function stopsString(byte: number, endsAtC1: boolean): boolean {
  return byte < 0x20 || byte === 0x7f || (byte === ST && endsAtC1);
}

/** The length of the terminator at `at`: 0 if the byte there is not one, -1 if the next byte will tell. */
export function terminatorLength(scan: Scan, at: number): number {
  const byte = scan.bytes[at];
  if (byte === ESC) return at + 1 >= scan.end ? -1 : scan.bytes[at + 1] === 0x5c ? 2 : 0;
  return byte === ST || (byte === BEL && scan.opened === "osc") ? 1 : 0;
}

/** Decides whether what follows an introducer is a string: one that ends properly, or is clearly under way. */
export function openString(scan: Scan, type: StringEvent["type"], from: number, isC1: boolean): Answer {
  const { bytes } = scan, end = Math.min(scan.end, from + CLEAR_LENGTH);
  scan.opened = type;
  scan.endsAtC1 = isC1 || !scan.flags.utf8;
  scan.next = from;
  let at = from;
  while (at < end && !stopsString(bytes[at], scan.endsAtC1)) at++;
  if (
    at - from === CLEAR_LENGTH ||
    CLEAR_START[type].test(String.fromCharCode(...bytes.subarray(from, Math.min(at, from + 24))))
  ) return OPENED;
  const length = at < scan.end ? terminatorLength(scan, at) : -1;
  return length > 0 ? OPENED : length < 0 ? scan.more() : undefined;
}
