import { assertEquals } from "@std/assert";
import { delay, flush, setupterm, tputs } from "../../../mod.ts";
import { entry } from "../../support/entries.ts";
import { CLI, latin1, run, runScript } from "../../support/run.ts";

function output(fields, options, text, lines = 1) {
  const bytes = [];
  setupterm(entry(fields), options);
  tputs(text, lines, (byte) => bytes.push(byte));
  return latin1(bytes);
}

const AT_9600 = { speed: 9600 };
const pad = (count, byte = "\0") => byte.repeat(count);

Deno.test("tputs() pads by whole milliseconds at nine bits a byte", () => {
  assertEquals(output("am", AT_9600, "a$<100>b"), `a${pad(106)}b`);
  assertEquals(output("am", AT_9600, "$<0.5*/>", 4), pad(2));
  assertEquals(output("pad=x", { speed: { output: 9600 } }, "$<10>"), pad(10, "x"));
});

Deno.test("tputs() pads for a plain delay only without xon and at or above pb", () => {
  assertEquals(output("xon", AT_9600, "$<10>|$<10/>"), `|${pad(10)}`);
  assertEquals(output("pb#19200", AT_9600, "$<10>|$<10/>"), `|${pad(10)}`);
  assertEquals(output("pb#9600", AT_9600, "$<10>"), pad(10));
});

Deno.test("tputs() leaves what only looks like a delay", () => {
  for (const text of ["$<x>", "$<5", "$", "$<>", "5a"]) assertEquals(output("am", AT_9600, text), text);
  assertEquals(output("am", AT_9600, "$$<1>"), "$\0");
});

Deno.test("tputs() sleeps in place of padding with npc, and at an unknown speed for / alone", async () => {
  const [sleeps] = await runScript(`
    const sleeps = [];
    Atomics.wait = (_, __, ___, ms) => sleeps.push(ms);
    k.setupterm(k.parseTerminfo("a|b,\\n npc,")[0], { speed: 9600 });
    k.tputs("$<7>", 1, () => sleeps.push("byte"));
    k.setupterm("ansi");
    k.tputs("$<8>$<9/>$<99999999999999999999/>$<5/>", 1, () => sleeps.push("byte"));
    say(sleeps);`);
  assertEquals(sleeps, [7, 9, 9991, 0]);
});

Deno.test("tputs() spends at most ten seconds of delay in a call", () => {
  assertEquals(output("am", { speed: 9000 }, "$<999999999*>".repeat(50), 2 ** 40).length, 10_000);
});

Deno.test("tputs() takes leading digits as a delay with bsdDelays", () => {
  assertEquals(output("am", { speed: 9000, bsdDelays: true }, "2.5*x", 2), `x${pad(5)}`);
});

Deno.test("delay() pads inside tputs and does nothing outside, and each delay flushes", () => {
  const seen = [];
  setupterm(entry("am"), { speed: 9000 });
  const callback = flush(() => seen.push("flush"));
  delay(5);
  tputs("ab", 1, (byte) => (seen.push(byte), byte === 97 && delay(2)));
  assertEquals([flush(), flush(null)], [callback, undefined]);
  assertEquals(seen, [97, 0, 0, "flush", 98]);
});

Deno.test("putp() prints bytes and text, and nothing for an absent capability", async () => {
  const code = `import * as k from "${new URL("../mod.ts", `file://${CLI}`)}"; k.setupterm("vt100");
    k.putp(k.tparm(k.tigetstr("setaf"), 1)); k.putp(k.tigetstr("bold") + "é\\udc9b");`;
  assertEquals((await run(Deno.execPath(), ["run", "-"], { input: code })).bytes, "\x1b[1m\xc3\xa9\x9b");
});

Deno.test("tputs() still pads after its putByte has called tputs()", () => {
  setupterm(entry("am"), { speed: 9000 });
  const bytes = [];
  tputs("a$<2>", 1, (byte) => tputs(String.fromCharCode(byte + 1), 1, (inner) => bytes.push(inner)));
  assertEquals(bytes, [0x62, 1, 1]);
});
