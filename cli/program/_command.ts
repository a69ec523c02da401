/** An option of a command. */
export interface Option {
  /** The key by which `Arguments` gives it. For a command's own option, it is also the long name. */
  readonly name: string;
  /** The short name, without its dash. */
  readonly letter?: string;
  /** What the help calls the option's value, if it takes one. */
  readonly value?: string;
  /** Whether digits may follow the letter, as in `-v2`. */
  readonly takesLevel?: boolean;
  /** Whether it may be given several times, for `valuesOf`. Of any other option, the last counts. */
  readonly repeats?: boolean;
  readonly help: string;
}

/** The program of ncurses whose work a command does, and how the command treats that program's flags. */
export interface Counterpart {
  readonly name: string;
  /** The flags that the command takes beyond its own options. They have no long names. */
  readonly flags: readonly (Option & { readonly letter: string })[];
  /** What to say of the flags that it refuses. Each key is one letter or several, and the advice may be empty. */
  readonly refused: Readonly<Record<string, string>>;
}

/** What follows a command's name, parsed. */
export interface Arguments {
  /** The options that were given, by name. One that takes no value has `""`. */
  readonly options: ReadonlyMap<string, string>;
  readonly operands: readonly string[];
}

/** What joins the values of an option that repeats. No argument can hold it. */
export const VALUE_SEPARATOR = "\0";

/** Each value of an option that repeats. */
export function valuesOf(options: Arguments["options"], name: string): string[] {
  return options.get(name)?.split(VALUE_SEPARATOR) ?? [];
}

/** One of the things that `keycaps` does, such as `dump`. */
export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options: readonly Option[];
  readonly counterpart?: Counterpart;
  /** Whether `-1` is an operand and not a flag. */
  readonly takesNegativeNumbers?: boolean;
  /** Does the work, and gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

/** What loads each command, by its name. */
export type Commands = ReadonlyMap<string, () => Command | Promise<Command>>;

/** Every command takes this option. */
export const HELP_OPTION: Option = { name: "help", letter: "h", help: "show this help" };

/** All of ncurses' programs take this flag. */
export const VERSION_FLAG = { name: "version", letter: "V", help: "show the version" };

/** The flag with which tic and infocmp keep the capabilities that are not standard. */
export const EXTENDED_FLAG = { name: "extended", letter: "x", help: "no effect: extended capabilities always count" };

/** The option of the commands that work on one terminal. */
export const TERM_OPTION: Option = { name: "term", letter: "T", value: "NAME", help: "the terminal; default $TERM" };

/** The option of every command that prints data. */
export const JSON_OPTION: Option = { name: "json", help: "print JSON" };
