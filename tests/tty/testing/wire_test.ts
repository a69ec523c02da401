/** Input is handed over only to a read that waits, so that none is stranded in the stream. */

import { assertEquals } from "@std/assert";
import { formatKey } from "../../../mod.ts";
import { Wire } from "../../../tty/testing/_wire.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { latin1 } from "../../support/run.ts";
import { drain, test } from "./_support.ts";

/** A wire whose stream has started, and so passes each read on at once. */
async function startedWire() {
  const wire = new Wire(() => {});
  await new Promise((resolve) => setTimeout(resolve));
  return wire;
}

function leftOn(wire) {
  const left = [];
  while (wire.hasParcels) left.push(latin1(wire.take()));
  return left;
}

test("a read gets one parcel, and the rest stay on the wire", async () => {
  const wire = await startedWire();
  const reader = wire.stream.getReader();
  wire.send("before");
  assertEquals([leftOn(wire), wire.isAwaited], [["before"], false]);
  const read = reader.read();
  assertEquals(wire.isAwaited, true);
  wire.send("first");
  assertEquals(wire.isAwaited, false);
  wire.send("second");
  assertEquals([latin1((await read).value), leftOn(wire)], ["first", ["second"]]);
});

test("a read that was withdrawn gets nothing, and is not taken for a wait", async () => {
  const wire = await startedWire();
  const reader = wire.stream.getReader();
  const read = reader.read().catch(() => {});
  reader.releaseLock();
  await read;
  assertEquals(wire.isAwaited, false);
  wire.send("a");
  wire.stream.getReader();
  assertEquals([wire.isAwaited, leftOn(wire)], [false, ["a"]]);
});

test("nothing follows the end of the input", async () => {
  const wire = await startedWire();
  wire.close();
  wire.send("late");
  wire.take()();
  assertEquals([leftOn(wire), (await wire.stream.getReader().read()).done], [[], true]);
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
