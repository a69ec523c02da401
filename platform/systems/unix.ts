/** How a Unix is described. */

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
  /** The value of a control character that is switched off. */
  readonly disabledChar: number;
  /** The requests of ioctl(2). */
  readonly requests: Readonly<Record<"TIOCGWINSZ" | "TIOCSWINSZ" | "FIONREAD" | "TIOCSTI", number>>;
  readonly EAGAIN: number;
  /** The flag of open(2) that keeps a descriptor from the programs that this one starts. */
  readonly O_CLOEXEC: number;
}

/** The offset of the word that holds a flag, and the flag's bit in it. */
export function placeOfFlag(system: UnixSystem, flag: TermiosFlag): { offset: number; bit: number } {
  const words: readonly Partial<Record<TermiosFlag, number>>[] = system.flagWords;
  const index = words.findIndex((word) => flag in word);
  return { offset: index * system.flagWordSize, bit: words[index][flag]! };
}
