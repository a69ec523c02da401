/** Loops over one call of the library, timed from inside by contestant.ts and driver.c. */

import { join } from "node:path";
import { INPUTS } from "../inputs.ts";
import { reported, ROOT, type Row, type Scratch, type Trial } from "./row.ts";

function inDeno(contestant: string, work: string): Trial {
  const flags = contestant === "blessed" ? ["-R", "-E", "-S"] : ["-R", "-E"];
  return reported([Deno.execPath(), "run", ...flags, join(ROOT, "bench/contestant.ts"), contestant, work]);
}

async function inC(scratch: Scratch, ...args: string[]): Promise<Trial> {
  return reported([await scratch.compile("driver.c"), ...args]);
}

function decodingRow(work: string, title: string): Row {
  return {
    title,
    async prepare(scratch) {
      const input = scratch.write("input", INPUTS[work]());
      const group = { keycaps: inDeno("keycaps", work), libtermkey: await inC(scratch, "decode", input) };
      // node:readline does not know mouse reports.
      return [work === "mouse" ? group : { ...group, "node:readline": inDeno("readline", work) }];
    },
  };
}

function tparmRow(capability: string): Row {
  return {
    title: `tparm of ${capability}`,
    prepare: async (scratch) => [{
      "keycaps": inDeno("keycaps", capability),
      "ncurses": await inC(scratch, capability),
      "blessed": inDeno("blessed", capability),
      "a template literal": inDeno("literal", capability),
    }],
  };
}

export const LIBRARY_ROWS: Record<string, Row> = {
  text: decodingRow("text", "decoding typed text, a key"),
  mixed: decodingRow("mixed", "decoding text in which one character in ten is not ASCII, a key"),
  csi: decodingRow("csi", "decoding CSI keys with modifiers, a key"),
  mouse: decodingRow("mouse", "decoding SGR mouse motion, an event"),
  paste: { title: "decoding a 10 MB paste", prepare: () => [{ keycaps: inDeno("keycaps", "paste") }] },
  decoder: {
    title: "a new decoder, entry included",
    prepare: async (
      scratch,
    ) => [{ keycaps: inDeno("keycaps", "construct"), libtermkey: await inC(scratch, "construct") }],
  },
  cup: tparmRow("cup"),
  setaf: tparmRow("setaf"),
  sgr: tparmRow("sgr"),
  screen: {
    title: "a full screen of moves, colours and text through TerminfoWriter",
    prepare: async (scratch) => [{ keycaps: inDeno("keycaps", "screen"), ncurses: await inC(scratch, "screen") }],
  },
  load: {
    title: "loading an entry and one look-up",
    prepare: async (scratch) => [{
      keycaps: inDeno("keycaps", "load"),
      setupterm: await inC(scratch, "load"),
      blessed: inDeno("blessed", "load"),
    }],
  },
};
