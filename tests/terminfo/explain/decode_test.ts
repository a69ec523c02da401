import { assert, assertEquals, assertThrows } from "@std/assert";
import { KeycapsError, toBytes } from "../../../mod.ts";
import { decodeOutput } from "../../../terminfo/explain/mod.ts";
import { OutputDecoder } from "../../../terminfo/explain/output_decoder.ts";
import { builtin, entry } from "../../support/entries.ts";
import { seeded } from "../../support/random.ts";
import { bytesOf } from "../../support/run.ts";
import { checkDecoding, OUTPUT_PIECES } from "../../support/decoding.ts";

const XTERM = builtin("xterm-256color");

/** A capability as `[name, ...parameters]`, text as itself, and what is unknown as `{ unknown }`. */
function read(term, output) {
  return decodeOutput(term, output).map(({ type, name, parameters, text }) => {
    if (type === "capability") return [name, ...parameters];
    return type === "text" ? text : { unknown: text };
  });
}

function assertComesBack(term, ...call) {
  assertEquals(read(term, term.expand(...call)), [call]);
}

Deno.test("items have the documented form", () => {
  assertEquals(decodeOutput(XTERM, toBytes("\x1b[38;5;196mhé\x1b[?77h")), [
    { type: "capability", name: "setaf", parameters: [196], text: "\x1b[38;5;196m" },
    { type: "text", text: "hé" },
    { type: "unknown", text: "\x1b[?77h" },
  ]);
  assertEquals(decodeOutput(XTERM, new Uint8Array()), []);
  assertThrows(() => decodeOutput(XTERM, [27]), KeycapsError, "Uint8Array");
  assertThrows(() => decodeOutput("xterm", ""), KeycapsError, "expected an entry");
});

Deno.test("decimal parameters, offsets and conditionals come back", () => {
  for (let colour = 0; colour < 256; colour++) assertComesBack(XTERM, "setab", colour);
  assertComesBack(XTERM, "cup", 0, 99_999);
  assertComesBack(XTERM, "XM", 1);
  assertComesBack(XTERM, "initc", 200, 1000, 502, 0);
  assertComesBack(builtin("xterm-direct"), "setaf", 0x12fe56);
  assertComesBack(entry("cup=\\E&a%p2%3dc%p1%02dY"), "cup", 4, 17);
  assertComesBack(entry("cup=\\E[%i%d;%dH"), "cup", 4, 17);
  assertComesBack(entry("Mine=\\E[%?%p1%{999}%=%ta%eb%;"), "Mine", 999);
});

Deno.test("parameters of one byte come back, however they are coded", () => {
  const terms = [
    builtin("vt52"),
    entry("cup=^T%p1%c%p2%c"),
    entry("cup=^L%p2%'`'%^%c%p1%'`'%^%c"),
    entry("cup=^O%p2%{10}%/%{16}%*%p2%{10}%m%+%c%p1%?%p1%{19}%>%t%{12}%+%;%'@'%+%c"),
  ];
  for (const term of terms) {
    for (let column = 0; column < 80; column++) assertComesBack(term, "cup", column % 24, column);
  }
});

Deno.test("every combination of sgr is named, and reverse is preferred to standout", () => {
  for (let bits = 1; bits < 512; bits++) {
    const text = XTERM.expand("sgr", ...Array.from({ length: 9 }, (_, i) => bits >> i & 1));
    assertEquals(checkDecoding(XTERM, toBytes(text)).map(({ name }) => name), ["sgr"]);
  }
  assertComesBack(XTERM, "sgr", 0, 0, 1, 0, 0, 1, 0, 0, 0);
});

Deno.test("rep takes its character from the text before it", () => {
  assertEquals(read(XTERM, "ab-\x1b[9bc"), ["ab", ["rep", 45, 10], "c"]);
  assertEquals(read(XTERM, "é\x1b[9b"), ["é", { unknown: "\x1b[9b" }]);
});

Deno.test("text parameters come back, by their ending, their length or their width", () => {
  assertComesBack(XTERM, "Cs", "rgb:ff/00/é");
  assertComesBack(XTERM, "Ms", "", "aGk=".repeat(50_000));
  const measured = entry("pfkey=\\E&f%p1%dk%p2%l%dL%p2%s");
  assertEquals(read(measured, "\x1b&f2k3La\x1bbcd"), [["pfkey", 2, "a\x1bb"], "cd"]);
  assertEquals(read(entry("pln=\\E[%p1%dq%p2%:-4.4s"), "\x1b[1qab  cd"), [["pln", 1, "ab  "], "cd"]);
});

Deno.test("a title ends with fsl, and another bell is a bell", () => {
  assertEquals(read(builtin("tmux-256color"), "\x1b]0;a title\x07\x07"), [["tsl"], "a title", ["fsl"], ["bel"]]);
});

Deno.test("a number with no ending does not swallow the text after it", () => {
  assertEquals(read(builtin("linux"), "\x1b]P1ff0000face"), [["initc", 1, 1000, 0, 0], "face"]);
});

Deno.test("the longest capability wins, and then the one that a reader expects", () => {
  assertEquals(read(XTERM, "\x1b[H\x1b[2J\x1b[H\n\x1b[7m\x1b(B\x1b[m").flat(), [
    "clear",
    "home",
    "cud1",
    "rev",
    "sgr0",
  ]);
  assertEquals(read(entry("cuu=\\E[%p1%dA, cuu1=\\E[1A"), "\x1b[1A"), [["cuu1"]]);
});

Deno.test("keys, labels, reports and plain characters are not capabilities", () => {
  const term = entry("kf1=\\E[11~, lf1=pf1, PS=\\E[200~, u6=\\E[%i%d;%dR, cuf1=\\s, dispc=%p1%c, acsc=qq");
  assertEquals(read(term, "pf1 qq\x1b[11~\x1b[200~\x1b[1;2R"), [
    "pf1 qq",
    ...["\x1b[11~", "\x1b[200~", "\x1b[1;2R"].map((unknown) => ({ unknown })),
  ]);
});

Deno.test("a capability may start with a printable character or a C1 byte, and may hold a bare %", () => {
  const term = entry("clear=~^\\, el=\\233K, is2=\\E%G");
  assertEquals(read(term, "a~b~\x1c\udc9bKÛK\x1b%G"), ["a~b", ["clear"], ["el"], "ÛK", ["is2"]]);
});

Deno.test("a sequence that the entry lacks is one item, whole or cut short", () => {
  const whole = [
    "\x1b[1;2;3 z",
    "\x1b[0;0H",
    "\x1b[38;5;1m",
    "\x1b#8",
    "\x1b]8;;ü\x07",
    "\x1bPq\n#0\x1b\\",
    "\udc9b5z",
  ];
  for (const unknown of [...whole, "\x01", "\0\0\0", `\x1b_${"x".repeat(300_000)}\x1b\\`]) {
    assertEquals(read(XTERM, `a${unknown}b`), ["a", { unknown }, "b"]);
  }
  for (const unknown of ["\x1b", "\x1b[3", "\x1b]0;title"]) {
    assertEquals(read(XTERM, `${unknown}\x1b[K${unknown}`), [{ unknown }, ["el"], { unknown }]);
  }
});

Deno.test("text is one item however long, and bytes that are not UTF-8 stay in it", () => {
  const text = "日本😀 ".repeat(5000);
  assertEquals(read(XTERM, text), [text]);
  assertEquals(read(XTERM, bytesOf("caf\xe9 \xed\xa0\xbd\xf0")), ["caf\udce9 \udced\udca0\udcbd\udcf0"]);
});

Deno.test("variables pass from one capability to the next, and the entry's own are left alone", () => {
  const term = entry("setf=\\EF%p1%d;%p1%PA, setb=\\EB%p1%d;%gA%d.");
  assertEquals(read(term, "\x1bF3;\x1bB1;3.\x1bF4;\x1bB1;4.").flat(), ["setf", 3, "setb", 1, "setf", 4, "setb", 1]);
  assertEquals(term.expand("setb", 1), "\x1bB1;0.");
});

Deno.test("a program with countless ways through it is given up", () => {
  for (const piece of ["%?%p1%t%;", "%ga%ga%+%p1%+%Pa", "%p1%p2%p3%p4%*%*%*%c"]) {
    assertEquals(read(entry(`Mine=^A${piece.repeat(200)}%ga%dz`), "\x01abc"), [{ unknown: "\x01" }, "abc"]);
  }
});

Deno.test("an item is given as soon as no later byte can alter it", () => {
  const names = [];
  const decoder = new OutputDecoder(XTERM, (item) => names.push(item.name ?? item.type));
  decoder.push(toBytes("\x1b[1mhi\n\x1b[H"));
  assertEquals(names, ["bold", "text", "cud1"]);
  decoder.push(toBytes(`\x1b[2J${"x".repeat(5000)}`));
  assertEquals(names.slice(3), ["clear", "text"]);
});

Deno.test("output that never repeats is still read when the remembered answers have been dropped", () => {
  const term = builtin("xterm");
  const calls = Array.from({ length: 60_000 }, (_, i) => ["cup", i % 300, Math.floor(i / 300)]);
  const items = read(term, calls.map((call) => term.expand(...call)).join("").repeat(2));
  assertEquals(items.join(), [...calls, ...calls].join());
});

Deno.test("nothing is dropped, and the items are the same however the input is split", () => {
  const random = seeded(30);
  const terms = ["xterm-256color", "xterm-direct", "tmux-256color", "linux", "vt52", "dumb"].map(builtin);
  let capabilities = 0;
  for (let round = 0; round < 1500; round++) {
    const items = checkDecoding(random.pick(terms), bytesOf(random.string(OUTPUT_PIECES, 25)), random);
    capabilities += items.filter(({ type }) => type === "capability").length;
  }
  assert(capabilities > 1000);
});
