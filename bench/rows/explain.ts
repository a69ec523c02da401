/** `decodeOutput`, timed from inside by explain.ts. */

import { join } from "node:path";
import { type Group, reported, ROOT, type Row, type Trial } from "./row.ts";

function trial(work: string): Trial {
  return reported([Deno.execPath(), "run", "-R", "-E", join(ROOT, "bench/explain.ts"), work]);
}

export const EXPLAIN_ROWS: Record<string, Row> = {
  ready: {
    title: "loading an entry and reading the first output by it, in a new process",
    prepare: () => [{ keycaps: trial("ready") }],
  },
  trace: {
    title: "a byte of output, read by its entry (100 ns is 10 MB a second)",
    prepare: (): Group[] => [
      { "256 colours": trial("coloured"), "a full screen": trial("screen"), "random direct colours": trial("direct") },
      { "1 MB of garbage": trial("garbage"), "8 MB of garbage": trial("moreGarbage") },
    ],
  },
};
