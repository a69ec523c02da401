import { nearNames } from "../../internal/near_names.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import {
  ALT,
  changeCase,
  char,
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
} from "./_key.ts";
import { KEY_NAMES } from "../key_names.ts";

/** A key as a person named it. */
export interface KeyName {
  readonly key: Key;
  /** Whether it says "meta", which people use for Alt and which a real Meta key also answers to. */
  readonly saysMeta: boolean;
}

// deno-fmt-ignore
const MODIFIERS = new Map(Object.entries({
  c: CTRL, ctrl: CTRL, ctl: CTRL, control: CTRL, a: ALT, alt: ALT, m: ALT, meta: ALT, opt: ALT, option: ALT, s: SHIFT,
  shift: SHIFT, d: SUPER, super: SUPER, cmd: SUPER, command: SUPER, win: SUPER, windows: SUPER, h: HYPER, hyper: HYPER,
  truemeta: META,
}));

// deno-fmt-ignore
const OTHER_NAMES = {
  Escape: "esc", Enter: "return ret cr", Backspace: "bs bksp bspace", Delete: "del", Insert: "ins",
  Space: "spc spacebar", PageUp: "pgup prior ppage", PageDown: "pgdn pgdown next npage", Up: "arrowup uparrow",
  Down: "arrowdown downarrow", Left: "arrowleft leftarrow", Right: "arrowright rightarrow", PrintScreen: "prtsc",
  KPPlus: "kpadd", KPMinus: "kpsubtract", KPMult: "kpmultiply", KPDiv: "kpdivide", KPPeriod: "kpdecimal",
};

// deno-fmt-ignore
const CHARACTERS = {
  plus: "+", minus: "-", dash: "-", comma: ",", period: ".", dot: ".", slash: "/", backslash: "\\", bslash: "\\",
  equal: "=", equals: "=", semicolon: ";", colon: ":", lt: "<", gt: ">", bar: "|", backtick: "`", tilde: "~",
  underscore: "_",
};

let names: Map<string, Key> | undefined;

function knownNames(): Map<string, Key> {
  return names ??= new Map([
    ...KEY_NAMES.map((name): [string, Key] => [name.toLowerCase(), named(name)]),
    ...Object.entries(OTHER_NAMES).flatMap(([name, list]) =>
      list.split(" ").map((other): [string, Key] => [other, named(name)])
    ),
    ...Object.entries(CHARACTERS).map(([name, text]): [string, Key] => [name, char(text.charCodeAt(0))]),
    ["backtab", TAB | SHIFT],
    ["btab", TAB | SHIFT],
  ]);
}

function findKey(text: string): Key | undefined {
  const codepoint = text.codePointAt(0) ?? -1;
  if (isCodepoint(codepoint) && text === String.fromCodePoint(codepoint)) return char(codepoint);
  // In capitals, DEL is what formatKey calls 0x7f. In any other spelling people mean the Delete key.
  if (text === "DEL") return named("DEL");
  const plain = text.replace(/(?<=\w)[ _-](?=\w)/g, "").toLowerCase();
  return /^f\d{1,3}$/.test(plain) ? functionKey(Number(plain.slice(1))) : knownNames().get(plain);
}

function unreadable(name: string, rest: string): KeycapsError {
  const word = /^(\w+)[-+]./.exec(rest)?.[1], near = word || rest.length > 40 ? [] : nearNames(rest, KEY_NAMES);
  const cause = word
    ? `${quote(word)} is not a modifier (ctrl, alt, shift, super, hyper, meta)`
    : /^\s*$|^\w+[-+]$/.test(rest)
    ? "it has no key"
    : `${quote(rest)} is not a key${near.length ? `; did you mean ${near.join(" or ")}?` : ""}`;
  return new KeycapsError("syntax", `cannot read the key name ${quote(name)}: ${cause}`);
}

/** Reads `ctrl+c`, `C-x`, `<M-Left>`, `^C`, `Shift+Tab`, `meta page up`, `Esc` and the like. */
export function readKeyName(name: string): KeyName {
  if (typeof name !== "string") {
    throw new KeycapsError("invalid-argument", `a key name must be a string, not ${quote(name)}`);
  }
  // A blank at the end is the space bar only where a key is still wanted.
  let rest = findKey(name) === undefined && /\w[ \t]+$|^[ \t]+\S/.test(name) && !/^\w+(?: \w+)* {2}$/.test(name)
    ? name.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "")
    : name;
  rest = /^<(.+)>$/s.exec(rest)?.[1] ?? rest;
  let modifiers = 0, saysMeta = false, ignoresCase = false;
  if (/^\^.$/.test(rest)) [rest, modifiers, ignoresCase] = [rest[1], CTRL, true];
  for (let found; (found = /^([a-z]+)(?: *([-+]) *(?=[^ ])|([-+ ]))/i.exec(rest));) {
    const word = found[1].toLowerCase(), bit = MODIFIERS.get(word);
    if (bit === undefined || found[0].length === rest.length || modifiers & bit && word !== "meta" && !saysMeta) break;
    // Both "meta" and "alt" can only mean two keys.
    modifiers |= modifiers & bit ? META : bit;
    saysMeta ||= word === "meta";
    const separator = found[2] ?? found[3];
    ignoresCase ||= separator === "+" || (separator === "-" && ["ctrl", "ctl", "control", "alt"].includes(word));
    rest = rest.slice(found[0].length);
  }
  let key = findKey(rest);
  if (key === undefined) throw unreadable(name, rest);
  // "Ctrl+C" and "Ctrl-C" are written with the capital that is on the key cap. "C-C" is formatKey's name for
  // Ctrl+Shift+c.
  if (ignoresCase && [...rest].length === 1) key = char(changeCase(key >> 6, false));
  return { key: comparable(key | modifiers), saysMeta: saysMeta && !(modifiers & META) };
}
