/** Text as rows of the screen. This is for the parts above, and is not exported to users. */

import { Cutter } from "./_cutter.ts";
import { expandTabs, Scanner } from "./_scanner.ts";
import { isFinished, sequenceEnd } from "./_sequences.ts";
import { Style } from "./_style.ts";
import type { Widths } from "./widths.ts";

/** The control characters but for a tab and a line feed. Every sequence starts with one. */
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** A control character inside a sequence, such as a link's address, where a terminal may end that and act on it. */
const STRAY_CONTROL = /(?!^)[\0-\x06\x08-\x1a\x1c-\x1f\x7f-\x9f]/;

/** One row of the screen. */
export interface Row {
  /** It starts and ends its own style and link, and has spaces for tabs. */
  readonly text: string;
  readonly cells: number;
}

/**
 * The rows that a text takes in a window of `columns` cells, of which there is at least one. No blank is dropped, and a
 * cluster that does not fit moves down whole. A line that just fills a row takes no second one. `widths` is what
 * `widthsOf` gives.
 */
export function rowsOf(text: string, columns: number, widths: Widths): Row[] {
  text = expandTabs(text, widths);
  const scanner = new Scanner(text, widths);
  const cutter = new Cutter(text);
  const rows: Row[] = [];
  do {
    let start = scanner.lineStart;
    let cells = 0;
    while (scanner.next()) {
      if (cells > 0 && scanner.cells > 0 && cells + scanner.cells > columns) {
        rows.push({ text: cutter.cut(start, scanner.start), cells });
        start = scanner.start;
        cells = 0;
      }
      cells += scanner.cells;
    }
    rows.push({ text: cutter.cut(start, scanner.start), cells });
  } while (scanner.nextLine());
  return rows;
}

/** A text with only those of its sequences and control characters that `keeps` picks. Tabs and line feeds all stay. */
function filterControls(text: string, keeps: (control: string) => boolean): string {
  let result = "";
  let copied = 0;
  for (const { index } of text.matchAll(CONTROL)) {
    if (index < copied) continue;
    const control = text.slice(index, Math.max(sequenceEnd(text, index), index + 1));
    result += text.slice(copied, index) + (keeps(control) ? control : "");
    copied = index + control.length;
  }
  return result + text.slice(copied);
}

/**
 * A text with its styles and links, and with nothing else that a terminal would act on, such as a move. Half a
 * surrogate pair would be written as a raw byte, so it becomes U+FFFD. `onDrop` is given each control that is left out.
 */
export function withStylesOnly(text: string, onDrop?: (control: string) => void): string {
  const style = new Style();
  return filterControls(text.toWellFormed(), (control) => {
    const isStyle = !STRAY_CONTROL.test(control) && style.apply(control);
    if (!isStyle) onDrop?.(control);
    return isStyle;
  });
}

/** The sequences that start the style in which a text ends. */
export function styleAtEnd(text: string): string {
  const style = new Style();
  filterControls(text, (control) => style.apply(control));
  return style.opening;
}

/** Parts a text from a sequence or a surrogate pair that it ends in the middle of. */
export function splitAtUnfinished(text: string): [string, string] {
  let end = /[\x1b\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
  // An ESC at the end may be half of the ST that ends a control string, so the sequence before it is looked at too.
  const last = text.slice(0, end).lastIndexOf("\x1b");
  if (last >= 0 && sequenceEnd(text, last) >= end && !isFinished(text.slice(last, end))) end = last;
  return [text.slice(0, end), text.slice(end)];
}

/** A text that has no effect on what follows it: its style is ended, and an unfinished sequence is dropped. */
export function selfContained(text: string): string {
  const finished = filterControls(text, (control) => sequenceEnd(control, 0) === 0 || isFinished(control));
  return new Cutter(finished).cut(0, finished.length);
}
