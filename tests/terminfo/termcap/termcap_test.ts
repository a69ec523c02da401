import { assertEquals, assertObjectMatch, assertStringIncludes } from "@std/assert";
import { formatTerminfo, listTerminfo, loadTerminfo } from "../../../mod.ts";
import { entry, parse, values } from "../../support/entries.ts";

const termcap = (fields) => parse(`a|a test:${fields}:\n`)[0];

Deno.test("termcap gets tic's defaults", () => {
  assertEquals(values(termcap("co#80")), {
    cols: 80,
    bel: "\x07",
    cr: "\r",
    cud1: "\n",
    ht: "\t",
    ind: "\n",
    kbs: "\b",
    kcub1: "\b",
    kcud1: "\n",
    nel: "\r\n",
  });
  assertObjectMatch(values(termcap("bs:pt:dC#5:rs=x:ho=h:ko=ho,")), {
    cub1: "\b",
    it: 8,
    cr: "\r$<5>",
    rs2: "x",
    khome: "h",
  });
});

Deno.test("termcap's padding and % codes become terminfo's", () => {
  assertObjectMatch(values(termcap("cl=50\\E[H:al=1.5*x:cm=\\E[%r%i%d;%2:ch=%+ :ho=%d:ac=00")), {
    clear: "\x1b[H$<50/>",
    il1: "x$<1.5*/>",
    cup: "\x1b[%i%p2%d;%p1%2d",
    hpa: "%p1%' '%+%c",
    home: "%d",
    acsc: "00",
  });
});

Deno.test("%>, %B and %D change the value that is printed", () => {
  const term = termcap("ch=%>\\036 %d:cv=%B%d:DO=%D%d:UP=%>\\001\\001%B%d");
  assertEquals([
    term.expand("hpa", 30),
    term.expand("hpa", 31),
    term.expand("vpa", 25),
    term.expand("cud", 19),
    term.expand("cuu", 24),
  ], ["30", "63", "37", "13", "37"]);
});

Deno.test("tc= inherits, and a cancel removes", () => {
  const [child] = parse("c|child:am@:li#50:..ho=x:tc=p:\np|parent:am:co#80:li#24:k1=a\\:b,c\\072:#1=h:@7=e:\n");
  assertObjectMatch(values(child), { cols: 80, lines: 50, kf1: "a:b,c:", kHLP: "h", kend: "e" });
  assertEquals([child.flag("am"), child.string("home")], [false, undefined]);
});

Deno.test("termcap output names what it cannot express, in a comment and a warning", () => {
  const warnings = [];
  const term = entry("am, cols#80, cup=\\E[%i%p1%d;%p2%dH$<5>, setaf=%p1%{2}%*%d, kUP5=x, kf1=:");
  const text = formatTerminfo(term, { format: "termcap", onWarning: (warning) => warnings.push(warning.message) });
  assertEquals(warnings, ["test: termcap cannot express setaf kUP5"]);
  for (
    const part of ["# termcap cannot express setaf kUP5\ntest|a test:\\\n", ":cm=5\\E[%i%d;%dH:", ":k1=\\072:", ":bl@:"]
  ) assertStringIncludes(text, part);
});

Deno.test("every built-in entry comes back from termcap the same, but for what was named", () => {
  for (const term of listTerminfo({ dirs: [] })) {
    const text = formatTerminfo(term, { format: "termcap" }), [copy] = parse(text);
    const lost = text.match(/^# termcap cannot express (.*)/)?.[1].split(" ") ?? [];
    // Of 256 colours, termcap has only the general code, and since colons part its fields, that with semicolons.
    const expanded = (of, name, value) => {
      if (/^seta[fb]$/.test(name) && term.number("colors") > 16) return of.expand(name, 40).replace(":5:", ";5;");
      return /%p/.test(value) ? of.expand(name, 3, 40, 5, 6) : of.expand(name) ?? value;
    };
    const behaviour = (of) =>
      Object.entries(values(of)).filter(([name]) => !lost.includes(name)).sort()
        .map(([name, value]) => [name, expanded(of, name, value)]);
    assertEquals(behaviour(copy), behaviour(term), term.name);
  }
});

Deno.test("ko gives keys for the codes that a comma follows", () => {
  const { kil1, kich1, kIC, kdl1 } = values(parse("k|x y:al=A:dl=D:im=I:ko=al,im,dl:")[0]);
  assertEquals([kil1, kich1, kIC, kdl1], ["A", "I", undefined, undefined]);
});

Deno.test("a motion that sends the column first is written with %r", () => {
  assertStringIncludes(formatTerminfo(entry("cup=%p2%d;%p1%d"), { format: "termcap" }), ":cm=%r%d;%d:");
});

Deno.test("termcap keeps the colours of a 256-colour entry", () => {
  const text = formatTerminfo(loadTerminfo("xterm-256color", { dirs: [] }), { format: "termcap" });
  for (const field of [":AF=\\E[38;5;%dm:", ":AB=\\E[48;5;%dm:"]) assertStringIncludes(text, field);
});
