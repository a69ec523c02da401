import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { checkTerminfo } from "../../../terminfo/explain/mod.ts";
import { builtin, entry } from "../../support/entries.ts";

const messages = (fields) => checkTerminfo(entry(fields)).map(({ message }) => message);

/** Checks that each entry has just that one problem, or none. */
function expectProblems(cases) {
  for (const [fields, message] of cases) assertEquals([fields, messages(fields)], [fields, message ? [message] : []]);
}

Deno.test("vt100, xterm-256color and tmux-256color have no problems", () => {
  for (const name of ["vt100", "xterm-256color", "tmux-256color"]) assertEquals(checkTerminfo(builtin(name)), []);
});

Deno.test("a name that is nearly a known one is a problem, and one that is made up is not", () => {
  assertEquals(checkTerminfo(entry("colours#256")), [
    { capability: "colours", message: "colours is not a known capability; did you mean colors?" },
  ]);
  expectProblems([
    ["blod=\\E[1m", "blod is not a known capability; did you mean bold?"],
    ["smulx=\\E[4:%p1%dm", "smulx is not a known capability; did you mean Smulx?"],
    ["Co#8", "Co is a termcap code, which programs will not look for; did you mean colors?"],
    ["Tc#1", "Tc is a number here, but programs look for a boolean"],
    ["ax", "ax is not a known capability; did you mean AX?"],
    ["RGB#8"],
    ["MyOwnThing=\\E[7z, Zq"],
    ["colours@"],
  ]);
});

Deno.test("a capability must use the parameters that programs give it", () => {
  expectProblems([
    ["cup=\\E[%i%p1%d;%dH", "cup takes 2 parameters (row, column), but never uses %p2"],
    ["cup=\\E[%i%d;%dH", "cup takes 2 parameters (row, column), but never uses %p1"],
    ["hpa=\\E[%p2%dG", "hpa takes 1 parameter (column), but uses %p2"],
    ["cuf=\\E[C", "cuf takes 1 parameter (count), but never uses %p1"],
    ["el=\\E[%p1%dK", "el takes no parameters, but uses %p1"],
    ["el=\\E[%dK", "el takes no parameters, but prints one"],
    ["cuf=\\E[%p1%sC", "cuf has %p1%s, but the parameter count is a number"],
    ["pfx=\\E[%p1%d;%p2%d~", "pfx has %p2%d, but the parameter text is text"],
    ["tsl=\\E]2;, fsl=^G"],
    ["is2=\\E%G\\E%!0, kf1=%p1, u8=\\E[?%[;0123456789]c"],
  ]);
});

Deno.test("a broken program is a problem", () => {
  expectProblems([
    ["cuf=\\E[%p1%zC", "cuf has %z, which is not an operator"],
    ["cuf=\\E[%p1%d%", "cuf has %, which is not an operator"],
    ["cuf=\\E[%p1%{1%+%dC", "cuf has a malformed constant, %{1%"],
    ["cuf=\\E[%?%p1%t1C", "cuf has a %? with no %; to end it"],
    ["cuf=\\E[%p1%d%;C", "cuf has a %; with no %? before it"],
    ["cuf=\\E[%?%p1%d%;C", "cuf has a %? with no %t"],
    ["cuf=\\E[%?%p1%t1%e2%e3%;C", "cuf has a %e with no %t before it"],
    ["cuf=\\E[%p1%+%dC", "cuf has a %+ with too few values pushed before it"],
    ["cuf=\\E[%p1C", "cuf pushes a value that it never uses"],
    ["Mine=\\E[%p1%d;%dz", "Mine has a %d with too few values pushed before it"],
    ["el=\\E[K$<5", "el has a malformed $<...> delay, which would be sent as text"],
    ["cuf=\\E[%?%p1%{9}%>%t%{9}%e%p1%{2}%=%t%{3}%e%p1%;%dC$<2*/>"],
  ]);
});

Deno.test("half of a pair is a problem", () => {
  expectProblems([
    ["smcup=\\E[?47h", "smcup needs rmcup, which the entry lacks"],
    ["rmkx=\\E>", "rmkx needs smkx, which the entry lacks"],
    ["civis=\\E[?25l", "civis needs cnorm, which the entry lacks"],
    ["BE=\\E[?2004h", "BE needs BD, which the entry lacks"],
    ["cnorm=\\E[?25h, sgr0=\\E[m"],
  ]);
});

Deno.test("two keys with the same bytes are a problem, and two names for one key are not", () => {
  expectProblems([
    ["kf1=\\EOP, kf2=\\EOP", 'kf2 has the same bytes as kf1, "\\EOP", so a program cannot tell the keys apart'],
    ["kri=\\E[1;2A, kUP=\\E[1;2A, khome=\\E[H, ka1=\\E[H, home=\\E[H"],
  ]);
});

Deno.test("sgr must do what the single attributes do", () => {
  const sgr = "sgr=\\E[0%?%p6%t;1%;m";
  expectProblems([
    [`${sgr}, sgr0=\\E[m, bold=\\E[01m$<2>`],
    [`${sgr}, sgr0=\\E[m, bold=\\E[11m`, 'sgr sends "\\E[0;1m" for bold, but bold is "\\E[11m"'],
    [`${sgr}, sgr0=\\E[m, bold=\\E[1m, dim=\\E[2m`, 'sgr sends "\\E[0m" for dim, but dim is "\\E[2m"'],
    [`${sgr}, sgr0=\\E[m\\E(B, bold=\\E[1m`, 'sgr sends "\\E[0m" for no attributes, but sgr0 is "\\E[m\\E(B"'],
    [`${sgr}, sgr0=\\E[m`, "sgr sets bold, but the entry has no bold"],
    [
      `sgr=${"%p1%9999d".repeat(200)}`,
      "sgr cannot be compared with the single attributes: an expansion passed the limit of 1048576 characters",
    ],
  ]);
});

Deno.test("a check leaves the entry's variables alone, and takes only an entry", () => {
  const term = entry("sgr=%{7}%PA\\E[%p1%dm, cuf=%gA%d%p1%d");
  checkTerminfo(term);
  assertEquals(term.expand("cuf", 1), "01");
  assertThrows(() => checkTerminfo("xterm"), KeycapsError, "expected an entry");
});

Deno.test("a string that has taken in the next line's capability is a problem", () => {
  expectProblems([
    ["el=\\E[K\n\tuse=vt100", "el has taken in use; is a comma missing before it?"],
    ["el=\\E[K\n\tcols#80", "el has taken in cols; is a comma missing before it?"],
    ["Xs=\\E]1337;File=x^G", undefined],
  ]);
});
