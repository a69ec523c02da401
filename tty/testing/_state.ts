import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import type { Protocol } from "../../keys/encoder/keyboard.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { Cursor } from "./_cursor.ts";
import type { Emulator } from "./_emulator.ts";
import type { Model } from "./_model.ts";
import { type Token, Tokenizer } from "./_tokens.ts";

/** The flags of the kitty keyboard protocol. */
export const KITTY = { disambiguate: 1, releases: 2, alternates: 4, allKeys: 8, text: 16 } as const;

/** The modes that a terminal starts with: wrapping, and a visible cursor. */
const MODES_AT_START = [7, 25];
/** Each of these switches to the alternate screen and back. */
const ALTERNATE_SCREEN_MODES = [47, 1047, 1049];
/** The resource of xterm's `CSI > resource ; level m` that is modifyOtherKeys, and the level that covers all keys. */
export const MODIFY_OTHER_KEYS = { resource: 4, level: 2 };
/** `CSI = flags ; how u` sets all flags, unless `how` is one of these. */
const KITTY_CHANGE = { add: 2, remove: 3 };

/** What `queryWidths` sends before its samples, between saving the cursor and restoring it. */
const CONCEAL_SAMPLES = "\x1b[0;8m";

/** What the options of a fake terminal come to. */
export interface Setup {
  readonly terminfo: Terminfo;
  readonly model: Model;
  readonly size: { columns: number; rows: number };
  readonly emulator: Emulator | undefined;
  readonly colorScheme: "light" | "dark" | undefined;
  readonly isStrict: boolean;
}

/** The terminal as the app's output has left it. */
export class State implements Setup {
  readonly terminfo: Terminfo;
  readonly model: Model;
  readonly size: { columns: number; rows: number };
  readonly emulator: Emulator | undefined;
  readonly colorScheme: "light" | "dark" | undefined;
  readonly isStrict: boolean;
  /** The private modes that are on, of those that the terminal has. */
  readonly modes = new Set(MODES_AT_START);
  /** The ANSI modes that are on. */
  readonly ansiModes = new Set<number>();
  modifyOtherKeysLevel = 0;
  /** All that has been written. */
  output = "";
  /** The text that has been written since it was last taken, in pieces that are not empty. */
  readonly #text: string[] = [];
  /** The column at which that text ends. */
  #textEnd = 1;
  /** How far the text had got when the cursor was saved, and whether samples have come since. */
  #atSave: { pieces: number; textEnd: number; hasSamples: boolean } | undefined;
  readonly #tokenizer = new Tokenizer();
  readonly #cursor: Cursor;
  /** Each screen's stack of the kitty protocol's flags. The last is in force. */
  readonly #kittyStacks = { normal: [0], alternate: [0] };
  #isOnAlternateScreen = false;

  constructor({ terminfo, model, size, emulator, colorScheme, isStrict }: Setup) {
    this.terminfo = terminfo;
    this.model = model;
    this.size = size;
    this.emulator = emulator;
    this.colorScheme = colorScheme;
    this.isStrict = isStrict;
    this.#cursor = new Cursor(size);
  }

  /** Where the cursor is. An emulator knows that best. */
  get cursor(): { readonly line: number; readonly col: number } {
    return this.emulator?.screen.cursor ?? this.#cursor;
  }

  get kittyFlags(): number {
    return this.#kittyStack.at(-1)!;
  }

  /** How keys are sent now. */
  get protocol(): Protocol {
    // The other two flags only add to reports that one of these asks for.
    if (this.kittyFlags & (KITTY.disambiguate | KITTY.releases | KITTY.allKeys)) return "kitty";
    if (this.modes.has(MODE.win32)) return "win32";
    return this.modifyOtherKeysLevel === MODIFY_OTHER_KEYS.level ? "modifyOtherKeys" : "legacy";
  }

  /** Takes in what the app writes. It gives each token as soon as that has had its effect. */
  *write(bytes: Uint8Array): Generator<Token> {
    const text = decodeUtf8(bytes) ?? fromBytes(bytes);
    this.output += text;
    for (const token of this.#tokenizer.push(text)) {
      const lineBefore = this.#cursor.line;
      const gap = token.type === "text" ? this.#gapBeforeText() : "";
      if (gap !== "") this.#text.push(gap);
      this.#cursor.follow(token);
      if (token.type === "csi") this.#switchModes(token.command, token.args);
      this.#noteText(token, this.#cursor.line !== lineBefore);
      this.#dropSamples(token);
      this.emulator?.write(token.source);
      yield token;
    }
  }

  resize(columns: number, rows: number): void {
    this.emulator?.resize(columns, rows);
    Object.assign(this.size, { columns, rows });
    this.#cursor.moveTo(this.#cursor.line, this.#cursor.col);
  }

  takeText(): string {
    this.#atSave = undefined;
    return this.#text.splice(0).join("");
  }

  get #kittyStack(): number[] {
    return this.isStrict && this.#isOnAlternateScreen ? this.#kittyStacks.alternate : this.#kittyStacks.normal;
  }

  #noteText(token: Token, hasChangedLine: boolean): void {
    const isSpacing = token.type === "control" && "\n\t".includes(token.text);
    if (token.type === "text" || isSpacing) this.#text.push(token.text);
    else if (hasChangedLine && this.#text.length > 0) this.#text.push("\n");
    if (token.type === "text" || isSpacing || hasChangedLine) this.#textEnd = this.#cursor.col;
  }

  /** Nobody sees the samples of `queryWidths`, so neither they nor the moves between them count as text. */
  #dropSamples({ source }: Token): void {
    if (source === "\x1b7") this.#atSave = { pieces: this.#text.length, textEnd: this.#textEnd, hasSamples: false };
    if (source === CONCEAL_SAMPLES && this.#atSave) this.#atSave.hasSamples = true;
    if (source !== "\x1b8" || !this.#atSave?.hasSamples) return;
    this.#text.length = this.#atSave.pieces;
    this.#textEnd = this.#atSave.textEnd;
    this.#atSave = undefined;
  }

  /** What stands for a move within the line since the last text: spaces for one forwards, and a break for one back. */
  #gapBeforeText(): string {
    if (this.#text.length === 0) return "";
    const distance = this.#cursor.col - this.#textEnd;
    if (distance >= 0) return " ".repeat(distance);
    return this.#text.at(-1) === "\n" ? "" : "\n";
  }

  #switchModes(command: string, args: readonly number[]): void {
    if (command.endsWith("u") && this.model.has("kitty")) this.#switchKitty(command, args);
    if (command === ">m" && args[0] === MODIFY_OTHER_KEYS.resource && this.model.has("modifyOtherKeys")) {
      this.modifyOtherKeysLevel = args[1] ?? 0;
    }
    for (const mode of args) {
      if (command === "h") this.ansiModes.add(mode);
      if (command === "l") this.ansiModes.delete(mode);
      if (command === "?h" || command === "?l") this.#switchPrivateMode(mode, command === "?h");
    }
  }

  #switchPrivateMode(mode: number, isOn: boolean): void {
    if (!this.model.hasMode(mode)) return;
    if (isOn) this.modes.add(mode);
    else this.modes.delete(mode);
    if (ALTERNATE_SCREEN_MODES.includes(mode)) this.#isOnAlternateScreen = isOn;
  }

  #switchKitty(command: string, [value, how]: readonly number[]): void {
    const stack = this.#kittyStack;
    if (command === ">u") stack.push(value);
    if (command === "<u") this.#popKitty(value || 1);
    if (command !== "=u") return;
    const changed = { [KITTY_CHANGE.add]: this.kittyFlags | value, [KITTY_CHANGE.remove]: this.kittyFlags & ~value };
    stack[stack.length - 1] = changed[how] ?? value;
  }

  #popKitty(count: number): void {
    const stack = this.#kittyStack;
    // On a real terminal, a pop that empties the stack switches all flags off.
    if (this.isStrict && count >= stack.length) stack[0] = 0;
    stack.length = Math.max(stack.length - count, 1);
  }
}
