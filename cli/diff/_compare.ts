import { formatTerminfo, printable, type Terminfo } from "../../mod.ts";

/** How a comparison shows one type of capability. */
interface Section {
  readonly title: string;
  /** What stands for a capability that an entry lacks. */
  readonly absent: string;
  /** What stands between the two entries' values. */
  readonly separator: string;
  /** An entry's capabilities of this type by name, each as it is shown. */
  shownValues(term: Terminfo): Map<string, string>;
}

/** A line of source that holds a string capability: its name, and its value with escapes. */
const STRING_LINE = /^\t(.[^=#\n]*)=(.*),$/gm;

function shownFlags(term: Terminfo): Map<string, string> {
  return new Map([...term.capabilities().flags].map((name) => [name, "T"]));
}

function shownNumbers(term: Terminfo): Map<string, string> {
  return new Map([...term.capabilities().numbers].map(([name, value]) => [name, String(value)]));
}

function shownStrings(term: Terminfo): Map<string, string> {
  const lines = [...formatTerminfo(term).matchAll(STRING_LINE)];
  return new Map(lines.map(([, name, value]) => [name, `'${value}'`]));
}

const SECTIONS: readonly Section[] = [
  { title: "booleans", absent: "F", separator: ":", shownValues: shownFlags },
  { title: "numbers", absent: "NULL", separator: ", ", shownValues: shownNumbers },
  { title: "strings", absent: "NULL", separator: ", ", shownValues: shownStrings },
];

function compareSection(section: Section, left: Terminfo, right: Terminfo): string {
  const leftValues = section.shownValues(left);
  const rightValues = section.shownValues(right);
  const names = new Set([...leftValues.keys(), ...rightValues.keys()]);
  let text = `    comparing ${section.title}.\n`;
  for (const name of [...names].sort()) {
    const leftValue = leftValues.get(name) ?? section.absent;
    const rightValue = rightValues.get(name) ?? section.absent;
    if (leftValue !== rightValue) text += `\t${printable(name)}: ${leftValue}${section.separator}${rightValue}.\n`;
  }
  return text;
}

/** Lists the capabilities in which two entries differ, in infocmp's form. */
export function compareEntries(left: Terminfo, right: Terminfo): string {
  return SECTIONS.map((section) => compareSection(section, left, right)).join("");
}
