import { reasonOf } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { STDERR, STDIN, STDOUT } from "../interfaces/host.ts";
import { RETRY_MS } from "../io.ts";
import { codeOf, nodeModule, nodeProcess } from "../node_api/modules.ts";
import type { OpenFile, Program } from "../interfaces/program.ts";
import { retryInterrupted } from "../system_errors.ts";
import { isAllowed } from "./host.ts";

function read(fd: number, buffer: Uint8Array): number {
  while (true) {
    try {
      return retryInterrupted(() => nodeModule("node:fs").readSync(fd, buffer));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      sleep(RETRY_MS);
    }
  }
}

function openStdin(): OpenFile {
  return { read: (buffer) => read(STDIN, buffer), close: () => {} };
}

function openFile(path: string): OpenFile {
  const fd = nodeModule("node:fs").openSync(path, "r");
  return { read: (buffer) => read(fd, buffer), close: () => nodeModule("node:fs").closeSync(fd) };
}

function setExitStatus(status: number): void {
  nodeProcess().exitCode = status;
}

/** At the exit, Node puts back the settings that it started with, on each standard stream that is still open. */
function keepTerminalSettings(): void {
  nodeProcess().prependListener("exit", () => {
    for (const fd of [STDIN, STDOUT, STDERR]) nodeModule("node:fs").closeSync(fd);
  });
}

function unsetEnv(variable: string): void {
  delete nodeProcess().env[variable];
}

/** Node and Bun word a system's error as `ENOENT: no such file or directory, open 'x'`. */
function causeOf(error: unknown): string {
  const reason = reasonOf(error);
  const cause = /^E[A-Z\d]+: ([^,]+),/.exec(reason)?.[1];
  return cause === undefined ? reason : cause[0].toUpperCase() + cause.slice(1);
}

/** The answers of Node and of Bun. */
export const nodeProgram: Program = {
  args: () => nodeProcess().argv.slice(2),
  setExitStatus,
  exit: (status) => nodeProcess().exit(status),
  keepTerminalSettings,
  unsetEnv,
  isGranted: (permission) => permission === "env" || isAllowed("fs.read"),
  mayWrite: (path) => isAllowed("fs.write", path),
  openStdin,
  openFile,
  realPath: (path) => nodeModule("node:fs").realpathSync(path),
  makeFolder: (path) => nodeModule("node:fs").mkdirSync(path, { recursive: true }),
  removeFolder: (path) => nodeModule("node:fs").rmSync(path, { recursive: true }),
  writeFile: (path, bytes) => nodeModule("node:fs").writeFileSync(path, bytes),
  link: (from, to) => nodeModule("node:fs").linkSync(from, to),
  rename: (from, to) => nodeModule("node:fs").renameSync(from, to),
  isBrokenPipe: (error) => codeOf(error) === "EPIPE",
  causeOf,
};
