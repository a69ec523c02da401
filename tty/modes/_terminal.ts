import { KeycapsError, reasonOf } from "../../internal/error.ts";
import type { Mode } from "../../platform/tty.ts";
import type { TtyDriver } from "../../platform/driver/tty_driver.ts";
import type { RestoreSpan } from "../../platform/driver/tty_mode.ts";
import { Watchdog } from "../../platform/driver/watchdog.ts";
import type { ByteSource } from "../input/_byte_source.ts";
import { guard, type Guarded, type RedrawCause } from "../signals/_guard.ts";
import { ShownSwitches, type Switch } from "./_switches.ts";

/** What one user wants of a terminal: a mode, and features switched on. */
export interface Claim {
  readonly mode?: Mode;
  readonly switches?: readonly Switch[];
  /** Whether it is about the keyboard, and so is put aside while a line is read. */
  readonly isKeyboard?: boolean;
  /** Whether the terminal is to be given back after SIGKILL too. */
  readonly wantsWatchdog?: boolean;
  /** Which of the older claims it puts aside. */
  hides?(older: Claim): boolean;
  /**
   * Takes the reports that are still on their way, once the switches are off and before the mode changes. Unless it
   * `mayAsk`, the terminal may be the shell's already, and must be asked nothing more. Says whether it read any.
   */
  drain?(mayAsk: boolean): boolean;
  onRedraw?(cause: RedrawCause): void;
  /** The terminal or the app has reported a size, which comes with no signal. */
  onSizeReport?(): void;
  /** Another program has drawn while the switches were on, as a shell does after SIGSTOP. They are about to go off. */
  onOverdrawn?(): void;
}

/** How a terminal is reached. */
export interface Line {
  /** It is `undefined` for one that the guard has nothing to do with, as at the far end of a stream. */
  readonly kind: Guarded["kind"] | undefined;
  readonly source: ByteSource;
  /** Only a tty has a mode to set. */
  readonly driver?: TtyDriver;
  readonly fd?: number;
  write(text: string): void;
  /** Whether the descriptor has been closed. Its number may now be another file's. */
  isClosed?(): boolean;
  /** Whether an error means that the terminal has gone. Only a tty can tell. */
  meansGone?(error: unknown): boolean;
}

function isChange({ mode, switches }: Claim): boolean {
  return mode !== undefined || switches !== undefined;
}

/** One terminal and its stack of claims. The newest sets the mode, and with none left the terminal is restored. */
export class Terminal implements Guarded {
  readonly #line: Line;
  readonly #shown = new ShownSwitches();
  /** Oldest first. */
  #claims: readonly Claim[] = [];
  /** The claims that the terminal now meets. */
  #active: readonly Claim[] = [];
  /** The one of them that has set the mode. */
  #modeClaim: Claim | undefined;
  #pause: "suspending" | "ending" | undefined;
  /** What the app has written during a suspension, which must not land on the shell's screen. */
  #deferredOutput = "";
  #watchdog: Watchdog | undefined;

  constructor(line: Line) {
    this.#line = line;
  }

  get kind(): Guarded["kind"] {
    return this.#line.kind ?? "other";
  }

  get isChanged(): boolean {
    return this.#inForce().some(isChange);
  }

  /** The mode that the claims in force ask for. */
  get mode(): Mode | undefined {
    return this.#inForce().findLast((claim) => claim.mode)?.mode;
  }

  get isSetUp(): boolean {
    return this.#active.some(isChange);
  }

  write(text: string): void {
    if (this.#pause === "suspending") this.#deferredOutput += text;
    else this.#line.write(text);
  }

  /** Adds claims, in place of `replaced` if that is given. If they cannot be met, they are dropped again. */
  claim(claims: readonly Claim[], replaced?: Claim): void {
    try {
      this.#change(claims, replaced ? [replaced] : []);
    } catch (cause) {
      // There is nothing left to set up, and a read reports the end of input.
      if (this.#line.meansGone?.(cause)) return;
      this.release(claims);
      if (cause instanceof KeycapsError) throw cause;
      throw new KeycapsError("io", `cannot set up the terminal: ${reasonOf(cause)}`, { cause });
    }
  }

  release(claims: readonly Claim[]): void {
    this.#unlessGone(() => this.#change([], claims));
  }

  /** Puts aside the claims that `hides` picks, if there are any. Returns the function that brings them back. */
  putAside(hides: (claim: Claim) => boolean): () => void {
    if (!this.#claims.some(hides)) return () => {};
    const cover = { hides };
    this.#unlessGone(() => this.#change([cover], []));
    return () => this.release([cover]);
  }

  lend(): () => void {
    const borrower = {};
    this.#line.source.acquire(borrower);
    const takeBack = this.putAside(() => true);
    return () => {
      try {
        takeBack();
      } finally {
        this.#line.source.release(borrower);
      }
      this.redraw("return");
    };
  }

  pause(reason: "suspending" | "ending", mayAsk: boolean): void {
    this.#pause = reason;
    this.#line.source.isPaused = true;
    this.#ifOpen(() => this.#apply(mayAsk));
  }

  resume(): void {
    this.#pause = undefined;
    try {
      this.#ifOpen(() => this.#apply());
    } finally {
      this.#endPause();
    }
    this.redraw("return");
  }

  refresh(): void {
    const switches = this.#active.flatMap((claim) => claim.switches ?? []);
    const { driver } = this.#line;
    if (this.kind !== "controlling") return;
    this.#ifOpen(() => {
      if (driver?.mode) driver.enter(driver.mode);
      for (const claim of this.#active) claim.onOverdrawn?.();
      // Some switches stack, so each goes off before it goes on again.
      this.#send(this.#shown.turnOffFor([]) + this.#shown.turnOn(switches));
    });
    this.redraw("return");
  }

  redraw(cause: RedrawCause): void {
    if (this.kind === "other" || (this.kind === "fake" && cause === "resize")) return;
    for (const claim of this.#active) claim.onRedraw?.(cause);
  }

  readHeldSignalKeys(): void {
    this.#ifOpen(() => this.#line.driver?.readHeldSignalKeys(true));
  }

  #change(added: readonly Claim[], removed: readonly Claim[]): void {
    this.#claims = [...this.#claims.filter((claim) => !removed.includes(claim)), ...added];
    const isGuarded = this.#line.kind !== undefined;
    // The guard listens from before the terminal is changed until after it is restored.
    if (isGuarded && this.isChanged) guard.add(this);
    try {
      if (!this.#line.isClosed?.()) this.#apply();
    } finally {
      if (this.#claims.length === 0) this.#leaveGuard();
      else if (isGuarded) guard.add(this);
    }
  }

  #leaveGuard(): void {
    guard.remove(this);
    this.#endPause();
  }

  /** The claims that no newer one hides. */
  #inForce(): Claim[] {
    return this.#claims.filter((claim, i) => !this.#claims.slice(i + 1).some((newer) => newer.hides?.(claim)));
  }

  /** Makes the terminal what the claims in force ask for. */
  #apply(mayAsk = true): void {
    const active = this.#pause ? [] : this.#inForce();
    const ended = this.#active.filter((claim) => !active.includes(claim));
    this.#active = active;
    const switches = active.flatMap((claim) => claim.switches ?? []);
    let hasDrained = false;
    // Reports are switched off before echo comes back, and on after it has gone, so that none is echoed.
    try {
      this.#send(this.#shown.turnOffFor(switches));
      hasDrained = ended.filter((claim) => claim.drain?.(mayAsk)).length > 0;
    } finally {
      this.#setMode(active);
    }
    const on = this.#shown.turnOn(switches);
    this.#watchdog?.watch(this.#shown.fixedOff);
    this.#send(on);
    // What follows a drain is for the shell.
    if (!hasDrained && !this.#pause) this.#line.driver?.readHeldSignalKeys();
  }

  #setMode(active: readonly Claim[]): void {
    const { driver, fd } = this.#line;
    if (!driver) return;
    const modeClaim = active.findLast((claim) => claim.mode);
    const mode = modeClaim?.mode;
    const set = (): void => mode ? driver.enter(mode) : driver.restore(this.#restoreSpan());
    const isWatched = active.some((claim) => claim.wantsWatchdog);
    if (!isWatched) {
      this.#watchdog?.stop();
      this.#watchdog = undefined;
    }
    if (!modeClaim || modeClaim !== this.#modeClaim) set();
    this.#modeClaim = modeClaim;
    if (!isWatched || this.#watchdog) return;
    // It must see the user's own settings.
    driver.restore("for now");
    this.#watchdog = new Watchdog(fd!);
    set();
  }

  #restoreSpan(): RestoreSpan {
    if (this.#pause === "ending") return "for the exit";
    return this.#claims.length === 0 ? "for good" : "for now";
  }

  #endPause(): void {
    this.#pause = undefined;
    this.#line.source.isPaused = false;
    this.#ifOpen(() => this.#send(this.#deferredOutput));
    this.#deferredOutput = "";
  }

  #send(text: string): void {
    if (text) this.#line.write(text);
  }

  #ifOpen(change: () => void): void {
    if (!this.#line.isClosed?.()) this.#unlessGone(change);
  }

  /** Once the terminal has gone there is nobody to tell, and the next read reports the end. A stream that fails has. */
  #unlessGone(change: () => void): void {
    try {
      change();
    } catch (error) {
      if (this.#line.meansGone?.(error) === false) throw error;
    }
  }
}
