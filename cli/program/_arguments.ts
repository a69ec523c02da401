import { type Arguments, type Command, HELP_OPTION, type Option, VALUE_SEPARATOR } from "./_command.ts";
import { usageError } from "./_failure.ts";

/** Reads one command's arguments from left to right. */
class ArgumentParser {
  readonly #command: Command;
  readonly #ownOptions: readonly Option[];
  readonly #unread: string[];
  readonly #options = new Map<string, string>();

  constructor(command: Command, args: readonly string[]) {
    this.#command = command;
    this.#ownOptions = [...command.options, HELP_OPTION];
    this.#unread = [...args];
  }

  parse(): Arguments {
    const operands: string[] = [];
    while (this.#unread.length > 0) {
      const arg = this.#unread.shift()!;
      if (arg === "--") operands.push(...this.#unread.splice(0));
      else if (arg.startsWith("--")) this.#readLong(arg);
      else if (this.#isGroupOfLetters(arg)) this.#readLetters(arg.slice(1));
      else operands.push(arg);
    }
    return { options: this.#options, operands };
  }

  #isGroupOfLetters(arg: string): boolean {
    return /^-\d/.test(arg) ? !this.#command.takesNegativeNumbers : /^-[A-Za-z]/.test(arg);
  }

  /** Reads `--name`, `--name=value` or `--name value`. */
  #readLong(arg: string): void {
    const [flag] = arg.split("=", 1);
    const attached = flag === arg ? undefined : arg.slice(flag.length + 1);
    const option = this.#ownOptions.find(({ name }) => flag === `--${name}`);
    if (!option) throw usageError(this.#command, `unknown option ${flag}`);
    if (!option.value && attached !== undefined) throw usageError(this.#command, `${flag} takes no value`);
    this.#set(option, option.value ? attached ?? this.#nextValue(flag) : "");
  }

  /** Reads a group such as `xTvt100`, in which the first option that takes a value takes all the rest. */
  #readLetters(group: string): void {
    let rest = group;
    while (rest !== "") {
      const [letter] = rest;
      const option = this.#findLetter(letter);
      rest = rest.slice(letter.length);
      if (option.value) {
        this.#set(option, rest || this.#nextValue(`-${letter}`));
        return;
      }
      if (option.takesLevel) rest = rest.replace(/^\d+/, "");
      this.#set(option, "");
    }
  }

  #set({ name, repeats }: Option, value: string): void {
    const earlier = repeats ? this.#options.get(name) : undefined;
    this.#options.set(name, earlier === undefined ? value : earlier + VALUE_SEPARATOR + value);
  }

  #findLetter(letter: string): Option {
    const { counterpart } = this.#command;
    const option = [...this.#ownOptions, ...counterpart?.flags ?? []].find((known) => known.letter === letter);
    if (option) return option;
    const refusal = Object.entries(counterpart?.refused ?? {}).find(([letters]) => letters.includes(letter));
    if (!counterpart || !refusal) throw usageError(this.#command, `unknown option -${letter}`);
    const [, advice] = refusal;
    const reason = `${counterpart.name}'s -${letter} is not supported`;
    throw usageError(this.#command, advice ? `${reason}: ${advice}` : reason);
  }

  #nextValue(flag: string): string {
    const value = this.#unread.shift();
    if (value === undefined) throw usageError(this.#command, `${flag} needs a value`);
    return value;
  }
}

/** Reads options wherever they stand, up to `--`. */
export function parseArguments(command: Command, args: readonly string[]): Arguments {
  return new ArgumentParser(command, args).parse();
}
