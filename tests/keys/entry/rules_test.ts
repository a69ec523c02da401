import { assertEquals, assertThrows } from "@std/assert";
import { formatKey, KeycapsError, KeyDecoder, parseKey } from "../../../mod.ts";
import { builtin, entry } from "../../support/entries.ts";
import { drain, events, names } from "../../support/keys.ts";

const on = (fields, options = {}) => ({ terminfo: entry(fields), ...options });

Deno.test("an entry's everyday keys win over its other keys and over the standard meaning", () => {
  assertEquals(names("\x1bD\x1bA", "vt52"), ["Left", "Up"]);
  assertEquals(
    names("\x1bOw\x1bOc\x1b[M\x08\x7f", on("ka1=\\EOw, khome=\\EOw, kf1=\\EOc, kf2=\\E[M, kbs=^H, kcub1=^H, kdch1=^?")),
    ["Home", "F1", "F2", "Left", "Delete"],
  );
});

Deno.test("\\200 in a key matches NUL too", () => {
  assertEquals(names("\0H\x80H", on("kcuu1=\\0H")), ["Up", "Up"]);
});

Deno.test("every kind of key capability has a name", () => {
  const cases = {
    kf0: "F0",
    kf63: "F63",
    kLFT: "S-Left",
    kUP5: "C-Up",
    kDC7: "A-C-Delete",
    kpADD: "KPPlus",
    kp3: "KP3",
    ka1: "KP7",
    kF2: "S-F2",
    kcbt: "S-Tab",
    kUND: "S-Undo",
    kil1: "InsertLine",
    knxt: "PageDown",
  };
  for (const name in cases) assertEquals(names("\x1bzz", on(`${name}=\\Ezz$<5>`)), [cases[name]], name);
});

Deno.test("of two keys where one starts the other, the longer is waited for", () => {
  const decoder = new KeyDecoder(on("kf1=^A, kf2=^Ax"));
  decoder.pushBytes("\x01x\x01y\x01");
  assertEquals([drain(decoder).map((key) => key.key), decoder.state, decoder.getKeyForce().key], [
    ["F2", "F1", "y"],
    "again",
    "F1",
  ]);
});

Deno.test("a family's modifier encoding is the key with its modifiers, unless numbers are asked for", () => {
  assertEquals(names("\x1b[20;5~\x1b[1;2B\x1b[1;2P", "xterm-256color"), ["C-F9", "S-Down", "S-F1"]);
  assertEquals(names("\x1b[8^\x1b[23$\x1b[11^", "rxvt"), ["C-End", "S-F11", "C-F1"]);
  assertEquals(names("\x1b[20;5~\x1b[1;2B", { terminfo: builtin("xterm"), numberedFunctionKeys: true }), [
    "F33",
    "S-Down",
  ]);
  assertEquals(names("\x1b[a\x1b[1;9A", on("kcuu1=\\E[A, kf15=\\E[a, kUP3=\\E[1;9A")), ["F15", "A-Up"]);
});

Deno.test("bytes that every keyboard has keep their meaning whatever a rare capability says", () => {
  assertEquals(names("\x1a", "linux"), ["C-z"]);
  assertEquals(names("\r\t", on("kent=\\r, knxt=^I")), ["Enter", "Tab"]);
});

Deno.test("what the entry does not list falls to the standard parsers", () => {
  assertEquals(names("\x1b[1;5A\x1bOP\x1b[1~\x1b[4;2~\x1b[[B\x1b[G\x1bO5P\x1bO1;2Q", "dumb"), [
    "C-Up",
    "F1",
    "Home",
    "S-End",
    "F2",
    "Begin",
    "C-F1",
    "S-F2",
  ]);
  assertEquals(names("\x1b[1~\x1b[4~\x1b[1;5~\x1b[4$", "rxvt"), ["Find", "Select", "C-Find", "S-Select"]);
});

Deno.test("Shift with a letter is the capital letter, in every protocol", () => {
  const presses = ["\x1b[97;6u", "\x1b[65;6u", "\x1b[27;6;65~", "\x1b[27;6;97~", "\x1b[65;30;1;1;24;1_"];
  for (const bytes of presses) assertEquals(events(bytes), [parseKey("C-A")]);
  assertEquals(names("\x1b[1092;2u\x1b[223;2u"), ["Ф", "S-ß"]);
});

Deno.test("a shifted symbol is that symbol wherever the terminal says which it is", () => {
  assertEquals(names("!\x1b[49:33;2u\x1b[49;2;33u\x1b[27;2;33~\x1b[49;2;33;1;16;1_\x1b[33;2u\x1b[49;2u"), [
    "!",
    "!",
    "!",
    "!",
    "!",
    "!",
    "S-1",
  ]);
});

Deno.test("Caps Lock does not change a name under modifyOtherKeys", () => {
  assertEquals(events("\x1b[27;5;67~"), [{ ...parseKey("C-c"), capsLock: true }]);
});

Deno.test("0x08 is Backspace unless the terminal erases with 0x7f", () => {
  assertEquals(names("\x7f\x08"), ["Backspace", "Backspace"]);
  assertEquals(names("\x7f\x08", on("kbs=^?")), ["Backspace", "C-h"]);
  assertEquals(names("\x7f\x08", on("kbs=^H")), ["Backspace", "Backspace"]);
  assertEquals(names("\x08", on("kbs=^H", { eraseByte: 0x7f })), ["C-h"]);
  assertEquals(names("\x08", on("kbs=^?", { eraseByte: 0x08 })), ["Backspace"]);
  assertEquals(names("\x7f", on("kbs=^?", { delIsBackspace: false })), ["DEL"]);
});

Deno.test("CSI R is a position, except F3 with modifiers when none was asked for", () => {
  assertEquals(names("\x1b[12;40R\x1b[1;1R\x1b[1;2R\x1b[1;16R\x1b[1;17R\x1b[R"), [
    "Position",
    "Position",
    "S-F3",
    "Super-A-C-S-F3",
    "Position",
    "F3",
  ]);
  for (const numberedFunctionKeys of [false, true]) {
    const decoder = new KeyDecoder({ terminfo: builtin("xterm"), numberedFunctionKeys });
    decoder.positionsExpected = 1;
    decoder.pushBytes("\x1b\x1b[1;2R\x1b[1;2R");
    assertEquals(drain(decoder).map((event) => formatKey(event)), [
      "Escape",
      "Position",
      numberedFunctionKeys ? "F15" : "S-F3",
    ]);
  }
});

Deno.test("ESC before a key is Alt, and before anything else the Escape key", () => {
  const cases = {
    "\x1b": ["Escape"],
    "\x1b[": ["A-["],
    "\x1b\x1b": ["A-Escape"],
    "\x1b\x1b\x1b": ["A-Escape", "Escape"],
    "\x1b\x1ba": ["A-Escape", "a"],
    "\x1b\x1b[A": ["A-Up"],
    "\x1b\x1b[1;3A": ["Escape", "A-Up"],
    "\x1b\x1b[<0;1;1M": ["Escape", "MousePress(1)"],
    "\x1b\x1b[200~a\x1b[201~": ["Escape", "Paste"],
    "\x1b\xc3\xa9": ["A-é"],
    "\x1bOz": ["A-O", "z"],
  };
  for (const bytes in cases) assertEquals(names(bytes), cases[bytes], JSON.stringify(bytes));
});

Deno.test("8-bit introducers count in raw mode and where the entry uses them", () => {
  assertEquals(names("\x9bA\x8fP"), ["\ufffd", "A", "\ufffd", "P"]);
  assertEquals(names("\x9bA\x8fP\x9d0;x\x9c\xe9\x85", { utf8: false }), ["Up", "F1", "OSC", "é", "A-C-e"]);
  assertEquals(names("\x9bA\x9b1;5B", on("kcuu1=\\233A")), ["Up", "C-Down"]);
});

Deno.test("a user can add or override a sequence", () => {
  const decoder = new KeyDecoder({
    terminfo: builtin("xterm"),
    sequences: { "\x1bOA": "ctrl+x", "é": parseKey("F9") },
  });
  decoder.pushBytes("\x1bOAéq");
  assertEquals(drain(decoder).map((event) => formatKey(event)), ["C-x", "F9", "q"]);
  decoder.define(Uint8Array.of(0x71), "Help");
  decoder.pushBytes("q");
  assertEquals(decoder.getKey().key, "Help");
  assertThrows(() => decoder.define("", "a"), KeycapsError, "1 to 128 bytes");
});

Deno.test("modifyOtherKeys has the shifted symbol and kitty the unshifted key, whatever the layout", () => {
  assertEquals(names("\x1b[27;6;47~\x1b[27;6;49~\x1b[27;4;167~\x1b[27;2;32~"), ["C-/", "C-1", "A-§", "S- "]);
  assertEquals(names("\x1b[35;4u\x1b[43;6u\x1b[38;6u"), ["A-S-#", "C-S-+", "C-S-&"]);
  assertEquals(names("\x1b[33;6u", "tmux-256color"), ["C-!"]);
});

Deno.test("the keypad is named as the entry labels it, and the arrows of either cursor mode are arrows", () => {
  assertEquals(names("\x1bOy\x1bOQ\x1bOl\x1b[A\x1bOB", "putty"), ["KP9", "KPDiv", "KPPlus", "Up", "Down"]);
  assertEquals(names("\x1b[A\x1b[D", on("kcuu1=\\EOA, kUP5=\\E[A, kLFT5=\\E[D")), ["Up", "Left"]);
  assertEquals(names("\x1bOA", on("kcuu1=\\E[A, kUP6=\\EOA")), ["C-S-Up"]);
  assertEquals(names("\x1bOE\x1bOQ", "xterm"), ["Begin", "F2"]);
  assertEquals(names("\x1bOy\x1bOq", "vt100"), ["F0", "KP1"]);
});

Deno.test("the modifier may be a key's only parameter", () => {
  assertEquals(names("\x1b[5C\x1b[2A\x1b[3H\x1b[1C\x1b[17C"), ["C-Right", "S-Up", "A-Home", "Right", "Right"]);
});

Deno.test("an entry's key may start with a printable character, or with a character's first byte", () => {
  assertEquals(names("a~Kb", on("kcuu1=~K")), ["a", "Up", "b"]);
  assertEquals(names("\t\xc3\xa9\xc3\xa8", on("kf1=\\303\\251")), ["Tab", "F1", "è"]);
});
