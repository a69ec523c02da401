/** A user who does not own the tty, as after su or in a container. Only root can set that up. */

import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";
import { folder, ROOT, run, scriptArguments } from "../../support/run.ts";

const AS_NOBODY = ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"];
const O_NONBLOCK = 0o4000;

const canBeNobody = Deno.build.os === "linux" && Deno.uid() === 0 &&
  (await run("env", [...AS_NOBODY, "test", "-r", `${ROOT}/mod.ts`, "-a", "-x", Deno.execPath()])).code === 0;

/** Runs a script as nobody, and then shows the flags of the descriptor that it shared with its shell. */
function asNobody(dir, code, flags = []) {
  Deno.chmodSync(dir.path, 0o777);
  const command = [...AS_NOBODY, Deno.execPath(), ...scriptArguments(dir, code, flags)];
  const shell = `trap : INT; "$@"; grep flags /proc/self/fdinfo/0`;
  return new Pty().spawn(["sh", "-c", shell, "sh", ...command], { DENO_DIR: `${dir.path}/cache` });
}

const READ = `const input = new k.TermKey(); console.log("ready");`;
const PROGRAMS = {
  "a read and a return": [`${READ} await input.waitKey();`, "x"],
  "a sync read": [`${READ} input.waitKeySync();`, "x"],
  "an exit during a read": [`${READ} await input.waitKey(); input.waitKey(); Deno.exit();`, "x"],
  "Ctrl+C during a read": [`${READ} await input.waitKey();`, "\x03"],
  "Ctrl+C while a line is read": [`const line = k.readLine(); console.log("ready"); await line;`, "\x03"],
};

for (const [what, [code, key]] of Object.entries(PROGRAMS)) {
  Deno.test({ name: `the tty is blocking again after ${what}`, ignore: !canBeNobody }, async () => {
    using dir = folder();
    await using pty = asNobody(dir, code);
    await pty.expect("ready");
    pty.type(key);
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    assertEquals(parseInt(/flags:\s+(\d+)/.exec(pty.output)[1], 8) & O_NONBLOCK, 0);
  });
}

Deno.test({ name: "a long write is whole, during a read and after it", ignore: !canBeNobody }, async () => {
  using dir = folder();
  await using pty = asNobody(
    dir,
    `${READ} const next = input.waitKey(); input.write("@".repeat(200_000) + "written"); await next;
    for (let rest = new Uint8Array(200_000).fill(37); rest.length;) rest = rest.subarray(Deno.stdout.writeSync(rest));`,
  );
  await pty.expect("written");
  pty.type("x");
  assertEquals(await pty.ended(), 0);
  assertEquals([pty.output.match(/@/g).length, pty.output.match(/%/g).length], [200_000, 200_000]);
});

Deno.test({ name: "many short writes during a read are each sent once", ignore: !canBeNobody }, async () => {
  using dir = folder();
  await using pty = asNobody(
    dir,
    `${READ} const next = input.waitKey(); for (let i = 0; i < 2000; i++) input.write("@".repeat(100));
    input.write("written"); await next;`,
  );
  await pty.expect("ready");
  // The terminal reads nothing meanwhile, so the tty's buffer fills.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await pty.expect("written");
  pty.type("x");
  assertEquals([await pty.ended(), pty.output.match(/@/g).length], [0, 200_000]);
});

Deno.test({ name: "with FFI the tty stays blocking, however many waits there are", ignore: !canBeNobody }, async () => {
  using dir = folder();
  await using pty = asNobody(
    dir,
    `${READ} for (let i = 0; i < 40; i++) await input.waitKey({ timeout: 1 });
    input.waitKey(); Deno.kill(Deno.pid, "SIGKILL");`,
    ["--allow-ffi"],
  );
  assertEquals(await pty.ended(), 0);
  assertEquals(parseInt(/flags:\s+(\d+)/.exec(pty.output)[1], 8) & O_NONBLOCK, 0);
});
