import { assertEquals } from "@std/assert";
import { decodeKeys, formatKey, loadTerminfo, TermKey } from "../../../mod.ts";
import { builtinEntries, builtinStringsAmong } from "../../../terminfo/database/_builtin.ts";
import { entryToUse } from "../../../terminfo/database/entry_to_use.ts";
import { detectOutput } from "../../../terminfo/output/mod.ts";
import { builtin, compiled, values } from "../../support/entries.ts";
import { folder } from "../../support/run.ts";
import { onTerminalWith } from "../_pretend.ts";

const TERM = "xterm-256color";
/** As in macOS's entry, Backspace is ^H and nothing recent is there. `kf1` is a key that the built-in entry has not. */
const OLD = String.raw`colors#256, cols#77, kbs=^H, kf1=\E[99~, sgr0=\E(B\E[m, rmul=\E[24m, cup=\E[%i%p1%d;%p2%dH,
  setaf=\E[38;5;%p1%dm, setab=\E[48;5;%p1%dm`;
const oldEntry = (more = "") => compiled(`${OLD}${more}`, `${TERM}|xterm with 256 colors`);
const screenTermcap = (name) =>
  String.raw`SC|${name}|VT 100/ANSI X3.64 virtual terminal:cm=\E[%i%d;%dH:me=\E[m:Co#8:AF=\E[3%dm:kb=^H:K1=\EOw:`;

const keysOf = (terminfo) => decodeKeys("\x7f\b\x1b[99~", { terminfo }).map((event) => formatKey(event));

function abilities() {
  const out = detectOutput();
  const has = (flag) => out.style("x", { [flag]: true }) !== "x";
  return { strikethrough: has("strikethrough"), dim: has("dim"), link: out.features.link, copy: out.features.copy };
}

Deno.test("an old entry of the system takes nothing from output or keys, and is still what is loaded", async () => {
  using dir = folder({ [`78/${TERM}`]: oldEntry() });
  using _ = onTerminalWith({ TERM, TERMINFO_DIRS: dir.path });
  assertEquals(abilities(), { strikethrough: true, dim: true, link: true, copy: true });
  using input = new TermKey({ input: ReadableStream.from([new Uint8Array([0x7f, 0x08])]), term: TERM });
  assertEquals([await input.waitKey(), await input.waitKey()].map((event) => formatKey(event)), ["Backspace", "C-h"]);
  assertEquals(keysOf(input.terminfo), ["Backspace", "C-h", "F1"]);
  assertEquals([input.terminfo.number("cols"), input.terminfo.origin], [77, `${dir.path}/78/${TERM}`]);
  assertEquals([loadTerminfo().string("kbs"), loadTerminfo().string("smxx")], ["\b", undefined]);
  assertEquals(entryToUse("xterm-novel").string("kbs"), "\x7f", "also as the nearest known name");
});

Deno.test("a cancelled capability stays so", () => {
  using dir = folder({ [`78/${TERM}`]: oldEntry(", dim@, smxx@") });
  using _ = onTerminalWith({ TERM, TERMINFO_DIRS: dir.path });
  assertEquals(abilities(), { strikethrough: false, dim: false, link: true, copy: true });
});

Deno.test("the user's own entry is taken as it is", () => {
  using dir = folder({ [`.terminfo/x/${TERM}`]: oldEntry(), source: `${TERM}|mine,\n\t${OLD},\n` });
  const places = [
    { HOME: dir.path },
    { TERMINFO: `${dir.path}/.terminfo` },
    { TERMINFO: `hex:${oldEntry().toHex()}` },
    { KEYCAPS_SOURCE: `${dir.path}/source` },
  ];
  for (const env of places) {
    using _ = onTerminalWith({ TERM, ...env });
    assertEquals(abilities(), { strikethrough: false, dim: false, link: false, copy: false });
    assertEquals(keysOf(entryToUse(TERM)), ["Backspace", "Backspace", "F1"]);
  }
});

Deno.test("a terminal whose Backspace is ^H keeps it", () => {
  assertEquals(entryToUse("vt100").string("kbs"), "\b");
});

Deno.test("GNU screen's $TERMCAP only adds to the built-in entry, and the user's own replaces it", () => {
  const noDatabase = { stat: () => undefined };
  const name = "screen-256color";
  {
    using _ = onTerminalWith({ TERM: name, STY: "1", TERMCAP: screenTermcap(name) }, noDatabase);
    const entry = values(entryToUse(name));
    assertEquals(entry, { ...entry, ...values(builtin(name)), ka1: "\x1bOw" });
    assertEquals([detectOutput().features.title, loadTerminfo().number("colors")], [true, 8]);
  }
  {
    using _ = onTerminalWith({ TERMCAP: screenTermcap("screen.rxvt") }, noDatabase);
    assertEquals([entryToUse("screen.rxvt").name, entryToUse("screen.rxvt").string("kbs")], ["screen", "\x7f"]);
  }
  using _ = onTerminalWith({ TERMCAP: `${name}|mine:Co#8:kb=^H:` }, noDatabase);
  assertEquals(values(entryToUse(name)), values(loadTerminfo(name)));
  assertEquals(entryToUse(name).number("colors"), 8);
});

Deno.test("the quick look at a built-in entry agrees with the whole entry", () => {
  const entries = builtinEntries();
  const names = [...new Set(entries.flatMap((entry) => [...entry.capabilities().strings.keys()]))];
  for (const entry of entries) {
    const expected = names.filter((name) => entry.string(name) !== undefined);
    assertEquals(builtinStringsAmong(entry.name, names), expected, entry.name);
  }
});
