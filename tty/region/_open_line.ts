import { slice } from "../../text/cut.ts";
import { width } from "../../text/measure.ts";
import { selfContained, splitAtUnfinished, styleAtEnd, withStylesOnly } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";

/** A line that is laid out at every write costs more the longer it is, so past this many characters it is ended. */
const MAX_LENGTH = 16384;

/** What moves the cursor within its line or erases there: CR, a backspace, and CSI with C, D, G, K or a J of 0. */
const EDIT = /(\r|\x08|\x1b\[\d*[CDGK]|\x1b\[0?J)/;

/**
 * Makes whole lines of text that comes in pieces, and keeps the line that has not ended. That line can be drawn over
 * as on a terminal, so a progress bar that returns to its start a million times is held and written once.
 */
export class OpenLine {
  readonly #widths: Widths;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** The text before the cursor. It ends in the style that is in force. */
  #before = "";
  /** The line as it was when the cursor last moved. What reaches past the cursor still shows. */
  #older = "";
  /** The start of an escape sequence or of a surrogate pair, of which the rest is yet to come. */
  #cutOff = "";

  constructor(widths: Widths) {
    this.#widths = widths;
  }

  /** The line, or `undefined` if it has nothing to show. */
  get text(): string | undefined {
    if (this.#before === "" && this.#older === "") return undefined;
    const text = this.#whole;
    return this.#cells(text) > 0 ? text : undefined;
  }

  decode(chunk: string | Uint8Array): string {
    return typeof chunk === "string" ? chunk : this.#decoder.decode(chunk, { stream: true });
  }

  /** Adds a chunk. Gives what is due to the terminal now: the lines that it ends, and controls such as a bell. */
  add(chunk: string | Uint8Array, columns: number): string {
    const [text, cutOff] = splitAtUnfinished(this.#cutOff + this.decode(chunk));
    this.#cutOff = cutOff.length > MAX_LENGTH ? "" : cutOff;
    const lines = text.toWellFormed().split(/\r{0,2}\n/);
    const last = lines.pop()!;
    let due = "";
    for (const line of lines) due += this.#endWith(line, columns);
    due += this.#write(last, columns);
    return this.#before.length > MAX_LENGTH ? due + this.#endWith("", columns) : due;
  }

  /** Gives the line up, for its writer to go on with on the terminal itself. */
  take(): string {
    const text = this.text === undefined ? "" : this.#whole;
    const returned = text && this.#older ? `\r${selfContained(this.#before)}` : "";
    const taken = text + returned + this.#cutOff;
    this.#before = "";
    this.#older = "";
    this.#cutOff = "";
    return taken;
  }

  /** Ends the line, if it has anything to show, and gives it. */
  end(): string {
    const text = this.text;
    this.take();
    return text === undefined ? "" : `${text}\n`;
  }

  get #whole(): string {
    const showing = this.#older && slice(this.#older, this.#cells(this.#before), Infinity, { widths: this.#widths });
    return selfContained(this.#before) + showing;
  }

  #cells(text: string): number {
    return width(text, { widths: this.#widths });
  }

  /** Ends the line with `rest`, and gives it. The next starts in the style that this one ends in. */
  #endWith(rest: string, columns: number): string {
    // A line that is not drawn over is passed on as it came, with whatever sequences it holds.
    const isRedrawn = this.#older !== "" || rest.includes("\r") || (this.text !== undefined && EDIT.test(rest));
    const controls = isRedrawn ? this.#write(rest, columns) : "";
    if (!isRedrawn) this.#before += rest;
    const line = this.#whole;
    this.#before = styleAtEnd(this.#before);
    this.#older = "";
    return `${controls}${line}\n`;
  }

  /** Writes text that has no line feed. Gives its controls that are neither styles nor edits. */
  #write(text: string, columns: number): string {
    const controls: string[] = [];
    for (const [index, part] of text.split(EDIT).entries()) {
      if (index % 2 === 1) this.#edit(part, columns);
      else this.#before += withStylesOnly(part, (control) => controls.push(control));
    }
    return controls.join("");
  }

  #edit(edit: string, columns: number): void {
    const number = Number(edit.slice(2, -1));
    const count = number || 1;
    const column = this.#cells(this.#before);
    const kind = edit.at(-1);
    if (kind === "\r") this.#moveTo(0);
    else if (kind === "G") this.#moveTo(Math.min(count, columns) - 1);
    else if (kind === "C") this.#moveTo(column + Math.min(count, columns - 1 - column % columns));
    else if (kind === "D" || kind === "\b") this.#moveTo(Math.max(column - count, 0));
    else this.#erase(number, column);
  }

  #moveTo(column: number): void {
    const whole = this.#whole;
    const before = slice(whole, 0, column, { widths: this.#widths });
    this.#before = before + " ".repeat(column - this.#cells(before)) + styleAtEnd(this.#before);
    this.#older = whole;
  }

  /** `part` is 0 for what follows the cursor, 1 for what comes before it, and 2 for both. Each takes its cell too. */
  #erase(part: number, column: number): void {
    const after = part === 1 ? slice(this.#older, column + 1, Infinity, { widths: this.#widths }) : "";
    this.#older = after && " ".repeat(column + 1) + after;
    if (part !== 0) this.#before = " ".repeat(column) + styleAtEnd(this.#before);
  }
}
