/** Input is handed over only to a read that waits, so that none is stranded in the stream. */

import { assertEquals } from "@std/assert";
import { formatKey } from "../../../mod.ts";
import { Line } from "../../../tty/testing/_line.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { latin1 } from "../../support/run.ts";
import { drain, test } from "./_support.ts";

/** A line whose stream has started, and so passes each read on at once. */
async function startedLine() {
  const line = new Line(() => {});
  await new Promise((resolve) => setTimeout(resolve));
  return line;
}

function leftOn(line) {
  const left = [];
  while (line.hasParcels) left.push(latin1(line.take()));
  return left;
}

test("a read gets one parcel, and the rest stay on the line", async () => {
  const line = await startedLine();
  const reader = line.stream.getReader();
  line.send("before");
  assertEquals([leftOn(line), line.isAwaited], [["before"], false]);
  const read = reader.read();
  assertEquals(line.isAwaited, true);
  line.send("first");
  assertEquals(line.isAwaited, false);
  line.send("second");
  assertEquals([latin1((await read).value), leftOn(line)], ["first", ["second"]]);
});

test("a read that was withdrawn gets nothing, and is not taken for a wait", async () => {
  const line = await startedLine();
  const reader = line.stream.getReader();
  const read = reader.read().catch(() => {});
  reader.releaseLock();
  await read;
  assertEquals(line.isAwaited, false);
  line.send("a");
  line.stream.getReader();
  assertEquals([line.isAwaited, leftOn(line)], [false, ["a"]]);
});

test("nothing follows the end of the input", async () => {
  const line = await startedLine();
  line.close();
  line.send("late");
  line.take()();
  assertEquals([leftOn(line), (await line.stream.getReader().read()).done], [[], true]);
});

test("keys that follow a wait that was given up reach a read that does not wait", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open();
  const waiting = input.waitKey({ timeout: 1000 });
  await terminal.wait(1000);
  assertEquals(await waiting, null);
  await terminal.press("Escape", "j");
  assertEquals(drain(input).map((event) => formatKey(event)), ["Escape", "j"]);
});
