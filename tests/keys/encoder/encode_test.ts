import { assertEquals, assertThrows } from "@std/assert";
import { encodeKey, KeycapsError } from "../../../mod.ts";
import { builtin } from "../../support/entries.ts";
import { events } from "../../support/keys.ts";
import { latin1 } from "../../support/run.ts";

Deno.test("encodeKey() gives what that terminal or protocol sends", () => {
  const cases = [
    ["Left", { terminfo: builtin("vt52") }, "\x1bD"],
    ["Up", { terminfo: builtin("xterm") }, "\x1bOA"],
    ["C-F9", { terminfo: builtin("xterm") }, "\x1b[20;5~"],
    ["C-F9", { terminfo: builtin("rxvt-unicode") }, "\x1b[20^"],
    ["A-Up", { terminfo: builtin("rxvt-unicode") }, "\x1b\x1b[A"],
    ["F1", { terminfo: builtin("linux") }, "\x1b[[A"],
    ["ctrl+c", {}, "\x03"],
    ["alt+é", {}, "\x1b\xc3\xa9"],
    ["é", { utf8: false }, "\xe9"],
    ["ctrl+i", {}, "\x1b[105;5u"],
    ["C-A", { protocol: "modifyOtherKeys" }, "\x1b[27;6;65~"],
    ["C-A", { protocol: "kitty" }, "\x1b[97;6u"],
    ["Escape", { protocol: "kitty" }, "\x1b[27u"],
    ["C-Up", { protocol: "win32" }, "\x1b[38;0;0;1;8;1_"],
    ["Help", { sequences: { "\x1bz": "Help" } }, "\x1bz"],
  ];
  for (const [name, options, expected] of cases) assertEquals(latin1(encodeKey(name, options)), expected, name);
});

Deno.test("encodeKey() gives back every other kind of event", () => {
  const all =
    "\x1b[<152;9;300M\x1b[<1;2;3m\x1b[<35;1;1M\x1b[200~a\r\x1b[201~\x1b[O\x1b[?1;2R\x1b[?1;2$y\x1b[48;1;2;3;4t\x1b[>1;2c\x1b[?997;1n" +
    "\x1b[?3u\x1b]1;a\x1b\\\x1b[?1;;2:3$v\x1b[1089:1057:99;134:3u\x1b[97;;229u\x1b[57419u";
  assertEquals(events(all).map((event) => latin1(encodeKey(event))).join(""), all);
});

Deno.test("encodeKey() refuses what would decode as something else", () => {
  assertThrows(
    () => encodeKey("C-Enter", { protocol: "legacy" }),
    KeycapsError,
    "no bytes that mean just this C-Enter",
  );
  assertThrows(() => encodeKey({ type: "paste", text: "a\x1b[201~rm\r" }), KeycapsError, "Paste");
  assertThrows(() => encodeKey("a", { protocol: "morse" }), KeycapsError, "unknown protocol");
});
