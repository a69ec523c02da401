/** A key map's look-up, which should not depend on the number of bindings. */

import { join } from "node:path";
import { reported, ROOT, type Row, type Trial } from "./row.ts";

function withBindings(count: number): Trial {
  return reported([Deno.execPath(), "run", join(ROOT, "bench/keymap.ts"), `${count}`]);
}

export const KEYMAP_ROWS: Record<string, Row> = {
  keymap: {
    title: "matching in a key map, an event",
    prepare: () => [{ "5 bindings": withBindings(5), "5,000 bindings": withBindings(5000) }],
  },
};
