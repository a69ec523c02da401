// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../../terminfo/terminfo.js";
import type { TermKey } from "../term_key.js";
import type { TermKeyOptions } from "../term_key_options.js";
import type { FakeScreen } from "./fake_screen.js";
/** Options of a {@linkcode FakeTerminal}. */ export interface FakeTerminalOptions {
  /** The terminal to imitate. Its built-in entry is used if there is one. Default `"xterm-256color"`. */ term?: string;
  /** Its entry, in place of `term`. */ terminfo?: Terminfo;
  /** Its width in characters. Default 80. */ columns?: number;
  /** Its height in characters. Default 24. */ rows?: number;
  /** Gives it a `screen`: the class `Terminal` of `@xterm/headless`, or one of your own that extends it. */ emulator?: new(options: {
    cols: number;
    rows: number;
  }) => object;
  /**
   * Has it do what the real terminal does, where it would otherwise be lenient. Ctrl+C and Ctrl+Z are signals unless
   * the app has the option `ctrlC` on, a paste's line ends are CR, and it has only the modes, protocols and answers of
   * the terminal that `term` names. Default `false`.
   */ strict?: boolean;
  /** Black text on white, or white on black. It decides the answers about colours. Default `"dark"`. */ colorScheme?: "light" | "dark";
}
/**
 * A terminal for an app's tests. It needs no tty, no permission and no sleeps.
 *
 * Presses travel as the named terminal's bytes, in the protocol that the app has switched on, and the terminal answers
 * the questions of a `TermKey`. Each method resolves once the app has done all that it can without a timer or real I/O,
 * so the next line of the test can look at the result. What the app has not read yet waits for it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatKey } from "@keycaps/keycaps";
 * import { FakeTerminal } from "@keycaps/keycaps/testing";
 *
 * const terminal = new FakeTerminal({ term: "rxvt-unicode", strict: true });
 * using input = terminal.open({ mouse: true });
 * const app = (async () => {
 *   for await (const event of input) input.write(`${formatKey(event)} `);
 * })();
 * await terminal.press("Escape", "j", "Ctrl+Up");
 * assertEquals(terminal.takeText(), "Escape j C-Up ");
 * await terminal.hangUp();
 * await app;
 * ```
 */ export declare class FakeTerminal {
  /**
   * Makes a terminal.
   *
   * @param options Which terminal to imitate, how closely, and its size.
   * @throws {KeycapsError} If there is no such terminal.
   */ constructor(options?: FakeTerminalOptions);
  /** The terminal's entry, as for `new Output(terminal.terminfo)`. */ get terminfo(): Terminfo;
  /** Its width in characters. */ get columns(): number;
  /** Its height in characters. */ get rows(): number;
  /** All that the app has written, with its escape sequences. */ get output(): string;
  /**
   * What the user would see, with all that the app has written so far.
   *
   * @throws {KeycapsError} If the terminal was made without the option `emulator`.
   */ get screen(): FakeScreen;
  /** The signal with which Ctrl+C or Ctrl+\ has ended the app under `strict`, or `null`. */ get signal(): "SIGINT" | "SIGQUIT" | null;
  /**
   * The text that the app has written since the last call, without ANSI sequences. A move to another line, or back
   * along one, counts as a line break, and a move forwards as spaces.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { FakeTerminal } from "@keycaps/keycaps/testing";
   *
   * const terminal = new FakeTerminal({ strict: true });
   * using input = terminal.open();
   * input.write("\x1b[1mSaved\x1b[m");
   * assertEquals(terminal.takeText(), "Saved");
   * ```
   */ takeText(): string;
  /**
   * Opens the terminal, as `new TermKey(options)` opens a real one.
   *
   * @param options As for `TermKey`. This terminal takes the place of `input`, `output`, `fd`, `term` and `terminfo`.
   * @returns A `TermKey` for the app to read and to write to.
   */ open(options?: TermKeyOptions): TermKey;
  /**
   * Presses keys, one after another.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey } from "@keycaps/keycaps";
   * import { FakeTerminal } from "@keycaps/keycaps/testing";
   *
   * const terminal = new FakeTerminal({ strict: true });
   * using input = terminal.open();
   * await terminal.press("Shift+F5");
   * assertEquals(formatKey(input.getKey()!), "S-F5");
   * ```
   *
   * @param names Keys as `matchKey` names them. A name of the mouse, such as `"WheelUp"`, acts where the last click
   * was.
   * @throws {KeycapsError} If this terminal cannot send one of them in the protocol that is on.
   */ press(...names: string[]): Promise<void>;
  /**
   * Types text, a key for each character.
   *
   * @param text A line end in it is Enter, and a tab is Tab.
   */ type(text: string): Promise<void>;
  /**
   * Pastes text. It is one `paste` event if the app has the option `paste` on and the terminal can mark a paste.
   * Otherwise it arrives as keys, all at once, with Enter for each line end.
   *
   * @param text A marked paste lacks any marker in it that would end the paste. Under `strict` its line ends are CR.
   */ paste(text: string): Promise<void>;
  /**
   * Presses and releases a button of the mouse, or does something else with it.
   *
   * @param line The row, from 1.
   * @param col The column, from 1.
   * @param name What to do there, such as `"RightClick"`, `"Ctrl+Click"`, `"DoubleClick"`, `"WheelUp"` or `"Drag"`.
   * @throws {KeycapsError} If the terminal has no mouse, or the app has not switched it on.
   */ click(line: number, col: number, name?: string): Promise<void>;
  /**
   * Changes the window's size, which the app learns from a `resize` event.
   *
   * @param size The new size. What is left out stays as it is.
   */ resize(size: {
    columns?: number;
    rows?: number;
  }): Promise<void>;
  /**
   * Gives the window the focus, or takes it away. The app hears of it if it has the option `focus` on.
   *
   * @param focused Whether the window now has the focus.
   */ focus(focused?: boolean): Promise<void>;
  /**
   * Sends bytes as they are, followed by silence.
   *
   * @param bytes A string is taken as UTF-8.
   */ send(bytes: Uint8Array | string): Promise<void>;
  /**
   * Lets time pass, with no real waiting, for the timeouts of `waitKey` and of a `Keymap` and between two clicks. It
   * does nothing to the app's own timers.
   *
   * @param milliseconds How long the user does nothing.
   */ wait(milliseconds: number): Promise<void>;
  /**
   * Resolves when the app has read everything and waits for more, has left its loop, or has given the terminal back.
   * Use it after a key whose handler awaits a file, a timer or the like.
   */ idle(): Promise<void>;
  /** Ends the input, as closing the window does. A loop over it ends once it has read what was sent before. */ hangUp(): Promise<void>;
}

export {};
