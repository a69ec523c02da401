import { assertEquals } from "@std/assert";
import { KeyDecoder } from "../../../mod.ts";
import { entry } from "../../support/entries.ts";
import { briefly, drain, events, names, played, wrapped } from "../../support/keys.ts";
import { bytesOf } from "../../support/run.ts";

function waitAfter(bytes, options = {}) {
  const decoder = new KeyDecoder(options);
  decoder.pushBytes(bytesOf(bytes));
  drain(decoder);
  return decoder.timeToWait(7, 700);
}

Deno.test("only what a person could have pressed gets the short wait", () => {
  for (const bytes of ["\x1b", "a\x1b", "\x1b\x1b", "\x1b[", "\x1bO", "\x1b]", "\x1bP", "\x1b_", "\x1bPab", "\x1b]x"]) {
    assertEquals(waitAfter(bytes), 7, JSON.stringify(bytes));
  }
  assertEquals(waitAfter("\x01x", { terminfo: entry("kf1=^Ax, kf2=^Axy") }), 7);
  assertEquals(waitAfter("jk", { sequences: { jkl: "Escape" } }), 7);
  assertEquals(waitAfter("a"), Infinity);
});

Deno.test("what is clearly under way gets the long wait", () => {
  // deno-fmt-ignore
  const starts = [
    "\x1b[1", "\x1b[1;", "\x1b[<", "\x1b[<6", "\x1b[M ", "\x1b[?", "\x1b[[", "\x1bO5", "\x1b\x1b[", "\x1b\x1b[1;", "\x1b]1",
    "\x1b]11;rgb", "\x1bP1+", "\x1bP>", "\x1b_G", "\x1b[200~", "\xc3", "\xf0\x9f\x98", "\x1b\xe2\x82", "\x1b[<0;Na",
    wrapped("\x1b"), wrapped("\x1b[<0"), `\x1b[${"1".repeat(600)}`,
  ];
  for (const bytes of starts) assertEquals(waitAfter(bytes), 700, JSON.stringify(bytes));
  assertEquals(waitAfter("\x1b&a", { terminfo: entry("kf1=\\E&ab") }), 700);
  assertEquals(waitAfter("\x9b1", { utf8: false }), 700);
});

Deno.test("a sequence that stalls anywhere after its introducer is the same event", () => {
  for (const bytes of ["\x1b[1;5A", "\x1b[<64;71;42M", "\x1b[M #$", "\x1b]11;rgb:1/2/3\x1b\\", "\x1bP1+r54\x1b\\"]) {
    for (let cut = 3; cut < bytes.length; cut++) {
      assertEquals(played([bytes.slice(0, cut), 1000, bytes.slice(cut)]), events(bytes), `${bytes} ${cut}`);
    }
  }
});

Deno.test("half a sequence that never ends is one event and not keys, and the next key is kept", () => {
  const cases = {
    "\x1b[1;": { type: "unknownCsi", command: "", args: [1, -1], incomplete: true },
    "\x1b[<0;12": { type: "unknownCsi", command: "<", args: [0, 12], incomplete: true },
    "\x1b]11": { type: "osc", data: "11", incomplete: true },
  };
  for (const [bytes, event] of Object.entries(cases)) {
    assertEquals(played([bytes, 2000, "x"]), [event, ...events("x")]);
  }
  assertEquals(briefly(played(["\x1b[1", 2000, "\xc3", 2000, "\x1bPab", 60])), ["CSI", "\ufffd", "A-P", "a", "b"]);
});

Deno.test("the rest of a mouse report is a mouse event after its start was given, in every encoding", () => {
  for (const report of ["\x1b[<35;20;5M", "\x1b[<0;1;1m", "\x1b[32;20;5M", "\x1b[M#4%", "\x1b[<0;NaN;NaNM"]) {
    const [event] = events(report);
    assertEquals(played(["\x1b", 100, report.slice(1), "x"]), [...events("\x1b"), event, ...events("x")]);
    assertEquals(played(["\x1b", 100, ...report.slice(1)]).slice(1), [event]);
    assertEquals(played(["\x1b[", 100, report.slice(2)]).slice(1), [event]);
    assertEquals(played(["\x1b[", 100, report.slice(2)], { altPrefix: false }).slice(2), [event]);
    assertEquals(played(["\x1b", 100, "[", 100, report.slice(2)]).slice(2), [event]);
  }
  assertEquals(briefly(played(["\x1b", 100, "[<35;2", 1000, "0;5M"])), ["Escape", "MouseMove(0)"]);
  assertEquals(briefly(played(["\x1b[<35;2", 2000, "0;5M"])), ["CSI", "MouseMove(0)"]);
});

Deno.test("a person who types Escape and then what a report starts with loses nothing", () => {
  const slowly = (text) => [...text].flatMap((character) => [character, 100]);
  for (const text of ["[<", "[<0;1;1M", "[M#4%", "[A", "x[<0;1;1M"]) {
    assertEquals(briefly(played(slowly(`\x1b${text}`))), ["Escape", ...text]);
  }
  for (const text of ["[<", "[<3", "[<b>", "[1]", "[Make]", "[Mr X]", "[A"]) {
    assertEquals(briefly(played(["\x1b", 100, text])), ["Escape", ...text]);
  }
});

Deno.test("without altPrefix, ESC before a key is Escape, and sequences are still sequences", () => {
  const options = { altPrefix: false };
  assertEquals(
    names("\x1b:q\r\x1b\x1b[A\x1b[1;3A\x1b\xc3\xa9\x1b[", options).join(" "),
    "Escape : q Enter Escape Up A-Up Escape é Escape [",
  );
});

Deno.test("the long wait is never shorter than the short one", () => {
  const decoder = new KeyDecoder();
  decoder.pushBytes("\x1b[1;");
  drain(decoder);
  assertEquals(decoder.timeToWait(3000, 1500), 3000);
});

Deno.test("a paste that stalls in its first marker is still a paste, and that marker typed slowly is keys", () => {
  const paste = "\x1b[200~a\rb\r\x1b[201~";
  for (const cut of [1, 2]) {
    for (const rest of [[paste.slice(cut)], [...paste.slice(cut)]]) {
      assertEquals(played([paste.slice(0, cut), 200, ...rest]), [...events(paste.slice(0, cut)), ...events(paste)]);
    }
  }
  const typed = [..."\x1b[200~a"].flatMap((key) => [key, 200]);
  assertEquals(played(typed), [..."\x1b[200~a"].flatMap((key) => events(key)));
});
