/** From a region's lines to the rows that a window shows of them. */

import { type Row, rowsOf } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** A place among rows. Both count from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** What a region is to show, in a window of any size. */
export interface Content {
  /** They hold no controls but styles, tabs and line feeds. */
  readonly lines: readonly string[];
  /** The index of the cursor's line, the line feeds before the cursor in that line, and its cells after the last. */
  readonly cursor?: { readonly line: number; readonly breaks: number; readonly cells: number };
}

/** What a region shows in a window of one size. */
export interface View {
  readonly size: Size;
  readonly rows: readonly Row[];
  readonly cursor: Place;
}

const EMPTY_ROW: Row = { text: "", cells: 0 };

/** The place that lies `cells` into a wrapped line. What is past its end is on its last row. */
export function placeIn(rows: readonly Row[], cells: number): Place {
  let row = 0;
  while (row < rows.length - 1 && cells >= rows[row].cells) cells -= rows[row++].cells;
  return { row, column: cells };
}

/** Terminals disagree on whether the blanks at the end of a row count when they rewrap it, so none is written. */
function trimmed({ text, cells }: Row): Row {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return { text: text.slice(0, end), cells: cells - (text.length - end) };
}

/** Of more rows than the window has, it shows the last, or else those from the cursor's on. */
export function layOut({ lines, cursor }: Content, size: Size, widths: Widths): View {
  const wrapped = lines.map((line) => rowsOf(line, size.columns, widths));
  const rows = wrapped.flat();
  let place = { row: Math.max(rows.length - 1, 0), column: rows.at(-1)?.cells ?? 0 };
  if (cursor && rows.length > 0) {
    const parts = lines[cursor.line].split("\n", cursor.breaks + 1).map((part) => rowsOf(part, size.columns, widths));
    const { row, column } = placeIn(parts.pop()!, cursor.cells);
    place = { row: wrapped.slice(0, cursor.line).flat().length + parts.flat().length + row, column };
    const isAfterFullEnd = place.row === rows.length - 1 && column === size.columns && rows[place.row].cells === column;
    if (isAfterFullEnd) {
      place = { row: rows.length, column: 0 };
      rows.push(EMPTY_ROW);
    }
  }
  const top = Math.min(Math.max(rows.length - size.rows, 0), place.row);
  return {
    size,
    rows: rows.slice(top, top + size.rows).map(trimmed),
    cursor: { row: place.row - top, column: Math.min(place.column, size.columns - 1) },
  };
}
