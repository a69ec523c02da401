import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { hasSignalKeys, readsLines } from "../../platform/systems/modes.ts";
import { type Mode, type SavedSettings, tty } from "../../platform/tty.ts";
import { guard, unguard } from "../signals/_guard.ts";
import type { Guarded } from "../signals/_guarded.ts";
import { isTerminal, requireTermios, writeToTerminal } from "./_devices.ts";
import { ShownSwitches, type Switch } from "./_switches.ts";

/** What one user wants of a terminal: a mode, and features switched on. */
export interface Claim {
  readonly mode?: Mode;
  /** Whether it is about the keyboard, and so is put aside while a line is read. */
  readonly isKeyboard?: boolean;
  readonly switches: readonly Switch[];
}

/** For each mode in which single keys can be signals, the same mode without signals. */
const WITHOUT_SIGNAL_KEYS: Partial<Record<Mode, Mode>> = { cbreak: "raw", keys: "keys-raw" };

const terminals = new Map<number, Terminal>();

/**
 * Owns one terminal's saved state. Claims stack: the newest sets the mode, and with none left the state is restored.
 */
export class Terminal implements Guarded {
  readonly #fd: number;
  /** Each claim, oldest first, with how many times over it has been put aside. */
  readonly #claims = new Map<Claim, number>();
  readonly #shown = new ShownSwitches();
  #mode: Mode | undefined;
  #saved: SavedSettings | undefined;

  private constructor(fd: number) {
    this.#fd = fd;
  }

  static of(fd: number): Terminal {
    const terminal = terminals.get(fd) ?? new Terminal(fd);
    terminals.set(fd, terminal);
    return terminal;
  }

  /** Whether Enter arrives as CR in a mode where Term::ReadKey has the tty turn it into LF. */
  get lacksCrTranslation(): boolean {
    return this.#saved?.passesCr === true && (this.#mode === "cbreak" || this.#mode === "raw");
  }

  get isTerminal(): boolean {
    return isTerminal(this.#fd);
  }

  get hasSignalKeys(): boolean {
    return hasSignalKeys(this.#mode);
  }

  get readsLines(): boolean {
    return readsLines(this.#mode);
  }

  /**
   * Runs `task` with Ctrl+C and its like arriving as bytes. If they are not signals now, or the tty is reading lines,
   * it does not run `task` and returns `false`.
   */
  holdSignalKeys(task: () => void): boolean {
    const mode = this.#mode;
    const held = mode && WITHOUT_SIGNAL_KEYS[mode];
    if (!held) return false;
    this.#setMode(held);
    try {
      task();
    } finally {
      this.#setMode(mode);
    }
    return true;
  }

  /** Adds a claim, in place of `replaced` if that is given. If it cannot be met, nothing changes. */
  claim(claim: Claim, replaced?: Claim): void {
    if (claim.mode === "noecho" || claim.mode === "ultra-raw") requireTermios(this.#fd, `the ${claim.mode} mode`);
    guard(this);
    if (replaced) this.#claims.delete(replaced);
    this.#claims.set(claim, 0);
    try {
      this.#apply();
    } catch (cause) {
      this.release(claim);
      if (cause instanceof KeycapsError) throw cause;
      throw new KeycapsError("io", `cannot set up the terminal: ${reasonOf(cause)}`, { cause });
    }
  }

  release(claim: Claim): void {
    this.#claims.delete(claim);
    this.refresh();
    if (this.#claims.size > 0) return;
    this.#saved = undefined;
    unguard(this);
  }

  /** Puts aside what TermKeys have asked of the keyboard, and returns the function that brings it back. */
  giveBackKeyboard(): () => void {
    const claims = [...this.#claims.keys()].filter(({ isKeyboard }) => isKeyboard);
    return claims.length > 0 ? this.#putAside(claims) : () => {};
  }

  giveBack(): () => void {
    return this.#putAside([...this.#claims.keys()]);
  }

  refresh(): void {
    try {
      this.#apply();
    } catch {
      // The terminal has gone, so there is nothing to restore and nobody to tell.
    }
  }

  #putAside(claims: readonly Claim[]): () => void {
    const count = (change: 1 | -1): void => {
      for (const claim of claims) {
        const times = this.#claims.get(claim);
        if (times !== undefined) this.#claims.set(claim, times + change);
      }
      this.refresh();
    };
    count(1);
    return () => count(-1);
  }

  /** Makes the terminal what the claims in force ask for. */
  #apply(): void {
    const active = [...this.#claims].filter(([, timesAside]) => timesAside === 0).map(([claim]) => claim);
    const mode = active.findLast((claim) => claim.mode)?.mode;
    const { off, on } = this.#shown.changeTo(active.flatMap((claim) => claim.switches));
    // Reports are switched off before echo comes back, and on after it has gone, so that none is echoed.
    try {
      if (off) writeToTerminal(this.#fd, off);
    } finally {
      if (mode || this.#mode) this.#setMode(mode);
    }
    if (on) writeToTerminal(this.#fd, on);
  }

  #setMode(mode: Mode | undefined): void {
    this.#saved ??= tty.device(this.#fd).saveSettings();
    this.#mode = mode;
    if (mode) this.#saved.enter(mode);
    else this.#saved.restore();
  }
}
