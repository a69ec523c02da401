/** Looks up code points in the generated table, which is unpacked at its first use. */

import { type Character, RADIX } from "./_character.ts";
import { ROWS, RUNS } from "./generated/_unicode_data.ts";

/** The first two planes, which hold nearly all text, are indexed directly. The few runs after them are searched. */
const INDEXED = 0x20000;

interface Table {
  readonly characters: readonly Character[];
  readonly index: Uint8Array;
  readonly laterRuns: readonly { readonly end: number; readonly row: number }[];
}

let table: Table | undefined;

function unpack(): Table {
  const characters = ROWS.map(([breakClass, role, since, wideSince, hasVariants]) => {
    return { breakClass, role, since, wideSince, hasVariants };
  });
  const index = new Uint8Array(INDEXED);
  const laterRuns = [];
  const numbers = RUNS.split(/\s/);
  let start = 0;
  for (let at = 0; at < numbers.length; at += 2) {
    const end = start + parseInt(numbers[at], RADIX);
    const row = parseInt(numbers[at + 1], RADIX);
    index.fill(row, start, end);
    if (end > INDEXED) laterRuns.push({ end, row });
    start = end;
  }
  return { characters, index, laterRuns };
}

function laterRow({ laterRuns }: Table, code: number): number {
  return laterRuns.find(({ end }) => code < end)!.row;
}

export function characterOf(code: number): Character {
  table ??= unpack();
  return table.characters[code < INDEXED ? table.index[code] : laterRow(table, code)];
}
