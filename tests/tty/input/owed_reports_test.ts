/** What the terminal still owes at a stop must not reach the shell, and what the user types must. */

import { assert, assertEquals } from "@std/assert";
import { Pty, sleep } from "../../support/pty.ts";

const FENCE = "\x1b[c";
const FENCE_ANSWER = "\x1b[?62c";
const RELEASE_OF_Q = "\x1b[113;1:3u";

/** Runs a script, and then a shell that shows the next line. */
function beforeShell(code, flags) {
  const pty = new Pty();
  const shell = `trap : INT; "$@"; stty icrnl; read line; printf 'shell got [%s]' "$line" | cat -v`;
  return pty.spawn(["sh", "-c", shell, "sh", ...pty.command(code, flags)]);
}

const start = (options) => `const input = new k.TermKey(${options}); console.log("ready");`;
const OWED = {
  "a release, at a stop": [`${start("{ kitty: 7 }")} await input.waitKey(); input.stop();`, "q", RELEASE_OF_Q],
  "a release, at a break": [`${start("{ kitty: 7 }")} for await (const _ of input) break;`, "q", RELEASE_OF_Q],
  "a release, at an exit": [`${start("{ kitty: 7 }")} await input.waitKey(); Deno.exit();`, "q", RELEASE_OF_Q],
  "the release of Ctrl+C": [`${start("{ kitty: 7 }")} await input.waitKey();`, "\x1b[99;5u", "\x1b[99;5:3u"],
  "the end of a click": [`${start("{ mouse: true }")} await input.waitKey();`, "\x1b[<0;1;1M", "\x1b[<0;1;1m"],
  "a late answer": [
    `${start("{ paste: true }")} await input.queryCursorPosition({ timeout: 1 }); input.stop();`,
    "",
    `\x1b[3;4R${FENCE_ANSWER}`,
  ],
};

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags.length ? "with FFI" : "with no permission";

  for (const [what, [code, key, owed]] of Object.entries(OWED)) {
    Deno.test(`on a slow link, ${what} is taken and the user's next line is left, ${given}`, async () => {
      await using pty = beforeShell(code, flags);
      await pty.expect("ready");
      pty.type(key);
      await pty.expect(what === "a late answer" ? "\x1b[?2004l" : FENCE);
      await sleep(100);
      pty.type(`${owed}${FENCE_ANSWER}ls\n`);
      await pty.expect("]");
      assert(pty.output.endsWith("shell got [ls]"), pty.output);
    });
  }

  Deno.test(`what is typed among the owed reports reaches the next read, ${given}`, async () => {
    await using pty = new Pty().script(
      `${start("{ kitty: 7 }")} await input.waitKey(); input.stop(); say(await k.readLine());`,
      flags,
    );
    await pty.expect("ready");
    pty.type("q");
    await pty.expect(FENCE);
    pty.type(`l${RELEASE_OF_Q}s\x1b[108;1:3u\r${FENCE_ANSWER}`);
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["ls"]]);
  });

  Deno.test(`a terminal that never answers does not hold up a stop for good, ${given}`, async () => {
    await using pty = new Pty().script(`${start("{ kitty: 7 }")} await input.waitKey(); input.stop();`, flags);
    await pty.expect("ready");
    pty.type("q");
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  });
}

Deno.test("a terminal that owes nothing is not asked", async () => {
  await using pty = new Pty().script(`${start("{ kitty: true, mouse: true }")} await input.waitKey(); input.stop();`);
  await pty.expect("ready");
  pty.type("q");
  assertEquals([await pty.ended(), pty.output.includes(FENCE)], [0, false]);
});

Deno.test("a paste among the owed reports is not handed to the shell as typing", async () => {
  await using pty = beforeShell(`${start("{ kitty: 7, paste: true }")} await input.waitKey(); input.stop();`, [
    "--allow-ffi",
  ]);
  await pty.expect("ready");
  pty.type("q");
  await pty.expect(FENCE);
  pty.type(`\x1b[200~pasted\n\x1b[201~${RELEASE_OF_Q}${FENCE_ANSWER}`);
  await sleep(300);
  pty.type("ls\n");
  await pty.expect("shell got");
  await pty.expect("]");
  assert(pty.output.endsWith("shell got [ls]"), pty.output);
});
