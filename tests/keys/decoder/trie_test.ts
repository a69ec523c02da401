/** An entry cannot store NUL in a key, and has 0x80 in its place. */

import { assertEquals } from "@std/assert";
import { parseTerminfo } from "../../../mod.ts";
import { addSequence, Trie } from "../../../keys/decoder/_trie.ts";
import { names } from "../../support/keys.ts";

const [terminfo] = parseTerminfo("pc|a PC,\n\tkcuu1=\\200H, kcud1=\\200P, kf1=\\E\\200\\200, kf2=\\Ex,\n");

Deno.test("an entry's 0x80 matches NUL and itself, at any place in a key", () => {
  const found = names("\0H\x80H\0P\x80P\x1b\0\0\x1b\0\x80\x1b\x80\0\x1b\x80\x80", { terminfo });
  assertEquals(found, ["Up", "Up", "Down", "Down", "F1", "F1", "F1", "F1"]);
});

Deno.test("no other byte of an entry's key matches NUL", () => {
  const [plain] = parseTerminfo("plain|no NUL,\n\tkf2=\\Ex,\n");
  assertEquals(names("\x1bx\x1b\0\0x", { terminfo: plain }), ["F2", "A-C- ", "C- ", "x"]);
});

Deno.test("0x80 in a sequence of the user's own is only itself", () => {
  const sequences = { "\x1bÀ": "Help" };
  assertEquals(names("\x1b\xc3\x80", { sequences }), ["Help"]);
  assertEquals(names("\x1b\xc3\0", { sequences }).includes("Help"), false);
});

Deno.test("the user's sequence with a NUL wins over the entry's with 0x80, and leaves it its own bytes", () => {
  assertEquals(names("\0H\x80H", { terminfo, sequences: { "\0H": "Help" } }), ["Help", "Up"]);
});

Deno.test("a node has one branch for a byte, however many keys pass through it", () => {
  const root = new Trie();
  ["\x80H", "\x80P", "\x80K", "\x1bx"].forEach((sequence, key) => addSequence(root, sequence, key, true));
  assertEquals(root.bytes, [0x80, 0, 0x1b]);
});
