/**
 * Wrappers for sequences that some terminals misread, so that these leave no trace. A terminal is supposed to ignore
 * what it does not know, but several take an unknown sequence for a known one, or print the end of it.
 */

const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";
const RESET_STYLE = "\x1b[m";
const CONCEAL = "\x1b[0;8m";
/** Moving down stops at the bottom, and never scrolls. */
const TO_BOTTOM_LINE = "\x1b[999B\r";

/**
 * For a sequence that ends in `u`. Konsole, st and Terminology take some of those for `CSI u`, and move the cursor to
 * where it was last saved.
 */
export function withCursorKept(sequence: string): string {
  return SAVE_CURSOR + sequence + RESTORE_CURSOR;
}

/**
 * What to send before and after some text, so that it lands, concealed, in cells that are inserted for it and then
 * deleted.
 *
 * Inserting pushes as many cells out at the right edge, and no terminal can say what they held, so it is done on the
 * bottom line, which is the likeliest to be empty. The alternate screen would cost no cell, but switching to it would
 * wipe out an app that is there already. The style is reset, because the cells that come back take its background.
 */
export function scratchCells(count: number): { before: string; after: string } {
  // The place and the style are set afresh for the deleting, because the text may have changed either.
  const toCells = TO_BOTTOM_LINE + RESET_STYLE;
  return {
    before: `${SAVE_CURSOR}${toCells}\x1b[${count}@${CONCEAL}`,
    after: `${toCells}\x1b[${count}P${RESTORE_CURSOR}`,
  };
}

/** For a sequence of which a terminal may print one character. It costs the last cell of the bottom line. */
export function withPrintingUndone(sequence: string): string {
  const { before, after } = scratchCells(1);
  return before + sequence + after;
}
