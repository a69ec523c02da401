/** The `keycaps` command beside ncurses' tools, timed from outside. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Group, ROOT, type Row, run, type Scratch, timed, type Trial } from "./row.ts";

const KEYCAPS = [Deno.execPath(), "run", "-R", "-E", "-W", join(ROOT, "cli/main.ts")];
const DUMP_ALL = [...KEYCAPS, "dump", "--all"];

function compilers(scratch: Scratch, source: string): Group {
  const output = scratch.path("output");
  const intoEmptyFolder = (trial: Trial): Trial => () => {
    rmSync(output, { recursive: true, force: true });
    Deno.mkdirSync(output);
    return trial();
  };
  return {
    keycaps: intoEmptyFolder(timed([...KEYCAPS, "compile", source, "-o", output])),
    tic: intoEmptyFolder(timed(["tic", "-x", "-o", output, source])),
  };
}

export const COMMAND_ROWS: Record<string, Row> = {
  dump: {
    title: "dump --all",
    async prepare() {
      const names = new Set((await run(["toe", "-a"])).match(/^\S+/gm));
      const loop = ["sh", "-c", 'for name; do infocmp -1 -x "$name"; done', "sh", ...names];
      return [{ "keycaps": timed(DUMP_ALL), "a loop of infocmp": timed(loop) }];
    },
  },
  compile: {
    title: "compile of ncurses' own source",
    prepare(scratch) {
      const sources = Deno.env.get("KEYCAPS_TEST_SOURCES");
      if (sources) return [compilers(scratch, join(sources, "ncurses-6.4.src"))];
      console.log("  not run: KEYCAPS_TEST_SOURCES must name a folder that holds ncurses-6.4.src");
      return [];
    },
  },
  recompile: {
    title: "compile of source printed from the database",
    prepare: async (scratch) => [compilers(scratch, scratch.write("source", await run(DUMP_ALL)))],
  },
};
