import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as k from "../../../mod.ts";
import { builtin, entry } from "../../support/entries.ts";
import { folder, runScript } from "../../support/run.ts";
import { unixTest } from "../../support/systems.ts";

Deno.test("tgetent() and setupterm() give X/Open's return values, and a failure keeps the current terminal", () => {
  const errors = [], options = { dirs: [], onError: (error) => errors.push(error.message) };
  assertEquals([k.tgetent("vt100", options), k.setupterm("vt100", options)], [1, 0]);
  assertEquals([k.tgetent("nosuch", options), k.setupterm("nosuch", options)], [0, -1]);
  using dir = folder();
  const missing = `${dir.path}/missing`;
  assertEquals(k.tgetent("vt100", { dirs: [missing], builtin: false }), -1);
  assertEquals(k.tgetent("vt100", { sourceFile: missing }), -1);
  assertStringIncludes(errors[0], 'unknown terminal "nosuch"');
  assertEquals(k.tigetstr("cuu1"), "\x1b[A$<2>");
});

Deno.test("tgetent() sets PC, UP, BC, ospeed and baudrate", () => {
  k.tgetent(entry("pad=^?, cuu1=U, cub1=L"), { speed: 9600 });
  assertEquals([k.PC, k.UP, k.BC, k.ospeed, k.baudrate], ["\x7f", "U", "L", 13, 9600]);
  k.tgetent(entry("cub1=^H"), { speed: 115200 });
  assertEquals([k.PC, k.UP, k.BC, k.ospeed, k.baudrate], ["", null, null, 4098, 115200]);
  assertThrows(() => k.tgetent("vt100", { speed: -1 }), k.KeycapsError, "speed");
});

Deno.test("tiget*() tell absent from the wrong type", () => {
  k.setupterm(entry("am, it#8, lm@, bel=^G, XT, Xn#3, Xs=x"));
  assertEquals(["am", "bw", "XT", "it", "nosuch"].map(k.tigetflag), [1, 0, 1, -1, -1]);
  assertEquals(["it", "lm", "pb", "Xn", "am", "nosuch"].map(k.tigetnum), [8, -1, -1, 3, -2, -2]);
  assertEquals(["bel", "cup", "Xs", "am", "nosuch"].map(k.tigetstr), ["\x07", null, "x", -1, -1]);
  assertEquals([k.tvgetflag("auto_right_margin"), k.tvgetnum("init_tabs"), k.tvgetstr("bell")], [true, 8, "\x07"]);
  assertEquals([k.tvgetflag("nosuch"), k.tvgetnum("nosuch"), k.tvgetstr("nosuch")], [false, undefined, undefined]);
});

Deno.test("tget*() compare two characters, and settle shared codes by type", () => {
  k.tgetent(entry("OTMT, cols#99, colors#8, ma#2, smgl=a, smglr=b, smgtb=c, OTma=d, cub1=^H, Xs=x"), { useEnv: false });
  assertEquals([k.tgetnum("colors"), k.tgetnum("Co"), k.tgetnum("ma"), k.tgetnum("zz"), k.tgetnum("")], [
    99,
    8,
    2,
    -1,
    -1,
  ]);
  assertEquals(["ML", "MT", "ma", "Xs", "bc", "zz"].map(k.tgetstr), ["b", "c", "d", "x", null, null]);
  assertEquals(["MT", "bs", "am"].map(k.tgetflag), [1, 1, 0]);
});

Deno.test('tgetstr("me") leaves the character set alone', () => {
  k.tgetent(builtin("xterm"));
  assertEquals([k.tigetstr("sgr0"), k.tgetstr("me")], ["\x1b(B\x1b[m", "\x1b[0m"]);
});

Deno.test("the size comes from the environment, then the window, then the entry, then 80x24", async () => {
  const code =
    `const size = (name, options) => (k.setupterm(name, options), say([k.tigetnum("cols"), k.tgetnum("li")]));
    size("vt100", { size: { columns: 100, rows: 50 } }); size("vt100"); size("linux");
    k.useEnv(false); size("vt100"); size("linux");`;
  const sizes = await runScript(code, { flags: ["-E"], env: { COLUMNS: "132" } });
  assertEquals(sizes, [[132, 50], [132, 24], [132, 24], [80, 24], [-1, -1]]);
});

unixTest("a look-up with no terminal set up tries $TERM, and the speed may come from the environment", async () => {
  const env = { TERM: "vt52", KEYCAPS_BAUDRATE: "1200" };
  assertEquals(await runScript(`say([k.tigetstr("cub1"), k.baudrate])`, { flags: ["-E"], env }), [["\x1bD", 1200]]);
  assertEquals(await runScript(`say([k.tigetstr("cub1"), k.tgetstr("le")])`, { env }), [[-1, null]]);
});

Deno.test("terminfo's rs2 is termcap's rs only where it is the one reset string", () => {
  const resets = (fields) => k.tgetent(entry(fields)) && [k.tgetstr("rs"), k.tgetstr("r2")];
  assertEquals(["rs2=b", "rs1=a, rs2=b", "rs2=b, rs3=c"].map(resets), [["b", null], [null, "b"], [null, "b"]]);
});
