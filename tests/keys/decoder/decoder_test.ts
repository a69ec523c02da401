import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { decodeKeys, formatKey, KeycapsError, KeyDecoder, parseKey } from "../../../mod.ts";
import { drain, events, names } from "../../support/keys.ts";

Deno.test("a key event is plain, frozen and shared", () => {
  const [first, second, third, fourth] = events("a\x1b[15;6~a\x1b[15;6~");
  const rest = {
    type: "key",
    alt: false,
    super: false,
    hyper: false,
    meta: false,
    action: "press",
    capsLock: false,
    numLock: false,
  };
  assertEquals(first, {
    ...rest,
    kind: "unicode",
    key: "a",
    codepoint: 97,
    number: 0,
    modifiers: 0,
    shift: false,
    ctrl: false,
    text: "a",
  });
  assertEquals(second, {
    ...rest,
    kind: "function",
    key: "F5",
    codepoint: 0,
    number: 5,
    modifiers: 5,
    shift: true,
    ctrl: true,
    text: "",
  });
  assertStrictEquals(first, third);
  assertStrictEquals(second, fourth);
  assert(Object.isFrozen(first));
});

Deno.test("text is what a key types, and never a control character", () => {
  assertEquals(events(" \x01\x1ba\r\x1bOk\xc2\x9b\x1b[97;;27u").map((key) => key.text), [
    " ",
    "",
    "",
    "",
    "+",
    "",
    "a",
  ]);
});

Deno.test("state says why there is no event", () => {
  const decoder = new KeyDecoder(), step = () => [decoder.getKey()?.key, decoder.state];
  assertEquals(step(), [undefined, "none"]);
  decoder.pushBytes("\x1b[");
  assertEquals(step(), [undefined, "again"]);
  decoder.end();
  assertEquals([decoder.getKey(), step()], [parseKey("A-["), [undefined, "eof"]]);
});

Deno.test("the buffer takes what fits, and says how much room is left", () => {
  const decoder = new KeyDecoder({ bufferSize: 4 });
  assertEquals([decoder.pushBytes("abcdef"), decoder.bufferRemaining, decoder.getKey().key, decoder.bufferRemaining], [
    4,
    0,
    "a",
    1,
  ]);
  assertThrows(() => decoder.bufferSize = 2, KeycapsError, "from 3");
  decoder.bufferSize = 100;
  assertEquals([decoder.bufferRemaining, [...decoder.takeBytes()], decoder.getKey()], [97, [98, 99, 100], null]);
});

Deno.test("a sequence that fills the buffer is settled, so the decoder cannot jam", () => {
  assertEquals(decodeKeys("\x1b[1;5Ax", { bufferSize: 3 }).map((key) => formatKey(key)), [
    "A-[",
    "1",
    ";",
    "5",
    "A",
    "x",
  ]);
});

Deno.test("flags can be read and changed on a live decoder", () => {
  const decoder = new KeyDecoder(),
    read = (flags) => {
      decoder.setFlags(flags);
      decoder.pushBytes("\t \x7f\x1bOq\0é");
      return drain(decoder).map((key) => formatKey(key)).join("|");
    };
  assertEquals(read({}), "Tab| |Backspace|KP1|C- |é");
  assertEquals(read({ spaceSymbol: true, delIsBackspace: false }), "Tab|Space|DEL|KP1|C-Space|é");
  assertEquals(read({ convertKeypad: true, noInterpret: true, utf8: false }), "C-i|Space|\x7f|1|C-Space|Ã|©");
  assertEquals([decoder.flags.spaceSymbol, decoder.flags.utf8], [true, false]);
});

Deno.test("canonicalize() gives a key as the decoder would report it", () => {
  assertEquals(new KeyDecoder({ spaceSymbol: true }).canonicalize(parseKey("C- ")), parseKey("C-Space"));
  assertEquals(
    ["Space", "A-DEL", "a"].map((name) => new KeyDecoder().canonicalize(parseKey(name))),
    [" ", "A-Backspace", "a"].map((name) => parseKey(name)),
  );
});

Deno.test("a control byte ends a sequence and is still delivered", () => {
  assertEquals(names("\x1b[1\x03"), ["A-[", "1", "C-c"]);
  assertEquals(names("\x1b[5$x"), ["S-PageUp", "x"]);
  assertEquals(names("\x1b[1;\x1b[A\x1bO\r\x1b[M \x03"), [
    "A-[",
    "1",
    ";",
    "Up",
    "A-O",
    "Enter",
    "A-[",
    "M",
    " ",
    "C-c",
  ]);
});

Deno.test("a code point above U+10FFFF is four replacement characters", () => {
  assertEquals(names("\xf4\x90\x80\x80"), Array(4).fill("\ufffd"));
});

Deno.test("a sequence or a number past the limit is reported, and what follows is kept", () => {
  assertEquals(events(`\x1b[${"1;".repeat(5000)}mx`), [{ type: "overflow", length: 10_003 }, parseKey("x")]);
  assertEquals(events(`\x1b[${"1".repeat(600)}\x03`), [{ type: "overflow", length: 602 }, parseKey("C-c")]);
  assertEquals(events("\x1b[2147483648;1R\x1b[2147483647;1R"), [{ type: "overflow", length: 15 }, {
    type: "position",
    line: 2147483647,
    col: 1,
  }]);
});

Deno.test("a flag or a sequence of one's own also holds for the later of many sequences, which take a shortcut", () => {
  const clicks = events("\x1b[<0;10;20M".repeat(5), { pixelMouse: true });
  assertEquals(clicks.map((event) => event.pixels), Array(5).fill(true));
  assertEquals(names("\x1b[1;5A".repeat(3), { sequences: { "\x1b[1;5A": "Help" } }), Array(3).fill("Help"));
});

Deno.test("ESC before a key that repeats is Escape, and the key still comes first as a press", () => {
  const found = events("\x1b\x1b[65;30;97;1;0;2_").map((event) => `${event.key} ${event.action}`);
  assertEquals(found, ["Escape press", "a press", "a repeat"]);
});

Deno.test("reports are in cells again once pixelMouse is taken back, even one that is half read", () => {
  const decoder = new KeyDecoder({ pixelMouse: true });
  decoder.pushBytes("\x1b[<0;10;20M\x1b[<0;10");
  assertEquals([decoder.getKey().pixels, decoder.getKey()], [true, null]);
  decoder.setFlags({ pixelMouse: false });
  decoder.pushBytes(";20M\x1b[<0;10;20M");
  assertEquals(drain(decoder), Array(2).fill(parseKey("MousePress(1) @ (10,20)")));
});
