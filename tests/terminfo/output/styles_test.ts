import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { seeded } from "../../support/random.ts";
import { outputOf, outputWith, show, shown } from "./_screen.ts";

const FLAGS = ["bold", "dim", "italic", "underline", "reverse", "strikethrough", "blink", "hidden"];
const xterm = outputOf("xterm-256color");

Deno.test("each attribute is shown, alone and with all the others", async () => {
  for (const flag of FLAGS) {
    assertEquals(await shown(xterm, { [flag]: true }), { [flag]: true });
    assertEquals(xterm.style("x", { [flag]: false, fg: undefined }), "x");
  }
  const all = { fg: 1, bg: 100, ...Object.fromEntries(FLAGS.map((flag) => [flag, true])) };
  assertEquals(await shown(xterm, all), all);
  assertEquals(xterm.prepare(all)("x"), xterm.style("x", all));
  assertEquals(outputOf("dumb").style("x", all), "x");
  assertEquals(xterm.style("", all), "");
});

Deno.test("a missing attribute becomes the nearest one, or nothing", async () => {
  const vt100 = outputOf("vt100");
  assertEquals(await shown(vt100, { italic: true }), { underline: true });
  assertEquals(await shown(vt100, { underline: "curly", underlineColor: "red" }), { underline: true });
  assertEquals(vt100.style("x", { dim: true, strikethrough: true, hidden: true }), "x");
  assertEquals(outputWith("smso=<, rmso=>").style("x", { reverse: true, bold: true }), "<x>");
  assertEquals(outputWith("bold=<").style("x", { bold: true }), "x", "it could not be ended");
  assertEquals(outputWith("bold=<, sgr0=>, xmc#1").style("x", { bold: true }), "x");
});

Deno.test("kinds and colours of underline go only to terminals that have them", () => {
  const style = { underline: "curly", underlineColor: "#ff0000" };
  assertEquals(outputOf("kitty").startStyle(style), "\x1b[4m\x1b[4:3m\x1b[58:5:196m");
  assertEquals(outputOf("kitty-direct").startStyle(style), "\x1b[4m\x1b[4:3m\x1b[58:2::255:0:0m");
  assertEquals(outputOf("kitty", { colors: 0 }).startStyle(style), "\x1b[4m\x1b[4:3m");
  assertEquals(outputWith(String.raw`sgr0=\E[m, Tc, Setulc=<%p1%x>`).startStyle(style), "<ff0000>");
  for (const name of ["xterm-256color", "linux", "mlterm", "rxvt-unicode", "screen.xterm-256color"]) {
    assertEquals(outputOf(name).startStyle(style), "\x1b[4m", name);
  }
});

Deno.test("attributes that replace each other are set together, and before the colour", () => {
  const out = outputWith("smul=U, rev=R, sitm=I, ritm=i, sgr0=0, sgr=S%p2%d%p3%d, colors#8, setaf=F%p1%d, op=o");
  assertEquals(out.style("x", { underline: true, reverse: true, italic: true, fg: 2 }), "S11IF2xoi0");
  assertEquals(out.style(`a${out.style("b", { reverse: true })}c`, { underline: true }), "UaRboi0Ucoi0");
});

Deno.test("an entry that tracks its attributes gives the same style twice", () => {
  const out = outputWith("bold=%?%gH%!%tB%{1}%PH%;, sgr0=0%{0}%PH");
  assertEquals([1, 2].map(() => out.style("x", { bold: true })), ["Bx0", "Bx0"]);
});

Deno.test("ncv: the colour wins, whichever style is inside", async () => {
  const linux = outputOf("linux");
  const looks = async (text) => (await show(text)).looks();
  assertEquals(await shown(linux, { underline: true }), { underline: true });
  assertEquals(await shown(linux, { underline: true, italic: true, bold: true, fg: 1 }), { fg: 1, bold: true });
  assertEquals(await shown(outputOf("linux", { colors: 0 }), { underline: true, fg: 1 }), { underline: true });
  const noReverse = outputWith(String.raw`sgr0=\E[m, rev=\E[7m, colors#8, setaf=\E[3%p1%dm, setab=\E[4%p1%dm, ncv#4`);
  assertEquals(await shown(noReverse, { reverse: true, fg: 1, bg: 2 }), { fg: 2, bg: 1 });
  const red = linux.prepare({ fg: 1 });
  const marked = linux.prepare({ underline: true, bold: true });
  const [both, underlined] = [{ fg: 1, bold: true }, { bold: true, underline: true }];
  assertEquals(await looks(red(`a${marked("b")}c`)), [{ fg: 1 }, both, { fg: 1 }]);
  assertEquals(await looks(marked(`a${red("b")}c`)), [underlined, both, underlined]);
});

Deno.test("in any nest of styles, each character has those around it, the innermost colour winning", async () => {
  const random = seeded(3);
  for (const name of ["xterm-256color", "tmux-256color", "xterm-direct"]) {
    const out = outputOf(name);
    const expected = [];
    const nest = (around, depth) => {
      if (depth === 0 || random.below(3) === 0) {
        expected.push(around);
        return "x";
      }
      const style = { [random.pick(FLAGS)]: true, [random.pick(["fg", "bg"])]: random.below(8) };
      return out.style([1, 2, 3].map(() => nest({ ...around, ...style }, depth - 1)).join(""), style);
    };
    const text = Array.from({ length: 8 }, () => nest({}, 4)).join("");
    assertEquals((await show(text, { cols: 700 })).looks(), expected, name);
  }
});

Deno.test("a style goes on after another library's", async () => {
  const text = "\x1b[31ma\x1b[2mb\x1b[22mc\x1b[39md\x1b[42me\x1b[49mf\x1b[0mg";
  const outer = { fg: 4, bg: 7, bold: true };
  const red = { ...outer, fg: 1 };
  const expected = [red, { ...red, dim: true }, red, outer, { ...outer, bg: 2 }, outer, outer];
  assertEquals((await show(xterm.style(text, outer))).looks(), expected);
});

Deno.test("a background does not fill the line that scrolls in", async () => {
  const screen = await show(`\n\n${xterm.style("a\r\nb\n", { bg: 1 })}`, { rows: 3 });
  assertEquals(screen.text, "a|b");
  assertEquals([screen.look(2, 1), screen.look(2, 2), screen.look(3, 1)], [{ bg: 1 }, {}, {}]);
});

Deno.test("a style can be left on and reset", async () => {
  const screen = await show(`${xterm.startStyle({ fg: 2, bold: true })}a${xterm.resetStyle()}b`);
  assertEquals(screen.looks(), [{ fg: 2, bold: true }, {}]);
});

Deno.test("text that reads like a pattern, a parameter or a delay is kept", async () => {
  const text = "$& $1 %p1%d $<5> é";
  assertEquals(
    (await show(xterm.style(xterm.style(text, { fg: 1 }) + "\n" + text, { bold: true }))).text,
    `${text}|${text}`,
  );
});

Deno.test("a bad style is an error that names the cause", () => {
  assertThrows(() => xterm.style("x", { blod: true }), KeycapsError, 'no "blod": did you mean "bold"?');
  assertThrows(() => xterm.prepare({ underline: "wavy" }), KeycapsError, '"dashed", not "wavy"');
  assertThrows(() => xterm.style("x", { bold: "no" }), KeycapsError, 'bold must be true or false, not "no"');
  assertThrows(() => xterm.style("x", "red"), KeycapsError, "a style must be an object");
  assertThrows(() => xterm.style(undefined, {}), KeycapsError, "the text must be a string, not undefined");
  assertThrows(
    () => new Output("xterm"),
    KeycapsError,
    'expected an entry from loadTerminfo() or parseTerminfo(), not "xterm"',
  );
});
