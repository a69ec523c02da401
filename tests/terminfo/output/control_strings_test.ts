import { Buffer } from "node:buffer";
import { assert, assertEquals } from "@std/assert";
import { seeded } from "../../support/random.ts";
import { outputOf, outputWith, show } from "./_screen.ts";

const xterm = outputOf("xterm-256color");
const decodeCopy = (copy) => Buffer.from(copy.replace(/^c;/, ""), "base64").toString();

Deno.test("a link, a title and copied text arrive, and only the link's text is shown", async () => {
  for (
    const out of ["xterm-256color", "xterm-kitty", "tmux-256color", "foot", "iTerm2.app"].map((name) => outputOf(name))
  ) {
    const link = out.link(out.style("é", { bold: true }), "https://example.com/a b?é=%20;$<5>");
    const screen = await show(link + out.title("naïve $<5> %d") + out.copy("two\nlines ✜"));
    assertEquals(screen.text, "é");
    assertEquals(screen.links, [";https://example.com/a%20b?%C3%A9=%20;$<5>", ";"]);
    assertEquals(screen.titles, ["naïve $<5> %d"]);
    assertEquals(screen.copies.map(decodeCopy), ["two\nlines ✜"]);
  }
  assertEquals(xterm.link("x", new URL("https://example.com")), xterm.link("x", "https://example.com/"));
});

Deno.test("none goes to a terminal that would print it", () => {
  const withStatusLine = outputWith(String.raw`hs, tsl=\E7\E[25;1H, fsl=\E8`);
  for (const out of [withStatusLine, ...["linux", "vt100", "vt52", "ansi", "dumb"].map((name) => outputOf(name))]) {
    assertEquals(out.link("x", "a:b") + out.title("t") + out.saveTitle() + out.restoreTitle() + out.copy("c"), "x");
    assertEquals([out.features.link, out.features.title, out.features.copy], [false, false, false]);
  }
  assertEquals(outputOf("screen.xterm-256color").link("x", "a:b"), "x");
});

Deno.test("no text can end its sequence or start another", async () => {
  const random = seeded(8);
  const pieces = [
    "\x07",
    "\x1b\\",
    "\x9c",
    "\udc9c",
    "\udcc2",
    "\ud800",
    "\x18",
    "\x1a",
    "\x1b[31m",
    "\x1b]2;",
    "\n",
    "a",
  ];
  const texts = Array.from({ length: 200 }, () => `a${random.string(pieces, 6)}z`);
  const screen = await show(texts.map((text) => xterm.title(text) + xterm.copy(text) + xterm.link("x", text)).join(""));
  assertEquals([screen.text.replaceAll("|", ""), screen.look(5, 40)], ["x".repeat(200), {}]);
  assertEquals(screen.copies.map(decodeCopy), texts.map((text) => text.toWellFormed()));
  assertEquals(
    screen.links.filter((link) => link !== ";").map(decodeURIComponent),
    texts.map((text) => `;${text.toWellFormed()}`),
  );
  assertEquals(screen.titles.filter((title) => /^a[^\0-\x1f\x7f-\x9f]*z$/.test(title)).length, 200);
});

Deno.test("long text: a title is cut between characters, a link is dropped, and a copy is whole", async () => {
  const text = "😀".repeat(300_000);
  const screen = await show(xterm.title(`a${text}`) + xterm.link("x", text) + xterm.copy(text));
  assertEquals([screen.titles, screen.links, screen.text], [[`a${"😀".repeat(127)}`], [], "x"]);
  assert(decodeCopy(screen.copies[0]) === text);
});

Deno.test("a title cannot turn itself round", async () => {
  const screen = await show(xterm.title("a\u202a\u202b\u202c\u202d\u202egpj\u2066\u2067\u2068\u2069.exe שלום\u200f"));
  assertEquals(screen.titles, ["agpj.exe שלום\u200f"]);
});

Deno.test("a saved title comes back", async () => {
  const screen = await show(xterm.title("shell") + xterm.saveTitle() + xterm.title("app") + xterm.restoreTitle());
  assertEquals(screen.titles, ["shell", "app", "", "shell"]);
});
