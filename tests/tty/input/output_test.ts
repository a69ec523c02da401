/** Writing to the `output` of a TermKey on streams. */

import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { once } from "node:events";
import { connect } from "node:net";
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

/** Each kind of output, whose writes last until `open` is called, and the chunks that it was given. */
function gatedOutputs() {
  const kinds = [
    (take) => new WritableStream({ write: take }),
    (take) => new Writable({ write: (bytes, _, done) => void take(bytes).then(() => done()) }),
    (take) => ({ write: take }),
  ];
  return kinds.map((outputFor) => {
    const { promise, resolve } = Promise.withResolvers();
    const chunks = [];
    return {
      chunks,
      release: resolve,
      output: outputFor((bytes) => promise.then(() => void chunks.push(latin1(bytes)))),
    };
  });
}

Deno.test("writes that have to wait are joined, in order", async () => {
  const lines = Array.from({ length: 50_000 }, (_, i) => `${i} `);
  for (const { output, chunks, release } of gatedOutputs()) {
    using input = open(output);
    for (const line of lines) input.write(line);
    release();
    await input.flush();
    assertEquals(chunks.join(""), `\x1b[?2004h${lines.join("")}`);
    assert(chunks.length < 1100, `${chunks.length} writes`);
  }
});

Deno.test("a Node stream that is ended right after the stop has been given everything", async () => {
  const { output, chunks, release } = gatedOutputs()[1];
  const input = open(output);
  for (let i = 0; i < 5000; i++) input.write("x");
  input.stop();
  release();
  await new Promise((resolve) => output.end(resolve));
  assertEquals(chunks.join(""), `\x1b[?2004h${"x".repeat(5000)}\x1b[?2004l`);
});

Deno.test("past the limit of what may wait, the read and the flush fail, and disposal ends", async () => {
  for (const { output } of gatedOutputs()) {
    await using input = open(output);
    const waits = [input.waitKey(), input.flush()];
    for (let i = 0; i < 20; i++) input.write("x".repeat(1024 * 1024));
    const errors = await Promise.all(waits.map((wait) => assertRejects(() => wait, KeycapsError, "is not reading")));
    assertEquals(errors.map(({ code }) => code), ["limit", "limit"]);
  }
});

Deno.test("one write that is larger than the limit is written", async () => {
  const { output, chunks, release } = gatedOutputs()[2];
  using input = new TermKey({ input: new ReadableStream(), output, keypad: false });
  input.write("x".repeat(17 * 1024 * 1024));
  input.write("y");
  release();
  await input.flush();
  assertEquals(chunks.join("").length, 17 * 1024 * 1024 + 1);
});

Deno.test("an output that takes no bytes at times gets them all in the end", async () => {
  for (const wrap of [(count) => count, (count) => Promise.resolve(count)]) {
    let sent = "";
    let calls = 0;
    const write = (bytes) => {
      const count = calls++ % 2 ? Math.min(bytes.length, 5) : 0;
      sent += latin1(bytes.subarray(0, count));
      return wrap(count);
    };
    {
      await using input = open({ write });
      input.write("bye");
    }
    assertEquals(sent, WHOLE);
  }
});

Deno.test("a wait for an output that has stalled has an end", async () => {
  using takesNothing = open({ write: () => 0 });
  const neverDone = open({ write: () => new Promise(() => {}) });
  const waits = [takesNothing.flush(), neverDone[Symbol.asyncDispose]()];
  await Promise.all(waits.map((wait) => assertRejects(() => wait, KeycapsError, "nothing for 10 seconds")));
});

Deno.test("async disposal does not reject after the peer has reset the connection", async () => {
  for (const isRead of [true, false]) {
    using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    const client = connect(listener.addr.port, "127.0.0.1");
    const connection = await listener.accept();
    const input = new TermKey({ input: connection, output: connection, ...OPTIONS });
    await once(client, "data");
    await once(client.resetAndDestroy(), "close");
    if (isRead) await assertRejects(() => input.waitKey(), KeycapsError, "reset");
    input.write("bye");
    await input[Symbol.asyncDispose]();
    if (!isRead) connection.close();
  }
});
