import { assertEquals, assertRejects } from "@std/assert";
import { decodeKeys, formatKey, KeycapsError, TermKey } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { briefly, event } from "./_support.ts";

const NEVER = 60_000;

/** Runs a loop over a fake terminal. `take` gives the matches since it was last called. */
function reading(matchesOf) {
  const terminal = new FakeTerminal();
  const input = terminal.open({ mouse: true, focus: true });
  const matches = [];
  const done = (async () => {
    for await (const match of matchesOf(input)) matches.push(match);
  })();
  const stop = async () => {
    input.stop();
    await done;
  };
  return { terminal, stop, take: () => briefly(matches.splice(0)), [Symbol.asyncDispose]: stop };
}

const onStream = (text) => new TermKey({ input: new Blob([text]).stream() });

Deno.test("the timeout runs from the last key of a sequence, and a report does not renew it", async () => {
  const keymap = new Keymap({ one: "g", three: "g g g" }, { timeout: NEVER });
  await using app = reading((input) => keymap.read(input));
  await app.terminal.press("g");
  await app.terminal.wait(NEVER * 0.6);
  await app.terminal.press("g");
  await app.terminal.wait(NEVER * 0.6);
  await app.terminal.focus();
  assertEquals([app.take(), keymap.pendingLabel], [["-: FocusIn"], "g g"]);
  await app.terminal.wait(NEVER * 0.4);
  assertEquals([app.take(), keymap.pending], [["one: g", "one: g"], []]);
});

Deno.test("the timeout is kept in real time, on a TermKey and on any iterable", async () => {
  const keymap = new Keymap({ one: "g", two: "g g" }, { timeout: 1 });
  using input = new TermKey({ input: new ReadableStream() });
  input.pushBytes("g");
  const late = Promise.withResolvers();
  const events = (async function* () {
    yield event("g");
    yield await late.promise;
  })();
  for (const source of [input, events]) {
    const loop = keymap.read(source);
    assertEquals((await loop.next()).value.action, "one");
    await loop.return();
  }
  late.resolve(event("x"));
  assertEquals(briefly(await Array.fromAsync(keymap.read(events))), ["-: x"]);
});

Deno.test("what is pending is settled at the end of the input, and at a stop", async () => {
  const keymap = new Keymap({ one: "g", long: "g a b" }, { timeout: Infinity });
  using input = onStream("ga");
  assertEquals(briefly(await Array.fromAsync(keymap.read(input))), ["one: g", "-: a"]);
  const app = reading((opened) => keymap.read(opened));
  await app.terminal.press("g", "a");
  await app.stop();
  assertEquals(app.take(), ["one: g", "-: a"]);
});

Deno.test("a list of events can be read twice", async () => {
  const events = decodeKeys("q");
  for (const keymap of [new Keymap({ quit: "q" }), new Keymap({ quit: "q" })]) {
    assertEquals(briefly(await Array.fromAsync(keymap.read(events))), ["quit: q"]);
  }
});

// "i" fires only when "x" breaks the longer binding, and that "x" belongs to the next mode.
const MODES = {
  normal: new Keymap({ insert: "i", inner: "i w", cut: "x" }),
  insert: new Keymap({ normal: "j k" }),
};
const TYPED = "xixjjkx";
const ROUTED = ["cut: x", "insert: i", "-: x", "-: j", "normal: j k", "cut: x"];

Deno.test("Keymap.readWithModes gives each key to the mode that is current", async () => {
  using input = onStream(TYPED);
  let mode = "normal";
  const matches = [];
  for await (const match of Keymap.readWithModes(input, () => MODES[mode])) {
    matches.push(match);
    if (match.action in MODES) mode = match.action;
  }
  assertEquals(briefly(matches), ROUTED);
});

Deno.test("leaving one key map's loop for another's loses no key, and keeps the terminal set up", async () => {
  using termKey = onStream(TYPED);
  for (const input of [termKey, decodeKeys(TYPED)]) {
    const matches = [];
    for (const mode of ["normal", "insert", "normal"]) {
      for await (const match of MODES[mode].read(input)) {
        matches.push(match);
        if (match.action in MODES) break;
      }
      assertEquals(termKey.isStarted, true);
    }
    assertEquals(briefly(matches), ROUTED);
  }
});

Deno.test("the body of a loop may read the TermKey itself", async () => {
  using input = onStream("iyx");
  const seen = [];
  for await (const { action } of MODES.normal.read(input)) {
    seen.push(action === "insert" ? formatKey(await input.waitKey()) : action);
  }
  assertEquals(seen, ["y", "cut"]);
});

Deno.test("a mode that changes from outside gets the pending keys", async () => {
  let current = MODES.insert;
  await using app = reading((input) => Keymap.readWithModes(input, () => current));
  await app.terminal.press("j");
  current = MODES.normal;
  await app.terminal.press("x");
  assertEquals(app.take(), ["-: j", "cut: x"]);
});

Deno.test("one key map serves two terminals at once", async () => {
  const keymap = new Keymap({ top: "g g" }, { timeout: NEVER });
  await using first = reading((input) => keymap.read(input));
  await using second = reading((input) => keymap.read(input));
  await first.terminal.press("g");
  await second.terminal.press("g", "x");
  await first.terminal.press("g");
  assertEquals([first.take(), second.take()], [["top: g g"], ["-: g", "-: x"]]);
});

Deno.test("onPending is called for each key of an unfinished sequence", async () => {
  const keymap = new Keymap({ deep: "a b c" });
  const labels = [];
  await Array.fromAsync(keymap.read(decodeKeys("abc"), { onPending: () => labels.push(keymap.pendingLabel) }));
  assertEquals(labels, ["a", "a b"]);
});

Deno.test("clicks are double only within the time, and one that is handed back counts once", async () => {
  const keymap = new Keymap({ one: "Click", two: "DoubleClick", top: "g g" }, { doubleClickTime: NEVER });
  await using app = reading((input) => keymap.read(input));
  const actions = () => app.take().map((match) => match.split(":")[0]).filter((action) => action !== "-");
  await app.terminal.press("g");
  await app.terminal.click(2, 2);
  await app.terminal.wait(NEVER);
  await app.terminal.click(2, 2);
  assertEquals(actions(), ["one", "one"]);
  await app.terminal.click(2, 2);
  assertEquals(actions(), ["two"]);
});

Deno.test("a wrong input or mode is an error", async () => {
  await assertRejects(() => MODES.normal.read(undefined).next(), KeycapsError, "reads from a TermKey");
  await assertRejects(() => Keymap.readWithModes([], MODES).next(), KeycapsError, "takes a function");
  await assertRejects(() => Keymap.readWithModes([], () => MODES.visual).next(), KeycapsError, "the current mode");
});
