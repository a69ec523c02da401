import { type Arguments, type Command, HELP_OPTION, type Option } from "./_command.ts";
import { usageError } from "./_failure.ts";

/** Reads one command's arguments from left to right. */
class ArgumentParser {
  readonly #command: Command;
  readonly #known: readonly Option[];
  readonly #unread: string[];
  readonly #options = new Map<string, string>();

  constructor(command: Command, args: readonly string[]) {
    this.#command = command;
    this.#known = [...command.options, HELP_OPTION];
    this.#unread = [...args];
  }

  parse(): Arguments {
    const operands: string[] = [];
    while (this.#unread.length > 0) {
      const arg = this.#unread.shift()!;
      if (arg === "--") operands.push(...this.#unread.splice(0));
      else if (arg.startsWith("--")) this.#readLong(arg);
      else if (/^-[A-Za-z]/.test(arg)) this.#readLetters(arg.slice(1));
      else operands.push(arg);
    }
    return { options: this.#options, operands };
  }

  /** Reads `--name`, `--name=value` or `--name value`. */
  #readLong(arg: string): void {
    const [flag] = arg.split("=", 1);
    const attached = flag === arg ? undefined : arg.slice(flag.length + 1);
    const option = this.#find(flag);
    if (!option.value && attached !== undefined) throw usageError(this.#command, `${flag} takes no value`);
    this.#options.set(option.name, option.value ? attached ?? this.#nextValue(flag) : "");
  }

  /** Reads a group such as `xTvt100`, in which the first option that takes a value takes all the rest. */
  #readLetters(group: string): void {
    let rest = group;
    for (const letter of group) {
      rest = rest.slice(letter.length);
      const flag = `-${letter}`;
      const option = this.#find(flag);
      if (option.value) {
        this.#options.set(option.name, rest || this.#nextValue(flag));
        return;
      }
      this.#options.set(option.name, "");
    }
  }

  #find(flag: string): Option {
    const option = this.#known.find(({ name, letter }) => flag === `--${name}` || flag === `-${letter}`);
    if (!option) throw usageError(this.#command, `unknown option ${flag}`);
    return option;
  }

  #nextValue(flag: string): string {
    const value = this.#unread.shift();
    if (value === undefined) throw usageError(this.#command, `${flag} needs a value`);
    return value;
  }
}

/** Reads options wherever they stand, up to `--`. A negative number is an operand. */
export function parseArguments(command: Command, args: readonly string[]): Arguments {
  return new ArgumentParser(command, args).parse();
}
