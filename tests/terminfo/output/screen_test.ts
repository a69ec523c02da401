import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { outputOf, outputWith, show } from "./_screen.ts";

const xterm = outputOf("xterm-256color");
const STEPS = String.raw`cr=\r, cuu1=\E[A, cud1=\n, cuf1=\E[C, cub1=^H, lines#6, cols#40`;
/** Four lines of text, with the cursor on the `f`. */
const FILLED = "abc\ndfg\nhij\nklm\x1b[2;2H";

Deno.test("the cursor gets there by whatever the entry has", async () => {
  const ways = [
    String.raw`cup=\E[%i%p1%d;%p2%dH$<5>`,
    String.raw`vpa=\E[%i%p1%dd, hpa=\E[%i%p1%dG`,
    String.raw`vpa=\E[%i%p1%dd, cr=\r, cuf=\E[%p1%dC`,
    String.raw`home=\E[H, cud1=\n, cuf1=\E[C`,
    String.raw`ll=\E[6H, ${STEPS}`,
  ];
  for (const fields of ways) {
    const out = outputWith(fields);
    assertEquals(out.features.moveTo, true);
    for (const place of [[1, 1], [3, 7], [6, 40]]) {
      const screen = await show(FILLED + out.moveTo(...place));
      assertEquals([screen.cursor, screen.text], [place, "abc|dfg|hij|klm"], fields);
    }
  }
  assertEquals([outputOf("dumb").moveTo(2, 2), outputOf("dumb").features.moveTo], ["", false]);
});

Deno.test("relative motion keeps the other coordinate", async () => {
  for (const out of [xterm, outputWith(STEPS)]) {
    const cursorAfter = async (motion) => (await show(FILLED + motion)).cursor;
    assertEquals(await cursorAfter(out.moveBy(2, 3)), [4, 5]);
    assertEquals(await cursorAfter(out.moveBy(-1, -1)), [1, 1]);
    assertEquals(await cursorAfter(out.moveToColumn(9)), [2, 9]);
    assertEquals(out.moveBy(0, 0), "");
  }
});

Deno.test("a line is cleared by whatever the entry has", async () => {
  const ways = [String.raw`el=\E[K`, String.raw`ech=\E[%p1%dX`, String.raw`dl1=\E[M, il1=\E[L`, "am"];
  for (const fields of ways) {
    const screen = await show(FILLED + outputWith(`${STEPS}, ${fields}`).clearLine());
    assertEquals([screen.text, screen.cursor], ["abc||hij|klm", [2, 1]], fields);
  }
  assertEquals(outputWith(`${STEPS}, hc`).clearLine(), "");
  assertEquals((await show(FILLED + xterm.clearLine("toEnd"))).text, "abc|d|hij|klm");
  assertEquals((await show(FILLED + xterm.clearLine("toStart"))).text, "abc|  g|hij|klm");
});

Deno.test("the screen is cleared by whatever the entry has", async () => {
  const home = String.raw`${STEPS}, home=\E[H`;
  for (const out of [xterm, outputWith(String.raw`${home}, ed=\E[J`), outputWith(home)]) {
    const screen = await show(FILLED + out.clearScreen());
    assertEquals([screen.text, screen.cursor], ["", [1, 1]]);
  }
  assertEquals((await show(FILLED + xterm.clearScreen("toEnd"))).text, "abc|d");
});

Deno.test("only the region scrolls, until it is reset", async () => {
  for (const out of [xterm, outputOf("vt100")]) {
    const region = FILLED + out.scrollRegion(2, 3);
    assertEquals((await show(region)).cursor, [2, 1]);
    assertEquals((await show(region + out.scroll(-1))).text, "abc||dfg|klm");
    assertEquals((await show(region + out.moveTo(3, 1) + out.scroll(1))).text, "abc|hij||klm");
    // The window is taller than the entry says.
    const screen = await show(region + out.resetScrollRegion(), { rows: 30 });
    assertEquals(screen.cursor, [2, 1]);
    assertEquals((await screen.write(`${out.moveTo(30, 1)}\n`)).text, "dfg|hij|klm");
  }
  const windowed = outputWith("wind=W%p1%d %p2%d %p3%d %p4%d, lines#24, cols#80, home=H");
  assertEquals([windowed.scrollRegion(2, 3), windowed.resetScrollRegion()], ["W1 2 0 79H", "W0 23 0 79"]);
});

Deno.test("cursor shapes", () => {
  const shapes = ["block", "underline", "bar"];
  assertEquals(shapes.map((shape) => xterm.cursorShape(shape)), ["\x1b[2 q", "\x1b[4 q", "\x1b[6 q"]);
  assertEquals(xterm.cursorShape("bar", { blink: true }), "\x1b[5 q");
  assertEquals(outputWith("Ss=S%p1%d, Se=S2").cursorShape("default"), "S2S0");
  assertEquals(outputOf("st").cursorShape("default"), "\x1b[2 q");
  assertEquals(outputOf("linux").cursorShape("block"), "\x1b[?8c");
  assertEquals(outputOf("linux").cursorShape("default"), "\x1b[?0c");
  assertEquals(outputOf("vt100").cursorShape("bar"), "");
  assertEquals([xterm.hideCursor(), outputWith("civis=x").hideCursor()], ["\x1b[?25l", ""]);
});

Deno.test("a frame holds back the drawing until the outermost one ends", async () => {
  const frame = xterm.frame(`a${xterm.frame("b")}c`);
  const screen = await show(frame.slice(0, frame.indexOf("c")));
  assertEquals(screen.terminal.modes.synchronizedOutputMode, true);
  await screen.write(frame.slice(frame.indexOf("c")));
  assertEquals([screen.terminal.modes.synchronizedOutputMode, screen.text], [false, "abc"]);
  assertEquals(outputWith("Sync=<%p1%d>").frame("x"), "<1>x<2>");
  for (const name of ["linux", "vt100", "screen", "dumb"]) assertEquals(outputOf(name).frame("x"), "x", name);
});

Deno.test("a bad position or choice is an error that names it", () => {
  assertThrows(() => xterm.moveTo(0, 1), KeycapsError, "the line must be a whole number from 1 to 65535, not 0");
  assertThrows(() => xterm.moveTo(1, 2.5), KeycapsError, "the column must be");
  assertThrows(() => xterm.moveBy(NaN), KeycapsError, "not NaN");
  assertThrows(() => xterm.scrollRegion(5, 2), KeycapsError, "the bottom line must be a whole number from 6");
  assertThrows(() => xterm.clearLine("left"), KeycapsError, 'not "left"');
  assertThrows(() => xterm.cursorShape("beam"), KeycapsError, 'not "beam"');
});
