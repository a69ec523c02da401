import { EINTR, type Libc, systemError } from "./_libc.ts";

/** Term::ReadKey's modes, and the two that TermKey uses, in which Enter stays CR and Ctrl+S is a key. */
export type Mode = "normal" | "noecho" | "cbreak" | "raw" | "ultra-raw" | "keys" | "keys-raw";

const TCSANOW = 0;
const INPUT = 0, OUTPUT = 1, CONTROL = 2, LOCAL = 3;

/** A terminal's settings, or `undefined` if the descriptor is not a terminal. */
export function getTermios(c: Libc, fd: number): Uint8Array | undefined {
  const termios = new Uint8Array(c.layout.termiosSize);
  return c.tcgetattr(fd, termios) === 0 ? termios : undefined;
}

/** Applies settings at once, without dropping what was typed ahead. */
export function setTermios(c: Libc, fd: number, termios: Uint8Array): void {
  while (c.tcsetattr(fd, TCSANOW, termios) !== 0) {
    if (c.lastError() !== EINTR) throw systemError(c, `cannot set up the terminal on descriptor ${fd}`);
  }
}

/** The settings for a mode, made from the saved ones. */
export function withMode({ layout }: Libc, saved: Uint8Array, mode: Mode): Uint8Array {
  const termios = saved.slice(), view = new DataView(termios.buffer);
  const { input, output, control, local, controlChars, controlCharsOffset } = layout;
  const get = (word: number): number => view.getUint32(word * layout.flagSize, true);
  const change = (word: number, on: number, off: number): void =>
    view.setUint32(word * layout.flagSize, get(word) & ~off | on, true);

  change(LOCAL, local.ICANON | local.ISIG | local.IEXTEN | local.ECHO, 0);
  if (mode === "normal") return termios;
  change(
    LOCAL,
    0,
    local.ECHO | local.ECHOE | local.ECHOK | local.ECHONL | local.ECHOCTL | local.ECHOPRT | local.ECHOKE,
  );
  if (mode === "noecho") return termios;
  change(LOCAL, 0, local.ICANON);
  termios[controlCharsOffset + controlChars.MIN] = 1;
  termios[controlCharsOffset + controlChars.TIME] = 0;
  if (mode === "cbreak") return termios;
  change(LOCAL, 0, local.IEXTEN | (mode === "keys" ? 0 : local.ISIG));
  change(INPUT, 0, input.IXON | input.IXANY | input.BRKINT);
  if (mode === "keys" || mode === "keys-raw") change(INPUT, 0, input.ICRNL | input.INLCR | input.IGNCR | input.ISTRIP);
  if (mode !== "ultra-raw") return termios;
  change(INPUT, 0, input.ICRNL | input.IXOFF | input.IMAXBEL);
  change(OUTPUT, 0, output.OPOST | output.ONLCR);
  change(LOCAL, local.NOFLSH, 0);
  // All eight bits pass only if the line does not use one for parity.
  if (!(get(CONTROL) & control.PARENB)) change(INPUT, input.IGNPAR, input.ISTRIP | input.PARMRK);
  return termios;
}
