// Fits text to a terminal's columns, for the other examples. keycaps leaves layout to the app.

const TAKES_TWO_CELLS =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

const segmenter = new Intl.Segmenter();

/** A text's characters as a reader sees them, so that a letter keeps its accent. */
export function charactersOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** How many cells the characters take. */
export function widthOf(characters: string[]): number {
  return characters.reduce((sum, character) => sum + (TAKES_TWO_CELLS.test(character) ? 2 : 1), 0);
}

/** Cuts characters into rows, as a terminal wraps them. */
export function wrap(characters: string[], columns: number): string[][] {
  const rows: string[][] = [[]];
  let used = 0;
  for (const character of characters) {
    const width = widthOf([character]);
    if (used + width > columns) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(character);
    used += width;
  }
  return rows;
}

/** As much of a text as fits one row. */
export function fit(text: string, columns: number): string {
  return wrap(charactersOf(text), columns)[0].join("");
}
