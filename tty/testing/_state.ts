import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import type { Protocol } from "../../keys/encoder/keyboard.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { Cursor } from "./_cursor.ts";
import { hasMode, hasProtocol } from "./_model.ts";
import { type Token, Tokenizer } from "./_tokens.ts";

/** The flags of the kitty keyboard protocol. */
export const KITTY = { disambiguate: 1, releases: 2, alternates: 4, allKeys: 8, text: 16 } as const;

/** The modes that a terminal starts with: wrapping, and a visible cursor. */
const MODES_AT_START = [7, 25];
/** The resource of xterm's `CSI > resource ; level m` that is modifyOtherKeys, and the level that covers all keys. */
const MODIFY_OTHER_KEYS = { resource: 4, level: 2 };
/** `CSI = flags ; how u` sets all flags, unless `how` is one of these. */
const KITTY_CHANGE = { add: 2, remove: 3 };

/** The terminal as the app's output has left it. */
export class State {
  readonly terminfo: Terminfo;
  readonly size: { columns: number; rows: number };
  readonly cursor: Cursor;
  /** The private modes that are on, of those that the terminal has. */
  readonly modes = new Set(MODES_AT_START);
  /** All that has been written. */
  output = "";
  /** The text that has been written since it was last taken. */
  #text = "";
  /** The column at which that text ends. */
  #textEnd = 1;
  readonly #tokenizer = new Tokenizer();
  /** The kitty protocol's stack of flags. The last is in force. */
  readonly #kittyStack = [0];
  #modifiesOtherKeys = false;

  constructor(terminfo: Terminfo, size: { columns: number; rows: number }) {
    this.terminfo = terminfo;
    this.size = size;
    this.cursor = new Cursor(size);
  }

  get kittyFlags(): number {
    return this.#kittyStack.at(-1)!;
  }

  /** How keys are sent now. */
  get protocol(): Protocol {
    // The other two flags only add to reports that one of these asks for.
    if (this.kittyFlags & (KITTY.disambiguate | KITTY.releases | KITTY.allKeys)) return "kitty";
    if (this.modes.has(MODE.win32)) return "win32";
    return this.#modifiesOtherKeys ? "modifyOtherKeys" : "legacy";
  }

  /** Takes in what the app writes. It gives each token as soon as that has had its effect. */
  *write(bytes: Uint8Array): Generator<Token> {
    const text = decodeUtf8(bytes) ?? fromBytes(bytes);
    this.output += text;
    for (const token of this.#tokenizer.push(text)) {
      const lineBefore = this.cursor.line;
      if (token.type === "text") this.#text += this.#gapBeforeText();
      this.cursor.follow(token);
      if (token.type === "csi") this.#switchModes(token.command, token.args);
      this.#noteText(token, this.cursor.line !== lineBefore);
      yield token;
    }
  }

  takeText(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }

  #noteText(token: Token, hasChangedLine: boolean): void {
    const isSpacing = token.type === "control" && "\n\t".includes(token.text);
    if (token.type === "text" || isSpacing) this.#text += token.text;
    else if (hasChangedLine && this.#text !== "") this.#text += "\n";
    if (token.type === "text" || isSpacing || hasChangedLine) this.#textEnd = this.cursor.col;
  }

  /** What stands for a move within the line since the last text: spaces for one forwards, and a break for one back. */
  #gapBeforeText(): string {
    if (this.#text === "") return "";
    const distance = this.cursor.col - this.#textEnd;
    if (distance >= 0) return " ".repeat(distance);
    return this.#text.endsWith("\n") ? "" : "\n";
  }

  #switchModes(command: string, args: readonly number[]): void {
    if (command.endsWith("u") && hasProtocol(this.terminfo, "kitty")) this.#switchKitty(command, args);
    if (command === ">m" && args[0] === MODIFY_OTHER_KEYS.resource) {
      this.#modifiesOtherKeys = args[1] === MODIFY_OTHER_KEYS.level && hasProtocol(this.terminfo, "modifyOtherKeys");
    }
    for (const mode of args) {
      if (command === "?h" && hasMode(this.terminfo, mode)) this.modes.add(mode);
      if (command === "?l") this.modes.delete(mode);
    }
  }

  #switchKitty(command: string, [value, how]: readonly number[]): void {
    const stack = this.#kittyStack;
    if (command === ">u") stack.push(value);
    if (command === "<u") stack.length = Math.max(stack.length - (value || 1), 1);
    if (command !== "=u") return;
    const changed = { [KITTY_CHANGE.add]: this.kittyFlags | value, [KITTY_CHANGE.remove]: this.kittyFlags & ~value };
    stack[stack.length - 1] = changed[how] ?? value;
  }
}
