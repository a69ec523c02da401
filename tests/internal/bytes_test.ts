import { assertEquals } from "@std/assert";
import { fromBytes, toBytes } from "../../internal/bytes.ts";
import { printable } from "../../internal/printable.ts";

Deno.test("any bytes survive being held in a string, valid UTF-8 and long runs too", () => {
  const every = Uint8Array.from({ length: 10_000 }, (_, i) => i);
  for (const bytes of [every, every.slice(120, 140), new TextEncoder().encode("é".repeat(100))]) {
    assertEquals([fromBytes(bytes).length, toBytes(fromBytes(bytes))], [bytes.length, bytes]);
  }
});

Deno.test("printable() escapes controls and held bytes, and keeps a character whose second half looks like one", () => {
  assertEquals(printable("\x1b\x7f\x9b\udc9bé💀"), "\\x1b\\x7f\\x9b\\x9bé💀");
});
