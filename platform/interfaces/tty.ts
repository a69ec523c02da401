/** The part of the platform that a live terminal needs: descriptors, their modes, signals and the process's end. */

import type { KeycapsError } from "../../internal/error.ts";

/** Term::ReadKey's modes, and the two that TermKey uses, in which Enter stays CR and Ctrl+S is a key. */
export type Mode = "normal" | "noecho" | "cbreak" | "raw" | "ultra-raw" | "keys" | "keys-raw";

/** The signals that matter to a terminal. */
export type Signal = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGBREAK" | "SIGTSTP" | "SIGCONT" | "SIGWINCH";

/** The size of a window. A number that is not known is 0. */
export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
}

/** Takes bytes, the end of input (`null`), or a failure. The bytes last only until it returns. */
export type Sink = (input: Uint8Array | null | KeycapsError) => void;

/** The limits of one blocking read. */
export interface SyncWait {
  readonly timeout: number;
  /** Lets a reader without timeouts block until there is input. Without this, such a reader throws. */
  readonly mayOverrun?: boolean;
  /** The most bytes to take. Only a reader with timeouts heeds it. */
  readonly maxBytes?: number;
}

/** How to edit lines in a tty's place. */
export interface LineEditing {
  /** The byte that ends the input, as Ctrl+D does. */
  readonly endOfInput: number;
}

/** Passes input to the sink that it was made with. It takes nothing while it is stopped, as far as the runtime allows. */
export interface Reader {
  /** Whether `readSync` can give up after a time. */
  readonly hasTimeouts: boolean;
  /** It is set if it gives single keys, unechoed, even in a mode in which the tty should gather lines. */
  readonly lineEditing?: LineEditing;
  /** Starts to read. It may deliver before it returns. */
  start(): void;
  stop(): void;
  /** Calls `done` once all that had arrived by now has been delivered. It is for a reader that is started. */
  catchUp(done: () => void): void;
  /** Blocks until there is input, the time is up or a signal comes. */
  readSync(wait: SyncWait): void;
  /** Says, while it is stopped, which mode keycaps now has the terminal in, if any. */
  setMode?(mode: Mode | undefined): void;
}

/** A terminal's settings as they were found, from which each mode is made. */
export interface Settings {
  /** Whether Enter arrives as CR even in the modes in which Term::ReadKey has the tty turn it into LF. */
  readonly passesCr: boolean;
  /** Whether Ctrl+C and its like arrive as bytes even in the modes in which they should be signals. */
  readonly passesSignalKeys: boolean;
  /** Puts the terminal in a mode. */
  enter(mode: Mode): void;
  /** Where `enter` starts a process: enters a mode without one, and without signal keys. Says `false` if it cannot. */
  enterQuickly?(mode: Mode): boolean;
  /**
   * Puts the terminal back in the mode that it was given. It is called before every read, so where it is costly it
   * acts only for a long `idleMs`, the time since the mode was last known to be right.
   */
  reenter(mode: Mode, idleMs: number): void;
  /** Puts the settings back. Unless it `isFinal`, a mode will be entered again, and must be made from these. */
  restore(isFinal: boolean): void;
}

/** What only full access to termios can do. Each getter gives `undefined` if the descriptor is not a terminal. */
export interface Termios {
  /** The names of the control characters that this system has. */
  readonly controlCharNames: readonly string[];
  /** One that is switched off is 0, here and in `setControlChars`. */
  getControlChars(): Record<string, number> | undefined;
  setControlChars(chars: Readonly<Record<string, number>>): void;
  getSpeed(): { input: number; output: number } | undefined;
  setSize(size: WindowSize): void;
}

/** An open descriptor, which may or may not be a terminal. */
export interface Device {
  readonly fd: number;
  /** Full access to the settings, where the runtime and its permissions give it. */
  readonly termios: Termios | undefined;
  isTerminal(): boolean;
  /** Whether this is the terminal whose keys and resizes send this process signals. */
  isControlling(): boolean;
  /** Gives a function that says whether the number still leads to the same file, at the same place in it. */
  bookmark(): () => boolean;
  /** How many bytes wait to be read, where that can be known. */
  countWaiting?(): number;
  /** Puts bytes back for whoever reads the terminal next, and gives how many the system took. */
  unread?(bytes: Uint8Array): number;
  /** The window's size, or `undefined` if this is not a terminal. */
  getSize(): WindowSize | undefined;
  /** Writes all of `bytes` before it returns. */
  write(bytes: Uint8Array): void;
  createReader(sink: Sink): Reader;
  saveSettings(): Settings;
}

/** Hearing and sending signals. A signal is heard some time after it was sent, and `drain` says when. */
export interface Signals {
  /** Why this process cannot send itself a signal, which `what` needs, if it cannot. */
  cannotSend(what: string): KeycapsError | undefined;
  /**
   * Passes this system's terminal signals to `handler`, in place of their usual effect. Those in `except` keep it,
   * even while the thread is blocked.
   */
  listen(handler: (signal: Signal) => void, except: readonly Signal[]): void;
  /** Gives the signals their usual effect again. With `drains`, one that has come already still reaches the handler. */
  unlisten(drains: boolean): void;
  /** Calls `done`, later, once every signal that has been sent so far has been heard. */
  drain(done: () => void): void;
  /** The same as `drain`, for a process that may have been stopped a moment ago. */
  drainAfterStop(done: () => void): void;
  /** For a blocked thread: hears what can be heard without the event loop, and ends every `drain` now. */
  flush(): void;
  /** Sees to it that signals end a sync read. Says `false` where they cannot. */
  hearWhileBlocked(): boolean;
  /** Whether `hearWhileBlocked` has succeeded before, so that it takes no time. */
  readonly isHeardWhileBlocked: boolean;
  /**
   * The driver calls this when a key arrives that the program was waiting for, so no Ctrl+C can be waiting to be heard.
   * Node uses it to remove its listeners at once if the program stops right after that key.
   */
  noteKeystroke?(): void;
  /**
   * Sends a signal as a key would: to the whole job, or else to this process. Where neither can be done, it calls the
   * app's listeners from `process.on`. Says `false` if there are none.
   */
  send(signal: Signal): boolean;
  /**
   * Stops listening, and lets a signal end the process: one that was heard, or with `isTyped` one that the whole job
   * is yet to get. `survived` is called as by `drain` if a listener of the app's has kept the process alive.
   */
  end(signal: Signal, isTyped: boolean, survived: () => void): void;
  /** Stops the process, or its whole job, and returns once a shell continues it. With no such shell it does nothing. */
  stop(isWholeJob: boolean): void;
}

/** What to do as the process ends. */
export interface ExitHooks {
  /** The program has run out of work. If this starts more and says `true`, the process goes on. */
  onIdle(): boolean;
  /** The process is about to end. */
  onExit(): void;
  /**
   * An error has been neither caught nor handled by the app, and is about to be printed. The process may then end with no
   * `onExit`. If it lives on, what this returns is called.
   */
  onUncaught(): () => void;
}

/** The little of `process.stdin` that it takes to share a terminal with the libraries that read it. */
export interface ProcessStdin {
  readonly isRaw: boolean;
  readonly readableFlowing: boolean | null;
  readonly readableLength: number;
  setRawMode(isRaw: boolean): void;
  listenerCount(event: string): number;
  read(): Uint8Array | string | null;
  push(chunk: Uint8Array | null): boolean;
}

/** A script for the system's `sh`, which has a terminal as its descriptor 2. All that varies is in `env`. */
export interface ShellScript {
  readonly text: string;
  readonly env: Readonly<Record<string, string>>;
  readonly terminal: number;
}

/** Running scripts. Without the permission, each throws an error that names the flag that `what` needs. */
export interface Shell {
  /** Runs a script to its end, and gives what it printed. */
  run(script: ShellScript, what: string): string;
  /** Starts a script in a session of its own, whose stdin ends when this process does. Returns what kills it. */
  start(script: ShellScript, what: string): () => void;
}

/** What is asked of a runtime for a live terminal. */
export interface Tty {
  readonly signals: Signals;
  readonly shell: Shell;
  /** Throws if the descriptor cannot be used here. */
  device(fd: number): Device;
  /** A descriptor of the user's terminal, for when stdin is something else. It stays open. */
  findTerminal(): number;
  /** Whether a value is the runtime's own object for stdin. */
  isStdin(value: unknown): boolean;
  /**
   * Calls `onUse` with `process.stdin`: now, or where opening it is slow, once something else has. Returns the function
   * that stops watching, or `undefined` if it is too early to watch.
   */
  watchStdin(onUse: (stdin: ProcessStdin) => void): (() => void) | undefined;
  /** The error that says why a device has no `termios`, which `what` needs. */
  lacksTermios(what: string): KeycapsError;
  /** Returns the function that removes the hooks. */
  addExitHooks(hooks: ExitHooks): () => void;
}
