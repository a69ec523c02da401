import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Readable } from "node:stream";
import { formatKey, KeycapsError, TermKey } from "../../../mod.ts";
import { bytesOf, latin1 } from "../../support/run.ts";

const namesOf = async (input) => (await Array.fromAsync(input)).map((event) => formatKey(event));

Deno.test("any byte stream is input, with the terminal's name, and its end settles what is unfinished", async () => {
  const chunks = () => ["\x1b", "D", "", "a\x1b"].map(bytesOf);
  for (
    const input of [ReadableStream.from(chunks()), { readable: ReadableStream.from(chunks()) }, Readable.from(chunks())]
  ) {
    assertEquals(await namesOf(new TermKey({ input, term: "vt52", waitTime: 10_000 })), ["Left", "a", "Escape"]);
  }
});

Deno.test("a socket serves for input, features and questions", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  using client = await Deno.connect({ hostname: "127.0.0.1", port: listener.addr.port });
  using server = await listener.accept();
  const input = new TermKey({ input: server, output: server, term: "xterm-novel", paste: true, keypad: false });
  const position = input.queryCursorPosition();
  await client.write(bytesOf("x\x1b[3;4R\x1b[?6c"));
  assertEquals([await position, (await input.waitKey()).key, input.terminfo.origin], [
    { line: 3, col: 4 },
    "x",
    "nearest known name: xterm-256color",
  ]);
  input.write("é");
  input.stop();
  let sent = "";
  for (const buffer = new Uint8Array(99); !sent.endsWith("l");) {
    sent += latin1(buffer.subarray(0, await client.read(buffer)));
  }
  assertEquals(sent, "\x1b[?2004h\x1b[6n\x1b[c\xc3\xa9\x1b[?2004l");
});

Deno.test("after a timeout or an abort the stream is unlocked and loses nothing", async () => {
  let controller;
  const stream = new ReadableStream({ start: (given) => controller = given });
  using input = new TermKey({ input: stream });
  assertEquals(await input.waitKey({ timeout: 5 }), null);
  await assertRejects(() => input.waitKey({ signal: AbortSignal.abort(new Error("enough")) }), Error, "enough");
  controller.enqueue(bytesOf("x"));
  assertEquals([stream.locked, (await input.waitKey()).key], [false, "x"]);
  assertThrows(() => input.waitKeySync(), KeycapsError, "synchronously");
});

Deno.test("the late answer to a question that timed out is neither another's answer nor an event", async () => {
  using input = new TermKey({ input: new ReadableStream(), output: new WritableStream() });
  assertEquals(await input.queryCursorPosition({ timeout: 1 }), null);
  const second = input.queryCursorPosition();
  input.pushBytes("\x1b[5;5R\x1b[?62c\x1b[9;9R\x1b[?62c");
  assertEquals([await second, input.getKey()], [{ line: 9, col: 9 }, null]);
});

Deno.test("a stream's failure is an I/O error, after the keys that came before it", async () => {
  using input = new TermKey({
    input: (async function* () {
      yield bytesOf("a");
      throw new Error("connection reset");
    })(),
  });
  assertEquals((await input.waitKey()).key, "a");
  assertEquals((await assertRejects(() => input.waitKey(), KeycapsError, "connection reset")).code, "io");
});

Deno.test("bad options are named", () => {
  const input = new ReadableStream();
  for (const options of [{ mouse: "all" }, { kitty: 32 }, { waitTime: NaN }, { fd: -1 }, { input: "text" }]) {
    assertThrows(() => new TermKey({ input, ...options }), KeycapsError, Object.keys(options)[0]);
  }
});

Deno.test("an answer that is split after its ESC gets the long wait while its question is open", async () => {
  using input = new TermKey({ input: new ReadableStream(), output: new WritableStream(), waitTime: 1 });
  const position = input.queryCursorPosition({ timeout: 20_000 });
  input.pushBytes("\x1b");
  await new Promise((resolve) => setTimeout(resolve, 60));
  input.pushBytes("[3;4R\x1b[?62c");
  assertEquals([await position, input.getKey()], [{ line: 3, col: 4 }, null]);
});
