/** What counts as a blank in source. Text pasted from a web page or a document has more kinds than tic knows. */

const SPACE = 0x20;
const TAB = 0x09;
const DEL = 0x7f;

/**
 * One blank: whatever Unicode calls a space, the no-break space among them; a zero-width space or joiner; or the
 * no-break space of Latin-1 and Windows-1252, held as a byte.
 */
const BLANK = /[\s\u200b\u2060\udca0]/;
const BLANKS = /[\s\u200b\u2060\udca0]/g;

/** Whether a UTF-16 code unit is a blank. */
export function isBlank(code: number): boolean {
  if (code > SPACE && code < DEL) return false;
  return code === SPACE || code === TAB || BLANK.test(String.fromCharCode(code));
}

/** The text with a plain space for each blank, so every character keeps its offset. */
export function withPlainSpaces(text: string): string {
  return text.replace(BLANKS, " ");
}

/** The text without the blanks at its end. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}
