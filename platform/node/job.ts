/**
 * This process's controlling terminal, and whether its job is in the foreground there. stty runs in a session of its
 * own, where the kernel knows neither, and Node has no call that asks.
 */

import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { host } from "../host.ts";
import type { Device } from "../interfaces/tty.ts";
import { codeOf, nodeModule, nodeProcess } from "../node_api/modules.ts";
import { OWN_GROUP } from "../systems/signals.ts";
import { isAllowed, statusOf } from "./host.ts";
import { withReopened } from "./reopen.ts";
import { runDetached } from "./shell.ts";

/** More times than anyone types `bg`. A job that no shell is left to continue cannot be stopped at all. */
const MOST_STOPS = 10;
/** More than /proc/self/stat holds before the fields that are used. */
const STAT_SIZE = 256;

/** It is "" where it cannot be found. */
let terminalPath: string | undefined;

/** The values that ps(1) gives for this process, or none if it cannot be run. */
function ps(...columns: string[]): string[] {
  if (host.os === "windows" || !isAllowed("child")) return [];
  const args = [...columns.flatMap((column) => ["-o", `${column}=`]), "-p", `${nodeProcess().pid}`];
  return runDetached("ps", args, { env: { PATH: "/bin:/usr/bin" } }).stdout?.match(/\S+/g) ?? [];
}

function findTerminalPath(): string {
  terminalPath ??= ps("tty").map((name) => `/dev/${name}`).join("");
  return terminalPath;
}

function isDevTty(fd: number): boolean {
  const rdev = statusOf(fd)?.rdev;
  return rdev !== undefined && rdev === statusOf("/dev/tty")?.rdev;
}

/**
 * Calls `use` with a descriptor that leads to the same terminal in any session. On macOS one of /dev/tty does not, so
 * the terminal is opened by its own name. Where that cannot be done, as after `su`, it is `fd` itself.
 */
export function withNamedTerminal<T>(fd: number, use: (fd: number) => T): T {
  if (!isDevTty(fd)) return use(fd);
  const { constants, openSync, closeSync } = nodeModule("node:fs");
  let named: number;
  try {
    named = openSync(findTerminalPath(), constants.O_RDONLY | constants.O_NOCTTY);
  } catch {
    return use(fd);
  }
  try {
    return use(named);
  } finally {
    closeSync(named);
  }
}

/** The job's group and the terminal's foreground group, and a function that gives the terminal's device number. */
function readJob(): { group: number; foreground: number; terminal(): number | undefined } {
  if (host.os !== "linux") {
    const [group, foreground] = ps("pgid", "tpgid").map(Number);
    return { group, foreground, terminal: () => statusOf(findTerminalPath())?.rdev };
  }
  const stat = host.stat("/proc/self/stat") && new TextDecoder().decode(host.readFile("/proc/self/stat", STAT_SIZE));
  // The program's name comes first, in brackets, and may hold anything.
  const [_state, _parent, group, _session, terminal, foreground] = (stat?.split(") ").at(-1) ?? "").split(" ").map(
    Number,
  );
  return { group, foreground, terminal: () => terminal };
}

/** Whether another job is known to be in the foreground of a descriptor's terminal. */
function isInBackground(fd: number): boolean {
  const { group, foreground, terminal } = readJob();
  return foreground > 0 && foreground !== group && (isDevTty(fd) || statusOf(fd)?.rdev === terminal());
}

function cannotSetUp(reason: string, cause?: unknown): KeycapsError {
  return new KeycapsError("io", `cannot set up the terminal: ${reason}`, { cause });
}

/**
 * Stops a job that is in the background until `fg`, since until then the settings are the shell's. Linux does that at a
 * read of no bytes. macOS and Bun skip such a read, so there the job stops itself.
 */
export function awaitForeground(device: Device): void {
  try {
    withReopened(device, (fd) => nodeModule("node:fs").readvSync(fd, [new Uint8Array(0)]));
  } catch (cause) {
    if (codeOf(cause) !== "EAGAIN") throw cannotSetUp(reasonOf(cause), cause);
  }
  if (!device.isControlling()) return;
  // It asks twice, because an answer is stale if the job was stopped and brought back while ps ran.
  for (let stops = 0; isInBackground(device.fd) && isInBackground(device.fd); stops++) {
    if (stops === MOST_STOPS) throw cannotSetUp("EIO: the job stays in the background");
    nodeProcess().kill(OWN_GROUP, "SIGTTIN");
  }
}
