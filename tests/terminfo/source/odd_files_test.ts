import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { misread, parse, values } from "../../support/entries.ts";

/** The entries of some source by name, and its warnings. */
function read(source) {
  const warnings = [];
  const terms = parse(source, { file: "f", onWarning: (warning) => warnings.push(warning.message) });
  return { terms: Object.fromEntries(terms.map((term) => [term.name, values(term)])), warnings };
}

Deno.test("an entry with spaces in its name is a warning, and is read with the others", () => {
  const { terms, warnings } = read(misread("name-with-spaces.termcap"));
  assertEquals([terms["home made terminal"].cols, terms.t1.cols], [96, 80]);
  assertEquals(warnings, [
    'f:1:1: "home made terminal" is not a terminal name: it holds a space; the entry is read all the same',
  ]);
});

Deno.test("among sound entries, what cannot be an entry is a warning that names it", () => {
  const odd = {
    "../up|a path,\n\tbw,": '"../up"',
    "|no name,\n\tbw,": '""',
    "a=b|a mark,\n\tbw,": '"a=b"',
    "cols#80,\n\tbw,": '"cols#80"',
    "More terminals, from the manual": '"More terminals"',
    "-----": '"-----"',
  };
  for (const text in odd) {
    const { terms, warnings } = read(`a|first,\n\tam,\n${text}\nb|second,\n\tuse=a,\n`);
    assertEquals(terms, { a: { am: true }, b: { am: true } }, text);
    assertEquals(warnings.length, 1, text);
    assertStringIncludes(warnings[0], `f:3:1: ${odd[text]} is not`);
  }
});

Deno.test("a file that is not terminfo is an error, though some of its lines have an entry's syntax", () => {
  const files = [
    "Hello, world\nThis is a letter.\n",
    "Dear Sir,\nname, date\nYours, me\n",
    "all: main.o\n\tcc -o main main.o\nCFLAGS = -O2\n",
    'import { a, b } from "./c.ts";\nconst d = { e: 1, f: 2 };\n',
    "<html>\n<body>404: Not Found</body>\n</html>\n",
    "How to install\nCopy this text\nmine|my terminal,\n\tam,\n",
    "home made terminal:\\\n\t:co#96:\n",
  ];
  for (const text of files) assertEquals(assertThrows(() => parse(text), KeycapsError).code, "syntax", text);
});

Deno.test("no-break spaces between capabilities are blanks", () => {
  assertEquals(read(misread("nbsp-after-commas.terminfo")), {
    terms: { t1: { am: true, xenl: true, cols: 80 } },
    warnings: [],
  });
});

Deno.test("every kind of blank separates fields, wherever a space may stand", () => {
  const sources = [
    "p|parent,_bw,\nt|one,two,_am,_cols#80_,\n__xenl_,_it@_,_bel=^G,_\n_#_note\n_use=p,\n",
    "p|parent:bw:\nt|one:\\_\n__:_am:co#80_:_tc=p:_\n",
  ];
  for (const source of sources) {
    const expected = read(source.replaceAll("_", " "));
    assertEquals([expected.terms.t.cols, expected.terms.t.bw, expected.warnings], [80, true, []]);
    for (const blank of ["\u00a0", "\u2003", "\u202f", "\u3000", "\u200b"]) {
      assertEquals(read(source.replaceAll("_", blank)), expected, JSON.stringify(blank));
    }
    const windows1252 = Uint8Array.from(source.replaceAll("_", "\xa0"), (char) => char.charCodeAt(0));
    assertEquals(read(windows1252), expected);
  }
});

Deno.test("a no-break space inside a string is kept, with a warning", () => {
  assertEquals(read("t|test,\n\tu0=a\u00a0b,\n"), {
    terms: { t: { u0: "a\udcc2\udca0b" } },
    warnings: ["f:2:2: u0: a no-break space is kept as its two bytes; for a space, write \\s"],
  });
});
