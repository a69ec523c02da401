/** Styled text, timed from inside by styling.ts. */

import { join } from "node:path";
import { reported, ROOT, type Row } from "./row.ts";

function stylingRow(work: string, title: string): Row {
  const trial = (name: string) =>
    reported([Deno.execPath(), "run", "-R", "-E", join(ROOT, "bench/styling.ts"), name, work]);
  return { title, prepare: () => [{ keycaps: trial("keycaps"), chalk: trial("chalk") }] };
}

export const OUTPUT_ROWS: Record<string, Row> = {
  style: stylingRow("style", "a prepared style on a short text"),
  nested: stylingRow("nested", "a prepared style around another"),
  frame: stylingRow("frame", "a 200 by 50 frame of random RGB cells, brought to 256 colours"),
};
