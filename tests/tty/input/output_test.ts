/** Writing to the `output` of a TermKey on streams. */

import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Writable } from "node:stream";
import { KeycapsError, TermKey } from "../../../mod.ts";
import { sleep } from "../../support/pty.ts";
import { latin1 } from "../../support/run.ts";

const OPTIONS = { paste: true, keypad: false };
const WHOLE = "\x1b[?2004hbye\x1b[?2004l";

const open = (output) => new TermKey({ input: new ReadableStream(), output, ...OPTIONS });

Deno.test("a server that closes its connection after async disposal has sent everything", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const client = await Deno.connect({ hostname: "127.0.0.1", port: listener.addr.port });
  {
    using connection = await listener.accept();
    await using input = new TermKey({ input: connection, output: connection, ...OPTIONS });
    input.write("bye");
  }
  assertEquals(await new Response(client.readable).text(), WHOLE);
});

Deno.test("each kind of slow output gets all writes in order by the end of async disposal", async () => {
  const kinds = [
    (take) => new WritableStream({ write: (bytes) => sleep(2).then(() => take(bytes)) }),
    (take) => new Writable({ write: (bytes, _, done) => sleep(2).then(() => take(bytes)).then(() => done()) }),
    (take) => ({ write: (bytes) => sleep(1).then(() => take(bytes.subarray(0, 2))).then(() => 2) }),
  ];
  for (const outputFor of kinds) {
    let sent = "";
    {
      await using input = open(outputFor((bytes) => void (sent += latin1(bytes))));
      input.write("bye");
    }
    assertEquals(sent, WHOLE);
  }
});

Deno.test("a sync output gets each write at once", () => {
  for (const method of ["write", "writeSync"]) {
    let sent = "";
    const takeOne = (bytes) => {
      sent += latin1(bytes.subarray(0, 1));
      return 1;
    };
    const input = open({ [method]: takeOne });
    input.write("bye");
    input.stop();
    assertEquals(sent, WHOLE);
  }
});

Deno.test("write sends bytes as they are, and names what is neither text nor bytes", () => {
  const sent = [];
  using input = new TermKey({
    input: new ReadableStream(),
    output: { write: (bytes) => void sent.push(bytes) },
    keypad: false,
  });
  const chunks = [
    Uint8Array.from({ length: 256 }, (_, i) => i),
    Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9),
    Uint8Array.of(0xc3),
  ];
  for (const chunk of chunks) input.write(chunk);
  assertEquals(sent, chunks);
  assertThrows(() => input.write(5), KeycapsError, "a string or a Uint8Array");
});

Deno.test("a write that fails is reported by flush() and by async disposal", async () => {
  const failures = [
    {
      write() {
        throw new Error("no space");
      },
    },
    { write: () => Promise.reject(new Error("no space")) },
    new WritableStream({ write: () => Promise.reject(new Error("no space")) }),
  ];
  for (const output of failures) {
    const input = open(output);
    assertEquals((await assertRejects(() => input.flush(), KeycapsError, "no space")).code, "io");
    await input.flush();
    await assertRejects(() => input[Symbol.asyncDispose](), KeycapsError, "no space");
  }
});

Deno.test("of several writes that fail, the first is the one that is reported", async () => {
  const raise = (error) => {
    throw error;
  };
  for (const fail of [raise, (error) => Promise.reject(error)]) {
    let count = 0;
    using input = open({ write: () => fail(new Error(`failure ${++count}`)) });
    input.write("more");
    await assertRejects(() => input.flush(), KeycapsError, "failure 1");
    assertEquals(count, 2);
  }
});

Deno.test("async disposal does not reject for a peer that has gone", async () => {
  const output = { write: () => Promise.reject(new Error("broken pipe")) };
  await using input = new TermKey({ input: ReadableStream.from([]), output, ...OPTIONS });
  assertEquals([await input.waitKey(), input.state], [null, "eof"]);
});

Deno.test("an output that cannot be written to is refused", () => {
  for (const output of [{}, "stdout", 1, new ReadableStream()]) {
    assertThrows(() => open(output), KeycapsError, "output");
  }
});

Deno.test("pushResize() gives a resize event after the keys that came before it", async () => {
  using input = open(undefined);
  input.pushBytes("a");
  input.pushResize({ columns: 100, rows: 30 });
  assertEquals((await input.waitKey()).key, "a");
  const event = await input.waitKey();
  assertEquals(event, { type: "resize", columns: 100, rows: 30, pixelWidth: 0, pixelHeight: 0 });
  input.pushResize({ ...event, rows: 31 });
  assertEquals(input.size, { columns: 100, rows: 31 });
  assertThrows(() => input.pushResize({ cols: 100, rows: 30 }), KeycapsError, 'unknown field "cols"');
  assertThrows(() => input.pushResize({ rows: 30 }), KeycapsError, "columns");
});

Deno.test("a loop behaves as an async generator does", async () => {
  using input = open(undefined);
  const loop = input[Symbol.asyncIterator]();
  const steps = Promise.all([loop.next(), loop.next(), loop.return(), loop.next()]);
  input.pushBytes("abc");
  assertEquals((await steps).map(({ value, done }) => value?.key ?? done), ["a", "b", true, true]);
  assertEquals([input.isStarted, (await input.waitKey()).key], [false, "c"]);
  const second = input[Symbol.asyncIterator]();
  input.pushBytes("d");
  await second.next();
  await assertRejects(() => second.throw(new Error("enough")), Error, "enough");
  assertEquals(input.isStarted, false);
});
