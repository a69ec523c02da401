/** How one system lays out termios and its neighbours. */
export interface Layout {
  readonly library: string;
  /** The function that gives the address of errno. */
  readonly errno: string;
  /** The function that makes a pipe, and the flags to give it. */
  readonly pipe: readonly [name: string, flags: number];
  readonly termiosSize: number;
  /** The size of each of the four flag words, which come first: input, output, control, local. */
  readonly flagSize: number;
  readonly controlCharsOffset: number;
  /** The index of each control character, by Term::ReadKey's name. */
  readonly controlChars: Readonly<Record<string, number>>;
  readonly input: Readonly<
    Record<
      "BRKINT" | "IGNPAR" | "PARMRK" | "ISTRIP" | "INLCR" | "IGNCR" | "ICRNL" | "IXON" | "IXANY" | "IXOFF" | "IMAXBEL",
      number
    >
  >;
  readonly output: Readonly<Record<"OPOST" | "ONLCR", number>>;
  readonly control: Readonly<Record<"PARENB", number>>;
  readonly local: Readonly<
    Record<
      | "ISIG"
      | "ICANON"
      | "ECHO"
      | "ECHOE"
      | "ECHOK"
      | "ECHONL"
      | "ECHOCTL"
      | "ECHOPRT"
      | "ECHOKE"
      | "IEXTEN"
      | "NOFLSH",
      number
    >
  >;
  readonly getWindowSize: number;
  readonly setWindowSize: number;
  readonly EAGAIN: number;
  /** The numbers of the signals that keys send. */
  readonly signals: Readonly<Partial<Record<Deno.Signal, number>>>;
}

// deno-fmt-ignore
export const LINUX: Layout = {
  library: "libc.so.6", errno: "__errno_location", pipe: ["pipe2", 0o2000000],
  termiosSize: 60, flagSize: 4, controlCharsOffset: 17,
  controlChars: {
    DISCARD: 13, EOF: 4, EOL: 11, EOL2: 16, ERASE: 2, ERASEWORD: 14, INTERRUPT: 0, KILL: 3, MIN: 6, QUIT: 1,
    QUOTENEXT: 15, REPRINT: 12, START: 8, STOP: 9, SUSPEND: 10, SWITCH: 7, TIME: 5,
  },
  input: {
    BRKINT: 0x2, IGNPAR: 0x4, PARMRK: 0x8, ISTRIP: 0x20, INLCR: 0x40, IGNCR: 0x80, ICRNL: 0x100, IXON: 0x400,
    IXANY: 0x800, IXOFF: 0x1000, IMAXBEL: 0x2000,
  },
  output: { OPOST: 0x1, ONLCR: 0x4 },
  control: { PARENB: 0x100 },
  local: {
    ISIG: 0x1, ICANON: 0x2, ECHO: 0x8, ECHOE: 0x10, ECHOK: 0x20, ECHONL: 0x40, NOFLSH: 0x80, ECHOCTL: 0x200,
    ECHOPRT: 0x400, ECHOKE: 0x800, IEXTEN: 0x8000,
  },
  getWindowSize: 0x5413, setWindowSize: 0x5414, EAGAIN: 11,
  signals: { SIGINT: 2, SIGQUIT: 3, SIGTSTP: 20 },
};

// deno-fmt-ignore
export const DARWIN: Layout = {
  library: "/usr/lib/libSystem.B.dylib", errno: "__error", pipe: ["pipe", 0],
  termiosSize: 72, flagSize: 8, controlCharsOffset: 32,
  controlChars: {
    DISCARD: 15, DSUSPEND: 11, EOF: 0, EOL: 1, EOL2: 2, ERASE: 3, ERASEWORD: 4, INTERRUPT: 8, KILL: 5, MIN: 16, QUIT: 9,
    QUOTENEXT: 14, REPRINT: 6, START: 12, STATUS: 18, STOP: 13, SUSPEND: 10, TIME: 17,
  },
  input: {
    BRKINT: 0x2, IGNPAR: 0x4, PARMRK: 0x8, ISTRIP: 0x20, INLCR: 0x40, IGNCR: 0x80, ICRNL: 0x100, IXON: 0x200,
    IXOFF: 0x400, IXANY: 0x800, IMAXBEL: 0x2000,
  },
  output: { OPOST: 0x1, ONLCR: 0x2 },
  control: { PARENB: 0x1000 },
  local: {
    ECHOKE: 0x1, ECHOE: 0x2, ECHOK: 0x4, ECHO: 0x8, ECHONL: 0x10, ECHOPRT: 0x20, ECHOCTL: 0x40, ISIG: 0x80,
    ICANON: 0x100, IEXTEN: 0x400, NOFLSH: 0x80000000,
  },
  getWindowSize: 0x40087468, setWindowSize: 0x80087467, EAGAIN: 35,
  signals: { SIGINT: 2, SIGQUIT: 3, SIGTSTP: 18 },
};
