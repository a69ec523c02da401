/** The `keycaps` command on each runtime. */

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { answering, Pty } from "../support/pty.ts";
import { folder, run } from "../support/run.ts";
import { RUNTIMES } from "./_runtimes.ts";

const SOURCE = "mine|my-alias|my terminal,\n\tcols#100, bold=B, cup=%p1%d;%p2%d,\n";

for (const runtime of RUNTIMES) {
  const isWindows = runtime.os === "windows";

  const keycaps = (args, { env = {}, ...options } = {}) => {
    const [command, ...rest] = runtime.cli(args);
    return run(command, rest, { ...options, env: { ...runtime.env, ...env } });
  };

  Deno.test(`${runtime.name}: the command compiles stdin, and then finds the entry`, async () => {
    using dir = folder({ "db/.keep": "" });
    const options = { cwd: dir.path, env: { TERMINFO: runtime.path(`${dir.path}/db`) } };
    // The second time, the files are in the way.
    for (const input of [SOURCE.replace("100", "99"), SOURCE]) {
      const { code, stderr } = await keycaps(["compile", "-x", "-"], { ...options, input });
      assertEquals([code, stderr], [0, ""]);
    }
    const dumped = await keycaps(["dump", "-0q", "my-alias"], options);
    assertEquals(dumped.stdout, "mine|my-alias|my terminal,cols#100,bold=B,cup=%p1%d;%p2%d,\n");
    const put = await keycaps(["put", "-Tmine", "cup", "1", "2", "bold", "bel"], options);
    assertEquals([put.code, put.stdout], [1, "1;2B"]);
  });

  Deno.test(`${runtime.name}: an error of the command is one line that names the cause`, async () => {
    using dir = folder({ source: SOURCE });
    const cases = [
      [["dump", "./missing"], 1, /^keycaps: \.\/missing: (No such file or directory|File not found)\n$/],
      [["compile", "-o", "source/db", "source"], 1, /^keycaps: cannot write to source\/db: [\w ]+\n$/],
      [["put", "-Tnosuch", "bold"], 3, /^keycaps: unknown terminal "nosuch"(?!.*--allow).*\n$/],
    ];
    for (const [args, status, message] of cases) {
      const { code, stderr } = await keycaps(args, { cwd: dir.path });
      assertMatch(stderr, message);
      assertEquals(code, status);
    }
    assertEquals((await keycaps(["--help"])).stdout.includes("--allow"), runtime.kind === "deno");
  });

  if (isWindows) {
    Deno.test(`${runtime.name}: the command needs neither TERM nor HOME, and gives Windows advice`, async () => {
      const dumped = await keycaps(["dump"]);
      assertMatch(dumped.stdout, /^ms-terminal\|/m);
      assertEquals(dumped.stderr, "");
      assertEquals((await keycaps(["put", "bold"])).stdout, "\x1b[1m");
      const { stdout } = await keycaps(["doctor"]);
      assertStringIncludes(stdout, "the console's own entry is used: ms-terminal");
      assertEquals(/export|Install it/.test(stdout), false, stdout);
      assertMatch((await keycaps(["compile", "-D"])).stdout, /^C:\\users\\[^\\]+\\\.terminfo\n/);
    });
    continue;
  }

  Deno.test(`${runtime.name}: the command ends quietly when its reader does`, async () => {
    const script = '{ "$@"; echo "status $?" >&2; } | head -c 1';
    const { stdout, stderr } = await run("sh", ["-c", script, "sh", ...runtime.cli(["dump", "--all"])], runtime);
    assertEquals([stdout, stderr], ["#", "status 0\n"]);
  });

  Deno.test(`${runtime.name}: keycaps keys names a key and gives the terminal back`, async () => {
    await using pty = new Pty().spawn(runtime.cli(["keys"]), runtime.env);
    await pty.expect("Ctrl+C ends");
    pty.type("\x1b[1;5A\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    assertStringIncludes(pty.output, "C-Up");
  });

  Deno.test(`${runtime.name}: the doctor questions the terminal while its report goes to a file`, async () => {
    using dir = folder();
    await using pty = new Pty(answering({ "\x1b[>0q": "\x1bP>|Mine(1.2)\x1b\\" }));
    pty.spawn(runtime.cli(["doctor"]), runtime.env, `>${dir.path}/report`);
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    const report = Deno.readTextFileSync(`${dir.path}/report`);
    assertStringIncludes(report, "Mine 1.2");
    assertEquals(report.includes("\x1b"), false);
  });
}
