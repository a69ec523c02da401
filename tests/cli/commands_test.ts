import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { compileTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { compiled } from "../support/entries.ts";
import { CLI, folder, keycaps, ROOT, run } from "../support/run.ts";
import { unixTest } from "../support/systems.ts";

const SOURCE =
  "mine|my-alias|my terminal,\n\tam, cols#100, bel=^G, clear=C$<5>, cup=%p1%d;%p2%d, E3=3, Ms=%p1%s|%p2%s,\n";
const database = () =>
  folder({ "m/mine": compiled(SOURCE.split("\t")[1].slice(0, -2), "mine|my terminal"), source: SOURCE });
const outcome = ({ code, stdout, stderr }) => [code, stdout, stderr];

Deno.test("--help and --version answer, and a slip is one line with status 2", async () => {
  const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  assertEquals(outcome(await keycaps(["--version"])), [0, `keycaps ${version}\n`, ""]);
  assertStringIncludes((await keycaps(["--help"])).stdout, "doctor");
  assertStringIncludes((await keycaps(["dump", "-h"])).stdout, "--format F");
  const slips = ["", "dumb", "dump --fromat", "dump --format", "dump --format=xml", "diff a", "put", "keys x"];
  for (const args of slips.map((slip) => slip.match(/\S+/g) ?? [])) {
    const { code, stdout, stderr } = await keycaps(args);
    assertEquals([code, stdout, stderr.split("\n").length], [2, "", 2], args.join(" "));
  }
});

Deno.test("dump prints $TERM, a name, a file or stdin, in each format", async () => {
  using dir = database();
  const options = { env: { TERM: "mine", TERMINFO: dir.path }, cwd: dir.path, input: SOURCE };
  const body = "\tam,\n\tcols#100,\n\tbel=^G,\n\tclear=C$<5>,\n\tcup=%p1%d;%p2%d,\n\tE3=3,\n\tMs=%p1%s|%p2%s,\n";
  assertEquals(outcome(await keycaps(["dump"], options)), [
    0,
    `#\tFrom ${dir.path}/m/mine\nmine|my terminal,\n${body}`,
    "",
  ]);
  for (const operand of ["source", "./source", "m/mine", "-"]) {
    assert((await keycaps(["dump", operand], options)).stdout.endsWith(body), operand);
  }
  assertStringIncludes((await keycaps(["dump", "--long"], options)).stdout, "\tcursor_address=");
  assertStringIncludes((await keycaps(["dump", "-f", "termcap"], options)).stdout, ":cm=%d;%d:");
  assertEquals(JSON.parse((await keycaps(["dump", "--format=json"], options)).stdout).numbers, { cols: 100 });
  assertEquals(parseTerminfo((await keycaps(["dump", "mine", "source", "--format=json"], options)).stdout).length, 2);
});

Deno.test("the CLI says when it falls back to a built-in entry, and which permission is missing", async () => {
  using dir = database();
  const stderrOf = async (args, flags) =>
    (await keycaps(args, { flags, env: { TERM: "xterm" }, cwd: dir.path })).stderr;
  assertEquals(
    await stderrOf(["dump"], ["-E"]),
    "keycaps: using the built-in entry for xterm: searching the database needs --allow-read\n",
  );
  assertStringIncludes(await stderrOf(["list"], []), "using the built-in entries");
  assertStringIncludes(await stderrOf(["dump"], ["-R"]), "--allow-env");
  assertStringIncludes(await stderrOf(["dump", "./source"], ["-E"]), "--allow-read");
  assertStringIncludes(await stderrOf(["compile", "source", "-o", "out"], ["-R", "-E"]), "--allow-write");
});

unixTest("a pipe that closes early is no failure", async () => {
  using dir = folder();
  const result = await run("sh", ["-c", 'deno run -R "$0" dump --all 2>errors | head -1; cat errors', CLI], {
    cwd: dir.path,
  });
  assertMatch(result.stdout, /^#\tFrom [^\n]*\n(keycaps: using the built-in entries[^\n]*\n)?$/);
});

Deno.test("control bytes in names, operands and pastes are shown escaped", async () => {
  const json = JSON.stringify({ version: 1, name: "evil", description: "a\x1b[2J\x9b" });
  using dir = folder({ "e/evil": compileTerminfo(parseTerminfo(json)[0]) });
  const options = { env: { TERMINFO: dir.path, TERM: "evil" }, input: "\x1b[200~a\x1b[2J\x9b\x7f\x1b[201~\x9b" };
  const commands = ["list", "dump", "put longname", "keys", "keys --json", "dump x\x1b[2J", "x\x1b", "put \x1b"];
  for (const args of commands.map((command) => command.split(" "))) {
    const { stdout, stderr } = await keycaps(args, options);
    assertMatch(stdout + stderr, /\\(x|u00)1b/, args.join(" "));
    assertEquals(/[\x1b\x7f-\x9f]/.test(stdout + stderr), false, args.join(" "));
  }
});

Deno.test("put prints capabilities with tput's exit codes", async () => {
  using dir = database();
  const put = async (args, input?) =>
    outcome(await keycaps(["put", ...args], { env: { TERM: "mine", TERMINFO: dir.path }, input })).slice(0, 2);
  const cases = [
    [["cup", "0x10", "-2"], 0, "16;-2"],
    [["cup", "1", "2", "0", "0", "bel"], 0, "1;2\x07"],
    [["bel", "0"], 4, "\x07"],
    [["cols"], 0, "100\n"],
    [["it"], 0, "-1\n"],
    [["am"], 0, ""],
    [["bw"], 1, ""],
    [["bold"], 1, ""],
    [["clear"], 0, "C3"],
    [["-xTmine", "clear"], 0, "C"],
    [["Ms", "$<9000/>", "%d"], 0, "$<9000/>|%d"],
    [["-Tnosuch", "am"], 3, ""],
    [["nosuch"], 4, ""],
  ];
  await Promise.all(cases.map(async ([args, ...expected]) => assertEquals(await put(args), expected, args.join(" "))));
  assertEquals(await put(["-S"], "cup 1 2\r\nbold\nbel\n"), [5, "1;2\x07"]);
});

Deno.test("compile installs into the user's database, with aliases linked", async () => {
  using dir = folder({ source: SOURCE, ".terminfo/m/other": "kept", "outside": "kept" });
  const db = `${dir.path}/.terminfo`;
  Deno.symlinkSync(`${dir.path}/outside`, `${db}/m/mine`);
  assertEquals(outcome(await keycaps(["compile", "-"], { env: { HOME: dir.path }, input: SOURCE })), [0, "", ""]);
  const [byName, byAlias] = ["mine", "my-alias"].map((name) => loadTerminfo(name, { dirs: [db] }).origin);
  assertEquals(Deno.statSync(byName).ino, Deno.statSync(byAlias).ino);
  assertEquals([`${db}/m/other`, `${dir.path}/outside`].map((path) => Deno.readTextFileSync(path)), ["kept", "kept"]);
  assertEquals([...Deno.readDirSync(db)].filter(({ name }) => name.startsWith(".")), []);
});

unixTest("compile writes nothing for --check, for a source with an error, or outside its folder", async () => {
  using dir = folder();
  const compile = (input, ...args) => keycaps(["compile", "-", "-o", "deep/db", ...args], { cwd: dir.path, input });
  assertEquals(outcome(await compile(SOURCE, "--check")), [0, "", ""]);
  assertEquals(outcome(await compile(`${SOURCE}b|c d,\n\tuse=gone,\n`)), [
    1,
    "",
    "keycaps: stdin:4:2: use=gone: no entry has that name, in this input or in the database\n",
  ]);
  for (
    const input of [
      `${SOURCE}big|c d,\n\tbel=${"x".repeat(40000)},\n`,
      '{"version": 1, "name": "../../escape"}',
      "# nothing\n",
    ]
  ) assertEquals((await compile(input)).code, 1);
  assertEquals(existsSync(`${dir.path}/deep`), false);
  assertStringIncludes((await compile("ok|../../escape|c d,\n\tam,\n")).stderr, "warning");
  assertEquals(
    (await run("find", [".", "-type", "f"], { cwd: dir.path })).stdout.replace("6f", "o"),
    "./deep/db/o/ok\n",
  );
});

unixTest("compile installs nothing if something is in the way, or if the result would be huge", async () => {
  using dir = folder({ "db/k/kid/x": "", "out/kept": "" });
  Deno.symlinkSync("../out", `${dir.path}/db/l`);
  const many = `p|x y,\n\tis2=${"x".repeat(30000)},\n${
    Array.from({ length: 5000 }, (_, i) => `e${i},use=p,\n`).join("")
  }`;
  const cases = [
    ["kid|x y,\n\tam,\n", "is a folder"],
    ["link|x y,\n\tam,\n", "leads out"],
    [many, "limit of 134217728"],
  ];
  for (const [rest, cause] of cases) {
    assertStringIncludes(
      (await keycaps(["compile", "-o", "db"], { cwd: dir.path, input: SOURCE + rest })).stderr,
      cause,
    );
  }
  assertEquals((await run("find", [".", "-type", "f"], { cwd: dir.path })).stdout.split("\n").sort(), [
    "",
    "./db/k/kid/x",
    "./out/kept",
  ]);
});

Deno.test("list and diff", async () => {
  using dir = database();
  dir.write("other", "other|another,\n\tcols#80, bel=\\E, use=mine,\n");
  const options = { env: { TERMINFO: dir.path }, cwd: dir.path };
  assertStringIncludes((await keycaps(["list"], options)).stdout, "mine      \tmy terminal\n");
  assertEquals(
    (await keycaps(["diff", "mine", "./other"], options)).stdout,
    "comparing mine to ./other.\n    comparing booleans.\n    comparing numbers.\n\tcols: 100, 80.\n    comparing strings.\n\tbel: '^G', '\\E'.\n",
  );
});

Deno.test("keys decodes a pipe to its end", async () => {
  const input = "\x1bD\x03\x1b[<0;3;4M\x1b[97;1:3u\x1b";
  assertEquals(
    (await keycaps(["keys", "-T", "vt52"], { input })).stdout,
    "Left\nC-c\nMousePress(1) @ (3,4)\na (release)\nEscape\n",
  );
  assertEquals(JSON.parse((await keycaps(["keys", "--json"], { input: "\x1b[I" })).stdout), {
    type: "focus",
    focused: true,
  });
});
