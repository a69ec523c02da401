import { printable } from "../mod.ts";

/** A failure that ends the program with one line on stderr. */
export class Failure extends Error {
  readonly status: number;

  constructor(message: string, status = 1) {
    super(printable(message));
    this.status = status;
  }
}

export const USAGE_STATUS = 2;

export interface Arguments {
  /** By long name. An option without a value has `""`. */
  readonly options: ReadonlyMap<string, string>;
  readonly operands: readonly string[];
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** Each as `[-x, ]--name[ VALUE]`, with what it does. */
  readonly options: Readonly<Record<string, string>>;
  /** Gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

/** Reads options wherever they stand, up to `--`. A negative number is an operand. */
export function parseArguments(command: Command, args: readonly string[]): Arguments {
  const known = [...Object.keys(command.options), "-h, --help"].map((spec) =>
    /^(?:(-\w), )?--([\w-]+)( \w+)?$/.exec(spec)!
  );
  const options = new Map<string, string>(), operands: string[] = [], rest = [...args];
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === "--") operands.push(...rest.splice(0));
    else if (!/^-[-A-Za-z]/.test(arg)) operands.push(arg);
    else {
      const [, flag, attached] = /^(--[^=]*)(?:=(.*))?$/s.exec(arg) ?? /^(-.)(.+)?$/s.exec(arg)!;
      const [, , name, takesValue] = known.find(([, short, long]) => flag === short || flag === `--${long}`) ?? [];
      if (name === undefined) throw usageError(command, `unknown option ${flag}`);
      if (!takesValue && attached !== undefined) {
        if (flag.startsWith("--")) throw usageError(command, `${flag} takes no value`);
        rest.unshift(`-${attached}`);
      }
      const value = takesValue ? attached ?? rest.shift() : "";
      if (value === undefined) throw usageError(command, `${flag} needs a value`);
      options.set(name, value);
    }
  }
  return { options, operands };
}

export function usageError(command: Command, reason: string): Failure {
  return new Failure(`${reason}; usage: keycaps ${command.usage}`, USAGE_STATUS);
}

export function table(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}
