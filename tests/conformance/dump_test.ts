import { assertEquals } from "@std/assert";
import { compileTerminfo, formatTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { values } from "../support/entries.ts";
import { keycaps } from "../support/run.ts";
import { ENTRIES, infocmpOfAll, NAMES, real, SYSTEM, withoutComments } from "./_database.ts";

const byEntry = (text) => withoutComments(text).split(/^(?=\S)/m);

Deno.test("dump --all equals infocmp -1 -x for every entry", async () => {
  const [ours, theirs] = [(await keycaps(["dump", "--all"])).bytes, await infocmpOfAll()].map(byEntry);
  assertEquals(ours.length, NAMES.length);
  theirs.forEach((entry, i) => assertEquals(ours[i], entry));
});

Deno.test("long names are those of infocmp -L", async () => {
  for (const name of ["xterm-256color", "vt100", "wy60"]) {
    const ours = formatTerminfo(loadTerminfo(name, SYSTEM), { longNames: true });
    // With -L, infocmp escapes strings as for termcap, which tic cannot read back. So only the names are compared.
    const names = (text) => text.match(/^\t\w+/gm);
    assertEquals(names(ours), names((await real("infocmp", ["-1", "-x", "-L", name])).stdout));
  }
});

Deno.test("list has the lines of toe -a", async () => {
  const lines = ({ stdout }) => [...new Set(stdout.split("\n"))].sort();
  assertEquals(lines(await keycaps(["list"])), lines(await real("toe", ["-a"])));
});

Deno.test("diff finds what infocmp -d finds", async () => {
  for (const pair of [["vt100", "vt220"], ["xterm", "xterm-256color"], ["tmux", "screen"]]) {
    const lines = ({ stdout }) => stdout.split("\n").sort();
    assertEquals(lines(await keycaps(["diff", ...pair])), lines(await real("infocmp", ["-d", "-x", ...pair])));
  }
});

Deno.test("every entry survives binary -> JSON -> binary byte for byte", () => {
  for (const term of ENTRIES) {
    assertEquals(
      compileTerminfo(parseTerminfo(formatTerminfo(term, { format: "json" }))[0]),
      Deno.readFileSync(term.origin),
      term.name,
    );
  }
});

Deno.test("every entry survives binary -> source -> binary with the same capabilities", () => {
  // Source lists the pairs of acsc in order, as infocmp does, and of two for one character keeps the one that counts.
  const meaning = (term) => ({
    ...values(term),
    acsc: Object.fromEntries(term.string("acsc")?.match(/..?/gs)?.map((pair) => [pair[0], pair[1]]) ?? []),
  });
  for (const term of ENTRIES) {
    for (const longNames of [false, true]) {
      const [copy] = parseTerminfo(compileTerminfo(parseTerminfo(formatTerminfo(term, { longNames }))[0]));
      assertEquals([copy.name, copy.aliases, copy.description, meaning(copy)], [
        term.name,
        term.aliases,
        term.description,
        meaning(term),
      ]);
    }
  }
});

Deno.test("what infocmp -Q prints is read as the entry itself, in a file and in $TERMINFO", async () => {
  const expected = values(loadTerminfo("xterm-256color", SYSTEM));
  for (const flags of ["-Q1", "-Q2", "-Q3", "-Q2 -0", "-Q3 -0", "-Q2 -1", "-Q1 -q -w200"]) {
    const { stdout } = await real("infocmp", ["-x", ...flags.split(" "), "xterm-256color"]);
    assertEquals(parseTerminfo(stdout).map(values), [expected], flags);
    const dump = await keycaps(["dump", "xterm-256color"], { flags: ["-E"], env: { TERMINFO: stdout } });
    assertEquals([dump.stderr, values(parseTerminfo(dump.stdout)[0])], ["", expected], flags);
  }
});

Deno.test("every entry comes back the same through JSON and jq", async () => {
  const list = `[${ENTRIES.map((term) => formatTerminfo(term, { format: "json" }))}]`;
  const { stdout } = await real("jq", ["."], { input: list });
  const warnings = [];
  const back = parseTerminfo(stdout, { onWarning: (warning) => warnings.push(warning) });
  assertEquals([back.map((term) => formatTerminfo(term)), warnings], [ENTRIES.map((term) => formatTerminfo(term)), []]);
});

Deno.test("termcap has the indexed colours that infocmp -CrT keeps", async () => {
  const colors = (text) => text.match(/:A[FB]=\\E\[[34]8;5;%dm(?=:)/g) ?? [];
  for (const term of ENTRIES.filter((term) => term.number("colors") > 16)) {
    const theirs = (await real("infocmp", ["-CrT", term.name])).stdout;
    assertEquals(colors(formatTerminfo(term, { format: "termcap" })), colors(theirs), term.name);
  }
});

Deno.test("dump --use and diff -L print what infocmp does, and tic takes dump --explain", async () => {
  for (const [name, base] of [["xterm-256color", "xterm"], ["vt100", "vt102"], ["screen-256color", "screen"]]) {
    const theirs = await real("infocmp", ["-1", "-x", "-u", name, base]);
    assertEquals(
      withoutComments((await keycaps(["dump", "--use", base, name])).stdout),
      withoutComments(theirs.stdout),
    );
  }
  assertEquals(
    (await keycaps(["diff", "-L", "vt100", "vt102"])).stdout,
    (await real("infocmp", ["-L", "vt100", "vt102"])).stdout,
  );
  const { stdout } = await keycaps(["dump", "--explain", "xterm-256color"]);
  const throughTic = await real("tic", ["-x", "-I", "-1", "-"], { input: stdout });
  assertEquals([withoutComments(throughTic.stdout), throughTic.stderr], [withoutComments(stdout), ""]);
});
