/** What serial consoles, telnet clients and Konsole send. */

import { assertEquals } from "@std/assert";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { encodeKey, formatKey, KeyDecoder, matchKey } from "../../../mod.ts";
import { builtin, entry } from "../../support/entries.ts";
import { briefly, events, inChunks, names, played } from "../../support/keys.ts";
import { latin1 } from "../../support/run.ts";

const BINDINGS = ["Home", "End", "Find", "Select", "Ctrl+Home", "Alt+End"];
const matched = (bytes, options) =>
  events(bytes, options).map((event) => [formatKey(event), ...BINDINGS.filter((name) => matchKey(event, name))].join());

Deno.test("under vt220, Find and Select keep their names and also match Home and End", () => {
  assertEquals(matched("\x1b[1~\x1b[4~\x1b[1;5~\x1b[1;5~\x1b\x1b[4~", "vt220"), [
    "Find,Home,Find",
    "Select,End,Select",
    "C-Find,Ctrl+Home",
    "C-Find,Ctrl+Home",
    "A-Select,Alt+End",
  ]);
});

Deno.test("where the entry has a Home or an End of its own, Find or Select is only itself", () => {
  assertEquals(matched("\x1b[1~\x1b[4~", "rxvt"), ["Find,Find", "Select,Select"]);
  const terminfo = entry(String.raw`kfnd=\E[1~, kslt=\E[4~, khome=\E[H`);
  assertEquals(matched("\x1b[1~\x1b[4~", { terminfo }), ["Find,Find", "Select,End,Select"]);
});

Deno.test("a key map knows that a vt220 has Home and End, and prefers a binding of Find", () => {
  const terminfo = builtin("vt220");
  assertEquals(new Keymap({ first: "Home", last: "End" }).problems({ terminfo }), []);
  const both = new Keymap({ first: "Home", find: "Find" });
  assertEquals(both.press(events("\x1b[1~", "vt220")[0])[0].action, "find");
  assertEquals(both.problems({ terminfo }).map(({ action }) => action), ["first"]);
});

Deno.test("with crlf, CR LF and CR NUL are one Enter, however they are cut", () => {
  const bytes = "a\r\n\r\0\r\r\n\nb\0\x1b\r\n";
  const expected = ["a", "Enter", "Enter", "Enter", "Enter", "C-j", "b", "C- ", "A-Enter"];
  for (const chunks of [[bytes], [...bytes]]) assertEquals(briefly(inChunks(chunks, { crlf: true })), expected);
  assertEquals(briefly(played(["\r", 5000, "\n"], { crlf: true })), ["Enter"]);
  assertEquals(names("\r\n\r\0"), ["Enter", "C-j", "Enter", "C- "]);
});

Deno.test("with crlf, Enter needs no wait, every byte counts as taken, and a paste's line ends are CR", () => {
  const decoder = new KeyDecoder({ crlf: true });
  assertEquals([decoder.pushBytes("\r"), decoder.getKey().key, decoder.pushBytes("\n")], [1, "Enter", 1]);
  assertEquals([decoder.getKey(), decoder.state], [null, "none"]);
  assertEquals(briefly(events("\x1b[200~a\r\0b\r\nc\nd\x1b[201~", { crlf: true })), ["<a\rb\rc\nd>"]);
});

Deno.test("under Konsole's entry ESC O M is Shift+Enter, and elsewhere the keypad's Enter", () => {
  const terminfo = entry(String.raw`kcuu1=\EOA`, "konsole-256color|KDE's terminal");
  assertEquals(names("\x1bOM\x1b\x1bOM", { terminfo }), ["S-Enter", "A-S-Enter"]);
  assertEquals(latin1(encodeKey("Shift+Enter", { terminfo, protocol: "legacy" })), "\x1bOM");
  assertEquals(new Keymap({ send: "Enter", newline: "Shift+Enter" }).problems({ terminfo }), []);
  assertEquals(names("\x1bOM", "xterm-256color"), ["KPEnter"]);
});
