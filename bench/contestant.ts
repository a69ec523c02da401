/** Does one piece of work in JavaScript, as driver.c does in C, and prints nanoseconds an item: CONTESTANT WORK. */

import { KeyDecoder, type KeyEvent, loadTerminfo, TerminfoWriter, tparm } from "../mod.ts";
import { chunksOf, INPUTS } from "./inputs.ts";
import { measure, type Work } from "./measure.ts";

type Expand = (...parameters: number[]) => string;

const TERM = "xterm-256color";
const EXPANSIONS_IN_BATCH = 10_000;

/** Every result is added to this, so that the work cannot be optimised away. */
let sink = 0;

function repeat(count: number, step: () => number): Work {
  return () => {
    for (let i = 0; i < count; i++) sink += step();
    return count;
  };
}

function decode(chunks: Uint8Array[], term: string): Work {
  const decoder = new KeyDecoder({ terminfo: loadTerminfo(term) });
  const decodeChunk = (count: number, chunk: Uint8Array): number => {
    let seen = 0;
    decoder.pushBytes(chunk);
    for (let event = decoder.getKey(); event; event = decoder.getKey()) {
      seen |= (event as KeyEvent).modifiers;
      count++;
    }
    sink += seen;
    return count;
  };
  return () => chunks.reduce(decodeChunk, 0);
}

/**
 * The loops are written out so that each has one call site of its own. Reading a character makes V8 finish the string.
 */
function expansions(work: string, expand: Expand): Work {
  const loops: Record<string, () => number> = {
    cup(): number {
      let sum = 0;
      for (let i = 0; i < EXPANSIONS_IN_BATCH; i++) sum += expand(i % 50, i % 199).charCodeAt(3);
      return sum;
    },
    setaf(): number {
      let sum = 0;
      for (let i = 0; i < EXPANSIONS_IN_BATCH; i++) sum += expand(i & 255).charCodeAt(3);
      return sum;
    },
    sgr(): number {
      let sum = 0;
      for (let i = 0; i < EXPANSIONS_IN_BATCH; i++) {
        sum += expand(i & 1, i >> 1 & 1, i >> 2 & 1, i >> 3 & 1, i >> 4 & 1, i >> 5 & 1, i >> 6 & 1, 0, i >> 7 & 1)
          .charCodeAt(3);
      }
      return sum;
    },
  };
  return () => {
    sink += loops[work]();
    return EXPANSIONS_IN_BATCH;
  };
}

const LITERALS: Record<string, Expand> = {
  cup: (row, column) => `\x1b[${row + 1};${column + 1}H`,
  setaf(color) {
    if (color < 8) return `\x1b[3${color}m`;
    if (color < 16) return `\x1b[9${color - 8}m`;
    return `\x1b[38;5;${color}m`;
  },
  sgr(standout, underline, reverse, blink, dim, bold, invisible, _protected, lineDrawing) {
    let text = lineDrawing ? "\x1b(0\x1b[0" : "\x1b(B\x1b[0";
    if (bold) text += ";1";
    if (dim) text += ";2";
    if (underline) text += ";4";
    if (standout || reverse) text += ";7";
    if (blink) text += ";5";
    if (invisible) text += ";8";
    return `${text}m`;
  },
};

/** 24 rows of ten words, each with a move and two colours, as bytes. */
function screen(): Work {
  const words = ["terminal", "keys 123", "a screen", "of words"];
  const write = (bytes: Uint8Array): void => {
    sink += bytes.length;
  };
  const writer = new TerminfoWriter(loadTerminfo(TERM), { write });
  return () => {
    for (let row = 0; row < 24; row++) {
      for (let word = 0; word < 10; word++) {
        writer.put("cup", row, word * 8);
        writer.put("setaf", row * 10 + word);
        writer.put("setab", word);
        writer.text(words[word & 3]);
      }
      writer.put("sgr0");
    }
    writer.flush();
    return 1;
  };
}

function keycaps(work: string): Work {
  if (work in INPUTS) return decode(chunksOf(INPUTS[work](), 1024), "tmux-256color");
  if (work === "screen") return screen();
  if (work === "load") return repeat(100, () => loadTerminfo(TERM).string("cup")!.charCodeAt(3));
  if (work === "construct") {
    // libtermkey reads the entry for each new instance, so this does too. A decoder builds its trie at the first key.
    return repeat(100, () => {
      const decoder = new KeyDecoder({ terminfo: loadTerminfo(TERM) });
      decoder.pushBytes("\x1bOA");
      return decoder.getKey()!.type.length;
    });
  }
  if (work === "paste") {
    const paste = new TextEncoder().encode(
      `\x1b[200~${"A line of pasted text, forty bytes long\r".repeat(250_000)}\x1b[201~`,
    );
    return decode(chunksOf(paste, 65536), TERM);
  }
  const text = loadTerminfo(TERM).string(work)!;
  return expansions(work, tparm.bind(undefined, text) as Expand);
}

async function readline(work: string): Promise<Work> {
  const [{ emitKeypressEvents }, { PassThrough }] = await Promise.all([import("node:readline"), import("node:stream")]);
  const stream = new PassThrough();
  const chunks = chunksOf(INPUTS[work]().subarray(0, 65536), 1024);
  let count = 0;
  emitKeypressEvents(stream);
  stream.on("keypress", () => count++);
  return () => {
    count = 0;
    for (const chunk of chunks) stream.emit("data", chunk);
    return count;
  };
}

async function blessed(work: string): Promise<Work> {
  const { Tput } = (await import("blessed")).default;
  const load = (): Record<string, Expand> => new Tput({ terminal: TERM, extended: true });
  if (work === "load") return repeat(5, () => load().cup(1, 1).length);
  const tput = load();
  return expansions(work, (...parameters) => tput[work](...parameters));
}

const [contestant, name] = Deno.args;
const makers: Record<string, (work: string) => Work | Promise<Work>> = {
  keycaps,
  readline,
  blessed,
  literal: (work) => expansions(work, LITERALS[work]),
};
const work = await makers[contestant](name);
console.log(measure(work));
if (Number.isNaN(sink)) throw new Error("a result was too short to be right");
