/** Reads key names as people write them, in any of the common styles. */

import { nearNames } from "../../internal/near_names.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { ALT, char, codeOf, comparable, CTRL, HYPER, type Key, META, SHIFT, SUPER, toLower } from "../model/_key.ts";
import { KEY_NAMES } from "../key_names.ts";
import { adviceOn, findKey, isOneCharacter, KEY_SIGNS } from "./_key_words.ts";
import { isReadlineSpelling, readlineKeys } from "./_readline.ts";

/** A key as a person named it. */
export interface KeyName {
  readonly key: Key;
  /** Whether it says "meta", which people use for Alt and which a real Meta key also answers to. */
  readonly saysMeta: boolean;
}

// deno-fmt-ignore
const MODIFIER_WORDS: Readonly<Record<string, number>> = {
  c: CTRL, ctrl: CTRL, ctl: CTRL, control: CTRL, a: ALT, alt: ALT, m: ALT, meta: ALT, opt: ALT, option: ALT, s: SHIFT,
  shift: SHIFT, d: SUPER, super: SUPER, cmd: SUPER, command: SUPER, win: SUPER, windows: SUPER, h: HYPER, hyper: HYPER,
  truemeta: META, "⌃": CTRL, "⌥": ALT, "⇧": SHIFT, "⌘": SUPER,
};

/** After these words and `-`, as after any word and `+`, people write a letter as it is on the key cap. */
const KEY_CAP_WORDS = ["ctrl", "ctl", "control", "alt"];

/**
 * A word and its separator, or one of a Mac's signs, which needs none. `-` and `+` may have blanks around them, unless
 * the key itself is the blank.
 */
const MODIFIER_PREFIX = /^([a-z]+)(?: *([-+]) *(?=[^ ])|([-+ ]))|^([⌃⌥⇧⌘]) *(?:[-+] *(?=[^ ]))?/i;
/** Emacs' modifiers before a name in brackets. No other program writes this, so its `s-` can only be Super. */
const EMACS_PREFIXES = /^(?:[ACHMSs]-)+(?=<.+>$)/;

/** The blanks and the invisible marks that come with text from a web page or a word processor. */
const ODD_BLANK = /[\t\n\r\u00a0\u2000-\u200a\u202f\u3000]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/;
/** Such a character, or as the group one that stands where a key does. A French keyboard has a no-break space. */
const STRAY = /* @__PURE__ */ new RegExp(
  `(?<=^|[ <^]|\\w ?[-+])(${ODD_BLANK.source}|${INVISIBLE.source})(?=$|[ >])|${ODD_BLANK.source}|${INVISIBLE.source}`,
  "g",
);
/** What a word processor or a Chinese input method makes of the `-` or `+` after a modifier. */
const ODD_SEPARATOR = /(?<=(?:^|[ <+-])(?:[a-z]{3,}|[acdhms]))[\u2010-\u2013\u2212\uff0b](?=\S)/gi;

/** Nothing longer is a slip for a key's name. */
const MAX_MISSPELT_LENGTH = 40;

/** A text as it would have been typed in a plain editor. An accent joins its letter, as a terminal sends it. */
export function tidied(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/\t(?= )|(?<= )\t/g, " ")
    .replace(STRAY, (stray, asKey?: string) => asKey ?? (ODD_BLANK.test(stray) ? " " : ""))
    .replace(ODD_SEPARATOR, (separator) => separator === "\uff0b" ? "+" : "-")
    .replace(/\p{L}\p{M}+|[\u1100-\u11ff]{2,3}/gu, (letter) => letter.normalize());
}

/** Says what is wrong with a word that stands where a modifier would. In `mode-line`, no word does. */
function faultInPrefix(rest: string): string | undefined {
  const found = /^(\w+)([-+])(.+)/.exec(rest);
  if (!found) return undefined;
  const [, word, separator, after] = found;
  if (isModifierWord(word)) return `it has the modifier ${quote(word)} twice`;
  if (/^(?:mod|primary|(?:cmd|command)or(?:ctrl|control))$/i.test(word)) {
    return `${quote(word)} is Cmd on a Mac and Ctrl elsewhere, so write one of those`;
  }
  if (separator === "-" && !findKeyName(after)) return undefined;
  return `${quote(word)} is not a modifier (ctrl, alt, shift, super, hyper, meta)`;
}

/** Says what is wrong with what is left of a name after its modifiers. */
function faultIn(rest: string, otherNames: readonly string[]): string {
  if (isReadlineSpelling(rest)) return "in readline's spelling it is not one key that terminals share; write its name";
  const advice = adviceOn(rest);
  if (advice) return `${quote(rest)} is not a key; ${advice}`;
  if (/^\s*$|^\w+[-+]$/.test(rest) || isModifierWord(rest)) return "it has no key";
  const prefixFault = faultInPrefix(rest);
  if (prefixFault) return prefixFault;
  const near = rest.length > MAX_MISSPELT_LENGTH ? [] : nearNames(rest, [...KEY_NAMES, ...otherNames]);
  const hint = near.length > 0 ? `; did you mean ${near.join(" or ")}?` : "";
  return `${quote(rest)} is not a key${hint}`;
}

export function isModifierWord(word: string): boolean {
  return Object.hasOwn(MODIFIER_WORDS, word.toLowerCase());
}

/** Removes stray blanks around a name. A blank where a key is still wanted, as in `C- `, is the space bar. */
function trimmed(name: string): string {
  const hasStrayBlank = /[^-+ ^] +$|^ +\S/.test(name);
  const isWordsThenSpaceBar = /^\w+(?: \w+)* {2}$/.test(name);
  if (!hasStrayBlank || isWordsThenSpaceBar) return name;
  return name.replace(/^ +|(?<! ) +$/g, "");
}

/** A name with its modifiers read. */
interface Prefixed {
  modifiers: number;
  saysMeta: boolean;
  /** Whether a key is written as on its cap: a letter's case says nothing of Shift, and `←` is the arrow key. */
  isKeyCap: boolean;
  /** What follows the modifiers. */
  rest: string;
}

function readModifiers(text: string): Prefixed {
  const read: Prefixed = { modifiers: 0, saysMeta: false, isKeyCap: false, rest: text };
  if (/^\^(?:.$|\w)/.test(text)) Object.assign(read, { modifiers: CTRL, isKeyCap: true, rest: text.slice(1) });
  for (let found = MODIFIER_PREFIX.exec(read.rest); found; found = MODIFIER_PREFIX.exec(read.rest)) {
    const word = found[4] ?? found[1].toLowerCase();
    const separator = found[2] ?? found[3] ?? "+";
    const rest = read.rest.slice(found[0].length);
    if (!isModifierWord(word) || rest === "") break;
    const bit = MODIFIER_WORDS[word];
    const isRepeated = (read.modifiers & bit) !== 0;
    if (isRepeated && word !== "meta" && !read.saysMeta) break;
    // A name with both "meta" and "alt" can only mean two keys.
    read.modifiers |= isRepeated ? META : bit;
    read.saysMeta ||= word === "meta";
    read.isKeyCap ||= separator === "+" || (separator === "-" && KEY_CAP_WORDS.includes(word));
    read.rest = rest;
  }
  return read;
}

/** A name with all its modifiers in front, and without the angle brackets around it or around its key. */
function withoutBrackets(name: string): string {
  const text = name.replace(EMACS_PREFIXES, (prefixes) => prefixes.replace("s-", "Super-"));
  const bracketed = /^([^<]*)<(.+)>$/s.exec(text);
  if (!bracketed) return text;
  const [, outside, inside] = bracketed;
  const isPrefix = outside !== "^" && readModifiers(`${outside}x`).rest === "x";
  // Vim has a count of clicks before the modifiers, and Neovim has `T-` for a Meta key that is not Alt.
  return isPrefix ? outside + inside.replace(/^(\d-)((?:[a-z]-)+)/i, "$2$1").replace(/^T-/, "TrueMeta-") : text;
}

/** Takes the brackets and the modifiers off a name. */
export function splitName(name: string): Prefixed {
  if (typeof name !== "string") {
    throw new KeycapsError("invalid-argument", `a key name must be a string, not ${quote(name)}`);
  }
  const read = readModifiers(withoutBrackets(trimmed(tidied(name))));
  // VS Code has square brackets around a key that it names by its place.
  return { ...read, rest: read.rest.replace(/^\[(\w{2,})\]$/, "$1") };
}

/** Reads a name, if it is a key's. */
export function findKeyName(name: string): KeyName | undefined {
  const { modifiers, saysMeta, isKeyCap, rest } = splitName(name);
  const isSurelyOneKey = modifiers !== 0 || name.includes("<");
  const spelling = isKeyCap && isOneCharacter(rest) ? KEY_SIGNS[rest] ?? rest : rest;
  const [escaped, ...more] = modifiers === 0 ? readlineKeys(rest) ?? [] : [];
  let key = escaped !== undefined && more.length === 0 ? escaped : findKey(spelling, isSurelyOneKey);
  if (key === undefined) return undefined;
  // "Ctrl+C" has the capital that is on the key cap, while "C-C" is formatKey's name for Ctrl+Shift+c.
  if (isKeyCap && isOneCharacter(spelling)) key = char(toLower(codeOf(key)));
  return { key: comparable(key | modifiers), saysMeta: saysMeta && !(modifiers & META) };
}

/**
 * Reads `ctrl+c`, `C-x`, `<M-Left>`, `C-<left>`, `\C-x`, `^C`, `⌘K`, `meta page up`, `Esc` and the like.
 *
 * @param otherNames What else the caller would have taken, for an error to suggest.
 */
export function readKeyName(name: string, otherNames: readonly string[] = []): KeyName {
  const found = findKeyName(name);
  if (found) return found;
  const fault = faultIn(splitName(name).rest, otherNames);
  throw new KeycapsError("syntax", `cannot read the key name ${quote(name)}: ${fault}`);
}
