/** What can still be said of the bytes that an entry does not name. */

import { DELAY } from "../../internal/delays.ts";
import { loadTerminfo, parseTerminfo, type Terminfo } from "../../mod.ts";
import { commands } from "../../terminfo/explain/catalogue.ts";
import { type CapabilityItem, decodeOutput, type OutputItem } from "../../terminfo/explain/mod.ts";
import { escapeString } from "../../terminfo/source/escapes.ts";

export type Call = Pick<CapabilityItem, "name" | "parameters">;

export interface Hint {
  /** The entry's own capability that they are a piece of. Pad bytes in the middle of one cut it up. */
  readonly partOf?: string;
  /** The flag of the entry that tells programs they may send them. */
  readonly allowedBy?: string;
  /** The entry's own capabilities that set the same attributes and colours. */
  readonly like?: readonly Call[];
  /** Another terminal's capability that they are. */
  readonly elsewhere?: Call & { readonly terminal: string };
}

/** An item as `--json` prints it. */
export type Annotated = (OutputItem | { readonly type: "padding"; readonly text: string }) & Hint;

/** Built-in entries, so that the answer is the same on every machine. The first that has the bytes is named. */
const WELL_KNOWN = `xterm-256color tmux-256color linux vt100 vt220 screen-256color xterm-direct xterm-kitty foot
  alacritty xterm-ghostty wezterm vte-256color konsole-256color rxvt-unicode-256color putty-256color mintty ansi vt52`;
/** Hints are kept for sequences that come again, within these bounds. */
const MAX_HINTS = 4096;
const MAX_KEPT_LENGTH = 64;

/** With the flag AX, curses sends these for the terminal's own colours, though no capability holds them. */
const DEFAULT_COLORS = ["\x1b[39m", "\x1b[49m"];
const SGR = /^\x1b\[([\d;]{0,60})m$/;
/** One code in the list of an SGR sequence. A colour takes those after it along. */
const SGR_CODE = /[345]8;5;\d+|[345]8;.*|\d+/g;

interface WellKnown {
  readonly terms: readonly [name: string, term: Terminfo][];
  /** An entry with the strings of them all. Most unknown bytes are none of theirs, and one reading by it tells. */
  readonly union: Terminfo;
}

let wellKnown: WellKnown | undefined;

function loadWellKnown(): WellKnown {
  const terms = WELL_KNOWN.split(/\s+/).map((name): [string, Terminfo] => [name, loadTerminfo(name, { dirs: [] })]);
  const strings = terms.flatMap(([, term]) => [...term.capabilities().strings]);
  const values = new Set(strings.filter(([name]) => commands().has(name)).map(([, value]) => value));
  const fields = [...values].map((value, index) => `\tString${index}=${escapeString(value)},\n`);
  return { terms, union: parseTerminfo(`union|all together,\n${fields.join("")}`, { dirs: [] })[0] };
}

/** The capability that `text` is on a terminal. A title, which is two with text between them, goes by the first. */
function callOf(term: Terminfo, text: string): Call | undefined {
  const items = decodeOutput(term, text);
  const [first] = items;
  const last = items[items.length - 1];
  if (first.type !== "capability" || last.type !== "capability") return undefined;
  if (first !== last && last.name !== "fsl") return undefined;
  const { name, parameters } = first;
  // On a terminal with eight colours, setaf 9 gives bytes that do not mean colour 9.
  const isBeyondPalette = /^seta[fb]$/.test(name) && Number(parameters[0]) >= term.number("colors")!;
  return isBeyondPalette ? undefined : { name, parameters };
}

function findElsewhere(text: string): Hint["elsewhere"] {
  wellKnown ??= loadWellKnown();
  if (decodeOutput(wellKnown.union, text)[0].type !== "capability") return undefined;
  for (const [terminal, term] of wellKnown.terms) {
    const call = callOf(term, text);
    if (call) return { terminal, ...call };
  }
  return undefined;
}

/** Programs such as ls ignore the entry and join codes, as in `\E[01;34m`. The entry may have each code by itself. */
function findLike(term: Terminfo, text: string): Call[] | undefined {
  const list = SGR.exec(text)?.[1];
  if (list === undefined || !term.string("sgr0")?.includes("\x1b[")) return undefined;
  const codes = list.split(";").map(Number).join(";").match(SGR_CODE)!;
  const calls = codes.map((code) => code === "0" ? { name: "sgr0", parameters: [] } : callOf(term, `\x1b[${code}m`));
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

/** The name of each capability that has a delay inside it, by the pieces between its delays. */
function piecesOf(term: Terminfo): Map<string, string> {
  const pieces = new Map<string, string>();
  for (const name of commands().keys()) {
    const parts = term.string(name)?.replace(DELAY, "\0").split("\0").filter((part) => part !== "") ?? [];
    for (const part of parts.length > 1 ? parts : []) pieces.set(part, pieces.get(part) ?? name);
  }
  return pieces;
}

/** Gives a function that marks pad bytes as such, and adds a hint to each item that `term` does not name. */
export function annotator(term: Terminfo): (item: OutputItem) => Annotated {
  const pieces = piecesOf(term);
  const hints = new Map<string, Hint>();
  const hintFor = (text: string): Hint => {
    if (pieces.has(text)) return { partOf: pieces.get(text) };
    if (DEFAULT_COLORS.includes(text) && term.flag("AX")) return { allowedBy: "AX" };
    return { like: findLike(term, text), elsewhere: findElsewhere(text) };
  };
  return (item) => {
    const { type, text } = item;
    if (type !== "unknown") return item;
    if (text.startsWith("\0")) return { type: "padding", text };
    const hint = hints.get(text) ?? hintFor(text);
    if (hints.size === MAX_HINTS) hints.clear();
    if (text.length <= MAX_KEPT_LENGTH) hints.set(text, hint);
    return { type, text, ...hint };
  };
}
