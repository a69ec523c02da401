import { assert, assertEquals } from "@std/assert";
import { KeyDecoder } from "../../../mod.ts";
import { briefly, drain, played, wrapped } from "../../support/keys.ts";

const START = "\x1b[200~";
const END = "\x1b[201~";
const STALL = 2000;

/** Checks that the steps give this text as pastes, and then the key that is typed after them. */
function assertOnlyPasted(steps, text) {
  const found = played([...steps, "q"]);
  const where = JSON.stringify(steps);
  assertEquals(found.pop().key, "q", where);
  assert(found.every((event) => event.type === "paste"), where);
  assertEquals(found.map((event) => event.text).join(""), text, where);
  assertEquals(found.at(-1).incomplete, undefined, where);
}

Deno.test("wherever a paste stalls, and however its rest is cut, its text is whole and none of it is keys", () => {
  const body = `ls\r\xe2\x82\xac\x1b[106;5urm\r${END}`;
  for (let stall = 0; stall < body.length; stall++) {
    for (let cut = stall + 1; cut <= body.length; cut++) {
      const steps = [START + body.slice(0, stall), STALL, body.slice(stall, cut), 20, body.slice(cut)];
      assertOnlyPasted(steps, "ls\r€\nrm\r");
    }
  }
});

Deno.test("a paste may stall again and again", () => {
  assertOnlyPasted(
    [`${START}a`, STALL, "ls\r", STALL, "rm", STALL, " x\r", STALL, "\x1b[2", STALL, "01~"],
    "als\rrm x\r",
  );
  assertOnlyPasted([`${START}a`, STALL, "\r", 200, "b", STALL, END], "a\rb");
  assertOnlyPasted([`${START}a\xe2`, STALL, "\x82", STALL, "\xac", STALL, END], "a€");
  assertOnlyPasted([`${START}a`, STALL, ...Array(5).fill("b\r".repeat(2048)), END], `a${"b\r".repeat(10240)}`);
});

Deno.test("a paste in win32 key records may stall anywhere too", () => {
  const body = wrapped(`a\rb${END}`);
  for (let stall = 0; stall < body.length; stall++) {
    assertOnlyPasted([wrapped(START) + body.slice(0, stall), STALL, body.slice(stall)], "a\rb");
  }
  const record = wrapped("b");
  assertOnlyPasted([wrapped(START) + record.slice(0, 7), STALL, record.slice(7), STALL, wrapped(END)], "b");
});

Deno.test("one character alone between two stalls is taken as typed, but the lines after it are not", () => {
  assertEquals(briefly(played([`${START}a`, STALL, "r", STALL, "m\rx", END])), ["<a>", "r", "<m\rx>"]);
  assertEquals(briefly(played([`${START}a`, STALL, "\x1b", STALL, "[201~"])), ["<a>", "Escape", "<>"]);
});

Deno.test("a paste that never ends gives the keyboard back to a person typing", () => {
  const typed = ["x", 80, "\x1b[A", 80, "\x03", 80, "a\rb", "\r"];
  assertEquals(briefly(played([`${START}a`, STALL, ...typed])), ["<a>", "x", "Up", "C-c", "a", "Enter", "b", "Enter"]);
  assertEquals(briefly(played([`${START}a`, STALL, "\r", 300, "\xc3\xa9"])), ["<a>", "Enter", "é"]);
  assertEquals(briefly(played([`${START}a`, STALL, "\x1b[20", `0~b${END}`, "c\rd"])), [
    "<a>",
    "<b>",
    "c",
    "Enter",
    "d",
  ]);
  const record = "\x1b[88;45;120;1;0;1_";
  assertEquals(briefly(played([wrapped(`${START}a`), STALL, record])), ["<a>", "x"]);
});

Deno.test("a moving mouse is not kept waiting after a paste that never ends", () => {
  const decoder = new KeyDecoder();
  decoder.pushBytes(`${START}a`);
  drain(decoder, "getKeyAfterWait");
  decoder.pushBytes("\x1b[<35;10;10M".repeat(8));
  assertEquals(drain(decoder).length, 8);
});

Deno.test("after getKeyForce too, lines and the rest of the end marker are paste", () => {
  const decoder = new KeyDecoder();
  const found = [`${START}a`, "b\r", "c\r\x1b[2", "01~q"].flatMap((bytes) => {
    decoder.pushBytes(bytes);
    return drain(decoder, "getKeyForce");
  });
  assertEquals(briefly(found), ["<a>", "<b\r>", "<c\r\x1b[2>", "<>", "q"]);
});

Deno.test("mouse and focus reports are not typing, so the rest of the paste is still expected after them", () => {
  const reports = ["\x1b[O", 100, "\x1b[I", 100, "\x1b[<35;1;1M", 100, "\x1b[<35;1;2M", 100];
  assertEquals(briefly(played([`${START}a`, STALL, ...reports, "rm\r"])).at(-1), "<rm\r>");
});
