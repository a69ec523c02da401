import { join } from "node:path";
import { succeed } from "../../tools/_command.ts";

/** Measures once, in nanoseconds. */
export type Trial = () => Promise<number>;

/** Contestants by name. The others are compared with the first. */
export type Group = Record<string, Trial>;

/** One piece of work, and those who do it. */
export interface Row {
  readonly title: string;
  /** How often each is measured, where the usual number is too few. */
  readonly rounds?: number;
  /** Whether to show each time less the first's, in place of their ratio. */
  readonly showsDifference?: boolean;
  /** Gets the contestants ready. It gives none if the row cannot run here, and has then said why. */
  prepare(scratch: Scratch): Group[] | Promise<Group[]>;
}

export const ROOT = join(import.meta.dirname!, "../..");

/** Runs a program as every contestant is run, and gives its stdout. */
export function run([command, ...args]: string[], env: Record<string, string> = {}): Promise<string> {
  return succeed(command, args, { env: { TERM: "xterm-256color", LC_ALL: "C.UTF-8", ...env } });
}

/** A trial of a program that measures itself and prints the result. */
export function reported(command: string[], env?: Record<string, string>): Trial {
  return async () => Number(await run(command, env));
}

/** A trial of the time that a program takes from its start to its end. */
export function timed(command: string[], env?: Record<string, string>): Trial {
  return async () => {
    const start = performance.now();
    await run(command, env);
    return (performance.now() - start) * 1e6;
  };
}

/** A temporary folder for one row, and what else must be released when the row is done. */
export class Scratch extends AsyncDisposableStack {
  readonly #folder = this.adopt(Deno.makeTempDirSync(), (path) => Deno.removeSync(path, { recursive: true }));

  path(name: string): string {
    return join(this.#folder, name);
  }

  /** Writes a file and gives its path. */
  write(name: string, data: Uint8Array | string): string {
    Deno.writeFileSync(this.path(name), typeof data === "string" ? new TextEncoder().encode(data) : data);
    return this.path(name);
  }

  /** Compiles a C file of bench/ and gives the program's path. */
  async compile(source: string): Promise<string> {
    const program = this.path(source.replace(/\W/g, "_"));
    await run(["cc", "-O2", "-Wall", "-o", program, join(ROOT, "bench", source), "-ltermkey", "-ltinfo"]);
    return program;
  }
}
