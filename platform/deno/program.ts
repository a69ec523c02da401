import { reasonOf } from "../../internal/error.ts";
import type { OpenFile, Program } from "../interfaces/program.ts";

function isGranted(descriptor: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(descriptor).state === "granted";
}

function openStdin(): OpenFile {
  return { read: (buffer) => Deno.stdin.readSync(buffer) ?? 0, close: () => {} };
}

function openFile(path: string): OpenFile {
  const file = Deno.openSync(path);
  return { read: (buffer) => file.readSync(buffer) ?? 0, close: () => file.close() };
}

function setExitStatus(status: number): void {
  Deno.exitCode = status;
}

/** Deno words a system's error as `No such file or directory (os error 2): open 'x'`. */
function causeOf(error: unknown): string {
  return reasonOf(error).replace(/\.? \(os error.*/s, "");
}

/** Deno's answers. */
export const denoProgram: Program = {
  args: () => Deno.args,
  setExitStatus,
  exit: (status) => Deno.exit(status),
  // Deno undoes only what `setRaw` has done.
  keepTerminalSettings: () => {},
  unsetEnv: (variable) => Deno.env.delete(variable),
  isGranted: (name) => isGranted({ name }),
  mayWrite: (path) => isGranted({ name: "write", path }),
  openStdin,
  openFile,
  realPath: (path) => Deno.realPathSync(path),
  makeFolder: (path) => Deno.mkdirSync(path, { recursive: true }),
  removeFolder: (path) => Deno.removeSync(path, { recursive: true }),
  writeFile: (path, bytes) => Deno.writeFileSync(path, bytes),
  link: (from, to) => Deno.linkSync(from, to),
  rename: (from, to) => Deno.renameSync(from, to),
  isBrokenPipe: (error) => error instanceof Deno.errors.BrokenPipe,
  causeOf,
};
