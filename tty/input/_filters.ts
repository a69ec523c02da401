/** The corrections that a tty's bytes pass through, where its mode was not what it should have been. */

import type { Signal } from "../../platform/tty.ts";
import { type ControlChars, signalBytes } from "../signals/_signal_keys.ts";

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const ESC = 0x1b;
const SPACE = 0x20;
const DEL = 0x7f;

/** Turns line feeds back into Enter, among the first `count` bytes. They were typed before keys were being read. */
export function restoreEnter(bytes: Uint8Array, count: number): void {
  // The tty would have changed a CR, so the bytes from one on are not from that time.
  for (let i = 0; i < count && bytes[i] !== CR; i++) {
    if (bytes[i] === LF) bytes[i] = CR;
  }
}

/** Whether any byte is one that a user might have made a signal character. */
function hasControlByte(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte >= SPACE ? byte === DEL : byte !== ESC && byte !== CR && byte !== LF && byte !== TAB) return true;
  }
  return false;
}

/** Parts the signal keys from the other bytes. `controlChars` may be slow, and is not called for plain typing. */
export function takeSignalKeys(bytes: Uint8Array, controlChars: () => ControlChars): [Uint8Array, Signal[]] {
  if (!hasControlByte(bytes)) return [bytes, []];
  const signals = signalBytes(controlChars());
  const typed = [...signals].filter(([byte]) => bytes.includes(byte)).map(([, signal]) => signal);
  return [typed.length === 0 ? bytes : bytes.filter((byte) => !signals.has(byte)), typed];
}
