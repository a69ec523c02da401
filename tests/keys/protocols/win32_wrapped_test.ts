import { assert, assertEquals } from "@std/assert";
import { decodeKeys, KeyDecoder } from "../../../mod.ts";
import { briefly, drain, events, inChunks, names, wrapped } from "../../support/keys.ts";

Deno.test("a sequence wrapped in key records is the event that it is unwrapped", () => {
  // deno-fmt-ignore
  const inputs = [
    "\x1b[<0;10;20M\x1b[<0;10;20m", "\x1b[M #$", "\x1b[I", "\x1b[12;40R", "\x1b[?62;4c", "\x1b[1;5Ax", "\x1bOP",
    "\x1b]11;rgb:1/2/3\x1b\\x", "\x1b]l\x1b\\", "\x1b]11;a\x03", "\x1b[200~é😀\r\x1b[A\x1b[201~x",
  ];
  for (const text of inputs) {
    assertEquals(events(wrapped(text)), decodeKeys(text), JSON.stringify(text));
    assertEquals(inChunks([...wrapped(text)]), decodeKeys(text), JSON.stringify(text));
  }
});

Deno.test("a wrapped paste takes real keys' presses and repeats, and not their releases or Shift", () => {
  const keys = "\x1b[16;42;0;1;16;1_\x1b[84;20;84;1;16;2_\x1b[84;20;84;0;16;1_\x1b[13;28;13;1;0;1_";
  assertEquals(briefly(events(wrapped("\x1b[200~") + keys + wrapped("\x1b[201~"))), ["<TT\r>"]);
});

Deno.test("releases among the wrapped records are skipped", () => {
  const withReleases = wrapped("\x1b[<0;1;2").replace(/(\x1b\[0;0;\d+;)1;0;1_/g, "$&$10;0;1_");
  assertEquals(names(withReleases + wrapped("M")), ["MousePress(1)"]);
});

Deno.test("the real Escape key starts no sequence, and neither does a wrapped ESC before a real key", () => {
  assertEquals(names(`\x1b[27;1;27;1;0;1_${wrapped("[A")}`), ["Escape", "[", "A"]);
  assertEquals(names(`${wrapped("\x1b")}\x1b[219;26;91;1;0;1_`), ["Escape", "["]);
});

Deno.test("half a record that fills the buffer does not jam a wrapped paste", () => {
  const decoder = new KeyDecoder();
  decoder.pushBytes(wrapped("\x1b[200~a"));
  const found = drain(decoder);
  decoder.bufferSize = 8;
  for (let rest = wrapped("bc\x1b[201~"); rest !== ""; found.push(...drain(decoder))) {
    const taken = decoder.pushBytes(rest);
    assert(taken > 0);
    rest = rest.slice(taken);
  }
  assertEquals([found.map(({ text }) => text).join(""), decoder.isInText], ["abc", false]);
});
