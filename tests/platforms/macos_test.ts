/** What keycaps does for macOS, tried on Linux. None of this has been run on a Mac. */

import { assert, assertEquals } from "@std/assert";
import { controlCharsOf, hasFlag, withControlChars, withMode } from "../../platform/systems/termios.ts";
import { DARWIN } from "../../platform/systems/darwin.ts";
import { Pty, sleep } from "../support/pty.ts";
import { macHabitsEnv } from "./_macos.ts";
import { linuxTest } from "../support/systems.ts";
import { JOB_SETUPS, PROMPT, Shell } from "./_shell.ts";

const OPEN_TTY = `process.getBuiltinModule("fs").openSync("/dev/tty", "r+")`;
const LIBC = `const c = Deno.dlopen("libc.so.6", {
  poll: { parameters: ["buffer", "u32", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  __errno_location: { parameters: [], result: "pointer" },
}).symbols;`;

linuxTest("the stand-in's poll refuses /dev/tty", async () => {
  const code =
    `${LIBC} const request = Int32Array.of(${OPEN_TTY}, 1); say([c.poll(request, 1, -1), request[1] >> 16]);`;
  await using pty = new Pty().script(code, ["-A"], macHabitsEnv());
  assertEquals([await pty.ended(), pty.said], [0, [[1, 0x20]]]);
});

linuxTest("in the background, the stand-in lets an empty read pass, and stops and then fails tcsetattr", async () => {
  await using shell = new Shell({ runtime: { env: macHabitsEnv() } });
  const code = `${LIBC} const termios = new Uint8Array(256); c.tcgetattr(0, termios);
    const errno = new Deno.UnsafePointerView(c.__errno_location());
    say([Deno.pid, c.read(0, termios, 0n)]); say([c.tcsetattr(0, 0, termios), errno.getInt32()]);`;
  await shell.expect(PROMPT);
  shell.type(`${shell.command(code, ["-q", "-A"]).join(" ")} &\n`);
  await shell.until(() => shell.pid = shell.said[0]?.[0]);
  await shell.until(() => shell.isStopped);
  shell.type("fg\n");
  await shell.until(() => shell.said.length === 2);
  assertEquals(shell.said, [[shell.pid, 0], [-1, 4]]);
});

for (const setup of JOB_SETUPS.filter(({ hasMacHabits }) => hasMacHabits)) {
  Deno.test(`${setup.name}: a detached child with no environment cannot use a descriptor of /dev/tty`, async () => {
    await using shell = new Shell({ ...setup, flags: ["-A"] });
    await shell.run(`const args = ["-c", "stty -g <&2 2>&1"], terminal = ${OPEN_TTY};
      const { spawn } = process.getBuiltinModule("node:child_process");
      const child = globalThis.Deno
        ? new Deno.Command("/bin/sh", { args, stdout: "piped", stderr: terminal, clearEnv: true, detached: true }).spawn()
        : spawn("/bin/sh", args, { stdio: ["ignore", "pipe", terminal], env: {}, detached: true });
      say((await Array.fromAsync(child.stdout, (bytes) => new TextDecoder().decode(bytes))).join(""));`);
    assertEquals([await shell.status(), shell.said], [0, ["stty: 'standard input': Input/output error\n"]]);
  });
}

for (const options of [`{ fd: ${OPEN_TTY} }`, `{ input: "tty" }`]) {
  for (const read of ["await input.waitKey", "input.waitKeySync"]) {
    linuxTest(`${read} with ${options} times out, sleeps, reads and takes Ctrl+C where poll refuses`, async () => {
      await using pty = new Pty();
      const code = `const input = new k.TermKey(${options});
        say(${read}({ timeout: 30 })); for (;;) say(name(${read}()));`;
      pty.spawn(pty.command(code, ["-A"]), macHabitsEnv(), "</dev/null");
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
