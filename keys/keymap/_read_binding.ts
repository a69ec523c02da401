/** Reads a binding: names with blanks between them, as in `Ctrl+X Ctrl+S`, or run together as Vim and readline do. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { SHIFT } from "../model/_key.ts";
import { adviceOn, isOneCharacter } from "../names/_key_words.ts";
import { isModifierWord, splitName, tidied } from "../names/_read_key_name.ts";
import { isReadlineSpelling, readlineKeys } from "../names/_readline.ts";
import { isOnePhrase, isReadable, keyLabel, readStep, type Step } from "./_step.ts";

/** A binding as it was read. */
export interface Binding {
  /** As it was written. */
  readonly text: string;
  readonly steps: readonly Step[];
}

/** What stands between blanks. The place in `MousePress(1) @ (3,4)` belongs to the name before it. */
const WORD = /[^ ]+(?: @ \(-?\d+,-?\d+\)[^ ]*)?/g;
/** The most words in one name, as in `ctrl + alt + shift + page up`. */
const MAX_WORDS_IN_NAME = 16;
const LEADER = /^(?:leader|<leader>)$/i;
/** A name in Vim's brackets, whose key may itself be a bracket, as in `<C->>`. */
const BRACKETED = /<(?:\w+[-+])+[<>]>|<[^<>]+>/;
/** What is meant as modifiers before a bracket, spelt rightly or not, and not as keys: `C-`, `Ctlr+`, `\M-`, `⌘`. */
const OUTER_MODIFIERS = /(?:\\?(?:[a-z]{3,}|[acdhms])[-+]|[⌃⌥⇧⌘]\+?)+/i;
const VIM_KEY = /* @__PURE__ */ new RegExp(`(?:^${OUTER_MODIFIERS.source})?(?:${BRACKETED.source})|.`, "gisu");
/** Control characters in a row, as `^X^S`. */
const CARET_RUN = /^(?:\^[^^]){2,}$/;
/** Letters that someone may have meant as a sequence, such as Vim's `gg` and `]c`. */
const RUN_OF_KEYS = /^[^ <>]{2,3}$/u;

/** The result of `read`, or the error that says why there is none. */
export function attempt<T>(read: () => T): T | KeycapsError {
  try {
    return read();
  } catch (error) {
    if (error instanceof KeycapsError) return error;
    throw error;
  }
}

/** The characters that a binding has outside Vim's brackets, a run at a time. Each is a key of its own. */
export function runsOutsideBrackets(text: string): string[] {
  const words = tidied(text).split(" ").filter((word) => BRACKETED.test(word));
  return words.flatMap((word) => word.split(BRACKETED));
}

/** The names in a word, or in a few that make one name. It gives nothing unless all of them can be read. */
function namesIn(word: string): string[] | undefined {
  const names = isName(word) ? [word] : runTogether(word);
  return names?.every(isName) ? names : undefined;
}

function isName(name: string): boolean {
  return LEADER.test(name) || isReadable(name);
}

/** Parts a word in which several keys are run together. */
function runTogether(word: string): string[] | undefined {
  if (BRACKETED.test(word)) {
    const names = word.match(VIM_KEY)!;
    return names.includes(" ") ? undefined : names;
  }
  if (word.includes(" ")) return undefined;
  return CARET_RUN.test(word) ? word.match(/\^./gs)! : readlineKeys(word)?.map(keyLabel);
}

/** The names that some words stand for, and the index of the word after them. */
interface Taken {
  readonly names: readonly string[];
  readonly end: number;
}

/** Parts a binding into the names of its steps. */
class NameReader {
  readonly #text: string;
  readonly #words: RegExpExecArray[];

  constructor(text: string) {
    this.#text = text;
    this.#words = [...text.matchAll(WORD)];
  }

  read(): string[] {
    if (this.#words.length === 0) return [this.#text];
    const taken: Taken[] = [];
    for (let at = 0; at < this.#words.length; at = taken.at(-1)!.end) {
      taken.push(this.#take(at, at) ?? this.#takeLink(at) ?? this.#takeRest(at) ?? this.#takeLonger(taken));
    }
    return taken.flatMap(({ names }) => names);
  }

  /** The text from one word to another. */
  #span(first: number, last: number): string {
    return this.#text.slice(this.#words[first].index, this.#words[last].index + this.#words[last][0].length);
  }

  /**
   * Takes the fewest words from `first` that make sense, and at least up to `least`. That is one as a rule, so that
   * `d d` is two keys, but both of `page up` and of `Left Click`.
   */
  #take(first: number, least: number): Taken | undefined {
    const words = this.#words;
    let shorter: Taken | undefined;
    for (let last = least; last < words.length && last <= first + MAX_WORDS_IN_NAME; last++) {
      const next = words[last + 1]?.[0];
      const isSeparator = last > first && next !== undefined && /^[-+]$/.test(words[last][0]);
      const text = this.#span(first, last);
      const names = isSeparator ? undefined : namesIn(text) ?? namesBeforeComma(text, next);
      if (!names) continue;
      const areAlone = first === 0 && last + 2 === words.length;
      if (next === undefined || !isOnePhrase(text, next, areAlone)) return { names, end: last + 1 };
      shorter ??= { names, end: last + 1 };
    }
    return shorter;
  }

  /** The word that links two keys in `g then i`. */
  #takeLink(at: number): Taken | undefined {
    const isLink = at > 0 && at < this.#words.length - 1 && this.#words[at][0] === "then";
    return isLink ? { names: [], end: at + 1 } : undefined;
  }

  /** A name that ends in the space bar, as `formatKey`'s `C- ` does. */
  #takeRest(at: number): Taken | undefined {
    const rest = this.#text.slice(this.#words[at].index);
    return isReadable(rest) ? { names: [rest], end: this.#words.length } : undefined;
  }

  /** The last resort for a word is that it ends the name before it, as in `Print Screen`. Failing that, it throws. */
  #takeLonger(taken: Taken[]): Taken {
    const previous = taken.pop();
    const at = previous?.end ?? 0;
    const name = previous?.names.at(-1);
    // A letter and a word are not one name, or `t ab` would be Tab.
    const canGoOn = name !== undefined && !isOneCharacter(splitName(name).rest);
    const longer = canGoOn ? this.#take(taken.at(-1)?.end ?? 0, at) : undefined;
    if (longer) return longer;
    throw faultIn(this.#words[at][0]);
  }
}

/**
 * The name in `Ctrl+K,` where another follows. Menus write a sequence so, and people also write `j, Down` for either of
 * two keys. So the comma counts only after a modifier, or between a key and itself.
 */
function namesBeforeComma(text: string, next: string | undefined): string[] | undefined {
  const name = text.slice(0, -1);
  if (!text.endsWith(",") || next === undefined || !isReadable(name)) return undefined;
  return splitName(name).modifiers & ~SHIFT || name === next ? [name] : undefined;
}

/** The error for a word that cannot be read, with the advice that fits it. */
function faultIn(word: string): KeycapsError {
  const name = runTogether(word)?.find((each) => !isName(each)) ?? word;
  const { message } = attempt(() => readStep(name)) as KeycapsError;
  const parts = word.replace(/,$/, "").split(/[,|/]/);
  if (parts[0] !== word && !adviceOn(word) && parts.every(isName)) {
    const advice = `write a list for either key, as in ["j", "Down"], or only blanks in a sequence, as in "g e"`;
    return new KeycapsError("syntax", `${quote(word)} could mean either key or a sequence; ${advice}`);
  }
  const hasOtherAdvice = adviceOn(word) !== undefined || isModifierWord(word) || isReadlineSpelling(word);
  const isRun = RUN_OF_KEYS.test(word) && !/^\w+[-+]/.test(word) && !hasOtherAdvice;
  return new KeycapsError(
    "syntax",
    isRun ? `${message} (for a sequence, write ${quote([...word].join(" "))})` : message,
  );
}

function stepsOf(name: string, leader: readonly Step[] | undefined): readonly Step[] {
  if (!LEADER.test(name)) return [readStep(name)];
  if (!leader) throw new KeycapsError("syntax", "the leader cannot be made of itself");
  return leader;
}

/**
 * Reads a binding.
 *
 * @param owner Whose it is, for an error to name.
 * @param leader What `<leader>` stands for, unless this is the leader.
 */
export function readBinding(owner: string, text: string, leader?: readonly Step[]): Binding {
  const steps = attempt(() => new NameReader(tidied(text)).read().flatMap((name) => stepsOf(name, leader)));
  if (steps instanceof KeycapsError) throw new KeycapsError("syntax", `${owner}: ${steps.message}`);
  return { text, steps };
}
