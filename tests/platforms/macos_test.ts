/** What keycaps does for macOS, tried on Linux. None of this has been run on a Mac. */

import { assert, assertEquals } from "@std/assert";
import { controlCharsOf, hasFlag, withControlChars, withMode } from "../../platform/systems/termios.ts";
import { DARWIN } from "../../platform/systems/darwin.ts";
import { Pty, sleep } from "../support/pty.ts";
import { folder, ROOT, run } from "../support/run.ts";

/** Builds the stand-in, and gives the code that has it loaded in place of the C library. */
async function withRefusingPoll(dir) {
  const library = `${dir.path}/refusing_poll.so`;
  const source = `${ROOT}/tests/platforms/refusing_poll.c`;
  const { code, stderr } = await run("gcc", ["-shared", "-fPIC", "-Wl,--no-as-needed", "-o", library, source]);
  assertEquals(code, 0, stderr);
  return `const dlopen = Deno.dlopen; Deno.dlopen = (_, symbols) => dlopen("${library}", symbols);`;
}

const OPEN_TTY = `process.getBuiltinModule("fs").openSync("/dev/tty", "r+")`;

Deno.test("the stand-in refuses /dev/tty as macOS does", async () => {
  using dir = folder();
  await using pty = new Pty().script(
    `${await withRefusingPoll(dir)}
    const { poll } = Deno.dlopen("", { poll: { parameters: ["buffer", "u32", "i32"], result: "i32" } }).symbols;
    const request = Int32Array.of(${OPEN_TTY}, 1); say([poll(request, 1, -1), request[1] >> 16]);`,
    ["-A"],
  );
  assertEquals([await pty.ended(), pty.said], [0, [[1, 0x20]]]);
});

for (const options of [`{ fd: ${OPEN_TTY} }`, `{ input: "tty" }`]) {
  for (const read of ["await input.waitKey", "input.waitKeySync"]) {
    Deno.test(`${read} with ${options} times out, sleeps, reads and takes Ctrl+C where poll refuses`, async () => {
      using dir = folder();
      await using pty = new Pty();
      const code = `${await withRefusingPoll(dir)} const input = new k.TermKey(${options});
        say(${read}({ timeout: 30 })); for (;;) say(name(${read}()));`;
      pty.spawn(pty.command(code, ["-A"]), {}, "</dev/null");
      await pty.expect("null");
      pty.type("\x1b");
      await pty.expect("Escape");
      const ticks = () => {
        const [user, system] = Deno.readTextFileSync(`/proc/${pty.child.pid}/stat`).split(" ").slice(13, 15);
        return Number(user) + Number(system);
      };
      await sleep(300);
      const before = ticks();
      await sleep(500);
      assert(ticks() - before <= 2, "it used processor time");
      pty.type("\x03");
      assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
    });
  }
}

Deno.test("a mode changes the bytes of macOS's termios that its headers name", () => {
  // The flags of a new Terminal window: input, output, control and local, each a 64-bit word.
  const saved = new Uint8Array(DARWIN.termiosSize);
  new BigUint64Array(saved.buffer, 0, 4).set([0x6b02n, 0x3n, 0x4b00n, 0x5cbn]);
  const keys = withMode(DARWIN, saved, "keys");
  assertEquals([...new BigUint64Array(keys.buffer, 0, 4)], [0x6000n, 0x3n, 0x4b00n, 0x80n]);
  assertEquals([keys[32 + 16], keys[32 + 17], hasFlag(DARWIN, saved, "ICANON")], [1, 0, true]);
});

Deno.test("on macOS a control character that is switched off is 0xff, and a count of 255 is a count", () => {
  const termios = withControlChars(DARWIN, new Uint8Array(DARWIN.termiosSize), { INTERRUPT: 0, MIN: 255, TIME: 0 });
  assertEquals([8, 16, 17].map((index) => termios[32 + index]), [0xff, 255, 0]);
  const { INTERRUPT, MIN, TIME } = controlCharsOf(DARWIN, termios);
  assertEquals([INTERRUPT, MIN, TIME], [0, 255, 0]);
});
