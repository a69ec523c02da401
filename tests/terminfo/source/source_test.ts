import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { compileTerminfo, formatTerminfo, KeycapsError } from "../../../mod.ts";
import { builtin, entry, parse, values } from "../../support/entries.ts";
import { bytesOf } from "../../support/run.ts";

const failure = (source) => assertThrows(() => parse(source, { file: "f" }), KeycapsError).message;

function warningsOf(source) {
  const warnings = [];
  parse(source, { file: "f", onWarning: (warning) => warnings.push(warning.message) });
  return warnings;
}

Deno.test("source escapes are read as tic reads them", () => {
  const cases = {
    "\\E\\e\\n\\l\\r\\t\\b\\f\\s\\a": "\x1b\x1b\n\n\r\t\b\f \x07",
    "\\0\\200^@": "\udc80\udc80\udc80",
    "^?^A^a^[": "\x7f\x01\x01\x1b",
    "\\7\\77\\1017": "\x07?A7",
    "\\,\\^\\\\\\:": ",^\\:",
    "^\\": "\x1c",
    "%p1%p2%^%d": "%p1%p2%^%d",
    "%{32}%{92}%{10}": "%' '%{92}%{10}",
    "é": "\udcc3\udca9",
    "a\n\t  b\n# comment\n\tc": "abc",
  };
  for (const source in cases) assertEquals(values(entry(`u0=${source}, am`)), { u0: cases[source], am: true }, source);
});

Deno.test("source takes long names, vendors' names, any base, comments and duplicates", () => {
  const term = entry(
    "max_colors#0x100, it#010, cols#1, cols#2, .lines#9, kbtab=x,\n\t# a note, too\n\tauto_right_margin",
  );
  assertEquals(values(term), { am: true, colors: 256, it: 8, cols: 2, kcbt: "x" });
});

Deno.test("a description may hold commas and colons", () => {
  for (const description of ["Acme, Inc. model 1", "mode: fast", "one, two"]) {
    const [term] = parse(`a|${description}, am,\n\tcols#1,\n`);
    assertEquals([term.description, values(term)], [description, { am: true, cols: 1 }]);
  }
});

Deno.test("smacs and rmacs imply the VT100's acsc, and AIX's box1 becomes acsc", () => {
  assertEquals(entry("smacs=a, rmacs=b").string("acsc").slice(0, 6), "``aaff");
  assertEquals(entry("smacs=a, rmacs=b, acsc@").string("acsc"), undefined);
  assertEquals(values(entry("box1=ABC")), { acsc: "lAqBkC" });
});

Deno.test("use= puts the entry's own values first, then the leftmost parent, wherever they stand", () => {
  const [, term] = parse(
    "p|back,\n cols#1, it#1,\nt|child,\n use=p, use=q, cols#0, use=vt52,\nq|forward,\n it#2, lm#2,\n",
  );
  assertEquals([term.number("cols"), term.number("it"), term.number("lm"), term.string("cub1")], [0, 1, 2, "\x1bD"]);
});

Deno.test("a cancel in a used entry blocks later parents, but not from two levels down", () => {
  const source = "near|a b,\n use=no, use=yes,\nfar|a b,\n use=mid, use=yes,\nmid|a b,\n use=no,\n" +
    "no|a b,\n am@, it@, bel@, XT@, Xn@, Xs@,\nyes|a b,\n am, it#8, bel=x, XT, Xn#1, Xs=x,\nown|a b,\n XT@, Xn@, use=yes,\n";
  const [near, far, , , yes, own] = parse(source);
  assertEquals([values(near), values(far)], [{}, values(yes)]);
  assertEquals(values(own), { am: true, it: 8, bel: "x", Xs: "x" });
});

Deno.test("an entry that uses its own name extends the database's", () => {
  assertEquals(values(entry("cols#1, use=vt52", "vt52|mine")), { ...values(builtin("vt52")), cols: 1 });
});

Deno.test("files as people save them give the same entries", () => {
  const terminfo = "# Café\na|b|Café terminal,\n\tam, cols#80,\n\tsgr=one\n\t    two,\n\nc|d e,\n\tuse=a, bel=^G,\n";
  const termcap = "# Café\na|b|Café terminal:\\\n\t:am:co#80:\\\n\t:cl=one\\\n\ttwo:\n\nc|d e:\\\n\t:bl=^G:tc=a:\n";
  const utf16 = (text, isLittle) =>
    bytesOf(
      [...text].map((char) => char.charCodeAt(0)).flatMap((unit) =>
        isLittle ? [unit & 255, unit >> 8] : [unit >> 8, unit & 255]
      ).map((byte) => String.fromCharCode(byte)).join(""),
    );
  for (const clean of [terminfo, termcap]) {
    const crlf = clean.replaceAll("\n", "\r\n");
    const variants = [
      crlf,
      clean.replaceAll("\n", "\r"),
      `\ufeff${clean}`,
      new TextEncoder().encode(`\ufeff${crlf}`),
      `${crlf}\x1a`,
      utf16(`\ufeff${crlf}`, true),
      utf16(`\ufeff${clean}`, false),
      utf16(clean, true),
      bytesOf(clean),
      clean.replaceAll("\t", "  "),
      clean.replaceAll("\n", " \t\n"),
      clean.slice(0, -1),
      clean.slice(0, -2),
      `\n\n${clean}\n\n`,
    ];
    const expected = parse(clean).map(compileTerminfo);
    assertEquals(expected.length, 2);
    variants.forEach((variant, i) =>
      assertEquals(parse(variant).map(compileTerminfo), expected, `variant ${i} of ${clean}`)
    );
  }
});

Deno.test("errors give file, line, column and cause", () => {
  assertEquals(
    failure("a|x y,\n\tuse=b,\nb|x y,\n\tam, use=c,\nc|x y,\n  use=b,\n"),
    "f:6:3: use= goes in a cycle: b -> c -> b",
  );
  assertEquals(
    failure("a|x y,\n\tam, use=gone,\n"),
    "f:2:6: use=gone: no entry has that name, in this input or in the database",
  );
  assertStringIncludes(
    failure("# c\n@default_terminfo@|foot,\n\tam,\n"),
    'f:2:1: found "@default_terminfo@", a placeholder',
  );
  assertStringIncludes(failure("a|x y,\n\tuse=${BASE},\n"), 'f:2:6: found "${BASE}", a placeholder');
  assertStringIncludes(
    failure("a|x y,\n\tam,\ncols#80,\n"),
    'f:3:1: "cols#80" is not a terminal name: an entry starts in the first column',
  );
  assertStringIncludes(failure("../a|x y,\n\tam,\n"), 'f:1:1: "../a" is not a terminal name');
  assertStringIncludes(failure("a|x y,\n\tuse,\n"), "f:2:2: use needs the name of an entry");
  assertStringIncludes(failure("hello\n"), "is not an entry");
  assertStringIncludes(failure(Uint8Array.of(0x1f, 0x8b, 8, 0)), "gzip");
  assertStringIncludes(failure("\x1b[2J|x y,\n"), '"\\x1b[2J" is not a terminal name');
});

Deno.test("what tic only warns of is a warning", () => {
  assertEquals(warningsOf("a|b/c|x y,\n\tam#1, cols#8x, bel=\\q, it#99999999999\n\tbw,\na|x y,\n\t^x,\n"), [
    'f:1:3: "b/c" is not a terminal name: it holds a path separator',
    'f:4:1: "a" also names the entry on line 1',
    'f:3:2: no comma after "it"',
    "f:2:2: am is a boolean, not a number, and is left out",
    'f:2:8: cols: "8x" is not a number, and is read as 8',
    "f:2:17: bel: \\q is not an escape, and is read as q",
    'f:2:25: it: "99999999999" is too large, and is read as 2147483647',
    'f:5:2: "^x" is not a capability name, and is left out',
  ]);
});

Deno.test("each limit is refused by name, and what is just inside it is read", () => {
  const chain = (length) =>
    Array.from({ length }, (_, i) => `e${i}|x y,\n use=e${i + 1},\n`).concat(`e${length}|x y,\n am,\n`);
  assertEquals(parse(chain(256).join(""))[0].flag("am"), true);
  for (const lines of [chain(257), chain(257).reverse(), chain(50_000)]) {
    assertStringIncludes(failure(lines.join("")), "limit of 256");
  }
  assertStringIncludes(failure(`a|x y,\n${"\tam,\n".repeat(100_000)}`), "limit of 262144");
  assertStringIncludes(failure(`a|x y,\n${"\tuse=vt52,\n".repeat(257)}`), "limit of 256 parents");
  assertStringIncludes(failure(new Uint8Array(32 * 2 ** 20 + 1)), "limit of 33554432");
  assertStringIncludes(failure("a,\n".repeat(200_001)), "limit of 200000");
});

Deno.test("comments, stray blanks and indentation never turn into capabilities", () => {
  assertEquals(values(entry("am, # no bce, here\n\tcols#80, bold =x, . bw")), { am: true, cols: 80 });
  assertEquals(values(entry("is2=abc\\,\n\t#def,\n\tam")), { is2: "abc,#def", am: true });
  assertEquals(parse("  a|a a,\n    cols#1,\n  b|b b,\n    cols#2,\n").map(values), [{ cols: 1 }, { cols: 2 }]);
  assertStringIncludes(
    failure("a|a a,\n  cols#1,\n  b|b b,\n  cols#2,\n"),
    'f:3:3: "b|b b" looks like an entry\'s names',
  );
  assertEquals(
    parse("a|by joe@example.com, ann@example.com in ${HOME},\n\tam,\n")[0].description,
    "by joe@example.com, ann@example.com in ${HOME}",
  );
});

Deno.test("what formatTerminfo() writes never reads back as other capabilities", () => {
  const json = {
    version: 1,
    name: "a",
    description: "b, am",
    flags: { cols: true },
    strings: { "use": "vt100", "x,bw,y": "c", "Xs": "d" },
  };
  const [copy] = parse(formatTerminfo(parse(JSON.stringify(json))[0]));
  assertEquals([copy.description, values(copy)], ["b, am", { Xs: "d" }]);
});

Deno.test("a parent that is only built in is pointed out", () => {
  assertEquals(warningsOf("a|x y,\n\tuse=vt52,\n"), [
    "f:2:2: use=vt52 is the built-in entry: none was found in the database",
  ]);
});

Deno.test("parents that are shared are resolved once", () => {
  const levels = Array.from({ length: 200 }, (_, i) => `e${i}|x y,\n use=e${i + 1}, use=e${i + 1}, use=e${i + 1},\n`);
  assertEquals(values(parse(`${levels.join("")}e200|x y,\n am,\n`)[0]), { am: true });
});

Deno.test("any string survives source, with short names or long", () => {
  const bytes = fc.array(
    fc.oneof(fc.integer({ min: 1, max: 255 }), fc.constantFrom(...bytesOf("%^\\, 0\x01\x1c\x80#"))),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(bytes, fc.boolean(), (list, longNames) => {
      const text = String.fromCharCode(...list.map((byte) => byte < 128 ? byte : 0xdc00 + byte));
      const [term] = parse(
        JSON.stringify({ version: 1, name: "a", flags: { am: true }, strings: { bel: text, Xs: text } }),
      );
      assertEquals(values(parse(formatTerminfo(term, { longNames }))[0]), { am: true, bel: text, Xs: text });
    }),
    { seed: 1, numRuns: 3000 },
  );
});

Deno.test("formatTerminfo() escapes control bytes in names", () => {
  const [term] = parse(
    JSON.stringify({ version: 1, name: "a\x1b[2J", description: "b\x9b\n", flags: { "X\x07": true } }),
  );
  assertEquals(formatTerminfo(term), "# terminfo source cannot express X\\x07\na\\x1b[2J|b\\x9b\\x0a,\n");
  for (const format of ["json", "termcap"]) {
    assertEquals(/[\x07\x1b\x9b]/.test(formatTerminfo(term, { format })), false);
  }
  assertThrows(() => formatTerminfo(term, { format: "xml" }), KeycapsError, "use terminfo, termcap or json");
});

Deno.test("a field is read the same whether or not an earlier entry has one like it", () => {
  const pairs = [
    ["am,", "a\n\tm,"],
    ["u0=a\\\\,", "u0=a\\\\,b,"],
    ["u0=a^", "u0=a^,b,"],
    ["XT, XT@,", "XT@,"],
    ["cols#8x,", "cols#8x,"],
    ["cols#80,", "cols#80"],
  ];
  for (const [earlier, later] of pairs) {
    const second = `b|x y,\n\t${later}\n`;
    const [after, alone] = [`a|x y,\n\t${earlier}\n${second}`, `\n\n${second}`];
    assertEquals(compileTerminfo(parse(after)[1]), compileTerminfo(parse(alone)[0]), later);
    assertEquals(warningsOf(after).filter((warning) => !warning.startsWith("f:2:")), warningsOf(alone), later);
  }
});

Deno.test("of two entries with one name, use= takes the last", () => {
  assertEquals(values(parse("c|x y,\n use=p,\np|x y,\n cols#1,\np|x y,\n cols#2,\n")[0]), { cols: 2 });
});

Deno.test("the acsc that a parent gets by default is not inherited", () => {
  const [parent, child] = parse("p|x y,\n smacs=a, rmacs=b,\nc|x y,\n smacs@, use=p,\n");
  assertEquals([typeof parent.string("acsc"), values(child)], ["string", { rmacs: "b" }]);
});

Deno.test("formatTerminfo() chooses between hex and decimal, and between ^X and octal, as infocmp does", () => {
  const printed = [
    ["cols#255", "cols#0x100", "cols#0x10f", "cols#272", "cols#495", "cols#0x1f0"],
    ["u0=^Aabc", "u0=\\001abcd", `u0=${"^A".repeat(10)}`, `u0=${"\\001".repeat(11)}`],
  ];
  for (const field of printed.flat()) assertEquals(formatTerminfo(entry(field, "a|b")), `a|b,\n\t${field},\n`);
});
