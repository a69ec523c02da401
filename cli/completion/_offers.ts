/** The words that may come next on a command line. */

import { listTerminfo, printable } from "../../mod.ts";
import { standardNames } from "../../terminfo/entry/standard_names.ts";
import { catalogue } from "../../terminfo/explain/catalogue.ts";
import { FORMATS } from "../dump/_listing_style.ts";
import { type Command, type Commands, HELP_OPTION, type Option } from "../program/_command.ts";
import { SCRIPTS } from "./_scripts.ts";

type Offer = () => readonly string[];

function terminals(): string[] {
  const entries = [...listTerminfo(), ...listTerminfo({ dirs: [] })];
  return entries.flatMap(({ name, aliases }) => [name, ...aliases]);
}

function capabilities(): string[] {
  return [...catalogue().keys(), ...Object.values(standardNames(true)).flat()];
}

/** What an option's value may be, by what the help calls it. Any other is a file or a number. */
const VALUES: Readonly<Record<string, Offer | undefined>> = {
  NAME: terminals,
  BASE: terminals,
  CAP: capabilities,
  F: () => FORMATS,
};

/** What each command's operands may be, apart from files. */
const OPERANDS: Readonly<Record<string, Offer | undefined>> = {
  dump: terminals,
  diff: terminals,
  explain: capabilities,
  put: () => [...capabilities(), "init", "reset", "longname"],
  completion: () => [...SCRIPTS.keys()],
};

/** A command's options by how they are typed. */
function flagsOf({ options, counterpart }: Command): Map<string, Option> {
  const own = [...options, HELP_OPTION];
  const lettered = [...own, ...counterpart?.flags ?? []].filter(({ letter }) => letter !== undefined);
  return new Map([
    ...own.map((option) => [`--${option.name}`, option] as const),
    ...lettered.map((option) => [`-${option.letter}`, option] as const),
  ]);
}

function choicesFor(option: Option | undefined): readonly string[] {
  return VALUES[option?.value ?? ""]?.() ?? [];
}

function offersInCommand(name: string, command: Command, previous: string, word: string): readonly string[] {
  const flags = flagsOf(command);
  if (flags.get(previous)?.value) return choicesFor(flags.get(previous));
  // The value may be in the flag's own word: `--term=vt100` or `-Tvt100`.
  const attached = /^(--[^=]+)=|^(-[^-])(?=.)/.exec(word);
  if (attached) return choicesFor(flags.get(attached[1] ?? attached[2])).map((value) => attached[0] + value);
  return word.startsWith("-") ? [...flags.keys()] : OPERANDS[name]?.() ?? [];
}

/** @param typed The words after `keycaps`, up to the one at the cursor, which may be empty. */
export async function offersFor(
  typed: readonly string[],
  commands: Commands,
): Promise<string[]> {
  // bash makes a word of its own of the = in `--term=vt100`.
  const before = typed.slice(0, -1).filter((word) => word !== "=");
  const word = typed.at(-1) === "=" ? "" : typed.at(-1) ?? "";
  const [name] = before;
  const command = await commands.get(name)?.();
  const first = name === undefined || name === "help" ? [...commands.keys(), "--help", "--version"] : [];
  const offers = command ? offersInCommand(name, command, before.at(-1)!, word) : first;
  return [...new Set(offers)].filter((offer) => offer.startsWith(word) && printable(offer) === offer).sort();
}
