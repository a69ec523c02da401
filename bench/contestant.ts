/** Does one piece of work in JavaScript, as driver.c does in C, and prints nanoseconds an item: CONTESTANT WORK. */

import { KeyDecoder, type KeyEvent, loadTerminfo, tparm } from "../mod.ts";
import { chunksOf, INPUTS } from "./inputs.ts";

/** Does a batch and returns how many items it had. */
type Work = () => number;
type Expand = (...parameters: number[]) => string;

const TERM = "xterm-256color";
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
    for (let event; (event = decoder.getKey()); count++) seen |= (event as KeyEvent).modifiers;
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
      for (let i = 0; i < 10000; i++) sum += expand(i % 50, i % 199).charCodeAt(3);
      return sum;
    },
    setaf(): number {
      let sum = 0;
      for (let i = 0; i < 10000; i++) sum += expand(i & 255).charCodeAt(3);
      return sum;
    },
    sgr(): number {
      let sum = 0;
      for (let i = 0; i < 10000; i++) {
        sum += expand(i & 1, i >> 1 & 1, i >> 2 & 1, i >> 3 & 1, i >> 4 & 1, i >> 5 & 1, i >> 6 & 1, 0, i >> 7 & 1)
          .charCodeAt(3);
      }
      return sum;
    },
  };
  return () => (sink += loops[work](), 10000);
}

const LITERALS: Record<string, Expand> = {
  cup: (row, column) => `\x1b[${row + 1};${column + 1}H`,
  setaf: (colour) => colour < 8 ? `\x1b[3${colour}m` : colour < 16 ? `\x1b[9${colour - 8}m` : `\x1b[38;5;${colour}m`,
  sgr: (standout, underline, reverse, blink, dim, bold, invisible, _, lines) =>
    `${lines ? "\x1b(0" : "\x1b(B"}\x1b[0${bold ? ";1" : ""}${dim ? ";2" : ""}${underline ? ";4" : ""}${
      standout | reverse ? ";7" : ""
    }${blink ? ";5" : ""}${invisible ? ";8" : ""}m`,
};

function keycaps(work: string): Work {
  if (work in INPUTS) return decode(chunksOf(INPUTS[work](), 1024), "tmux-256color");
  if (work === "load") return repeat(100, () => loadTerminfo(TERM).string("cup")!.charCodeAt(3));
  // libtermkey reads the entry for each new instance, so this does too.
  if (work === "construct") return repeat(100, () => new KeyDecoder({ terminfo: loadTerminfo(TERM) }).bufferSize);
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
  const stream = new PassThrough(), chunks = chunksOf(INPUTS[work]().subarray(0, 65536), 1024);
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
  const { Tput } = (await import("blessed")).default,
    load = (): Record<string, Expand> => new Tput({ terminal: TERM, extended: true });
  if (work === "load") return repeat(5, () => load().cup(1, 1).length);
  const tput = load();
  return expansions(work, (...parameters) => tput[work](...parameters));
}

/** The best of 60 stretches of 10 ms, each long enough to include garbage collection. */
function measure(work: Work): number {
  let best = Infinity;
  for (let stretch = 0; stretch < 60; stretch++) {
    const start = performance.now();
    let items = 0;
    while (performance.now() - start < 10) items += work();
    best = Math.min(best, (performance.now() - start) * 1e6 / items);
  }
  return best;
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
// Using the sum keeps the work from being optimised away.
if (Number.isNaN(sink)) throw new Error("a result was too short to be right");
