import { flagFor, host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { Failure } from "../program/_failure.ts";

function requirePath(path: string): void {
  if (path === "") throw new Failure("a path cannot be empty");
}

/** Fails with the name of the missing flag where Deno would otherwise prompt for it. */
export function requireReadAccess(path: string): void {
  requirePath(path);
  if (!host.mayRead(path)) throw new Failure(`${path}: reading it needs ${flagFor("read")}`);
}

/** The same as {@linkcode requireReadAccess}, for writing. */
export function requireWriteAccess(path: string): void {
  requirePath(path);
  if (!program.mayWrite(path)) throw new Failure(`${path}: writing there needs ${flagFor("write")}`);
}
