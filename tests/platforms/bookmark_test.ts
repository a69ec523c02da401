/** Telling a terminal whose status has changed from a new one under the same number. */

import { assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { linuxTest } from "../support/systems.ts";
import { SETUPS } from "./_shell.ts";

const PRELUDE = `const fs = process.getBuiltinModule("node:fs");
  const open = (path) => fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_NOCTTY);
  const step = (name) => new Promise((resolve) => { process.once("SIGUSR2", resolve); say(name); });
  const alive = setInterval(() => {}, 1000);`;

// Deno needs FFI for a descriptor other than stdin, and every permission to open a device.
for (const { runtime, name } of SETUPS.filter(({ name }) => name !== "deno")) {
  Deno.test(`${name}: after fchmod a terminal keeps the keys that were read ahead, and is given back`, async () => {
    using dir = folder();
    await using other = new Pty();
    await using pty = new Pty();
    const code = `${PRELUDE} const fd = open("${other.path}");
      k.readMode("cbreak", { fd }); await step("type"); say(await k.readKey({ fd }));
      for (const { ctimeMs } = fs.fstatSync(fd); fs.fstatSync(fd).ctimeMs === ctimeMs;) fs.fchmodSync(fd, 0o600);
      say(await k.readKey({ fd, timeout: 0 })); clearInterval(alive);`;
    pty.spawn(runtime.script(dir, code, ["-A"]), runtime.env);
    await pty.expect("type");
    other.type("ab");
    pty.child.kill("SIGUSR2");
    assertEquals([await pty.ended(), pty.said, other.isGivenBack], [0, ["type", "a", "b"], true]);
  });

  linuxTest(`${name}: a new terminal under an old one's number and name gets nothing of the old one`, async () => {
    // With pseudo-terminals of its own, the program is sure to get the old name again.
    const namespace = ["unshare", Deno.uid() === 0 ? "-m" : "-rm", "sh", "-c"];
    const mount = `mount -t devpts -o newinstance,ptmxmode=666 devpts /dev/pts && exec "$0" "$@"`;
    using dir = folder();
    await using pty = new Pty();
    const code = `${PRELUDE} const { execFileSync } = process.getBuiltinModule("node:child_process");
      const inPerl = (fd, code) => globalThis.Deno
        ? new Deno.Command("perl", { args: ["-e", code], stdin: fd }).outputSync().stdout.join()
        : execFileSync("perl", ["-e", code], { stdio: [fd, "pipe", "ignore"] }).toString();
      const TIOCSPTLCK = 0x40045431;
      const openMaster = () => {
        const master = open("/dev/pts/ptmx");
        inPerl(master, "my $off = pack('i', 0); ioctl(STDIN, " + TIOCSPTLCK + ", $off) or die");
        return master;
      };
      // Bun closes a child's pipes from another thread, so lower numbers may come free at any time.
      const replace = (fd, path) => {
        fs.closeSync(fd);
        const opened = [open(path)];
        while (opened.at(-1) < fd) opened.push(open(path));
        opened.slice(0, -1).forEach((spare) => fs.closeSync(spare));
        return opened.at(-1);
      };
      const master = openMaster(), fd = open("/dev/pts/0");
      k.readMode("cbreak", { fd }); fs.writeSync(master, "ab"); say(await k.readKey({ fd }));
      replace(fd, "/dev/null"); fs.closeSync(master);
      const newMaster = openMaster(), newFd = replace(fd, "/dev/pts/0");
      inPerl(newFd, "system('stty -echoe')");
      const settings = () => inPerl(newFd, "system('stty -g')"), before = settings();
      say(newFd === fd); k.readMode("restore", { fd }); say(settings() === before);
      fs.writeSync(newMaster, "c\\n"); say(await k.readKey({ fd })); clearInterval(alive);`;
    pty.spawn([...namespace, mount, ...runtime.script(dir, code, ["-A"])], runtime.env);
    assertEquals([await pty.ended(), pty.said], [0, ["a", true, true, "c"]], pty.output);
  });
}
