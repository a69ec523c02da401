import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { KeycapsError, printable } from "../../mod.ts";

Deno.test("bidirectional overrides are spelt out, and right-to-left text is kept", () => {
  assertEquals(printable("photo\u202egpj.exe"), "photo\\u202egpj.exe");
  for (const code of ["202a", "202b", "202c", "202d", "2066", "2067", "2068", "2069"]) {
    assertEquals(printable(String.fromCharCode(parseInt(code, 16))), `\\u${code}`);
  }
  const ordinary = "שלום\u200f مرحبا\u200e 👩\u200d💻 \u202f";
  assertEquals(printable(ordinary), ordinary);
});

Deno.test("line breaks are kept on request, and a lone CR never is", () => {
  const text = "a\nb\r\nc\rd\x1b\t\u202e\r\r\n";
  assertEquals(printable(text, { keepLineBreaks: true }), "a\nb\r\nc\\x0dd\\x1b\\x09\\u202e\\x0d\r\n");
  assertEquals(["a\nb\r\n", "\n"].map(printable), ["a\\x0ab\\x0d\\x0a", "\\x0a"]);
});

Deno.test("a CR LF is kept wherever it stands in a long text", () => {
  for (const text of ["\r\n".repeat(9000), `a${"\r\n".repeat(9000)}`]) {
    assertEquals(printable(text, { keepLineBreaks: true }), text);
  }
});

const keepStyles = true;

Deno.test("keepStyles keeps SGR and nothing else, and ends it", () => {
  const kept = (text) => printable(text, { keepStyles });
  for (const text of ["plain", "\x1b[1;38:2::1:2:3mred\x1b[m", "\x1b[31mred\x1b[00m after"]) {
    assertEquals(kept(text), text);
  }
  assertEquals(kept("\x1b[8mhidden\x1b[38;5;0m"), "\x1b[8mhidden\x1b[38;5;0m\x1b[0m");
  for (
    const text of ["\x1b[>4;2m", "\x1b[?4m", "\x1b[0%m", "\x1b[2J", "\x9b31m", "\x1b]8;;x\x07", "\x1b[31", "\x1b[3\n1m"]
  ) {
    assertEquals(kept(text), printable(text));
  }
  assertEquals(printable("a\r\x1b[m\nb\r\n", { keepStyles, keepLineBreaks: true }), "a\\x0d\x1b[m\nb\r\n");
  assertThrows(() => printable("a", { keepStyles: "yes" }), KeycapsError, "keepStyles is");
});

Deno.test("a style is kept wherever it stands in a long text", () => {
  const text = "ab\x1b[31mc\x1b[m".repeat(9000);
  assertEquals(printable(text, { keepStyles }), text);
});

Deno.test("with keepStyles, any text has no control but in styles, of which the last is a reset", () => {
  const pieces = fc.constantFrom(..."\x1b[m01;:>?H\r\x9b\udc9b\u202ea", "\x1b[", "\x1b[31m", "\x1b[m", "\x1b]");
  const property = fc.property(fc.array(pieces, { maxLength: 30, size: "max" }), (pieces) => {
    const shown = printable(pieces.join(""), { keepStyles });
    const styles = /\x1b\[[\d;:]*m/g;
    const bare = shown.replace(styles, "");
    assertEquals(printable(bare), bare);
    assert(/^\x1b\[0*m$/.test(shown.match(styles)?.at(-1) ?? "\x1b[m"));
  });
  fc.assert(property, { seed: 33, numRuns: 2000 });
});
