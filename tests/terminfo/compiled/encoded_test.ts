import { assertEquals, assertThrows } from "@std/assert";
import { compileTerminfo, KeycapsError } from "../../../mod.ts";
import { compiled, misread, parse, values } from "../../support/entries.ts";
import { runScript } from "../../support/run.ts";

const COMMENT = "#\tReconstructed via infocmp from file: /lib/terminfo/m/mine\n";
const MINE = compiled("cols#7, bel=\\377\\377\\376\\373, Xs=x", "mine|my terminal");
const HEX = `hex:${MINE.toHex().toUpperCase()}`;
const BASE64 = `b64:${MINE.toBase64({ alphabet: "base64url" })}`;

/** Breaks the data after its prefix into lines. */
const wrap = (text, width, newline = "\n") =>
  text.slice(0, 4) + newline + text.slice(4).match(new RegExp(`.{1,${width}}`, "g")).join(newline) + newline;

Deno.test("the output of infocmp -Q2 is the entry that it encodes", () => {
  const [term] = parse(misread("infocmp-Q2.txt"));
  assertEquals([term.name, values(term)], ["dumb", {
    am: true,
    cols: 80,
    bel: "\x07",
    cr: "\r",
    cud1: "\n",
    ind: "\n",
  }]);
});

Deno.test("hex and base64 may be wrapped, indented and commented, and both together are one entry", () => {
  const texts = [
    HEX,
    `b64:${MINE.toBase64()}`,
    COMMENT + wrap(HEX, 59),
    COMMENT + wrap(BASE64, 1),
    `\ufeff\r\n  ${wrap(BASE64, 60, "\r\n\t")}`,
    COMMENT + wrap(HEX, 60) + wrap(BASE64, 60),
    HEX + BASE64,
  ];
  for (const text of texts) assertEquals(parse(text).map(compileTerminfo), [MINE], text);
});

Deno.test("a file may hold several encoded entries", () => {
  const other = `hex:${compiled("am", "other|another").toHex()}`;
  assertEquals(parse(`${COMMENT}${BASE64}\n${COMMENT}${other}\n`).map((term) => term.name), ["mine", "other"]);
});

Deno.test("damaged encoded text is an error, and never a terminal named hex or b64", () => {
  const causes = {
    [HEX.slice(0, -1)]: "is not hex",
    [HEX.slice(0, 40)]: "truncated",
    [`${BASE64}!`]: "is not base64",
    "b64:A": "is not base64",
    "b64:": "empty",
    "hex:00000000": "magic number",
    [`hex:${"00".repeat(40000)}`]: "limit of 32768",
    [`a|source,\n\tam,\n${BASE64}\n`]: "needs a file of its own",
  };
  for (const text in causes) assertThrows(() => parse(text), KeycapsError, causes[text]);
});

Deno.test("a termcap entry may still be named hex", () => {
  for (const text of ["hex:co#80:\n", "hex:\\\n\t:co#80:\n"]) assertEquals(parse(text)[0].number("cols"), 80);
});

Deno.test("$TERMINFO may hold all that infocmp -Q prints", async () => {
  for (const TERMINFO of [COMMENT + wrap(BASE64, 60), wrap(HEX, 60) + wrap(BASE64, 60)]) {
    const code = `const term = k.loadTerminfo("mine"); say([term.number("cols"), term.origin]);
      say(k.listTerminfo().map((term) => term.name));`;
    assertEquals(await runScript(code, { flags: ["-E"], env: { TERMINFO } }), [[7, "$TERMINFO"], ["mine"]]);
  }
});
