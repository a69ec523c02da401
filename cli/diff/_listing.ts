/** Which capabilities a comparison lists, and infocmp's form for them. */

import { printable } from "../../mod.ts";
import { differs, type Pair, type Section, SECTIONS, type Side } from "./_compare.ts";

/** What a comparison lists, and how. */
export interface ListingOptions {
  /** Whether to list where the entries differ, what they share, or what both lack. */
  readonly listing: "different" | "common" | "neither";
  /** Leaves out the headings, and tells a cancelled capability from an absent one. */
  readonly isBrief: boolean;
  readonly ignoresDelays: boolean;
}

const TITLES: Record<Section, string> = { flags: "booleans", numbers: "numbers", strings: "strings" };

/** A boolean always has a value, since one that is missing is false. */
export function isListed(pair: Pair, { listing, isBrief, ignoresDelays }: ListingOptions): boolean {
  const { section, left, right } = pair;
  const isFlag = section === "flags";
  if (listing === "neither") return !isFlag && left.value === undefined && right.value === undefined;
  const isCancelledOnce = !isFlag && (left.value === null) !== (right.value === null);
  const isDifferent = differs(pair, ignoresDelays) || (isBrief && isCancelledOnce);
  if (listing === "different") return isDifferent;
  return !isDifferent && (isFlag || (left.value !== undefined && left.value !== null));
}

function show(section: Section, { value, source }: Side, isBrief: boolean): string {
  if (section === "flags") return value ? "T" : "F";
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return `'${source ?? printable(value)}'`;
  if (!isBrief) return "NULL";
  return value === null ? "@" : "-";
}

function formatLine({ section, name, left, right }: Pair, { listing, isBrief }: ListingOptions): string {
  const label = printable(name);
  if (listing === "neither") return `\t!${label}.\n`;
  if (listing === "common") return `\t${label}= ${show(section, left, isBrief)}.\n`;
  const separator = section === "flags" && !isBrief ? ":" : ", ";
  return `\t${label}: ${show(section, left, isBrief)}${separator}${show(section, right, isBrief)}.\n`;
}

/** The listed capabilities, one a line. */
export function formatListing(listed: readonly Pair[], options: ListingOptions): string {
  let text = "";
  for (const section of SECTIONS) {
    if (!options.isBrief) text += `    comparing ${TITLES[section]}.\n`;
    for (const pair of listed.filter((pair) => pair.section === section)) text += formatLine(pair, options);
  }
  // infocmp counts `use`, by which source inherits, as a capability. A loaded entry has inherited all already.
  return options.listing === "neither" ? `${text}\t!use.\n` : text;
}
