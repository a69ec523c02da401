import { host } from "../host.ts";
import type { Signal } from "../tty.ts";
import { DARWIN } from "./darwin.ts";
import { LINUX } from "./linux.ts";
import { WINDOWS_SIGNALS } from "./windows.ts";

// deno-fmt-ignore
type InputFlag =
  | "BRKINT" | "IGNPAR" | "PARMRK" | "ISTRIP" | "INLCR" | "IGNCR" | "ICRNL" | "IXON" | "IXANY" | "IXOFF" | "IMAXBEL";
type OutputFlag = "OPOST" | "ONLCR";
type ControlFlag = "PARENB";
// deno-fmt-ignore
type LocalFlag =
  | "ISIG" | "ICANON" | "ECHO" | "ECHOE" | "ECHOK" | "ECHONL" | "ECHOCTL" | "ECHOPRT" | "ECHOKE" | "IEXTEN" | "NOFLSH";

/** The flags of termios(3) that the modes change. */
export type TermiosFlag = InputFlag | OutputFlag | ControlFlag | LocalFlag;

/** The names, numbers and layouts that differ from one Unix to another. */
export interface UnixSystem {
  /** The C library's file. */
  readonly library: string;
  /** The function that gives the address of errno. */
  readonly errnoFunction: string;
  /** The function that makes a pipe, and the flags to give it. */
  readonly pipe: { readonly name: string; readonly flags: number };
  readonly termiosSize: number;
  /** The size of each of the four flag words, which come first in `struct termios`. */
  readonly flagWordSize: number;
  /** The bits of each flag word, in the order of the words: input, output, control and local. */
  readonly flagWords: readonly [
    Readonly<Record<InputFlag, number>>,
    Readonly<Record<OutputFlag, number>>,
    Readonly<Record<ControlFlag, number>>,
    Readonly<Record<LocalFlag, number>>,
  ];
  readonly controlCharsOffset: number;
  /** The index of each control character, by Term::ReadKey's name. */
  readonly controlChars: Readonly<Record<string, number>>;
  /** The requests of ioctl(2). */
  readonly requests: Readonly<Record<"TIOCGWINSZ" | "TIOCSWINSZ" | "FIONREAD" | "TIOCSTI", number>>;
  readonly EAGAIN: number;
  /** The flag of open(2) that keeps a descriptor from the programs that this one starts. */
  readonly O_CLOEXEC: number;
  /** Where `struct stat` has the time of a file's last change of status. */
  readonly ctimeOffset: number;
  readonly SIGTSTP: number;
}

/** The numbers that these signals have on every Unix. */
const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGTTIN: 21 };

/** A shell reports a death by a signal as this plus the signal's number. */
const SIGNAL_STATUS_BASE = 128;

/** The number of a signal that keycaps sends. */
export function signalNumber(signal: string): number | undefined {
  const numbers: Partial<Record<string, number>> = { ...SIGNAL_NUMBERS, SIGTSTP: unixSystem()?.SIGTSTP };
  return numbers[signal];
}

/** The exit status that stands for a death by a signal. Windows' Ctrl+Break counts as an interrupt. */
export function statusOfSignal(signal: Signal): number {
  return SIGNAL_STATUS_BASE + (signalNumber(signal) ?? SIGNAL_NUMBERS.SIGINT);
}

/** The signals whose usual effect is to end the process. */
export const ENDING_SIGNALS: readonly Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"];

const UNIX_SIGNALS: readonly Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP", "SIGCONT", "SIGWINCH"];

/** The signals of this system that matter to a terminal, those that end the process first. */
export function terminalSignals(): readonly Signal[] {
  return host.os === "windows" ? WINDOWS_SIGNALS : UNIX_SIGNALS;
}

/** The description of this system, if it is a Unix that keycaps knows. */
export function unixSystem(): UnixSystem | undefined {
  if (host.os === "linux") return LINUX;
  return host.os === "darwin" ? DARWIN : undefined;
}

/** The offset of the word that holds a flag, and the flag's bit in it. */
export function placeOfFlag(system: UnixSystem, flag: TermiosFlag): { offset: number; bit: number } {
  const words: readonly Partial<Record<TermiosFlag, number>>[] = system.flagWords;
  const index = words.findIndex((word) => flag in word);
  return { offset: index * system.flagWordSize, bit: words[index][flag]! };
}
