/** A terminal's settings as the bytes of `struct termios`. */

import { flagsOf, readsLines } from "../../systems/modes.ts";
import { placeOfFlag, type TermiosFlag, type UnixSystem } from "../../systems/system.ts";
import type { Mode } from "../../tty.ts";
import { EINTR, type Libc, systemError } from "./libc.ts";

export type TermiosBytes = Uint8Array<ArrayBuffer>;

/** Applies settings at once, without dropping what was typed ahead. */
const TCSANOW = 0;

/** A terminal's settings, or `undefined` if the descriptor is not a terminal. */
export function getTermios(c: Libc, fd: number): TermiosBytes | undefined {
  const termios = new Uint8Array(c.system.termiosSize);
  return c.tcgetattr(fd, termios) === 0 ? termios : undefined;
}

export function setTermios(c: Libc, fd: number, termios: TermiosBytes): void {
  while (c.tcsetattr(fd, TCSANOW, termios) !== 0) {
    if (c.lastError() !== EINTR) throw systemError(c, `cannot set up the terminal on descriptor ${fd}`);
  }
}

export function hasFlag(system: UnixSystem, termios: TermiosBytes, flag: TermiosFlag): boolean {
  const { offset, bit } = placeOfFlag(system, flag);
  return (new DataView(termios.buffer).getUint32(offset, true) & bit) !== 0;
}

/** Where a control character is in the structure. */
export function controlCharOffset(system: UnixSystem, name: string): number {
  return system.controlCharsOffset + system.controlChars[name];
}

/** The settings for a mode, made from the saved ones. */
export function withMode(system: UnixSystem, saved: TermiosBytes, mode: Mode): TermiosBytes {
  const termios = saved.slice();
  const view = new DataView(termios.buffer);
  const flags = flagsOf(mode, hasFlag(system, saved, "PARENB"));
  for (const [flag, isOn] of Object.entries(flags)) {
    const { offset, bit } = placeOfFlag(system, flag as TermiosFlag);
    const word = view.getUint32(offset, true);
    view.setUint32(offset, isOn ? word | bit : word & ~bit, true);
  }
  if (!readsLines(mode)) {
    // A read waits for one byte, for as long as it takes.
    termios[controlCharOffset(system, "MIN")] = 1;
    termios[controlCharOffset(system, "TIME")] = 0;
  }
  return termios;
}
