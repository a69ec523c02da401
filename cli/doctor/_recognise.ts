/** Works out from a terminal's answers which entries were written for it. */

import { listTerminfo, type Terminfo } from "../../mod.ts";
import type { TerminalAnswers } from "./_ask_terminal.ts";

/**
 * An entry's `rv` is a regular expression for its terminal's secondary attributes, such as `\E\[>0;136;0c`. This takes
 * those that are specific: a fixed type, and then a fixed number of digits.
 */
const SPECIFIC_ATTRIBUTES = /^\x1b\\\[>(\d+;(?:[\d;]|\[\d-\d\])+)c$/;

/** The name that an entry shares with its variants for other numbers of colours: `putty` for `putty-256color`. */
export function familyOf(name: string): string {
  return name.toLowerCase().replace(/-(\d+color|direct)$/, "");
}

function expectsAttributes(entry: Terminfo, attributes: readonly number[]): boolean {
  const pattern = SPECIFIC_ATTRIBUTES.exec(entry.string("rv") ?? "")?.[1];
  return pattern !== undefined && new RegExp(`^${pattern}$`).test(attributes.join(";"));
}

/** Older databases have no specific `rv`, so the built-in entries are consulted too. */
function namesByAttributes(attributes: readonly number[] | null, installed: readonly Terminfo[]): string[] {
  if (!attributes) return [];
  const entries = [...installed, ...listTerminfo({ dirs: [] })];
  return entries.filter((entry) => expectsAttributes(entry, attributes)).map(({ name }) => name);
}

/** The families of entries that a terminal claims, by its name or failing that by its attributes. */
export function recognisedFamilies(answers: TerminalAnswers, installed: readonly Terminfo[]): Set<string> {
  const names: string[] = [];
  // Many terminals that are not xterm give this name.
  if (answers.ownName && answers.ownName !== "xterm") names.push(answers.ownName);
  if (answers.version) names.push(answers.version.name, `xterm-${answers.version.name}`);
  if (names.length === 0) names.push(...namesByAttributes(answers.secondaryAttributes, installed));
  return new Set(names.map(familyOf));
}
