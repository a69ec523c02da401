/** Answers that are lost, late or out of order. */

import { assertEquals, assertRejects } from "@std/assert";
import { TermKey } from "../../../mod.ts";
import { connectionOf } from "../../../tty/input/_connection.ts";
import { sleep } from "../../support/pty.ts";
import { Link } from "./_link.ts";

const SENTINEL_ANSWER = "\x1b[?62c";
const LONG = { timeout: 20_000 };

const open = (options = {}) => new TermKey({ input: new ReadableStream(), output: { write() {} }, ...options });

Deno.test("a question that got no answer does not spoil the later ones", async () => {
  using input = open();
  assertEquals(await input.queryCursorPosition({ timeout: 1 }), null);
  for (const line of [3, 4, 5]) {
    const position = input.queryCursorPosition(LONG);
    input.pushBytes(`\x1b[${line};1R${SENTINEL_ANSWER}`);
    assertEquals(await position, { line, col: 1 });
  }
  assertEquals([input.getKey(), input.decoder.positionsExpected], [null, 0]);
});

Deno.test("after several lost questions, several others each get their own answer", async () => {
  using input = open();
  await Promise.all([input.queryCursorPosition({ timeout: 1 }), input.queryVersion({ timeout: 1 })]);
  const answers = Promise.all([
    input.queryCursorPosition(LONG),
    input.queryKittyFlags(LONG),
    input.queryCursorPosition(LONG),
  ]);
  input.pushBytes(["\x1b[3;4R", "", "\x1b[5;6R", ""].join(SENTINEL_ANSWER));
  assertEquals(await answers, [{ line: 3, col: 4 }, null, { line: 5, col: 6 }]);
});

Deno.test("after a lost question, one with a short timeout still gets its answer", async () => {
  using input = open();
  await input.queryDeviceAttributes({ timeout: 1 });
  const attributes = input.queryDeviceAttributes({ timeout: 20 });
  input.pushBytes(SENTINEL_ANSWER);
  assertEquals(await attributes, [62]);
});

Deno.test("a late answer that comes by itself is not the next question's", async () => {
  using input = open();
  await input.queryCursorPosition({ timeout: 200 });
  const second = input.queryCursorPosition(LONG);
  input.pushBytes(`\x1b[5;5R${SENTINEL_ANSWER}`);
  await sleep(20);
  input.pushBytes(`\x1b[9;9R${SENTINEL_ANSWER}`);
  assertEquals([await second, input.getKey()], [{ line: 9, col: 9 }, null]);
});

Deno.test("a question that is aborted holds up no other", async () => {
  using input = open();
  const controller = new AbortController();
  const aborted = input.queryMode(2004, { signal: controller.signal });
  const flags = input.queryKittyFlags(LONG);
  controller.abort(new Error("enough"));
  await assertRejects(() => aborted, Error, "enough");
  await sleep(1);
  input.pushBytes(`${SENTINEL_ANSWER}\x1b[?5u${SENTINEL_ANSWER}`);
  assertEquals(await flags, 5);
});

Deno.test("a colour that comes after the sentinel's answer, as in GNU screen, is the answer and no event", async () => {
  using input = open({ term: "screen" });
  const background = input.queryBackgroundColor(LONG);
  input.pushBytes("\x1b[?1;2ca");
  await sleep(20);
  input.pushBytes("\x1b]11;rgb:ffff/0000/8080\x1b\\");
  assertEquals([await background, input.getKey().key, input.getKey()], [{ red: 255, green: 0, blue: 128 }, "a", null]);
});

Deno.test("a colour that comes after its question has given null is no event either", async () => {
  using input = open();
  const foreground = input.queryForegroundColor(LONG);
  input.pushBytes(SENTINEL_ANSWER);
  assertEquals(await foreground, null);
  input.pushBytes("\x1b]10;#AAAAAA\x07");
  assertEquals(input.getKey(), null);
});

Deno.test("the foreground colour and the cell's size are read from their answers", async () => {
  using input = open();
  const answers = Promise.all([input.queryForegroundColor(LONG), input.queryCellSize(LONG)]);
  input.pushBytes(`\x1b]10;#AA0010\x07${SENTINEL_ANSWER}\x1b[6;18;9t${SENTINEL_ANSWER}`);
  assertEquals(await answers, [{ red: 170, green: 0, blue: 16 }, { width: 9, height: 18 }]);
});

Deno.test("on a slow link, the answer after a late one is awaited for as long as their questions were apart", async () => {
  const link = new Link();
  using input = link.open();
  assertEquals(await link.after(3000, input.queryCursorPosition({ timeout: 3000 })), null);
  const second = input.queryCursorPosition(LONG);
  await link.send(`\x1b[5;5R${SENTINEL_ANSWER}`);
  assertEquals(await link.after(1500, second), "waiting");
  await link.send(`\x1b[9;9R${SENTINEL_ANSWER}`);
  assertEquals([await second, input.getKey()], [{ line: 9, col: 9 }, null]);
});

Deno.test("when that time has passed with one answer, the first question is taken to be lost", async () => {
  const link = new Link();
  using input = link.open();
  assertEquals(await link.after(3000, input.queryCursorPosition({ timeout: 3000 })), null);
  const second = input.queryCursorPosition(LONG);
  await link.send(`\x1b[9;9R${SENTINEL_ANSWER}`);
  assertEquals(await link.after(10_000, second), { line: 9, col: 9 });
});

for (const reason of ["suspending", "ending"]) {
  Deno.test(`while the terminal is given back for ${reason}, no question is sent for the shell to get`, async () => {
    const link = new Link();
    using input = link.open({ mouse: true, pixelMouse: true, start: false });
    const { terminal } = connectionOf(input, "the test");
    const requests = () => link.sent.match(/\x1b\[(?:6n|>0q|\?1016\$p)/g);
    terminal.pause(reason, true);
    input.start();
    assertEquals(await link.after(100, input.queryVersion({ timeout: 100 })), null);
    const position = input.queryCursorPosition(LONG);
    assertEquals([await link.after(100, position), requests()], ["waiting", null]);
    terminal.resume();
    await link.skip(0);
    await link.send(`\x1b[3;4R${SENTINEL_ANSWER}`);
    assertEquals([requests(), await link.after(0, position)], [["\x1b[6n"], { line: 3, col: 4 }]);
  });
}
