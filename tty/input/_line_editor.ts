import type { InputEvent } from "../../keys/events.ts";
import { matchKey } from "../../keys/match_key.ts";

const RUB_OUT = "\b \b";
const FINAL_LINE_ENDS = /[\r\n]+$/;

/** Does what a tty does while it gathers a line, for keys that come one by one: Backspace, Ctrl+U and Ctrl+W. */
export class LineEditor {
  readonly #echo: (text: string) => void;
  #line = "";

  constructor(echo: (text: string) => void = () => {}) {
    this.#echo = echo;
  }

  /** Gives the line if this event finishes it, or `null` for Ctrl+D on an empty line, which ends the input. */
  edit(event: InputEvent): string | null | undefined {
    // A protocol that tells more presses apart reports the Shift that is still down from a capital letter.
    if (matchKey(event, "Enter", "S-Enter", "KPEnter", "C-j", "C-m")) return this.#finish();
    if (matchKey(event, "C-d")) return this.#line === "" ? null : undefined;
    if (matchKey(event, "Backspace", "S-Backspace", "C-Backspace", "C-h")) this.#keep(this.#line.replace(/.$/su, ""));
    else if (matchKey(event, "C-u")) this.#keep("");
    else if (matchKey(event, "C-w")) this.#keep(this.#line.trimEnd().replace(/(?<!\S)\S+$/, ""));
    else if (matchKey(event, "Tab", "C-i")) this.#insert("\t");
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
