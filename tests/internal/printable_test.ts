import { assertEquals } from "@std/assert";
import { printable } from "../../mod.ts";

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
