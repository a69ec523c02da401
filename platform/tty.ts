/** The part of the platform that a live terminal needs: descriptors, their modes, signals and the process's end. */

import type { KeycapsError } from "../internal/error.ts";
import { bareTty } from "./bare/tty.ts";
import { denoTty } from "./deno/tty.ts";
import { host } from "./host.ts";
import { nodeTty } from "./node/tty.ts";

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
export type Sink = (result: Uint8Array | null | KeycapsError) => void;

/** The limits of one blocking read. */
export interface SyncWait {
  readonly timeout: number;
  /** Lets a reader that cannot keep to the time block until there is input. Without this, such a reader throws. */
  readonly mayOverrun?: boolean;
  /** The most bytes to take. Only a reader with `keepsTime` heeds it. */
  readonly maxBytes?: number;
}

/** A way of getting bytes that takes nothing once it has been stopped, as far as the runtime allows. */
export interface Reader {
  /** Whether `readSync` can give up after a time. */
  readonly keepsTime: boolean;
  /** Whether it gives single keys, unechoed, even in a mode in which the tty should gather lines. */
  readonly leavesLineEditing?: boolean;
  /** Starts to pass input to `sink`, perhaps before it returns. Returns the function that stops it. */
  start(sink: Sink): () => void;
  /** Calls `done` once all that had arrived by now has reached `sink`, which is the one that `start` was given. */
  catchUp(sink: Sink, done: () => void): void;
  /** Blocks until there is input, the time is up or a signal comes. */
  readSync(sink: Sink, wait: SyncWait): void;
  /** Says, while it is stopped, which mode keycaps now has the terminal in, if any. */
  setMode?(mode: Mode | undefined): void;
}

/** A terminal's settings as they were found, from which each mode is made. */
export interface SavedSettings {
  /** Whether Enter arrives as CR even in the modes in which Term::ReadKey has the tty turn it into LF. */
  readonly passesCr: boolean;
  /** Whether Ctrl+C and its like arrive as bytes even in the modes in which they should be signals. */
  readonly passesSignalKeys: boolean;
  /** Puts the terminal in a mode. */
  enter(mode: Mode): void;
  /**
   * Puts the terminal back in the mode that it was given, if another library may have changed it since `knownAt`, a
   * time of `performance.now()`. It is called before every read, and so must be cheap as a rule.
   */
  reenter(mode: Mode, knownAt: number): void;
  /** Puts the settings back. */
  restore(): void;
}

/** What only full access to termios can do. Each getter gives `undefined` if the descriptor is not a terminal. */
export interface Termios {
  /** The names of the control characters that this system has. */
  readonly controlCharNames: readonly string[];
  getControlChars(): Record<string, number> | undefined;
  setControlChars(chars: Readonly<Record<string, number>>): void;
  getSpeed(): { input: number; output: number } | undefined;
  setSize(size: WindowSize): void;
}

/** An open descriptor, which may or may not be a terminal. */
export interface Device {
  /** Full access to the settings, where the runtime and its permissions give it. */
  readonly termios: Termios | undefined;
  isTerminal(): boolean;
  /** Whether this is the terminal whose keys and resizes send this process signals. */
  isControlling(): boolean;
  /** Names the file that the descriptor leads to, so that a number that has been closed and reused can be told. */
  identity(): string;
  /** Stays the same for as long as a read would go on where the last one ended, even in a file that is opened again. */
  readingPlace(): string;
  /** How many bytes wait to be read, where that can be known. */
  countWaiting?(): number;
  /** Puts bytes back for whoever reads the terminal next, and gives how many the system took. */
  unread?(bytes: Uint8Array): number;
  /** The window's size, or `undefined` if this is not a terminal. */
  getSize(): WindowSize | undefined;
  /** Writes all of `bytes` before it returns. */
  write(bytes: Uint8Array): void;
  createReader(): Reader;
  saveSettings(): SavedSettings;
}

/** A second thread that hears signals while the main one is blocked in a sync read. */
export interface SignalThread {
  readonly isRunning: boolean;
  /** Starts it, unless it is running, and returns once it listens. */
  start(): void;
  /** The signals that it has heard since the last call, after waiting up to `timeout` for one. */
  take(timeout: number): Signal[];
}

/** Hearing and sending signals. */
export interface Signals {
  /** It is `undefined` where only the main thread can hear signals. */
  readonly thread: SignalThread | undefined;
  /** Whether a signal that is on its way still reaches a listener that is removed and added again in the meantime. */
  readonly keepsPending: boolean;
  /** Why this process cannot send itself a signal, if it cannot. */
  cannotSend(what: string): KeycapsError | undefined;
  /** Passes this system's terminal signals to `handler`, in place of their usual effect. */
  listen(handler: (signal: Signal) => void): void;
  /** Gives the signals their usual effect again. */
  stopListening(): void;
  /** Whether the app is known to have a listener of its own. */
  hasOtherListener(signal: Signal): boolean;
  /** Calls `act` once it is sure that a signal that was heard came from a process, and not from the runtime itself. */
  whenReal(signal: Signal, act: () => void): void;
  /** Where it cannot send a signal that ends a process, it exits with the status that a shell would report. */
  sendToSelf(signal: Signal): void;
  /** Sends a signal to every process of the job, as the tty does. Says whether it could. */
  sendToJob(signal: Signal): boolean;
  /** Stops this process until a shell continues it. With no shell that could, it does nothing. */
  stopSelf(): void;
}

/** What to do as the process ends. */
export interface ExitHooks {
  /**
   * The program has run out of work. If this starts more and says `true`, the process goes on, and it is called again.
   */
  onIdle(): boolean;
  /** The process is about to end. */
  onExit(): void;
  /** An error has not been caught. The process ends with no `onExit`, unless the app then deals with it. */
  onUncaught(): void;
}

/** What is asked of a runtime for a live terminal. */
export interface Tty {
  readonly signals: Signals;
  /** Throws if the descriptor cannot be used here. */
  device(fd: number): Device;
  /** A descriptor of the user's terminal, for when stdin is something else. It stays open. */
  findTerminal(): number;
  /** Whether a value is the runtime's own object for stdin. */
  isStdin(value: unknown): boolean;
  /** The error that says why a device has no `termios`, which `what` needs. */
  lacksTermios(what: string): KeycapsError;
  /** Returns the function that removes the hooks. */
  addExitHooks(hooks: ExitHooks): () => void;
}

function findTty(): Tty {
  if (host.runtime === undefined) return bareTty;
  return host.runtime === "Deno" ? denoTty : nodeTty;
}

/** The runtime that this program is running on. */
export const tty: Tty = /* @__PURE__ */ findTty();
