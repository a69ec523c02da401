/** The jobs of someone who looks after a database. */

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { formatTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { builtin, compiled, parse, values } from "../support/entries.ts";
import { Pty } from "../support/pty.ts";
import { BASE_ENV, CLI, folder, keycaps } from "../support/run.ts";

const run = (line, options) => keycaps(line.split(" "), options);
/** With no permission to read, there are only the built-in entries. */
const BUILT_IN = { flags: ["-E"] };
const namesIn = (path) => [...Deno.readDirSync(path)].map(({ name }) => name).sort();
const many = (prefix, count) =>
  Array.from({ length: count }, (_, i) => `${prefix}${i}|an entry,\n\tcols#${i},\n`).join("");

Deno.test("dump --installed fails where only a built-in entry would serve", async () => {
  using dir = folder({ "m/mine": compiled("am", "mine|my terminal") });
  const options = { flags: ["-E", `-R=${dir.path}`], env: { TERMINFO: dir.path } };
  assertEquals((await run("dump --installed mine", options)).code, 0);
  assertEquals((await run("dump vt100", options)).code, 0);
  const { code, stdout } = await run("dump --installed vt100", options);
  assertEquals([code, stdout], [1, ""]);
});

Deno.test("dump --use prints what reads back as the same entry", async () => {
  for (
    const [line, name] of [["--use xterm xterm-256color", "xterm-256color"], ["-u vt100 linux xterm", "vt100"], [
      "--use linux --use xterm vt100",
      "vt100",
    ]]
  ) {
    const { stdout } = await run(`dump ${line}`, BUILT_IN);
    assertMatch(stdout, /@,\n[^]*\tuse=xterm,\n$/);
    assertEquals(values(parse(stdout)[0]), values(builtin(name)));
  }
  assertEquals((await run("dump --json --use xterm vt100")).code, 2);
});

Deno.test("dump --explain adds comments, and nothing else", async () => {
  const { stdout } = await run("dump -q --explain xterm-256color", BUILT_IN);
  assertMatch(stdout, /^#\tcup \(row, column\): .+\n\tcup=/m);
  assertEquals(stdout.replace(/^#.*\n/gm, ""), formatTerminfo(builtin("xterm-256color")));
  assertEquals(values(parse(stdout)[0]), values(builtin("xterm-256color")));
});

Deno.test("dump -a NAME prints that entry, and JSON takes long names", async () => {
  assertEquals((await run("dump -q -a vt52", BUILT_IN)).stdout, formatTerminfo(builtin("vt52")));
  const { stdout } = await run("dump --json --long vt52", BUILT_IN);
  assertEquals(JSON.parse(stdout).numbers.columns, 80);
  assertEquals(values(parse(stdout)[0]), values(builtin("vt52")));
});

Deno.test("diff --exit-code tells the same from the different from an error", async () => {
  const statuses = [];
  for (const names of ["vt100 vt100", "vt100 vt102", "-c vt100 vt100", "vt100 nosuch"]) {
    statuses.push((await run(`diff --exit-code ${names}`, BUILT_IN)).code);
  }
  assertEquals(statuses, [0, 1, 0, 2]);
});

Deno.test("each command that prints data prints it as JSON", async () => {
  using dir = folder({ a: "a|x y,\n\tam, cols#80, bel=^G,\n", b: "b|x y,\n\tcols#90,\n" });
  const json = async (line, options = { cwd: dir.path }) => JSON.parse((await run(line, options)).stdout);
  assertEquals(await json("diff --json ./a ./b"), [
    { name: "am", type: "boolean", left: true, right: false },
    { name: "cols", type: "number", left: 80, right: 90 },
    { name: "bel", type: "string", left: "\x07", right: null },
  ]);
  assertEquals(await json("compile --json -o db a"), { entries: ["a"], database: "db", warnings: [] });
  const [{ name, aliases, description }] = await json("list --json db");
  assertEquals([name, aliases, description], ["a", [], "x y"]);
  assertEquals((await json("compile -D --json -o db"))[0], "db");
  assertEquals(await json("put -Tvt100 --json cup 4 10", BUILT_IN), { name: "cup", value: "\x1b[5;11H" });
  assertEquals(await json("put -Tvt100 --json colors", BUILT_IN), { name: "colors", value: null });
  const report = await json("doctor --json", { ...BUILT_IN, env: { TERM: "xterm" } });
  assertEquals([report.entry, report.terminal], [{ name: "xterm", origin: "built-in", colors: 8 }, null]);
});

Deno.test("list --has picks entries by capability, and suggests a name for a slip", async () => {
  using dir = folder({ "a/a": compiled("am, Smulx=x", "a|x y"), "b/b": compiled("am", "b|x y") });
  const listed = async (has) => (await run(`list --has ${has} ${dir.path}`)).stdout.match(/^\w+/gm);
  assertEquals([await listed("Smulx"), await listed("auto_right_margin"), await listed("am,Smulx")], [
    ["a"],
    ["a", "b"],
    ["a"],
  ]);
  assertEquals(await listed("Smulx --has am"), ["a"]);
  assertStringIncludes((await run(`list --has colours ${dir.path}`)).stderr, "did you mean colors");
});

Deno.test("put says nothing of a built-in entry, and suggests a name for a slip", async () => {
  const { stdout, stderr } = await run("put -Tvt100 bold", BUILT_IN);
  assertEquals([stdout, stderr], ["\x1b[1m", ""]);
  for (const [slip, meant] of [["colours", "colors"], ["md", "bold"]]) {
    const { code, stderr } = await run(`put -Tvt100 ${slip}`, BUILT_IN);
    assertEquals(code, 4);
    assertStringIncludes(stderr, `did you mean ${meant}`);
  }
});

Deno.test("put reset mends the tty, or names the permission that it lacks", async () => {
  for (const flags of [["--allow-run=/bin/sh"], []]) {
    await using pty = new Pty();
    pty.stty("raw", "-echo", "intr", "undef", "erase", "^H");
    assertEquals(await pty.spawn([Deno.execPath(), "run", "-q", "-R", "-E", ...flags, CLI, "put", "reset"]).ended(), 0);
    const isMended = flags.length > 0;
    assertEquals(pty.flags("icanon echo isig icrnl opost"), isMended ? "icanon echo isig icrnl opost" : "");
    assertEquals([/intr = \^C;/, /\berase = \^H;/].map((each) => each.test(pty.stty("-a"))), [isMended, true]);
    // The reset clears the screen, so the advice must come after it.
    assertEquals(/\x1bc[^]*needs --allow-run/.test(pty.output), !isMended);
  }
});

Deno.test("keys --bytes shows what each event came as", async () => {
  const input = new Uint8Array([...new TextEncoder().encode("aaé\x1b[1;5A\x1b[200~p\x1b[201~"), 0xff, 0x1b]);
  const { stdout } = await run("keys -Txterm --bytes --json", { input });
  const bytes = stdout.trim().split("\n").map((line) => JSON.parse(line).bytes);
  assertEquals(bytes, ["61", "61", "c3a9", "1b5b313b3541", "1b5b3230307e701b5b3230317e", "ff", "1b"]);
  assertEquals((await run("keys -Txterm --bytes", { input: "\x1b[1;5A\x01" })).stdout, "C-Up\t\\E[1;5A\nC-a\t^A\n");
});

Deno.test("compile --check and -v place each problem, give an inherited one once, and keep their status", async () => {
  const source = `base+cup|a block,
\tsmso=a, cup=\\E[%i%p1%d;%dH,
one|the first,
\tam, colours#256, rmso=b, use=base+cup,
two|the second,
\trmso=b, use=base+cup,
`;
  using dir = folder({ source });
  for (const flags of ["--check", "-v -o db"]) {
    const { code, stderr } = await run(`compile ${flags} source`, { cwd: dir.path });
    const places = [...new Set(stderr.match(/source:\d+:\d+: \w+: \w+/g))];
    assertEquals([code, places], [0, ["source:2:10: one: cup", "source:4:6: one: colours"]]);
  }
  assertEquals((await run("compile -o db source", { cwd: dir.path })).stderr, "");
  const { warnings } = JSON.parse((await run("compile --check --json source", { cwd: dir.path })).stdout);
  assertEquals([warnings.at(-1).line, warnings.at(-1).column], [4, 6]);
});

Deno.test("compile leaves no stale copy in a database that is filed the other way", async () => {
  const old = compiled("cols#1", "mine|my terminal");
  for (const files of [{ "db/6d/mine": old }, { "db/m/mine": old }, { "db/6d/mine": old, "db/m/mine": old }]) {
    using dir = folder(files);
    assertEquals((await run("compile -o db -", { cwd: dir.path, input: "mine|my terminal,\n\tcols#2,\n" })).code, 0);
    const copies = ["db/6d/mine", "db/m/mine"].filter((path) => path in files || existsSync(`${dir.path}/${path}`));
    for (const path of copies) {
      assertEquals(parseTerminfo(Deno.readFileSync(`${dir.path}/${path}`))[0].number("cols"), 2);
    }
  }
});

Deno.test("compiles that run at once into a new folder all install everything", async () => {
  using dir = folder();
  const prefixes = ["xa", "xb", "xc", "xd"];
  const results = await Promise.all(
    prefixes.map((prefix) => run("compile -o db -", { cwd: dir.path, input: many(prefix, 200) })),
  );
  assertEquals(results.map(({ code, stderr }) => [code, stderr]), prefixes.map(() => [0, ""]));
  const [subfolder, ...others] = namesIn(`${dir.path}/db`);
  assertEquals([namesIn(`${dir.path}/db/${subfolder}`).length, others], [800, []]);
});

Deno.test("compile finishes its files before Ctrl+C ends it, and clears what a kill has left", async () => {
  const abandoned = `db/.keycaps-${crypto.randomUUID()}`;
  using dir = folder({ source: many("x", 5000), [`${abandoned}/x/x`]: "" });
  Deno.utimeSync(`${dir.path}/${abandoned}`, 0, 0);
  using watcher = Deno.watchFs(`${dir.path}/db`, { recursive: false });
  const args = ["run", "-R", "-E", "-W", CLI, "compile", "-o", "db", "source"];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: dir.path, env: BASE_ENV, stderr: "null" }).spawn();
  for await (const { paths } of watcher) {
    if (paths.some((path) => path.includes(".keycaps-") && !path.includes(abandoned))) break;
  }
  child.kill("SIGINT");
  assertEquals((await child.status).signal, "SIGINT");
  assert(namesIn(`${dir.path}/db`).every((name) => !name.startsWith(".")));
  assertEquals(loadTerminfo("x4999", { dirs: [`${dir.path}/db`] }).number("cols"), 4999);
});
