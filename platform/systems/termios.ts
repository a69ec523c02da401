/** A terminal's settings as the bytes of `struct termios`. */

import { host } from "../host.ts";
import type { Mode } from "../interfaces/tty.ts";
import { DARWIN } from "./darwin.ts";
import { LINUX } from "./linux.ts";
import { flagsOf, readsLines } from "./modes.ts";
import { placeOfFlag, type TermiosFlag, type UnixSystem } from "./unix.ts";

export type TermiosBytes = Uint8Array<ArrayBuffer>;

/** The action of tcsetattr(3) that applies settings at once, without dropping what was typed ahead. */
export const TCSANOW = 0;

/** These two control characters are counts, and so cannot be switched off. */
const COUNTS = ["MIN", "TIME"];

/** The description of this system, if it is a Unix that keycaps knows. */
export function unixSystem(): UnixSystem | undefined {
  if (host.os === "linux") return LINUX;
  return host.os === "darwin" ? DARWIN : undefined;
}

export function hasFlag(system: UnixSystem, termios: TermiosBytes, flag: TermiosFlag): boolean {
  const { offset, bit } = placeOfFlag(system, flag);
  return (new DataView(termios.buffer).getUint32(offset, true) & bit) !== 0;
}

/** The control characters by name, with 0 for one that is switched off. */
export function controlCharsOf(system: UnixSystem, termios: TermiosBytes): Record<string, number> {
  const pairs = Object.entries(system.controlChars).map(([name, index]) => {
    const byte = termios[system.controlCharsOffset + index];
    return [name, byte === system.disabledChar && !COUNTS.includes(name) ? 0 : byte];
  });
  return Object.fromEntries(pairs);
}

/** The settings with other control characters, of which 0 switches one off. */
export function withControlChars(
  system: UnixSystem,
  termios: TermiosBytes,
  chars: Readonly<Record<string, number>>,
): TermiosBytes {
  const changed = termios.slice();
  for (const [name, byte] of Object.entries(chars)) {
    const isOff = byte === 0 && !COUNTS.includes(name);
    changed[system.controlCharsOffset + system.controlChars[name]] = isOff ? system.disabledChar : byte;
  }
  return changed;
}

/** The settings for a mode, made from the saved ones. */
export function withMode(system: UnixSystem, saved: TermiosBytes, mode: Mode): TermiosBytes {
  // Outside line mode a read waits for one byte, for as long as it takes.
  const termios = withControlChars(system, saved, readsLines(mode) ? {} : { MIN: 1, TIME: 0 });
  const view = new DataView(termios.buffer);
  const flags = flagsOf(mode, hasFlag(system, saved, "PARENB"));
  for (const [flag, isOn] of Object.entries(flags)) {
    const { offset, bit } = placeOfFlag(system, flag as TermiosFlag);
    const word = view.getUint32(offset, true);
    view.setUint32(offset, isOn ? word | bit : word & ~bit, true);
  }
  return termios;
}
