import type { InputEvent } from "../../keys/events.ts";
import { matchKey } from "../../keys/match_key.ts";

const RUB_OUT = "\b \b";
const FINAL_LINE_ENDS = /[\r\n]+$/;

// A protocol that tells more presses apart reports a modifier that a tty never sees, such as the Shift that is still
// down from a capital letter. Each list has the presses that would send a tty the same byte.
const ENTER_KEYS = ["Enter", "S-Enter", "C-Enter", "C-S-Enter", "C-j", "C-S-j", "C-m", "C-S-m"] as const;
const ERASE_KEYS = ["Backspace", "S-Backspace", "C-Backspace", "C-S-Backspace", "C-h", "C-S-h"] as const;
const KILL_KEYS = ["C-u", "C-S-u"] as const;
const ERASE_WORD_KEYS = ["C-w", "C-S-w"] as const;
const END_KEYS = ["C-d", "C-S-d"] as const;
const TAB_KEYS = ["Tab", "C-i", "C-S-i"] as const;

/** Does what a tty does while it gathers a line, for keys that come one by one: Backspace, Ctrl+U and Ctrl+W. */
export class LineEditor {
  readonly #echo: (text: string) => void;
  #line = "";

  constructor(echo: (text: string) => void = () => {}) {
    this.#echo = echo;
  }

  /** Gives the line if this event finishes it, or `null` for Ctrl+D on an empty line, which ends the input. */
  edit(event: InputEvent): string | null | undefined {
    if (matchKey(event, ...ENTER_KEYS)) return this.#finish();
    if (matchKey(event, ...END_KEYS)) return this.#line === "" ? null : undefined;
    if (matchKey(event, ...ERASE_KEYS)) this.#keep(this.#line.replace(/.$/su, ""));
    else if (matchKey(event, ...KILL_KEYS)) this.#keep("");
    else if (matchKey(event, ...ERASE_WORD_KEYS)) this.#keep(this.#line.trimEnd().replace(/(?<!\S)\S+$/, ""));
    else if (matchKey(event, ...TAB_KEYS)) this.#insert("\t");
    else if (event.type === "key" && event.action !== "release") this.#insert(event.text);
    else if (event.type === "paste") this.#insert(event.text.replace(FINAL_LINE_ENDS, ""));
    return event.type === "paste" && FINAL_LINE_ENDS.test(event.text) ? this.#finish() : undefined;
  }

  #insert(text: string): void {
    this.#line += text;
    this.#echo(text);
  }

  /** Erases all but the start of the line. */
  #keep(start: string): void {
    this.#echo(RUB_OUT.repeat([...this.#line.slice(start.length)].length));
    this.#line = start;
  }

  #finish(): string {
    const line = this.#line;
    this.#line = "";
    this.#echo("\r\n");
    return line;
  }
}
