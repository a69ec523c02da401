/** The bytes that control sequences are made of, as ECMA-48 classes them. */

export const NUL = 0x00;
export const BEL = 0x07;
export const BS = 0x08;
export const HT = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const ESC = 0x1b;
export const SP = 0x20;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const LEFT_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const DELETE = 0x7f;
export const FIRST_NON_ASCII = 0x80;

/** An 8-bit (C1) control stands for ESC and the character this far below it. */
export const C1_OFFSET = 0x40;
export const C1_CSI = 0x9b;
export const C1_ST = 0x9c;

/** Ctrl keeps these bits of a character. */
export const CONTROL_MASK = 0x1f;

/** For each control byte, the character that Ctrl is held with to send it. */
export const CONTROL_CHARACTERS = " abcdefghijklmnopqrstuvwxyz[\\]^_";

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

export function isPrintableAscii(byte: number): boolean {
  return byte >= SP && byte < DELETE;
}

/** Whether a byte is one of the 8-bit controls, 0x80 to 0x9f. */
export function isC1(byte: number): boolean {
  return byte >= FIRST_NON_ASCII && byte < 0xa0;
}

/** Whether a byte is one of `<=>?`, which mark a control sequence as private when they come first. */
export function isInitial(byte: number): boolean {
  return byte >= LESS_THAN && byte <= 0x3f;
}

/** Whether a byte can stand between a control sequence's introducer and its final byte. */
export function isInsideSequence(byte: number): boolean {
  return byte >= SP && byte <= 0x3f;
}

/** Whether a byte ends a control sequence: `@` to `~`. */
export function isFinal(byte: number): boolean {
  return byte >= 0x40 && byte < DELETE;
}

/** A few bytes as a string of one character a byte, for a pattern to be tried on. */
export function latin1(bytes: Uint8Array, from: number, to: number): string {
  return String.fromCharCode(...bytes.subarray(from, to));
}
