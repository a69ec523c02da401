import { type Signal, tty } from "../../platform/tty.ts";

/** Why the screen should be drawn again: the window's size has changed, or another program has had the terminal. */
export type RedrawCause = "resize" | "return";

/** A terminal that has claims on it. */
export interface Guarded {
  /** A controlling terminal's keys send this process signals. A fake one is lent, but has no signals and no exit. */
  readonly kind: "controlling" | "other" | "fake";
  /** Whether any claim is in force. */
  readonly isChanged: boolean;
  /** Whether any claim has been met. */
  readonly isSetUp: boolean;
  /** Restores it, and keeps it so whatever is claimed meanwhile. `mayAsk` lets it ask for the reports that are due. */
  pause(reason: "suspending" | "ending", mayAsk: boolean): void;
  /** Meets its claims again. */
  resume(): void;
  /** Puts aside the claims that `hides` picks. Returns the function that brings them back. */
  putAside(hides: () => boolean): () => void;
  /** Restores it for another program. Returns the function that sets it up again. */
  lend(): () => void;
  /** Sends its mode and its switches again, because something else may have changed them. */
  refresh(): void;
  redraw(cause: RedrawCause): void;
  /** Raises a Ctrl+C that is waiting in its input as a byte. */
  readHeldSignalKeys(): void;
}

/**
 * While it is "lent", the terminals are restored but for newer claims. While it is "suspending" or "ending" they are
 * restored whatever is claimed, until the process has been continued or has turned out to live on.
 */
type State = "active" | "lent" | "suspending" | "ending";

/** During a loan these are meant for the borrower, as in system(3). */
const BORROWERS_SIGNALS: readonly Signal[] = ["SIGINT", "SIGQUIT"];

/**
 * A terminal that fails must not keep the next from being restored, nor a signal from ending the process. No call of the
 * app's is there to throw to, so the error is thrown afterwards, as an uncaught one.
 */
function changeEach(terminals: Iterable<Guarded>, change: (terminal: Guarded) => void): void {
  for (const terminal of terminals) {
    try {
      change(terminal);
    } catch (error) {
      Promise.reject(error);
    }
  }
}

/** Watches for every way in which the process can end or stop, for as long as any terminal is claimed. */
class Guard {
  isExiting = false;
  /** Oldest first. */
  readonly #terminals = new Set<Guarded>();
  /** For each signal that the app handles, how many times it has said so. */
  readonly #leftToApp = new Map<Signal, number>();
  #state: State = "active";
  #loans = 0;
  /** Counts the interruptions, so that one that has been overtaken by another does not resume. */
  #interruptions = 0;
  readonly #onResumed: (() => void)[] = [];
  /** Whether a SIGCONT has come since the stop began. */
  #wasContinued = false;
  /** A signal that the app handles itself, and that no sync read has reported yet. */
  #appsSignal: Signal | undefined;
  #removeExitHooks: (() => void) | undefined;
  /** Whether a key could have sent a signal since the listening began. */
  #hasControlling = false;

  /** Whether the terminals must stay restored for now. */
  get isPaused(): boolean {
    return this.#state === "suspending" || this.#state === "ending";
  }

  /** Has a terminal given back however the process ends or stops. It is called at each change to its claims. */
  add(terminal: Guarded): void {
    const isNew = !this.#terminals.has(terminal);
    this.#terminals.add(terminal);
    this.#hasControlling ||= terminal.kind === "controlling";
    const state = this.#state;
    if (isNew && terminal.kind !== "fake" && state !== "active" && state !== "lent") terminal.pause(state, false);
    this.#listen();
  }

  remove(terminal: Guarded): void {
    if (this.#terminals.delete(terminal)) this.#listen();
  }

  /** Counts that the app handles a signal itself, or with -1 that it no longer does. */
  leaveToApp(signal: Signal, change: 1 | -1): void {
    this.#leftToApp.set(signal, (this.#leftToApp.get(signal) ?? 0) + change);
  }

  /**
   * Acts on a key that the tty would have turned into a signal, when it has reached us as input. It says `false` if
   * that takes a signal that this process cannot send.
   */
  raise(signal: Signal): boolean {
    // Where the app's listener cannot be reached, the key has its usual effect.
    if (this.#leftToApp.get(signal) && tty.signals.send(signal)) this.#appsSignal = signal;
    else if (signal === "SIGTSTP" && tty.signals.cannotSend(signal)) return false;
    else if (signal === "SIGTSTP") this.#suspendJob();
    else if (this.#state !== "ending") this.#end(signal, true);
    return true;
  }

  /** Stops the whole job as Ctrl+Z does, and resolves once it goes on. A test's fake terminals only pretend to. */
  async suspend(): Promise<void> {
    if (this.#isPretending()) return await this.lend([], () => {});
    const refusal = tty.signals.cannotSend("suspending");
    if (refusal) throw refusal;
    this.#suspendJob();
    await new Promise<void>((resolve) => this.#onResumed.push(resolve));
  }

  /** Runs `task` with every terminal restored, and with nothing read from them or from `others`. */
  async lend<T>(others: readonly Guarded[], task: () => T | Promise<T>): Promise<T> {
    const isReal = !this.#isPretending();
    const terminals = new Set([...this.#terminals, ...isReal ? others : []]);
    const takeBacks = [...terminals].reverse().map((terminal) => terminal.lend());
    if (isReal) this.#countLoan(1);
    try {
      return await task();
    } finally {
      // The Ctrl+C that ended the borrower may not have been heard yet.
      if (isReal) await new Promise<void>((resolve) => tty.signals.drain(resolve));
      if (isReal) this.#countLoan(-1);
      for (const takeBack of takeBacks.reverse()) takeBack();
    }
  }

  /** Forgets the signals that came before a sync read began. */
  beginSyncRead(): void {
    this.#appsSignal = undefined;
  }

  /** Does what the event loop would have done, for a sync read. Returns a signal that the app handles, if one came. */
  hearSignals(): Signal | undefined {
    tty.signals.flush();
    // After an uncaught error there is nothing to flush, and a read shows that the app has lived on.
    if (this.isPaused) this.#resume();
    const signal = this.#appsSignal;
    this.#appsSignal = undefined;
    return signal;
  }

  readonly #onSignal = (signal: Signal): void => {
    if (this.#leftToApp.get(signal)) this.#appsSignal = signal;
    else if (signal === "SIGWINCH") this.#terminals.forEach((terminal) => terminal.redraw("resize"));
    else if (signal === "SIGCONT") this.#onContinue();
    else if (signal === "SIGTSTP") this.#onStop();
    else if (this.#loans === 0 || !BORROWERS_SIGNALS.includes(signal)) this.#end(signal, false);
  };

  #onContinue(): void {
    this.#wasContinued = true;
    // A stop that was not ours, as by SIGSTOP, has left the terminal to a shell that has set it up for itself.
    if (!this.isPaused) this.#real().forEach((terminal) => terminal.refresh());
  }

  #onStop(): void {
    // A process that cannot stop itself goes on, which is better than stopping with the terminal changed.
    if (this.isPaused || tty.signals.cannotSend("suspending")) return;
    this.#wasContinued = false;
    const resume = this.#interrupt("suspending", false);
    // If a parent in the same job stopped first, the shell had the terminal, and restoring it stopped us until `fg`.
    tty.signals.drainAfterStop(() => {
      if (!this.#wasContinued && this.#state === "suspending") tty.signals.stop(false);
      tty.signals.drainAfterStop(resume);
    });
  }

  #suspendJob(): void {
    if (this.isPaused) return;
    const resume = this.#interrupt("suspending", true);
    tty.signals.stop(true);
    // A shell's `kill` continues the job only to end it.
    tty.signals.drainAfterStop(resume);
  }

  /** Lets a signal have its usual effect, so that the parent can see why the process ended. */
  #end(signal: Signal, isTyped: boolean): void {
    const resume = this.#interrupt("ending", isTyped);
    // If the process lives on, the app has a listener.
    this.#appsSignal = signal;
    tty.signals.end(signal, isTyped, resume);
  }

  /**
   * Restores the terminals for a stop or an ending. Returns the function that resumes, if the process goes on.
   *
   * @param mayAsk Whether the terminals are still surely ours. After a signal they may already be the shell's.
   */
  #interrupt(state: "suspending" | "ending", mayAsk: boolean): () => void {
    const interruption = ++this.#interruptions;
    this.#state = state;
    this.#listen();
    changeEach(this.#real().reverse(), (terminal) => terminal.pause(state, mayAsk));
    return () => {
      if (interruption === this.#interruptions) this.#resume();
    };
  }

  #resume(): void {
    this.#state = this.#loans > 0 ? "lent" : "active";
    this.#listen();
    changeEach(this.#real(), (terminal) => terminal.resume());
    this.#listen();
    for (const onResumed of this.#onResumed.splice(0)) onResumed();
  }

  #countLoan(change: 1 | -1): void {
    this.#loans += change;
    if (!this.isPaused) this.#state = this.#loans > 0 ? "lent" : "active";
    this.#listen();
  }

  /** Has the signals and the exit watched as the state needs. */
  #listen(): void {
    if (this.#state === "ending") return;
    const terminals = this.#real();
    if (terminals.length > 0 || this.#state !== "active") {
      this.#removeExitHooks ??= this.#addExitHooks();
      tty.signals.listen(this.#onSignal, this.#unwantedSignals(terminals));
    } else if (this.#removeExitHooks) {
      this.#removeExitHooks();
      this.#removeExitHooks = undefined;
      // Where no key can have sent a signal, there is none to wait for.
      tty.signals.unlisten(this.#hasControlling);
      this.#hasControlling = false;
    }
  }

  #unwantedSignals(terminals: readonly Guarded[]): Signal[] {
    const unwanted: Signal[] = [];
    if (this.#state === "suspending") return unwanted;
    // With nothing to restore, Ctrl+Z need not wait for a thread that the borrower may be blocking.
    if (this.#state === "lent" && !terminals.some(({ isChanged }) => isChanged)) unwanted.push("SIGTSTP");
    // Setting a terminal up from the background stops the process, and the end of that stop calls for nothing.
    if (!terminals.some(({ isSetUp }) => isSetUp)) unwanted.push("SIGCONT");
    return unwanted;
  }

  #addExitHooks(): () => void {
    let hasDrained = false;
    return tty.addExitHooks({
      // A signal from the program's last stretch of sync work needs one more turn of the event loop.
      onIdle: () => {
        if (hasDrained) return false;
        hasDrained = true;
        tty.signals.drain(() => {});
        return true;
      },
      onExit: () => {
        if (!this.isPaused) changeEach(this.#terminals, (terminal) => terminal.readHeldSignalKeys());
        const resume = this.#interrupt("ending", true);
        // A later listener of the app's may yet make claims of its own.
        changeEach(this.#real(), (terminal) => terminal.putAside(() => true));
        this.isExiting = true;
        resume();
      },
      onUncaught: () => this.#interrupt("ending", true),
    });
  }

  #real(): Guarded[] {
    return [...this.#terminals].filter(({ kind }) => kind !== "fake");
  }

  #isPretending(): boolean {
    return this.#terminals.size > 0 && this.#real().length === 0;
  }
}

export const guard: Guard = /* @__PURE__ */ new Guard();
