/** The words for keys: our own, and those of Emacs, readline, VS Code, Vim, tmux and Helix. */

import { KEY_NAMES } from "../key_names.ts";
import { BLANK, char, CTRL, functionKey, isCodepoint, type Key, named, SHIFT, TAB } from "../model/_key.ts";
import { FIRST_NON_ASCII } from "../protocols/_ascii.ts";
import { keyOfByte } from "./_readline.ts";

/** What else the named keys are called, in the form that `plainWord` gives. */
// deno-fmt-ignore
const OTHER_NAMES = {
  Escape: "esc", Enter: "return ret cr", Backspace: "bs bksp bspace rubout", Delete: "del deletechar forwarddelete",
  Insert: "ins insertchar", Space: "spc spacebar", PageUp: "pgup prior ppage",
  PageDown: "pgdn pgdown pagedn next npage",
  Up: "arrowup uparrow xup", Down: "arrowdown downarrow xdown", Left: "arrowleft leftarrow xleft",
  Right: "arrowright rightarrow xright", Home: "xhome zhome", End: "xend zend", F1: "xf1", F2: "xf2", F3: "xf3",
  F4: "xf4", PrintScreen: "prtsc prtscn prtscr", Pause: "pausebreak break", Menu: "contextmenu apps", Redo: "again",
  ClearToEndOfLine: "clearline", MediaPlay: "play", MediaPause: "pausemedia xf86audiopause",
  MediaPlayPause: "playpause xf86audioplay", MediaReverse: "reverse", MediaStop: "stop xf86audiostop",
  MediaFastForward: "fastforward", MediaRewind: "rewind", MediaTrackNext: "tracknext xf86audionext",
  MediaTrackPrevious: "trackprevious xf86audioprev", MediaRecord: "record",
  LowerVolume: "volumedown audiovolumedown xf86audiolowervolume",
  RaiseVolume: "volumeup audiovolumeup xf86audioraisevolume", MuteVolume: "volumemute audiovolumemute xf86audiomute",
};

/** What follows `KP`, `numpad` or Vim's `k`. The keypad's arrows and editing keys arrive as the main ones. */
// deno-fmt-ignore
const KEYPAD_NAMES = {
  KP0: "0", KP1: "1", KP2: "2", KP3: "3", KP4: "4", KP5: "5", KP6: "6", KP7: "7", KP8: "8", KP9: "9",
  KPPlus: "+ plus add", KPMinus: "- minus subtract", KPMult: "* mult multiply", KPDiv: "/ div divide",
  KPPeriod: ". period decimal point", KPComma: ", comma separator", KPEquals: "= equals equal", KPEnter: "enter",
  Up: "up", Down: "down", Left: "left", Right: "right", Home: "home", End: "end", PageUp: "pageup prior",
  PageDown: "pagedown next", Insert: "insert", Delete: "delete del", Begin: "begin origin", Space: "space", Tab: "tab",
  F1: "f1", F2: "f2", F3: "f3", F4: "f4",
};
const KEYPAD_PREFIXES = ["kp", "keypad", "numpad", "num", "k"];

/** Words for the characters that are awkward to write in a binding. */
// deno-fmt-ignore
const CHARACTER_NAMES = {
  "+": "plus", "-": "minus dash hyphen", ",": "comma", ".": "period dot", "/": "slash forwardslash",
  "\\": "backslash bslash", "=": "equal equals", ";": "semicolon", ":": "colon", "<": "lt lessthan",
  ">": "gt greaterthan", "|": "bar pipe", "`": "backtick backquote grave", "~": "tilde", "_": "underscore",
  "%": "percent", "'": "quote apostrophe singlequote", '"': "doublequote", "[": "bracketleft leftbracket",
  "]": "bracketright rightbracket", "?": "questionmark", "!": "exclamationmark", "*": "asterisk star", "#": "hash",
  "$": "dollar", "&": "ampersand", "^": "caret",
};

/** The names that stand for a key with a modifier. */
const MODIFIED_NAMES: readonly (readonly [Key, string])[] = [
  [TAB | SHIFT, "backtab btab kpbacktab isolefttab"],
  [BLANK | CTRL, "nul"],
  [/* @__PURE__ */ char(0x6a) | CTRL, "lfd linefeed newline"],
];

/** The names that could as well be two keys. They count only as tmux and Vim write them: see `findKey`. */
// deno-fmt-ignore
const SHORT_NAMES: Readonly<Record<string, string>> = { dc: "delete", ic: "insert", nl: "lfd", lf: "lfd", ff: "0x0c" };

/** The signs on a keyboard's caps and in a Mac's menus. */
// deno-fmt-ignore
export const KEY_SIGNS: Readonly<Record<string, string | undefined>> = {
  "↑": "Up", "↓": "Down", "←": "Left", "→": "Right", "⏎": "Enter", "↩": "Enter", "↵": "Enter", "⌤": "KPEnter",
  "⌫": "Backspace", "⌦": "Delete", "⎋": "Escape", "⇥": "Tab", "␣": "Space", "⇞": "PageUp", "⇟": "PageDown",
  "↖": "Home", "↘": "End",
};

/** The words that other programs have for what is no key here, and what to say of each. */
const NOT_KEYS: readonly (readonly [RegExp, string])[] = [
  [/^(?:none|null|nil|nop|unbound|disabled)$/, "to unbind an action, give null without quotes"],
  [/^(["'`]).+\1$/, "leave out the quotes around it"],
  [/^any$/, "the keys that nothing binds come with the action null"],
  [/^localleader$/, "there is only one leader, <leader>"],
  [/^(?:or|and)$/, 'give a list for either key, as in ["j", "Down"], or only a blank between those of a sequence'],
  [/^(?:plug|sid|snr|scriptcmd|ignore|cursorhold|drop|x?csi|eol|user\d+)$/, "it means something only in Vim or tmux"],
  [/^(?:focus(?:in|out|gained|lost)|paste(?:start|end)|xtermpaste)$/, "it is an event of its own, not for binding"],
  [/^(?:oem|abnt|intl)\w+$/, "what it types depends on the layout, so write that character"],
  [/^(?:(?:browser|launch|xf86)\w+|fn|cut|paste|eject|power|sleep|execute)$/, "terminals do not send it"],
  [
    /^mouse(?:down|up)$/,
    "it is the wheel in Vim and a button elsewhere, so write WheelUp, WheelDown, Click or Release",
  ],
  [/^(?:mouse|wheel|\w+click).*(?:status|border|scrollbar)/, "only tmux has that place, so leave it out"],
  [/^(?:4|quadruple)(?:left|middle|right|mouse|click)/, "clicks are counted only up to TripleClick"],
  [/^(?:[23]|double|triple).*(?:drag|release|wheel)/, "only a click can be double or triple"],
];

function tableOf(names: Readonly<Record<string, string>>, keyOf: (name: string) => Key): [string, Key][] {
  return Object.entries(names).flatMap(([name, words]) => {
    return words.split(" ").map((word): [string, Key] => [word, keyOf(name)]);
  });
}

function buildWords(): Map<string, Key> {
  const built = new Map([
    ...KEY_NAMES.map((name): [string, Key] => [name.toLowerCase(), named(name)]),
    ...tableOf(OTHER_NAMES, named),
    ...tableOf(CHARACTER_NAMES, (character) => char(character.charCodeAt(0))),
  ]);
  for (const [key, others] of MODIFIED_NAMES) others.split(" ").forEach((word) => built.set(word, key));
  for (const [word, key] of tableOf(KEYPAD_NAMES, named)) {
    KEYPAD_PREFIXES.forEach((prefix) => built.set(prefix + word, key));
  }
  return built;
}

let words: Map<string, Key> | undefined;

/** A name in small letters, with nothing between its words: `Page Up` and `page_up` are `pageup`. */
export function plainWord(text: string): string {
  return text.replace(/(?<=\w)(?:[ _-](?=\w)| (?=\S$))/g, "").toLowerCase();
}

export function isOneCharacter(text: string): boolean {
  const codepoint = text.codePointAt(0) ?? -1;
  return isCodepoint(codepoint) && text === String.fromCodePoint(codepoint);
}

/** A character by its number: tmux's `0x41`, and Vim's `Char-65`, `Char-0101` and `Char-0x41`. */
function keyOfNumber(word: string): Key | undefined {
  const digits = /^(?:char|(?=0x))(0x[\da-f]+|\d+)$/.exec(word)?.[1];
  const number = Number(digits?.replace(/^0(?=\d)/, "0o"));
  if (!isCodepoint(number)) return undefined;
  return number < FIRST_NON_ASCII ? keyOfByte(number) : char(number);
}

function keyOfWord(word: string): Key | undefined {
  if (/^f\d{1,3}$/.test(word)) return functionKey(Number(word.slice(1)));
  // VS Code names a letter or a digit by its place.
  if (/^(?:key[a-z]|digit\d)$/.test(word)) return char(word.charCodeAt(word.length - 1));
  words ??= buildWords();
  return words.get(word) ?? keyOfNumber(word);
}

/**
 * The key that a name without modifiers stands for.
 *
 * @param isSurelyOneKey Whether brackets or a modifier came with it. Without them, `ff` and `k1` may be a sequence that
 * lacks its blank.
 */
export function findKey(text: string, isSurelyOneKey: boolean): Key | undefined {
  if (isOneCharacter(text)) return char(text.codePointAt(0)!);
  // In capitals, DEL is what formatKey calls 0x7f. In any other spelling people mean the Delete key.
  if (text === "DEL") return named("DEL");
  const word = plainWord(text);
  const isShort = Object.hasOwn(SHORT_NAMES, word);
  const isUnsure = (isShort || /^k\d/.test(word)) && !isSurelyOneKey && text !== "DC" && text !== "IC";
  // Vim's `k` is never a word of its own, and `k Up` is two keys.
  if (isUnsure || /^k[\W_]/i.test(text)) return undefined;
  return keyOfWord(isShort ? SHORT_NAMES[word] : word);
}

/** What to say of a word that other programs have, and that is no key here. */
export function adviceOn(text: string): string | undefined {
  const word = plainWord(text);
  return NOT_KEYS.find(([pattern]) => pattern.test(word))?.[1];
}
