/**
 * Wrappers for sequences that some terminals misread, so that these leave no trace. A terminal is supposed to ignore
 * what it does not know, but several take an unknown sequence for a known one, or print the end of it.
 */

const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";
const INSERT_BLANK = "\x1b[@";
const DELETE_CHARACTER = "\x1b[P";

/**
 * For a sequence that ends in `u`. Konsole, st and Terminology take some of those for `CSI u`, and move the cursor to
 * where it was last saved.
 */
export function withCursorKept(sequence: string): string {
  return SAVE_CURSOR + sequence + RESTORE_CURSOR;
}

/**
 * For a sequence of which a terminal may print one character. That lands in a cell that is made for it and then
 * deleted. The cost, on every terminal, is the last cell of the cursor's line, which the new one pushes out.
 */
export function withPrintingUndone(sequence: string): string {
  return withCursorKept(`\r${INSERT_BLANK}${sequence}\r${DELETE_CHARACTER}`);
}
