/** Reads key names as people write them, in any of the common styles. */

import { nearNames } from "../../internal/near_names.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import {
  ALT,
  char,
  codeOf,
  comparable,
  CTRL,
  functionKey,
  HYPER,
  isCodepoint,
  type Key,
  META,
  named,
  SHIFT,
  SUPER,
  TAB,
  toLower,
} from "../model/_key.ts";
import { KEY_NAMES } from "../key_names.ts";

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
  truemeta: META,
};

/** After these words and `-`, as after any word and `+`, people write a letter as it is on the key cap. */
const KEY_CAP_WORDS = ["ctrl", "ctl", "control", "alt"];

/** A word and its separator. `-` and `+` may have blanks around them, unless the key itself is the blank. */
const MODIFIER_PREFIX = /^([a-z]+)(?: *([-+]) *(?=[^ ])|([-+ ]))/i;

/** Nothing longer is a slip for a key's name. */
const MAX_MISSPELT_LENGTH = 40;

/** What else people call the named keys. */
// deno-fmt-ignore
const OTHER_NAMES = {
  Escape: "esc", Enter: "return ret cr", Backspace: "bs bksp bspace", Delete: "del", Insert: "ins",
  Space: "spc spacebar", PageUp: "pgup prior ppage", PageDown: "pgdn pgdown next npage", Up: "arrowup uparrow",
  Down: "arrowdown downarrow", Left: "arrowleft leftarrow", Right: "arrowright rightarrow", PrintScreen: "prtsc",
  KPPlus: "kpadd", KPMinus: "kpsubtract", KPMult: "kpmultiply", KPDiv: "kpdivide", KPPeriod: "kpdecimal",
};

/** Words for the characters that are awkward to write in a binding. */
// deno-fmt-ignore
const CHARACTERS = {
  plus: "+", minus: "-", dash: "-", comma: ",", period: ".", dot: ".", slash: "/", backslash: "\\", bslash: "\\",
  equal: "=", equals: "=", semicolon: ";", colon: ":", lt: "<", gt: ">", bar: "|", backtick: "`", tilde: "~",
  underscore: "_",
};

function buildNames(): Map<string, Key> {
  const built = new Map<string, Key>();
  for (const name of KEY_NAMES) built.set(name.toLowerCase(), named(name));
  for (const [name, others] of Object.entries(OTHER_NAMES)) {
    for (const other of others.split(" ")) built.set(other, named(name));
  }
  for (const [word, character] of Object.entries(CHARACTERS)) built.set(word, char(character.charCodeAt(0)));
  built.set("backtab", TAB | SHIFT);
  built.set("btab", TAB | SHIFT);
  return built;
}

let names: Map<string, Key> | undefined;

function isOneCharacter(text: string): boolean {
  const codepoint = text.codePointAt(0) ?? -1;
  return isCodepoint(codepoint) && text === String.fromCodePoint(codepoint);
}

/** The key that a name without modifiers stands for. */
function findKey(text: string): Key | undefined {
  if (isOneCharacter(text)) return char(text.codePointAt(0)!);
  // In capitals, DEL is what formatKey calls 0x7f. In any other spelling people mean the Delete key.
  if (text === "DEL") return named("DEL");
  const plain = text.replace(/(?<=\w)[ _-](?=\w)/g, "").toLowerCase();
  if (/^f\d{1,3}$/.test(plain)) return functionKey(Number(plain.slice(1)));
  names ??= buildNames();
  return names.get(plain);
}

/** Says what is wrong with what is left of a name after its modifiers. */
function faultIn(rest: string, otherNames: readonly string[]): string {
  const word = /^(\w+)[-+]./.exec(rest)?.[1];
  if (word) return `${quote(word)} is not a modifier (ctrl, alt, shift, super, hyper, meta)`;
  if (/^\s*$|^\w+[-+]$/.test(rest)) return "it has no key";
  const near = rest.length > MAX_MISSPELT_LENGTH ? [] : nearNames(rest, [...KEY_NAMES, ...otherNames]);
  const hint = near.length > 0 ? `; did you mean ${near.join(" or ")}?` : "";
  return `${quote(rest)} is not a key${hint}`;
}

/** Removes stray blanks around a name. A blank where a key is still wanted, as in `C- `, is the space bar. */
function trimmed(name: string): string {
  const hasStrayBlank = /\w[ \t]+$|^[ \t]+\S/.test(name);
  const isWordsThenSpaceBar = /^\w+(?: \w+)* {2}$/.test(name);
  if (!hasStrayBlank || isWordsThenSpaceBar) return name;
  return name.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}

/** A name with its modifiers read. */
interface Prefixed {
  modifiers: number;
  saysMeta: boolean;
  /** Whether a letter is written as on the key cap, so that its case says nothing of Shift. */
  ignoresCase: boolean;
  /** What follows the modifiers. */
  rest: string;
}

function readModifiers(text: string): Prefixed {
  const read: Prefixed = { modifiers: 0, saysMeta: false, ignoresCase: false, rest: text };
  if (/^\^.$/.test(text)) return { ...read, modifiers: CTRL, ignoresCase: true, rest: text[1] };
  for (let found = MODIFIER_PREFIX.exec(text); found; found = MODIFIER_PREFIX.exec(read.rest)) {
    const word = found[1].toLowerCase();
    const separator = found[2] ?? found[3];
    const rest = read.rest.slice(found[0].length);
    if (!Object.hasOwn(MODIFIER_WORDS, word) || rest === "") break;
    const bit = MODIFIER_WORDS[word];
    const isRepeated = (read.modifiers & bit) !== 0;
    if (isRepeated && word !== "meta" && !read.saysMeta) break;
    // A name with both "meta" and "alt" can only mean two keys.
    read.modifiers |= isRepeated ? META : bit;
    read.saysMeta ||= word === "meta";
    read.ignoresCase ||= separator === "+" || (separator === "-" && KEY_CAP_WORDS.includes(word));
    read.rest = rest;
  }
  return read;
}

/** Takes the brackets and the modifiers off a name. */
export function splitName(name: string): Prefixed {
  if (typeof name !== "string") {
    throw new KeycapsError("invalid-argument", `a key name must be a string, not ${quote(name)}`);
  }
  return readModifiers(trimmed(name).replace(/^<(.+)>$/s, "$1"));
}

/**
 * Reads `ctrl+c`, `C-x`, `<M-Left>`, `^C`, `Shift+Tab`, `meta page up`, `Esc` and the like.
 *
 * @param otherNames What else the caller would have taken, for an error to suggest.
 */
export function readKeyName(name: string, otherNames: readonly string[] = []): KeyName {
  const { modifiers, saysMeta, ignoresCase, rest } = splitName(name);
  let key = findKey(rest);
  if (key === undefined) {
    throw new KeycapsError("syntax", `cannot read the key name ${quote(name)}: ${faultIn(rest, otherNames)}`);
  }
  // "Ctrl+C" has the capital that is on the key cap, while "C-C" is formatKey's name for Ctrl+Shift+c.
  if (ignoresCase && isOneCharacter(rest)) key = char(toLower(codeOf(key)));
  return { key: comparable(key | modifiers), saysMeta: saysMeta && !(modifiers & META) };
}
