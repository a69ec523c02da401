/** The same command lines, given to ncurses' programs and to the commands that stand for them. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { CLI, folder, keycaps } from "../support/run.ts";
import { real, withoutComments } from "./_database.ts";

/** Other projects' source files, which are not part of the repository. */
const SOURCES = Deno.env.get("KEYCAPS_TEST_SOURCES");
const SOURCE = `one|first|the first,
\tam, cols#80, lines@, bel=^G, cr=\\r$<2>, el=a b\\,\\s, home@, Tc, Xn#3, Xs=a,
two|the second,
\tam, xon, cols#90, bel=^G, cr=\\r, Tc, AX, Ys=b,
three|the third,
\tuse=two,
`;
const NAMES = ["xterm-256color", "vt100", "linux", "xterm-direct", "xterm-kitty", "foot", "dumb"];

/** Runs a line of shell in which `tic` and `infocmp` are the real programs or, with `isOurs`, our commands. */
async function shell(line, { isOurs, ...options }) {
  const ours = `tic() { deno run -q -R -E -W "$0" compile "$@"; }; infocmp() { deno run -q -R -E "$0" dump "$@"; };`;
  return await real("sh", ["-c", `${isOurs ? ours : ""} ${line}`, CLI], options);
}

/** Every file under the folder's `home`, with a checksum of its contents. */
async function installedFiles(dir) {
  return (await real("sh", ["-c", "cd home && find -L . -type f | sort | xargs cksum"], { cwd: dir.path })).stdout;
}

/** `$TERMINFO` is set for every line, so that tic, run by root, does not write to the system's database. */
async function assertInstallsTheSame(line, files) {
  const results = await Promise.all([true, false].map(async (isOurs) => {
    using dir = folder({ ...files, "home/.terminfo/.keep": "" });
    const env = { HOME: `${dir.path}/home`, TERMINFO: `${dir.path}/home/.terminfo`, TERM: "xterm-256color" };
    await shell(line, { isOurs, cwd: dir.path, env });
    return await installedFiles(dir);
  }));
  assertMatch(results[1], /\/\w\/\w/, `${line} installed nothing`);
  assertEquals(results[0], results[1], line);
}

async function assertPrintsTheSame(program, command, line, options) {
  const args = line.split(" ");
  const [ours, theirs] = await Promise.all([keycaps([command, ...args], options), real(program, args, options)]);
  assertEquals([ours.code, withoutComments(ours.bytes)], [0, withoutComments(theirs.bytes)], `${program} ${line}`);
}

async function databases() {
  const dir = folder({ source: SOURCE });
  await real("tic", ["-x", "-o", "db", "source"], { cwd: dir.path });
  return dir;
}

Deno.test("compile installs what tic installs, for the lines that copy an entry or pick some", async () => {
  const lines = [
    "tic -x source",
    "tic -sx source",
    "tic -xe first,three source",
    "tic -x -e ./names -o home/db source",
    "tic -x -v -T -1 -ohome/db - < source",
    "infocmp -x xterm-256color | tic -x -",
    "infocmp -x xterm-kitty | tic -x -o ~/.terminfo /dev/stdin",
    "infocmp -0 -x foot | tic -x -",
    "infocmp -x tmux-256color > copy && tic -x copy",
    "printf 'mine|mine with italics,\\n\\tsitm=\\\\E[3m, use=screen-256color,\\n' | tic -x -",
  ];
  for (const line of lines) await assertInstallsTheSame(line, { source: SOURCE, names: "two\nthree\n" });
});

Deno.test({
  name: "compile installs what tic installs, for terminals' own files and lines (needs KEYCAPS_TEST_SOURCES)",
  ignore: !SOURCES,
  async fn() {
    const lines = {
      "alacritty.info": "tic -xe alacritty,alacritty-direct alacritty.info",
      "wezterm.terminfo": "tic -x -o ~/.terminfo wezterm.terminfo",
      "ghostty.terminfo": "tic -x - < ghostty.terminfo",
      "st.info": "tic -sx st.info",
      "rio.terminfo": "tic -xe xterm-rio,rio,rio-direct rio.terminfo",
      "ncurses-6.4.src": "tic -x -o home/db -e foot,foot-direct,tmux-256color - < ncurses-6.4.src",
    };
    for (const [file, line] of Object.entries(lines)) {
      await assertInstallsTheSame(line, { [file]: Deno.readFileSync(`${SOURCES}/${file}`) });
    }
  },
});

Deno.test("compile -s and -D say what tic says", async () => {
  using dir = folder({ source: SOURCE, "db/.keep": "" });
  const options = { cwd: dir.path, env: { TERMINFO: `${dir.path}/db` } };
  const theirs = await real("tic", ["-sx", "source"], options);
  const ours = await keycaps(["compile", "-sx", "source"], options);
  assertEquals([ours.stdout, ours.stderr], [theirs.stdout, theirs.stderr]);
  const firstLine = ({ stdout }) => stdout.split("\n")[0];
  assertEquals(firstLine(await keycaps(["compile", "-D"], options)), firstLine(await real("tic", ["-D"], options)));
  await assertPrintsTheSame("infocmp", "dump", "-D", options);
});

Deno.test("dump prints what infocmp prints, and compile -I what tic -I prints", async () => {
  for (const name of NAMES) {
    for (const flags of ["-1x", "-0 -x", "-l -1 -x -q -T", "-0qx -Q1", "-0 -q -x -Q2", "-0qxQ3"]) {
      await assertPrintsTheSame("infocmp", "dump", `${flags} ${name}`);
    }
  }
  using dir = await databases();
  await assertPrintsTheSame("infocmp", "dump", "-1 -x -A db first", { cwd: dir.path });
  await assertPrintsTheSame("tic", "compile", "-I -1 -r -x -q -e one,three source", { cwd: dir.path });
});

Deno.test("tic reads what dump prints in each width as it reads the usual layout", async () => {
  for (const [usual, others] of [["-1", ["-0", "-w60", "-w200"]], ["-C", ["-C0", "-C1", "-Cw40"]]]) {
    const [expected, ...compiled] = await Promise.all([usual, ...others].map(async (flags) => {
      using dir = folder({ "home/.keep": "" });
      const { stdout } = await keycaps(["dump", flags, "xterm-kitty", "linux"]);
      await real("tic", ["-x", "-o", "home", "-"], { cwd: dir.path, input: stdout });
      return await installedFiles(dir);
    }));
    assert(expected.includes("linux"));
    assertEquals(compiled, others.map(() => expected), usual);
  }
});

Deno.test("every entry reads back the same from one line", async () => {
  const usual = await keycaps(["dump", "-qa"]);
  const readBack = await keycaps(["dump", "-q", "-"], { input: (await keycaps(["dump", "-a0"])).stdout });
  assert(usual.stdout.length > 1_000_000 && readBack.stdout === usual.stdout);
});

Deno.test("diff lists what infocmp lists", async () => {
  using dir = await databases();
  const pairs = ["-A db -B db one two", "xterm-256color linux", "vt100 vt220", "foot xterm-kitty"];
  for (const pair of pairs) {
    for (const flags of ["-x", "-dx", "-qx", "-pqx", "-cx", "-cqx", "-nx"]) {
      await assertPrintsTheSame("infocmp", "diff", `${flags} ${pair}`, { cwd: dir.path });
    }
  }
});

Deno.test("list prints what toe -s prints for one database", async () => {
  using dir = await databases();
  for (const name of NAMES) await real("sh", ["-c", `infocmp -x ${name} | tic -x -o db -`], { cwd: dir.path });
  await assertPrintsTheSame("toe", "list", `-s ${dir.path}/db`);
});
