import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR, STDIN, STDOUT } from "../host.ts";
import type { Device, Tty } from "../interfaces/tty.ts";
import { consoleIsNotStdin, noTerminal } from "../io.ts";
import { addExitHooks } from "./exit_hooks.ts";
import { LibcDevice } from "./ffi/device.ts";
import { libc, needsFfi } from "./ffi/libc.ts";
import { watchStdin } from "./process_stdin.ts";
import { denoShell } from "./shell.ts";
import { signals } from "./signals.ts";
import { StandardDevice } from "./standard_device.ts";
import { isDenoAtLeast, OLDEST_DENO } from "./version.ts";

const O_RDWR = 2;

function device(fd: number): Device {
  if (!isDenoAtLeast(OLDEST_DENO)) {
    const reason = `a live terminal needs Deno ${OLDEST_DENO} or later, and this is ${Deno.version.deno}`;
    throw new KeycapsError("unsupported", reason);
  }
  const c = libc();
  if (c) return new LibcDevice(c, fd);
  if (fd === STDIN || fd === STDOUT || fd === STDERR) return new StandardDevice(fd);
  throw needsFfi("a descriptor other than stdin");
}

/** Deno itself opens /dev/tty only with `--allow-all`. The C library can, and stderr or stdout needs no permission. */
function findTerminal(): number {
  if (host.os === "windows") throw consoleIsNotStdin();
  const c = libc();
  const opened = c?.open(new TextEncoder().encode("/dev/tty\0"), O_RDWR | c.system.O_CLOEXEC) ?? -1;
  if (opened >= 0) return opened;
  const standard = ([STDERR, STDOUT] as const).find(host.isTerminal);
  if (standard) return standard;
  throw c ? noTerminal() : needsFfi("finding the terminal when stdin, stdout and stderr are all redirected");
}

/** Deno's answers: through the C library where `--allow-ffi` is granted, and otherwise with no permission. */
export const denoTty: Tty = {
  signals,
  shell: denoShell,
  device,
  findTerminal,
  isStdin: (value) => value === Deno.stdin,
  watchStdin,
  lacksTermios: needsFfi,
  addExitHooks,
};
