/** The keys that a tty turns into signals, for the times when they reach us as input. */

import type { KeyEvent } from "../../keys/events.ts";
import { matchKey } from "../../keys/match_key.ts";
import { terminalSignals } from "../../platform/systems/signals.ts";
import type { Signal } from "../../platform/tty.ts";

/** A tty's special characters by name, as far as they can be read. One that is switched off is 0. */
export type ControlChars = Readonly<Partial<Record<string, number>>>;

const SIGNAL_KEYS = [
  { name: "INTERRUPT", usualByte: 0x03, signal: "SIGINT" },
  { name: "QUIT", usualByte: 0x1c, signal: "SIGQUIT" },
  { name: "SUSPEND", usualByte: 0x1a, signal: "SIGTSTP" },
] as const;

const SWITCHED_OFF = 0;
const FIRST_PRINTABLE = 0x20;
/** The distance from a control character to the letter that names it, as from 0x03 to the C of `^C`. */
const CARET_OFFSET = 0x40;

/** The signal that each of a tty's signal characters stands for. Where they cannot be read, they are the usual ones. */
export function signalBytes(chars: ControlChars): Map<number, Signal> {
  const signals = new Map<number, Signal>();
  for (const { name, usualByte, signal } of SIGNAL_KEYS) {
    const byte = chars[name] ?? usualByte;
    if (byte !== SWITCHED_OFF && terminalSignals().includes(signal)) signals.set(byte, signal);
  }
  return signals;
}

/**
 * The signal that a key stands for. The kitty protocol and modifyOtherKeys send Ctrl+C in a form that the tty misses.
 */
export function signalOfKey(event: KeyEvent, chars: ControlChars): Signal | undefined {
  for (const [byte, signal] of signalBytes(chars)) {
    if (byte < FIRST_PRINTABLE && matchKey(event, `^${String.fromCharCode(byte + CARET_OFFSET)}`)) return signal;
  }
  return undefined;
}
