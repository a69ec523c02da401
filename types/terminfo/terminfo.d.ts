// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { KeycapsError } from "../internal/error.js";
import type { FlagName, NumberName, StringName } from "./generated/capability_names.js";
/** Any other name, such as an extended capability's. Unlike plain `string`, it leaves autocompletion working. */ export type ExtendedName = string & Record<never, never>;
/** A parameter of a string capability. Where a number is wanted, `true` is 1 and `"196"` is 196. */ export type CapabilityParameter = number | string | boolean;
/** The capabilities that an entry has, by terminfo name. */ export interface Capabilities {
  /** The booleans that are true. */ readonly flags: ReadonlySet<string>;
  /** The numbers. */ readonly numbers: ReadonlyMap<string, number>;
  /** The strings. */ readonly strings: ReadonlyMap<string, string>;
}
/** One terminal's description, from {@linkcode loadTerminfo} or {@linkcode parseTerminfo}. */ export interface Terminfo {
  /** The primary name. */ readonly name: string;
  /** The other names. */ readonly aliases: readonly string[];
  /** The description, or `""`. */ readonly description: string;
  /** The file it came from, or one of `"built-in"`, `"$TERMINFO"`, `"$TERMCAP"`, `"memory"` and `"terminal"`. */ readonly origin: string;
  /**
   * A boolean capability, by short or long name.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   *
   * assertEquals(loadTerminfo("xterm").flag("am"), true);
   * ```
   */ flag(name: FlagName | ExtendedName): boolean;
  /**
   * A numeric capability, by short or long name.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   *
   * assertEquals(loadTerminfo("xterm").number("colors"), 8);
   * assertEquals(loadTerminfo("vt100").number("colors"), undefined);
   * ```
   */ number(name: NumberName | ExtendedName): number | undefined;
  /**
   * A string capability as it is stored, by short or long name.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   *
   * assertEquals(loadTerminfo("vt100").string("cup"), "\x1b[%i%p1%d;%p2%dH$<5>");
   * ```
   */ string(name: StringName | ExtendedName): string | undefined;
  /**
   * A string capability ready to print: parameters applied and padding marks removed.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   *
   * assertEquals(loadTerminfo("vt100").expand("cup", 4, 10), "\x1b[5;11H");
   * ```
   *
   * @param name The capability's short or long name.
   * @param parameters Its parameters, such as the row and column of `cup`. One that is missing is 0.
   * @returns The string to send, or `undefined` if the terminal lacks the capability.
   */ expand(name: StringName | ExtendedName, ...parameters: CapabilityParameter[]): string | undefined;
  /**
   * Everything the entry has, standard and extended.
   *
   * @example
   * ```ts
   * import { assert } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   *
   * assert(loadTerminfo("xterm").capabilities().strings.has("kcuu1"));
   * ```
   */ capabilities(): Capabilities;
}
/** Options of everything that reads entries. */ export interface DatabaseOptions {
  /** The database folders to search, in place of the environment's and the system's. */ dirs?: readonly string[];
  /** Whether the built-in entries serve for a name that the database lacks. Default `true`. */ builtin?: boolean;
  /**
   * Another system's predefined capabilities, as AIX and HP-UX need: lines of `long_name name bool|num|str code` in
   * compiled order, which is how ncurses' `Caps` files start each line.
   */ capabilityTable?: string;
  /** Receives what is wrong with the input but does not stop it being read. */ onWarning?: (warning: KeycapsError) => void;
}

export {};
