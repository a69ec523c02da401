import { KeycapsError, quote } from "../../internal/error.ts";
import type { KeyEvent } from "../../keys/events.ts";
import { readMouseName } from "../../keys/names/mouse_names.ts";
import { parseKey } from "../../keys/parse_key.ts";
import { tryLoad } from "../../terminfo/database/nearest_entry.ts";
import { loadTerminfo } from "../../terminfo/load_terminfo.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import type { WindowSize } from "../../platform/tty.ts";
import { connectionOf } from "../input/_connection.ts";
import { inputs } from "../input/_inputs.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import type { TermKey } from "../term_key.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import { answerTo, resizeReport } from "./_answers.ts";
import { checkChoice, checkCount, checkText } from "./_checks.ts";
import { FakeClock, nextTurn } from "./_clock.ts";
import { Emulator } from "./_emulator.ts";
import { FakeInput } from "./_fake_input.ts";
import { keyBytes } from "./_keys.ts";
import { type Parcel, Wire } from "./_wire.ts";
import { CELL, lenientModel, strictModel } from "./_model.ts";
import { mouseBytes, type Place } from "./_mouse.ts";
import { type KeySignal, signalOf } from "./_signal_keys.ts";
import { type Setup, State } from "./_state.ts";
import type { FakeScreen } from "./fake_screen.ts";

/** Options of a {@linkcode FakeTerminal}. */
export interface FakeTerminalOptions {
  /** The terminal to imitate. Its built-in entry is used if there is one. Default `"xterm-256color"`. */
  term?: string;
  /** Its entry, in place of `term`. */
  terminfo?: Terminfo;
  /** Its width in characters. Default 80. */
  columns?: number;
  /** Its height in characters. Default 24. */
  rows?: number;
  /** Gives it a `screen`: the class `Terminal` of `@xterm/headless`, or one of your own that extends it. */
  emulator?: new (options: { cols: number; rows: number }) => object;
  /**
   * Has it do what the real terminal does, where it would otherwise be lenient. Ctrl+C and Ctrl+Z are signals unless
   * the app has the option `ctrlC` on, a paste's line ends are CR, and it has only the modes, protocols and answers of
   * the terminal that `term` names. Default `false`.
   */
  strict?: boolean;
  /** Black text on white, or white on black. It decides the answers about colours. Default `"dark"`. */
  colorScheme?: "light" | "dark";
}

/** The most cells in either direction, such that the size in pixels fits the 16 bits that a tty has for it. */
const MAX_CELLS = 3000;
const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
/** The keys that type the control characters which text may hold. */
const TYPED_BY: Readonly<Record<string, string | undefined>> = { "\n": "Enter", "\r": "Enter", "\t": "Tab" };

function setupOf(options: FakeTerminalOptions): Setup {
  const { term = "xterm-256color", columns = 80, rows = 24 } = options;
  // The built-in entry comes first, so that a test has the same result on every machine.
  const terminfo = options.terminfo ?? tryLoad(term, { dirs: [] }) ?? loadTerminfo(term);
  const size = { columns: checkCount("columns", columns, MAX_CELLS), rows: checkCount("rows", rows, MAX_CELLS) };
  const isStrict = checkChoice("strict", options.strict, [true, false]) ?? false;
  return {
    terminfo,
    size,
    isStrict,
    model: isStrict ? strictModel(terminfo) : lenientModel(terminfo),
    colorScheme: checkChoice("colorScheme", options.colorScheme, ["light", "dark"]),
    emulator: options.emulator === undefined ? undefined : new Emulator(options.emulator, size.columns, size.rows),
  };
}

function withReturns(text: string): string {
  return text.replace(/\r?\n/g, "\r");
}

function keyThatTypes(character: string): string {
  const name = TYPED_BY[character] ?? character;
  if (!/\p{Control}/u.test(name)) return name;
  throw new KeycapsError("invalid-argument", `${quote(character)} is not text; press its key by name, or send it`);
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
 */
export class FakeTerminal {
  readonly #state: State;
  readonly #clock = new FakeClock();
  readonly #wire = new Wire(() => this.#wakeWatchers());
  /** What `open` has made, oldest first, each with its options. */
  readonly #inputs = new Set<FakeInput>();
  /** The calls of `idle` that wait for the app to read or to stop. */
  readonly #watchers: (() => void)[] = [];
  #pointer: Place = { line: 1, col: 1 };
  #signal: "SIGINT" | "SIGQUIT" | null = null;
  #isHungUp = false;
  /** Settles when the methods that have been called so far are done. It keeps the order if a test does not await. */
  #lastTask: Promise<unknown> = Promise.resolve();

  /**
   * Makes a terminal.
   *
   * @param options Which terminal to imitate, how closely, and its size.
   * @throws {KeycapsError} If there is no such terminal.
   */
  constructor(options: FakeTerminalOptions = {}) {
    this.#state = new State(setupOf(options));
    const isLent = this.#state.isStrict || this.#state.emulator !== undefined;
    inputs.ofStream(this.#wire.stream, { clock: this.#clock, isLent, getSize: () => this.#windowSize() });
  }

  /** The terminal's entry, as for `new Output(terminal.terminfo)`. */
  get terminfo(): Terminfo {
    return this.#state.terminfo;
  }

  /** Its width in characters. */
  get columns(): number {
    return this.#state.size.columns;
  }

  /** Its height in characters. */
  get rows(): number {
    return this.#state.size.rows;
  }

  /** All that the app has written, with its escape sequences. */
  get output(): string {
    return this.#state.output;
  }

  /**
   * What the user would see, with all that the app has written so far.
   *
   * @throws {KeycapsError} If the terminal was made without the option `emulator`.
   */
  get screen(): FakeScreen {
    if (this.#state.emulator) return this.#state.emulator.screen;
    throw new KeycapsError(
      "unsupported",
      'this terminal has no screen: import xterm from "@xterm/headless", and pass { emulator: xterm.Terminal }',
    );
  }

  /** The signal with which Ctrl+C or Ctrl+\ has ended the app under `strict`, or `null`. */
  get signal(): "SIGINT" | "SIGQUIT" | null {
    return this.#signal;
  }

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
   */
  takeText(): string {
    return this.#state.takeText();
  }

  /**
   * Opens the terminal, as `new TermKey(options)` opens a real one.
   *
   * @param options As for `TermKey`. This terminal takes the place of `input`, `output`, `fd`, `term` and `terminfo`.
   * @returns A `TermKey` for the app to read and to write to.
   */
  open(options: TermKeyOptions = {}): TermKey {
    const output = { write: (bytes: Uint8Array) => this.#receive(bytes) };
    const own = { ...options, fd: undefined, terminfo: this.terminfo, output };
    const input = new FakeInput(own, this.#wire, () => this.#wakeWatchers());
    this.#inputs.add(input);
    return input;
  }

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
   */
  press(...names: string[]): Promise<void> {
    return this.#sendEach(names, (name) => this.#bytesOf(name));
  }

  /**
   * Types text, a key for each character.
   *
   * @param text A line end in it is Enter, and a tab is Tab.
   */
  async type(text: string): Promise<void> {
    const names = Array.from(checkText("type", text).replaceAll("\r\n", "\n"), keyThatTypes);
    await this.#sendEach(names, (name) => this.#bytesOf(name));
  }

  /**
   * Pastes text. It is one `paste` event if the app has the option `paste` on and the terminal can mark a paste.
   * Otherwise it arrives as keys, all at once, with Enter for each line end.
   *
   * @param text A marked paste lacks any marker in it that would end the paste. Under `strict` its line ends are CR.
   */
  paste(text: string): Promise<void> {
    return this.#sendEach([text], () => {
      let pasted = checkText("paste", text);
      if (!this.#state.modes.has(MODE.paste)) return withReturns(pasted);
      while (pasted.includes(PASTE_END)) pasted = pasted.replaceAll(PASTE_END, "");
      return PASTE_START + (this.#state.isStrict ? withReturns(pasted) : pasted) + PASTE_END;
    });
  }

  /**
   * Presses and releases a button of the mouse, or does something else with it.
   *
   * @param line The row, from 1.
   * @param col The column, from 1.
   * @param name What to do there, such as `"RightClick"`, `"Ctrl+Click"`, `"DoubleClick"`, `"WheelUp"` or `"Drag"`.
   * @throws {KeycapsError} If the terminal has no mouse, or the app has not switched it on.
   */
  click(line: number, col: number, name: string = "Click"): Promise<void> {
    return this.#sendEach([name], () => {
      if (!readMouseName(name)) {
        throw new KeycapsError("invalid-argument", `${quote(name)} is not a name of the mouse, such as "RightClick"`);
      }
      this.#pointer = { line: checkCount("line", line, this.rows), col: checkCount("col", col, this.columns) };
      return this.#bytesOf(name);
    });
  }

  /**
   * Changes the window's size, which the app learns from a `resize` event.
   *
   * @param size The new size. What is left out stays as it is.
   */
  resize(size: { columns?: number; rows?: number }): Promise<void> {
    return this.#sendEach([size], () => {
      const columns = checkCount("columns", size.columns ?? this.columns, MAX_CELLS);
      const rows = checkCount("rows", size.rows ?? this.rows, MAX_CELLS);
      const state = this.#state;
      state.resize(columns, rows);
      const whole = this.#windowSize();
      // As by a signal, a region hears of it though the app is not reading.
      for (const input of this.#startedInputs()) connectionOf(input, "resize").reportSize(whole);
      if (state.modes.has(MODE.inBandResize)) return resizeReport(state);
      return () => this.#startedInputs().forEach((input) => input.pushResize(whole));
    });
  }

  /**
   * Gives the window the focus, or takes it away. The app hears of it if it has the option `focus` on.
   *
   * @param focused Whether the window now has the focus.
   */
  focus(focused: boolean = true): Promise<void> {
    const report = focused ? "\x1b[I" : "\x1b[O";
    return this.#sendEach([report], () => this.#state.modes.has(MODE.focus) ? report : "");
  }

  /**
   * Sends bytes as they are, followed by silence.
   *
   * @param bytes A string is taken as UTF-8.
   */
  send(bytes: Uint8Array | string): Promise<void> {
    return this.#sendEach([bytes], () => bytes instanceof Uint8Array ? bytes.slice() : checkText("send", bytes));
  }

  /**
   * Lets time pass, with no real waiting, for the timeouts of `waitKey` and of a `Keymap` and between two clicks. It
   * does nothing to the app's own timers.
   *
   * @param milliseconds How long the user does nothing.
   */
  wait(milliseconds: number): Promise<void> {
    return this.#inTurn(async () => {
      if (!Number.isFinite(milliseconds) || milliseconds < 0) {
        throw new KeycapsError("invalid-argument", `wait takes 0 or more milliseconds, not ${quote(milliseconds)}`);
      }
      await this.#clock.skip(milliseconds);
    });
  }

  /**
   * Resolves when the app has read everything and waits for more, has left its loop, or has given the terminal back.
   * Use it after a key whose handler awaits a file, a timer or the like.
   */
  async idle(): Promise<void> {
    await this.#lastTask;
    await nextTurn();
    while (!this.#isIdle()) {
      await new Promise<void>((resolve) => this.#watchers.push(resolve));
      await nextTurn();
    }
  }

  /** Ends the input, as closing the window does. A loop over it ends once it has read what was sent before. */
  hangUp(): Promise<void> {
    return this.#inTurn(async () => {
      this.#isHungUp = true;
      this.#wire.close();
      await nextTurn();
    });
  }

  #windowSize(): WindowSize {
    const { columns, rows } = this;
    return { columns, rows, pixelWidth: columns * CELL.width, pixelHeight: rows * CELL.height };
  }

  #startedInputs(): FakeInput[] {
    return [...this.#inputs].filter(({ isStarted }) => isStarted);
  }

  #isIdle(): boolean {
    if (this.#wire.isAwaited || this.#signal) return true;
    return this.#inputs.size > 0 && [...this.#inputs].every(({ isAtRest }) => isAtRest);
  }

  #wakeWatchers(): void {
    for (const wake of this.#watchers.splice(0)) wake();
  }

  /** The signal that the tty would make of some input. The newest `TermKey` that sets a mode says whether it does. */
  #signalIn(parcel: Parcel | string): KeySignal | undefined {
    if (!this.#state.isStrict || this.#signal || typeof parcel === "function") return undefined;
    const modes = this.#startedInputs().map((input) => connectionOf(input, "press").terminal.mode);
    return modes.findLast((mode) => mode) === "keys-raw" ? undefined : signalOf(parcel, this.terminfo);
  }

  #raise(signal: KeySignal): void {
    // During a loan the key is meant for the borrower.
    if (this.#isLent()) return;
    if (signal === "SIGTSTP") this.#suspend();
    else this.#endBy(signal);
  }

  /** Whether the app has started a `TermKey`, and has given the terminal back all the same. */
  #isLent(): boolean {
    const started = this.#startedInputs();
    return started.length > 0 && !started.some((input) => connectionOf(input, "FakeTerminal").terminal.isChanged);
  }

  /** Does to the app what a fatal signal does: it gives the terminal back, and then neither reads nor writes. */
  #endBy(signal: "SIGINT" | "SIGQUIT"): void {
    for (const input of [...this.#inputs].reverse()) input.stop();
    this.#wire.discard();
    this.#wire.close();
    this.#signal = signal;
    this.#wakeWatchers();
  }

  /** Does to the app what Ctrl+Z and an instant `fg` do. */
  #suspend(): void {
    const takeBacks = this.#startedInputs().reverse().map((input) => connectionOf(input, "suspend").terminal.lend());
    for (const takeBack of takeBacks.reverse()) takeBack();
  }

  #receive(bytes: Uint8Array): void {
    if (this.#signal) return;
    for (const token of this.#state.write(bytes)) {
      const answer = answerTo(this.#state, token);
      if (answer) this.#wire.send(answer);
    }
  }

  #bytesOf(name: string): string {
    const mouse = readMouseName(name);
    if (mouse) return mouseBytes(name, mouse, mouse.place ?? this.#pointer, this.#state);
    return keyBytes(name, parseKey(name, "loose") as KeyEvent, this.#state);
  }

  /** Sends a parcel for each item. The app runs in between, since one key may have it switch to another protocol. */
  #sendEach<T>(items: readonly T[], parcelOf: (item: T) => Parcel | string): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isHungUp) throw new KeycapsError("io", "the terminal has been hung up");
      for (const item of items) {
        const parcel = parcelOf(item);
        const signal = this.#signalIn(parcel);
        if (signal) this.#raise(signal);
        else if (parcel !== "") this.#wire.send(parcel);
        await nextTurn();
      }
    });
  }

  /** Runs a task after the earlier ones, once the app has got as far as it can. */
  #inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.#lastTask.then(() => this.#wire.isAwaited ? undefined : nextTurn()).then(task);
    this.#lastTask = done.catch(() => {});
    return done;
  }
}
