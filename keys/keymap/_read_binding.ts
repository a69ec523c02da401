/** Reads a binding: names with blanks between them, as in `Ctrl+X Ctrl+S`, or run together as Vim has them. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { readStep, type Step } from "./_step.ts";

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
const VIM_KEY = /* @__PURE__ */ new RegExp(`${BRACKETED.source}|.`, "gsu");
/** Letters that someone may have meant as a sequence, such as Vim's `gg` and `]c`. */
const RUN_OF_KEYS = /^[^ <>]{2,3}$/u;

/** The result of `read`, or the error that says why there is none. */
function attempt<T>(read: () => T): T | KeycapsError {
  try {
    return read();
  } catch (error) {
    if (error instanceof KeycapsError) return error;
    throw error;
  }
}

export function isReadable(name: string): boolean {
  return !(attempt(() => readStep(name)) instanceof KeycapsError);
}

/** The characters that a binding has outside Vim's brackets, a run at a time. Each is a key of its own. */
export function runsOutsideBrackets(text: string): string[] {
  const words = text.split(" ").filter((word) => BRACKETED.test(word) && !isReadable(word));
  return words.flatMap((word) => word.split(BRACKETED));
}

class BindingReader {
  readonly #text: string;
  readonly #leader: readonly Step[] | undefined;
  readonly #words: RegExpExecArray[];
  #next = 0;

  constructor(text: string, leader: readonly Step[] | undefined) {
    this.#text = text;
    this.#leader = leader;
    this.#words = [...text.matchAll(WORD)];
  }

  read(): Step[] {
    if (this.#words.length === 0) return [readStep(this.#text)];
    const names: (readonly Step[])[] = [];
    while (this.#next < this.#words.length) names.push(this.#takeName());
    return names.flat();
  }

  /** Takes the fewest words that make sense: one as a rule, so that `d d` is two keys, but both of `page up`. */
  #takeName(): readonly Step[] {
    const first = this.#words[this.#next];
    const alone = attempt(() => this.#readWord(first[0]));
    this.#next++;
    if (!(alone instanceof KeycapsError)) return alone;
    for (const [extra, word] of this.#words.slice(this.#next, this.#next + MAX_WORDS_IN_NAME).entries()) {
      const isSeparator = /^[-+]$/.test(word[0]) && word !== this.#words.at(-1);
      if (isSeparator) continue;
      const joined = attempt(() => this.#readWord(this.#text.slice(first.index, word.index + word[0].length)));
      if (joined instanceof KeycapsError) continue;
      this.#next += extra + 1;
      return joined;
    }
    return this.#takeRest(first, alone);
  }

  /** The last resort is a name that ends in the space bar, as `formatKey`'s `C- ` does. */
  #takeRest(first: RegExpExecArray, fault: KeycapsError): readonly Step[] {
    const rest = this.#text.slice(first.index);
    if (isReadable(rest)) {
      this.#next = this.#words.length;
      return [readStep(rest)];
    }
    if (!RUN_OF_KEYS.test(first[0]) || /^\w+[-+]/.test(first[0])) throw fault;
    throw new KeycapsError("syntax", `${fault.message} (for a sequence, write ${quote([...first[0]].join(" "))})`);
  }

  #readWord(word: string): readonly Step[] {
    const whole = attempt(() => this.#readName(word));
    if (!(whole instanceof KeycapsError)) return whole;
    if (!BRACKETED.test(word)) throw whole;
    const names = word.match(VIM_KEY)!;
    if (names.includes(" ")) throw whole;
    return names.flatMap((name) => this.#readName(name));
  }

  #readName(name: string): readonly Step[] {
    if (!LEADER.test(name)) return [readStep(name)];
    if (!this.#leader) throw new KeycapsError("syntax", "the leader cannot be made of itself");
    return this.#leader;
  }
}

/**
 * Reads a binding.
 *
 * @param owner Whose it is, for an error to name.
 * @param leader What `<leader>` stands for, unless this is the leader.
 */
export function readBinding(owner: string, text: string, leader?: readonly Step[]): Binding {
  const steps = attempt(() => new BindingReader(text, leader).read());
  if (steps instanceof KeycapsError) throw new KeycapsError("syntax", `${owner}: ${steps.message}`);
  return { text, steps };
}
