import { assertEquals } from "@std/assert";
import { runScript } from "../support/run.ts";

// Each input is large enough that work or memory out of proportion to it would not fit the heap or would never end.
const capped = (code, megabytes) => runScript(code, { flags: [`--v8-flags=--max-old-space-size=${megabytes}`] });

Deno.test("endless unterminated sequences, a byte at a time, stay within a small heap", async () => {
  const results = await capped(
    `for (const [start, filler] of [["\\x1b[", "1"], ["\\x1b[", "1;"], ["\\x1b[200~", "\\x1b[201"], ["\\x1b]0;", "x"], ["\\x1bP", "x"], ["", "\\x1b"], ["\\x1bO", "1"]]) {
      const decoder = new k.KeyDecoder({ textLimit: 1 << 18 }), bytes = [...k.toBytes(filler)].map((byte) => Uint8Array.of(byte));
      let events = 0;
      decoder.pushBytes(start);
      for (let i = 0; i < 1 << 20; i++) for (decoder.pushBytes(bytes[i % bytes.length]); decoder.getKey();) events++;
      say([events > 0 || decoder.getKeyForce().type, decoder.bufferSize - decoder.bufferRemaining < 10]);
    }`,
    32,
  );
  assertEquals(results, [["overflow", true], ["overflow", true], ...Array(5).fill([true, true])]);
});

Deno.test("a paste and a buffer at their default limits stay bounded, and lose nothing", async () => {
  const code = `const decoder = new k.KeyDecoder(), chunk = new Uint8Array(40 << 20).fill(120), lengths = [];
    decoder.pushBytes("\\x1b[200~");
    for (let rest = chunk, event; rest.length;) for (rest = rest.subarray(decoder.pushBytes(rest)); (event = decoder.getKey());) lengths.push(event.text.length);
    say([...lengths, decoder.getKeyForce().text.length]);`;
  assertEquals(await capped(code, 128), [[32 << 20, 8 << 20]]);
});

Deno.test("a small source that inherits too much is refused", async () => {
  const code = `const parent = "p|x y,\\n" + Array.from({ length: 20000 }, (_, i) => " X" + i + ",").join("");
    const children = Array.from({ length: 100000 }, (_, i) => "\\nc" + i + "|x y,\\n use=p,").join("");
    try { k.parseTerminfo(parent + children); } catch (error) { say(error.message.replace(/.*limit/, error.code)); }`;
  assertEquals(await capped(code, 768), ["limit of 10000000 capabilities"]);
});

Deno.test("many comments, missing commas and repeated codes take work in proportion", async () => {
  const code = `const entries = (body) => k.parseTerminfo(("a|b c," + body + "\\n").repeat(30)).length;
    say([entries("\\n\\tam,\\n\\t#".repeat(80000)), entries("\\n\\tx#1".repeat(80000))]);
    say(k.parseTerminfo("a|b c:cm=" + "%n".repeat(12000) + "%d%b".repeat(12000) + ":")[0].expand("cup", 7).length);`;
  assertEquals(await capped(code, 512), [[30, 30], 12000]);
});

Deno.test("inputs of the largest size that are all CR, Latin-1 or control bytes fit a modest heap", async () => {
  const code = `const size = 32 << 20, entry = k.toBytes("a|b c,"), full = (byte) => new Uint8Array(size).fill(byte);
    const returns = full(13), comment = full(0xe9);
    returns.set(entry);
    comment.set([...entry, 10, 35]);
    say([k.parseTerminfo(returns).length, k.parseTerminfo(comment).length, k.printable("\\x1b".repeat(size / 4)).length / size]);
    try { k.parseTerminfo(JSON.stringify({ version: 1, name: "a", strings: { bel: "\\x7f".repeat(size / 2) } })); } catch (error) { say(error.code); }`;
  assertEquals(await capped(code, 256), [[1, 1, 1], "limit"]);
});

Deno.test("the caches of programs, events and key names are bounded", async () => {
  const code = `for (let i = 0; i < 150000; i++) {
      const key = k.parseKey("C-" + String.fromCodePoint(0x20000 + i));
      k.matchKey(key, k.formatKey(key));
      k.tparm(i + "%p1%d", 1);
    }
    say("done");`;
  assertEquals(await capped(code, 24), ["done"]);
});
