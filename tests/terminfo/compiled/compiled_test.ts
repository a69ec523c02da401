import { assertEquals, assertThrows } from "@std/assert";
import { compileTerminfo, formatTerminfo, KeycapsError, parseTerminfo } from "../../../mod.ts";
import { builtin, compiled, entry, values } from "../../support/entries.ts";

Deno.test("compileTerminfo() lays an entry out as term(5) says", () => {
  const expected = "1a01 0400 0200 0100 0200 0200 617c6200 0001 5000 ffff0000 0700" +
    "0100 0000 0100 0300 0800 01 00 0000 00000300 7800 585400 587300";
  assertEquals(compiled("am, cols#80, bel=^G, XT, Xs=x", "a|b").toHex(), expected.replaceAll(" ", ""));
});

Deno.test("a compiled entry keeps its names, 8-bit bytes, cancels and extended capabilities", () => {
  const [term] = parseTerminfo(
    compiled("am, it@, cols#80, bel=\\233\\0\\377, cr@, el=, XT, Xn#3, Xs=x, Xc@", "a|b|c|Café"),
  );
  assertEquals([term.name, term.aliases, term.description, term.origin], ["a", ["b", "c"], "Café", "memory"]);
  assertEquals([term.string("bell"), term.number("it"), term.string("cr")], [
    "\udc9b\udc80\udcff",
    undefined,
    undefined,
  ]);
  assertEquals(
    formatTerminfo(term).replaceAll("\n\t", " "),
    "a|b|c|Café, am, XT, cols#80, it@, Xn#3, bel=\\233\\0\\377, cr@, el=, Xc@, Xs=x,\n",
  );
});

Deno.test("any number above 32767 selects 32-bit numbers, an extended one too", () => {
  for (const [name, number, magic] of [["cols", 32767, 0o432], ["pairs", 65536, 0o1036], ["Xn", 40000, 0o1036]]) {
    const bytes = compiled(`${name}#${number}`);
    assertEquals([bytes[0] | bytes[1] << 8, parseTerminfo(bytes)[0].number(name)], [magic, number]);
  }
});

Deno.test("an entry cut at any byte is an error that names the file, or its whole standard part", () => {
  const bytes = compileTerminfo(builtin("xterm-256color")), standard = [];
  for (let length = 2; length < bytes.length; length++) {
    try {
      standard.push(parseTerminfo(bytes.slice(0, length), { file: "cut" })[0].string("cup"));
    } catch (error) {
      assertEquals([error.code, error.message.startsWith(`cut: truncated: it has ${length} bytes`)], [
        "bad-entry",
        true,
      ]);
    }
  }
  assertEquals([new Set(standard), standard.length <= 2], [new Set(["\x1b[%i%p1%d;%p2%dH"]), true]);
});

Deno.test("counts and offsets that lie are errors", () => {
  const lie = (at, ...bytes) => () => {
    const data = compiled("am, cols#80, bel=^G, XT, Xs=x", "a|b");
    data.set(bytes, at);
    parseTerminfo(data);
  };
  assertThrows(lie(4, 0xff, 0xff), KeycapsError, "negative size");
  assertThrows(lie(8, 0xff, 0x7f), KeycapsError, "truncated");
  assertThrows(lie(15, 0x41), KeycapsError, "the names do not end");
  assertThrows(lie(22, 0x02), KeycapsError, "not in its table");
  assertThrows(lie(22, 0xfd, 0xff), KeycapsError, "not in its table");
  assertThrows(lie(25, 0x41), KeycapsError, "not in its table");
  assertThrows(lie(42, 0x50), KeycapsError, "not in its table");
});

Deno.test("parseTerminfo() does not depend on the caller's bytes afterwards", () => {
  const bytes = compiled("bel=^G"), [term] = parseTerminfo(bytes);
  bytes.fill(0);
  assertEquals(values(term), { bel: "\x07" });
});

Deno.test("compileTerminfo() refuses what the format cannot hold", () => {
  assertThrows(() => compiled(`bel=${"x".repeat(32768)}`), KeycapsError, "the limit is 32768");
  assertThrows(() => compiled("am", `a|${"x ".repeat(300)}`), KeycapsError, "the limit is 512");
  assertThrows(() => compileTerminfo({ name: "fake" }), KeycapsError, "expected an entry");
});

Deno.test("names such as __proto__ are capabilities like any other, in every form", () => {
  const term = entry("__proto__=x, constructor#1, toString");
  for (const form of [compileTerminfo(term), formatTerminfo(term), formatTerminfo(term, { format: "json" })]) {
    const [copy] = parseTerminfo(form);
    assertEquals([copy.string("__proto__"), copy.number("constructor"), copy.flag("toString")], ["x", 1, true]);
    assertEquals([copy.string("constructor"), copy.expand("valueOf")], [undefined, undefined]);
  }
});

Deno.test("another system's capability table gives its own order, names and codes", () => {
  const capabilityTable =
    "# long name type code\nwide\twd\tbool\tWD\t-\nbeep bp str BP\nbell bel str bl\ncapalias a b c\n";
  const bytes = compileTerminfo(parseTerminfo("a|b:WD:BP=x:bl=y:", { capabilityTable })[0]);
  const [own] = parseTerminfo(bytes, { capabilityTable }), [standard] = parseTerminfo(bytes);
  assertEquals([own.flag("wide"), own.string("bp"), own.string("bel")], [true, "x", "y"]);
  assertEquals([standard.flag("bw"), standard.string("cbt")], [true, "x"]);
  assertThrows(() => parseTerminfo("", { capabilityTable: "a b c d" }), KeycapsError, "capability table:1:1");
});

Deno.test("32768 is the first number that needs 32 bits", () => {
  assertEquals(parseTerminfo(compiled("cols#32768"))[0].number("cols"), 32768);
});

Deno.test("a cancelled standard boolean is stored as false, as tic stores it", () => {
  assertEquals(compiled("bw@, am, xenl@"), compiled("am"));
});
