import { assertEquals } from "@std/assert";
import { KeyDecoder } from "../../../mod.ts";
import { briefly, drain, names, played } from "../../support/keys.ts";

const guessed = (...steps) => briefly(played(steps, { guessPaste: true }));

Deno.test("several lines that arrive together are one paste, only when asked for", () => {
  assertEquals(played(["one\rtwo\r"], { guessPaste: true }), [{ type: "paste", text: "one\rtwo\r" }]);
  assertEquals(guessed("\x1b[Ia\r\n\tb\xc3", "\xa9", 100, "\r"), ["FocusIn", "<a\r\n\tbé>", "Enter"]);
  assertEquals(guessed("a\rb\x03"), ["<a\rb>", "C-c"]);
  assertEquals(names("a\rb"), ["a", "Enter", "b"]);
});

Deno.test("a burst of several reads is one paste, even if its first line fills a read", () => {
  const line = "x".repeat(4096);
  assertEquals(guessed(line, 30, "\r", 30, "y", 30, "\r"), [`<${line}\ry\r>`]);
});

Deno.test("typing, held Enter and sequences are never a paste", () => {
  for (const bytes of ["ls\r", "\r\r\r", "a\r\r\r", "\r\rab", "j\r\x1b[Bk\r", "a\r\x7fb", "\x1b[A\r\x1b[A\r"]) {
    assertEquals(guessed(bytes), names(bytes), JSON.stringify(bytes));
  }
  assertEquals(guessed("ab\r", 25, "cd\r"), names("ab\rcd\r"));
});

Deno.test("one key is not kept waiting, and real brackets still work", () => {
  const decoder = new KeyDecoder({ guessPaste: true });
  const found = ["a", "\r", "é", "\x1b[200~a\rb\x1b[201~"].map((bytes) => {
    decoder.pushBytes(bytes);
    return briefly(drain(decoder));
  });
  assertEquals(found, [["a"], ["Enter"], ["é"], ["<a\rb>"]]);
});

Deno.test("a line that another reader has taken is not the first line of a paste", () => {
  const decoder = new KeyDecoder({ guessPaste: true });
  decoder.pushBytes("a\r");
  drain(decoder);
  decoder.takeBytes();
  decoder.pushBytes("xyz");
  assertEquals(briefly(drain(decoder, "getKeyAfterWait")), ["x", "y", "z"]);
});
