/** The flags of tic, infocmp, toe and tput. tests/conformance/tools_test.ts holds them against the real programs. */

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { compileTerminfo, formatTerminfo, listTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { folder, keycaps } from "../support/run.ts";
import { unixTest } from "../support/systems.ts";

const SOURCE = `one|first|the first,
\tam, cols#80, lines@, bel=^G, cr=\\r$<2>, el=a:b\\,\\s, Tc,
two|the second,
\tam, xon, cols#90, bel=^G, cr=\\r,
three|the third,
\tuse=two,
`;
const [ONE, TWO] = parseTerminfo(SOURCE);

/** A folder that holds the source and two databases, and a way to run a command line in it. */
function workspace() {
  const dir = folder({ "source": SOURCE, "a/o/one": compileTerminfo(ONE), "b/t/two": compileTerminfo(TWO) });
  const run = (line, options) => keycaps(line.split(" "), { cwd: dir.path, ...options });
  const output = async (line, options) => {
    const { code, stdout, stderr } = await run(line, options);
    assertEquals(code, 0, `${line}: ${stderr}`);
    return stdout;
  };
  const installed = (db) => listTerminfo({ dirs: [`${dir.path}/${db}`], builtin: false }).map(({ name }) => name);
  return { ...dir, run, output, installed };
}

unixTest("compile -e installs only the entries that are named, in a list or in a file", async () => {
  using dir = workspace();
  const { code, stderr } = await dir.run("compile -sxe first,three,gone -o db -v2 source");
  assertEquals([code, dir.installed("db")], [0, ["one", "three"]]);
  assertEquals(stderr, `keycaps: warning: the input has no entry named gone\n2 entries written to ${dir.path}/db\n`);

  dir.write("names", "two\r\n\n");
  await dir.output("compile -x -e ./names -o db2 /dev/stdin", { input: SOURCE });
  assertEquals(dir.installed("db2"), ["two"]);

  const none = await dir.run("compile -e gone -o db3 source");
  assertEquals([none.code, none.stderr], [1, "keycaps: the input has no entry named gone\n"]);
  assertEquals(existsSync(`${dir.path}/db3`), false);
});

Deno.test("compile -I and -C print, and install nothing", async () => {
  using dir = workspace();
  const options = { env: { TERMINFO: `${dir.path}/db` } };
  assertEquals(
    await dir.output("compile -I0q -e two source", options),
    "two|the second,am,xon,cols#90,bel=^G,cr=\\r,\n",
  );
  assertMatch(await dir.output("compile -Cr -q -e two source", options), /^two\|the second:\\\n\t:am:/);
  assertEquals(existsSync(`${dir.path}/db`), false);
});

unixTest("-D prints the databases, and for compile first the one to write to", async () => {
  using dir = workspace();
  const options = { env: { HOME: dir.path, TERMINFO_DIRS: "a:missing:b:./a" } };
  assertMatch(await dir.output("dump -D", options), /^a\nb\n(\/.*\n)*$/);
  assertStringIncludes(await dir.output("compile -D", options), `${dir.path}/.terminfo\na\nb\n`);
});

Deno.test("dump lays an entry out in any width, and each layout reads back the same", async () => {
  using dir = workspace();
  const dump = (flags) => dir.output(`dump -q -A a ${flags} one`);
  assertEquals(await dump("-1x"), formatTerminfo(ONE));
  assertEquals(await dump("-0"), "one|first|the first,am,Tc,cols#80,lines@,bel=^G,cr=\\r$<2>,el=a:b\\,\\s,\n");
  assertEquals(
    await dump("-w 32"),
    "one|first|the first,\n\tam, Tc, cols#80, lines@,\n\tbel=^G, cr=\\r$<2>,\n\tel=a:b\\,\\s,\n",
  );
  const [oneLine, oneColumn, usual] = await Promise.all(["-C0", "-C1", "-C"].map(dump));
  assertEquals(oneLine.split("\n").length, 2);
  assertStringIncludes(oneColumn, "\t:am:\\\n\t:Tc:\\\n");
  const readBack = (text) => formatTerminfo(parseTerminfo(text)[0]);
  assertEquals([readBack(oneLine), readBack(oneColumn)], [readBack(usual), readBack(usual)]);
  assertEquals(readBack(await dump("-0")), formatTerminfo(ONE));
});

Deno.test("dump -0 keeps an extended capability out of the description", async () => {
  const input = "x|a terminal,\n\tAX,cols#80,\n";
  assertEquals((await keycaps(["dump", "-0q", "-"], { input })).stdout, input);
});

Deno.test("what dump -Q prints can stand in $TERMINFO", async () => {
  using dir = workspace();
  const lines = (await dir.output("dump -0 -q -Q3 -A a one")).trim().split("\n");
  assertEquals(lines.map((line) => line.slice(0, 4)), ["hex:", "b64:"]);
  for (const line of lines) assertEquals(formatTerminfo(loadTerminfo("one", { dirs: [line] })), formatTerminfo(ONE));
});

Deno.test("a folder that is named is the only one searched, and must exist", async () => {
  using dir = workspace();
  assertEquals(await dir.output("list -a b a"), "two       \tthe second\none       \tthe first\n");
  assertStringIncludes((await dir.run("dump -A a xterm")).stderr, 'unknown terminal "xterm"');
  const { code, stderr } = await dir.run("list missing");
  assertEquals([code, stderr], [1, "keycaps: missing: there is no such folder\n"]);
});

Deno.test("diff takes infocmp's -d, -q, -p, -c and -n", async () => {
  using dir = workspace();
  const diff = (flags) => dir.output(`diff -A a -B b ${flags} one two`);
  assertStringIncludes(await diff("-dx"), "\tcr: '\\r$<2>', '\\r'.\n");
  assertEquals(
    await diff("-qp"),
    "comparing one to two.\n\txon: F, T.\n\tTc: T, F.\n\tcols: 80, 90.\n\tlines: @, -.\n\tel: 'a:b\\,\\s', -.\n",
  );
  const [common, neither] = [await diff("-qc"), await diff("-n")];
  assertEquals(common.replace(/.*= F\.\n/g, ""), "comparing one to two.\n\tam= T.\n\tbel= '^G'.\n");
  assertEquals([neither.includes("\t!cup.\n"), neither.includes("!el.")], [true, false]);
});

Deno.test("-V answers in every command that stands for one of ncurses'", async () => {
  const { stdout } = await keycaps(["--version"]);
  for (const command of ["put", "dump", "compile", "list", "diff"]) {
    assertEquals((await keycaps([command, "-V"])).stdout, stdout);
  }
});

Deno.test("a flag that is refused is named, with status 2", async () => {
  const cases = [
    ["dump -xE vt100", "infocmp's -E is not supported"],
    ["dump -d vt100 vt52", "infocmp's -d is not supported: use keycaps diff"],
    ["dump --all vt100", "--all takes no names"],
    ["dump -7", "unknown option -7"],
    ["dump -Q4", '-Q takes 1, 2 or 3, not "4"'],
    ["dump -w wide", '-w takes a number of columns, not "wide"'],
    ["dump -C --format json", "one format at a time"],
    ["dump --quiet", "unknown option --quiet"],
    ["compile -N -", "tic's -N is not supported"],
    ["list -u file", "toe's -u is not supported"],
  ];
  for (const [line, reason] of cases) {
    const { code, stdout, stderr } = await keycaps(line.split(" "));
    assertEquals([code, stdout], [2, ""], line);
    assertStringIncludes(stderr, reason);
  }
});
