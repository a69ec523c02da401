/** An option of a command. */
export interface Option {
  /** The long name, without its dashes. */
  readonly name: string;
  /** The short name, without its dash. */
  readonly letter?: string;
  /** What the help calls the option's value, if it takes one. */
  readonly value?: string;
  readonly help: string;
}

/** What follows a command's name, parsed. */
export interface Arguments {
  /** The options that were given, by long name. One that takes no value has `""`. */
  readonly options: ReadonlyMap<string, string>;
  readonly operands: readonly string[];
}

/** One of the things that `keycaps` does, such as `dump`. */
export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options: readonly Option[];
  /** Does the work, and gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

/** Every command takes this option. */
export const HELP_OPTION: Option = { name: "help", letter: "h", help: "show this help" };

/** The option of the commands that work on one terminal. */
export const TERM_OPTION: Option = { name: "term", letter: "T", value: "NAME", help: "the terminal; default $TERM" };
