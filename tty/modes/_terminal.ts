import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { type Mode, tty } from "../../platform/tty.ts";
import { guard, unguard } from "../signals/_guard.ts";
import type { Guarded, Pace } from "../signals/_guarded.ts";
import { requireTermios, writeToTerminal } from "./_devices.ts";
import { ShownSwitches, type Switch } from "./_switches.ts";
import { TtyMode } from "./_tty_mode.ts";

/** What one user wants of a terminal: a mode, and features switched on. */
export interface Claim {
  readonly mode?: Mode;
  /** Whether it is about the keyboard, and so is put aside while a line is read. */
  readonly isKeyboard?: boolean;
  readonly switches: readonly Switch[];
  /** Takes the reports that are still on their way, once the switches are off and before the mode changes. */
  takeOwedReports?(): void;
}

const terminals = new Map<number, Terminal>();

/**
 * Owns one terminal's saved state. Claims stack: the newest sets the mode, and with none left the state is restored.
 */
export class Terminal implements Guarded {
  readonly #fd: number;
  readonly #mode: TtyMode;
  /** Each claim, oldest first, with how many times over it has been put aside. */
  readonly #claims = new Map<Claim, number>();
  /** The claims that the terminal now meets. */
  #active: readonly Claim[] = [];
  #shown = new ShownSwitches();
  /** The file that the descriptor led to when it was first claimed. */
  #identity: string | undefined;

  private constructor(fd: number) {
    this.#fd = fd;
    this.#mode = TtyMode.of(fd);
  }

  static of(fd: number): Terminal {
    const terminal = terminals.get(fd) ?? new Terminal(fd);
    terminals.set(fd, terminal);
    return terminal;
  }

  get isControlling(): boolean {
    return tty.device(this.#fd).isControlling();
  }

  /** Adds a claim, in place of `replaced` if that is given. If it cannot be met, nothing changes. */
  claim(claim: Claim, replaced?: Claim): void {
    if (claim.mode === "noecho" || claim.mode === "ultra-raw") requireTermios(this.#fd, `the ${claim.mode} mode`);
    if (this.#isAnotherFile()) this.#forget();
    this.#identity ??= tty.device(this.#fd).identity();
    guard(this);
    if (replaced) this.#claims.delete(replaced);
    this.#claims.set(claim, 0);
    try {
      this.#apply("orderly");
    } catch (cause) {
      this.release(claim);
      if (cause instanceof KeycapsError) throw cause;
      throw new KeycapsError("io", `cannot set up the terminal: ${reasonOf(cause)}`, { cause });
    }
  }

  release(claim: Claim): void {
    this.#mode.watcher?.hearHeldSignalKeys();
    this.#claims.delete(claim);
    this.#applyIfThere("orderly");
    if (this.#claims.size > 0) return;
    this.#forget();
    unguard(this);
  }

  /** Puts aside what TermKeys have asked of the keyboard, and returns the function that brings it back. */
  giveBackKeyboard(): () => void {
    const claims = [...this.#claims.keys()].filter(({ isKeyboard }) => isKeyboard);
    return claims.length > 0 ? this.#putAside(claims, "orderly") : () => {};
  }

  giveBack(pace: Pace): () => void {
    return this.#putAside([...this.#claims.keys()], pace);
  }

  refresh(): void {
    try {
      if (!this.#isAnotherFile()) this.#mode.set(this.#mode.current);
    } catch {
      // The terminal has gone, so there is nothing to set and nobody to tell.
    }
  }

  /** Whether the descriptor has been closed since it was claimed. Its number may now be another file's. */
  #isAnotherFile(): boolean {
    return this.#identity !== undefined && this.#identity !== tty.device(this.#fd).identity();
  }

  #forget(): void {
    this.#claims.clear();
    this.#active = [];
    this.#shown = new ShownSwitches();
    this.#identity = undefined;
    this.#mode.forget();
  }

  #putAside(claims: readonly Claim[], pace: Pace): () => void {
    const count = (change: 1 | -1): void => {
      for (const claim of claims) {
        const times = this.#claims.get(claim);
        if (times !== undefined) this.#claims.set(claim, times + change);
      }
      this.#applyIfThere(pace);
    };
    count(1);
    return () => count(-1);
  }

  #applyIfThere(pace: Pace): void {
    try {
      if (!this.#isAnotherFile()) this.#apply(pace);
    } catch {
      // The terminal has gone, so there is nothing to restore and nobody to tell.
    }
  }

  /** Makes the terminal what the claims in force ask for. */
  #apply(pace: Pace): void {
    const active = [...this.#claims].filter(([, timesAside]) => timesAside === 0).map(([claim]) => claim);
    const ended = this.#active.filter((claim) => !active.includes(claim));
    this.#active = active;
    const { off, on } = this.#shown.changeTo(active.flatMap((claim) => claim.switches));
    const mode = active.findLast((claim) => claim.mode)?.mode;
    // Reports are switched off before echo comes back, and on after it has gone, so that none is echoed.
    try {
      if (off) writeToTerminal(this.#fd, off);
      if (pace === "orderly") ended.forEach((claim) => claim.takeOwedReports?.());
    } finally {
      this.#mode.set(mode);
    }
    if (on) writeToTerminal(this.#fd, on);
  }
}
