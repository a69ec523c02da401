import { afterEachCall } from "../../platform/node_stream.ts";
import type { Connection } from "../input/_connection.ts";
import { MODE, privateMode } from "../modes/_mode_numbers.ts";
import type { Switch } from "../modes/_switches.ts";

const PASTE_MODE: Switch = { group: "keyboard", ...privateMode(MODE.paste) };
const CURSOR_MODE = 25;
const MODE_CHANGE = /\x1b\[\?([\d;]+)([hl])/g;

/**
 * Whether a library has asked for marked pastes, or has hidden the cursor. It says so only to the terminal, so its
 * output is watched. Each becomes a claim, and so is given back with the rest.
 */
export class LibraryModes {
  readonly #connection: Connection;
  readonly #unwatch: () => void;
  #releasePastes: (() => void) | undefined;
  #releaseCursor: (() => void) | undefined;
  #isCursorHidden = false;

  constructor(connection: Connection, output: object) {
    this.#connection = connection;
    this.#unwatch = afterEachCall(output, "write", (chunk) => this.#noteOutput(chunk));
  }

  get wantsPasteMarks(): boolean {
    const { paste, guessPaste } = this.#connection.options;
    // If there is a paste and the TermKey has not asked for it, then the library has, wherever it wrote that.
    return this.#releasePastes !== undefined || !(paste || guessPaste);
  }

  close(): void {
    this.#unwatch();
    this.#notePasteMode(false);
    this.#releaseCursor?.();
  }

  #noteOutput(chunk: unknown): void {
    const text = chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : String(chunk);
    for (const [, list, change] of text.matchAll(MODE_CHANGE)) {
      const modes = list.split(";").map(Number);
      if (modes.includes(MODE.paste)) this.#notePasteMode(change === "h");
      if (modes.includes(CURSOR_MODE)) this.#noteCursor(change === "l");
    }
  }

  /** The end of the claim also sends the TermKey's own paste mode again, which the library has just switched off. */
  #notePasteMode(isOn: boolean): void {
    if (isOn) {
      this.#releasePastes ??= this.#connection.addClaim({ switches: [PASTE_MODE] });
      return;
    }
    this.#releasePastes?.();
    this.#releasePastes = undefined;
  }

  /** The cursor may change with every frame, so one claim stays, and its sequences follow the cursor. */
  #noteCursor(isHidden: boolean): void {
    const { on: show, off: hide } = privateMode(CURSOR_MODE);
    const ifHidden = (sequence: string) => (): string => this.#isCursorHidden ? sequence : "";
    const cursor: Switch = { group: "app", on: ifHidden(hide), off: ifHidden(show) };
    this.#releaseCursor ??= this.#connection.addClaim({ switches: [cursor] });
    this.#isCursorHidden = isHidden;
  }
}
