import { watchCalls } from "../../platform/patches.ts";
import type { Connection } from "../input/_connection.ts";
import { MODE, privateMode } from "../modes/_mode_numbers.ts";
import type { Switch } from "../modes/_switches.ts";
import type { TermKey } from "../term_key.ts";

/** The modes by which a library asks for reports, or says in which form it wants them. */
const REPORT_MODES: readonly number[] = [
  MODE.paste,
  MODE.focus,
  MODE.clicks,
  MODE.drags,
  MODE.motion,
  MODE.utf8Mouse,
  MODE.sgrMouse,
  MODE.urxvtMouse,
  MODE.pixelMouse,
];
const CURSOR_MODE = 25;
const MODE_CHANGE = /\x1b\[\?([\d;]+)([hl])/g;

const BY_OUTPUT = Symbol("library modes");

/**
 * Which reports a library has asked for, and whether it has hidden the cursor. It says so only to the terminal, so its
 * output is watched while the TermKey is started. Each mode becomes a claim, and so is given back with the rest.
 */
export class LibraryModes {
  readonly #connection: Connection;
  readonly #output: object;
  readonly #input: TermKey;
  /** The modes that are on, each with the function that ends its claim. */
  readonly #releases = new Map<number, () => void>();
  #releaseCursor: (() => void) | undefined;
  #isCursorHidden = false;
  #users = 0;
  #unwatch: (() => void) | undefined;

  /** As on a terminal, all the streams that write to one output share its modes. */
  static of(
    input: TermKey,
    connection: Connection & { [BY_OUTPUT]?: WeakMap<object, LibraryModes> },
    output: object,
  ): LibraryModes {
    connection[BY_OUTPUT] ??= new WeakMap();
    const modes = connection[BY_OUTPUT].get(output) ?? new LibraryModes(input, connection, output);
    connection[BY_OUTPUT].set(output, modes);
    return modes;
  }

  private constructor(input: TermKey, connection: Connection, output: object) {
    this.#connection = connection;
    this.#output = output;
    this.#input = input;
  }

  has(mode: number): boolean {
    return this.#releases.has(mode);
  }

  get wantsPasteMarks(): boolean {
    const { paste, guessPaste } = this.#connection.options;
    // If there is a paste and the TermKey has not asked for it, then the library has, wherever it wrote that.
    return this.#releases.has(MODE.paste) || !(paste || guessPaste);
  }

  addUser(): void {
    this.#users++;
    this.#unwatch ??= this.#connection.whileOpen(() => this.#watch());
  }

  removeUser(): void {
    this.#users--;
    if (this.#users > 0) return;
    this.#unwatch?.();
    this.#unwatch = undefined;
  }

  /** What the library does while nobody watches is not known, so the end of the watch also ends its claims. */
  #watch(): () => void {
    const unwatch = watchCalls(this.#output, "write", (chunk) => this.#noteOutput(chunk));
    return () => {
      unwatch();
      for (const mode of this.#releases.keys()) this.#noteReportMode(mode, false);
      this.#releaseCursor?.();
      this.#releaseCursor = undefined;
      this.#isCursorHidden = false;
    };
  }

  #noteOutput(chunk: unknown): void {
    const text = chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : String(chunk);
    for (const [, list, change] of text.matchAll(MODE_CHANGE)) {
      for (const mode of list.split(";").map(Number)) {
        if (mode === CURSOR_MODE) this.#noteCursor(change === "l");
        else if (REPORT_MODES.includes(mode)) this.#noteReportMode(mode, change === "h");
      }
    }
  }

  /** The end of a claim also sends the TermKey's own modes again, which the library may just have switched off. */
  #noteReportMode(mode: number, isOn: boolean): void {
    if (isOn === this.#releases.has(mode)) return;
    if (isOn) {
      const switches: Switch[] = [{ group: "keyboard", ...privateMode(mode) }];
      this.#releases.set(mode, this.#connection.addClaim({ switches }));
    } else {
      this.#releases.get(mode)!();
      this.#releases.delete(mode);
    }
    if (mode !== MODE.utf8Mouse) return;
    // Its reports cannot be told from the oldest form by their bytes.
    this.#input.decoder.setFlags({ utf8Mouse: isOn || Boolean(this.#connection.options.utf8Mouse) });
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
