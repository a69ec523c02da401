import { decodeKeys } from "../../keys/decode_keys.ts";
import { matchKey } from "../../keys/match_key.ts";

const RUB_OUT = "\b \b";

/**
 * Does what a tty does while it reads lines, for a reader that gives single keys even then: it echoes, takes Backspace,
 * Ctrl+U and Ctrl+W, and passes a line on when it is whole.
 */
export class LineEditor {
  readonly #echo: (text: string) => void;
  #line = "";

  constructor(echo: (text: string) => void) {
    this.#echo = echo;
  }

  /** Gives the lines that these keys finish, or `null` for Ctrl+Z or Ctrl+D on an empty line, which end the input. */
  edit(bytes: Uint8Array): Uint8Array | null {
    let finished = "";
    for (const event of decodeKeys(bytes)) {
      if (matchKey(event, "Enter", "C-j")) finished += this.#finishLine();
      else if (matchKey(event, "C-z", "C-d") && this.#line + finished === "") return null;
      else if (matchKey(event, "Backspace")) this.#erase(/.$/su);
      else if (matchKey(event, "C-u")) this.#erase(/^.*$/su);
      else if (matchKey(event, "C-w")) this.#erase(/\S*\s*$/u);
      else if (matchKey(event, "Tab")) this.#insert("\t");
      else if (event.type === "key") this.#insert(event.text);
    }
    return new TextEncoder().encode(finished);
  }

  #insert(text: string): void {
    this.#line += text;
    this.#echo(text);
  }

  #erase(ending: RegExp): void {
    const erased = ending.exec(this.#line)?.[0] ?? "";
    this.#line = this.#line.slice(0, this.#line.length - erased.length);
    this.#echo(RUB_OUT.repeat([...erased].length));
  }

  #finishLine(): string {
    const line = `${this.#line}\n`;
    this.#line = "";
    this.#echo("\r\n");
    return line;
  }
}
