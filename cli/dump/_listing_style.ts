/** The flags by which infocmp and tic choose the form in which they print entries. */

import type { Arguments, Command } from "../program/_command.ts";
import { usageError } from "../program/_failure.ts";
import { ONE_COLUMN, ONE_LINE } from "./_layout.ts";

export const FORMATS = ["terminfo", "termcap", "json"] as const;

/** A way to write a compiled entry as text. It is also the prefix that marks such text. */
export type Encoding = "hex" | "b64";

/** What each value of `-Q` asks for. */
const ENCODINGS: ReadonlyMap<string, readonly Encoding[]> = new Map([
  ["1", ["hex"]],
  ["2", ["b64"]],
  ["3", ["hex", "b64"]],
]);

/** How entries are to be printed. */
export interface ListingStyle {
  readonly format: typeof FORMATS[number];
  readonly longNames: boolean;
  /** The columns that a line may take, if the format's usual layout is not wanted. */
  readonly width: number | undefined;
  /** If there are any, the compiled entry is printed in each of these, in place of its source. */
  readonly encodings: readonly Encoding[];
  /** Whether a comment above each entry says where it came from. */
  readonly showsOrigin: boolean;
  /** Rewrites an entry's terminfo source, which has a capability a line, before it is laid out. */
  readonly rewrite?: (source: string) => string;
}

/** The flags that both programs have. */
export const LISTING_FLAGS = [
  { name: "terminfo", letter: "I", help: "print terminfo source" },
  { name: "termcap", letter: "C", help: "print termcap source" },
  { name: "encoding", letter: "Q", value: "N", help: "print the compiled entry: 1 in hex, 2 in base64, 3 in both" },
  { name: "one-line", letter: "0", help: "print each entry on one line" },
  { name: "one-column", letter: "1", help: "print one capability a line" },
  { name: "width", letter: "w", value: "N", help: "print lines of up to N columns" },
  { name: "quiet", letter: "q", help: "leave out the comment that says where an entry came from" },
  { name: "resolve", letter: "r", help: "no effect: entries are always printed whole" },
  { name: "unlimited", letter: "T", help: "no effect: entries are never shortened" },
];

function formatOf(command: Command, options: Arguments["options"]): ListingStyle["format"] {
  const wanted = options.get("format") ?? FORMATS.find((name) => options.has(name)) ?? "terminfo";
  const format = FORMATS.find((known) => known === wanted);
  if (!format) throw usageError(command, `unknown format "${wanted}": use ${FORMATS.join(", ")}`);
  return format;
}

function widthOf(command: Command, options: Arguments["options"]): number | undefined {
  if (options.has("one-line")) return ONE_LINE;
  if (options.has("one-column")) return ONE_COLUMN;
  const width = options.get("width");
  if (width === undefined) return undefined;
  if (!/^\d+$/.test(width)) throw usageError(command, `-w takes a number of columns, not "${width}"`);
  return Number(width);
}

function encodingsOf(command: Command, options: Arguments["options"]): readonly Encoding[] {
  const choice = options.get("encoding");
  if (choice === undefined) return [];
  const encodings = ENCODINGS.get(choice);
  if (!encodings) throw usageError(command, `-Q takes 1, 2 or 3, not "${choice}"`);
  return encodings;
}

/** The style that a command's options ask for. */
export function listingStyle(command: Command, options: Arguments["options"]): ListingStyle {
  const formatChoices = ["format", ...FORMATS, "encoding"].filter((name) => options.has(name));
  // Both programs take -I beside -Q.
  const isCompiledTerminfo = formatChoices.join() === "terminfo,encoding";
  if (formatChoices.length > 1 && !isCompiledTerminfo) throw usageError(command, "it prints one format at a time");
  return {
    format: formatOf(command, options),
    longNames: options.has("long"),
    width: widthOf(command, options),
    encodings: encodingsOf(command, options),
    showsOrigin: !options.has("quiet"),
  };
}
