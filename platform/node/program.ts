import { reasonOf } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { STDIN } from "../host.ts";
import type { Program, Reader } from "../program.ts";

/** The part of `node:fs` that is used here. It is spelt out so that type checking needs no package of Node's types. */
interface FileSystem {
  openSync(path: string, flags: "r"): number;
  readSync(fd: number, buffer: Uint8Array): number;
  closeSync(fd: number): void;
  realpathSync(path: string): string;
  mkdirSync(path: string, options: { recursive: true }): void;
  rmSync(path: string, options: { recursive: true }): void;
  writeFileSync(path: string, bytes: Uint8Array): void;
  linkSync(from: string, to: string): void;
  renameSync(from: string, to: string): void;
}

/** The part of the global `process` that is used here. */
interface Process {
  readonly argv: string[];
  readonly env: Record<string, string | undefined>;
  exitCode: number | undefined;
  exit(status: number): never;
  getBuiltinModule(name: "node:fs"): FileSystem;
}

/** The milliseconds between two tries to read from a descriptor that another program has left non-blocking. */
const RETRY_INTERVAL = 5;

function currentProcess(): Process {
  return (globalThis as unknown as { process: Process }).process;
}

function fs(): FileSystem {
  return currentProcess().getBuiltinModule("node:fs");
}

/** The system's name for an error, such as `ENOENT`. */
function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

function read(fd: number, buffer: Uint8Array): number {
  while (true) {
    try {
      return fs().readSync(fd, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      sleep(RETRY_INTERVAL);
    }
  }
}

function openStdin(): Reader {
  return { read: (buffer) => read(STDIN, buffer), close: () => {} };
}

function openFile(path: string): Reader {
  const fd = fs().openSync(path, "r");
  return { read: (buffer) => read(fd, buffer), close: () => fs().closeSync(fd) };
}

function setExitStatus(status: number): void {
  currentProcess().exitCode = status;
}

function unsetEnv(variable: string): void {
  delete currentProcess().env[variable];
}

/** Node and Bun word a system's error as `ENOENT: no such file or directory, open 'x'`. */
function causeOf(error: unknown): string {
  const reason = reasonOf(error);
  const cause = /^E[A-Z\d]+: ([^,]+),/.exec(reason)?.[1];
  return cause === undefined ? reason : cause[0].toUpperCase() + cause.slice(1);
}

/** The answers of Node and of Bun. */
export const nodeProgram: Program = {
  args: () => currentProcess().argv.slice(2),
  setExitStatus,
  exit: (status) => currentProcess().exit(status),
  isColorRefused: () => Boolean(currentProcess().env.NO_COLOR),
  unsetEnv,
  isGranted: () => true,
  mayWrite: () => true,
  openStdin,
  openFile,
  realPath: (path) => fs().realpathSync(path),
  makeFolder: (path) => fs().mkdirSync(path, { recursive: true }),
  removeFolder: (path) => fs().rmSync(path, { recursive: true }),
  writeFile: (path, bytes) => fs().writeFileSync(path, bytes),
  link: (from, to) => fs().linkSync(from, to),
  rename: (from, to) => fs().renameSync(from, to),
  isBrokenPipe: (error) => codeOf(error) === "EPIPE",
  causeOf,
};
