import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError, setupterm, tgoto, toBytes, tparm } from "../../../mod.ts";
import { builtin, entry } from "../../support/entries.ts";
import { TPARM_CASES } from "./cases.ts";

Deno.test("tparm() follows ncurses in every operator and corner", () => {
  for (const [text, parameters, expected] of TPARM_CASES) assertEquals(tparm(text, ...parameters), expected, text);
});

Deno.test("tparm() gives null for an absent capability", () => {
  assertEquals([tparm(null, 1), tparm(-1), tparm(undefined), tgoto(null, 1, 1)], [null, null, null, null]);
});

Deno.test("tparm() keeps A to Z for the terminal and a to z for the call", () => {
  const first = entry("u1=%p1%PA%p1%Pa, u2=%gA%d%ga%d"), second = entry("u2=%gA%d%ga%d");
  first.expand("u1", 7);
  assertEquals([first.expand("u2"), second.expand("u2")], ["70", "00"]);
  setupterm(first);
  assertEquals(tparm("%gA%d"), "7");
  setupterm(second);
  assertEquals(tparm("%gA%d"), "0");
});

Deno.test("tparm() counts a string's length in bytes and takes booleans as numbers", () => {
  assertEquals(tparm("%p1%l%d %p1%4s %p2%d", "é", true), "2   é 1");
});

Deno.test("a string that spells a whole number is that number where one is wanted, and still a string", () => {
  const term = builtin("xterm-256color");
  assertEquals(term.expand("setaf", "196"), "\x1b[38;5;196m");
  assertEquals(term.expand("cup", "4", "+010"), "\x1b[5;11H");
  assertEquals(tparm("%i%p1%s %p1%l%d %p1%{2}%*%d %p2%c", "-07", "64"), "-07 3 -12 A");
  assertEquals(tparm("%i%d;%d", "3", "7"), tparm("%i%d;%d", 3, 7));
  assertEquals(["1.5", "1e3", " 1", "", "0x10"].map((text) => tparm("%p1%d", text)), ["0", "0", "0", "0", "0"]);
});

Deno.test("tparm() refuses a result past the limit", () => {
  assertThrows(() => tparm("%p1%9999d".repeat(200), 1), KeycapsError, "1048576");
  assertThrows(() => tparm("x".repeat(2 ** 20 + 1)), KeycapsError, "limit");
});

Deno.test("tparm() is right after its cache has turned over", () => {
  for (let i = 0; i < 1000; i++) assertEquals(tparm(`${i % 700}:%p1%d`, i), `${i % 700}:${i}`);
});

Deno.test("expand() removes padding marks but not a parameter that looks like one", () => {
  assertEquals(builtin("vt100").expand("cup", 4, 10), "\x1b[5;11H");
  assertEquals(entry("Cs=\\E]12;%p1%s^G").expand("Cs", "$<5>"), "\x1b]12;$<5>\x07");
  assertEquals(builtin("vt100").expand("setaf", 1), undefined);
});

Deno.test("expand() leaves % alone in a capability that takes no parameters", () => {
  assertEquals(entry("rmacs=\\E%@, smacs=\\E%!0%%").expand("rmacs"), "\x1b%@");
});

Deno.test("tgoto() takes the column first, in terminfo's notation and in termcap's", () => {
  const cases = [
    ["\x1b[%i%p1%d;%p2%dH", "\x1b[13;41H"],
    ["\x1b[%i%d;%dH", "\x1b[13;41H"],
    ["%r%d,%3", "40, 12"],
    ["\x1bY%+ %+ ", "\x1bY,H"],
    ["%.%.", "\x0c("],
    ["%>\x0a\x05%d %>\x7e\x05%d", "17 40"],
    ["%B%d %D%d", "18 24"],
    ["%n%d %d%%", "108 72%"],
    ["%d$<5>", "12$<5>"],
  ];
  for (const [text, expected] of cases) assertEquals(tgoto(text, 40, 12), expected, text);
});

Deno.test("toBytes() gives held bytes as they are and text as UTF-8", () => {
  assertEquals([...toBytes("\udc9b1mé💀\udcff")], [0x9b, 0x31, 0x6d, 0xc3, 0xa9, 0xf0, 0x9f, 0x92, 0x80, 0xff]);
});

Deno.test("tparm() takes the right branch on each side of a comparison with a constant", () => {
  const term = builtin("xterm-256color");
  assertEquals([7, 8, 15, 16].map((colour) => term.expand("setaf", colour)), [
    "\x1b[37m",
    "\x1b[90m",
    "\x1b[97m",
    "\x1b[38;5;16m",
  ]);
});

Deno.test("a comparison that text or a jump interrupts is not taken for one step", () => {
  assertEquals(tparm("%p1a%{8}b%<%tyes%eno%;", 3), "abyes");
  assertEquals([0, 1].map((p2) => tparm("%?%p2%t%{9}%e%p1%;%{8}%<%tyes%eno%;", 3, p2)), ["yes", "no"]);
});
