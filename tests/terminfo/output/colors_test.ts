import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { pointOf, squaredDistance } from "../../../terminfo/output/color/_color_space.ts";
import { nearestIn } from "../../../terminfo/output/color/_nearest.ts";
import { paletteOf } from "../../../terminfo/output/color/_palettes.ts";
import { seeded } from "../../support/random.ts";
import { outputOf, outputWith, show, shown } from "./_screen.ts";

const ANSI = String.raw`sgr0=\E[m, colors#8, setaf=\E[3%p1%dm, setab=\E[4%p1%dm`;
const TRUE_COLOR = 2 ** 24;

async function foregrounds(out, colors) {
  const screen = await show(colors.map((fg) => out.style("x", { fg })).join(""), { cols: 256 });
  return screen.looks().map(({ fg }) => fg);
}

Deno.test("the number of colours is the entry's", () => {
  const counts = { dumb: 0, vt100: 0, xterm: 8, "xterm-16color": 16, "rxvt-unicode": 88, "tmux-256color": 256 };
  for (const [name, count] of Object.entries(counts)) assertEquals(outputOf(name).colors, count, name);
  assertEquals(outputOf("xterm-direct").colors, TRUE_COLOR);
  for (const sign of ["Tc", "RGB", "RGB#8", "RGB=8/8/8", "setrgbf=x"]) {
    assertEquals(outputWith(`${ANSI}, ${sign}`).colors, TRUE_COLOR, sign);
  }
  assertEquals(outputWith("colors#64, scp=x").colors, 0);
});

Deno.test("every form of a colour is read", async () => {
  const out = outputOf("xterm-256color", { colors: TRUE_COLOR });
  const orange = ["#ff8800", "#FF8800", "#f80", [255, 136, 0], { r: 255, g: 136, b: 0 }];
  for (const fg of [...orange, { red: 255, green: 136, blue: 0 }]) {
    assertEquals(await shown(out, { fg, bg: fg }), { fg: "#ff8800", bg: "#ff8800" });
  }
  const names = ["black", "white", "gray", "grey", "brightRed", "bright-red", "redBright", "BLUE", 0, 200];
  assertEquals(await foregrounds(out, names), [0, 7, 8, 8, 9, 9, 9, 4, 0, 200]);
});

Deno.test("one colour on each kind of terminal", async () => {
  const expected = {
    "xterm-direct": "#ff8700",
    "xterm-256color": 208,
    "rxvt-unicode": 68,
    "xterm-16color": 9,
    xterm: 1,
  };
  for (const [name, color] of Object.entries(expected)) {
    assertEquals(await shown(outputOf(name), { fg: "#ff8700" }), { fg: color }, name);
    assertEquals(await shown(outputOf(name), { bg: 208 }), { bg: color }, name);
  }
  assertEquals(outputOf("vt100").style("x", { fg: "#ff8700" }), "x");
  assertEquals(await shown(outputWith(`${ANSI}, Tc`), { fg: "#010203", bg: "red" }), { fg: "#010203", bg: 1 });
  const own = outputWith(`${ANSI}, setrgbf=<%p1%d %p2%d %p3%d>, setrgbb=(%p1%d %p2%d %p3%d)`);
  assertEquals(own.startStyle({ fg: "#010203", bg: "#040506" }), "<1 2 3>(4 5 6)");
});

Deno.test("a direct entry confuses no dark blue with a palette number", async () => {
  const colors = ["#000000", "#000005", "#000009", 5, 9, 196];
  assertEquals(await foregrounds(outputOf("xterm-direct"), colors), ["#000000", "#000005", "#000009", 5, 9, "#ff0000"]);
  assertEquals(await foregrounds(outputOf("xterm-direct", { colors: 256 }), ["#ff0000", 9]), [196, 9]);
});

Deno.test("setf and setb have red and blue swapped", () => {
  const out = outputWith("colors#8, setf=f%p1%d, setb=b%p1%d, op=.");
  assertEquals(out.style("x", { fg: "red", bg: "cyan" }), "f4b3x.");
  assertEquals(out.style("x", { fg: "#0000ff", bg: "yellow" }), "f1b6x.");
});

Deno.test("the option lowers or raises the colours, but sends no standard sequence to another kind of terminal", async () => {
  const style = { fg: "#ff0000", bold: true };
  assertEquals(await shown(outputOf("xterm-256color", { colors: 0 }), style), { bold: true });
  assertEquals(await shown(outputOf("xterm-direct", { colors: 8 }), style), { fg: 1, bold: true });
  assertEquals(await shown(outputOf("xterm", { colors: 256 }), style), { fg: 196, bold: true });
  assertEquals(await shown(outputOf("dumb", { colors: 16 }), style), { fg: 9 });
  assertEquals(outputOf("vt52", { colors: 256 }).style("x", style), "x");
  assertThrows(() => outputOf("xterm", { colors: 24 }), KeycapsError, "16777216, not 24");
});

Deno.test("a colour that the palette has is exact", async () => {
  for (const [name, first] of [["xterm-256color", 16], ["rxvt-unicode", 16], ["xterm-16color", 0], ["xterm", 0]]) {
    const out = outputOf(name);
    const palette = paletteOf(out.colors);
    const wanted = palette.slice(first);
    const found = await foregrounds(out, wanted.map((rgb) => [rgb >> 16, rgb >> 8 & 255, rgb & 255]));
    assertEquals(found.map((index) => palette[index]), wanted, name);
  }
  const known = { "#000000": 16, "#5f87af": 67, "#ffffff": 231, "#080808": 232, "#808080": 244, "#eeeeee": 255 };
  assertEquals(await foregrounds(outputOf("xterm-256color"), Object.keys(known)), Object.values(known));
});

Deno.test("with few colours, a hue stays that hue and a grey stays grey", async () => {
  const hues = ["#800000", "#008000", "#000080", "#800080", "#008080", "#f0e060", "brightBlue", "gray"];
  assertEquals(await foregrounds(outputOf("xterm"), hues), [1, 2, 4, 5, 6, 3, 4, 7]);
  const greys = Array.from({ length: 256 }, (_, level) => [level, level, level]);
  assertEquals([...new Set(await foregrounds(outputOf("xterm"), greys))], [0, 7]);
  assertEquals([...new Set(await foregrounds(outputOf("xterm-16color"), greys))], [0, 8, 7, 15]);
});

Deno.test("text that stood out from its background still does", async () => {
  assertEquals(await shown(outputOf("xterm"), { fg: "brightWhite", bg: "gray" }), { fg: 0, bg: 7 });
  assertEquals(await shown(outputOf("xterm"), { fg: "#ff0000", bg: "#f00000" }), { fg: 1, bg: 1 });
});

Deno.test("the quick search finds what measuring every distance does", () => {
  const random = seeded(16);
  for (const [size, first] of [[8, 0], [16, 0], [88, 16], [256, 16]]) {
    const points = paletteOf(size).map(pointOf);
    for (let i = 0; i < 3000; i++) {
      const rgb = random.below(TRUE_COLOR);
      const point = pointOf(rgb);
      const distances = points.map((other) => squaredDistance(other, point));
      assertEquals(distances[nearestIn(size).find(rgb)], Math.min(...distances.slice(first)), rgb.toString(16));
    }
  }
});

Deno.test("a bad colour is an error that names it, on any terminal", () => {
  const cases = [
    ["gren", '"gren" is not a colour: did you mean "green"?'],
    ["constructor", '"constructor" is not a colour'],
    ["", '"" is not a colour'],
    ["#12345", '"#12345" is not'],
    ["#gg0000", '"#gg0000" is not'],
    ["#éé0000", '"#éé0000" is not'],
    [256, "256 is not"],
    [-1, "-1 is not"],
    [1.5, "1.5 is not"],
    [NaN, "NaN is not"],
    [null, "null is not"],
    [[1, 2], "[1, 2] is not"],
    [[1, 2, 300], "[1, 2, 300] is not"],
    [{ r: 1, g: "2", b: 3 }, '{ r: 1, g: "2", b: 3 } is not'],
  ];
  for (const out of [outputOf("xterm-direct"), outputOf("dumb")]) {
    for (const [color, message] of cases) {
      for (const key of ["fg", "bg", "underlineColor"]) {
        assertThrows(() => out.style("", { [key]: color }), KeycapsError, message);
      }
    }
  }
});
