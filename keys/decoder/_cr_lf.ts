import { CR, LF, NUL } from "../protocols/_ascii.ts";

/**
 * Serial and telnet clients may send CR as CR LF or CR NUL. This drops the second byte, even if it comes in a later
 * read, so Enter needs no wait.
 */
export class CrLfFilter {
  #isAfterCr = false;

  filter(bytes: Uint8Array): Uint8Array {
    return bytes.filter((byte) => {
      const isSecondOfPair = this.#isAfterCr && (byte === LF || byte === NUL);
      this.#isAfterCr = byte === CR;
      return !isSecondOfPair;
    });
  }
}
