/** Answers that are lost, late or out of order. */

import { assertEquals, assertRejects } from "@std/assert";
import { TermKey } from "../../../mod.ts";
import { sleep } from "../../support/pty.ts";

const FENCE_ANSWER = "\x1b[?62c";
const LONG = { timeout: 20_000 };

const open = (options = {}) => new TermKey({ input: new ReadableStream(), output: { write() {} }, ...options });

Deno.test("a question that got no answer does not spoil the later ones", async () => {
  using input = open();
  assertEquals(await input.queryCursorPosition({ timeout: 1 }), null);
  for (const line of [3, 4, 5]) {
    const position = input.queryCursorPosition(LONG);
    input.pushBytes(`\x1b[${line};1R${FENCE_ANSWER}`);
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
  input.pushBytes(["\x1b[3;4R", "", "\x1b[5;6R", ""].join(FENCE_ANSWER));
  assertEquals(await answers, [{ line: 3, col: 4 }, null, { line: 5, col: 6 }]);
});

Deno.test("after a lost question, one with a short timeout still gets its answer", async () => {
  using input = open();
  await input.queryDeviceAttributes({ timeout: 1 });
  const attributes = input.queryDeviceAttributes({ timeout: 20 });
  input.pushBytes(FENCE_ANSWER);
  assertEquals(await attributes, [62]);
});

Deno.test("a late answer that comes by itself is not the next question's", async () => {
  using input = open();
  await input.queryCursorPosition({ timeout: 200 });
  const second = input.queryCursorPosition(LONG);
  input.pushBytes(`\x1b[5;5R${FENCE_ANSWER}`);
  await sleep(20);
  input.pushBytes(`\x1b[9;9R${FENCE_ANSWER}`);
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
  input.pushBytes(`${FENCE_ANSWER}\x1b[?5u${FENCE_ANSWER}`);
  assertEquals(await flags, 5);
});

Deno.test("a colour that comes after the fence, as in GNU screen, is the answer and no event", async () => {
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
  input.pushBytes(FENCE_ANSWER);
  assertEquals(await foreground, null);
  input.pushBytes("\x1b]10;#AAAAAA\x07");
  assertEquals(input.getKey(), null);
});

Deno.test("the foreground colour and the cell's size are read from their answers", async () => {
  using input = open();
  const answers = Promise.all([input.queryForegroundColor(LONG), input.queryCellSize(LONG)]);
  input.pushBytes(`\x1b]10;#AA0010\x07${FENCE_ANSWER}\x1b[6;18;9t${FENCE_ANSWER}`);
  assertEquals(await answers, [{ red: 170, green: 0, blue: 16 }, { width: 9, height: 18 }]);
});
