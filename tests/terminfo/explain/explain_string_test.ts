import { assert, assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { explainString } from "../../../terminfo/explain/mod.ts";
import { builtin } from "../../support/entries.ts";

const lines = (...args) => explainString(...args).split("\n");

Deno.test("a chain of conditions reads as one, with the parameter's name", () => {
  assertEquals(lines(builtin("xterm-256color").string("setaf"), "setaf"), [
    'send "\\E["',
    "if colour < 8:",
    '  send "3"',
    "  send colour in decimal",
    "else if colour < 16:",
    '  send "9"',
    "  send (colour - 8) in decimal",
    "else:",
    '  send "38;5;"',
    "  send colour in decimal",
    'send "m"',
  ]);
});

Deno.test("parameters are named by a list, or else by their numbers", () => {
  assertEquals(lines("%i%p2%c%p3%d", ["y", "x"]), ["send (x + 1) as a byte", "send p3 in decimal"]);
  assertEquals(["%p1%d"].map(explainString), ["send p1 in decimal"]);
});

Deno.test("brackets show the order of operators", () => {
  assertEquals(lines("%p1%p2%p3%-%-%d"), ["send (p1 - (p2 - p3)) in decimal"]);
  assertEquals(lines("%?%p1%p3%|%p6%|%p2%!%A%tx%;")[0], "if (p1 | p3 | p6) and (not p2):");
  assertEquals(lines("%p1%l%' '%m%d"), ["send (length(p1) mod 32) in decimal"]);
});

Deno.test("formats and delays are put in words", () => {
  assertEquals(lines("%p1%02x%p1%3d%p2%:-16.16s%p1%#o$<5>$<2.5*/>"), [
    "send p1 in hex, at least 2 digits",
    "send p1 in decimal, padded on the left to 3",
    "send p2 as text, at most 16 bytes, padded on the right to 16",
    "send p1 in octal, with C's prefix",
    "wait 5 ms",
    "wait 2.5 ms for each line affected, even with flow control",
  ]);
});

Deno.test("a value that passes from a branch to what follows is pushed and popped", () => {
  assertEquals(lines("%?%p1%t%{1}%e%ga%;%PA"), [
    "if p1:",
    "  push 1",
    "else:",
    "  push a",
    "pop value1",
    "set A to value1, and keep it for later capabilities",
  ]);
});

Deno.test("nested, empty and unclosed conditionals keep their shape", () => {
  assertEquals(lines("%?%p1%t%e%?%p2%ta%;b%;%?%p3%tc"), [
    "if p1: nothing",
    "else:",
    "  if p2:",
    '    send "a"',
    '  send "b"',
    "if p3:",
    '  send "c"',
  ]);
});

Deno.test("two tests may share an else, and a second else is never reached", () => {
  assertEquals(lines("%?%p1%t%p2%ta%eb%;").slice(2), [
    '    send "a"',
    "else, if any of those 2 tests failed:",
    '  send "b"',
  ]);
  assertEquals(lines("%?%p1%ta%eb%ec%;d").slice(3), ['  send "b"', "  never:", '    send "c"', 'send "d"']);
});

Deno.test("termcap's style is shown as tparm runs it", () => {
  assertEquals(lines("%d%d"), ["send p1 in decimal", "send p2 in decimal"]);
  assertEquals(lines("%i%d%d"), ["send (p2 + 1) in decimal", "send (p1 + 1) in decimal"]);
});

Deno.test("a string with no program is only sent, and faults are shown", () => {
  assertEquals(lines('\x1b%G\x07\udc9b\u202e"'), ['send "\\E%G^G\\233\\342\\200\\256\\""']);
  assertEquals(lines("%p1%d%d%\x07").slice(1), [
    "send 0 [the stack is empty] in decimal",
    "ignore %^G, which is not an operator",
  ]);
  assertEquals([explainString(""), explainString(undefined)], ["send nothing", ""]);
  assertThrows(() => explainString(5), KeycapsError);
});

Deno.test("the result grows in step with the string, however deep it is", () => {
  for (const piece of ["%?%p1%t", "%p1%+", "%ga%ga%+%Pa", "%e", "%!"]) {
    const text = `%p1${piece.repeat(20_000)}%d`;
    assert(explainString(text).length < 40 * text.length, piece);
  }
});
