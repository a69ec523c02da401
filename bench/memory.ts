/** Measures a decoder's memory. It needs --v8-flags=--expose-gc. */

import { KeyDecoder, loadTerminfo } from "../mod.ts";
import { chunksOf, INPUTS } from "./inputs.ts";

const { gc } = globalThis as unknown as { gc(): void };
const decoder = new KeyDecoder({ terminfo: loadTerminfo("xterm-256color") });
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function feed(chunks: Uint8Array[]): number {
  let count = 0;
  for (let i = 0; i < chunks.length; i++) {
    decoder.pushBytes(chunks[i]);
    while (decoder.getKey()) count++;
  }
  return count;
}

/** Heap and buffers in use after a full collection, in megabytes. */
async function retained(): Promise<string> {
  for (let i = 0; i < 3; i++) {
    gc();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, external } = Deno.memoryUsage();
  return `${((heapUsed + external) / 1e6).toFixed(1)} MB`;
}

const typing = chunksOf(encode("héllo 東京\x1b[A\x1b[1;5C\x7f\r".repeat(20_000)), 1024);
for (let i = 0; i < 30; i++) feed(typing);
gc();
const before = Deno.memoryUsage().heapUsed;
const keys = feed(typing);
console.log(`steady typing: ${Deno.memoryUsage().heapUsed - before} bytes allocated over ${keys} keys`);

const characters = Array.from({ length: 40_000 }, (_, i) => String.fromCodePoint(0x20000 + i)).join("");
const others = encode(`${characters}\x1b[200~${"x".repeat(900_000)}\x1b[201~\x1b]11;rgb:0/0/0\x07\x1b[97;65:3u`);
const mixed = [...Object.values(INPUTS).map((make) => make()), others].flatMap((bytes) => chunksOf(bytes, 4096));
const roundBytes = mixed.reduce((sum, chunk) => sum + chunk.length, 0);
const samples: string[] = [];
for (let tenth = 0; tenth < 10; tenth++) {
  for (let bytes = 0; bytes < 1e8; bytes += roundBytes) feed(mixed);
  samples.push(await retained());
}
console.log(`in use after each 100 MB of 1 GB of mixed input: ${samples.join(", ")}`);

feed([encode(`\x1b[200~${"x".repeat(30e6)}\x1b[201~`)]);
console.log(`in use after a 30 MB paste: ${await retained()}`);
