import { assert, assertEquals } from "@std/assert";
import { decodeKeys, KeyDecoder, parseKey } from "../../../mod.ts";
import { drain, events, inChunks, names } from "../../support/keys.ts";

Deno.test("a paste is one event, whatever it holds", () => {
  const text = "\ufeffa\r\n\x03\x1b[A\x1b[200~\x1b[201é" + "x".repeat(200);
  assertEquals(decodeKeys(`\x1b[200~${text}\x1b[201~\x1b[200~\x1b[201~`), [{ type: "paste", text }, {
    type: "paste",
    text: "",
  }]);
  assertEquals(names("\x9b200~a\x9b201~b", { utf8: false }), ["Paste", "b"]);
  assertEquals(events("\x1b[200~\xe9\x80\x1b[201~", { utf8: false }), [{ type: "paste", text: "é\x80" }]);
});

Deno.test("strings end at ST, and OSC at BEL too", () => {
  assertEquals(decodeKeys("\x1b]2;✜\x07\x1bP>|tmux\x1b\\\x1b_Gi=1;OK\x1b\\\x1b]l\x1b\\"), [
    { type: "osc", data: "2;✜" },
    { type: "dcs", data: ">|tmux" },
    { type: "apc", data: "Gi=1;OK" },
    { type: "osc", data: "l" },
  ]);
});

Deno.test("Alt with P, ] or _ is a key, but a reply that is under way is never keys", () => {
  assertEquals(names("\x1bPab\r\x1b]\x1b_"), ["A-P", "a", "b", "Enter", "A-]", "A-_"]);
  assertEquals(events("\x1b]11;rgb\x03"), [{ type: "osc", data: "11;rgb", incomplete: true }, parseKey("C-c")]);
  assertEquals(events("\x1bP1+r54\x1b[A"), [{ type: "dcs", data: "1+r54", incomplete: true }, parseKey("Up")]);
});

Deno.test("forcing a paste that never ends gives its text, and then the keyboard works", () => {
  const decoder = new KeyDecoder();
  decoder.pushBytes("\x1b[200~abc");
  assertEquals([decoder.getKey(), decoder.state, decoder.isInText], [null, "again", true]);
  assertEquals(drain(decoder, "getKeyForce"), [{ type: "paste", text: "abc", incomplete: true }]);
  decoder.pushBytes("q");
  assertEquals([drain(decoder), decoder.isInText], [[parseKey("q")], false]);
});

Deno.test("the late rest of a paste that was forced is still a paste", () => {
  const decoder = new KeyDecoder();
  decoder.pushBytes("\x1b[200~abc");
  drain(decoder, "getKeyForce");
  decoder.pushBytes("rm\r\x1b[201~q");
  assertEquals(drain(decoder), [{ type: "paste", text: "rm\r" }, parseKey("q")]);
});

Deno.test("text past the limit comes in pieces, cut between characters, with nothing lost", () => {
  const text = "aé€😀".repeat(30);
  for (const [start, end, field] of [["\x1b[200~", "\x1b[201~", "text"], ["\x1b]2;", "\x07", "data"]]) {
    const pieces = decodeKeys(start + text + end, { textLimit: 16 });
    assertEquals(pieces.map((piece) => piece[field]).join("").replace("2;", ""), text);
    assertEquals(pieces.map((piece) => piece.incomplete), [...Array(pieces.length - 1).fill(true), undefined]);
    assert(pieces.every((piece) => new TextEncoder().encode(piece[field]).length <= 16));
  }
  assertEquals(inChunks([..."\x1b[200~12345678\x1b[201~"], { textLimit: 8 }), [{ type: "paste", text: "12345678" }]);
});

Deno.test("a 10 MB paste is one event", () => {
  const text = "0123456789".repeat(1_000_000);
  assertEquals(decodeKeys(`\x1b[200~${text}\x1b[201~`).map((event) => event.text === text), [true]);
});

Deno.test("white space that tmux sent as a key is white space again, and nothing else is touched", () => {
  const pasted = (text) => inChunks([..."\x1b[200~", ...text, ..."\x1b[201~"])[0].text;
  assertEquals(pasted("a\x1b[106;5ub\x1b[27;5;106~c\x1b[105;5u\x1b[109;5u"), "a\nb\nc\t\r");
  assertEquals(pasted("\x1b[99;5u\x1b[106;3u"), "\x1b[99;5u\x1b[106;3u");
});

Deno.test("BEL does not end a DCS string, but breaks it off", () => {
  assertEquals(events("\x1bP1+r54\x07"), [{ type: "dcs", data: "1+r54", incomplete: true }, parseKey("C-g")]);
});
